"""What each line offers one floor: where it takes load, and how stiff it is in the storey below."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.intervals import Interval, merge, overlap, subtract
from ifc_checker.building.strips import Point, crossings, edge_array
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import ResistingLine, nearer_direction
from ifc_checker.structure.sections import column_section
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.stiffness import brace_stiffness, frame_stiffness, pier_stiffness


@dataclass(frozen=True, eq=False)
class Support:
    line: ResistingLine
    segments: tuple[Segment, ...]
    resisted: tuple[Interval, ...]  # the stations of its walls and bays
    stiffness: float

    @property
    def centre(self) -> Point:
        weights = [end - start for start, end in self.resisted]
        return self.line.axis.at(float(np.average([sum(each) / 2 for each in self.resisted], weights=weights)))

    @property
    def elements(self) -> list[Element]:
        return sorted({each for segment in self.segments for each in (*segment.members, *segment.columns)}, key=hash)


def without_pinned_bays(block_segments: Sequence[Segment], floors: Sequence[Diaphragm]) -> list[Segment]:
    """Steel joints are pinned in a braced or walled direction of a storey, and timber joints always."""
    braced: dict[Element, set[str]] = {}
    for floor in floors:
        directions = {
            nearer_direction(floor.block, segment.strip.angle)
            for segment in _reaching(block_segments, floor)
            if segment.kind != Kind.FRAME
        }
        for member in floor.members:
            braced.setdefault(member, set()).update(directions)

    def is_pinned(bay: Segment) -> bool:
        materials = {column_section(column).material for column in bay.columns} | {bay.members[0].core.material}
        if materials & {Material.TIMBER, Material.MASONRY}:
            return True
        if Material.STEEL not in materials:
            return False
        if not floors:
            return any(
                other.kind != Kind.FRAME and abs(math.cos(other.strip.angle - bay.strip.angle)) > 0.7
                for other in block_segments
            )
        return nearer_direction(floors[0].block, bay.strip.angle) in braced.get(bay.members[0], ())

    return [segment for segment in block_segments if segment.kind != Kind.FRAME or not is_pinned(segment)]


def find_supports(floor: Diaphragm, lines: Sequence[ResistingLine], roles: Roles) -> list[Support]:
    supports = []
    for line in lines:
        segments = _reaching(line.segments, floor)
        if not segments:
            continue
        walls, bays, braces = ([each for each in segments if each.kind == kind] for kind in Kind)
        stiffness = _walls_stiffness(walls, line, floor, roles) + (
            frame_stiffness(bays, floor.storey_height) if bays else 0
        )
        stiffness += sum(brace_stiffness(brace.members[0], floor.storey_height) for brace in braces)
        resisted = [line.stations(each) for each in (*walls, *bays)] + [
            _braced_bay(each, line, floor, roles) for each in braces
        ]
        if stiffness > 0:
            supports.append(Support(line, tuple(segments), tuple(merge(resisted, tol.CONTACT)), stiffness))
    return supports


def freedoms_held(supports: Sequence[Support], floor: Diaphragm) -> tuple[bool, bool, bool]:
    """Whether the floor is held along X, along Y and against turning."""
    if not supports:
        return False, False, False
    angles = np.array([support.line.axis.angle - floor.block.angle for support in supports])
    directions = np.column_stack([np.cos(angles), np.sin(angles)])
    # Lines nearly parallel to each other hold one direction, not two.
    if np.abs(np.sin(angles[:, None] - angles)).max() < math.sin(tol.ALONG):
        held = nearer_direction(floor.block, supports[0].line.axis.angle)
        offsets = [supports[0].line.axis.locate(support.centre)[1] for support in supports]
        return held == "X", held == "Y", bool(np.ptp(offsets) >= tol.SHORTEST_LEVER)
    arms = np.array([-support.line.axis.locate((0.0, 0.0))[1] for support in supports])
    # The floor can turn about any point that all the lines pass through.
    misses = arms - directions @ np.linalg.lstsq(directions, arms, rcond=None)[0]
    return True, True, bool(np.abs(misses).max() >= tol.SHORTEST_LEVER / 2 - tol.NOISE)


def _reaching(segments: Sequence[Segment], floor: Diaphragm) -> list[Segment]:
    members, storey = set(floor.members), (floor.elevation - floor.storey_height, floor.elevation)

    def reaches(segment: Segment) -> bool:
        if segment.kind != Kind.BRACED:
            return not members.isdisjoint(segment.members) and floor.outline.dwithin(
                segment.strip.line, tol.LONGEST_BAY
            )
        shape = segment.members[0].shape
        in_storey = overlap((shape.bottom, shape.top), storey) >= min(shape.height, floor.storey_height) / 2
        return in_storey and bool(floor.gross_outline.dwithin(segment.strip.line, tol.WIDEST_JOINT))

    return [segment for segment in segments if reaches(segment)]


def _walls_stiffness(walls: Sequence[Segment], line: ResistingLine, floor: Diaphragm, roles: Roles) -> float:
    """Of the piers between openings, at half the storey's height."""
    if not walls:
        return 0.0
    z = floor.elevation - floor.storey_height / 2 + 7 * tol.NOISE  # off any joint between stacked pieces
    attached = merge(map(line.stations, walls), tol.CONTACT)
    solid: list[tuple[Interval, Element, float]] = []
    for segment in line.segments:
        wall, strip = segment.members[0], segment.strip
        cut = min(z, wall.shape.top - tol.CONTACT) if segment in walls and wall.shape.height > tol.HEADROOM else z
        # A wall on a mezzanine or a step starts higher than the rest of its storey.
        cut = (
            max(cut, wall.shape.bottom + tol.HEADROOM / 2)
            if segment in walls and wall.shape.height > tol.HEADROOM
            else cut
        )
        if segment.kind == Kind.WALL and wall.shape.bottom < cut < wall.shape.top:
            for start, end in crossings(edge_array(wall.shape.elevation(strip))[:, :, ::-1], cut):
                solid.append((line.axis.stations(strip.part((start, end))), wall, wall.core.within(strip.width)))
    piers = merge((stations for stations, _, _ in solid), tol.CONTACT)
    stiffness = 0.0
    for pier in subtract(piers, subtract(piers, attached), tol.CONTACT):
        _, wall, thickness = max(solid, key=lambda piece: round(overlap(piece[0], pier), 3))
        material = Material.CONCRETE if roles.of(wall) == Role.SHEAR_WALL else wall.core.material or Material.MASONRY
        stiffness += pier_stiffness(pier[1] - pier[0], thickness, floor.storey_height, material)
    return stiffness


def _braced_bay(brace: Segment, line: ResistingLine, floor: Diaphragm, roles: Roles) -> Interval:
    """From the column before the brace to the one after it."""
    start, end = line.stations(brace)
    located = (line.axis.locate(column.shape.centre) for column in roles.having(floor.members, Role.COLUMN))
    columns = [station for station, offset in located if abs(offset) <= tol.OFF_LINE]
    before = [station for station in columns if start - tol.LONGEST_BAY / 2 <= station <= start + tol.SHORTEST_MEMBER]
    after = [station for station in columns if end - tol.SHORTEST_MEMBER <= station <= end + tol.LONGEST_BAY / 2]
    return min(start, max(before, default=start)), max(end, min(after, default=end))
