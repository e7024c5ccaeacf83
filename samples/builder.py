"""Slabs, columns, beams and walls by their dimensions, in metres. The samples and the tests are made of these."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from samples.ifc_file import IfcFile, Style
from samples.solids import Solid, placed, rectangle

Point = tuple[float, float]
Opening = tuple[float, float, float, float]  # start along the wall, sill above its foot, width, height
Section = float | tuple[float, float] | Polygon

CONCRETE = "Concrete C25"
STEEL = "Steel S235"
BLOCK = "Concrete block"
# What an engineer states about a slab, a block wall and a post, and no shape shows.
DESIGNED = {
    "Seismic.SteelRatio": "0.25%",
    "Seismic.BarSpacing": 0.25,
    "Seismic.ChordSteel": "12 cm2",
    "Seismic.CollectorSteel": "20 cm2",
    "Seismic.CollectorBar": 0.02,
    "Seismic.CollectorBarSpacing": 0.07,
    "Seismic.CollectorCover": 0.05,
    "Seismic.ConnectorCapacity": "150 kN/m",
}
DETAILED = {
    "Seismic.BedJointWire": 0.005,
    "Seismic.BedJointSpacing": 0.4,
    "Seismic.BedJointWidth": 0.07,
    "Seismic.BedJointAtOpenings": True,
    "Seismic.Joint": 0.01,
    "Seismic.Course": 0.2,
    "Seismic.ClipSpacing": 1.2,
    "Seismic.ClipLeg": 0.1,
    "Seismic.OpeningFrames": True,
}
CLIPPED = {
    "Seismic.SlidingHead": True,
    "Seismic.ClipWidth": 0.2,
    "Seismic.ClipThickness": 0.008,
    "Seismic.ClipLever": 0.05,
}


class Builder(IfcFile):
    def __init__(self, name: str = "Sample", style: Style | None = None) -> None:
        super().__init__(name, style or Style())

    def prism(self, ifc_class: str, name: str, outline: Polygon, bottom: float, top: float, **details: Any) -> Any:
        return self.element(ifc_class, name, Solid(outline, top - bottom, placed((0, 0, bottom))), **details)

    def slab(
        self, name: str, outline: Polygon, top: float, thickness: float = 0.15, slope: float = 0, **details: Any
    ) -> Any:
        """With a slope, its top rises by that much for each metre of y."""
        stretched = shapely.transform(outline, lambda points: points * (1, math.hypot(1, slope)))
        normal = np.array([0, -slope, 1]) / math.hypot(1, slope)
        solid = Solid(stretched, thickness, placed((0, 0, top) - thickness * normal, z_axis=normal))
        return self._add("IfcSlab", name, solid, CONCRETE, {"properties": DESIGNED, **details})

    def column(self, name: str, at: Point, bottom: float, top: float, section: Section = 0.4, **details: Any) -> Any:
        return self._add(
            "IfcColumn", name, Solid(_profile(section), top - bottom, placed((*at, bottom))), CONCRETE, details
        )

    def beam(
        self, name: str, start: Point, end: Point, top: float, section: Section = (0.3, 0.5), **details: Any
    ) -> Any:
        axis = top - _profile(section).bounds[3]
        return self.bar(
            name, (*start, axis), (*end, axis), section, **{"ifc_class": "IfcBeam", "material": CONCRETE, **details}
        )

    def bar(
        self, name: str, start: Sequence[float], end: Sequence[float], section: Section = 0.1, **details: Any
    ) -> Any:
        along = np.subtract(end, start)
        across = (-along[1], along[0], 0) if along[:2].any() else (1, 0, 0)
        solid = Solid(_profile(section), float(np.linalg.norm(along)), placed(start, across, along))
        return self._add("IfcMember", name, solid, STEEL, details)

    def wall(
        self,
        name: str,
        start: Point,
        end: Point,
        bottom: float,
        top: float,
        thickness: float = 0.2,
        openings: Sequence[Opening] = (),
        **details: Any,
    ) -> Any:
        x, y = np.subtract(end, start) / math.dist(start, end)

        def through(face: Polygon, depth: float) -> Solid:
            return Solid(
                face, depth, placed((start[0] - y * depth / 2, start[1] + x * depth / 2, bottom), (x, y, 0), (y, -x, 0))
            )

        face = shapely.box(0, 0, math.dist(start, end), top - bottom)
        holes = [shapely.box(at, sill, at + width, sill + height) for at, sill, width, height in openings]
        if self.style.geometry in ("extrusion", "mapped"):
            details["voids"] = [through(hole, 2 * thickness) for hole in holes]
        else:
            face = face.difference(shapely.union_all(holes))
        return self._add("IfcWall", name, through(face, thickness), BLOCK, {"properties": DETAILED, **details})

    def _add(self, ifc_class: str, name: str, solid: Solid, material: str, details: dict[str, Any]) -> Any:
        return self.element(details.pop("ifc_class", ifc_class), name, solid, **{"material": material, **details})


def _profile(section: Section) -> Polygon:
    if isinstance(section, Polygon):
        return section
    return rectangle(*section) if isinstance(section, tuple) else rectangle(section, section)
