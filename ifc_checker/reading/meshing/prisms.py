"""Plain outlines extruded by a metre. The kernels round far-off points, coarsen arcs and straighten splines."""

import numpy as np
import shapely
from manifold3d import triangulate

from ifc_checker.reading.attributes import Entity, Unreadable, entities
from ifc_checker.reading.curves import Curves, Points
from ifc_checker.reading.frames import on_earth, placement_matrix, transformed
from ifc_checker.reading.records import Mesh, merged
from ifc_checker.reading.units import Units

_SAG = 0.001
_SAME_POINT = 1e-6


class Prisms:
    def __init__(self, units: Units) -> None:
        self._scale, self._curves = units.length, Curves(units, _SAG)
        # Most exporters write a typical member's outline anew for each member.
        self._by_rings: dict[tuple[bytes, ...], Mesh | None] = {}

    def of(self, outline: Entity) -> Mesh | None:
        """Of a profile or a closed curve. None for a steel section, and for what a kernel may make more of."""
        try:
            rings = self._rings(outline)
            key = tuple(ring.tobytes() for ring in rings)
            if key not in self._by_rings:
                self._by_rings[key] = _extruded(_polygon(*rings)) if rings else None
        except Unreadable:
            return None
        return self._by_rings[key]

    def cylinder(self, radius: float) -> Mesh:
        return _prism(_polygon(self._curves.ellipse((radius, radius))))

    def _rings(self, outline: Entity) -> list[Points]:
        """The outer one first."""
        points, scale = self._curves.points, self._scale
        if outline.is_a("IfcArbitraryClosedProfileDef"):
            return [points(curve) for curve in (outline.OuterCurve, *entities(outline, "InnerCurves"))]
        if outline.is_a("IfcCurve"):
            return [points(outline)]
        if outline.is_a("IfcCenterLineProfileDef"):
            line = shapely.LineString(on_earth(points(outline.Curve))[:, :2])
            band = line.buffer(outline.Thickness * scale / 2, cap_style="flat", join_style="mitre")
            return [shapely.get_coordinates(ring) for ring in shapely.get_rings(band)]
        if outline.is_a("IfcCircleProfileDef"):
            walls = (0, outline.WallThickness) if outline.is_a("IfcCircleHollowProfileDef") else (0,)
            radii = [(radius, radius) for wall in walls if (radius := (outline.Radius - wall) * scale) > 0]
        elif outline.is_a("IfcEllipseProfileDef"):
            radii = [(outline.SemiAxis1 * scale, outline.SemiAxis2 * scale)]
        else:
            return []
        position = placement_matrix(outline.Position, scale)
        return [transformed(self._curves.ellipse(each), position) for each in radii]


def _polygon(*rings: Points) -> shapely.Polygon:
    outer, *inner = (
        each[:-1, :2] if np.abs(each[0] - each[-1]).max() < _SAME_POINT else each[:, :2]
        for each in map(on_earth, rings)
    )
    return shapely.Polygon(outer, [ring for ring in inner if len(ring) > 2])


def _extruded(area: shapely.Polygon) -> Mesh | None:
    areas = [area] if area.is_valid else shapely.get_parts(shapely.make_valid(area, method="structure")).tolist()
    prisms = [_prism(each) for each in areas if isinstance(each, shapely.Polygon) and each.area > 0]
    return merged(prisms) if prisms else None


def _prism(area: shapely.Polygon) -> Mesh:
    rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(shapely.orient_polygons(area))]
    plan, sizes = np.concatenate(rings), np.array([len(ring) for ring in rings])
    count, ends = len(plan), sizes.cumsum()
    cap = triangulate([ring - plan[0] for ring in rings]).astype(np.int32)
    one, following = np.arange(count), np.arange(1, count + 1)
    following[ends - 1] = ends - sizes
    sides = np.array([one, following, following + count, one, following + count, one + count]).T.reshape(-1, 3)
    vertices = np.zeros((2 * count, 3))
    vertices[:count, :2] = vertices[count:, :2] = plan
    vertices[count:, 2] = 1
    return Mesh(vertices, np.concatenate([cap[:, ::-1], cap + count, sides], dtype=np.int32))


CUBE = _prism(shapely.box(-0.5, -0.5, 0.5, 0.5))  # a metre wide about the z axis, from z = 0 up
