"""Writes IFC geometry by hand, in metres, and says what each piece must measure."""

import math
from dataclasses import dataclass, field

import ifcopenshell
import ifcopenshell.util.unit
import numpy as np
import shapely

from samples.ifc_file import guid

FOUR = ("IFC4", "IFC4X3")
ALL = ("IFC2X3", *FOUR)
CASES = {}


@dataclass
class Truth:
    """Worked out by hand. `plan` is the outline seen from above, where that is known."""

    volume: float
    low: tuple
    high: tuple
    centroid: tuple | None = None
    plan: shapely.Geometry | None = None
    curved: bool = False


@dataclass
class Drawn:
    items: list
    truth: Truth | None  # None where it must be called unreadable
    placement: object = None
    openings: list = field(default_factory=list)  # each a list of items


def case(*schemas):
    def register(draw):
        CASES[draw.__name__] = draw, schemas or ALL
        return draw

    return register


def prism(plan, height=1.0, bottom=0.0, curved=False):
    x0, y0, x1, y1 = plan.bounds
    centroid = (*plan.centroid.coords[0], bottom + height / 2)
    return Truth(plan.area * height, (x0, y0, bottom), (x1, y1, bottom + height), centroid, plan, curved)


def block(low, high):
    return prism(shapely.box(*low[:2], *high[:2]), high[2] - low[2], low[2])


def disc(radius, centre=(0, 0)):
    return shapely.Point(centre).buffer(radius, quad_segs=256)


def floats(value):
    if isinstance(value, list | tuple):
        return [floats(each) for each in value]
    return float(value)


class Maker:
    """`m.Circle(...)` makes an IfcCircle."""

    def __init__(self, schema, in_degrees=False):
        self.schema, self._in_degrees = schema, in_degrees
        self.file = ifcopenshell.file(schema="IFC4X3_ADD2" if schema == "IFC4X3" else schema)
        angle = self.SIUnit(None, "PLANEANGLEUNIT", None, "RADIAN")
        if in_degrees:
            factor = self.MeasureWithUnit(self.PlaneAngleMeasure(math.pi / 180), angle)
            angle = self.ConversionBasedUnit(self.DimensionalExponents(*[0] * 7), "PLANEANGLEUNIT", "DEGREE", factor)
        self.context = self.GeometricRepresentationContext(None, "Model", 3, 1e-5, self.axes())
        units = self.UnitAssignment([self.SIUnit(None, "LENGTHUNIT", None, "METRE"), angle])
        self.Project(guid("project"), Name="Catalogue", RepresentationContexts=[self.context], UnitsInContext=units)

    def __getattr__(self, name):
        return lambda *values, **named: self.file.create_entity(f"Ifc{name}", *values, **named)

    def angle(self, degrees):
        return float(degrees) if self._in_degrees else math.radians(degrees)

    def point(self, *coordinates):
        return self.CartesianPoint(floats(coordinates))

    def direction(self, ratios):
        return ratios and self.Direction(floats(ratios))

    def axes(self, origin=(0, 0, 0), z=None, x=None):
        return self.Axis2Placement3D(self.point(*origin), self.direction(z), self.direction(x))

    def axes2(self, origin=(0, 0), x=None):
        return self.Axis2Placement2D(self.point(*origin), self.direction(x))

    def polyline(self, *points):
        made = {point: self.point(*point) for point in points}
        return self.Polyline([made[point] for point in points])

    def ring(self, *points):
        return self.polyline(*points, points[0])

    def area(self, curve):
        return self.ArbitraryClosedProfileDef("AREA", None, curve)

    def rectangle(self, width, depth, centre=(0, 0)):
        return self.RectangleProfileDef("AREA", None, self.axes2(centre), float(width), float(depth))

    def extruded(self, profile, depth=1, axes=None, along=(0, 0, 1)):
        return self.ExtrudedAreaSolid(profile, axes or self.axes(), self.direction(along), float(depth))

    def box(self, low, high):
        size, centre = np.subtract(high, low), np.add(low, high) / 2
        return self.extruded(self.rectangle(*size[:2]), size[2], self.axes((*centre[:2], low[2])))

    def trimmed(self, basis, start, end, sense=True):
        """By points where they are tuples, and by parameter otherwise."""
        by_point = isinstance(start, tuple)
        trims = [[self.point(*each) if by_point else self.ParameterValue(float(each))] for each in (start, end)]
        return self.TrimmedCurve(basis, *trims, sense, "CARTESIAN" if by_point else "PARAMETER")

    def line(self, origin, along, magnitude=1):
        return self.Line(self.point(*origin), self.Vector(self.direction(along), float(magnitude)))

    def chain(self, *curves, reversed_=()):
        segments = [
            self.CompositeCurveSegment("CONTINUOUS", index not in reversed_, curve)
            for index, curve in enumerate(curves)
        ]
        return self.CompositeCurve(segments, False)

    def shape(self, items, identifier="Body", kind="SolidModel", context=None):
        return self.ShapeRepresentation(context or self.context, identifier, kind, items)

    def mapped(self, items, operator, origin=None):
        return self.MappedItem(self.RepresentationMap(origin or self.axes(), self.shape(items)), operator)

    def local(self, axes=None, within=None):
        return self.LocalPlacement(within, axes or self.axes())

    def product(self, name, shapes, placement=None, kind="Wall"):
        shape = self.ProductDefinitionShape(None, None, shapes) if shapes else None
        named = {"Name": name, "ObjectPlacement": placement or self.local(), "Representation": shape}
        return getattr(self, kind)(guid(name), **named)

    def void(self, host, shapes, placement=None):
        name = f"opening {len(self.file.by_type('IfcOpeningElement'))}"
        opening = self.product(name, shapes, placement or self.local(within=host.ObjectPlacement), "OpeningElement")
        self.RelVoidsElement(guid(f"void {name}"), None, None, None, host, opening)

    def add(self, name, drawn):
        wall = self.product(name, [self.shape(drawn.items)], drawn.placement)
        for items in drawn.openings:
            self.void(wall, [self.shape(items)])

    def content(self, unit="METER"):
        file = self.file if unit == "METER" else ifcopenshell.util.unit.convert_file_length_units(self.file, unit)
        return file.to_string().encode()


def faults(mesh, truth):
    """Straight shapes must be right to 0.1 mm and 0.1%, and curved ones to 2 mm and 2%."""
    near, share = (0.002, 0.02) if truth.curved else (0.0001, 0.001)
    corners = mesh.vertices[mesh.faces]
    origin = corners[0, 0]
    cones = np.linalg.det(corners - origin) / 6
    volume = abs(cones.sum())
    found = {
        "volume": (volume, truth.volume, share * truth.volume),
        "low": (corners.min(axis=(0, 1)), truth.low, near),
        "high": (corners.max(axis=(0, 1)), truth.high, near),
    }
    if truth.centroid and volume:
        found["centroid"] = (
            origin + cones @ (corners - origin).sum(axis=1) / 4 / cones.sum(),
            truth.centroid,
            3 * near,
        )
    if truth.plan:
        flat = shapely.polygons(corners[:, :, :2] - origin[:2])
        plan = shapely.union_all(shapely.buffer(flat[shapely.area(flat) > 1e-12], 1e-6, join_style="bevel"))
        wanted = shapely.transform(truth.plan, lambda points: points - origin[:2])
        found["plan"] = (plan.boundary.hausdorff_distance(wanted.boundary), 0, near)
    return {name: (got, due) for name, (got, due, room) in found.items() if np.abs(np.subtract(got, due)).max() > room}
