"""Girders: the lengths of beam that continue each other in a straight line."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.building.members import Form, Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Nodes, Place
from ifc_checker.structure.modelling.runs import Run

# Lengths of one straight beam are in line within these.
_STRAIGHT, _IN_LINE = math.radians(1.5), 0.1


@dataclass(frozen=True, eq=False)
class Length:
    beam: Member
    strip: Strip
    heights: tuple[float, float]  # in the model, at its two ends


class Girder(Run):
    _reach = tol.JOINT

    def __init__(self, lengths: Sequence[Length], nodes: Nodes) -> None:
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

    def bear(self, node: int, on: Member) -> None:
        self.bearings.setdefault(self.stop_at(node), on)


def lengths_of(beam: Member, heights: Heights) -> Iterator[Length]:
    shape = beam.shape
    if beam.form is Form.SLOPING and not heights.floor_of(beam):
        ends = heights.near(shape.slope.start_z), heights.near(shape.slope.end_z)
        yield Length(beam, shape.strip, ends)
    else:
        z = heights.of_beam(beam)
        is_bent = shape.strip.width > tol.THICKEST_PLATE
        yield from (Length(beam, strip, (z, z)) for strip in (shape.wall_strips if is_bent else [shape.strip]))


def are_straight(one: Length, other: Length) -> bool:
    stations: Interval = one.strip.stations(other.strip)
    return (
        len({*one.heights, *other.heights}) == 1
        and turn(one.strip.angle, other.strip.angle) <= _STRAIGHT
        and one.strip.is_in_line_with(other.strip, _IN_LINE)
        and overlap((0, one.strip.length), stations) < tol.WIDEST_JOINT
    )
