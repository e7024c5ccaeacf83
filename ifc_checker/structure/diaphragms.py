"""Diaphragms: each connected floor, with the beams, walls and columns that meet it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Block, Level, Plate
from ifc_checker.building.members import Form, Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import closed, enclosing_strip, grown, polygons_of, without_holes
from ifc_checker.geometry.unions import hull_of, united
from ifc_checker.project.terms import STRUCTURAL_WALLS, FloorType, Role

# A framed bay with no slab is a well in the floor up to this share of the floor, and another space beyond it.
_LARGEST_WELL = 0.35
_FRAME = (Role.BEAM, Role.COLUMN, Role.TIE, *STRUCTURAL_WALLS)

_WALLED_SHARE = 0.85
# Of the plan's short side: a wider gap is an open side, however long the other sides are.
_OPEN_SHARE = 2 / 3


@dataclass(frozen=True, eq=False)
class Diaphragm:
    id: str
    block: Block
    level: Level
    elevation: float
    storey_height: float  # of the storey below
    slabs: tuple[Member, ...]
    members: tuple[Member, ...]  # the beams in it, and the walls and columns that reach it from below
    outline: BaseGeometry
    at_grade: bool  # it roofs a basement, so what reaches beyond the basement's walls lies on the ground

    @cached_property
    def gross_outline(self) -> BaseGeometry:
        return without_holes(self.outline)

    @cached_property
    def openings(self) -> list[Polygon]:
        return polygons_of(self.gross_outline.difference(self.outline))

    @cached_property
    def pitched(self) -> bool:
        return any(slab.shape.slab_rise > tol.SHORTEST_MEMBER for slab in self.slabs)


def is_solid(slab: Member) -> bool:
    """Of concrete throughout, so that it bends both ways. One of no known material is taken as it is drawn."""
    return slab.construction.value in (FloorType.SOLID_CONCRETE, None)


def find_diaphragms(block: Block) -> list[Diaphragm]:
    framing = Neighbours(having(block.members, Role.BEAM, Role.COLUMN, Role.SHEAR_WALL))
    decks = Neighbours(having((*block.members, *block.appendages), Role.FLOOR, Role.ROOF_COVERING))
    found = [
        (
            plate.elevation,
            _outline(plate, framing, decks),
            plate.slabs,
            tuple(having(plate.beneath, *_FRAME)),
            plate.at_ground,
        )
        for plate in block.plates
    ]
    found.sort(key=lambda floor: (round(floor[0], 2), -round(floor[1].area, 2)))
    diaphragms: list[Diaphragm] = []
    for number, (elevation, outline, slabs, members, at_ground) in enumerate(found, 1):
        level = min(block.levels, key=lambda level: abs(level.elevation - elevation))
        height = max(elevation - _floor_below(elevation, outline, diaphragms, block), tol.SHORTEST_MEMBER)
        at_grade = at_ground and (is_walled_in(members) or _is_walled_round(outline, members))
        if at_grade:
            outline = _over_basement(outline, members)
        diaphragms.append(
            Diaphragm(f"{block.name}-D{number}", block, level, elevation, height, slabs, members, outline, at_grade)
        )
    return diaphragms


def _over_basement(outline: BaseGeometry, members: Sequence[Member]) -> BaseGeometry:
    """What reaches beyond a basement's walls lies on the ground."""
    basement = hull_of(each.shape.hull for each in members)
    return united(polygons_of(outline.intersection(grown(basement, tol.CONTACT)))) or outline


def is_walled_in(members: Sequence[Member]) -> bool:
    """Whether walls enclose most of a storey, and not only a core among its columns."""
    walls = united([wall.shape.footprint for wall in having(members, *STRUCTURAL_WALLS)])
    columns = [column.shape.hull for column in having(members, Role.COLUMN, Role.TIE)]
    if not walls.area:
        return False
    in_walls = [column for column in columns if column.dwithin(walls, tol.CONTACT)]
    enclosed = without_holes(closed([closed([walls, *in_walls], tol.CONTACT)], 2 * tol.LONGEST_OVERHANG))
    return bool(enclosed.area > hull_of([walls, *columns]).area / 2 > 2 * walls.area)


