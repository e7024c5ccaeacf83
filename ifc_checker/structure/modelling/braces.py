"""Braces, as pin-ended bars between their work points. Gussets leave them drawn short of those."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ifc_checker.building.members import Member
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import point_at
from ifc_checker.project.basis import Design
from ifc_checker.structure.modelling.beams import Beams
from ifc_checker.structure.modelling.columns import Columns, Stack
from ifc_checker.structure.modelling.girders import Girder
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh, Nodes
from ifc_checker.structure.modelling.sections import bar_section
from ifc_checker.structure.modelling.wall_planes import WallPlanes

# No gusset is longer than this.
_GUSSET = 1.3


@dataclass(eq=False)
class _End:
    brace: Member
    point: Floats
    outwards: Floats
    node: int | None = None

    def at_height(self, z: float) -> Floats:
        place: Floats = self.point + self.outwards * (z - self.point[2]) / self.outwards[2]
        return place

    def reaches(self, place: Floats) -> bool:
        return -tol.SHORTEST_MEMBER <= float((place - self.point) @ self.outwards) <= _GUSSET


class Braces:
    def __init__(self, braces: Sequence[Member], heights: Heights, nodes: Nodes) -> None:
        self._heights, self._nodes = heights, nodes
        self._ends = {brace: _ends(brace) for brace in braces if brace.shape.slope.angle > tol.PLUMB}
        self._passed: dict[Member, list[int]] = {}

    def place_nodes(self, columns: Columns, beams: Beams, walls: WallPlanes) -> None:
        ends = [end for own in self._ends.values() for end in own]
        if not ends:
            return
        around = Neighbours(beams.girders_of)
        stacks = {end: found for end in ends if (found := self._column_met(end, columns))}
        drop = self._drop(stacks)
        on_beams: dict[_End, tuple[Girder, float]] = {}
        for end in ends:
            girder = self._beam_met(end, around, beams, drop)
            if end in stacks and not (girder and self._is_clear_of(stacks[end][0], *girder)):
                stack, z = stacks[end]
                end.node = stack.node_at(min(max(z, stack.extent[0]), stack.extent[1]), tol.FACE_TO_AXIS)
            elif girder:
                on_beams[end] = girder
            else:
                end.node = self._ground_or_wall(end, walls)
        for end, (girder_met, station) in on_beams.items():
            # A pair that aims at one point of a beam misses it by a little.
            pair = [
                own
                for other, own in on_beams.values()
                if other is girder_met and abs(own - station) <= tol.SHORTEST_MEMBER
            ]
            end.node = girder_met.node_at(sum(pair) / len(pair))
        for brace, (low, high) in self._ends.items():
            passed = (z for z in self._heights.levels if low.point[2] + _GUSSET < z < high.point[2] - _GUSSET)
            crossings = (
                self._beam_met(_End(brace, low.at_height(z), high.outwards), around, beams, drop) for z in passed
            )
            self._passed[brace] = [girder.node_at(station) for girder, station in filter(None, crossings)]

    def _column_met(self, end: _End, columns: Columns) -> tuple[Stack, float] | None:
        """With the height at which the brace's axis passes it."""
        x, y, z = end.point.tolist()
        found = []
        for column in columns.around.near(point_at((x, y)), z - _GUSSET, z + _GUSSET, _GUSSET):
            stack = columns.stack_of.get(column)
            if stack is None or self._nodes.sides.apart(stack.side, self._nodes.sides.of(end.brace)):
                continue
            towards, level = np.array(stack.place(z)[:2]) - (x, y), end.outwards[:2]
            place = end.point + end.outwards * float(towards @ level / (level @ level))
            miss = math.dist(place, stack.place(place[2]))
            is_along = overlap(stack.extent, (place[2], place[2])) >= -tol.FACE_TO_AXIS
            if miss <= tol.OFF_LINE + tol.JOINT and end.reaches(place) and is_along:
                found.append((round(miss + math.dist(place, end.point) / 2, 3), column.index, stack, float(place[2])))
        return min(found, key=lambda each: each[:2])[2:] if found else None

    def _drop(self, met: dict[_End, tuple[Stack, float]]) -> float:
        """How far below the floors the work points were drawn: at the beams' middles, or at the floors themselves."""
        drops = [level - z for _, z in met.values() for level in self._heights.levels[1:]]
        near = [each for each in drops if -tol.JOINT <= each <= tol.FACE_TO_AXIS]
        return max(float(np.median(near)), 0.0) if near else tol.OFF_LINE

    def _beam_met(
        self, end: _End, around: Neighbours[Member], beams: Beams, drop: float
    ) -> tuple[Girder, float] | None:
        x, y, z = end.point.tolist()
        found = []
        for beam in around.near(point_at((x, y)), z - _GUSSET, z + _GUSSET, _GUSSET):
            for girder in beams.girders_of[beam]:
                place = end.at_height(girder.z_at(girder.axis.locate((x, y))[0]) - drop)
                station, offset = girder.axis.locate((place[0], place[1]))
                is_along = overlap(girder.extent, (station, station)) >= -tol.JOINT
                if abs(offset) <= tol.OFF_LINE and is_along and end.reaches(place):
                    skew = abs(math.sin(girder.axis.angle - end.brace.shape.strip.angle))
                    found.append((round(abs(offset) + skew, 2), beam.index, girder, station))
        return min(found, key=lambda each: each[:2])[2:] if found else None

    def _is_clear_of(self, stack: Stack, girder: Girder, station: float) -> bool:
        """A link is left between it and the column."""
        place = girder.place(station)
        return math.dist(place, stack.place(place[2])) > tol.SHORTEST_MEMBER

    def _ground_or_wall(self, end: _End, walls: WallPlanes) -> int | None:
        x, y, z = end.point.tolist()
        if end.outwards[2] < 0 and (z < self._heights.base or end.reaches(end.at_height(self._heights.base))):
            x, y, z = end.at_height(self._heights.base).tolist()
            self._nodes.supports.add(node := self._nodes.at((x, y, z), None))
            return node
        z = self._heights.near(z)
        for leaf in walls.near(point_at((x, y)), (z, z), None, tol.SHORTEST_MEMBER):
            return self._nodes.at((*leaf.nearest((x, y)), z), leaf.side)
        if z in self._heights.levels:
            x, y, z = end.at_height(z).tolist()
            return self._nodes.at((x, y, z), None)
        return None

    def add_to(self, mesh: Mesh, design: Design) -> None:
        taken: set[Member] = set()
        free = [end for own in self._ends.values() for end in own if end.node is None]
        for brace, (low, high) in self._ends.items():
            # The halves of a cross are one brace, which is taken from its lower end.
            head = high if high.node is not None else self._far_end(high, free)
            if low.node is not None and head and head.node is not None:
                taken |= {brace, head.brace}
                for ends in pairwise([low.node, *self._passed[brace], head.node]):
                    mesh.add_bar(ends, bar_section(brace, "column", design), brace.index, hinges=(True, True))
        mesh.unplaced.update(brace.index for brace in self._ends if brace not in taken)

    def _far_end(self, end: _End, free: Sequence[_End]) -> _End | None:
        facing = (
            other
            for other in free
            if end.outwards @ other.outwards < -math.cos(2 * tol.PARALLEL)
            and math.dist(end.point, other.point) <= _GUSSET
        )
        return next((self._ends[other.brace][1] for other in facing), None)


def _ends(brace: Member) -> tuple[_End, _End]:
    """The lower first."""
    strip, slope = brace.shape.strip, brace.shape.slope
    # In plan it is longer than its axis, by the lean of its square ends.
    run = min(slope.length * math.cos(slope.angle), strip.length)
    ends = [(*strip.at((strip.length - run) / 2), slope.start_z), (*strip.at((strip.length + run) / 2), slope.end_z)]
    low, high = np.array(sorted(ends, key=lambda end: end[2]))
    upwards = (high - low) / np.linalg.norm(high - low)
    return _End(brace, low, -upwards), _End(brace, high, upwards)
