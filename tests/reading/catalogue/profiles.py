"""Every kind of profile, and of curve that bounds one, extruded by a metre."""

import math

import shapely
from shapely import Polygon, affinity, box

from tests.reading.catalogue.maker import ALL, CASES, FOUR, Drawn, disc, floats, prism

ELL = ((0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2))
SQUARE = ((0, 0), (4, 0), (4, 4), (0, 4))
HOLE = ((1, 1), (1, 2), (2, 2), (2, 1))
MAP = (535_000.012, 3_950_000.034)
HALF_DISC = disc(2) & box(-2, 0, 2, 2)
RING_SECTOR = (disc(10.2) - disc(10)) & box(0, 0, 11, 11)


def profile(name, draw, plan, schemas=ALL, curved=False):
    CASES[name] = lambda m: Drawn([m.extruded(draw(m))], plan and prism(plan, curved=curved)), schemas


def standard(name, kind, plan, schemas=ALL, curved=False, **sizes):
    """Turned and shifted by its Position, so that a mirrored section shows."""

    def draw(m):
        values = {key: m.angle(value) if "Slope" in key else float(value) for key, value in sizes.items()}
        return getattr(m, f"{kind}ProfileDef")("AREA", None, m.axes2((1, 2), (0, 1)), **values)

    profile(name, draw, plan and affinity.translate(affinity.rotate(plan, 90, (0, 0)), 1, 2), schemas, curved)


def outline(name, draw, plan, schemas=ALL, curved=False):
    profile(name, lambda m: m.area(draw(m)), plan, schemas, curved)


def filleted(plan, radius):
    """Its inside corners."""
    return plan.buffer(radius, quad_segs=32).buffer(-radius, quad_segs=32)


def rounded(plan, radius):
    return plan.buffer(-radius).buffer(radius, quad_segs=32)


def eased(plan, corners, radius):
    """The outside corners that are named."""
    return plan - ((plan - rounded(plan, radius)) & shapely.MultiPoint(corners).buffer(1.01 * radius))


def symmetric(half):
    return Polygon([*half, *((-x, y) for x, y in reversed(half))])


I_SIZES = {"OverallWidth": 0.15, "OverallDepth": 0.3, "WebThickness": 0.008, "FlangeThickness": 0.012}
I_PLAN = box(-0.075, -0.15, 0.075, 0.15) - (box(-1, -0.138, 1, 0.138) - box(-0.004, -1, 0.004, 1))
L_SIZES = {"Depth": 0.2, "Width": 0.1, "Thickness": 0.012}
L_PLAN = box(-0.05, -0.1, 0.05, 0.1) - box(-0.038, -0.088, 1, 1)
FLANGED = {"Depth": 0.2, "FlangeWidth": 0.08, "WebThickness": 0.008, "FlangeThickness": 0.012}
U_PLAN = box(-0.04, -0.1, 0.04, 0.1) - box(-0.032, -0.088, 1, 0.088)
T_PLAN = box(-0.04, 0.088, 0.04, 0.1) | box(-0.004, -0.1, 0.004, 0.1)
# A sheet 2 mm thick. IfcOpenShell measures the flange from the web's centre line, which is within the tolerance.
Z_SIZES = {"Depth": 0.2, "FlangeWidth": 0.08, "WebThickness": 0.002, "FlangeThickness": 0.002}
Z_PLAN = box(-0.079, 0.098, 0.001, 0.1) | box(-0.001, -0.1, 0.001, 0.1) | box(-0.001, -0.1, 0.079, -0.098)
C_SIZES = {"Depth": 0.2, "Width": 0.08, "WallThickness": 0.006, "Girth": 0.03}
C_OUTER, C_INNER, C_MOUTH = box(-0.04, -0.1, 0.04, 0.1), box(-0.034, -0.094, 0.034, 0.094), box(0, -0.07, 1, 0.07)
TUBE = {"XDim": 0.2, "YDim": 0.1, "WallThickness": 0.008}
TUBE_OUTER, TUBE_INNER = box(-0.1, -0.05, 0.1, 0.05), box(-0.092, -0.042, 0.092, 0.042)
UNEQUAL_I = box(-0.1, -0.15, 0.1, -0.13) | box(-0.004, -0.15, 0.004, 0.15) | box(-0.05, 0.138, 0.05, 0.15)
SLOPE = math.tan(math.radians(5))

