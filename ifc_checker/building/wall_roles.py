"""Which walls are structure. Flags and names are hints; what a wall is made of and what it carries decide."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from ifc_checker.building import tolerances as tol
from ifc_checker.building.carried import CarriedAreas
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.linings import backing_of
from ifc_checker.building.neighbours import Neighbours, groups
from ifc_checker.building.shapes import Shape
from ifc_checker.building.strips import grown, turn
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.memory import remembered
from ifc_checker.project.terms import STRUCTURAL_WALLS, Hint, Material, Role
from ifc_checker.wording.phrases import Amount, Phrase

_HIGHEST_SITE_WALL = 2.5
_LIGHT = (Material.STUD, Material.STEEL, Material.TIMBER, Material.INSULATION)


@dataclass(frozen=True)
class _Head:
    """What is above a wall."""

    clear: float | None  # up to the nearest floor, roof or beam; None where there is nothing
    underside: float  # of the lowest floor or roof that it reaches, else its own top
    reaches_floor: bool
    under_frame: bool


def assign_walls(
    walls: Sequence[Element], everything: Sequence[Element], thinnest_shear_wall: float, short_by: float, roles: Roles
) -> None:
    _WallJudge(walls, everything, thinnest_shear_wall, short_by, roles).judge()


def _core_material(wall: Element) -> Material | None:
    """A wall that stands by itself is not made of paint or plaster, whatever its material says."""
    return None if wall.core.material in (Material.FINISH, Material.SCREED) else wall.core.material


@remembered
def _shared_outline(wall: Shape, other: Shape) -> float:
    return other.footprint.intersection(grown(wall.footprint, tol.CONTACT)).length


class _WallJudge:
    def __init__(
        self, walls: Sequence[Element], everything: Sequence[Element], thinnest: float, short_by: float, roles: Roles
    ) -> None:
        self._roles, self._thinnest, self._short_by = roles, thinnest, short_by + tol.NOISE
        self._walls = roles.undecided(walls)
        self._everything = everything
        self._columns = Neighbours(roles.having(everything, Role.COLUMN))
        self._overhead = Neighbours(roles.having(everything, Role.FLOOR, Role.ROOF_COVERING, Role.BEAM))
        self._slabs = Neighbours(roles.having(everything, Role.FLOOR, Role.GROUND_SLAB))
        self._has_floors = bool(roles.having(everything, Role.FLOOR))
        self._heads = {wall: self._head(wall) for wall in self._walls}
        self._flags: defaultdict[str, set[bool | None]] = defaultdict(set)
        for wall in self._walls:
            self._flags[wall.type_label].add(wall.declared("load_bearing"))

    def judge(self) -> None:
        for wall in self._walls:
            self._judge_low(wall)
        self._judge_concrete()
        # Thick walls first: the thin ones between them then have nothing left to carry.
        for thick in (True, False):
            carried = CarriedAreas(self._roles.having(self._everything, Role.COLUMN, *STRUCTURAL_WALLS))
            for wall in self._roles.undecided(self._walls):
                if thick == (self._core(wall) >= tol.THINNEST_BEARING_WALL or self._said_to_bear(wall)):
                    self._judge_bearing(wall, carried, thick)
        structural = Neighbours(self._roles.having(self._everything, *STRUCTURAL_WALLS))
        for wall in self._roles.undecided(self._walls):
            if backing := backing_of(wall, structural, any_thickness=True):
                self._roles.decide(wall, Role.FINISH, f"a facing against {quoted(backing.type_label)}")
            self._judge_rest(wall)

    def _head(self, wall: Element) -> _Head:
        shape = wall.shape
        low = shape.bottom + min(tol.HEADROOM, shape.height) - tol.CONTACT
        clear, floors, frame = [], [], False
        for other in self._overhead.near(shape.footprint, low, shape.top + 2 * tol.HEADROOM, tol.CONTACT):
            underside = other.shape.heights_near(shape.footprint)[0]
            is_beam = self._roles.of(other) == Role.BEAM
            # An edge that only brushes the wall's end is not above it.
            shared = _shared_outline(shape.original, other.shape.original)
            if underside < low - tol.DEEPEST_BEAM * is_beam - tol.JOINT or shared < min(shape.strip.length, 1.0):
                continue
            clear.append(underside - shape.top)
            if not is_beam:
                floors.append(underside)
            elif clear[-1] <= self._short_by and turn(other.shape.strip.angle, shape.strip.angle) <= tol.PARALLEL:
                frame = frame or bool(self._columns.touching(other, tol.JOINT))
        nearest = min(clear, default=None)
        reached = min((z for z in floors if z - shape.top <= tol.DEEPEST_BEAM), default=None)
        reaches = nearest is not None and nearest <= self._short_by and reached is not None
        return _Head(nearest, shape.top if reached is None else reached, reaches, frame)

    def _judge_low(self, wall: Element) -> None:
        shape = wall.shape
        above = self._slabs.near(shape.footprint, shape.top - self._short_by, shape.top + self._short_by, tol.JOINT)
        under_ground_slab = any(
            self._roles.of(slab) == Role.GROUND_SLAB and slab.shape.top >= shape.top - self._short_by for slab in above
        )
        if under_ground_slab and not self._heads[wall].reaches_floor:
            self._roles.decide(wall, Role.FOUNDATION, "it lies under the ground slab")
        elif Hint.FOOTING in wall.hints and shape.height < tol.HEADROOM:
            self._roles.decide(wall, Role.FOUNDATION, f"a low wall whose name says {quoted(wall.hints[Hint.FOOTING])}")

    def _judge_concrete(self) -> None:
        """Pieces stacked on each other, as analysis programs export them, are judged as one wall."""
        pieces = [wall for wall in self._roles.undecided(self._walls) if self._is_concrete_core(wall)]
        neighbours = Neighbours(pieces)

        def stacked(wall: Element) -> list[Element]:
            shape = wall.shape
            return [
                other
                for other in neighbours.touching(wall, tol.FLUSH)
                if shape.strip.is_in_line_with(other.shape.strip, tol.JOINT)
                and min(shape.height, other.shape.height) < tol.HEADROOM
                and not self._slabs.near(other.shape.strip.line, *self._joint_heights(wall, other))
            ]

        for stack in groups(pieces, stacked):
            height = max(wall.shape.top for wall in stack) - min(wall.shape.bottom for wall in stack)
            clear = min((head.clear for wall in stack if (head := self._heads[wall]).clear is not None), default=None)
            top = max(stack, key=lambda wall: wall.shape.top).shape
            if any(
                other.shape.top > top.top + tol.HEADROOM
                for other in neighbours.near(shapely.Point(top.strip.middle), top.top, top.top + tol.JOINT)
            ):
                clear = 0.0  # the wall of the next storey stands on it
            for wall in stack:
                self._judge_concrete_piece(wall, height, clear)

    @staticmethod
    def _joint_heights(wall: Element, other: Element) -> tuple[float, float]:
        """Where one piece stands on the other; an empty range for pieces side by side."""
        joint = max(wall.shape.bottom, other.shape.bottom)
        on_top = joint >= min(wall.shape.top, other.shape.top) - tol.JOINT
        return (joint - tol.CONTACT, joint + tol.CONTACT) if on_top else (1.0, -1e9)

    def _judge_concrete_piece(self, wall: Element, height: float, clear: float | None) -> None:
        core = Phrase("a {size} concrete core", size=Amount(self._core(wall), "length"))
        if clear is not None and clear <= tol.FLUSH and height >= tol.HEADROOM / 2:
            self._roles.decide(wall, Role.SHEAR_WALL, f"{core} from floor to floor")
        elif height < tol.HEADROOM:
            return
        elif clear is None:
            if self._said_to_bear(wall) or not self._is_site_wall(wall):
                self._roles.decide(wall, Role.SHEAR_WALL, f"{core}, a storey high")
        elif self._said_to_bear(wall):
            reason = Phrase(
                "{core}, said to bear load, that stops {gap} short of what is above",
                core=core,
                gap=Amount(clear, "length"),
            )
            self._roles.decide(wall, Role.SHEAR_WALL, reason, sure=clear <= tol.CONTACT)

    def _judge_bearing(self, wall: Element, carried: CarriedAreas, thick: bool) -> None:
        head, material, said = self._heads[wall], _core_material(wall), self._said_to_bear(wall)
        if wall.shape.height < tol.HEADROOM and not (said and head.reaches_floor):
            return
        if not said and (material in _LIGHT or Hint.PARAPET in wall.hints):
            return
        alone = not carried.covers(wall, head.underside)
        made_of = Phrase(material.value) if material else Phrase("unknown material")
        if head.reaches_floor and alone:
            sure = thick and material is not None and (said or material in (Material.MASONRY, Material.CONCRETE))
            self._roles.decide(
                wall,
                Role.BEARING_WALL,
                Phrase("no frame carries the floor above this wall of {material}", material=made_of),
                sure,
            )
        elif said and not head.under_frame and (head.reaches_floor or head.clear is None):
            reason = Phrase("a wall of {material}, said to bear load, with no frame beam above it", material=made_of)
            among_columns = bool(self._columns.touching(wall, tol.CONTACT))
            if len(self._flags[wall.type_label]) == 1 or material is not None:
                self._roles.decide(
                    wall, Role.BEARING_WALL, reason, material is not None and (alone or not among_columns)
                )

    def _judge_rest(self, wall: Element) -> None:
        shape, head, material = wall.shape, self._heads[wall], _core_material(wall)
        if self._is_site_wall(wall):
            return self._roles.decide(wall, Role.IGNORED, "a low wall outside the building")
        if head.clear is None and (shape.height < tol.HEADROOM or Hint.PARAPET in wall.hints):
            return self._roles.decide(wall, Role.PARAPET, "a low wall with nothing above it")
        role = Role.INFILL if wall.declared("separated") is False else Role.PARTITION
        if shape.height < tol.HEADROOM or (head.clear or 0) > self._short_by:
            return self._roles.decide(wall, role, "it is not a full storey high")
        if self._is_concrete_core(wall):
            return self._roles.decide(
                wall, role, Phrase("a concrete wall that stops just short of what is above it"), sure=False
            )
        if material is None and self._core(wall) >= self._thinnest - tol.NOISE and Hint.PARTITION not in wall.hints:
            sure = self._flags[wall.type_label] == {False} or wall.declared("construction") is not None
            return self._roles.decide(
                wall, role, Phrase("its core is of unknown material, and would be structure if concrete"), sure
            )
        made_of = Phrase("a wall of {material}", material=Phrase(material.value)) if material else Phrase("a thin wall")
        if self._said_to_bear(wall):
            sure = head.under_frame and material is not None
            return self._roles.decide(
                wall, role, Phrase("{wall}, said to bear load, but a frame carries the floor", wall=made_of), sure
            )
        return self._roles.decide(wall, role, f"{made_of} that carries no floor")

    def _core(self, wall: Element) -> float:
        return wall.core.within(wall.shape.wall_thickness)

    def _is_concrete_core(self, wall: Element) -> bool:
        material = wall.core.material or (Material.CONCRETE if Hint.SHEAR_WALL in wall.hints else None)
        return material == Material.CONCRETE and self._core(wall) >= self._thinnest - tol.NOISE

    @staticmethod
    def _said_to_bear(wall: Element) -> bool:
        return bool(wall.declared("load_bearing") or wall.hints.keys() & {Hint.BEARING_WALL, Hint.SHEAR_WALL})

    def _is_site_wall(self, wall: Element) -> bool:
        shape = wall.shape
        if not self._has_floors or shape.height > _HIGHEST_SITE_WALL or self._heads[wall].clear is not None:
            return False
        middle = shapely.Point(shape.strip.middle)
        floors = self._slabs.near(middle, -1e9, 1e9, tol.WIDEST_JOINT)
        return not self._roles.having(floors, Role.FLOOR) and not self._columns.touching(wall, tol.CONTACT)
