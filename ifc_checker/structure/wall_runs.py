"""Non-structural walls cut into storeys, and joined where they continue each other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.blocks import Block
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.intervals import Interval, merge, overlap
from ifc_checker.building.neighbours import Neighbours, groups
from ifc_checker.building.strips import Strip, polygons_of
from ifc_checker.project.terms import OTHER_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm

# A crossing wall, or a post with its gaps, can stand between two walls that are one run.
WIDEST_BREAK = 0.45


@dataclass(frozen=True, eq=False)
class Leaf:
    """One straight part of one wall in one storey."""

    wall: Element
    strip: Strip
    face: BaseGeometry  # stations and z
    floor: float
    ceiling: float | None  # the top of the floor above


@dataclass(frozen=True, eq=False)
class Run:
    axis: Strip
    leaves: tuple[Leaf, ...]

    def face_of(self, leaf: Leaf) -> BaseGeometry:
        start, end = (self.axis.locate(point)[0] for point in (leaf.strip.start, leaf.strip.end))
        return shapely.transform(leaf.face, lambda points: points * (1 if end > start else -1, 1) + (start, 0))

    def stretches_of(self, leaf: Leaf) -> list[Interval]:
        return merge((part.bounds[0], part.bounds[2]) for part in polygons_of(self.face_of(leaf)))


def find_runs(block: Block, floors: Sequence[Diaphragm], roles: Roles) -> list[Run]:
    walls = roles.having(block.elements, *OTHER_WALLS)
    stack = _FloorStack(block, floors, roles)
    by_wall = {
        wall: [leaf for strip in wall.shape.wall_strips for leaf in _leaves(wall, strip, stack)] for wall in walls
    }
    neighbours = Neighbours(walls)

    def continuations(leaf: Leaf) -> Iterator[Leaf]:
        _, bottom, _, top = leaf.face.bounds
        for wall in neighbours.near(leaf.strip.line, bottom - tol.CONTACT, top + tol.CONTACT, WIDEST_BREAK):
            for other in by_wall[wall]:
                if (
                    abs(other.floor - leaf.floor) <= tol.SHORTEST_MEMBER
                    and leaf.strip.is_in_line_with(
                        other.strip, max(leaf.strip.width, other.strip.width) / 2 - tol.NOISE
                    )
                    and overlap((0, leaf.strip.length), leaf.strip.stations(other.strip)) >= -WIDEST_BREAK
                    and overlap((bottom, top), other.face.bounds[1::2]) >= -tol.CONTACT
                ):
                    yield other

    runs = groups([leaf for leaves in by_wall.values() for leaf in leaves], continuations)
    return [Run(max(run, key=lambda leaf: round(leaf.strip.length, 3)).strip, tuple(run)) for run in runs]


class _FloorStack:
    def __init__(self, block: Block, floors: Sequence[Diaphragm], roles: Roles) -> None:
        self._floors = floors
        self._outlines = shapely.STRtree([floor.gross_outline for floor in floors])
        self._slabs = Neighbours(roles.having(block.elements, Role.FLOOR, Role.GROUND_SLAB))
        self._levels = [level.elevation for level in (block.levels[:1] if floors else block.levels)]
        self._roles = roles

    def at(self, strip: Strip, bottom: float, top: float) -> list[float]:
        """The floor tops around a wall, from the bottom up: the slabs' own, or their floor's where it passes a void."""
        middle = shapely.Point(strip.middle)
        low, high = bottom - 4 * tol.HEADROOM, top + 4 * tol.HEADROOM
        slabs = self._slabs.near(middle, low, high, strip.width / 2 + tol.SHORTEST_MEMBER)
        slabs.sort(key=lambda slab: (round(slab.shape.footprint.distance(middle), 2), -slab.shape.top))
        tops = [slab.shape.heights_near(middle)[1] for slab in slabs]
        around = self._outlines.query(middle, "dwithin", strip.width / 2 + tol.SHORTEST_MEMBER).tolist()
        tops += [self._floors[index].elevation for index in sorted(around) if not self._floors[index].pitched]
        chosen: list[float] = []
        for z in (*tops, *self._levels):
            if all(abs(z - other) > tol.WIDEST_JOINT for other in chosen):
                chosen.append(z)
        return sorted(chosen)


def _leaves(wall: Element, strip: Strip, stack: _FloorStack) -> Iterator[Leaf]:
    shape = wall.shape
    face, tops = shape.elevation(strip), stack.at(strip, shape.bottom, shape.top)
    if not tops or shape.bottom < tops[0] - tol.HEADROOM:
        tops.insert(0, shape.bottom)
    for floor, ceiling in pairwise([*tops, None]):
        assert floor is not None
        top = shape.top if ceiling is None else min(ceiling, shape.top)
        # What pokes a little way into the next storey is not a wall of that storey.
        if top - max(floor, shape.bottom) >= min(tol.SHORTEST_MEMBER, shape.height * 0.6):
            whole = floor <= shape.bottom + tol.NOISE and top >= shape.top - tol.NOISE
            part = face if whole else face.intersection(shapely.box(0, floor, strip.length, top))
            if part.area > tol.NOISE:
                yield Leaf(wall, strip, part, floor, ceiling)
