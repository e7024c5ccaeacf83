"""A light plan of each level, on which every issue has a numbered pin and its findings are marked."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Building, Level
from ifc_checker.building.members import having
from ifc_checker.facts.subjects import Subject
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.reports.plan_axes import axes_in, axes_note
from ifc_checker.reports.plan_marks import WallLabel, marks_note, place_labels, wanted_labels
from ifc_checker.review.issues import Issue
from ifc_checker.review.review import Review
from ifc_checker.structure.structure import Structure

# In pixels, when the plan is shown at its largest.
_WIDTH, _HEIGHT, _MARGIN = 960, 680, 50
_PIN, _BUBBLE, _LETTERING = 11, 10, 10.5


@dataclass(frozen=True)
class Pin:
    issue: Issue
    number: int
    at: tuple[int, int]
    marks: str


@dataclass(frozen=True)
class LevelPlan:
    """Coordinates are whole centimetres, with y down."""

    block: str
    level: Level
    view_box: str
    radius: int
    lettering: float
    layers: dict[str, str]
    bubbles: list[tuple[str, tuple[int, int], int]]  # each with half its width
    labels: list[tuple[str, tuple[int, int], int]]  # each with its clockwise turn
    notes: list[str]
    pins: list[Pin]


def level_plans(review: Review) -> Iterator[LevelPlan]:
    found: dict[tuple[str, Level], dict[int, list[Subject]]] = {}
    for number, issue in enumerate(review.issues):
        for subject in (result.subject for result in issue.results if result.subject):
            found.setdefault((subject.block, subject.level), {}).setdefault(number, []).append(subject)
    for structure in review.understanding.structures:
        plans = _Plans(structure, review.understanding.building)
        for level in structure.block.levels:
            yield plans.of(level, found.get((structure.block.name, level), {}), review.issues)


class _Plans:
    def __init__(self, structure: Structure, building: Building) -> None:
        self._structure, self._paths = structure, dict[int, tuple[BaseGeometry, str]]()
        self._uprights = having(structure.block.members, Role.COLUMN, *STRUCTURAL_WALLS)
        framing = [floor.diaphragm.outline for floor in structure.floors] + [each.shape.hull for each in self._uprights]
        framing += [panel.walls[0].shape.hull for panel in structure.panels]
        x0, y0, x1, y1 = shapely.total_bounds(framing or [each.shape.hull for each in structure.block.members]).tolist()
        self._pixel = max((x1 - x0) / (_WIDTH - 2 * _MARGIN), max(y1 - y0, 8) / (_HEIGHT - 2 * _MARGIN))
        plan = shapely.box(x0, y0, x1, y1)
        window = plan.buffer(_MARGIN * self._pixel, join_style="mitre")
        x0, y0, x1, y1 = window.bounds
        self._view_box = " ".join(f"{100 * value:.0f}" for value in (x0, -y1, x1 - x0, y1 - y0))
        self._places = building.places
        self._axes = axes_in(self._places, plan, window, _BUBBLE * self._pixel)
        self._labels: dict[object, tuple[list[WallLabel], int]] = {}

    def of(self, level: Level, found: dict[int, list[Subject]], issues: Sequence[Issue]) -> LevelPlan:
        floors = [floor.diaphragm for floor in self._structure.floors if floor.diaphragm.level is level]
        members = [member for floor in floors for member in floor.members]
        standing = (each for each in self._uprights if each.shape.bottom < level.elevation + 1 < each.shape.top)
        uprights = having(members, Role.COLUMN, *STRUCTURAL_WALLS) or list(standing)
        panels = [panel for panel in self._structure.panels if panel.level is level]
        walls = dict.fromkeys(wall for panel in panels for wall in panel.walls)
        layers = {
            "floor": self._path(floor.outline for floor in floors),
            "grid": self._path(axis.line for axis in self._axes),
            "beam": self._path(beam.shape.footprint for beam in having(members, Role.BEAM)),
            "wall": self._path(wall.shape.footprint for wall in walls),
            "upright": self._path(each.shape.footprint for each in uprights),
        }
        pins: list[Pin] = []
        taken: list[Point] = []
        for number, subjects in found.items():
            taken.append(self._free_spot(_anchor(subjects[0]), taken))
            marked = [] if issues[number].urgency == "needs-info" else subjects
            shapes = {id(shape): shape for subject in marked for shape in _marks(subject)}
            pins.append(Pin(issues[number], number + 1, _centimetres(taken[-1]), self._path(shapes.values())))
        at_fault = [
            each for own in found.values() for subject in own if not subject.is_wide for each in subject.elements
        ]
        wanted = wanted_labels(self._places, having((*uprights, *at_fault), *STRUCTURAL_WALLS), panels, first=at_fault)
        labels, left_out = self._lettered(wanted, taken)
        layers["leader"] = self._path(label.leader for label in labels if label.leader)
        return LevelPlan(
            self._structure.block.name,
            level,
            self._view_box,
            round(100 * _PIN * self._pixel),
            round(100 * _LETTERING * self._pixel, 1),
            layers,
            [(each.tag, _centimetres(each.bubble), round(100 * each.half_width)) for each in self._axes],
            [(each.text, _centimetres(each.at), round(-each.angle)) for each in labels],
            [*axes_note(self._places, self._axes), *marks_note(left_out)],
            pins,
        )

    def _lettered(self, wanted: Sequence[tuple[str, Strip]], pins: Sequence[Point]) -> tuple[list[WallLabel], int]:
        """Typical floors are lettered once."""
        if (key := (*wanted, *pins)) not in self._labels:
            taken = [(*at, _PIN * self._pixel) for at in (*pins, *(axis.bubble for axis in self._axes))]
            self._labels[key] = place_labels(wanted, _LETTERING * self._pixel, taken)
        return self._labels[key]

    def _free_spot(self, wanted: Point, taken: Sequence[Point]) -> Point:
        """The nearest on a spiral that no other pin covers."""
        apart = 2.1 * _PIN * self._pixel
        spots = (
            (
                wanted[0] + apart * 0.55 * turn**0.5 * math.cos(2.4 * turn),
                wanted[1] + apart * 0.55 * turn**0.5 * math.sin(2.4 * turn),
            )
            for turn in range(200)
        )
        return next((spot for spot in spots if all(math.dist(spot, other) >= apart for other in taken[-100:])), wanted)

    def _path(self, shapes: Iterable[BaseGeometry]) -> str:
        return "".join(dict.fromkeys(map(self._outline, shapes)))

    def _outline(self, shape: BaseGeometry) -> str:
        # The shape is kept, so that its id is not used again.
        if id(shape) not in self._paths:
            self._paths[id(shape)] = shape, "".join(map(_polyline, _lines(shapely.orient_polygons(shape))))
        return self._paths[id(shape)][1]


def _lines(shape: BaseGeometry) -> Sequence[BaseGeometry]:
    if isinstance(shape, shapely.Polygon) and not shapely.get_num_interior_rings(shape):
        return [shape]
    parts = shapely.get_parts(shape)
    return list(shapely.get_rings(parts)) or list(parts)


def _polyline(line: BaseGeometry) -> str:
    return "M" + " ".join(f"{x * 100:.0f} {-y * 100:z.0f}" for x, y in shapely.get_coordinates(line).tolist())


def _marks(subject: Subject) -> list[BaseGeometry]:
    if subject.marks or subject.is_wide:
        return [mark.strip.line for mark in subject.marks]
    return [element.shape.footprint for element in subject.elements]


def _anchor(subject: Subject) -> Point:
    if subject.marks:
        return subject.marks[0].strip.middle
    xs, ys = zip(*(element.shape.centre for element in subject.elements or subject.related), strict=True)
    return (sum(xs) / len(xs), sum(ys) / len(ys)) if subject.is_wide else (xs[0], ys[0])


def _centimetres(point: Point) -> tuple[int, int]:
    return round(100 * point[0]), round(-100 * point[1])
