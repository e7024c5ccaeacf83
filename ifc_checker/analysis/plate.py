"""A floor in plane stress, on its lines as springs.

The outline is laid over a grid of four-node elements, each as stiff as the share of it that is floor. The elements
have Wilson's incompatible modes, without which a floor a few elements deep would be too stiff in bending.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import splu
from shapely.geometry.base import BaseGeometry

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry.strips import Strip

POISSON = 0.2
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
_LEAST_FILL = 0.02
# Enough nodes around a point that they do not all lie in one row.
_NEAREST = 6
# Springs this much softer than the floor hold any crumb that the grid cuts off.
_TOKEN_STIFFNESS = 1e-9


@dataclass(frozen=True)
class Spring:
    """A line's stiffness along itself, spread evenly over the stretches in which the floor is tied to it."""

    stretches: Sequence[Strip]
    stiffness: float


class Plate:
    def __init__(self, outline: BaseGeometry, rigidity: float, springs: Sequence[Spring], cells: int = 900) -> None:
        """`rigidity` is E·t."""
        from scipy.spatial import cKDTree  # slow to import, and many models have no floor that needs it

        x0, y0, x1, y1 = outline.bounds
        size = math.sqrt(max(outline.area, (x1 - x0) * (y1 - y0) / 6) / cells)
        xs, ys = (np.linspace(low, high, max(2, round((high - low) / size)) + 1) for low, high in ((x0, x1), (y0, y1)))
        column, row = (grid.ravel() for grid in np.meshgrid(np.arange(len(xs) - 1), np.arange(len(ys) - 1)))
        boxes = shapely.box(xs[column], ys[row], xs[column + 1], ys[row + 1])
        shapely.prepare(outline)
        fill = shapely.contains(outline, boxes).astype(float)
        cut = shapely.intersects(outline, boxes) & (fill == 0)
        self._cell = float(xs[1] - xs[0]), float(ys[1] - ys[0])
        fill[cut] = shapely.area(shapely.intersection(boxes[cut], outline)) / math.prod(self._cell)
        kept = fill > _LEAST_FILL
        corners = (row * len(xs) + column)[kept, None] + [0, 1, len(xs) + 1, len(xs)]
        used, nodes = np.unique(corners, return_inverse=True)
        nodes = nodes.reshape(-1, 4)
        self.points: Floats = np.column_stack([xs[used % len(xs)], ys[used // len(xs)]])
        self.areas: Floats = np.bincount(nodes.ravel(), np.repeat(fill[kept], 4)) * math.prod(self._cell) / 4
        self._tree = cKDTree(self.points)
        self._springs = springs
        self._beds = [self._along(spring) for spring in springs]
        self._solve = splu(self._assemble(nodes, fill[kept], rigidity)).solve

    def respond(self, load: Floats) -> tuple[Floats, Floats]:
        """The movement of each point and the force in each spring, under a force at each point."""
        solved = self._solve(load.ravel())
        forces = [
            spring.stiffness * (bed @ solved).mean() for spring, bed in zip(self._springs, self._beds, strict=True)
        ]
        return solved.reshape(-1, 2), np.array(forces)

    def relative(self, movements: Floats) -> Floats:
        """Less the rigid movement that fits the lines best."""
        arms = self.points - self.points.mean(axis=0)
        rigid = np.zeros((len(arms), 2, 3))
        rigid[:, 0, 0], rigid[:, 1, 1], rigid[:, 0, 2], rigid[:, 1, 2] = 1, 1, -arms[:, 1], arms[:, 0]
        held = self.nearest(np.vstack([self._places(spring) for spring in self._springs]))
        bent: Floats = movements - rigid @ np.linalg.lstsq(rigid[held].reshape(-1, 3), movements[held].ravel())[0]
        return bent

    def _places(self, spring: Spring) -> Floats:
        """Evenly spaced, so that each stands for the same share of the line."""
        step = min(self._cell) / 2
        counts = [max(1, round(strip.length / step)) for strip in spring.stretches]
        return np.array(
            [
                strip.at(strip.length * (number + 0.5) / count)
                for strip, count in zip(spring.stretches, counts, strict=True)
                for number in range(count)
            ]
        )

    def nearest(self, points: Floats) -> np.ndarray:
        return np.asarray(self._tree.query(points)[1])

    def _assemble(self, nodes: np.ndarray, fill: Floats, rigidity: float) -> sparse.csc_matrix:
        count = 2 * len(self.points)
        freedoms = (2 * nodes[:, :, None] + [0, 1]).reshape(-1, 8)
        values = fill[:, None] * (rigidity * _element(round(self._cell[0] / self._cell[1], 9))).ravel()
        places = np.repeat(freedoms, 8, axis=1).ravel(), np.tile(freedoms, 8).ravel()
        matrix = sparse.csc_matrix((values.ravel(), places), (count, count))
        for spring, bed in zip(self._springs, self._beds, strict=True):
            matrix += spring.stiffness / bed.shape[0] * bed.T @ bed
        token = _TOKEN_STIFFNESS * min(rigidity, *(spring.stiffness for spring in self._springs)) / count
        return (matrix + token * sparse.identity(count)).tocsc()

    def _along(self, spring: Spring) -> sparse.csr_matrix:
        """For points on a line: how far the floor there moves along it."""
        places, angle = self._places(spring), spring.stretches[0].angle
        near = np.asarray(self._tree.query(places, k=min(_NEAREST, len(self.points)))[1])
        # Weights that reproduce any rigid movement exactly, so that the springs' forces balance the load.
        offsets = np.concatenate(
            [np.ones((*near.shape, 1)), (self.points[near] - places[:, None]) / min(self._cell)], axis=2
        )
        weights = np.linalg.pinv(offsets, rcond=1e-6)[:, 0]
        values = np.column_stack([weights * math.cos(angle), weights * math.sin(angle)])
        rows, columns = np.repeat(np.arange(len(places)), values.shape[1]), np.column_stack([2 * near, 2 * near + 1])
        return sparse.csr_matrix((values.ravel(), (rows, columns.ravel())), (len(places), 2 * len(self.points)))


@lru_cache(maxsize=64)
def _element(aspect: float) -> Floats:
    """Of a rectangle with E·t = 1."""
    elastic = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
    matrix = np.zeros((12, 12))
    for xi, eta in product((-(3**-0.5), 3**-0.5), repeat=2):
        along = np.array([*(_CORNERS[:, 0] * (1 + _CORNERS[:, 1] * eta) / 4), -2 * xi, 0]) * 2 / aspect
        across = np.array([*(_CORNERS[:, 1] * (1 + _CORNERS[:, 0] * xi) / 4), 0, -2 * eta]) * 2
        strains = np.zeros((3, 12))
        strains[0, ::2], strains[1, 1::2], strains[2, ::2], strains[2, 1::2] = along, across, across, along
        matrix += strains.T @ elastic @ strains * aspect / 4
    condensed: Floats = matrix[:8, :8] - matrix[:8, 8:] @ np.linalg.solve(matrix[8:, 8:], matrix[8:, :8])
    return condensed
