"""What is above a wall panel, the gap to it, and the height for which the panel stands free."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Strip, crossings, edge_array, grown, shared_parts, turn
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.project.terms import Role

# A member that reaches less than this over a wall passes beside it.
_GRAZE = 0.005
# Posts and gaps take up the rest of a panel's length.
_RAIL_COVERAGE = 0.8


@dataclass(frozen=True, eq=False)
class Head:
    above: Member | None
    gap: float | None
    height: float
    free_height: float
    rails: tuple[Member, ...]


def find_head(strip: Strip, face: BaseGeometry, ceiling: float | None, overhead: Neighbours[Member]) -> Head:
    """`face` is in the strip's stations and z."""
    _, bottom, _, top = face.bounds
    band = strip.patch((_GRAZE, strip.length - _GRAZE), (_GRAZE - strip.width / 2, strip.width / 2 - _GRAZE))
    highest = top + 2 * tol.HEADROOM if ceiling is None else ceiling + tol.CONTACT
    gaps, within, hidden = [], [], []
    for member in overhead.near(band, bottom + tol.JOINT, highest):
        shape = member.shape
        at_floor = ceiling is not None and shape.top >= ceiling - tol.SHORTEST_MEMBER
        if member.role == Role.RAIL or (shape.top < top - tol.JOINT and not at_floor):
            if turn(shape.strip.angle, strip.angle) <= tol.PARALLEL:
                within.append(member)
            continue
        for shared in shared_parts(shape.footprint, band):
            stations = strip.extent(shared)[0]
            for underside, wall_top in _samples(member, shared, strip, face):
                if underside > bottom + tol.CONTACT:
                    gaps.append(
                        (round(max(underside - wall_top, 0.0), tol.DECIMALS), round(underside, 2), member.index, member)
                    )
                    if wall_top > underside + tol.NOISE and shape.is_prism:
                        hidden.append(
                            shapely.box(stations[0] - 2 * _GRAZE, underside, stations[1] + 2 * _GRAZE, top + 1)
                        )
    exposed = face.difference(united(hidden)) if hidden else face
    # A sliver that rises past a beam's end does not make the wall taller.
    body = grown(exposed, -tol.CONTACT) if hidden or not _has_level_top(face) else None
    top = top if body is None or body.is_empty else min(top, grown(body, tol.CONTACT).bounds[3])
    rails = _spanning(within, strip)
    free = subtract([(bottom, top)], [(rail.shape.bottom, rail.shape.top) for rail in rails])
    gap, *_, above = min(gaps, key=lambda entry: entry[:3], default=(None, None))
    free_height = max((end - start for start, end in free), default=0.0)
    return Head(above, gap, round(top - bottom, tol.DECIMALS), round(free_height, tol.DECIMALS), tuple(rails))


def _samples(member: Member, shared: BaseGeometry, strip: Strip, face: BaseGeometry) -> list[tuple[float, float]]:
    """Pairs of the member's underside and the wall's top beneath it."""
    first, last = strip.extent(shared)[0]
    if last - first < 2 * _GRAZE:
        return []
    if member.shape.is_prism:
        left, bottom, right, top = face.bounds
        if left <= first and last <= right and _has_level_top(face):
            return [(member.shape.bottom, top)] if last - first > 2 * _GRAZE else []
        under = face.intersection(shapely.box(first + _GRAZE, bottom, last - _GRAZE, top))
        return [(member.shape.bottom, under.bounds[3])] if under.area > 0 else []
    corners = shapely.get_coordinates(shared)
    inner = shapely.get_coordinates(shared.representative_point())
    # Just inside each corner, and along the way to it: the underside may be haunched or notched.
    points = np.vstack([inner, *(inner + share * (corners - inner) for share in (0.5, 0.97))])
    undersides, edges = member.shape.heights_at(points)[0], edge_array(face)
    return [
        (underside, heights[-1][1])
        for underside, station in zip(undersides.tolist(), strip.locate_all(points)[:, 0].tolist(), strict=True)
        if not np.isnan(underside) and (heights := crossings(edges, station))
    ]


@remembered
def _has_level_top(face: BaseGeometry) -> bool:
    """From end to end."""
    left, _, right, top = face.bounds
    corners = shapely.get_coordinates(face).tolist()
    return isinstance(face, shapely.Polygon) and any(
        one[1] == other[1] == top and abs(one[0] - other[0]) >= right - left - 1e-9 for one, other in pairwise(corners)
    )


def _spanning(members: Sequence[Member], strip: Strip) -> list[Member]:
    """Those that, with others at their height, run the panel's length. A lintel does not."""
    whole: Interval = (0, strip.length)
    spanning = []
    for member in members:
        heights = (member.shape.bottom, member.shape.top)
        level = [other for other in members if overlap(heights, (other.shape.bottom, other.shape.top)) > 0]
        bare = subtract([whole], merge(strip.stations(other.shape.strip) for other in level))
        if total(bare) <= (1 - _RAIL_COVERAGE) * strip.length:
            spanning.append(member)
    return spanning
