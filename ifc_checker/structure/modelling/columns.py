"""Columns, as plumb stacks that run on through their joints."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Point
from ifc_checker.project.basis import Design
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh, Nodes, Place
from ifc_checker.structure.modelling.runs import Run
from ifc_checker.structure.modelling.sections import bar_section
from ifc_checker.structure.modelling.wall_planes import WallPlanes


class Stack(Run):
    """Its stations are heights."""

    _reach = tol.WIDEST_GAP

    def __init__(self, columns: Sequence[Member], heights: Heights, walls: WallPlanes, nodes: Nodes) -> None:
        pieces = [((heights.foot(column), heights.head(column)), column) for column in columns]
        sides = [side for column in columns if (side := nodes.sides.of(column))]
        super().__init__(pieces, sides[-1] if sides else None, nodes, lambda place: place[2])
        if columns[0].rakes:
            self._ends = _raking_ends(columns[0])
        else:
            touching = [
                (leaf, column.shape.hull)
                for extent, column in pieces
                for leaf in walls.near(column.shape.hull, extent, self.side, tol.BEARING_GAP)
            ]
            x, y = np.median([column.shape.centre for column in columns], axis=0).tolist()
            self._ends = (walls.take_in((x, y), touching),) * 2

    def place(self, z: float) -> Place:
        (low, high), (foot, head) = self.extent, self._ends
        share = (z - low) / max(high - low, tol.JOINT)
        return foot[0] + share * (head[0] - foot[0]), foot[1] + share * (head[1] - foot[1]), z


class Columns:
    def __init__(self, columns: Sequence[Member], heights: Heights, walls: WallPlanes, nodes: Nodes) -> None:
        self.around, self._heights, self._nodes = Neighbours(columns), heights, nodes
        found = groups(sorted(columns, key=lambda column: round(column.shape.bottom, 2)), self._standing_on)
        stacks = (Stack(own, heights, walls, nodes) for own in found)
        self.stacks = [stack for stack in stacks if stack.extent[1] - stack.extent[0] >= tol.FINEST_MESH]
        self.stack_of = {column: stack for stack in self.stacks for _, column in stack.pieces}

    def _standing_on(self, column: Member) -> Iterator[Member]:
        shape, sides = column.shape, self._nodes.sides
        near = (
            self.around.near(shape.hull, shape.top - tol.JOINT, shape.top + tol.WIDEST_JOINT)
            if not column.rakes
            else ()
        )
        above = [
            other
            for other in near
            if other.shape.top > shape.top + tol.CONTACT
            and overlap((shape.bottom, shape.top), (other.shape.bottom, other.shape.top)) <= tol.WIDEST_JOINT
            and math.dist(other.shape.centre, column.shape.centre) <= tol.OFF_LINE
            and not other.rakes
            and not sides.apart(sides.of(column), sides.of(other))
        ]
        yield from sorted(above, key=lambda other: round(math.dist(other.shape.centre, column.shape.centre), 3))[:1]

    def place_nodes(self) -> None:
        heights = self._heights
        for stack in sorted(self.stacks, key=lambda stack: stack.extent[0]):
            for (foot, _), column in stack.pieces:
                if heights.is_grounded(column):
                    self._nodes.supports.add(stack.node_at(foot, 0))
                for floor in heights.floors_of.get(column, ()):
                    if heights.of_floor[floor] > stack.extent[0]:
                        stack.node_at(heights.of_floor[floor], 0)
            self._seat(stack)
            for z in stack.extent:
                stack.node_at(z)

    def _seat(self, stack: Stack) -> None:
        """On a column that it does not continue plumb, as a raking one does not."""
        (foot, _), lowest = stack.pieces[0]
        shape = lowest.shape
        for other in self.around.near(shape.hull, shape.bottom - tol.SHORTEST_MEMBER, shape.bottom):
            under = self.stack_of.get(other)
            if under and under is not stack and not self._nodes.sides.apart(under.side, stack.side):
                is_near = math.dist(under.place(foot), stack.place(foot)) <= tol.FACE_TO_AXIS
                if is_near and under.extent[0] < foot - tol.JOINT and not self._heights.is_grounded(lowest):
                    stack.stop_at(under.node_at(foot))
                    return

    def add_to(self, mesh: Mesh, design: Design) -> None:
        for stack in self.stacks:
            for ends, column in stack.bars():
                angle = column.section.principal_angle
                upwards = (math.cos(angle), math.sin(angle), 0.0)
                mesh.add_bar(ends, bar_section(column, "column", design, angle), column.index, upwards)


def _raking_ends(column: Member) -> tuple[Point, Point]:
    shape = column.shape
    lower, upper = (
        np.array(column.outline(shape.bottom + share * shape.height).convex_hull.centroid.coords[0][:2])
        for share in (0.25, 0.75)
    )
    foot, head = (1.5 * lower - 0.5 * upper).tolist(), (1.5 * upper - 0.5 * lower).tolist()
    return (foot[0], foot[1]), (head[0], head[1])