standard("rectangle", "Rectangle", box(-0.2, -0.3, 0.2, 0.3), XDim=0.4, YDim=0.6)
standard(
    "rounded rectangle",
    "RoundedRectangle",
    rounded(TUBE_OUTER, 0.04),
    curved=True,
    XDim=0.2,
    YDim=0.1,
    RoundingRadius=0.04,
)
standard("tube", "RectangleHollow", TUBE_OUTER - TUBE_INNER, **TUBE)
standard(
    "tube with round corners",
    "RectangleHollow",
    rounded(TUBE_OUTER, 0.024) - rounded(TUBE_INNER, 0.016),
    curved=True,
    InnerFilletRadius=0.016,
    OuterFilletRadius=0.024,
    **TUBE,
)
for size, radius in (("rod", 0.01), ("round column", 0.4), ("round slab", 12)):
    standard(size, "Circle", disc(radius), curved=True, Radius=radius)
standard("pipe", "CircleHollow", disc(0.1) - disc(0.094), curved=True, Radius=0.1, WallThickness=0.006)
standard("silo", "CircleHollow", disc(6) - disc(5.8), curved=True, Radius=6, WallThickness=0.2)
standard("ellipse", "Ellipse", affinity.scale(disc(1), 3, 2), curved=True, SemiAxis1=3, SemiAxis2=2)
standard(
    "trapezium",
    "Trapezium",
    Polygon([(-2, -1), (2, -1), (-0.5, 1), (-1.5, 1)]),
    BottomXDim=4,
    TopXDim=1,
    YDim=2,
    TopXOffset=0.5,
)
standard("I", "IShape", I_PLAN, **I_SIZES)
standard("I with fillets", "IShape", filleted(I_PLAN, 0.015), curved=True, FilletRadius=0.015, **I_SIZES)
standard(
    "unequal I",
    "AsymmetricIShape",
    UNEQUAL_I,
    FOUR,
    BottomFlangeWidth=0.2,
    OverallDepth=0.3,
    WebThickness=0.008,
    BottomFlangeThickness=0.02,
    TopFlangeWidth=0.1,
    TopFlangeThickness=0.012,
)
standard(
    "unequal I of IFC2X3",
    "AsymmetricIShape",
    UNEQUAL_I,
    ["IFC2X3"],
    OverallWidth=0.2,
    OverallDepth=0.3,
    WebThickness=0.008,
    FlangeThickness=0.02,
    TopFlangeWidth=0.1,
    TopFlangeThickness=0.012,
)
standard("L", "LShape", L_PLAN, **L_SIZES)
standard("equal L", "LShape", box(-0.1, -0.1, 0.1, 0.1) - box(-0.088, -0.088, 1, 1), Depth=0.2, Thickness=0.012)
standard(
    "L with radii",
    "LShape",
    eased(filleted(L_PLAN, 0.015), [(0.05, -0.088), (-0.038, 0.1)], 0.0055),
    curved=True,
    FilletRadius=0.015,
    EdgeRadius=0.0055,
    **L_SIZES,
)
standard("U", "UShape", U_PLAN, **FLANGED)
standard("U with fillets", "UShape", filleted(U_PLAN, 0.02), curved=True, FilletRadius=0.02, **FLANGED)
# The flange has its stated thickness at half its width.
standard(
    "U with sloping flanges",
    "UShape",
    box(-0.04, -0.1, 0.04, 0.1)
    - affinity.rotate(symmetric([(0.088 - 0.032 * SLOPE, -0.032), (0.088 + 0.05 * SLOPE, 0.05)]), -90, (0, 0)),
    curved=True,
    FlangeSlope=5,
    **FLANGED,
)
standard("T", "TShape", T_PLAN, **FLANGED)
standard("T with fillets", "TShape", filleted(T_PLAN, 0.02), curved=True, FilletRadius=0.02, **FLANGED)
standard("Z", "ZShape", Z_PLAN, curved=True, **Z_SIZES)
standard("C", "CShape", C_OUTER - C_INNER - C_MOUTH, **C_SIZES)
standard(
    "C with round corners",
    "CShape",
    rounded(C_OUTER, 0.018) - rounded(C_INNER, 0.012) - C_MOUTH,
    curved=True,
    InternalFilletRadius=0.012,
    **C_SIZES,
)
RAIL = {"OverallHeight": 0.1, "HeadWidth": 0.06, "HeadDepth2": 0.02, "HeadDepth3": 0.03, "WebThickness": 0.03}
RAIL |= {"BaseDepth1": 0.02, "BaseDepth2": 0.03}
standard("crane rail F", "CraneRailFShape", None, ["IFC2X3"], **RAIL)
standard("crane rail A", "CraneRailAShape", None, ["IFC2X3"], BaseWidth2=0.2, BaseWidth4=0.1, BaseDepth3=0.04, **RAIL)

