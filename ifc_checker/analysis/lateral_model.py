"""The lines tied together by rigid floors, each with three freedoms at its centre of mass."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ifc_checker.analysis.basis import GRAVITY, Design
from ifc_checker.analysis.line_model import LineModel
from ifc_checker.analysis.struts import Strut
from ifc_checker.analysis.uprights import UprightFinder
from ifc_checker.analysis.weights import Mass
from ifc_checker.formulas.rigid_floor import line_row
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point
from ifc_checker.memory import remembered
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.structure import MOVEMENTS, Floor

# No building sways more slowly than this; a model that does has a mechanism.
_LONGEST_PERIOD = 15.0
_SAME_PERIOD = 1e-5


@remembered
def _finder(floor: Diaphragm, top: float, design: Design) -> UprightFinder:
    """The models as designed and as drawn have the same uprights."""
    return UprightFinder(floor, top, design)


@dataclass(frozen=True)
class Mechanism:
    floor: Floor
    movement: str


@dataclass(frozen=True)
class Mode:
    period: float
    shares: tuple[float, float, float]  # of the mass that moves along X, along Y and in turning


class LateralModel:
    """Movements and loads are (floors, 3), in the block's own axes."""

    def __init__(
        self, floors: Sequence[Floor], masses: Sequence[Mass], struts: Sequence[Strut], design: Design
    ) -> None:
        self.floors, self.masses = floors, masses
        self.angle = floors[0].diaphragm.block.angle
        top = floors[-1].diaphragm.elevation
        finders = [_finder(floor.diaphragm, top, design) for floor in floors]
        lines = dict.fromkeys(support.line for floor in floors for support in floor.supports)
        self.lines: Mapping[ResistingLine, Floats] = {
            line: LineModel(line, floors, finders, struts, design).stiffness() for line in lines
        }
        self._rows = {line: np.array([self.row(line, index) for index in range(len(floors))]) for line in lines}
        size = 3 * len(floors)
        self._stiffness = sum(
            (
                np.einsum("ia,ij,jb->iajb", self._rows[line], own, self._rows[line]).reshape(size, size)
                for line, own in self.lines.items()
            ),
            np.zeros((size, size)),
        )
        self._inertia = np.array([(1, 1, max(mass.radius_squared, tol.JOINT)) for mass in masses]) * [
            [mass.weight / GRAVITY] for mass in masses
        ]
        self._squares, self._shapes = scipy.linalg.eigh(self._stiffness, np.diag(self._inertia.ravel()))

    def offset(self, point: Point, index: int) -> Point:
        """From a floor's centre of mass, in the block's axes."""
        x, y = (own - centre for own, centre in zip(point, self.masses[index].centre, strict=True))
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return x * cos + y * sin, y * cos - x * sin

    def row(self, line: ResistingLine, index: int) -> Floats:
        return line_row(line.axis.angle - self.angle, self.offset(line.axis.start, index))

    def mechanism(self) -> Mechanism | None:
        if self._squares[0] > (2 * math.pi / _LONGEST_PERIOD) ** 2:
            return self._buckling()
        energy = self._shapes[:, 0].reshape(-1, 3) ** 2 * self._inertia
        # The lowest floor that moves is the one whose storey gives way.
        index = int(np.argmax(energy.sum(axis=1) > 0.05 * energy.sum(axis=1).max()))
        return Mechanism(self.floors[index], MOVEMENTS[int(energy[index].argmax())])

    def _buckling(self) -> Mechanism | None:
        """A storey that its own weight, laid sideways, would move by its height cannot carry that weight upright."""
        heights = np.array([floor.diaphragm.storey_height for floor in self.floors])
        for axis in (0, 1):
            loads = np.zeros((len(self.floors), 3))
            loads[:, axis] = [mass.weight for mass in self.masses]
            sway = self.movements(loads)[:, axis]
            feet = np.array(
                [0.0 if (below := self.floor_below(index)) is None else sway[below] for index in range(len(sway))]
            )
            if (unstable := np.abs(sway - feet) > heights).any():
                return Mechanism(self.floors[int(unstable.argmax())], MOVEMENTS[axis])
        return None

    @remembered
    def floor_below(self, index: int) -> int | None:
        floors = [floor.diaphragm for floor in self.floors]
        foot = floors[index].elevation - floors[index].storey_height
        under = [lower for lower in range(index) if abs(floors[lower].elevation - foot) <= tol.CONTACT]
        if len(under) < 2:
            return next(iter(under), None)
        return max(under, key=lambda lower: floors[lower].outline.intersection(floors[index].outline).area)

    def modes(self) -> list[Mode]:
        excited = np.einsum("fam,fa->ma", self._shapes.reshape(len(self.floors), 3, -1), self._inertia)
        # Any blend of modes with one period is a mode too, so choose those that keep X, Y and turning apart.
        distinct = np.flatnonzero(np.diff(self._squares) > _SAME_PERIOD * self._squares[1:]) + 1
        for alike in np.split(excited, distinct):
            alike[:] = scipy.linalg.qr(alike)[1]
        shares = excited**2 / self._inertia.sum(axis=0)
        return [
            Mode(2 * math.pi / math.sqrt(square), (x, y, turn))
            for square, (x, y, turn) in zip(self._squares.tolist(), shares.tolist(), strict=True)
        ]

    def movements(self, loads: Floats) -> Floats:
        solved: Floats = self._shapes @ (self._shapes.T @ loads.ravel() / self._squares)
        return solved.reshape(-1, 3)

    def line_forces(self, movements: Floats) -> dict[ResistingLine, Floats]:
        """What each floor passes to each line."""
        return {line: own @ (self._rows[line] * movements).sum(axis=1) for line, own in self.lines.items()}

    def movement_at(self, movements: Floats, index: int, point: Point, axis: int) -> float:
        return float(line_row(axis * math.pi / 2, self.offset(point, index)) @ movements[index])
