"""The heights at which members start and end in the model, where each floor is one level plane."""

from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.building.building import Block, Building
from ifc_checker.building.members import Form, Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import point_at
from ifc_checker.geometry.unions import hull_of
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm

_GROUND = (Role.FOUNDATION, Role.GROUND_SLAB)
_UPRIGHTS = (Role.COLUMN, Role.TIE, *STRUCTURAL_WALLS)


class Heights:
    def __init__(self, block: Block, building: Building, floors: Sequence[Diaphragm]) -> None:
        self.base = block.levels[0].elevation
        self.of_floor: dict[Diaphragm, float] = {}
        for floor in sorted(floors, key=lambda each: -round(each.outline.area, 2)):
            same = (z for z in self.of_floor.values() if abs(z - floor.elevation) <= tol.WIDEST_GAP)
            self.of_floor[floor] = next(same, max(floor.elevation, self.base + tol.SHORTEST_MEMBER))
        self.levels = sorted({self.base, *self.of_floor.values()})
        self._at_ground = {plate.slabs for plate in block.plates if plate.at_ground}
        self._grounded = [member for member in having(block.members, *_UPRIGHTS) if member.grounded]
        self._members = {member.index: member for member in (*building.members, *block.members)}
        self.floors_of: defaultdict[Member, list[Diaphragm]] = defaultdict(list)
        for floor in floors:
            for member in (*floor.members, *floor.slabs):
                self.floors_of[member].append(floor)
        self._carried: defaultdict[int, list[Member]] = defaultdict(list)
        for beam in having(block.members, Role.BEAM):
            for index in beam.rests_on if beam.form is not Form.SLOPING else ():
                self._carried[index].append(beam)

    def near(self, z: float) -> float:
        level = min(self.levels, key=lambda level: abs(level - z))
        return level if abs(level - z) <= tol.SHORTEST_MEMBER + tol.CONTACT else max(round(z, 3), self.base)

    def floor_of(self, beam: Member) -> Diaphragm | None:
        """A rafter only passes through a level floor."""
        floors = [
            floor
            for floor in self.floors_of.get(beam, ())
            if floor.pitched
            or (beam.form is not Form.SLOPING and abs(floor.elevation - beam.shape.top) <= tol.DEEPEST_BEAM)
        ]
        return min(floors, key=lambda floor: abs(floor.elevation - beam.shape.top), default=None)

    def of_beam(self, beam: Member) -> float:
        floor = self.floor_of(beam)
        return self.of_floor[floor] if floor else self.near(beam.shape.top)

    def head(self, upright: Member) -> float:
        top = upright.shape.top
        for floor in self.floors_of.get(upright, ())[-1:]:
            if floor.pitched or -tol.SHORTEST_MEMBER <= floor.elevation - top <= tol.DEEPEST_BEAM + tol.SHORTEST_MEMBER:
                return self.of_floor[floor]
        beams = (beam for beam in self._carried.get(upright.index, ()) if beam.shape.top >= top - tol.CONTACT)
        return max(map(self.of_beam, beams), default=self.near(top))

    def is_grounded(self, upright: Member) -> bool:
        """Well above the base, that nothing is built beneath is not enough: it may hang, or stand on a roof's frame."""
        shape = upright.shape
        if shape.bottom <= self.base + (tol.DATUM if upright.grounded else tol.SHORTEST_MEMBER):
            return True
        if not upright.grounded or any(self._members[index].role in _GROUND for index in upright.rests_on):
            return upright.grounded
        near = [floor for floor in self.of_floor if floor.gross_outline.dwithin(shape.hull, tol.SHORTEST_MEMBER)]
        # Uphill, a column may be less than a storey long, and its own floor is not under it.
        carried = self.floors_of.get(upright, ()) if upright.role == Role.COLUMN and shape.height >= tol.DATUM else ()
        under = [floor for floor in near if floor.elevation < shape.bottom + tol.HEADROOM and floor not in carried]
        if under:
            return (
                all(floor.slabs in self._at_ground for floor in under)
                and under[-1].elevation > shape.bottom - tol.DATUM
            )
        # On a slope, lower feet stand to one side of it. Where they stand around it, the ground is lower too.
        lower = [each.shape.hull for each in self._grounded if each.shape.bottom < shape.bottom - tol.DATUM]
        return bool(near) and not hull_of(lower).dwithin(point_at(shape.centre), tol.JOINT)

    def foot(self, upright: Member) -> float:
        bottom = upright.shape.bottom
        if self.is_grounded(upright):
            return self.base if bottom <= self.base + tol.DATUM else self.near(bottom)
        carriers = (self._members[index] for index in upright.rests_on)
        tops = (self._top(carrier) for carrier in carriers)
        return max(
            (z for z in tops if z is not None and abs(z - bottom) <= tol.DEEPEST_BEAM), default=self.near(bottom)
        )

    def _top(self, carrier: Member) -> float | None:
        if carrier.role in _UPRIGHTS:
            return self.head(carrier)
        if carrier.role == Role.BEAM and carrier.form is not Form.SLOPING:
            return self.of_beam(carrier)
        return next((self.of_floor[floor] for floor in self.floors_of.get(carrier, ())), None)
