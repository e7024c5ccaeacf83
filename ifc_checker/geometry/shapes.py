"""Measurements of one mesh, in the building's own coordinates."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.projection import projection
from ifc_checker.geometry.strips import Array, Point, Strip, centre_strips, enclosing_strip, grown
from ifc_checker.geometry.tolerances import CONTACT, DECIMALS, NOISE, TOUCH
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered

Measured = TypeVar("Measured")

_NO_AREA = 1e-9
# A straight wall fills its enclosing strip, but for mitres and notches.
_STRAIGHT_FILL = 0.6
_THICKEST_STRAIGHT = 1.3
_SLENDER = 0.45
_MOST_CORNERS = 10
_LEVEL_ENOUGH = 0.3  # a face's normal is at least this vertical to be part of a slab's top or underside


@dataclass(frozen=True)
class Slope:
    """A bar seen from the side."""

    angle: float
    depth: float
    length: float
    start_z: float  # of its axis, where its plan strip starts and ends
    end_z: float


def _in_plan(measure: Callable[["Shape"], Measured]) -> "cached_property[Measured]":
    """A measurement that does not change with height, so that typical floors take it from the first of them."""
    name = measure.__name__
    return cached_property(lambda shape: measure(shape) if shape.original is shape else getattr(shape.original, name))


class Shape:
    def __init__(self, vertices: Array, faces: NDArray[np.int32], parts: Sequence["Shape"] = ()) -> None:
        """`parts` are the shapes that it is made of, where their footprints are likely to be known already."""
        self._parts = parts
        self.vertices = vertices
        self.faces = faces
        self.bottom = float(vertices[:, 2].min())
        self.top = float(vertices[:, 2].max())
        self.height = self.top - self.bottom
        self.original = self  # the first that is the same but for its height above the ground

    @property
    def triangles(self) -> Array:
        return self.vertices[self.faces]

    @property
    def bulk(self) -> float:
        """The volume of the upright box around it."""
        return self.strip.length * self.strip.width * self.height

    @_in_plan
    def hull(self) -> BaseGeometry:
        return _hull(self.vertices[:, :2])

    @_in_plan
    def strip(self) -> Strip:
        return enclosing_strip(shapely.get_coordinates(self.hull))

    @_in_plan
    def is_prism(self) -> bool:
        """Whether it is one outline extruded straight up."""
        heights = self.vertices[:, 2]
        if not ((heights < self.bottom + NOISE) | (heights > self.top - NOISE)).all():
            return False
        normals = self._normals()
        sizes = np.linalg.norm(normals, axis=1)
        upright = np.abs(normals[:, 2])
        return bool((np.minimum(upright, sizes - upright) <= 1e-3 * sizes + _NO_AREA).all())

    @_in_plan
    def footprint(self) -> BaseGeometry:
        if self.is_prism and abs(np.abs(self._normals()[:, 2]).sum() / 4 - self.hull.area) <= NOISE * self.hull.area:
            return self.hull
        if self._parts:
            return united([part.footprint for part in self._parts])
        projected = projection(self.triangles[:, :, :2])
        return self.hull if projected.is_empty else projected

    @_in_plan
    def plan(self) -> BaseGeometry:
        """Its footprint; for a slender shape its hull, which is nearly that and far quicker to find."""
        return self.hull if self.strip.width <= _SLENDER else self.footprint

    @_in_plan
    def centre(self) -> Point:
        centroid = self.hull.centroid
        return centroid.x, centroid.y

    @_in_plan
    def wall_strips(self) -> list[Strip]:
        strip, footprint = self.strip, self.footprint
        if footprint.area >= _STRAIGHT_FILL * strip.length * strip.width:
            mean_width = footprint.area / max(strip.length, NOISE)
            is_stout = strip.length <= 4 * strip.width and not _is_arc(footprint)
            if strip.width <= _THICKEST_STRAIGHT * mean_width or is_stout:
                return [strip]
        return centre_strips(footprint) or [strip]

    @_in_plan
    def wall_thickness(self) -> float:
        """That of its longest straight part."""
        return max(self.wall_strips, key=lambda strip: strip.length).width

    @cached_property
    def slope(self) -> Slope:
        strip = self.strip
        if self.is_prism and self.height < strip.length:
            middle = (self.bottom + self.top) / 2
            return Slope(0.0, self.height, strip.length, middle, middle)
        side = np.column_stack([strip.locate_all(self.vertices)[:, 0], self.vertices[:, 2]])
        axis = enclosing_strip(shapely.get_coordinates(_hull(side)))
        (_, start_z), (_, end_z) = sorted([axis.start, axis.end])
        angle = math.asin(min(1.0, abs(math.sin(axis.angle))))
        return Slope(angle, axis.width, axis.length, start_z, end_z)

    @cached_property
    def _plate_samples(self) -> tuple[Array, Array, Array]:
        """Weights, tops and square-on thicknesses at the centres of its largest level faces."""
        normals = self._normals()
        sizes = np.linalg.norm(normals, axis=1)
        level = np.flatnonzero(np.abs(normals[:, 2]) > _LEVEL_ENOUGH * sizes + _NO_AREA)
        chosen = level[np.argsort(-sizes[level])[:80]]
        if not len(chosen):
            return np.ones(1), np.array([self.top]), np.array([self.height])
        lowest, highest = self.heights_at(self.triangles[chosen].mean(axis=1)[:, :2])
        upright = np.abs(normals[chosen, 2])
        return upright, highest, (highest - lowest) * upright / sizes[chosen]

    @cached_property
    def slab_thickness(self) -> float:
        """What most of it has, whatever its slope, upstands and drops."""
        if self.is_prism:
            return self.height
        weights, _, thicknesses = self._plate_samples
        return weighted_median(thicknesses, weights)

    @cached_property
    def slab_top(self) -> float:
        if self.is_prism:
            return self.top
        weights, tops, _ = self._plate_samples
        return (
            float(np.average(tops, weights=weights))
            if self.slab_rise > CONTACT * 10
            else weighted_median(tops, weights)
        )

    @cached_property
    def slab_rise(self) -> float:
        """How far its sloping faces climb."""
        if self.is_prism:
            return 0.0
        normals = self._normals()
        sizes, upright = np.linalg.norm(normals, axis=1), np.abs(normals[:, 2])
        sloping = (upright > _LEVEL_ENOUGH * sizes) & (upright < 0.9999 * sizes)
        if upright[sloping].sum() < upright.sum() / 3:
            return 0.0
        return max(0.0, self.height - self.slab_thickness)

    def heights_at(self, points: Array) -> tuple[Array, Array]:
        """Its lowest and highest z over each point in plan; NaN where it is not there."""
        if self.is_prism:
            inside = shapely.dwithin(self.footprint, shapely.points(points), NOISE / 10)
            return np.where(inside, self.bottom, np.nan), np.where(inside, self.top, np.nan)
        triangles = self.triangles[np.abs(self._normals()[:, 2]) > _NO_AREA]
        corner, one, other = triangles[:, 0], triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
        area = one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
        x, y = points[:, 0, None] - corner[:, 0], points[:, 1, None] - corner[:, 1]
        u, v = (x * other[:, 1] - y * other[:, 0]) / area, (y * one[:, 0] - x * one[:, 1]) / area
        hit = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9)
        z = np.where(hit, corner[:, 2] + u * one[:, 2] + v * other[:, 2], np.nan)
        return np.fmin.reduce(z, axis=1, initial=np.nan), np.fmax.reduce(z, axis=1, initial=np.nan)

    def heights_near(self, other: BaseGeometry) -> tuple[float, float]:
        """Its underside and top where it is nearest to something else in plan."""
        if self.is_prism:
            return self.bottom, self.top
        shared = self.footprint.intersection(other.buffer(other.distance(self.footprint) + CONTACT))
        if shared.is_empty:
            return self.bottom, self.top
        lowest, highest = self.heights_at(shapely.get_coordinates(shared.representative_point()))
        return (self.bottom, self.top) if np.isnan(lowest[0]) else (float(lowest[0]), float(highest[0]))

    def section(self, z: float) -> BaseGeometry:
        """Its outline at a height, clear of capitals and base plates."""
        if self.is_prism:
            return self.footprint
        return self.original._section(round(z - self.bottom + self.original.bottom, 9))

    @remembered
    def _section(self, z: float) -> BaseGeometry:
        triangles = self.triangles
        starts, ends = triangles.reshape(-1, 3), np.roll(triangles, -1, axis=1).reshape(-1, 3)
        crossing = (starts[:, 2] <= z) != (ends[:, 2] <= z)
        if not crossing.any():
            return self.footprint
        starts, ends = starts[crossing], ends[crossing]
        points = (starts + (ends - starts) * ((z - starts[:, 2]) / (ends[:, 2] - starts[:, 2]))[:, None])[:, :2]
        hull = _hull(points)
        cuts = shapely.set_precision(shapely.linestrings(_gathered(points).reshape(-1, 2, 2)), NOISE / 100)
        area = shapely.build_area(shapely.union_all(cuts))
        return area.simplify(NOISE / 10) if area.convex_hull.area > 0.99 * hull.area else hull

    def elevation(self, strip: Strip) -> BaseGeometry:
        """What is seen of one of its straight parts from the side, in stations and z."""
        if self.original is not self:
            return raised(self.original.elevation(strip), self.bottom - self.original.bottom)
        return self._elevation(strip)

    @remembered
    def _elevation(self, strip: Strip) -> BaseGeometry:
        outline = shapely.box(0, self.bottom, strip.length, self.top)
        if self.is_prism and (self.footprint is self.hull or len(self.wall_strips) > 1):
            return outline
        located = np.column_stack([strip.locate_all(self.vertices), self.vertices[:, 2]])[self.faces]
        near = np.abs(located[:, :, 1]).max(axis=1) <= strip.width / 2 + CONTACT
        seen = projection(located[near][:, :, ::2]).intersection(outline)
        return outline if seen.area <= _NO_AREA else _without_hairlines(seen)

    def _normals(self) -> Array:
        """Each twice as long as its triangle is large."""
        triangles = self.triangles
        one, other = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
        return one[:, [1, 2, 0]] * other[:, [2, 0, 1]] - one[:, [2, 0, 1]] * other[:, [1, 2, 0]]


def find_originals(shapes: Iterable[Shape]) -> None:
    first: dict[tuple[bytes, bytes], Shape] = {}
    for shape in shapes:
        lowered = shape.vertices - (0, 0, shape.bottom)
        lowered[:, 2] = lowered[:, 2].round(DECIMALS)
        shape.original = first.setdefault((lowered.tobytes(), shape.faces.tobytes()), shape)


def raised(face: BaseGeometry, rise: float) -> BaseGeometry:
    """Of a face in stations and z."""
    return shapely.transform(face, lambda points: points + np.array([0, rise]))


def weighted_median(values: Array, weights: Array) -> float:
    order = np.argsort(values)
    return float(values[order][np.searchsorted(np.cumsum(weights[order]), weights.sum() / 2)])


def _gathered(points: Array) -> Array:
    """Those that all but coincide, made one. Faces that are not sewn would leave an outline open, and a tube solid."""
    located = np.asarray(shapely.points(points))
    own, near = shapely.STRtree(located).query(located, "dwithin", NOISE)
    first = np.arange(len(points))
    np.minimum.at(first, own, near)
    return points[first]


def _without_hairlines(face: BaseGeometry) -> BaseGeometry:
    """An opening as high as its wall can leave a sill of a fraction of a millimetre."""
    steps = np.diff(np.unique(shapely.get_coordinates(face)[:, 1]))
    if not ((steps > NOISE / 10) & (steps < TOUCH)).any():
        return face
    body = grown(grown(face, -TOUCH / 2), TOUCH / 2)
    return face if body.is_empty else body


def _is_arc(footprint: BaseGeometry) -> bool:
    corners = int(shapely.get_num_coordinates(footprint))
    return corners > _MOST_CORNERS and footprint.area < 0.85 * footprint.convex_hull.area


def _hull(points: Array) -> BaseGeometry:
    return shapely.LineString(np.vstack([points, points[:1]])).convex_hull.simplify(NOISE / 10)
