"""Beams, as lines through the columns, walls and other beams that they meet."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.strips import Strip, meeting, turn
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.modelling.columns import Columns
from ifc_checker.structure.modelling.girders import Girder, Length, are_straight, lengths_of
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh, Nodes
from ifc_checker.structure.modelling.sections import bar_section, joint_section
from ifc_checker.structure.modelling.wall_planes import Leaf, WallPlanes


class Beams:
    def __init__(self, beams: Sequence[Member], heights: Heights, nodes: Nodes) -> None:
        self._heights, self._nodes = heights, nodes
        lengths = [
            each
            for beam in beams
            for each in lengths_of(beam, heights)
            if each.strip.length >= tol.FINEST_MESH and max(each.heights) > heights.base + tol.JOINT
        ]
        self._faces: dict[int, tuple[int, Member, Leaf]] = {}  # from a beam's top in a wall to its soffit
        self._pairs = list(self._touching(lengths))
        straight: defaultdict[Length, list[Length]] = defaultdict(list)
        for one, other in self._pairs:
            if are_straight(one, other):
                straight[one].append(other)
        self.girders = [Girder(own, nodes) for own in groups(lengths, straight.__getitem__)]
        self._girder_of = {each: girder for girder in self.girders for each in girder.lengths}
        self.girders_of: defaultdict[Member, list[Girder]] = defaultdict(list)
        for each, girder in self._girder_of.items():
            self.girders_of[each.beam].append(girder)

    def _touching(self, lengths: Sequence[Length]) -> Iterator[tuple[Length, Length]]:
        """A level at a time, so that a tower's floors are not searched for each other's beams."""
        by_band: defaultdict[int, list[int]] = defaultdict(list)
        for index, each in enumerate(lengths):
            low, high = min(each.heights) - tol.SHORTEST_MEMBER / 2, max(each.heights) + tol.SHORTEST_MEMBER / 2
            for band in range(math.floor(low / tol.HEADROOM), math.floor(high / tol.HEADROOM) + 1):
                by_band[band].append(index)
        pairs: set[tuple[int, int]] = set()
        for own in by_band.values():
            reaches = [_reach(lengths[index].strip) for index in own]
            found = np.array(own)[shapely.STRtree(reaches).query(reaches, "intersects")]
            pairs.update(map(tuple, found[:, found[0] < found[1]].T.tolist()))
        sides = self._nodes.sides
        for one, other in ((lengths[first], lengths[second]) for first, second in sorted(pairs)):
            if not sides.apart(sides.of(one.beam), sides.of(other.beam)):
                yield one, other

    def place_nodes(self, columns: Columns, walls: WallPlanes) -> None:
        for girder in self.girders:
            for each in girder.lengths:
                self._bear_on_columns(girder, each, columns)
            for each in girder.lengths:
                heights = min(each.heights), max(each.heights)
                for leaf in walls.near(_reach(each.strip), heights, girder.side, 0.0):
                    self._bear_on_wall(girder, leaf)
        for one, other in self._pairs:
            if self._girder_of[one] is not self._girder_of[other]:
                self._cross(self._girder_of[one], self._girder_of[other])
        for girder in self.girders:
            for end, outwards in zip(girder.extent, (-1, 1), strict=True):
                if not any((station - end) * outwards >= -tol.OFF_LINE for station, _ in girder.stops):
                    girder.node_at(end)

    def _bear_on_columns(self, girder: Girder, length: Length, columns: Columns) -> None:
        shape = length.beam.shape
        low, high = min(shape.bottom, *length.heights), max(shape.top, *length.heights)
        for column in columns.around.near(_reach(length.strip), low - tol.JOINT, high + tol.JOINT):
            stack = columns.stack_of.get(column)
            if stack and not self._nodes.sides.apart(stack.side, girder.side):
                z = girder.z_at(girder.axis.locate(column.shape.centre)[0])
                place, reach = stack.place(z), tol.FACE_TO_AXIS + length.strip.width / 2
                station, offset = girder.axis.locate(place[:2])
                is_near = abs(offset) <= reach and overlap(girder.extent, (station, station)) >= -2 * tol.FACE_TO_AXIS
                if is_near and overlap(stack.extent, (z, z)) >= -tol.SHORTEST_MEMBER:
                    girder.bear(stack.node_at(z), column)

    def _bear_on_wall(self, girder: Girder, leaf: Leaf) -> None:
        crossing = meeting(girder.axis, leaf.axis)
        if crossing and turn(girder.axis.angle, leaf.axis.angle) > tol.ALONG:
            stations = [crossing[0]]
        else:
            stations = [girder.axis.locate(leaf.axis.at(station))[0] for station in leaf.stations]
            stations = [min(max(station, girder.extent[0]), girder.extent[1]) for station in stations]
        for station in stations:
            z, point = girder.z_at(station), leaf.nearest(girder.axis.at(station))
            own, offset = girder.axis.locate(point)
            taken = girder.stop_near(own, tol.JOINT) is not None
            is_near = abs(offset) <= tol.FACE_TO_AXIS and overlap(girder.extent, (own, own)) >= -2 * tol.FACE_TO_AXIS
            if is_near and not taken and overlap(leaf.heights, (z, z)) >= -tol.SHORTEST_MEMBER:
                z = min(max(z, leaf.heights[0]), leaf.heights[1])
                girder.bear(node := self._nodes.at((*point, z), girder.side), leaf.wall)
                if max(stations) - min(stations) <= tol.SHORTEST_MEMBER:
                    self._cast_in(node, girder.member_at(own), leaf)

    def _cast_in(self, node: int, beam: Member, leaf: Leaf) -> None:
        x, y, z = self._nodes.places[node]
        soffit = z - beam.shape.slope.depth
        if {beam.structural_material, leaf.wall.structural_material} == {Material.CONCRETE} and soffit > leaf.heights[
            0
        ]:
            self._faces.setdefault(node, (self._nodes.at((x, y, soffit), leaf.side), beam, leaf))

    def _cross(self, one: Girder, other: Girder) -> None:
        stations = meeting(one.axis, other.axis) if turn(one.axis.angle, other.axis.angle) > 2 * tol.PARALLEL else None
        if stations is None:
            ends = ((first, second) for first in one.extent for second in other.extent)
            stations = min(ends, key=lambda pair: math.dist(one.axis.at(pair[0]), other.axis.at(pair[1])))
            if math.dist(one.axis.at(stations[0]), other.axis.at(stations[1])) > tol.SHORTEST_MEMBER:
                return
        meets = [(one, stations[0]), (other, stations[1])]
        inside = [overlap(girder.extent, (station, station)) for girder, station in meets]
        if (
            min(inside) < -tol.FACE_TO_AXIS
            or abs(one.z_at(stations[0]) - other.z_at(stations[1])) > tol.SHORTEST_MEMBER
        ):
            return
        nodes = [girder.stop_near(station, tol.OFF_LINE) for girder, station in meets]
        if nodes[0] is not None and nodes[0] == nodes[1]:
            return
        # The node lies on the one that runs past the other.
        ends_by = [min(abs(station - end) for end in girder.extent) for girder, station in meets]
        (through, station), (ending, _) = meets if ends_by[0] >= ends_by[1] else meets[::-1]
        if nodes[0] in one.bearings and nodes[1] in other.bearings:
            return
        borne = [node for node, (girder, _) in zip(nodes, meets, strict=True) if node in girder.bearings]
        node = through.stop_at(borne[0]) if borne and borne[0] is not None else through.node_at(station)
        ending.stop_at(node)
        if min(ends_by) <= tol.FACE_TO_AXIS < max(ends_by):
            ending.on_beams.add(node)

    def add_to(self, mesh: Mesh, design: Design, is_pinned: Callable[[Member, Member, float], bool]) -> None:
        for top, (soffit, beam, leaf) in self._faces.items():
            for ends in pairwise(mesh.nodes.between(top, soffit, leaf.side)) if top != soffit else ():
                mesh.add_bar(ends, joint_section(bar_section(beam, "beam", design)), leaf.wall.index)
        for girder in self.girders:
            for ends, beam in girder.bars():
                is_cast = beam.structural_material == Material.CONCRETE
                hinges = [
                    is_pinned(beam, girder.bearings[node], girder.axis.angle)
                    if node in girder.bearings
                    else node in girder.on_beams and not is_cast
                    for node in ends
                ]
                is_tie = beam.role == Role.FLOOR_BRACE
                mesh.add_bar(
                    ends, bar_section(beam, "beam", design), beam.index, hinges=[is_tie or each for each in hinges]
                )


def _reach(strip: Strip) -> shapely.Polygon:
    half = strip.width / 2 + tol.CONTACT
    return strip.patch((-tol.JOINT, strip.length + tol.JOINT), (-half, half))
