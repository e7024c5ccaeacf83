"""The area that triangles in a plane cover."""

from contextlib import suppress

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.strips import Array, closed, without_holes
from ifc_checker.geometry.tolerances import NOISE

_NO_AREA = 1e-8
_FEW_TRIANGLES = 16


def projection(triangles: Array) -> BaseGeometry:
    one, other = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    areas = one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
    anticlockwise = np.where((areas < 0)[:, None, None], triangles[:, ::-1], triangles)[np.abs(areas) > _NO_AREA]
    if not len(anticlockwise):
        return shapely.Polygon()
    return without_holes(closed(_pieces(anticlockwise), NOISE), NOISE)


def _pieces(triangles: Array) -> list[BaseGeometry]:
    """Polygons with the same union. Uniting the triangles themselves is slow, so it is the last resort."""
    polygons = shapely.get_parts(shapely.polygons(triangles))
    if len(triangles) > _FEW_TRIANGLES:
        with suppress(shapely.errors.GEOSException):
            lines = shapely.union_all(shapely.multilinestrings(_borders(triangles)))
            faces = shapely.get_parts(shapely.polygonize([lines]))
            inside, _ = shapely.STRtree(polygons).query(shapely.point_on_surface(faces), "intersects")
            cover = shapely.coverage_union_all(faces[np.unique(inside)])
            if cover.is_valid and shapely.intersects_xy(cover, triangles.mean(axis=1)).all():
                return [cover]
    return list(polygons)


def _borders(triangles: Array) -> Array:
    """The edges that have more triangles on one side than on the other."""
    points, corners = np.unique(triangles[:, :, 0] + 1j * triangles[:, :, 1], return_inverse=True)
    starts, ends = corners.ravel(), np.roll(corners.reshape(-1, 3), -1, axis=1).ravel()
    edges, uses = np.unique(np.minimum(starts, ends) * len(points) + np.maximum(starts, ends), return_inverse=True)
    kept = points[np.column_stack(np.divmod(edges[np.bincount(uses, np.sign(ends - starts)) != 0], len(points)))]
    return np.stack([kept.real, kept.imag], axis=-1)
