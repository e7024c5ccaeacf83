"""The hand method by which a rigid floor shares a load among its lines.

A line is a row (cos α, sin α, arm): how far it moves along itself when the floor moves one unit along x, along y,
or turns by one radian about the origin. A load is (Fx, Fy, moment about the origin).
"""

import numpy as np
from numpy.typing import ArrayLike

from ifc_checker.formulas.static_forces import Floats


def line_row(angle: float, point: tuple[float, float]) -> Floats:
    cos, sin = np.cos(angle), np.sin(angle)
    return np.array([cos, sin, point[0] * sin - point[1] * cos])


def floor_stiffness(rows: Floats, stiffness: ArrayLike) -> Floats:
    matrix: Floats = rows.T @ (np.asarray(stiffness, dtype=float)[:, None] * rows)
    return matrix


def line_shares(rows: Floats, stiffness: ArrayLike, load: ArrayLike) -> Floats:
    movement = np.linalg.solve(floor_stiffness(rows, stiffness), np.asarray(load, dtype=float))
    shares: Floats = np.asarray(stiffness, dtype=float) * (rows @ movement)
    return shares


def centre_of_rigidity(rows: Floats, stiffness: ArrayLike) -> tuple[float, float]:
    """The point about which a pure moment turns the floor."""
    x, y, turn = np.linalg.solve(floor_stiffness(rows, stiffness), [0.0, 0.0, 1.0]).tolist()
    return -y / turn, x / turn


def torsional_stiffness(rows: Floats, stiffness: ArrayLike) -> float:
    """J, about the centre of rigidity."""
    return float(1 / np.linalg.inv(floor_stiffness(rows, stiffness))[2, 2])
