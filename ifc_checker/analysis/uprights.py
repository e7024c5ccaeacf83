"""The columns and wall piers of one line in one storey, as the members of a plane frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ifc_checker.analysis.basis import Design
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.alignments import Alignments
from ifc_checker.geometry.intervals import Interval, merge, overlap
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.memory import remembered
from ifc_checker.project.terms import STRUCTURAL_WALLS, Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.walls import Wall

SHEAR_SHAPE = 1.2
# The share of a steel section's area that is web.
STEEL_SHEAR_AREA = 0.4
# A flange works out to a quarter of the wall's height above it.
_FLANGE_REACH = 0.25
# A beam's end moment spreads into a wall's face this far to each side, as a share of the storey's height.
_SPREAD = 0.5
# Smaller openings, as a share of a wall's face, hardly soften it.
_SMALLEST_OPENINGS = 0.05


@dataclass(frozen=True, eq=False)
class Upright:
    elements: tuple[Member, ...]
    station: float  # of its centroid
    extent: Interval  # how far it is rigid along the line: a column is a point
    axial: float  # EA
    bending: float  # EI
    shear: float  # GA
    material: Material
    is_wall: bool = False
    clear_height: float | None = None  # of a pier between windows, whose ends the spandrels hold


@dataclass(frozen=True)
class Spandrel:
    """The wall above an opening, which couples the piers on its two sides."""

    stations: Interval
    depth: float
    thickness: float
    material: Material


class UprightFinder:
    def __init__(self, floor: Diaphragm, top_of_block: float, design: Design) -> None:
        self._floor, self._design = floor, design
        columns = sorted(having(floor.members, Role.COLUMN), key=lambda column: -round(column.shape.height, 2))
        self._columns = Alignments((column, column.shape.strip) for column in columns)
        self._walls = [
            (wall, strip) for wall in having(floor.members, *STRUCTURAL_WALLS) for strip in wall.shape.wall_strips
        ]
        self._flange_reach = _FLANGE_REACH * (top_of_block - floor.elevation + floor.storey_height)
        self._beams = Alignments((beam, beam.shape.strip) for beam in having(floor.members, Role.BEAM))

    @remembered
    def find(self, axis: Strip, walls: tuple[Wall, ...]) -> tuple[list[Upright], list[Spandrel]]:
        columns = self._columns_in(axis)
        uprights, spandrels = [], []
        for wall in walls:
            height = self._floor.storey_height
            open_share = (
                wall.opening_height / height * (1 - sum(end - start for start, end in wall.piers) / wall.length)
            )
            piers = list(wall.piers) if open_share >= _SMALLEST_OPENINGS else [wall.stations]
            piers = [pier for pier in piers if pier[1] - pier[0] >= tol.JOINT]
            for pier in piers:
                attached = [each for each in columns if overlap(axis.extent(each.shape.hull)[0], pier) >= -tol.CONTACT]
                columns = [each for each in columns if each not in attached]
                uprights.append(self._pier(axis, wall, pier, attached, pierced=len(piers) > 1))
            depth = height - wall.opening_height
            spandrels += [
                Spandrel((one[1], other[0]), depth, wall.thickness, wall.material)
                for one, other in pairwise(piers)
                if depth > tol.JOINT
            ]
        uprights += [self._column(axis, column) for column in columns]
        uprights += self._cross_walls(axis, uprights)
        return sorted(uprights, key=lambda each: each.station), spandrels

    @remembered
    def beams_along(self, axis: Strip) -> list[tuple[Interval, Member]]:
        in_line = self._beams.in_line_with(axis, tol.OFF_LINE + tol.JOINT)
        return [(axis.stations(beam.shape.strip), beam) for beam in in_line]

    def _cross_walls(self, axis: Strip, others: Sequence[Upright]) -> list[Upright]:
        """A concrete wall that a beam of the line frames into is a column, bending about its weak axis."""
        beams, design = self.beams_along(axis) if self._walls else [], self._design
        found: list[Upright] = []
        for wall, strip, station, sides in self._crossing(axis, tol.OFF_LINE) if beams else ():
            framed = any(overlap(stations, (station, station)) >= -strip.width / 2 - tol.JOINT for stations, _ in beams)
            taken = any(overlap(each.extent, (station, station)) >= -tol.SHORTEST_MEMBER for each in (*others, *found))
            if framed and not taken and wall.role == Role.SHEAR_WALL:
                reach = self._floor.storey_height * _SPREAD
                width, thickness = sum(min(max(side, 0), reach) for side in sides), wall.core_within(strip.width)
                modulus, area = design.modulus(Material.CONCRETE), max(width, thickness) * thickness
                bending = modulus * area * thickness**2 / 12 * design.cracking(Material.CONCRETE, "wall")
                shear = design.shear_modulus(Material.CONCRETE) * area / SHEAR_SHAPE
                found.append(
                    Upright((wall,), station, (station, station), modulus * area, bending, shear, Material.CONCRETE)
                )
        return found

    def _crossing(self, axis: Strip, reach: float) -> Iterator[tuple[Member, Strip, float, Interval]]:
        """The walls that meet a line: each with its station, and how far it runs to the right and to the left."""
        for wall, strip in self._walls:
            if turn(strip.angle, axis.angle) >= 3 * tol.ALONG:
                (start, first), (end, last) = sorted(map(axis.locate, (strip.start, strip.end)), key=lambda end: end[1])
                if first <= reach and last >= -reach:
                    yield wall, strip, start + (end - start) * min(max(-first / (last - first), 0), 1), (-first, last)

    def _columns_in(self, axis: Strip) -> list[Member]:
        found: dict[float, Member] = {}
        for column in self._columns.beside(axis, tol.OFF_LINE):
            station, offset = axis.locate(column.shape.centre)
            near = (
                abs(offset) <= tol.OFF_LINE + column.shape.strip.width / 2
                and -tol.LONGEST_BAY / 2 <= station <= axis.length + tol.LONGEST_BAY / 2
            )
            if near and all(abs(station - other) > tol.SHORTEST_MEMBER for other in found):
                found[station] = column
        return list(found.values())

    def _column(self, axis: Strip, column: Member) -> Upright:
        section, station, design = column.section, axis.locate(column.shape.centre)[0], self._design
        material = column.structural_material
        modulus = design.modulus(material)
        shear_area = section.area * (STEEL_SHEAR_AREA if material == Material.STEEL else 1 / SHEAR_SHAPE)
        bending = modulus * section.inertia(axis.angle) * design.cracking(material, "column")
        return Upright(
            (column,),
            station,
            (station, station),
            modulus * section.area,
            bending,
            design.shear_modulus(material) * shear_area,
            material,
        )

    def _pier(self, axis: Strip, wall: Wall, pier: Interval, columns: Sequence[Member], pierced: bool) -> Upright:
        """With its boundary columns and its flanges, as one section."""
        design, modulus = self._design, self._design.modulus(wall.material)
        sections = [(column, *axis.extent(column.shape.hull)[0]) for column in columns]
        start, end = merge([pier, *((first, last) for _, first, last in sections)], 2 * tol.CONTACT)[0]
        length = end - start
        # Each part: its area, its station, and its own second moment. The web runs on through the columns.
        parts = [(wall.thickness * length, (start + end) / 2, wall.thickness * length**3 / 12)]
        for column, first, last in sections:
            extra = max(
                0.0,
                column.section.area * design.modulus(column.structural_material) / modulus
                - wall.thickness * (last - first),
            )
            parts.append((extra, (first + last) / 2, extra * (last - first) ** 2 / 12))
        parts += self._flanges(axis, wall, (start, end))
        area = sum(part[0] for part in parts)
        centroid = sum(own * station for own, station, _ in parts) / area
        inertia = sum(second + own * (station - centroid) ** 2 for own, station, second in parts)
        height = self._floor.storey_height
        # The spandrels do not clamp a pier at once: it bends for about half its length into them.
        clear = min(height, wall.opening_height + length / 2) if pierced and wall.has_sills else None
        return Upright(
            elements=(*wall.elements, *columns),
            station=centroid,
            extent=(start, end),
            axial=modulus * area,
            bending=modulus * inertia * design.cracking(wall.material, "wall"),
            shear=design.shear_modulus(wall.material) * wall.thickness * length / SHEAR_SHAPE,
            material=wall.material,
            is_wall=True,
            clear_height=clear,
        )

    def _flanges(self, axis: Strip, wall: Wall, pier: Interval) -> list[tuple[float, float, float]]:
        """Cross walls of the same material, each out to half its length, since its other end serves another web."""
        sides: dict[tuple[float, int], tuple[float, float, float]] = {}
        for other, strip, station, lengths in self._crossing(axis, wall.thickness / 2 + tol.JOINT):
            is_concrete = other.role == Role.SHEAR_WALL or other.material == Material.CONCRETE
            meets = overlap((station - strip.width / 2, station + strip.width / 2), pier) >= -tol.CONTACT
            for side, length in enumerate(
                lengths if meets and is_concrete == (wall.material == Material.CONCRETE) else ()
            ):
                width = min(max(0.0, length - wall.thickness / 2) / 2, self._flange_reach)
                part = (width * other.core_within(strip.width), station, 0.0)
                sides[round(station, 1), side] = max(part, sides.get((round(station, 1), side), part))
        return list(sides.values())
