"""The equivalent static forces in one direction, and how the building answers them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.lateral_model import LateralModel
from ifc_checker.engine.code import CodeValues
from ifc_checker.formulas.static_forces import Floats, floor_forces, storey_forces
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point
from ifc_checker.project.terms import Material
from ifc_checker.structure.lines import DIRECTIONS, ResistingLine, direction_axis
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
    forces: Floats
    floor_forces: Floats
    displacements: Floats  # at the centres of mass
    drifts: Floats
    inelastic_displacements: Floats  # under the forces that the code gives for drift
    inelastic_drifts: Floats
    torsion_ratios: Floats  # the greater edge drift over the mean of both, with accidental torsion
    eccentricities: Floats  # accidental, as lengths
    line_forces: Mapping[ResistingLine, Floats]  # (3, floors): without accidental torsion, and with each sign of it


def respond(model: LateralModel, direction: str, has_frame: bool, design: Design) -> Response:
    axis, floors = DIRECTIONS.index(direction), [floor.diaphragm for floor in model.floors]
    block = floors[0].block
    weights = np.array([mass.weight for mass in model.masses])
    heights = np.array([max(floor.elevation - block.levels[0].elevation, tol.SHORTEST_MEMBER) for floor in floors])
    # By mass alone, the quick mode of a heavy basement would be taken for the building's.
    period = max(model.modes(), key=lambda mode: mode.shares[axis] * mode.period).period
    grade = max(
        (height for floor, height in zip(floors[:-1], heights.tolist(), strict=False) if floor.at_grade), default=0.0
    )
    storeys = _Storeys(model, axis)
    trial = storey_forces(1.0, weights, heights, 1.0)
    drifts = storeys.drifts(model.movements(storeys.loads(trial)))
    code = design.code_for(
        direction,
        period=period,
        height=max(_height(weights, heights) - grade, tol.HEADROOM),
        storeys=float(
            len({floor.level for floor, weight in zip(floors, weights, strict=True) if weight >= weights.max() / 4})
        ),
        drawn_system=_drawn_system(model, direction, has_frame),
        stability=float((_above(weights) * drifts / _above(trial) / [floor.storey_height for floor in floors]).max()),
    )
    forces = storey_forces(code.number("base_shear") * weights.sum(), weights, heights, code.number("height_exponent"))
    widths = np.array([high - low for low, high in storeys.edges])
    ratios = storeys.torsion_ratios(forces, code.also(torsion_ratio=1.0).number("eccentricity") * widths)
    eccentricities = widths * [code.also(torsion_ratio=ratio).number("eccentricity") for ratio in ratios.tolist()]
    cases = [model.movements(storeys.loads(forces, sign * eccentricities)) for sign in (0, 1, -1)]
    by_case = [model.line_forces(movements) for movements in cases]
    for_drift = code.also(design_period=code.number("drift_period"))
    shear, exponent = for_drift.number("base_shear") * weights.sum(), for_drift.number("height_exponent")
    inelastic = code.number("drift_factor") * model.movements(
        storeys.loads(storey_forces(shear, weights, heights, exponent))
    )
    return Response(
        direction=direction,
        code=code,
        period=period,
        forces=forces,
        floor_forces=floor_forces(forces, weights, code.number("least_floor_force"), code.number("most_floor_force")),
        displacements=cases[0][:, axis],
        drifts=storeys.drifts(cases[0]),
        inelastic_displacements=inelastic[:, axis],
        inelastic_drifts=storeys.drifts(inelastic),
        torsion_ratios=ratios,
        eccentricities=eccentricities,
        line_forces={line: np.array([case[line] for case in by_case]) for line in model.lines},
    )


def _above(values: Floats) -> Floats:
    return np.cumsum(values[::-1])[::-1]


def _height(weights: Floats, heights: Floats) -> float:
    """To the roof; a penthouse of under a quarter of the roof's weight does not count."""
    main = [index for index in range(len(weights)) if index == 0 or weights[index] >= weights[:index].max() / 4]
    return float(heights[main[-1]])


class _Storeys:
    def __init__(self, model: LateralModel, axis: int) -> None:
        self._model, self._axis = model, axis
        self._frame = direction_axis(model.floors[0].diaphragm.block, DIRECTIONS[axis])
        self._below = [model.floor_below(index) for index in range(len(model.floors))]
        self.edges = [self._frame.extent(floor.diaphragm.outline)[1] for floor in model.floors]

    def loads(self, forces: Floats, eccentricities: Floats | float = 0.0) -> Floats:
        loads = np.zeros((len(forces), 3))
        loads[:, self._axis], loads[:, 2] = forces, forces * eccentricities
        return loads

    def drifts(self, movements: Floats) -> Floats:
        return np.array([self._drift(movements, index, mass.centre) for index, mass in enumerate(self._model.masses)])

    def torsion_ratios(self, forces: Floats, eccentricities: Floats) -> Floats:
        ratios = []
        for sign in (1, -1):
            movements = self._model.movements(self.loads(forces, sign * eccentricities))
            drifts = np.array(
                [
                    [self._drift(movements, index, self._frame.at(0, edge)) for edge in edges]
                    for index, edges in enumerate(self.edges)
                ]
            )
            # Edges that move opposite ways have a mean near zero; the ratio is then held at what one still edge gives.
            ratios.append(np.abs(drifts).max(axis=1) / np.abs(drifts).mean(axis=1).clip(1e-15))
            ratios[-1][drifts[:, 0] * drifts[:, 1] < 0] = 2.0
        greatest: Floats = np.max(ratios, axis=0)
        return greatest

    def _drift(self, movements: Floats, index: int, point: Point) -> float:
        below, model = self._below[index], self._model
        return model.movement_at(movements, index, point, self._axis) - (
            0.0 if below is None else model.movement_at(movements, below, point, self._axis)
        )


def _drawn_system(model: LateralModel, direction: str, has_frame: bool) -> str:
    """By what is stiffest over the storeys."""
    shares = dict.fromkeys(DRAWN_SYSTEMS, 0.0)
    for floor, mass in zip(model.floors, model.masses, strict=True):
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
            shares[system] += mass.weight * support.stiffness / sum(each.stiffness for each in supports)
    stiff = max(DRAWN_SYSTEMS[2:], key=shares.__getitem__)
    return stiff if shares[stiff] >= _NAMING_SHARE * sum(shares.values()) else max(shares, key=shares.__getitem__)
