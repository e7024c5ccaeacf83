"""Several polygons as one: their union, which loses none of them, or their hull."""

from collections.abc import Iterable
from contextlib import suppress

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.tolerances import NOISE


def united(polygons: Iterable[BaseGeometry]) -> BaseGeometry:
    """Edges that coincide but for rounding can make GEOS fail, or drop a piece in silence. On a grid they cannot."""
    pieces = list(polygons)
    with suppress(shapely.errors.GEOSException):
        union = shapely.union_all(pieces)
        if len(pieces) < 2 or _holds_all(union, pieces):
            return union
    return shapely.set_precision(shapely.union_all(pieces, grid_size=NOISE / 100), 0)


def hull_of(geometries: Iterable[BaseGeometry]) -> BaseGeometry:
    return shapely.GeometryCollection(list(geometries)).convex_hull


def _holds_all(union: BaseGeometry, pieces: list[BaseGeometry]) -> bool:
    return bool((shapely.dwithin(union, shapely.point_on_surface(pieces), NOISE) | shapely.is_empty(pieces)).all())
