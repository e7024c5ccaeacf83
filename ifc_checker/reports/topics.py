"""An issue as a viewer needs it. Everything is in metres, in the model's world coordinates."""

from dataclasses import dataclass

from ifc_checker.reading.records import Mesh
from ifc_checker.review.issues import Issue

Point = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Solid:
    guid: str
    mesh: Mesh
    tone: str  # floor, frame, structural-wall, wall or other
    drawn: bool  # finishes and fittings are left out of a picture, unless they are at fault


@dataclass(frozen=True)
class Focus:
    """What a viewpoint has to show. Solids are given by their index in the scene."""

    at_fault: tuple[int, ...]  # selected and coloured
    framed: tuple[int, ...]  # those of them that the camera takes in; empty is the whole scene
    related: tuple[int, ...] = ()  # coloured more quietly, such as the column that a wall touches
    marks: tuple[tuple[Point, Point], ...] = ()  # lines drawn over the model, such as a missing collector
    heights: tuple[float, float] | None = None  # everything below and above these is cut away
    heading: float = 0.0  # the direction in plan that the view should look along, roughly


@dataclass(frozen=True, eq=False)
class Topic:
    issue: Issue
    title: str
    description: str
    remark: str
    labels: tuple[str, ...] = ()
    focus: Focus = Focus((), ())
    shapeless: tuple[str, ...] = ()  # the GlobalIds of elements at fault that have no shape to show
