"""IFC's axis placements and transformation operators as 4 by 4 matrices, in metres."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ifc_checker.reading.attributes import Entity, Unreadable, number
from ifc_checker.wording.phrases import Phrase

Matrix = NDArray[np.float64]
Vector = tuple[float, float, float]

IDENTITY: Matrix = np.eye(4)
X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
_PARALLEL = 1e-9
# No place on Earth is this far from any map's origin, even with millimetres mistaken for metres.
_FARTHEST = 1e11


def frame(origin: Sequence[float], x_axis: Vector = X, z_axis: Vector = Z) -> Matrix:
    """The x axis is squared to the z axis. Where they are parallel, another is taken."""
    z = normalised(z_axis)
    x = _squared(x_axis, z) or _squared(X, z) or Y
    return _matrix(x, _cross(z, x), z, origin)


def placement_matrix(placement: Entity, scale: float) -> Matrix:
    """Of an IfcAxis2Placement in two or three dimensions, or of none."""
    if placement is None:
        return IDENTITY
    # By position, which is twice as quick as by name: Location, then Axis in three dimensions, and RefDirection.
    origin = [scale * each for each in vector(placement[0])]
    if placement.is_a() == "IfcAxis2Placement2D":
        return frame(origin, vector(placement[1], X))
    return frame(origin, vector(placement[2], X), vector(placement[1], Z))


def operator_matrix(operator: Entity, scale: float) -> Matrix:
    """Of an IfcCartesianTransformationOperator, which may stretch and mirror."""
    is_solid = operator.is_a("IfcCartesianTransformationOperator3D")
    first, second = operator.Axis1, operator.Axis2
    z = normalised(vector(operator.Axis3, Z)) if is_solid else Z
    x = vector(first) if first or is_solid or not second else _cross(vector(second), Z)
    matrix = frame([scale * each for each in vector(operator.LocalOrigin)], x, z)
    if second and matrix[:3, 1] @ vector(second) < 0:
        matrix[:3, 1] *= -1
    size = number(operator, "Scale") or 1.0
    matrix[:3, :3] *= [
        size,
        number(operator, "Scale2") or size,
        (number(operator, "Scale3") or size) if is_solid else 1,
    ]
    return matrix


def on_earth(coordinates: NDArray[np.float64]) -> NDArray[np.float64]:
    if not np.abs(coordinates).max() < _FARTHEST:
        raise Unreadable(Phrase("its coordinates are out of range"))
    return coordinates


def transformed(points: NDArray[np.float64], matrix: Matrix) -> NDArray[np.float64]:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def vector(point_or_direction: Entity, default: Vector = (0.0, 0.0, 0.0)) -> Vector:
    if point_or_direction is None:
        return default
    values = point_or_direction[0]
    return values if len(values) == 3 else (values[0], values[1], 0.0)


def normalised(direction: Vector) -> Vector:
    length = math.hypot(*direction)
    return direction[0] / length, direction[1] / length, direction[2] / length


def _squared(x: Vector, z: Vector) -> Vector | None:
    along = x[0] * z[0] + x[1] * z[1] + x[2] * z[2]
    rest = (x[0] - along * z[0], x[1] - along * z[1], x[2] - along * z[2])
    return normalised(rest) if math.hypot(*rest) > _PARALLEL else None


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _matrix(x: Vector, y: Vector, z: Vector, origin: Sequence[float]) -> Matrix:
    return np.array([*zip(x, y, z, origin, strict=True), (0.0, 0.0, 0.0, 1.0)])
