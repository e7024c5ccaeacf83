"""Extruded solids, written in any of the ways that exporters write geometry."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import ifcopenshell.api.geometry
import numpy as np
import shapely
from ifcopenshell.util.shape_builder import ShapeBuilder
from numpy.typing import NDArray
from shapely import Polygon

GEOMETRY_STYLES = ("extrusion", "brep", "mesh", "mapped")


@dataclass(frozen=True)
class Solid:
    """A profile in the xy plane of `placement`, extruded along its z. Lengths are metres."""

    profile: Polygon
    depth: float
    placement: NDArray[np.float64]


def placed(origin: Any, x_axis: Any = (1, 0, 0), z_axis: Any = (0, 0, 1)) -> NDArray[np.float64]:
    x, z = (np.array(axis, dtype=float) / np.linalg.norm(axis) for axis in (x_axis, z_axis))
    matrix = np.eye(4)
    matrix[:3] = np.column_stack([x, np.cross(z, x), z, origin])
    return matrix


def rectangle(width: float, depth: float) -> Polygon:
    return shapely.box(-width / 2, -depth / 2, width / 2, depth / 2)


def box_section(width: float, wall: float) -> Polygon:
    return Polygon(rectangle(width, width).exterior, [rectangle(width - 2 * wall, width - 2 * wall).exterior])


def i_section(width: float, depth: float, web: float, flange: float) -> Polygon:
    hollow = rectangle(2 * width, depth - 2 * flange).difference(rectangle(web, depth))
    return Polygon(rectangle(width, depth).difference(hollow).exterior)


def representation(
    file: Any, context: Any, solid: Solid, style: str, metres_per_unit: float, more: Sequence[Solid] = ()
) -> Any:
    """One body in the axes of `solid`, with any `more` solids where their own placements put them."""
    others = [(other, np.linalg.inv(solid.placement) @ other.placement) for other in more]
    if style in ("brep", "mesh"):
        vertices, faces = _triangulated(solid)
        for other, offset in others:
            points, triangles = _triangulated(other)
            faces += [[len(vertices) + corner for corner in triangle] for triangle in triangles]
            vertices += [tuple((offset @ (*point, 1))[:3].tolist()) for point in points]
        return ifcopenshell.api.geometry.add_mesh_representation(
            file, context, vertices=[vertices], faces=[faces], force_faceted_brep=style == "brep"
        )
    builder = ShapeBuilder(file)
    bodies = [_extruded(builder, solid, metres_per_unit)]
    for other, offset in others:
        x_axis, _, z_axis, origin = offset[:3].T
        position = {"position": origin / metres_per_unit, "position_x_axis": x_axis, "position_z_axis": z_axis}
        bodies.append(_extruded(builder, other, metres_per_unit, **position))
    extruded = builder.get_representation(context, bodies)
    return ifcopenshell.api.geometry.map_representation(file, extruded) if style == "mapped" else extruded


def _extruded(builder: ShapeBuilder, solid: Solid, metres_per_unit: float, **position: Any) -> Any:
    outer, *inner = (
        builder.polyline([(x / metres_per_unit, y / metres_per_unit) for x, y in ring.coords[:-1]], closed=True)
        for ring in (solid.profile.exterior, *solid.profile.interiors)
    )
    return builder.extrude(builder.profile(outer, inner_curves=inner), solid.depth / metres_per_unit, **position)


def _triangulated(solid: Solid) -> tuple[list[tuple[float, ...]], list[list[int]]]:
    profile = shapely.orient_polygons(solid.profile)
    numbers: dict[tuple[float, ...], int] = {}

    def corner(point: tuple[float, ...], z: float) -> int:
        return numbers.setdefault((*point, z), len(numbers))

    faces = []
    for triangle in shapely.get_parts(shapely.orient_polygons(shapely.constrained_delaunay_triangles(profile))):
        points = triangle.exterior.coords[:-1]
        faces += [[corner(point, solid.depth) for point in points], [corner(point, 0.0) for point in points[::-1]]]
    for ring in (profile.exterior, *profile.interiors):
        for one, other in pairwise(ring.coords):
            a, b, c, d = corner(one, 0.0), corner(other, 0.0), corner(other, solid.depth), corner(one, solid.depth)
            faces += [[a, b, c], [a, c, d]]
    return list(numbers), faces
