"""A grid names places, whatever curve its axes are drawn with."""

import math

import pytest

from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import frame, results
from tests.reading.catalogue.maker import Maker, floats
from tests.reading.catalogue.profiles import spline

# Each passes through or within 0.3 m of the wall's ends, at x = 0.21 and 5.79 on y = 0.
AXES = {
    "endless line": lambda m: m.line((-500, 0), (1, 0)),
    "line trimmed by parameter": lambda m: m.trimmed(m.line((-2, 0), (1, 0), 2), 0, 8),
    "line trimmed by points": lambda m: m.trimmed(m.line((-2, 0), (1, 0)), (-2, 0), (14, 0)),
    "chain": lambda m: m.chain(m.polyline((-2, 0), (3, 0)), m.polyline((14, 0), (3, 0)), reversed_=[1]),
    "offset": lambda m: m.OffsetCurve2D(m.polyline((-2, -3), (14, -3)), 3.0, False),
    "bent polyline": lambda m: m.polyline((-2, 0), (7, 0), (14, 9)),
    "circle": lambda m: m.Circle(m.axes2((3, 30)), 30.0),
    "arc": lambda m: m.trimmed(m.Circle(m.axes2((3, 30)), 30.0), math.radians(240), math.radians(300)),
    "ellipse": lambda m: m.Ellipse(m.axes2((3, 5)), 15.0, 5.0),
    "indexed arc": lambda m: m.IndexedPolyCurve(
        m.CartesianPointList2D(floats([(-7, 2), (3, 0), (13, 2)])), [m.ArcIndex((1, 2, 3))]
    ),
    "spline": lambda m: spline(m, [(-7, 2), (3, -2), (13, 2)]),
}


@pytest.mark.parametrize("name", AXES)
def test_a_wall_is_named_after_its_axis(review, name):
    model, maker = frame(model=Builder(style=Style(unit="m", rotation=20, origin=(30, 40, 0)))), Maker("IFC4")
    model.wall("Wall", (0.21, 0), (5.79, 0), 0, 2.6)
    model.grid({"1": 0, "2": 6}, {"A": 0})
    model.file.by_type("IfcGrid")[0].VAxes[0].AxisCurve = model.file.add(AXES[name](maker))
    assert sorted(each["place"] for each in results(review(model), "wall.side-gap")) == [
        "W1, the end at axes 1/A",
        "W1, the end at axes 2/A",
    ]
