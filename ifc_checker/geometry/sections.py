"""Cross-sections of columns, beams and braces, cut from their real shapes."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import edge_array
from ifc_checker.geometry.tolerances import NOISE
from ifc_checker.memory import remembered


@dataclass(frozen=True)
class Section:
    """Second moments are about the centroid: `xx` resists bending that moves it along x, and so on."""

    area: float
    xx: float
    yy: float
    xy: float
    fill: float  # the share of its convex outline that is solid
    wall: float  # twice its area over its perimeter: the thickness of a thin-walled section

    def inertia(self, angle: float) -> float:
        """Against bending that moves it in this direction."""
        cos, sin = math.cos(angle), math.sin(angle)
        return self.xx * cos**2 + self.yy * sin**2 + 2 * self.xy * cos * sin

    @property
    def radius_squared(self) -> float:
        """Of gyration, about the axis through its centroid."""
        return (self.xx + self.yy) / self.area


def upright_outline(shape: Shape, z: float | None = None) -> BaseGeometry:
    return shape.section(z if z is not None and shape.bottom < z < shape.top else _middle(shape))


@remembered
def upright_section(shape: Shape) -> Section:
    return section_of(upright_outline(shape))


def _middle(shape: Shape) -> float:
    return shape.bottom + shape.height * 0.47  # off centre, where splices and seams tend to be


@remembered
def bar_section(shape: Shape) -> Section:
    """Of a beam or a brace, with x across it and y up."""
    slope = shape.slope
    if shape.is_prism and shape.footprint is shape.hull:
        width = shape.footprint.area / shape.strip.length
        return section_of(shapely.box(0, 0, round(width, 4), round(shape.height, 4)))
    station, offset = shape.strip.locate_all(shape.vertices).T
    pitch = math.copysign(slope.angle, slope.end_z - slope.start_z)
    cos, sin, z = math.cos(pitch), math.sin(pitch), shape.vertices[:, 2] - shape.bottom
    upright = Shape(np.column_stack([offset, z * cos - station * sin, station * cos + z * sin]), shape.faces)
    return section_of(upright.section(_middle(upright)))


@remembered
def section_of(outline: BaseGeometry) -> Section:
    if outline.area <= 0:
        outline = outline.buffer(NOISE)
    centroid = outline.centroid
    edges = edge_array(shapely.orient_polygons(outline)) - (centroid.x, centroid.y)
    (x0, y0), (x1, y1) = edges[:, 0].T, edges[:, 1].T
    cross = x0 * y1 - x1 * y0
    xx = float((cross * (x0**2 + x0 * x1 + x1**2)).sum() / 12)
    yy = float((cross * (y0**2 + y0 * y1 + y1**2)).sum() / 12)
    xy = float((cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0)).sum() / 24)
    return Section(outline.area, xx, yy, xy, outline.area / outline.convex_hull.area, 2 * outline.area / outline.length)
