"""An issue as a viewer needs it. Everything is in metres, in the model's world coordinates."""

from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.axes import Axes
from ifc_checker.geometry.strips import Strip
from ifc_checker.reading.records import Mesh
from ifc_checker.review.issues import Issue

Point = tuple[float, float, float]
Line = tuple[Point, Point]


@dataclass(frozen=True, eq=False)
class Solid:
    guid: str
    mesh: Mesh
    tone: str  # floor, frame, structural-wall, wall or other
    drawn: bool  # finishes and fittings are left out of a picture, unless they are at fault


@dataclass(frozen=True)
class Cast:
    """The elements of a viewpoint. Solids are given by their index in the scene."""

    selected: tuple[int, ...] = ()  # all that is at fault on the levels that the view stands for
    leading: tuple[int, ...] = ()  # in the strong colour
    others: tuple[int, ...] = ()  # in the pale one
    related: tuple[int, ...] = ()  # what the leading finding was measured against, such as the column by a wall
    also_related: tuple[int, ...] = ()  # the same of the other findings
    kept: tuple[int, ...] = ()  # never hidden, even where they are in the way
    shapeless: tuple[str, ...] = ()  # the GlobalIds of elements at fault that have no shape to show


@dataclass(frozen=True)
class Focus:
    """Where the camera looks, and what is cut away."""

    framed: tuple[Point, ...]  # none for the whole scene
    headings: tuple[float, ...]  # the directions in plan to choose from, the best first
    pitch: float
    heights: tuple[float, float] | None = None  # everything below and above these is cut away
    sights: tuple[Point, ...] = ()  # what hides these is hidden
    within: tuple[Point, ...] = ()  # anticlockwise round the part of the leading members that is meant
    band: tuple[float, float] | None = None  # the heights of that part


@dataclass(frozen=True, eq=False)
class Plan:
    """A level, for a key plan. It is in the building's own coordinates, as the report's plans are."""

    axes: Axes
    bounds: tuple[float, float, float, float]
    floors: tuple[BaseGeometry, ...]
    uprights: tuple[BaseGeometry, ...]
    grid: tuple[tuple[str, Strip], ...]


@dataclass(frozen=True)
class Notes:
    """What is drawn and written over the model. Texts are in the reader's language."""

    caption: tuple[str, str]
    callout: tuple[str, str, str]  # the fault; its value against the limit; or, if it has none, what was found
    right_to_left: bool
    spot: Point | None = None
    marks: tuple[Line, ...] = ()  # such as a missing collector
    other_marks: tuple[Line, ...] = ()
    supports: tuple[Line, ...] = ()  # outlines of what stands unseen under a floor
    dimension: tuple[str, Line] | None = None
    load: Line | None = None
    tags: tuple[tuple[str, Point], ...] = ()
    grid: tuple[tuple[str, Line], ...] = ()
    own_axes: frozenset[str] = frozenset()  # those that the spot is on
    plan: Plan | None = None
    extent: tuple[Line, ...] = ()  # of a storey or a block, for the key plan
    other_spots: tuple[Point, ...] = ()


@dataclass(frozen=True, eq=False)
class View:
    cast: Cast
    focus: Focus
    notes: Notes


@dataclass(frozen=True, eq=False)
class Topic:
    issue: Issue
    title: str
    description: str
    remark: str
    labels: tuple[str, ...] = ()
    views: tuple[View, ...] = ()  # one for each distinct level, that of the leading finding first
    places: bytes = b""  # the list of its findings, as CSV
