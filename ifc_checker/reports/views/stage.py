"""How one finding is to be shown. It is in the building's own coordinates."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, enclosing_strip, polygons_of
from ifc_checker.inputs.units import parse_unit
from ifc_checker.reports.topics import Line, Point
from ifc_checker.reports.views.camera import PITCH, YAW
from ifc_checker.review.results import Result

# The section keeps the floor under a storey, with its beams.
BELOW_FLOOR = 0.9
# Looking up the plan, so that a picture lies nearly as its key plan does.
UP_THE_PLAN = math.pi / 2 + YAW
# A line is dimensioned only if it is as long as what was measured, to this share.
_SAME_LENGTH = 0.03
# In metres. The text of a shorter one would cover it.
_SHORTEST_DIMENSION = 1.0


@dataclass(frozen=True)
class Stage:
    framed: Sequence[Point]
    heights: tuple[float, float] | None
    grid_height: float
    spot: Point | None = None
    headings: Sequence[float] = (UP_THE_PLAN,)
    pitch: float = PITCH
    leading: Sequence[Member] = ()
    tinted: Sequence[Member] = ()
    kept: Sequence[Member] = ()
    sights: Sequence[Point] = ()
    within: Sequence[Point] = ()
    band: tuple[float, float] | None = None
    marks: Sequence[Line] = ()
    supports: Sequence[Line] = ()
    extent: Sequence[Line] = ()
    dimension: Line | None = None
    load: Line | None = None
    tags: Sequence[tuple[str, Point]] = ()


def line_of(strip: Strip, z: float) -> Line:
    return (*strip.start, z), (*strip.end, z)


def outline(geometry: BaseGeometry, z: float) -> list[Line]:
    return segments(shapely.get_rings(polygons_of(geometry.simplify(tol.CONTACT))), z)


def segments(lines: Iterable[BaseGeometry], z: float) -> list[Line]:
    ends = (pair for line in lines for pair in pairwise(shapely.get_coordinates(line).tolist()))
    return [((x0, y0, z), (x1, y1, z)) for (x0, y0), (x1, y1) in ends]


def strip_round(geometry: BaseGeometry) -> Strip:
    return enclosing_strip(shapely.get_coordinates(geometry.convex_hull))


def corners(geometry: BaseGeometry, heights: Iterable[float]) -> list[Point]:
    return [(x, y, z) for (x, y), z in product(shapely.get_coordinates(geometry).tolist(), heights)]


def measured_names(result: Result) -> set[str]:
    return set(result.outcome.rule.measure.names()) if result.outcome else set()


def dimension_among(result: Result, lines: Iterable[Line]) -> Line | None:
    outcome = result.outcome
    if result.status != "fail" or not outcome or outcome.rule.measure.kind != parse_unit("m").dimension:
        return None
    value = outcome.value or 0.0
    if value < _SHORTEST_DIMENSION:
        return None
    misses = {line: abs(math.dist(*line) - value) for line in lines}
    return min((line for line in misses if misses[line] < _SAME_LENGTH * value), key=misses.__getitem__, default=None)
