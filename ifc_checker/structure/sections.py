"""Cross-sections of columns, beams and braces, cut from their real shapes."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.elements import Element
from ifc_checker.building.shapes import Shape
from ifc_checker.building.strips import edge_array
from ifc_checker.memory import remembered
from ifc_checker.project.terms import Material

# Rolled and hollow sections fill less of their outline than this, and no concrete member is thinner than that.
_STEEL_FILL = 0.5
_THINNEST_CONCRETE = 0.15


@dataclass(frozen=True)
class Section:
    """Second moments are about the centroid: `xx` resists bending that moves it along x, and so on."""

    area: float
    xx: float
    yy: float
    xy: float
    material: Material

    def inertia(self, angle: float) -> float:
        """Against bending that moves it in this direction."""
        cos, sin = math.cos(angle), math.sin(angle)
        return self.xx * cos**2 + self.yy * sin**2 + 2 * self.xy * cos * sin


def column_outline(column: Element, z: float | None = None) -> BaseGeometry:
    shape = column.shape
    return shape.section(z if z is not None and shape.bottom < z < shape.top else _middle(shape))


def column_section(column: Element) -> Section:
    return _column_section(column.shape.original, column.core.material)


@remembered
def _column_section(shape: Shape, material: Material | None) -> Section:
    return section_of(shape.section(_middle(shape)), material)


def _middle(shape: Shape) -> float:
    return shape.bottom + shape.height * 0.47  # off centre, where splices and seams tend to be


def bar_section(bar: Element) -> Section:
    """Of a beam or a brace, with x across it and y up."""
    return _bar_section(bar.shape.original, bar.core.material)


@remembered
def _bar_section(shape: Shape, material: Material | None) -> Section:
    slope = shape.slope
    if shape.is_prism and shape.footprint is shape.hull:
        width = shape.footprint.area / shape.strip.length
        return section_of(shapely.box(0, 0, round(width, 4), round(shape.height, 4)), material)
    station, offset = shape.strip.locate_all(shape.vertices).T
    pitch = math.copysign(slope.angle, slope.end_z - slope.start_z)
    cos, sin, z = math.cos(pitch), math.sin(pitch), shape.vertices[:, 2] - shape.bottom
    upright = Shape(np.column_stack([offset, z * cos - station * sin, station * cos + z * sin]), shape.faces)
    return section_of(upright.section(_middle(upright)), material)


def polar_radius_squared(outline: BaseGeometry) -> float:
    section = section_of(outline, None)
    return (section.xx + section.yy) / section.area


@remembered
def section_of(outline: BaseGeometry, stated: Material | None) -> Section:
    centroid = outline.centroid
    edges = edge_array(shapely.orient_polygons(outline)) - (centroid.x, centroid.y)
    (x0, y0), (x1, y1) = edges[:, 0].T, edges[:, 1].T
    cross = x0 * y1 - x1 * y0
    xx = float((cross * (x0**2 + x0 * x1 + x1**2)).sum() / 12)
    yy = float((cross * (y0**2 + y0 * y1 + y1**2)).sum() / 12)
    xy = float((cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0)).sum() / 24)
    if stated in (Material.CONCRETE, Material.STEEL, Material.TIMBER, Material.MASONRY):
        return Section(outline.area, xx, yy, xy, stated)
    hollow = outline.area < _STEEL_FILL * outline.convex_hull.area
    thin = math.sqrt(outline.area) < _THINNEST_CONCRETE
    return Section(outline.area, xx, yy, xy, Material.STEEL if hollow or thin else Material.CONCRETE)
