"""The places where a floor's tension has to turn or cross: re-entrant corners, openings' edges and cross-ties."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely import Polygon

from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.elements import Element, Roles
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import Point, Strip, grown, polygons_of, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.spans import Span


@dataclass(frozen=True)
class Corner:
    point: Point
    legs: tuple[Strip, Strip]  # the floor's two edges, each running towards the corner
    shares: tuple[float, float]  # of the floor's whole extent in their directions
    run_on: float  # how far the shorter of their two chords continues into the floor


def tension_members(floor: Diaphragm, roles: Roles) -> list[Element]:
    return [
        member
        for member in floor.members
        if roles.of(member) in (Role.BEAM, Role.SHEAR_WALL)
        or (roles.of(member) == Role.BEARING_WALL and member.core.material == Material.CONCRETE)
    ]


def find_corners(floor: Diaphragm, members: Sequence[Element]) -> Iterator[Corner]:
    # Without the nibs and slots that columns and joints leave in the outline.
    body = grown(grown(grown(floor.gross_outline, -tol.OFF_LINE), 2 * tol.OFF_LINE), -tol.OFF_LINE)
    for part in polygons_of(shapely.orient_polygons(body.simplify(tol.JOINT))):
        ring = [(x, y) for x, y in part.exterior.coords[:-1]]
        for before, point, after in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True):
            legs = Strip.between(before, point), Strip.between(after, point)
            if legs[0].locate(after)[1] < 0 and turn(legs[0].angle, legs[1].angle) > math.pi / 3:
                first, second = (leg.length / total([leg.extent(part)[0]]) for leg in legs)
                yield Corner(point, legs, (first, second), min(_run_on(leg, members) for leg in legs))


def _run_on(leg: Strip, members: Sequence[Element]) -> float:
    rows = merge(_along(leg, members, 2 * tol.OFF_LINE), tol.WIDEST_JOINT)
    through = (end for start, end in rows if start < leg.length - tol.WIDEST_JOINT)
    return round(max([0.0, *(end - leg.length for end in through)]), 2)


def _along(axis: Strip, members: Sequence[Element], reach: float) -> Iterator[Interval]:
    for strip in (strip for member in members for strip in member.shape.wall_strips):
        if axis.is_in_line_with(strip, reach):
            yield axis.stations(strip)


def edged_share(opening: Polygon, members: Sequence[Element]) -> float:
    """Of an opening's perimeter, along which a beam or a concrete wall runs."""
    reach = grown(opening, tol.SHORTEST_MEMBER)
    near = [member for member in members if member.shape.footprint.intersects(reach)]
    sides = [
        Strip.between((x0, y0), (x1, y1))
        for (x0, y0), (x1, y1) in pairwise(shapely.get_coordinates(opening.exterior.simplify(tol.JOINT)).tolist())
    ]
    bare = sum(
        total(
            subtract([(0, side.length)], merge(_along(side, near, 2 * tol.OFF_LINE), tol.WIDEST_JOINT), 2 * tol.JOINT)
        )
        for side in sides
    )
    return round(1 - bare / sum(side.length for side in sides), 3)


def tie_spacing(span: Span, members: Sequence[Element], chord_zone: float) -> float:
    """The longest stretch of a span in which no row of members crosses from one chord's zone to the other's."""
    frame, margin = span.frame, chord_zone * span.depth
    needed = (span.across[0] + margin, span.across[1] - margin)
    pieces = [
        (frame.locate(strip.middle)[1], frame.stations(strip))
        for member in members
        for strip in member.shape.wall_strips
        if turn(strip.angle, frame.angle) <= tol.PARALLEL and overlap(frame.stations(strip), needed) > 0
    ]
    ties = [
        (low + high) / 2
        for low, high in merge(((offset, offset) for offset, _ in pieces), tol.JOINT)
        if not subtract(
            [needed],
            merge((stations for offset, stations in pieces if low <= offset <= high), tol.WIDEST_JOINT),
            tol.JOINT,
        )
    ]
    stops = sorted([*span.along, *(tie for tie in ties if span.along[0] < tie < span.along[1])])
    return round(max(end - start for start, end in pairwise(stops)), tol.DECIMALS)
