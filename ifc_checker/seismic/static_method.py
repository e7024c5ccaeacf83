"""The equivalent static forces in one direction, and how the building answers them."""

from dataclasses import dataclass

import numpy as np

from ifc_checker.building.members import having
from ifc_checker.engine.code import CodeValues
from ifc_checker.formulas.static_forces import Floats, floor_forces, storey_forces
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material, Role
from ifc_checker.seismic.stack import Stack
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.segments import Kind

DRAWN_SYSTEMS = ("concrete-frame", "steel-frame", "braced-frame", "walls-and-frame", "concrete-walls", "masonry-walls")
# Walls or braces that take less of the base shear than this do not name the system.
_NAMING_SHARE = 0.25


@dataclass(frozen=True, eq=False)
class Response:
    """Arrays have a value for each floor, from the bottom up."""

    direction: str
    code: CodeValues
    period: float
    heights: Floats  # above the base
    forces: Floats
    floor_forces: Floats
    displacements: Floats  # at the centres of mass, as are the drifts
    drifts: Floats
    mean_drifts: Floats  # of the columns and walls
    torsion_ratios: Floats  # the greater edge drift over the mean of both, with accidental torsion
    eccentricities: Floats  # accidental, as lengths
    twisted: Floats  # the model's displacements, with each sign of accidental torsion

    @property
    def axis(self) -> int:
        return DIRECTIONS.index(self.direction)


def respond(stack: Stack, direction: str, has_frame: bool, design: Design) -> Response:
    axis, floors, weights = DIRECTIONS.index(direction), [floor.diaphragm for floor in stack.floors], stack.weights
    heights = np.array(
        [max(floor.elevation - stack.block.levels[0].elevation, tol.SHORTEST_MEMBER) for floor in floors]
    )
    # By mass alone, the quick mode of a heavy basement would be taken for the building's.
    period = max(stack.dynamics.modes, key=lambda mode: mode.shares[axis] * mode.period).period
    grade = max(
        (height for floor, height in zip(floors[:-1], heights.tolist(), strict=False) if floor.at_grade), default=0.0
    )
    trial = storey_forces(1.0, weights, heights, 1.0)
    leaning = stack.carried(weights) * stack.support_drifts(axis, stack.blend(axis, trial))[0] / stack.carried(trial)
    code = design.code_for(
        direction,
        period=period,
        height=max(_height(weights, heights) - grade, tol.HEADROOM),
        storeys=float(
            len({floor.level for floor, weight in zip(floors, weights, strict=True) if weight >= weights.max() / 4})
        ),
        drawn_system=_drawn_system(stack, direction, has_frame),
        stability=float((leaning / [floor.storey_height for floor in floors]).max()),
    )
    forces = storey_forces(code.number("base_shear") * weights.sum(), weights, heights, code.number("height_exponent"))
    widths = np.array([np.ptp(stack.frame(axis).extent(floor.outline)[1]) for floor in floors])
    sway = stack.blend(axis, forces)

    def twisted(eccentricities: Floats) -> Floats:
        return sway[:, None] + np.outer(stack.blend(2, forces * eccentricities), [1, -1])

    ratios = _torsion_ratios(
        stack.edge_drifts(axis, twisted(code.also(torsion_ratio=1.0).number("eccentricity") * widths))
    )
    eccentricities = widths * [code.also(torsion_ratio=ratio).number("eccentricity") for ratio in ratios.tolist()]
    drifts, sizes = stack.support_drifts(axis, sway)
    return Response(
        direction=direction,
        code=code,
        period=period,
        heights=heights,
        forces=forces,
        floor_forces=floor_forces(forces, weights, code.number("least_floor_force"), code.number("most_floor_force")),
        displacements=stack.displacements(axis, sway),
        drifts=drifts,
        mean_drifts=np.maximum(np.abs(drifts), sizes),
        torsion_ratios=ratios,
        eccentricities=eccentricities,
        twisted=stack.dynamics.shapes @ twisted(eccentricities),
    )


def _torsion_ratios(edges: Floats) -> Floats:
    """Edges that move opposite ways have a mean near zero; the ratio is then held at what one still edge gives."""
    ratios = np.abs(edges).max(axis=1) / np.abs(edges).mean(axis=1).clip(1e-15)
    greatest: Floats = np.where(edges[:, 0] * edges[:, 1] < 0, 2.0, ratios).max(axis=1)
    return greatest


def _height(weights: Floats, heights: Floats) -> float:
    """To the roof; a penthouse of under a quarter of the roof's weight does not count."""
    main = [index for index in range(len(weights)) if index == 0 or weights[index] >= weights[:index].max() / 4]
    return float(heights[main[-1]])


def _drawn_system(stack: Stack, direction: str, has_frame: bool) -> str:
    """By what is stiffest over the storeys."""
    shares = dict.fromkeys(DRAWN_SYSTEMS, 0.0)
    for floor, weight in zip(stack.floors, stack.weights.tolist(), strict=True):
        supports = [support for support in floor.supports if support.line.direction == direction] or floor.supports
        for support in supports:
            kinds = {segment.kind for segment in support.segments}
            if support.walls:
                concrete = max(support.walls, key=lambda wall: wall.length).material == Material.CONCRETE
                system = ("walls-and-frame" if has_frame else "concrete-walls") if concrete else "masonry-walls"
            elif Kind.BRACED in kinds:
                system = "braced-frame"
            else:
                columns = (column.structural_material for segment in support.segments for column in segment.columns)
                system = "steel-frame" if Material.STEEL in columns else "concrete-frame"
            shares[system] += weight * support.stiffness / sum(each.stiffness for each in supports)
    if not any(shares.values()):  # It stands on cantilever columns alone.
        is_steel = any(
            column.structural_material == Material.STEEL for column in having(stack.block.members, Role.COLUMN)
        )
        return "steel-frame" if is_steel else "concrete-frame"
    stiff = max(DRAWN_SYSTEMS[2:], key=shares.__getitem__)
    return stiff if shares[stiff] >= _NAMING_SHARE * sum(shares.values()) else max(shares, key=shares.__getitem__)