profile("name alone", lambda m: m.ProfileDef("AREA", "IPE 300"), None, FOUR)
profile("no position", lambda m: m.RectangleProfileDef("AREA", None, None, 2.0, 1.0), box(-1, -0.5, 1, 0.5), FOUR)
profile("rectangle on the map", lambda m: m.rectangle(4, 0.2, MAP), affinity.translate(box(-2, -0.1, 2, 0.1), *MAP))
profile(
    "holes",
    lambda m: m.ArbitraryProfileDefWithVoids(
        "AREA", None, m.ring(*SQUARE), [m.ring(*HOLE), m.ring((3, 3), (3.5, 3), (3, 3.5))]
    ),
    Polygon(SQUARE, [HOLE, [(3, 3), (3.5, 3), (3, 3.5)]]),
)
profile(
    "round hole",
    lambda m: m.ArbitraryProfileDefWithVoids("AREA", None, m.ring(*SQUARE), [m.Circle(m.axes2((1, 2)), 0.1)]),
    Polygon(SQUARE) - disc(0.1, (1, 2)),
    curved=True,
)
profile(
    "centre line",
    lambda m: m.CenterLineProfileDef("AREA", None, m.polyline((0, 0), (3, 0), (3, 2)), 0.2),
    box(0, -0.1, 3.1, 0.1) | box(2.9, 0, 3.1, 2),
)
profile(
    "composite",
    lambda m: m.CompositeProfileDef("AREA", None, [m.rectangle(4, 0.02, (0, 0.01)), m.rectangle(4, 0.11, (0, 0.075))]),
    box(-2, 0, 2, 0.13),
)
profile(
    "derived",
    lambda m: m.DerivedProfileDef(
        "AREA",
        None,
        m.area(m.ring(*ELL)),
        m.CartesianTransformationOperator2D(m.direction((0, 1)), None, m.point(5, 0), 2.0),
    ),
    Polygon([(5 - 2 * y, 2 * x) for x, y in ELL]),
)
profile(
    "derived, stretched and mirrored",
    lambda m: m.DerivedProfileDef(
        "AREA",
        None,
        m.area(m.ring(*ELL)),
        m.CartesianTransformationOperator2DnonUniform(
            m.direction((1, 0)), m.direction((0, -1)), m.point(0, 0), 1.0, 3.0
        ),
    ),
    Polygon([(x, -3 * y) for x, y in ELL]),
)
profile(
    "mirrored",
    lambda m: m.MirroredProfileDef("AREA", None, m.area(m.ring(*ELL))),
    Polygon([(-x, y) for x, y in ELL]),
    FOUR,
)

