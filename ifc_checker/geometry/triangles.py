"""Triangles between given points."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import Delaunay, QhullError

from ifc_checker.geometry.strips import Array

# A grid's cells can be split either way. Seen slightly askew they cannot, so noise never picks the diagonal.
_ASKEW = np.array([[1.0, 0.0], [0.004, 1.0]])
# A flatter triangle only joins points that lie in a row.
_LEAST_HEIGHT = 0.02


def triangulate(points: Array) -> NDArray[np.intp]:
    try:
        triangles = Delaunay((points - points.mean(axis=0)) @ _ASKEW).simplices.astype(np.intp)
    except (QhullError, ValueError):  # Too few points, or all in a row.
        return np.empty((0, 3), dtype=np.intp)
    kept: NDArray[np.intp] = triangles[have_body(points[triangles])]
    return kept


def areas_of(corners: Array) -> Array:
    """In plan or in space."""
    one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    squares = (one * one).sum(axis=1) * (other * other).sum(axis=1) - (one * other).sum(axis=1) ** 2
    areas: Array = np.sqrt(squares.clip(0)) / 2
    return areas


def angles_of(corners: Array) -> Array:
    """In a plane."""
    one, other = ((np.roll(corners, step, axis=1) - corners) @ [1, 1j] for step in (1, -1))
    angles: Array = np.abs(np.angle(one / other))
    return angles


def divided(start: float, end: float, size: float) -> Array:
    """In equal steps of about that size, with both ends. Round lengths are clear of where their number changes."""
    return np.linspace(start, end, max(math.ceil((end - start) / size - 0.213), 1) + 1)


def have_body(corners: Array) -> NDArray[np.bool_]:
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    found: NDArray[np.bool_] = 2 * areas_of(corners) > _LEAST_HEIGHT * longest
    return found
