"""What can resist sideways load in one storey of one plane: a wall, a frame bay or a brace."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Strip, point_at, turn
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role


class Kind(StrEnum):
    WALL = "wall"
    FRAME = "frame"
    BRACED = "braced"


@dataclass(frozen=True, eq=False)
class Segment:
    kind: Kind
    strip: Strip
    members: tuple[Member, ...]  # the wall, the brace, or the bay's beams or flat slab
    columns: tuple[Member, ...] = ()  # at the two ends of a bay
    corners: tuple[Strip, ...] = ()  # of a wall: its ends that were drawn as part of the wall round the corner


def find_segments(block: Block) -> list[Segment]:
    columns = Neighbours(having(block.members, Role.COLUMN))
    structural = Neighbours(having(block.members, *STRUCTURAL_WALLS))
    walls = [
        Segment(Kind.WALL, strip, (wall,), corners=tuple(_corners(wall, strip, structural)))
        for wall in structural.items
        for strip in wall.shape.wall_strips
        if strip.length >= tol.SHORTEST_MEMBER
    ]
    beams = [beam for beam in having(block.members, Role.BEAM) if beam.shape.slope.angle <= tol.BRACE_SLOPES[0] * 2]
    bays = [bay for chain in _chains(beams) for bay in _bays(chain, columns)]
    # Anything can be stated to be a brace, but what does not rise braces no storey.
    rising = (each for each in having(block.members, Role.BRACE) if each.shape.slope.angle > tol.PLUMB)
    braces = [Segment(Kind.BRACED, brace.shape.strip, (brace,)) for brace in rising]
    return [*walls, *bays, *braces]


def _corners(wall: Member, strip: Strip, walls: Neighbours[Member]) -> Iterator[Strip]:
    """A bonded corner works with both of its walls, whichever of them it was drawn with."""
    middle = (wall.shape.bottom + wall.shape.top) / 2
    for end, station, sense in ((strip.start, 0.0, -1), (strip.end, strip.length, 1)):
        reaches = [
            max(sense * (each - station) for each in strip.extent(crossing.polygon)[0])
            for other in walls.near(point_at(end), middle, middle, tol.TOUCH)
            if other is not wall and other.structural_material == wall.structural_material
            for crossing in other.shape.wall_strips
            if turn(crossing.angle, strip.angle) >= math.pi / 2 - tol.PARALLEL
            and min(math.dist(end, each) for each in (crossing.start, crossing.end)) <= crossing.width + strip.width
        ]
        if tol.CONTACT < (reach := max(reaches, default=0.0)) <= tol.THICKEST_PLATE:
            yield strip.part((min(station, station + sense * reach), max(station, station + sense * reach)))


def _chains(beams: Sequence[Member]) -> list[list[Member]]:
    """Beams that continue each other, as one does that is cut where others cross it."""
    neighbours = Neighbours(beams)

    def continuations(beam: Member) -> Iterator[Member]:
        shape = beam.shape
        for other in neighbours.near(shape.strip.line, shape.bottom, shape.top, 2 * tol.JOINT + tol.CONTACT):
            end_to_end = overlap((0, shape.strip.length), shape.strip.stations(other.shape.strip)) < tol.WIDEST_JOINT
            if end_to_end and shape.strip.is_in_line_with(other.shape.strip, tol.JOINT):
                yield other

    return groups(beams, continuations)


def _bays(chain: Sequence[Member], columns: Neighbours[Member]) -> Iterator[Segment]:
    axis = max(chain, key=lambda beam: beam.shape.strip.length).shape.strip
    under = {column for beam in chain for column in _columns_under(beam, columns)}
    stations: list[tuple[float, Member]] = []
    # Of columns stacked at one place, the tallest stands for all.
    for column in sorted(under, key=lambda column: (-round(column.shape.height, 2), column.index)):
        station = axis.locate(column.shape.centre)[0]
        if all(abs(station - other) > tol.SHORTEST_MEMBER for other, _ in stations):
            stations.append((station, column))
    placed = [(beam, *axis.stations(beam.shape.strip)) for beam in chain]
    for (start, first), (end, second) in pairwise(sorted(stations, key=lambda entry: entry[0])):
        beams = tuple(
            beam for beam, low, high in placed if low < end and overlap((low, high), (start, end)) > tol.JOINT
        )
        if beams:
            yield Segment(Kind.FRAME, axis.part((start, end)), beams, (first, second))


def _columns_under(beam: Member, columns: Neighbours[Member]) -> Iterator[Member]:
    shape, slope = beam.shape, beam.shape.slope
    for column in columns.near(shape.footprint, shape.bottom - tol.JOINT, shape.top, tol.JOINT):
        stations, offsets = shape.strip.extent(column.shape.hull)
        share = min(max(sum(stations) / 2 / shape.strip.length, 0), 1)
        soffit = slope.start_z + share * (slope.end_z - slope.start_z) - slope.depth / 2
        in_plane = overlap(offsets, (-shape.strip.width / 2, shape.strip.width / 2)) >= -tol.CONTACT
        if in_plane and column.shape.top >= soffit - tol.JOINT and column.shape.bottom <= soffit - tol.JOINT:
            yield column
