"""Where each product stands in its file's world: by local, grid or linear placement."""

import numpy as np
import shapely
from numpy.typing import NDArray

from ifc_checker.geometry.tolerances import NOISE
from ifc_checker.reading.attributes import Entity, Unreadable, attribute, entities, number
from ifc_checker.reading.curves import Curves, Points, offset
from ifc_checker.reading.frames import IDENTITY, Matrix, Vector, X, Z, frame, placement_matrix, vector
from ifc_checker.reading.units import Units
from ifc_checker.wording.phrases import Phrase

# Axes are often drawn to stop at one another, so an offset takes their crossing beyond their ends.
_OVERRUN = 100.0


class Placements:
    def __init__(self, units: Units) -> None:
        self._units, self._curves = units, Curves(units, NOISE / 10)
        self._matrices: dict[int, Matrix] = {}

    def of(self, product: Entity) -> Matrix:
        return self._matrix(product.ObjectPlacement)

    def _matrix(self, placement: Entity) -> Matrix:
        if placement is None:
            return IDENTITY
        if (known := self._matrices.get(placement.id())) is not None:
            return known
        kind = placement.is_a()
        if kind == "IfcLocalPlacement":
            matrix = self._matrix(placement[0]) @ placement_matrix(placement[1], self._units.length)
        elif kind == "IfcGridPlacement":
            matrix = self._grid_of(placement) @ self._on_grid(placement)
        else:
            matrix = self._matrix(placement.PlacementRelTo) @ self._along_curve(placement)
        self._matrices[placement.id()] = matrix
        return matrix

    def _grid_of(self, placement: Entity) -> Matrix:
        axis = placement.PlacementLocation.IntersectingAxes[0]
        grids = [grid for name in ("PartOfU", "PartOfV", "PartOfW") for grid in entities(axis, name)]
        return self.of(grids[0]) if grids else self._matrix(attribute(placement, "PlacementRelTo"))

    def _on_grid(self, placement: Entity) -> Matrix:
        origin, x_axis = self._crossing(placement.PlacementLocation)
        towards = placement.PlacementRefDirection
        if towards is not None and towards.is_a("IfcDirection"):
            x_axis = vector(towards)
        elif towards is not None:
            x_axis = _as_vector(self._crossing(towards)[0] - origin)
        return frame(origin.tolist(), x_axis)

    def _crossing(self, intersection: Entity) -> tuple[NDArray[np.float64], Vector]:
        """With the direction of the first axis there."""
        offsets = [*(each * self._units.length for each in intersection.OffsetDistances or ()), 0.0, 0.0, 0.0]
        first, second = (
            offset(self._curves.points(axis.AxisCurve)[:: -1 if axis.SameSense is False else 1], distance)
            for axis, distance in zip(intersection.IntersectingAxes, offsets, strict=False)
        )
        for overrun in (NOISE, _OVERRUN):
            one, other = (shapely.LineString(_lengthened(points, overrun)[:, :2]) for points in (first, second))
            if not (found := one.intersection(other)).is_empty:
                break
        if not isinstance(found, shapely.Point | shapely.MultiPoint) or not _is_one_place(found):
            raise Unreadable(Phrase("it is placed on grid axes that do not cross at one point"))
        at = shapely.get_coordinates(found)[0]
        along = one.project(shapely.Point(at))
        behind, ahead = shapely.get_coordinates(
            shapely.line_interpolate_point(one, [max(0, along - 0.05), along + 0.05])
        )
        return np.array([*at, offsets[2]]), _as_vector(np.array([*(ahead - behind), 0.0]))

    def _along_curve(self, placement: Entity) -> Matrix:
        if placement.CartesianPosition is not None:
            return placement_matrix(placement.CartesianPosition, self._units.length)
        relative, scale = placement.RelativePlacement, self._units.length
        place = relative.Location
        # Programs disagree on whether these directions turn with the curve, so only the defaults can be trusted.
        if relative.RefDirection or vector(relative.Axis, Z) != Z or place.DistanceAlong.is_a("IfcParameterValue"):
            raise Unreadable(Phrase("it is placed along an alignment, with no CartesianPosition"))
        points, distance = self._curves.points(place.BasisCurve), place.DistanceAlong[0] * scale
        steps = np.diff(points, axis=0)
        lengths = np.linalg.norm(steps, axis=1)
        index = min(int(np.searchsorted(lengths.cumsum(), distance)), len(steps) - 1)
        tangent = steps[index] / lengths[index]
        origin = points[index] + tangent * (distance - lengths[:index].sum())
        left = frame((0, 0, 0), _as_vector(tangent))[:3, 1]
        on_curve = frame(origin.tolist(), _as_vector(tangent), _as_vector(np.cross(tangent, left)))
        offsets = [(number(place, f"Offset{way}") or 0) * scale for way in ("Longitudinal", "Lateral", "Vertical")]
        placed = on_curve @ frame(offsets, X)
        return frame(placed[:3, 3].tolist(), _as_vector(tangent)) if relative.Axis else placed


def _lengthened(points: Points, overrun: float) -> Points:
    ends = points[[0, -1]]
    outwards = ends - points[[1, -2]]
    ends = ends + overrun * outwards / np.linalg.norm(outwards, axis=1, keepdims=True)
    return np.vstack([ends[0], points, ends[1]])


def _is_one_place(points: shapely.Point | shapely.MultiPoint) -> bool:
    return bool(np.ptp(shapely.get_coordinates(points), axis=0).max() < 10 * NOISE)


def _as_vector(values: NDArray[np.float64]) -> Vector:
    x, y, z = values.tolist()
    return x, y, z
