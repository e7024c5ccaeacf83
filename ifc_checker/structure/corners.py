"""Inside corners, measured on a floor's whole outline, so that a balcony or a chamfer hides none."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely import Polygon

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge, total
from ifc_checker.geometry.strips import Point, Strip, grown, point_at, polygons_of, turn
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.floor_details import stretches_along

# A projection with less than this share of the floor is a porch or a bay, and no wing.
_SMALLEST_WING = 0.08
_SHARPEST_BEND = math.pi / 3


@dataclass(frozen=True)
class Corner:
    point: Point
    legs: tuple[Strip, Strip]  # each runs towards the corner, from as far as the floor projects beyond it
    shares: tuple[float, float]  # of the floor's whole extent in their directions
    run_on: float  # how far the shorter of their two chords continues into the floor


def find_corners(floor: Diaphragm, members: Sequence[Member]) -> Iterator[Corner]:
    # Without the nibs and slots that columns and joints leave in the outline.
    body = grown(grown(grown(floor.gross_outline, -tol.OFF_LINE), 2 * tol.OFF_LINE), -tol.OFF_LINE)
    for part in polygons_of(shapely.orient_polygons(body.simplify(tol.JOINT))):
        edges = list(_edges_at_corners(part))
        for pocket in polygons_of(part.convex_hull.difference(part)):
            own = [legs for legs in edges if pocket.dwithin(point_at(legs[0].end), tol.CONTACT)]
            for legs in _with_reach(own, pocket, part, floor.block.angle):
                first, second = (leg.length / total([leg.extent(part)[0]]) for leg in legs)
                if not any(_is_porch(leg, other, part) for leg, other in (legs, legs[::-1])):
                    yield Corner(legs[0].end, legs, (first, second), min(_run_on(leg, members) for leg in legs))


def _edges_at_corners(part: Polygon) -> Iterator[tuple[Strip, Strip]]:
    ring = [(x, y) for x, y in part.exterior.coords[:-1]]
    for before, point, after in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True):
        legs = Strip.between(before, point), Strip.between(after, point)
        if legs[0].locate(after)[1] < 0 and turn(legs[0].angle, legs[1].angle) > _SHARPEST_BEND:
            yield legs


def _with_reach(
    corners: Sequence[tuple[Strip, Strip]], pocket: Polygon, part: Polygon, angle: float
) -> list[tuple[Strip, Strip]]:
    """The deepest corner that faces each way takes the whole pocket's size; steps beside it keep their own."""

    def reaching(legs: tuple[Strip, Strip]) -> tuple[Strip, Strip]:
        first, second = (leg.part((min(leg.extent(pocket)[0][0], 0), leg.length)) for leg in legs)
        return first, second

    def size(legs: tuple[Strip, Strip]) -> float:
        return legs[0].length * legs[1].length

    def facing(legs: tuple[Strip, Strip]) -> int:
        x, y = (sum(function(leg.angle - angle) for leg in legs) for function in (math.cos, math.sin))
        return int(math.atan2(y, x) // (math.pi / 2))

    # The corner of a slot looks across the slot at more floor, not out along a wing.
    inside = grown(part, -tol.JOINT)
    outward = [
        legs for legs in corners if all(leg.line.intersection(inside).length < leg.length / 2 for leg in reaching(legs))
    ]
    deepest = {facing(legs): legs for legs in sorted(outward, key=lambda legs: size(reaching(legs)))}
    # A corner accounts for a pocket that is about as large as the triangle between its legs, or its rectangle.
    found = [
        whole if deepest.get(facing(legs)) is legs and size(whole := reaching(legs)) <= 3 * pocket.area else legs
        for legs in corners
    ]
    is_explained = any(size(legs) >= pocket.area / 2 for legs in found)
    return found if is_explained else [*found, *_rounded(pocket, angle)]


def _rounded(pocket: Polygon, angle: float) -> Iterator[tuple[Strip, Strip]]:
    """A chamfered or curved corner, squared up along the block's axes."""
    frame = Strip((0.0, 0.0), angle, 0, 0)
    (x0, x1), (y0, y1) = frame.extent(pocket)
    if pocket.area >= (x1 - x0) * (y1 - y0) / 3 and min(x1 - x0, y1 - y0) > tol.WIDEST_JOINT:
        x, y = frame.locate((pocket.centroid.x, pocket.centroid.y))
        (x0, x1), (y0, y1) = (
            sorted((x0, x1), key=lambda each: abs(each - x)),
            sorted((y0, y1), key=lambda each: abs(each - y)),
        )
        yield Strip.between(frame.at(x1, y0), frame.at(x0, y0)), Strip.between(frame.at(x0, y1), frame.at(x0, y0))


def _is_porch(side: Strip, face: Strip, part: Polygon) -> bool:
    """Whether what projects along `side`, beyond the building's `face`, is too small for a wing."""
    (first, last), (right, left) = face.extent(part)
    beyond = face.patch((first, last), (tol.JOINT, left) if face.locate(side.start)[1] > 0 else (right, -tol.JOINT))
    near = side.at(max(side.length - 2 * tol.JOINT, 0))
    wing = min(polygons_of(part.intersection(beyond)), key=point_at(near).distance, default=None)
    return wing is not None and wing.area < min(_SMALLEST_WING * part.area, 2 * tol.LARGEST_HUT)


def _run_on(leg: Strip, members: Sequence[Member]) -> float:
    rows = merge(stretches_along(leg, members, 2 * tol.OFF_LINE), tol.WIDEST_JOINT)
    through = (end for start, end in rows if start < leg.length - tol.WIDEST_JOINT)
    return round(max([0.0, *(end - leg.length for end in through)]), 2)
