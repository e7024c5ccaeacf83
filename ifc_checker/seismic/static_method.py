"""The equivalent static forces in one direction, and how the building answers them."""

from dataclasses import dataclass

import numpy as np

from ifc_checker.building.members import having
from ifc_checker.engine.code import CodeValues
from ifc_checker.formulas.static_forces import Floats, floor_forces
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material, Role
from ifc_checker.seismic.stack import Stack
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.systems import Resister, resisting_shares
from ifc_checker.structure.tiers import Tier

DRAWN_SYSTEMS = ("concrete-frame", "steel-frame", "braced-frame", "walls-and-frame", "concrete-walls", "masonry-walls")
# Walls or braces that take less of the base shear than this do not name the system.
_NAMING_SHARE = 0.25
_SYSTEMS = {
    **dict.fromkeys((Resister.CONCRETE_FRAMES, Resister.FLAT_SLABS), "concrete-frame"),
    **dict.fromkeys((Resister.MASONRY_WALLS, Resister.LIGHT_WALLS), "masonry-walls"),
    Resister.STEEL_FRAMES: "steel-frame",
    Resister.BRACES: "braced-frame",
}


@dataclass(frozen=True, eq=False)
class Response:
    """Arrays have a value for each floor, from the bottom up."""

    direction: str
    code: CodeValues
    period: float
    stabilities: Floats  # P·δ / (V·h)
    forces: Floats
    floor_forces: Floats
    displacements: Floats  # at the centres of mass, as are the drifts
    drifts: Floats
    mean_drifts: Floats  # of the columns and walls
    torsion_ratios: Floats  # the greater edge drift over the mean of both, with accidental torsion
    loose_sides: list[int]  # which edge that is: 0 to the right of the load, and 1 to its left
    eccentricities: Floats  # accidental, as lengths
    twisted: Floats  # the model's displacements, with each sign of accidental torsion

    @property
    def axis(self) -> int:
        return DIRECTIONS.index(self.direction)


def respond(stack: Stack, direction: str, has_frame: bool, design: Design) -> Response:
    axis, floors, weights = DIRECTIONS.index(direction), [floor.diaphragm for floor in stack.floors], stack.weights
    # By mass alone, the quick mode of a heavy basement would be taken for the building's.
    period = max(stack.dynamics.modes, key=lambda mode: mode.shares[axis] * mode.period).period
    trial = stack.forces(1.0, 1.0)
    leaning = stack.carried(weights) * stack.support_drifts(axis, stack.blend(axis, trial))[0] / stack.carried(trial)
    stabilities = np.abs(leaning) / [floor.storey_height for floor in floors]
    code = design.code_for(
        direction,
        period=period,
        height=stack.tiers.height,
        storeys=float(stack.tiers.storeys),
        drawn_system=_drawn_system(stack, direction, has_frame),
        stability=float(stabilities.max()),
    )
    forces = stack.forces(code.number("base_shear"), code.number("height_exponent"))
    widths = np.array([np.ptp(stack.frame(axis).extent(floor.outline)[1]) for floor in floors])
    sway = stack.blend(axis, forces)

    def twisted(eccentricities: Floats) -> Floats:
        return sway[:, None] + np.outer(stack.blend(2, forces * eccentricities), [1, -1])

    edges = stack.edge_drifts(axis, twisted(code.also(torsion_ratio=1.0).number("eccentricity") * widths))
    ratios = _torsion_ratios(edges)
    eccentricities = widths * [code.also(torsion_ratio=ratio).number("eccentricity") for ratio in ratios.tolist()]
    drifts, sizes = stack.support_drifts(axis, sway)
    return Response(
        direction=direction,
        code=code,
        period=period,
        stabilities=stabilities,
        forces=forces,
        floor_forces=floor_forces(forces, weights, code.number("least_floor_force"), code.number("most_floor_force")),
        displacements=stack.displacements(axis, sway),
        drifts=drifts,
        mean_drifts=np.maximum(np.abs(drifts), sizes),
        torsion_ratios=ratios,
        loose_sides=np.abs(edges).max(axis=2).argmax(axis=1).tolist(),
        eccentricities=eccentricities,
        twisted=stack.dynamics.shapes @ twisted(eccentricities),
    )


def _torsion_ratios(edges: Floats) -> Floats:
    """Edges that move opposite ways have a mean near zero; the ratio is then held at what one still edge gives."""
    ratios = np.abs(edges).max(axis=1) / np.abs(edges).mean(axis=1).clip(1e-15)
    greatest: Floats = np.where(edges[:, 0] * edges[:, 1] < 0, 2.0, ratios).max(axis=1)
    return greatest


def _drawn_system(stack: Stack, direction: str, has_frame: bool) -> str:
    """By what is stiffest over the storeys proper."""
    shares = dict.fromkeys(DRAWN_SYSTEMS, 0.0)
    systems = _SYSTEMS | {Resister.CONCRETE_WALLS: "walls-and-frame" if has_frame else "concrete-walls"}
    for floor, weight, kind in zip(stack.floors, stack.weights.tolist(), stack.tiers.kinds, strict=True):
        own = next(filter(None, (resisting_shares(floor.supports, each) for each in (direction, *DIRECTIONS))), None)
        for resister, share in own.items() if own and kind == Tier.STOREY else ():
            shares[systems[resister]] += weight * share
    if not any(shares.values()):  # It stands on cantilever columns alone.
        is_steel = any(
            column.structural_material == Material.STEEL for column in having(stack.block.members, Role.COLUMN)
        )
        return "steel-frame" if is_steel else "concrete-frame"
    stiff = max(DRAWN_SYSTEMS[2:], key=shares.__getitem__)
    return stiff if shares[stiff] >= _NAMING_SHARE * sum(shares.values()) else max(shares, key=shares.__getitem__)