def _is_walled_round(outline: BaseGeometry, members: Sequence[Member]) -> bool:
    """But for a garage door or a ramp. One whole side of four is too much: such a storey twists."""
    edge = without_holes(outline).boundary
    walls = united([wall.shape.footprint for wall in having(members, *STRUCTURAL_WALLS)])
    bare = edge.difference(grown(walls, tol.OFF_LINE))
    widest = shapely.length(shapely.get_parts(shapely.line_merge(bare))).max(initial=0)
    short_side = enclosing_strip(shapely.get_coordinates(edge)).width
    return bool(bare.length <= (1 - _WALLED_SHARE) * edge.length and widest <= _OPEN_SHARE * short_side)


def _floor_below(elevation: float, outline: BaseGeometry, lower: Sequence[Diaphragm], block: Block) -> float:
    """A mezzanine under a small part of a floor does not shorten its storey."""
    for diaphragm in reversed(lower):
        if diaphragm.elevation <= elevation - tol.SHORTEST_MEMBER:
            shared = diaphragm.gross_outline.intersection(outline).area
            if shared >= outline.area / 3:
                return diaphragm.elevation
    return block.levels[0].elevation


def _outline(floor: Plate, framing: Neighbours[Member], decks: Neighbours[Member]) -> BaseGeometry:
    """Slabs often stop at the faces of beams and walls, which are then part of the floor."""
    plate = closed((slab.shape.footprint for slab in floor.slabs), tol.CONTACT)
    beside, reach = grown(plate, 2 * tol.CONTACT), grown(plate.convex_hull, tol.WIDEST_JOINT)
    inside = grown(plate, tol.NOISE)
    shapely.prepare([beside, reach, inside])
    pieces = [plate]
    for member in having(floor.touching, *_FRAME):
        footprint = _plan_of(member)
        if inside.contains(footprint):
            continue
        # One that meets the floor only with its end leads away from it.
        alongside = footprint.boundary.intersection(beside).length > 2 * member.shape.strip.width + 6 * tol.CONTACT
        if member.form is Form.UPRIGHT or alongside:
            pieces.append(footprint if reach.contains(footprint) else footprint.intersection(reach))
    outline = closed(pieces, 2 * tol.CONTACT)
    around = framing.near(outline.convex_hull, floor.elevation - tol.JOINT, floor.elevation, tol.LONGEST_OVERHANG)
    heights = floor.elevation - tol.SHORTEST_MEMBER, floor.elevation + tol.SHORTEST_MEMBER
    others = [each for each in decks.near(outline, *heights, tol.LONGEST_OVERHANG) if each not in floor.slabs]
    return without_holes(_with_framed_wells(outline, around, others), tol.SMALLEST_OPENING)


def _plan_of(member: Member) -> BaseGeometry:
    return member.outline().convex_hull if member.form is Form.UPRIGHT else member.shape.footprint


def _with_framed_wells(outline: BaseGeometry, around: Sequence[Member], other_slabs: Sequence[Member]) -> BaseGeometry:
    """A bay that keeps its beams and has no slab, as for a stair, is an opening and not a notch."""
    gross = grown(without_holes(outline), tol.CONTACT)
    shapely.prepare(gross)
    framing = [_plan_of(member) for member in around if not gross.contains(member.shape.plan)]
    if not framing:
        return outline
    framed = closed([gross, *framing], tol.JOINT)
    holes = polygons_of(without_holes(framed).difference(framed))
    wide = (hole for hole in holes if not grown(hole, -tol.WIDEST_JOINT / 2).is_empty)
    decked = united([slab.shape.plan for slab in other_slabs])
    wells = [
        hole
        for hole in wide
        if hole.dwithin(gross, tol.WIDEST_JOINT) and hole.intersection(decked).area < hole.area / 2
    ]
    if not wells or sum(well.area for well in wells) > _LARGEST_WELL * gross.area:
        return outline
    rims = united([grown(well, tol.WIDEST_JOINT * 0.6) for well in wells])
    return closed([outline, closed(framing, tol.JOINT).intersection(rims)], tol.JOINT)
