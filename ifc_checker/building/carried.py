"""The parts of each floor that a given set of columns and walls is enough to carry."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element
from ifc_checker.building.shapes import Shape
from ifc_checker.building.strips import Point
from ifc_checker.building.unions import united
from ifc_checker.memory import remembered

_POINT_SPACING = 2.0


class CarriedAreas:
    def __init__(self, supports: Sequence[Element]) -> None:
        self._supports = supports
        self._areas: dict[float, _Area] = {}

    def covers(self, wall: Element, underside: float) -> bool:
        """Whether the floor over most of this wall would stand without it."""
        level = round(underside, 1)
        if level not in self._areas:
            self._areas[level] = _area_over(
                tuple(
                    support.shape.original
                    for support in self._supports
                    if support.shape.bottom <= level - tol.HEADROOM / 2
                    and support.shape.top >= level - tol.DEEPEST_BEAM
                )
            )
        return _is_under(wall.shape.original, self._areas[level])


@dataclass(frozen=True, eq=False)
class _Area:
    outline: BaseGeometry


@remembered
def _is_under(wall: Shape, area: _Area) -> bool:
    axis = shapely.MultiLineString([strip.line for strip in wall.wall_strips])
    return area.outline.contains(axis) or bool(area.outline.intersection(axis).length >= axis.length / 2)


@remembered
def _area_over(supports: tuple[Shape, ...]) -> _Area:
    points = [point for support in supports for point in _bearing_points(support)]
    if len(points) < 2:
        return _Area(shapely.Polygon())
    cloud = shapely.MultiPoint(np.round(points, 3))
    triangles = shapely.get_parts(shapely.delaunay_triangles(cloud, tol.CONTACT))
    sides = np.linalg.norm(np.diff(shapely.get_coordinates(triangles).reshape(-1, 4, 2), axis=1), axis=2)
    # The longest side is the bay's diagonal, and the shortest the way that the floor spans.
    bays = triangles[np.sort(sides)[:, 1] <= 2 * tol.LONGEST_BAY]
    spanned = united(bays).buffer(tol.LONGEST_OVERHANG)
    edges = shapely.get_parts(shapely.delaunay_triangles(cloud, tol.CONTACT, only_edges=True))
    shapely.prepare(spanned)
    beams = shapely.buffer(edges[shapely.length(edges) <= tol.LONGEST_BAY], tol.OFF_LINE)
    outline = united([spanned, *beams[~shapely.contains(spanned, beams)]])
    shapely.prepare(outline)
    return _Area(outline)


def _bearing_points(shape: Shape) -> list[Point]:
    if shape.strip.length <= _POINT_SPACING / 2:
        return [shape.centre]
    return [
        strip.at(station)
        for strip in shape.wall_strips
        for station in np.linspace(0, strip.length, 2 + int(strip.length / _POINT_SPACING)).tolist()
    ]
