"""One resisting line as a plane frame over all its storeys, with nodes at the floors and a fixed base."""

import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.plane_frame import FIXED, Joint, PlaneFrame
from ifc_checker.analysis.struts import Strut
from ifc_checker.analysis.uprights import SHEAR_SHAPE, STEEL_SHEAR_AREA, Spandrel, Upright, UprightFinder
from ifc_checker.building.members import Member
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import point_at
from ifc_checker.project.terms import Material
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.supports import Support

_GROUND = -1


@dataclass(frozen=True)
class _Node:
    """A rigid stretch of the line at one floor: the uprights that meet there move as one."""

    extent: Interval
    joint: Joint
    held: bool  # whether an upright stands under it

    def at(self, station: float) -> Joint:
        return Joint(self.joint.sway, self.joint.lift, self.joint.turn, station - sum(self.extent) / 2)


class LineModel:
    def __init__(
        self,
        line: ResistingLine,
        floors: Sequence[Floor],
        finders: Sequence[UprightFinder],
        struts: Sequence[Strut],
        design: Design,
    ) -> None:
        self._line, self._floors, self._design = line, floors, design
        self._supports: Mapping[int, Support] = {
            index: support for index, floor in enumerate(floors) for support in floor.supports if support.line is line
        }
        self._uprights: dict[int, list[Upright]] = {}
        self._spandrels: dict[int, list[Spandrel]] = {}
        for index in range(max(self._supports, default=-1) + 1):
            walls = self._supports[index].walls if index in self._supports else ()
            self._uprights[index], self._spandrels[index] = finders[index].find(line.axis, walls)
        self._beams = {index: finders[index].beams_along(line.axis) for index in self._uprights}
        self._struts: defaultdict[Floor, list[Strut]] = defaultdict(list)
        for strut in struts:
            if strut.infill.line is line:
                self._struts[strut.infill.floor].append(strut)
        self._frame = PlaneFrame(len(floors))
        self._nodes: dict[int, list[_Node]] = {}

    def stiffness(self) -> Floats:
        feet = {
            each: self._floor_under(index, each.extent, each.elements)
            for index, own in self._uprights.items()
            for each in own
        }
        standing = defaultdict(list)
        for upright, foot in feet.items():
            standing[foot].append(upright)
        for index, under in self._uprights.items():
            self._make_nodes(index, under, standing[index])
        for index, own in self._uprights.items():
            for upright in own:
                self._add_upright(upright, index, feet[upright])
        for index in self._supports:
            self._add_braces(index)
            self._add_infill(index)
        for index in self._uprights:
            self._add_beams(index)
        return self._frame.condensed()

    def _floor_under(self, index: int, extent: Interval, elements: Sequence[Member]) -> int:
        """The floor that it starts from: one that its own continuation holds up, or one that it is planted on."""
        top, foot = self._floors[index].diaphragm.elevation, min(element.shape.bottom for element in elements)
        for lower in range(index - 1, -1, -1):
            floor = self._floors[lower].diaphragm
            if floor.elevation <= top - tol.SHORTEST_MEMBER:
                continued = any(overlap(extent, each.extent) >= -tol.OFF_LINE for each in self._uprights[lower])
                if continued or (
                    abs(floor.elevation - foot) <= tol.WIDEST_JOINT
                    and floor.gross_outline.dwithin(point_at(self._line.axis.at(sum(extent) / 2)), tol.WIDEST_JOINT)
                ):
                    return lower
        return _GROUND

    def _make_nodes(self, index: int, under: Sequence[Upright], above: Sequence[Upright]) -> None:
        # Two piers are kept apart, however close; columns a little out of line are joined.
        reach = [(each.extent, 0.0 if each.is_wall else tol.OFF_LINE / 2) for each in (*under, *above)]
        nodes = self._nodes[index] = []
        for start, end in merge((first - slack, last + slack) for (first, last), slack in reach):
            inside = [extent for extent, _ in reach if start <= extent[0] <= end]
            extent = min(first for first, _ in inside), max(last for _, last in inside)
            held = any(start <= each.extent[0] <= end for each in under)
            nodes.append(self._node(index, extent, held))

    def _node(self, index: int, extent: Interval, held: bool) -> _Node:
        """What is planted on a floor is taken as fixed to it, unless a beam of the line carries it."""
        if held or self._beam_at(index, extent):
            return _Node(extent, Joint(index, self._frame.freedom(), self._frame.freedom()), held)
        return _Node(extent, Joint(index, FIXED, FIXED), held)

    def _joint(self, index: int, station: float) -> Joint:
        if index == _GROUND:
            return Joint(FIXED, FIXED, FIXED)
        after = bisect(self._nodes[index], station, key=lambda node: node.extent[0])
        nearest = max(
            self._nodes[index][max(after - 2, 0) : after + 1],
            key=lambda node: overlap(node.extent, (station, station)),
            default=None,
        )
        if nearest is None or overlap(nearest.extent, (station, station)) < -tol.OFF_LINE:
            nearest = self._node(index, (station, station), held=False)
            self._nodes[index] = sorted([*self._nodes[index], nearest], key=lambda node: node.extent)
        return nearest.at(station)

    def _elevation(self, index: int) -> float:
        if index != _GROUND:
            return self._floors[index].diaphragm.elevation
        return self._floors[0].diaphragm.block.levels[0].elevation

    def _add_upright(self, upright: Upright, index: int, foot: int) -> None:
        height = max(self._elevation(index) - self._elevation(foot), tol.SHORTEST_MEMBER)
        ends = self._joint(foot, upright.station), self._joint(index, upright.station)
        clear = min(upright.clear_height or height, height)
        self._frame.upright(*ends, height, clear, (upright.axial, upright.bending, upright.shear))

    def _add_braces(self, index: int) -> None:
        """Each is drawn out to the floors' work points, so the halves of a cross become one strut."""
        struts: dict[tuple[int, float, float], Member] = {}
        for segment in (each for each in self._supports[index].segments if each.kind == Kind.BRACED):
            brace = segment.members[0]
            stations = [self._line.axis.locate(end)[0] for end in (segment.strip.start, segment.strip.end)]
            (low, start), (high, end) = sorted(
                zip((brace.shape.slope.start_z, brace.shape.slope.end_z), stations, strict=True)
            )
            floor = self._floors[index].diaphragm
            bottom = floor.elevation - floor.storey_height
            foot = next(
                (lower for lower in range(index) if abs(self._elevation(lower) - bottom) < tol.CONTACT), _GROUND
            )
            slope = (end - start) / (high - low)
            ends = (
                self._work_point(index, station, station + slope * (z - at))
                for station, at, z in ((start, low, bottom), (end, high, floor.elevation))
            )
            struts.setdefault((foot, *(round(station, 2) for station in ends)), brace)  # type: ignore[arg-type]
        for (foot, start, end), brace in struts.items():
            section, rise = brace.section, self._elevation(index) - self._elevation(foot)
            self._frame.strut(
                self._joint(foot, start),
                self._joint(index, end),
                end - start,
                rise,
                self._design.modulus(brace.structural_material) * section.area,
            )

    def _add_infill(self, index: int) -> None:
        for strut in self._struts[self._floors[index]]:
            start, end = self._line.stations(strut.infill.bay)
            foot = self._floor_under(index, (start, start), strut.infill.bay.columns)
            run, rise = end - start, self._elevation(index) - self._elevation(foot)
            # The strut's stiffness is the panel's over cos²θ.
            axial = strut.stiffness * math.hypot(run, rise) ** 3 / run**2
            self._frame.strut(self._joint(foot, start), self._joint(index, end), run, rise, axial)

    def _work_point(self, index: int, drawn: float, extended: float) -> float:
        """The column that a brace runs into, or else the place where it meets the beam."""
        low, high = sorted((drawn, extended))
        met = [
            each.station
            for each in self._uprights[index]
            if low - tol.WIDEST_JOINT / 2 <= each.station <= high + tol.WIDEST_JOINT / 2
        ]
        if met:
            return min(met, key=lambda station: abs(station - drawn))
        # A pair of braces aims at one point of a beam, which their faces miss by a little.
        between = [(one.station + other.station) / 2 for one, other in pairwise(self._uprights[index])]
        return next((middle for middle in between if low - tol.JOINT <= middle <= high + tol.JOINT), extended)

    def _beam_at(self, index: int, extent: Interval) -> bool:
        ends = [each.extent for each in self._uprights[index]]
        between = bool(ends) and ends[0][1] < extent[0] and extent[1] < ends[-1][0]
        return between and any(overlap(stations, extent) >= -tol.OFF_LINE for stations, _ in self._beams[index])

    def _add_beams(self, index: int) -> None:
        beams = self._beams[index]
        segments = self._supports[index].segments if index in self._supports else ()
        framed = {beam for segment in segments if segment.kind == Kind.FRAME for beam in segment.members}
        spanned = merge((stations for stations, _ in beams), tol.WIDEST_JOINT)
        for left, right in pairwise(self._nodes[index]):
            clear = (left.extent[1], right.extent[0])
            ends = [left.at(clear[0]), right.at(clear[1])]
            length = max(clear[1] - clear[0], tol.JOINT)
            spandrel = next((each for each in self._spandrels[index] if overlap(each.stations, clear) > 0), None)
            near = ((stations, beam) for stations, beam in beams if stations[0] < clear[1] and stations[1] > clear[0])
            own = [(shared, beam) for stations, beam in near if (shared := overlap(stations, clear)) > 0]
            bare = subtract([clear], spanned)
            if spandrel:
                area, material = spandrel.thickness * spandrel.depth, spandrel.material
                inertia, shear_area = area * spandrel.depth**2 / 12, area / SHEAR_SHAPE
            elif own and total(bare) <= min(tol.DEEPEST_BEAM, length / 2):
                beam = max(own, key=lambda entry: entry[0])[1]
                section = beam.section
                material, inertia = beam.structural_material, section.inertia(math.pi / 2)
                shear_area = section.area * (STEEL_SHEAR_AREA if material == Material.STEEL else 1 / SHEAR_SHAPE)
                if material != Material.CONCRETE and beam not in framed:
                    ends = [self._pinned(end, node) for end, node in zip(ends, (left, right), strict=True)]
            else:
                continue
            design = self._design
            bending = design.modulus(material) * inertia * design.cracking(material, "beam")
            self._frame.beam(ends[0], ends[1], length, bending, design.shear_modulus(material) * shear_area)

    def _pinned(self, end: Joint, node: _Node) -> Joint:
        """Released at a column, and continuous over a brace's joint."""
        return Joint(end.sway, end.lift, self._frame.freedom()) if node.held else end
