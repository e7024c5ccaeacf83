"""Whether each wall, column and braced bay has something of its kind under it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Strip
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.supports import Support


@dataclass(frozen=True, eq=False)
class Foot:
    """Where a wall, a column or a braced bay starts above the ground."""

    members: tuple[Member, ...]
    strip: Strip  # the part that has nothing under it, or all of it
    height: float
    share: float  # that continues below
    floor: Diaphragm  # the lowest that it holds


def find_feet(block: Block, supports: Sequence[tuple[Diaphragm, Sequence[Support]]]) -> list[Foot]:
    uprights = Neighbours(having(block.members, Role.COLUMN, *STRUCTURAL_WALLS))
    braces = Neighbours(having(block.members, Role.BRACE))
    floors = [floor for floor, _ in supports]
    held = {member: floor for floor in reversed(floors) for member in floor.members}
    found = [
        (_wall if member.role in STRUCTURAL_WALLS else _column)(member, held[member], uprights)
        for member in uprights.items
        # A gable, a band or a stub is no storey's wall or column.
        if member in held and not member.grounded and member.shape.height >= tol.HEADROOM
        if member.shape.bottom > block.levels[0].elevation + tol.HEADROOM / 2 and not _is_mullion(member, block)
    ]
    for floor, own in supports:
        if floor.elevation - floor.storey_height > block.levels[0].elevation + tol.CONTACT:
            found += [bay for support in own for bay in _braced_bays(support, floor, uprights, braces)]
    return found


def _is_mullion(member: Member, block: Block) -> bool:
    """A slender post that starts on a rail, part of the way up a storey."""
    shape = member.shape
    starts_aloft = shape.bottom > block.level_at(shape.bottom).elevation + tol.SHORTEST_MEMBER
    return starts_aloft and shape.strip.length <= tol.STOUTEST_PROP


def _beneath(member: Member, index: Neighbours[Member], reach: float) -> list[Member]:
    """What rises to the floor or the beam that a member stands on."""
    foot = member.shape.bottom
    near = index.near(member.shape.plan, foot - tol.DEEPEST_BEAM, foot + tol.JOINT, reach)
    return [other for other in near if other.shape.bottom < foot - tol.SHORTEST_MEMBER]


def _column(column: Member, floor: Diaphragm, uprights: Neighbours[Member]) -> Foot:
    shape = column.shape
    foot = column.outline(shape.bottom + tol.CONTACT).convex_hull
    stands = any(
        other.shape.section(min(shape.bottom, other.shape.top) - tol.CONTACT).convex_hull.dwithin(foot, tol.BEARING_GAP)
        if other.role == Role.COLUMN
        else other.shape.plan.dwithin(foot, tol.BEARING_GAP)
        for other in _beneath(column, uprights, tol.BEARING_GAP)
    )
    return Foot((column,), shape.strip, shape.bottom, float(stands), floor)


def _wall(wall: Member, floor: Diaphragm, uprights: Neighbours[Member]) -> Foot:
    below = having(_beneath(wall, uprights, tol.OFF_LINE), *STRUCTURAL_WALLS)
    bare = [
        strip.part(stretch)
        for strip in wall.shape.wall_strips
        for stretch in subtract([(0, strip.length)], _walls_along(strip, below), tol.SHORTEST_MEMBER)
    ]
    share = 1 - sum(strip.length for strip in bare) / sum(strip.length for strip in wall.shape.wall_strips)
    longest = max(bare or wall.shape.wall_strips, key=lambda strip: strip.length)
    return Foot((wall,), longest, wall.shape.bottom, round(share, 3), floor)


def _walls_along(axis: Strip, walls: Sequence[Member]) -> list[Interval]:
    """A doorway that is drawn as a gap between two walls does not interrupt them."""
    strips = (strip for wall in walls for strip in wall.shape.wall_strips)
    reach = tol.OFF_LINE + tol.JOINT
    in_line = (strip for strip in strips if axis.is_in_line_with(strip, reach) or strip.is_in_line_with(axis, reach))
    return merge(map(axis.stations, in_line), tol.DEEPEST_BEAM)


def _braced_bays(
    support: Support, floor: Diaphragm, uprights: Neighbours[Member], braces: Neighbours[Member]
) -> Iterator[Foot]:
    axis, foot = support.line.axis, floor.elevation - floor.storey_height
    own = {each.members[0]: support.line.stations(each) for each in support.segments if each.kind == Kind.BRACED}
    for bay in groups(list(own), lambda one: (other for other in own if overlap(own[one], own[other]) > -tol.JOINT)):
        stations = min(own[brace][0] for brace in bay), max(own[brace][1] for brace in bay)
        strip = axis.part(stations)
        heights = foot - tol.HEADROOM, foot - tol.WIDEST_JOINT
        # Bracing may step to the next bay, since the column between them carries on.
        lower = braces.near(strip.line, *heights, tol.WIDEST_JOINT)
        walls = having(uprights.near(strip.line, *heights, tol.OFF_LINE), *STRUCTURAL_WALLS)
        continues = any(axis.is_in_line_with(brace.shape.strip, tol.OFF_LINE) for brace in lower)
        bare = subtract([stations], _walls_along(axis, walls))
        share = 1.0 if continues else round(1 - total(bare) / strip.length, 3)
        yield Foot(tuple(bay), strip, foot, share, floor)
