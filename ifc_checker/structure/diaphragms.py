"""Diaphragms: each connected floor, with the beams, walls and columns that meet it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.blocks import Block
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.levels import Level, plate_elevation
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import closed, grown, polygons_of, without_holes
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.sections import column_outline

# Haunches, packing and decks that are not drawn leave up to this between a slab and the beam under it.
_BEARING_GAP = 0.12


@dataclass(frozen=True, eq=False)
class Diaphragm:
    id: str
    block: Block
    level: Level
    elevation: float
    storey_height: float  # of the storey below
    slabs: tuple[Element, ...]
    members: tuple[Element, ...]  # the beams in it, and the walls and columns that reach it from below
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


def find_diaphragms(block: Block, roles: Roles) -> list[Diaphragm]:
    frame = Neighbours(roles.having(block.elements, Role.BEAM, Role.COLUMN, Role.TIE, *STRUCTURAL_WALLS))
    found = []
    for slabs in block.plates:
        direct = _meeting(slabs, frame, roles)
        found.append(
            (plate_elevation(slabs), _outline(slabs, direct, roles), slabs, _with_bearers(direct, frame, roles))
        )
    found.sort(key=lambda floor: (round(floor[0], 2), -round(floor[1].area, 2)))
    diaphragms: list[Diaphragm] = []
    for number, (elevation, outline, slabs, members) in enumerate(found, 1):
        level = min(block.levels, key=lambda level: abs(level.elevation - elevation))
        height = max(elevation - _floor_below(elevation, outline, diaphragms, block), tol.SHORTEST_MEMBER)
        at_grade = abs(elevation) <= tol.DATUM and _is_walled_in(members, roles)
        diaphragms.append(
            Diaphragm(f"{block.name}-D{number}", block, level, elevation, height, slabs, members, outline, at_grade)
        )
    return diaphragms


def _is_walled_in(members: Sequence[Element], roles: Roles) -> bool:
    walls = united([wall.shape.footprint for wall in roles.having(members, *STRUCTURAL_WALLS)])
    enclosed = without_holes(closed([walls], 2 * tol.LONGEST_OVERHANG)) if walls.area else walls
    return bool(enclosed.area > walls.convex_hull.area / 2 > 2 * walls.area)


def _floor_below(elevation: float, outline: BaseGeometry, lower: Sequence[Diaphragm], block: Block) -> float:
    """A mezzanine under a small part of a floor does not shorten its storey."""
    for diaphragm in reversed(lower):
        if diaphragm.elevation <= elevation - tol.SHORTEST_MEMBER:
            shared = diaphragm.gross_outline.intersection(outline).area
            if shared >= outline.area / 3:
                return diaphragm.elevation
    return block.levels[0].elevation


def _meeting(slabs: Sequence[Element], frame: Neighbours, roles: Roles) -> list[Element]:
    meeting: dict[Element, None] = {}
    for slab in slabs:
        shape = slab.shape
        for member in frame.near(shape.footprint, shape.bottom - _BEARING_GAP, shape.top, 2 * tol.CONTACT):
            underside, top = shape.heights_near(member.shape.footprint)
            if shape.slab_rise > tol.JOINT:
                # A member that rises with a roof meets it somewhere, if not at the one point that was sampled.
                underside = min(underside, _lowest_over(slab, member))
            from_below = member.shape.bottom <= (
                top - tol.CONTACT if roles.of(member) == Role.BEAM else underside - tol.CONTACT
            )
            if from_below and member.shape.top >= underside - _BEARING_GAP:
                meeting[member] = None
    return list(meeting)


def _lowest_over(slab: Element, member: Element) -> float:
    strip = member.shape.strip
    return min(slab.shape.heights_near(shapely.Point(end))[0] for end in (strip.start, strip.end))


def _with_bearers(direct: Sequence[Element], frame: Neighbours, roles: Roles) -> tuple[Element, ...]:
    """Girders under the joists, and then the walls and columns under those, reach the floor too."""
    members = set(direct)
    beams = roles.having(direct, Role.BEAM)
    for _ in range(2):
        bearers = {
            other
            for beam in beams
            for other in frame.touching(beam, tol.CONTACT)
            if other not in members
            and other.shape.bottom < beam.shape.top - tol.CONTACT
            and (roles.of(other) == Role.BEAM or other.shape.bottom < beam.shape.bottom - tol.CONTACT)
        }
        members |= bearers
        beams = roles.having(bearers, Role.BEAM)
    return tuple(sorted(members, key=hash))


def _outline(slabs: Sequence[Element], members: Sequence[Element], roles: Roles) -> BaseGeometry:
    """Slabs often stop at the faces of beams and walls, which are then part of the floor."""
    plate = closed((slab.shape.footprint for slab in slabs), tol.CONTACT)
    beside, reach = grown(plate, 2 * tol.CONTACT), grown(plate.convex_hull, tol.WIDEST_JOINT)
    inside = grown(plate, tol.NOISE)
    shapely.prepare([beside, reach, inside])
    pieces = [plate]
    for member in members:
        is_column = roles.of(member) in (Role.COLUMN, Role.TIE)
        footprint = column_outline(member).convex_hull if is_column else member.shape.footprint
        if inside.contains(footprint):
            continue
        # One that meets the floor only with its end leads away from it.
        alongside = footprint.boundary.intersection(beside).length > 2 * member.shape.strip.width + 6 * tol.CONTACT
        if is_column or alongside:
            pieces.append(footprint if reach.contains(footprint) else footprint.intersection(reach))
    return without_holes(closed(pieces, 2 * tol.CONTACT), tol.SMALLEST_OPENING)
