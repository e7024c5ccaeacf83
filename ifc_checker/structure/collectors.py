"""How much of a floor's depth along a line is tied to the line's walls and bays."""

from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.alignments import Alignments
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import Strip, polygons_of, turn
from ifc_checker.memory import remembered
from ifc_checker.project.terms import Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.supports import Support


@dataclass(frozen=True, eq=False)
class Collector:
    support: Support
    floor_stretches: tuple[Interval, ...]  # where the line runs in the floor
    members: tuple[Member, ...]  # the beams that continue its walls and bays
    drawn: tuple[Interval, ...]  # their stations, less those of the walls and bays
    missing: tuple[Interval, ...]

    @property
    def depth(self) -> float:
        return total(self.floor_stretches)

    @property
    def missing_length(self) -> float:
        return total(self.missing)


def find_collector(floor: Diaphragm, support: Support, others: Sequence[Support]) -> Collector:
    axis = support.line.axis
    in_line = _in_line(_aligned(floor).beside(axis, tol.OFF_LINE), axis)
    chains = merge([*support.resisted, *(stations for stations, _ in in_line)], tol.JOINT)
    tied = [chain for chain in chains if any(overlap(chain, resisted) > 0 for resisted in support.resisted)]
    stretches = [
        stretch
        for stretch in floor_along(floor.outline, axis, tol.OFF_LINE)
        if any(overlap(stretch, chain) > -tol.JOINT for chain in tied)
    ]
    members = [
        member
        for stations, member in in_line
        if member.role == Role.BEAM and any(overlap(stations, chain) > 0 for chain in tied)
    ]
    drawn = subtract(tied, support.resisted, tol.SHORTEST_MEMBER)
    missing = subtract(stretches, merge([*tied, *_staggered(support, others)]), tol.NOISE)
    return Collector(support, tuple(stretches), tuple(members), tuple(drawn), tuple(missing))


def _staggered(support: Support, others: Sequence[Support]) -> list[Interval]:
    """Where a wall stands just beside the line, the floor gives its load to that wall, and nothing needs dragging."""
    axis = support.line.axis
    beside = (
        other.line.axis.part(wall.stations)
        for other in others
        if other is not support and other.line.direction == support.line.direction
        for wall in other.walls
    )
    return [axis.stations(wall) for wall in beside if axis.is_in_line_with(wall, 2 * tol.OFF_LINE)]


@remembered
def floor_along(outline: BaseGeometry, axis: Strip, reach: float) -> list[Interval]:
    """The stations at which the floor is within `reach` of an axis, however far that is extended."""
    (first, last), _ = axis.extent(outline)
    band = axis.patch((first - 1, last + 1), (-reach, reach))
    return merge((axis.extent(part)[0] for part in polygons_of(band.intersection(outline))), tol.CONTACT)


@remembered
def _aligned(floor: Diaphragm) -> Alignments[Member]:
    return Alignments((member, member.shape.strip) for member in floor.members)


def _in_line(members: Sequence[Member], axis: Strip) -> list[tuple[Interval, Member]]:
    """Beams along the line, and the columns and crossing members through which they run on."""
    found = []
    for member in members:
        strip = member.shape.strip
        (start, start_offset), (end, end_offset) = axis.locate(strip.start), axis.locate(strip.end)
        reach = tol.OFF_LINE + strip.width / 2
        if min(start_offset, end_offset) > reach or max(start_offset, end_offset) < -reach:
            continue
        if member.role in (Role.COLUMN, Role.TIE):
            found.append((axis.extent(member.shape.hull)[0], member))
        elif turn(strip.angle, axis.angle) <= tol.PARALLEL:
            if member.role == Role.BEAM and max(abs(start_offset), abs(end_offset)) <= reach:
                found.append(((min(start, end), max(start, end)), member))
        elif turn(strip.angle, axis.angle) > 2 * tol.ALONG and len(member.shape.wall_strips) == 1:
            share = min(max(start_offset / (start_offset - end_offset), 0), 1)
            station = start + share * (end - start)
            found.append(((station - strip.width / 2, station + strip.width / 2), member))
    return [(stations, member) for stations, member in found if member.role != Role.BEAM or stations[1] > stations[0]]
