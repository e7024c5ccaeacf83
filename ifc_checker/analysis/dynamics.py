"""Modes of vibration, and P-Δ.

Both are found among blends of a few shapes: those under the floors' unit loads, which hold all of the mass between
them, and the slowest modes of the whole model, in which a floor may bend.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.linalg
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from ifc_checker.analysis.statics import Statics, centre_of_mass
from ifc_checker.formulas.static_forces import GRAVITY, Floats
from ifc_checker.structure.model import NO_FLOOR, FloorMass, StructuralModel

EXACT_MODES = 6
# P-Δ is taken to double a sway at most. A storey that comes near this is far beyond any limit on drift.
_GREATEST_STABILITY = 0.5
_SAME_PERIOD = 2e-3
_SAME_SHAPE = 1e-9
_LEAST_MASS = 1e-12


@dataclass(frozen=True)
class Mode:
    period: float
    shares: tuple[float, float, float]  # of the mass that moves along X, along Y and in turning


def slowest_inertia(statics: Statics, floors: Sequence[FloorMass]) -> Floats:
    """The forces that hold the model in its slowest modes."""
    masses = _node_masses(statics.model, floors)
    nodes = np.flatnonzero(masses)
    roots, size = np.sqrt(masses[nodes])[:, None, None], 2 * len(nodes)

    def loads(vectors: Floats) -> Floats:
        found = np.zeros((len(masses), 6, vectors.size // size))
        found[nodes, :2] = roots * vectors.reshape(len(nodes), 2, -1)
        return found

    def swing(vector: Floats) -> Floats:
        return (roots * statics.stiffness.solve(loads(vector))[nodes, :2]).ravel()

    start, operator = np.random.default_rng(0).standard_normal(size), LinearOperator((size, size), swing, dtype=float)
    return loads(eigsh(operator, min(EXACT_MODES, size - 1), v0=start, tol=1e-3)[1])


class Dynamics:
    """A blend is a column with a weight for each of `shapes`. The first weights are the loads on the floors."""

    def __init__(self, statics: Statics, floors: Sequence[FloorMass], inertia: Floats) -> None:
        """`floors` are the model's, with their masses scaled. `inertia` gives the shapes beyond the unit loads'."""
        self.statics, self.model = statics, statics.model
        self.shapes = np.concatenate([statics.shapes, statics.stiffness.solve(inertia)], axis=2)
        self.means = statics.means(self.shapes)
        self._inertias = np.array([_inertias(self.model, floor) for floor in floors])
        masses, size = _node_masses(self.model, floors), self.shapes.shape[2]
        moving, forces = (each[masses > 0, :2].reshape(-1, each.shape[2]) for each in (self.shapes, inertia))
        work = np.vstack([self.means.reshape(-1, size), forces.T @ moving])
        self._stiffness = (work + work.T) / 2
        self._independent = _independent(self._stiffness, np.append(self._inertias, np.ones(inertia.shape[2])))
        weighted = (np.sqrt(np.repeat(masses[masses > 0], 2))[:, None] * moving) @ self._independent
        squares, vectors = np.linalg.eigh(weighted.T @ weighted)
        kept = np.flatnonzero(squares > _LEAST_MASS * squares[-1])[::-1]
        self.periods: Floats = 2 * np.pi * np.sqrt(squares[kept])
        self._modes = self._independent @ vectors[:, kept] / np.sqrt(squares[kept])
        self._excited = np.einsum("fa,fam->ma", self._inertias, self.means @ self._modes)

    def blend(self, loads: Floats) -> Floats:
        """For loads of (floors, 3)."""
        return np.pad(loads.ravel(), (0, self.shapes.shape[2] - loads.size))

    @cached_property
    def modes(self) -> tuple[Mode, ...]:
        # Any blend of modes with one period is a mode too, so choose those that keep X, Y and turning apart.
        distinct = np.flatnonzero(-np.diff(self.periods) > _SAME_PERIOD * self.periods[1:]) + 1
        excited = self._excited / np.sqrt(self._inertias.sum(axis=0))
        apart = np.vstack([scipy.linalg.qr(alike)[1] for alike in np.split(excited, distinct)])
        return tuple(
            Mode(period, (x, y, turn))
            for period, (x, y, turn) in zip(self.periods.tolist(), (apart**2).tolist(), strict=True)
        )

    def modes_holding(self, share: float, axis: int) -> int:
        """How many of the slowest it takes to move that share of the mass."""
        moved = np.cumsum([mode.shares[axis] for mode in self.modes])
        last = self.periods[min(int(np.searchsorted(moved, share)), len(moved) - 1)]
        return int((self.periods >= last * (1 - 10 * _SAME_PERIOD)).sum())

    def peaks(self, axis: int, accelerations: Floats) -> tuple[Floats, Floats]:
        """Of the slowest modes, at these accelerations in g: a blend for each, and its forces as (floors, modes)."""
        count = len(accelerations)
        reached = self._modes[:, :count] * self._excited[:count, axis] * accelerations * GRAVITY
        forces = self._inertias[:, axis, None] * (self.means[:, axis] @ reached)
        return reached * (self.periods[:count] / (2 * np.pi)) ** 2, forces

    def p_delta(self, live_share: float) -> Floats:
        """The matrix that turns a blend into what it becomes when the weight leans on it."""
        leaning = _geometric_stiffness(self.statics, self.statics.gravity @ np.array([[1.0], [live_share]]))
        softening = -sum(self.shapes[:, axis].T @ (leaning @ self.shapes[:, axis]) for axis in (0, 1))
        stability, vectors = np.linalg.eigh(self._independent.T @ softening @ self._independent)
        stability, buckled = stability.clip(0, _GREATEST_STABILITY), self._independent @ vectors
        growth: Floats = (buckled * stability / (1 - stability)) @ buckled.T @ self._stiffness
        return np.eye(len(growth)) + growth


def _node_masses(model: StructuralModel, floors: Sequence[FloorMass]) -> Floats:
    nodes, masses = (
        np.concatenate([floor.nodes for floor in floors]),
        np.concatenate([floor.masses for floor in floors]),
    )
    return np.bincount(nodes, masses, len(model.points)).astype(float)


def _inertias(model: StructuralModel, floor: FloorMass) -> tuple[float, float, float]:
    if not (mass := float(floor.masses.sum())):
        return 0.0, 0.0, 0.0
    arms = model.points[floor.nodes, :2] - centre_of_mass(model, floor)
    return mass, mass, float(floor.masses @ (arms**2).sum(axis=1))


def _independent(stiffness: Floats, wanted: Floats) -> Floats:
    """Blends of the wanted shapes, each of unit stiffness, of which none does work on another."""
    diagonal = stiffness.diagonal()
    scales = np.divide(1, np.sqrt(diagonal.clip(0)), out=np.zeros(len(diagonal)), where=(wanted > 0) & (diagonal > 0))
    values, vectors = np.linalg.eigh(scales[:, None] * stiffness * scales)
    kept = values > _SAME_SHAPE
    blends: Floats = scales[:, None] * vectors[:, kept] / np.sqrt(values[kept])
    return blends


def _geometric_stiffness(statics: Statics, gravity: Floats) -> sparse.csr_array:
    """From each element's mean stress. It is the same for sway along x and along y."""
    points = statics.model.points
    matrix = sparse.csr_array((len(points), len(points)))
    for each in (statics.stiffness.bars, statics.stiffness.shells):
        if (upright := each.elements.floor == NO_FLOOR).any():
            nodes = each.elements.nodes[upright]
            arms = points[nodes] - points[nodes].mean(axis=1, keepdims=True)
            # With the stress times the volume as arms × forces, and the slopes as the arms' inverse, this is left.
            own = np.linalg.pinv(arms, rcond=1e-9).transpose(0, 2, 1) @ each.forces(gravity, upright)[
                :, :, :3, 0
            ].transpose(0, 2, 1)
            rows, columns = np.broadcast_arrays(nodes[:, :, None], nodes[:, None])
            matrix += sparse.csr_array((own.ravel(), (rows.ravel(), columns.ravel())), shape=matrix.shape)
    return (matrix + matrix.T) / 2
