"""Straight strips in plan: the axes of walls, beams and lines."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.intervals import Interval
from ifc_checker.geometry.tolerances import CONTACT, FLUSH, NOISE, PARALLEL
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered

Point = tuple[float, float]
Array = NDArray[np.float64]

# No part of a bent wall is thicker than this, against its area over half its perimeter.
_THICKEST_PART = 1.8


@dataclass(frozen=True)
class Strip:
    start: Point
    angle: float
    length: float
    width: float

    @classmethod
    def between(cls, start: Point, end: Point, width: float = 0.0) -> "Strip":
        return cls(start, math.atan2(end[1] - start[1], end[0] - start[0]), math.dist(start, end), width)

    @cached_property
    def axes(self) -> Array:
        """Columns: the unit vectors along it and to its left."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return np.array([[cos, -sin], [sin, cos]])

    @cached_property
    def end(self) -> Point:
        return self.at(self.length)

    @cached_property
    def middle(self) -> Point:
        return self.at(self.length / 2)

    @cached_property
    def polygon(self) -> Polygon:
        return self.patch((0, self.length), (-self.width / 2, self.width / 2))

    @cached_property
    def line(self) -> LineString:
        return LineString([self.start, self.end])

    def at(self, station: float, offset: float = 0.0) -> Point:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return self.start[0] + station * cos - offset * sin, self.start[1] + station * sin + offset * cos

    def locate(self, point: Point) -> Point:
        """Its station along the strip and its offset to the left."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        x, y = point[0] - self.start[0], point[1] - self.start[1]
        return x * cos + y * sin, y * cos - x * sin

    def locate_all(self, points: Array) -> Array:
        return (points[:, :2] - self.start) @ self.axes

    @remembered
    def straighten(self, geometry: BaseGeometry) -> BaseGeometry:
        """The geometry in stations and offsets."""
        return shapely.transform(geometry, self.locate_all)

    @remembered
    def extent(self, geometry: BaseGeometry) -> tuple[Interval, Interval]:
        """The stations and the offsets that a geometry covers."""
        located = self.locate_all(shapely.get_coordinates(geometry))
        (first, right), (last, left) = located.min(axis=0).tolist(), located.max(axis=0).tolist()
        return (first, last), (right, left)

    def stations(self, other: "Strip") -> Interval:
        one, two = self.locate(other.start)[0], self.locate(other.end)[0]
        return min(one, two), max(one, two)

    @remembered
    def patch(self, stations: Interval, offsets: Interval) -> Polygon:
        (first, last), (right, left) = stations, offsets
        return Polygon([self.at(first, right), self.at(last, right), self.at(last, left), self.at(first, left)])

    def part(self, stations: Interval) -> "Strip":
        return Strip(self.at(stations[0]), self.angle, stations[1] - stations[0], self.width)

    def is_in_line_with(self, other: "Strip", off_line: float) -> bool:
        return turn(self.angle, other.angle) <= PARALLEL and all(
            abs(self.locate(point)[1]) <= off_line for point in (other.start, other.end)
        )


def meeting(one: Strip, other: Strip) -> tuple[float, float] | None:
    """The stations at which their axes cross, however far they are extended."""
    sine = math.sin(other.angle - one.angle)
    if abs(sine) < NOISE:
        return None
    return other.locate(one.start)[1] / sine, -one.locate(other.start)[1] / sine


def turn(one: float, other: float) -> float:
    """The angle between two undirected lines, from 0 to 90°."""
    return abs((one - other + math.pi / 2) % math.pi - math.pi / 2)


def enclosing_strip(hull: Array) -> Strip:
    """The narrowest strip around a convex ring. It points right or up, whichever way the ring was drawn."""
    edges = np.diff(hull, axis=0)
    lengths = np.hypot(*edges.T)
    if not len(edges) or lengths.max() < NOISE:
        return Strip((float(hull[0, 0]), float(hull[0, 1])), 0.0, 0.0, 0.0)
    directions = edges[lengths >= NOISE] / lengths[lengths >= NOISE, None]
    widths = np.ptp(hull @ np.array([-directions[:, 1], directions[:, 0]]), axis=0)
    # Of a square's two equal widths, rounding must not pick one today and the other tomorrow.
    narrowest = directions[widths <= widths.min() + NOISE]
    x, y = narrowest[np.argmax(np.abs(narrowest[:, 0]))]
    angle = (math.atan2(y, x) + math.pi / 3) % math.pi - math.pi / 3
    through_origin = Strip((0.0, 0.0), angle, 0, 0)
    located = through_origin.locate_all(hull)
    (first, right), (last, left) = located.min(axis=0).tolist(), located.max(axis=0).tolist()
    return Strip(through_origin.at(first, (left + right) / 2), angle, last - first, left - right)


def centre_strips(footprint: BaseGeometry) -> list[Strip]:
    """Straight strips that cover a bent or curved wall: one for each long face that no longer face accounts for."""
    usual = 2 * footprint.area / footprint.length
    found: list[Strip] = []
    faces = [Strip.between(*edge) for edge in _edges(shapely.orient_polygons(footprint.simplify(FLUSH)))]
    for face in sorted(faces, key=lambda face: -round(face.length, 3)):
        probe = LineString([face.at(face.length / 2, 1.1 * FLUSH), face.at(face.length / 2, 3 * usual)])
        crossings = shapely.get_coordinates(probe.intersection(footprint.boundary))
        if face.length < CONTACT or not len(crossings):
            continue
        width = float(face.locate_all(crossings)[:, 1].min())
        strip = Strip(face.at(0, width / 2), face.angle, face.length, width)
        # An end face looks along the wall, and a bend's facets can be shorter than that.
        if width > _THICKEST_PART * usual and width > face.length:
            continue
        if not any(other.polygon.distance(shapely.Point(strip.middle)) < CONTACT for other in found):
            found.append(strip)
    return found


def polygons_of(geometry: Any) -> list[Polygon]:
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return [part for part in parts if isinstance(part, Polygon) and not part.is_empty]


def without_holes(geometry: BaseGeometry, below: float = math.inf) -> BaseGeometry:
    """With each hole of less than that area filled."""
    kept = (
        Polygon(part.exterior, [ring for ring in part.interiors if Polygon(ring).area >= below])
        for part in polygons_of(geometry)
    )
    return united(kept)


@remembered
def shared_parts(one: BaseGeometry, other: BaseGeometry) -> tuple[Polygon, ...]:
    return tuple(polygons_of(one.intersection(other)))


@remembered
def point_at(point: Point) -> shapely.Point:
    return shapely.Point(point)


@remembered
def grown(geometry: BaseGeometry, distance: float) -> BaseGeometry:
    return geometry.buffer(distance, join_style="mitre", mitre_limit=3)


def closed(geometries: Iterable[BaseGeometry], gap: float) -> BaseGeometry:
    """Their union, with cracks up to `gap` wide filled."""
    return grown(grown(united(geometries), gap / 2), -gap / 2).simplify(NOISE / 2)


def edge_array(geometry: BaseGeometry) -> Array:
    """(n, 2, 2): the two ends of every edge of its polygons."""
    points, ring = shapely.get_coordinates(shapely.get_rings(polygons_of(geometry)), return_index=True)
    edges: Array = np.stack([points[:-1], points[1:]], axis=1)[ring[:-1] == ring[1:]]
    return edges


def crossings(edges: Array, x: float) -> list[Interval]:
    """The stretches of the line at `x` that lie inside the polygons with these edges."""
    crossed = edges[(edges[:, 0, 0] <= x) != (edges[:, 1, 0] <= x)]
    (x0, y0), (x1, y1) = crossed[:, 0].T, crossed[:, 1].T
    ys = np.sort(y0 + (y1 - y0) * (x - x0) / (x1 - x0)).tolist()
    return list(zip(ys[::2], ys[1::2], strict=True))


def _edges(geometry: BaseGeometry) -> list[tuple[Point, Point]]:
    return [((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in edge_array(geometry).tolist()]
