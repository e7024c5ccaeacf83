"""Beams, as lines through the columns, walls and other beams that they meet."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from ifc_checker.building.members import Form, Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.strips import Strip, meeting, turn
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.modelling.columns import Columns
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh, Nodes, Place
from ifc_checker.structure.modelling.runs import Run
from ifc_checker.structure.modelling.sections import bar_section, joint_section
from ifc_checker.structure.modelling.wall_planes import Leaf, WallPlanes

# Lengths of one straight beam are in line within these.
_STRAIGHT, _IN_LINE = math.radians(1.5), 0.1


@dataclass(frozen=True, eq=False)
class _Length:
    beam: Member
    strip: Strip
    heights: tuple[float, float]  # in the model, at its two ends


class Girder(Run):
    def __init__(self, lengths: Sequence[_Length], nodes: Nodes) -> None:
        self._leader = max(lengths, key=lambda each: round(each.strip.length, 2))
        self.axis = self._leader.strip
        pieces = [(self.axis.stations(each.strip), each.beam) for each in lengths]
        super().__init__(pieces, nodes.sides.of(self._leader.beam), nodes, lambda place: self.axis.locate(place[:2])[0])
        self.lengths = lengths
        self.bearings: dict[int, Member] = {}  # its nodes on columns and walls, with those
        self.on_beams: set[int] = set()

    def z_at(self, station: float) -> float:
        start, end = self._leader.heights
        return start + (end - start) * station / self.axis.length

    def place(self, station: float) -> Place:
        """On the line through its bearings, which may be beside its drawn axis."""
        places = [(own, node) for own, node in self.stops if node in self.bearings]
        offsets = [self.axis.locate(self._nodes.places[node][:2])[1] for _, node in places]
        offset = float(np.interp(station, [each for each, _ in places], offsets)) if places else 0.0
        return *self.axis.at(station, offset), self.z_at(station)

    def node_at(self, station: float, reach: float = tol.JOINT) -> int:
        node = self.stop_near(station, reach)
        return self.stop_at(self._nodes.at(self.place(station), self.side)) if node is None else node

    def bear(self, node: int, on: Member) -> None:
        self.bearings.setdefault(self.stop_at(node), on)


class Beams:
    def __init__(self, beams: Sequence[Member], heights: Heights, nodes: Nodes) -> None:
        self._heights, self._nodes = heights, nodes
        lengths = [
            each
            for beam in beams
            for each in _lengths(beam, heights)
            if each.strip.length >= tol.FINEST_MESH and max(each.heights) > heights.base + tol.JOINT
        ]
        self._faces: dict[int, tuple[int, Member, Leaf]] = {}  # from a beam's top in a wall to its soffit
        self._pairs = list(self._touching(lengths))
        straight: defaultdict[_Length, list[_Length]] = defaultdict(list)
        for one, other in self._pairs:
            if _are_straight(one, other):
                straight[one].append(other)
        self.girders = [Girder(own, nodes) for own in groups(lengths, straight.__getitem__)]
        self._girder_of = {each: girder for girder in self.girders for each in girder.lengths}
        self.girders_of: defaultdict[Member, list[Girder]] = defaultdict(list)
        for each, girder in self._girder_of.items():
            self.girders_of[each.beam].append(girder)

    def _touching(self, lengths: Sequence[_Length]) -> Iterator[tuple[_Length, _Length]]:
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

    def _bear_on_columns(self, girder: Girder, length: _Length, columns: Columns) -> None:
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


def _lengths(beam: Member, heights: Heights) -> Iterator[_Length]:
    shape = beam.shape
    if beam.form is Form.SLOPING and not heights.floor_of(beam):
        ends = heights.near(shape.slope.start_z), heights.near(shape.slope.end_z)
        yield _Length(beam, shape.strip, ends)
    else:
        z = heights.of_beam(beam)
        is_bent = shape.strip.width > tol.THICKEST_PLATE
        yield from (_Length(beam, strip, (z, z)) for strip in (shape.wall_strips if is_bent else [shape.strip]))


def _reach(strip: Strip) -> shapely.Polygon:
    half = strip.width / 2 + tol.CONTACT
    return strip.patch((-tol.JOINT, strip.length + tol.JOINT), (-half, half))


def _are_straight(one: _Length, other: _Length) -> bool:
    stations: Interval = one.strip.stations(other.strip)
    return (
        len({*one.heights, *other.heights}) == 1
        and turn(one.strip.angle, other.strip.angle) <= _STRAIGHT
        and one.strip.is_in_line_with(other.strip, _IN_LINE)
        and overlap((0, one.strip.length), stations) < tol.WIDEST_JOINT
    )
