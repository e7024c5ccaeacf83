"""The building's own coordinates: near the origin, and turned to its main axes. Heights stay as they are."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.shapes import Shape, weighted_median
from ifc_checker.geometry.strips import Array, Point, Strip

_QUARTER = math.pi / 2
_BINS = 180
_UPRIGHT = 0.01


@dataclass(frozen=True)
class Axes:
    origin: Point
    angle: float  # of the building's X from world X

    @cached_property
    def _x_axis(self) -> Strip:
        return Strip(self.origin, self.angle, 0, 0)

    def from_world(self, points: Array) -> Array:
        return np.column_stack([self._x_axis.locate_all(points), points[:, 2:].round(tol.DECIMALS)])

    def to_world(self, point: Point) -> Point:
        return self._x_axis.at(*point)


def find_axes(meshes: Sequence[Shape]) -> Axes:
    if not meshes:
        return Axes((0.0, 0.0), 0.0)
    angles, weights = zip(*map(_upright_faces, meshes), strict=True)
    # The median is not drawn away by one stray element. Rounded, it leaves most models' coordinates as they are.
    x, y = (np.median([mesh.vertices[0, :2] for mesh in meshes], axis=0).round(-3) + 0.0).tolist()
    return Axes((x, y), main_angle(np.concatenate(angles), np.concatenate(weights)))


def main_angle(angles: Array, weights: Array) -> float:
    """The direction that most of the weight follows or is square to, within 45° of the x axis."""
    if not weights.sum() > 0:
        return 0.0
    folded = angles % _QUARTER
    counts = np.bincount((folded / _QUARTER * _BINS).astype(int) % _BINS, weights, _BINS)
    peak = (np.argmax(counts + np.roll(counts, 1) + np.roll(counts, -1)) + 0.5) * _QUARTER / _BINS
    offsets = (folded - peak + _QUARTER / 2) % _QUARTER - _QUARTER / 2
    near = np.abs(offsets) <= 2 * _QUARTER / _BINS
    angle = float(peak) + weighted_median(offsets[near], weights[near])
    # At exactly 45° either axis could be X; the margin keeps rounding from choosing.
    margin = 1e-5
    return round((angle + _QUARTER / 2 - margin) % _QUARTER - _QUARTER / 2 + margin, 8)


def _upright_faces(mesh: Shape) -> tuple[Array, Array]:
    corners = mesh.vertices[mesh.faces]
    one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    x, y, z = (one[:, [1, 2, 0]] * other[:, [2, 0, 1]] - one[:, [2, 0, 1]] * other[:, [1, 2, 0]]).T
    sizes = np.hypot(x, y)
    upright = np.abs(z) < _UPRIGHT * sizes
    return np.arctan2(y[upright], x[upright]), sizes[upright]
