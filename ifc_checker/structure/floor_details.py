"""The places where a floor's tension has to turn or cross: openings' edges and cross-ties."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely
from shapely import Polygon

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import Strip, grown, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.spans import Span


def tension_members(floor: Diaphragm) -> list[Member]:
    return [
        member
        for member in floor.members
        if member.role in (Role.BEAM, Role.SHEAR_WALL)
        or (member.role == Role.BEARING_WALL and member.material == Material.CONCRETE)
    ]


def stretches_along(axis: Strip, members: Sequence[Member], reach: float) -> Iterator[Interval]:
    for strip in (strip for member in members for strip in member.shape.wall_strips):
        if axis.is_in_line_with(strip, reach):
            yield axis.stations(strip)


def edged_share(opening: Polygon, members: Sequence[Member]) -> float:
    """Of an opening's perimeter, along which a beam or a concrete wall runs."""
    reach = grown(opening, tol.SHORTEST_MEMBER)
    near = [member for member in members if member.shape.footprint.intersects(reach)]
    sides = [
        Strip.between((x0, y0), (x1, y1))
        for (x0, y0), (x1, y1) in pairwise(shapely.get_coordinates(opening.exterior.simplify(tol.JOINT)).tolist())
    ]
    bare = sum(
        total(
            subtract(
                [(0, side.length)],
                merge(stretches_along(side, near, 2 * tol.OFF_LINE), tol.WIDEST_JOINT),
                2 * tol.JOINT,
            )
        )
        for side in sides
    )
    return round(1 - bare / sum(side.length for side in sides), 3)


def tie_spacing(span: Span, members: Sequence[Member], chord_zone: float) -> float:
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
