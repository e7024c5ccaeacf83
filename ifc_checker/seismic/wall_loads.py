"""The pressure on a non-structural wall's face, and what the wall can take."""

from dataclasses import dataclass
from functools import cached_property

from ifc_checker.engine.code import CodeValues
from ifc_checker.formulas import wall_bending
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import MasonryUnit

WALL_KINDS = ("exterior", "masonry-partition", "partition", "parapet")


@dataclass(frozen=True)
class BedJoint:
    wire: float  # its diameter; zero where there is none
    spacing: float


@dataclass(frozen=True)
class BlockWall:
    thickness: float
    unit: MasonryUnit
    stack_bond: bool
    code: CodeValues
    design: Design

    @cached_property
    def vertical_strength(self) -> float:
        return self._plain(self.code.number("rupture_across"))

    def horizontal_strength(self, steel: BedJoint | None) -> float:
        plain = 0.0 if self.stack_bond else self._plain(self.code.number("rupture_along"))
        if not steel or not steel.wire:
            return plain
        design = self.design
        block_stress = self.code.number("stress_block") * design["masonry_strength"]
        depth = max(self.thickness - design["wire_cover"], self.thickness / 2)
        nominal = wall_bending.reinforced_strength(
            steel.wire, steel.spacing, design["wire_strength"], depth, block_stress
        )
        return max(plain, self.code.number("reinforced_factor") * nominal)

    def moment_coefficient(
        self, length: float, height: float, supports: int, head_held: bool, steel: BedJoint | None
    ) -> float:
        """α in Mu = α·w·L², against the horizontal strength."""
        horizontal = self.horizontal_strength(steel)
        if supports == 2:
            orthotropy = self.vertical_strength / horizontal if head_held and horizontal else 0.0
            return wall_bending.two_way_coefficient(length, height, orthotropy)
        # With a free end it is a cantilever from the other, or spans upwards, whichever is the easier.
        upwards = (wall_bending.SIMPLE_SPAN if head_held else wall_bending.CANTILEVER) * (height / length) ** 2
        upwards *= horizontal / self.vertical_strength
        return min(upwards, wall_bending.CANTILEVER) if supports else upwards

    def _plain(self, rupture: float) -> float:
        shell = min(self.design["shell_thickness"], self.thickness / 2)
        is_solid = self.unit in (MasonryUnit.SOLID_BRICK, MasonryUnit.AAC)
        nominal = (
            wall_bending.solid_strength(rupture, self.thickness)
            if is_solid
            else wall_bending.hollow_strength(rupture, self.thickness, shell)
        )
        return self.code.number("plain_factor") * nominal


def pressure(weight: float, code: CodeValues) -> float:
    """The greater of earthquake and wind. `weight` is for each unit of the wall's face."""
    return max(code.number("wall_force") * weight, code.number("wind_pressure"))
