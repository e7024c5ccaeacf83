"""Non-structural walls cut into storeys, and joined where they continue each other."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import Interval, merge, overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point, Strip, point_at, polygons_of
from ifc_checker.memory import remembered
from ifc_checker.project.terms import OTHER_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm

# A crossing wall, or a post with its gaps, can stand between two walls that are one run.
WIDEST_BREAK = 0.45


@dataclass(frozen=True, eq=False)
class Leaf:
    """One straight part of one wall in one storey."""

    wall: Member
    strip: Strip
    face: BaseGeometry  # stations and z
    floor: float
    ceiling: float | None  # the top of the floor above

    @cached_property
    def heights(self) -> Interval:
        return self.face.bounds[1::2]

    @cached_property
    def stretches(self) -> list[Interval]:
        return merge(part.bounds[::2] for part in polygons_of(self.face))


@dataclass(frozen=True, eq=False)
class Run:
    axis: Strip
    leaves: tuple[Leaf, ...]

    def face_of(self, leaf: Leaf) -> BaseGeometry:
        start, sense = self._placing(leaf)
        return shapely.transform(leaf.face, lambda points: points * (sense, 1) + (start, 0))

    def stretches_of(self, leaf: Leaf) -> list[Interval]:
        start, sense = self._placing(leaf)
        ends = ((first * sense + start, last * sense + start) for first, last in leaf.stretches)
        return sorted((min(each), max(each)) for each in ends)

    def holds_whole(self, leaf: Leaf, stations: Interval) -> bool:
        """Whether the stations run from the leaf's start to its end, so that its face needs no cutting or moving."""
        start, sense = self._placing(leaf)
        return sense > 0 and max(abs(stations[0] - start), abs(stations[1] - start - leaf.stretches[-1][1])) < 1e-9

    def _placing(self, leaf: Leaf) -> tuple[float, int]:
        start, end = self.axis.locate(leaf.strip.start)[0], self.axis.locate(leaf.strip.end)[0]
        return start, 1 if end > start else -1


def find_runs(block: Block, floors: Sequence[Diaphragm]) -> list[Run]:
    walls = having(block.members, *OTHER_WALLS)
    stack = _FloorStack(block, floors)
    by_wall = {
        wall: [leaf for strip in wall.shape.wall_strips for leaf in _leaves(wall, strip, stack)] for wall in walls
    }
    neighbours = Neighbours(walls)

    def continuations(leaf: Leaf) -> Iterator[Leaf]:
        bottom, top = leaf.heights
        for wall in neighbours.near(leaf.strip.line, bottom - tol.CONTACT, top + tol.CONTACT, WIDEST_BREAK):
            for other in by_wall[wall]:
                if (
                    other is not leaf
                    and abs(other.floor - leaf.floor) <= tol.SHORTEST_MEMBER
                    and leaf.strip.is_in_line_with(
                        other.strip, max(leaf.strip.width, other.strip.width) / 2 - tol.NOISE
                    )
                    and overlap((0, leaf.strip.length), leaf.strip.stations(other.strip)) >= -WIDEST_BREAK
                    and overlap((bottom, top), other.heights) >= -tol.CONTACT
                ):
                    yield other

    runs = groups([leaf for leaves in by_wall.values() for leaf in leaves], continuations)
    return [Run(max(run, key=lambda leaf: round(leaf.strip.length, 3)).strip, tuple(run)) for run in runs]


class _FloorStack:
    def __init__(self, block: Block, floors: Sequence[Diaphragm]) -> None:
        self._floors = floors
        self._outlines = shapely.STRtree([floor.gross_outline for floor in floors])
        self._slabs = Neighbours(having((*block.members, *block.appendages), Role.FLOOR, Role.GROUND_SLAB))
        self._levels = [level.elevation for level in (block.levels[:1] if floors else block.levels)]

    def at(self, strip: Strip, bottom: float, top: float) -> list[float]:
        """The floor tops around a wall, from the bottom up: the slabs' own, or their floor's where it passes a void."""
        middle = point_at(strip.middle)
        low, high = bottom - 4 * tol.HEADROOM, top + 4 * tol.HEADROOM
        slabs = self._slabs.near(middle, low, high, strip.width / 2 + tol.SHORTEST_MEMBER)
        slabs.sort(key=lambda slab: (_distance(slab.shape.original, strip.middle), -slab.shape.top))
        return list(_apart((*(slab.shape.heights_near(middle)[1] for slab in slabs), *self._around(strip))))

    @remembered
    def _around(self, strip: Strip) -> tuple[float, ...]:
        near = self._outlines.query(point_at(strip.middle), "dwithin", strip.width / 2 + tol.SHORTEST_MEMBER).tolist()
        return *(
            self._floors[index].elevation for index in sorted(near) if not self._floors[index].pitched
        ), *self._levels


@remembered
def _distance(slab: Shape, point: Point) -> float:
    return round(slab.footprint.distance(point_at(point)), 2)


@remembered
def _apart(heights: tuple[float, ...]) -> list[float]:
    """In order. Of those that are close to each other, the one that came first."""
    chosen: list[float] = []
    for z in heights:
        if all(abs(z - other) > tol.WIDEST_JOINT for other in chosen):
            chosen.append(z)
    return sorted(chosen)


def _leaves(wall: Member, strip: Strip, stack: _FloorStack) -> Iterator[Leaf]:
    shape = wall.shape
    face, tops = shape.elevation(strip), stack.at(strip, shape.bottom, shape.top)
    if not tops or shape.bottom < tops[0] - tol.HEADROOM:
        tops.insert(0, shape.bottom)
    for floor, ceiling in pairwise([*tops, None][max(bisect(tops, shape.bottom) - 1, 0) : bisect(tops, shape.top) + 1]):
        assert floor is not None
        top = shape.top if ceiling is None else min(ceiling, shape.top)
        # A parapet may start at the underside of the roof that it stands beside.
        if wall.role == Role.PARAPET and ceiling is not None and ceiling < shape.top + tol.CONTACT:
            continue
        # What pokes a little way into the next storey is not a wall of that storey.
        if top - max(floor, shape.bottom) >= min(tol.SHORTEST_MEMBER, shape.height * 0.6):
            whole = floor <= shape.bottom + tol.NOISE and top >= shape.top - tol.NOISE
            part = face if whole else face.intersection(shapely.box(0, floor, strip.length, top))
            if part.area > tol.NOISE:
                yield Leaf(wall, strip, part, floor, ceiling)
