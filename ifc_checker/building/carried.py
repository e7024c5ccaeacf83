"""The parts of each floor that a given set of columns and walls is enough to carry."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element
from ifc_checker.building.strips import Point

_POINT_SPACING = 2.0


class CarriedAreas:
    def __init__(self, supports: Sequence[Element]) -> None:
        self._supports = supports
        self._areas: dict[float, BaseGeometry] = {}

    def covers(self, wall: Element, underside: float) -> bool:
        """Whether the floor over most of this wall would stand without it."""
        level = round(underside, 1)
        if level not in self._areas:
            self._areas[level] = self._area(level)
        axis = shapely.MultiLineString([strip.line for strip in wall.shape.wall_strips])
        return bool(self._areas[level].intersection(axis).length >= axis.length / 2)

    def _area(self, underside: float) -> BaseGeometry:
        points = [
            point
            for support in self._supports
            if support.shape.bottom <= underside - tol.HEADROOM / 2
            and support.shape.top >= underside - tol.DEEPEST_BEAM
            for point in _bearing_points(support)
        ]
        if len(points) < 2:
            return shapely.Polygon()
        cloud = shapely.MultiPoint(np.round(points, 3))
        bays = [
            triangle
            for triangle in shapely.get_parts(shapely.delaunay_triangles(cloud, tol.CONTACT))
            # Its longest side is the bay's diagonal, and its shortest the way that the floor spans.
            if sorted(np.hypot(*np.diff(shapely.get_coordinates(triangle), axis=0).T))[1] <= 2 * tol.LONGEST_BAY
        ]
        edges = shapely.get_parts(shapely.delaunay_triangles(cloud, tol.CONTACT, only_edges=True))
        beams = [edge for edge in edges if edge.length <= tol.LONGEST_BAY]
        spanned = shapely.union_all(bays).buffer(tol.LONGEST_OVERHANG)
        return shapely.union_all([spanned, *shapely.buffer(beams, tol.OFF_LINE)])


def _bearing_points(support: Element) -> list[Point]:
    shape = support.shape
    if shape.strip.length <= _POINT_SPACING / 2:
        return [shape.centre]
    return [
        strip.at(station)
        for strip in shape.wall_strips
        for station in np.linspace(0, strip.length, 2 + int(strip.length / _POINT_SPACING)).tolist()
    ]
