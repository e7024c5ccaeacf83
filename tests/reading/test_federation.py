"""A frame in one file, and in another a wall that belongs 10 mm from a column."""

import math

import ifcopenshell
import ifcopenshell.util.geolocation
import ifcopenshell.validate
import pytest
import shapely

from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import frame, results, role, values
from tests.reading.maps import EAST, HEIGHT, NORTH, converted, shifted_rigidly, with_origin


def structure(schema="IFC4", unit="m", **style):
    return frame(model=Builder(style=Style(schema, unit, **style)))


def walls(schema="IFC4", unit="m", **style):
    model = Builder(style=Style(schema, unit, **style))
    model.wall("Wall", (0.21, 0), (3, 0), 0, 2.6)
    return model


def turned(x, y, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return x * cos - y * sin, x * sin + y * cos, 0


BACK = {"origin": (-3, -2, 0)}  # so that it fits only when moved by 3 m and 2 m
ON_THE_MAP = {"rotation": 30, "origin": (EAST, NORTH, HEIGHT)}
# At 36° north on WGS 84, a degree of longitude is 90,163.7 m and one of latitude 110,959.0 m.
DEGREES = (51 + 3 / 90_163.7, 36 + 2 / 110_959.0)

AS_STATED = {
    "no conversions, in other units": lambda: (structure(), walls("IFC2X3", "ft")),
    "another origin, height and turn": lambda: (
        converted(structure(unit="mm"), EAST * 1000, NORTH * 1000, HEIGHT * 1000, 30),
        converted(walls(rotation=30, origin=(100, 0, 5)), EAST - 100, NORTH, HEIGHT - 5),
    ),
    "a scale that converts the unit": lambda: (
        converted(structure(unit="mm"), scale=0.001),
        converted(walls(unit="mm", **BACK), EAST + 3, NORTH + 2, scale=0.001),
    ),
    "feet on a map in metres": lambda: (
        converted(structure()),
        converted(walls(unit="ft", **BACK), EAST + 3, NORTH + 2, scale=0.3048),
    ),
    "a named map unit with no scale": lambda: (
        converted(structure()),
        converted(walls(unit="mm", **BACK), EAST + 3, NORTH + 2, map_unit=""),
    ),
    "a projection's scale": lambda: (
        converted(structure(), scale=0.9996),
        converted(walls(origin=(-500, 0, 0)), EAST + 499.8, scale=0.9996),
    ),
    "a projection's scale beside the unit's": lambda: (
        converted(structure(), scale=0.9996),
        converted(walls(unit="mm", origin=(-500, 0, 0)), EAST + 499.8, scale=0.0009996),
    ),
    "factors": lambda: (
        converted(structure("IFC4X3"), factors=(0.9996, 0.9996, 1.0)),
        converted(walls("IFC4X3", origin=(-500, 0, 0)), EAST + 499.8, factors=(0.9996, 0.9996, 1.0)),
    ),
    "a context's offset": lambda: (
        converted(structure(), degrees=30),
        converted(with_origin(walls(**BACK), -3.0, -2.0), degrees=30),
    ),
    "rigid operations": lambda: (
        shifted_rigidly(structure("IFC4X3"), EAST, NORTH),
        shifted_rigidly(walls("IFC4X3", **BACK), EAST + 3, NORTH + 2),
    ),
    "longitude and latitude": lambda: (
        shifted_rigidly(structure("IFC4X3"), 51, 36, True),
        shifted_rigidly(walls("IFC4X3", **BACK), *DEGREES, True),
    ),
    "property sets with a scale": lambda: (
        converted(structure()),
        converted(walls("IFC2X3", "mm", **BACK), EAST + 3, NORTH + 2, scale=0.001),
    ),
    "property sets with a map unit": lambda: (
        converted(structure()),
        converted(walls("IFC2X3", "mm", **BACK), EAST + 3, NORTH + 2, map_unit=""),
    ),
    "one conversion, drawn alike": lambda: (converted(structure(), degrees=30), walls()),
    "one conversion, the other drawn on the map": lambda: (converted(structure(), degrees=30), walls(**ON_THE_MAP)),
}
WITH_SLIPS = {
    "millimetres under the name of metres": (
        "taken as millimetres",
        lambda: (
            converted(structure()),
            converted(walls(unit="mm", **BACK), (EAST + 3) * 1000, (NORTH + 2) * 1000, HEIGHT * 1000, map_unit=""),
        ),
    ),
    "metres with nothing to say so": (
        "taken as metres",
        lambda: (converted(structure()), converted(walls(unit="mm", **BACK), EAST + 3, NORTH + 2)),
    ),
    "applied twice": (
        "on the map already",
        lambda: (converted(structure(), degrees=30), converted(walls(**ON_THE_MAP), degrees=30)),
    ),
    "turned twice": (
        "turn in its map conversion is left out",
        lambda: (
            converted(structure(origin=(80, 0, 0)), degrees=30),
            converted(walls(rotation=30, origin=turned(80, 0, 30)), degrees=30),
        ),
    ),
    "an offset in both the context and the conversion": (
        "offset of its world coordinate system is left out",
        lambda: (converted(structure()), converted(with_origin(walls(**BACK), EAST, NORTH), EAST + 3, NORTH + 2)),
    ),
    "another place altogether": ("taken as drawn", lambda: (converted(structure()), converted(walls(), 100, 200, 7))),
    "the height left out": ("taken as drawn", lambda: (converted(structure()), converted(walls(), height=0))),
    "a few metres off": (
        "taken as drawn",
        lambda: (converted(structure()), converted(walls(), EAST + 1.3, NORTH + 2.1)),
    ),
}


@pytest.mark.parametrize("order", [1, -1], ids=["frame first", "walls first"])
@pytest.mark.parametrize("name", AS_STATED)
def test_files_meet_as_they_state(review, name, order):
    report = review(*AS_STATED[name]()[::order])
    assert (values(report, "wall.side-gap"), report["warnings"]) == ([0.01], [])


@pytest.mark.parametrize("order", [1, -1], ids=["frame first", "walls first"])
@pytest.mark.parametrize("name", WITH_SLIPS)
def test_a_slip_is_mended_and_said(review, name, order):
    said, draw = WITH_SLIPS[name]
    report = review(*draw()[::order])
    assert (values(report, "wall.side-gap"), results(report, "model.files")) == ([0.01], [])
    assert [said in warning for warning in report["warnings"]] == [True]


def test_a_third_file_is_placed_by_the_one_that_has_a_conversion(review):
    first = Builder()
    first.wall("Other wall", (6.22, 0), (9, 0), 0, 2.6)
    report = review(first, converted(walls(**BACK), EAST + 3, NORTH + 2), converted(structure()))
    assert values(report, "wall.side-gap") == [0.01, 0.02]


@pytest.mark.parametrize("east", [12.5, 40])
def test_twin_blocks_in_their_own_coordinates_are_not_laid_over_each_other(review, east):
    twin = frame(model=Builder(style=Style(unit="m")), prefix="Twin ")
    report = review(converted(structure()), converted(twin, EAST + east))
    assert len(report["building"]["blocks"]) == 2
    assert bool(results(report, "model.files")) == (east == 40)


def test_a_tower_in_its_own_coordinates_stays_on_its_podium(review):
    tower = frame(model=Builder(style=Style(unit="m")), prefix="Tower ")
    report = review(converted(structure()), converted(tower, height=HEIGHT + 3.2))
    assert [round(floor["elevation"], 2) for floor in report["building"]["diaphragms"]] == [3.2, 6.4]


@pytest.mark.parametrize("order", [1, -1], ids=["frame first", "walls first"])
@pytest.mark.parametrize("origin", [(30, 0, 0), (5e5, 4e6, 0), (0, 0, 50)])
def test_where_no_reading_fits_nothing_is_judged_across_the_files(review, origin, order):
    report = review(*(structure(), walls(origin=origin))[::order])
    assert "does not line up" in report["warnings"][0]
    assert role(report, "Wall" if order == 1 else "Slab 1") == "ignored"
    assert [each["rule"] for each in report["results"] if each["status"] == "fail"] == []
    assert report["verdict"] == "incomplete"


@pytest.mark.parametrize("order", [1, -1])
def test_a_landscape_need_not_touch_the_building(review, order):
    trees = Builder()
    trees.prism("IfcBuildingElementProxy", "Tree", shapely.box(30, 0, 33, 3), 0, 6)
    report = review(*(structure(), trees)[::order])
    assert (report["warnings"], report["verdict"]) == ([], review(structure())["verdict"])


def test_what_a_stray_file_might_hold_is_asked_for_but_a_gap_drawn_too_narrow_still_fails(review):
    model = frame(omit=["BX 1 0,5", "BX 1 6,5", "C 1 12,"])
    model.wall("Own wall", (0.21, 0), (5.79, 0), 0, 2.6)
    alone, beside = review(model), review(model, walls(origin=(900, 0, 0)))
    failing = [{each["rule"] for each in report["results"] if each["status"] == "fail"} for report in (alone, beside)]
    assert any(not rule.startswith("wall.") for rule in failing[0])
    assert "wall.side-gap" in failing[1]
    assert all(rule.startswith("wall.") for rule in failing[1])


MAPS = {
    "a conversion": lambda: converted(with_origin(structure(unit="mm"), 3000.0, 0.0), degrees=30, scale=0.001),
    "a map unit": lambda: converted(structure(unit="ft"), degrees=30, scale=0.3048, map_unit=""),
    "property sets": lambda: converted(structure("IFC2X3", "mm"), degrees=30, scale=0.001, map_unit=""),
    "factors": lambda: converted(structure("IFC4X3", "cm"), scale=0.01, factors=(0.9996, 0.9996, 1.0)),
    "a rigid operation": lambda: shifted_rigidly(structure("IFC4X3"), EAST, NORTH),
}


@pytest.mark.parametrize("name", MAPS)
def test_the_posts_lie_on_the_map_where_the_model_does(cli, saved, review, tmp_path, name):
    model = MAPS[name]()
    model.wall("Wall", (0.24, 0), (5.76, 0), 0, 2.66)
    path, posts = saved(model), tmp_path / "out" / "posts.ifc"
    cli("posts", path, "--out", posts.parent)
    files = [ifcopenshell.open(each) for each in (path, posts)]
    places = [ifcopenshell.util.geolocation.auto_xyz2enh(file, 7, 8, 9) for file in files]
    assert places[0][0] > 0.3 * EAST
    assert places[1] == pytest.approx(places[0], abs=1e-6)
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(files[1], log)
    assert log.statements == []
    together = review(path, posts)
    assert results(review(path), "post.spacing", status="fail")
    assert (results(together, "post.spacing", status="fail"), together["warnings"]) == ([], [])
