"""The steel of a jack-arch floor: its beams, and the crossed braces that tie them together."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge
from ifc_checker.geometry.strips import Strip, crossings, edge_array, grown, polygons_of, turn
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import STRUCTURAL_WALLS, Material, Role
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.structure import Floor


@dataclass(frozen=True, eq=False)
class BracedBay:
    braces: tuple[Member, ...]  # none, for a part of the floor that has no crossed braces
    outline: BaseGeometry
    sides: tuple[float, float]  # along X and along Y


class ArchFraming:
    def __init__(self, floor: Floor) -> None:
        self._floor, diaphragm = floor, floor.diaphragm
        self._frame = direction_axis(diaphragm.block, "X")
        beams = having(diaphragm.members, Role.BEAM)
        steel = [beam for beam in beams if beam.material != Material.CONCRETE]
        lengths = [
            sum(
                beam.shape.strip.length
                for beam in steel
                if turn(beam.shape.strip.angle, self._frame.angle + quarter) <= tol.ALONG
            )
            for quarter in (0, math.pi / 2)
        ]
        self._along = direction_axis(diaphragm.block, "X" if lengths[0] >= lengths[1] else "Y")
        self.joists = [beam for beam in steel if turn(beam.shape.strip.angle, self._along.angle) <= tol.ALONG]
        self._bearers = [*beams, *having(diaphragm.members, *STRUCTURAL_WALLS)]
        self.braces = [
            brace
            for brace in having(diaphragm.block.members, Role.FLOOR_BRACE)
            if abs(brace.shape.top - diaphragm.elevation) <= tol.WIDEST_JOINT
            and diaphragm.gross_outline.intersects(brace.shape.hull)
        ]

    @cached_property
    def beam_spacing(self) -> float | None:
        """The widest arch: between the axes of beams, or from one to a wall's."""
        if len(self.joists) < 2:
            return None
        frame = self._along
        springers = [
            (frame.stations(strip), frame.locate(strip.middle)[1])
            for each in self._bearers
            for strip in each.shape.wall_strips
            if turn(strip.angle, frame.angle) <= tol.ALONG
        ]
        edges, widest = edge_array(frame.straighten(self._floor.diaphragm.outline)), 0.0
        for station in np.unique(np.round([frame.locate(joist.shape.centre)[0] for joist in self.joists], 1)).tolist():
            offsets = sorted(offset for (first, last), offset in springers if first <= station <= last)
            for near, far in crossings(edges, station):
                inside = [offset for offset in offsets if near - tol.JOINT <= offset <= far + tol.JOINT]
                widest = max([widest, *(other - one for one, other in pairwise([near, *inside, far]))])
        return round(widest, 3)

    def end_beams(self) -> list[tuple[Member, float]]:
        """The outermost beams, each with its longest stretch that nothing ties back against the arch's thrust."""
        offsets = {joist: round(self._along.locate(joist.shape.centre)[1], 2) for joist in self.joists}
        outermost = [
            joist for joist, offset in offsets.items() if offset in (min(offsets.values()), max(offsets.values()))
        ]
        return [(joist, self._free_length(joist)) for joist in outermost]

    def _free_length(self, joist: Member) -> float:
        strip = joist.shape.strip
        ties = [
            each
            for each in (*self._bearers, *self.braces)
            if turn(each.shape.strip.angle, strip.angle) > tol.ALONG and each.shape.hull.dwithin(strip.line, tol.JOINT)
        ]
        stations = [
            strip.line.project(shapely.shortest_line(strip.line, each.shape.strip.line).interpolate(0)) for each in ties
        ]
        return round(max(other - one for one, other in pairwise(sorted([0, *stations, strip.length]))), 3)

    @cached_property
    def bays(self) -> list[BracedBay]:
        bays = []
        for one, other in combinations(self.braces, 2):
            strips = one.shape.strip, other.shape.strip
            if (
                turn(strips[0].angle, strips[1].angle) > tol.ALONG
                and math.dist(strips[0].middle, strips[1].middle) <= tol.SHORTEST_MEMBER
            ):
                bays.append(
                    self._bay((one, other), shapely.MultiLineString([strip.line for strip in strips]).convex_hull)
                )
        bare = self._floor.diaphragm.outline.difference(united([grown(bay.outline, tol.OFF_LINE) for bay in bays]))
        return bays + [
            self._bay((), part)
            for part in polygons_of(grown(grown(bare, -tol.OFF_LINE), tol.OFF_LINE))
            if part.area >= tol.SMALLEST_FLOOR
        ]

    def node_miss(self, bay: BracedBay) -> float:
        """How far its worst corner is from a resisting line, or from the next bay's corner."""
        lines = [support.line.axis for support in self._floor.supports]
        others = [
            end
            for brace in self.braces
            if brace not in bay.braces
            for end in (brace.shape.strip.start, brace.shape.strip.end)
        ]
        misses = [0.0]
        for corner in (end for brace in bay.braces for end in (brace.shape.strip.start, brace.shape.strip.end)):
            misses.append(min((abs(line.locate(corner)[1]) for line in lines), default=tol.LONGEST_BAY))
            misses += [distance for other in others if (distance := math.dist(corner, other)) <= tol.DEEPEST_BEAM]
        return round(max(misses), 3)

    def _bay(self, braces: Sequence[Member], outline: BaseGeometry) -> BracedBay:
        (x0, x1), (y0, y1) = self._frame.extent(outline)
        return BracedBay(tuple(braces), outline, (round(x1 - x0, 3), round(y1 - y0, 3)))


def ring_beam_stretches(axis: Strip, floor: Floor) -> list[tuple[float, float]]:
    beams = (beam.shape.strip for beam in having(floor.diaphragm.members, Role.BEAM))
    return merge(
        (axis.stations(strip) for strip in beams if axis.is_in_line_with(strip, tol.OFF_LINE)), tol.WIDEST_JOINT
    )