outline("polyline", lambda m: m.ring(*ELL), Polygon(ELL))
outline("clockwise polyline", lambda m: m.ring(*ELL[::-1]), Polygon(ELL))
outline("polyline with idle points", lambda m: m.ring((0, 0), (1, 0), (2, 0), *ELL[1:]), Polygon(ELL))
outline("polyline left open", lambda m: m.polyline(*ELL), Polygon(ELL))
outline(
    "polyline on the map",
    lambda m: m.ring(*((x + MAP[0], y + MAP[1]) for x, y in ELL)),
    affinity.translate(Polygon(ELL), *MAP),
)
outline(
    "polyline 3 km away",
    lambda m: m.ring(*((x + 3000.0123, y) for x, y in ELL)),
    affinity.translate(Polygon(ELL), 3000.0123),
)
NOTCHED = ((0, 0), (20, 0), (20, 12), (10.005, 12), (10.005, 11.99), (10, 11.99), (10, 12), (0, 12))
outline("polyline with a small notch", lambda m: m.ring(*NOTCHED), Polygon(NOTCHED))
FACETS = disc(9).exterior.coords[:-1:4]
outline("polyline of many facets", lambda m: m.ring(*FACETS), Polygon(FACETS))
BOWED = [
    (r * math.cos(a / 100), r * math.sin(a / 100))
    for r, turn in ((10, range(120)), (10.1, range(119, -1, -1)))
    for a in turn
]
outline("thin bow of many facets", lambda m: m.ring(*BOWED), Polygon(BOWED))
outline("indexed", lambda m: m.IndexedPolyCurve(m.CartesianPointList2D(floats([*ELL, ELL[0]]))), Polygon(ELL), FOUR)
outline(
    "indexed by segments",
    lambda m: m.IndexedPolyCurve(
        m.CartesianPointList2D(floats(ELL[::-1])), [m.LineIndex((6, 5, 4)), m.LineIndex((4, 3, 2, 1, 6))]
    ),
    Polygon(ELL),
    FOUR,
)
outline(
    "indexed arc",
    lambda m: m.IndexedPolyCurve(
        m.CartesianPointList2D(floats([(2, 0), (0, 2), (-2, 0)])), [m.ArcIndex((1, 2, 3)), m.LineIndex((3, 1))]
    ),
    HALF_DISC,
    FOUR,
    curved=True,
)
outline("circle", lambda m: m.Circle(m.axes2((1, 2)), 3.0), disc(3, (1, 2)), curved=True)
outline("elliptic curve", lambda m: m.Ellipse(m.axes2(), 3.0, 2.0), affinity.scale(disc(1), 3, 2), curved=True)
outline(
    "chain of polylines",
    lambda m: m.chain(m.polyline(*ELL[:3]), m.polyline(*ELL[:1:-1]), m.polyline(ELL[-1], ELL[0]), reversed_=[1]),
    Polygon(ELL),
)
outline(
    "chain of trimmed lines",
    lambda m: m.chain(
        m.trimmed(m.line((-1, 0), (1, 0), 2), 0.5, 2),
        m.trimmed(m.line((3, 0), (0, 1)), (3, 0), (3, 1)),
        m.polyline(*ELL[2:], ELL[0]),
    ),
    Polygon(ELL),
)
outline(
    "arc by angles",
    lambda m: m.chain(
        m.trimmed(m.Circle(m.axes2(x=(0, 1)), 2.0), m.angle(270), m.angle(90)), m.polyline((-2, 0), (2, 0))
    ),
    HALF_DISC,
    curved=True,
)
outline(
    "arc by points, clockwise",
    lambda m: m.chain(m.trimmed(m.Circle(m.axes2(), 2.0), (-2, 0), (2, 0), False), m.polyline((2, 0), (-2, 0))),
    HALF_DISC,
    curved=True,
)
outline(
    "curved wall",
    lambda m: m.chain(
        m.trimmed(m.Circle(m.axes2(), 10.2), 0, m.angle(90)),
        m.polyline((0, 10.2), (0, 10)),
        m.trimmed(m.Circle(m.axes2(), 10.0), 0, m.angle(90)),
        m.polyline((10, 0), (10.2, 0)),
        reversed_=[2],
    ),
    RING_SECTOR,
    curved=True,
)
outline(
    "elliptic arc",
    lambda m: m.chain(m.trimmed(m.Ellipse(m.axes2(), 3.0, 2.0), 0, m.angle(180)), m.polyline((-3, 0), (3, 0))),
    affinity.scale(HALF_DISC, 1.5, 1, origin=(0, 0)),
    curved=True,
)


def spline(m, points, weights=None):
    """One quadratic piece."""
    common = (2, [m.point(*each) for each in points], "UNSPECIFIED", False, False)
    if m.schema == "IFC2X3":
        return m.RationalBezierCurve(*common, floats(weights)) if weights else m.BezierCurve(*common)
    knots = ([3, 3], [0.0, 1.0], "UNSPECIFIED")
    return (
        m.RationalBSplineCurveWithKnots(*common, *knots, floats(weights))
        if weights
        else m.BSplineCurveWithKnots(*common, *knots)
    )


PARABOLA = Polygon([(x / 50, 1 - (x / 50) ** 2) for x in range(-50, 51)])
QUARTER = [(2, 0), (2, 2), (0, 2)], [1, math.sqrt(0.5), 1]
outline(
    "spline",
    lambda m: m.chain(spline(m, [(1, 0), (0, 2), (-1, 0)]), m.polyline((-1, 0), (1, 0))),
    PARABOLA,
    curved=True,
)
outline(
    "rational spline",
    lambda m: m.chain(spline(m, *QUARTER), m.polyline((0, 2), (0, 0), (2, 0))),
    disc(2) & box(0, 0, 2, 2),
    curved=True,
)
outline("offset curve", lambda m: m.OffsetCurve2D(m.Circle(m.axes2(), 2.0), 0.5, False), disc(1.5), curved=True)
