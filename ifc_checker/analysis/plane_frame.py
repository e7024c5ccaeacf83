"""A plane frame assembled member by member, and condensed to one sideways freedom for each floor."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ifc_checker.formulas.members import bending_matrix
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.memory import remembered

FIXED = -1
# A spring this much softer than the members holds whatever nothing else does, such as the joint of a pinned beam.
_TOKEN_STIFFNESS = 1e-10


@dataclass(frozen=True)
class Joint:
    """A point that moves with a node, which may stand elsewhere along the line on a rigid arm."""

    sway: int
    lift: int
    turn: int  # anticlockwise, with stations to the right
    arm: float = 0.0


class PlaneFrame:
    """Its first freedoms are the floors' sways."""

    def __init__(self, floors: int) -> None:
        self._floors = self._count = floors
        self._freedoms: list[list[int]] = []
        self._matrices: list[Floats] = []

    def freedom(self) -> int:
        self._count += 1
        return self._count - 1

    def upright(self, foot: Joint, head: Joint, height: float, clear: float, stiffness: Sequence[float]) -> None:
        """`stiffness` is EA, EI and GA. Only the `clear` part, in the middle, bends."""
        self._add(foot, head, _upright(foot.arm, head.arm, height, clear, *stiffness))

    def beam(self, left: Joint, right: Joint, length: float, bending: float, shear: float) -> None:
        self._add(left, right, _beam(left.arm, right.arm, length, bending, shear))

    def strut(self, foot: Joint, head: Joint, run: float, rise: float, axial: float) -> None:
        length = float(np.hypot(run, rise))
        stretch = np.array([-run, -rise, -rise * foot.arm, run, rise, rise * head.arm]) / length
        self._add(foot, head, axial / length * np.outer(stretch, stretch))

    def condensed(self) -> Floats:
        floors = self._floors
        if not self._matrices:
            return np.zeros((floors, floors))
        freedoms = np.array(self._freedoms)
        rows, columns = np.repeat(freedoms, 6, axis=1).ravel(), np.tile(freedoms, 6).ravel()
        free = (rows != FIXED) & (columns != FIXED)
        whole = sparse.csc_matrix(
            (np.ravel(self._matrices)[free], (rows[free], columns[free])), (self._count, self._count)
        )
        sway: Floats = whole[:floors, :floors].toarray()
        if self._count > floors:
            inner, coupling = whole[floors:, floors:], whole[floors:, :floors].toarray()
            token = _TOKEN_STIFFNESS * (inner.diagonal() + np.median(whole.diagonal()) + 1)
            sway = sway - coupling.T @ splu((inner + sparse.diags(token)).tocsc()).solve(coupling)
        return (sway + sway.T) / 2

    def _add(self, one: Joint, other: Joint, matrix: Floats) -> None:
        self._freedoms.append([one.sway, one.lift, one.turn, other.sway, other.lift, other.turn])
        self._matrices.append(matrix)


@remembered
def _upright(
    foot: float, head: float, height: float, clear: float, axial: float, bending: float, shear: float
) -> Floats:
    """`foot` and `head` are the arms of its joints."""
    rigid = (height - clear) / 2
    # An anticlockwise turn moves what is above it backwards.
    ends = np.array([[1, 0, -rigid, 0, 0, 0], [0, 0, -1, 0, 0, 0], [0, 0, 0, 1, 0, rigid], [0, 0, 0, 0, 0, -1]])
    stretch = np.array([0, -1, -foot, 0, 1, head])
    matrix: Floats = ends.T @ bending_matrix(clear, bending, shear) @ ends + axial / height * np.outer(stretch, stretch)
    return matrix


@remembered
def _beam(left: float, right: float, length: float, bending: float, shear: float) -> Floats:
    ends = np.array([[0, 1, left, 0, 0, 0], [0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 1, right], [0, 0, 0, 0, 0, 1]])
    matrix: Floats = ends.T @ bending_matrix(length, bending, shear) @ ends
    return matrix
