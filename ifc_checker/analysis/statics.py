"""The model under gravity, and under a unit load on each floor. Every sideways response is a blend of those."""

import numpy as np

from ifc_checker.analysis.stiffness import Stiffness
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import FloorMass, StructuralModel


class Statics:
    """A floor's three unit loads are forces along the block's X and Y and a moment, each spread as its mass is."""

    def __init__(self, model: StructuralModel) -> None:
        self.model, self.stiffness = model, Stiffness(model)
        self.unit_loads = [_unit_loads(model, floor) for floor in model.floors]  # each (its nodes, 2, 3)
        count = 3 * len(model.floors)
        loads = np.zeros((len(model.points), 6, count + 2))
        for index, (floor, own) in enumerate(zip(model.floors, self.unit_loads, strict=True)):
            loads[floor.nodes, :2, 3 * index : 3 * index + 3] = own
        loads[:, 2, count], loads[:, 2, count + 1] = -model.dead, -model.live
        displacements = self.stiffness.solve(loads)
        self.shapes, self.gravity = displacements[:, :, :count], displacements[:, :, count:]
        self.flexibility = self.means(self.shapes)

    def means(self, displacements: Floats) -> Floats:
        """Each floor's movement at its centre of mass, as (floors, 3, cases)."""
        return np.array(
            [
                np.tensordot(own, displacements[floor.nodes, :2], axes=((0, 1), (0, 1)))
                for floor, own in zip(self.model.floors, self.unit_loads, strict=True)
            ]
        )


def centre_of_mass(model: StructuralModel, floor: FloorMass) -> Floats:
    centre: Floats = np.average(model.points[floor.nodes, :2], axis=0, weights=floor.masses)
    return centre


def turned(arms: Floats) -> Floats:
    """How points at these distances from a centre move when it turns by one radian."""
    moved: Floats = arms[..., ::-1] * [-1, 1]
    return moved


def _unit_loads(model: StructuralModel, floor: FloorMass) -> Floats:
    if not len(floor.nodes):
        return np.zeros((0, 2, 3))
    arms = model.points[floor.nodes, :2] - centre_of_mass(model, floor)
    along = model.axes.T * (floor.masses / floor.masses.sum())[:, None, None]
    around = turned(arms) * floor.masses[:, None] / (floor.masses @ (arms**2).sum(axis=1))
    return np.concatenate([along, around[:, :, None]], axis=2)
