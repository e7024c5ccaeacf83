"""Places are named by axes and marks, which do not depend on how a model is exported."""

import math

import pytest
import shapely

from ifc_checker.geometry.strips import Strip
from ifc_checker.progress import silent
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.voice import Voice
from samples.builder import CONCRETE, Builder
from samples.ifc_file import Style
from tests.buildings import box_of_walls, frame

# The short bays, and so the weight, lie towards the origin.
XS, YS = (0, 4, 10, 18), (0, 4, 10)
WALLS = {"South": ((0.2, 0), (3.8, 0)), "Cross": ((5.2, 4.3), (5.2, 9.7)), "North": ((10.2, 10), (17.8, 10))}


def house(style=None, walls=WALLS, tops=(3.2,)):
    model = frame(XS, YS, tops, model=Builder(style=style))
    for name, ends in walls.items():
        model.wall(name, *ends, 0, 2.6)
    return model


def read(path):
    return read_building([path], None, [], silent).building


@pytest.fixture(scope="module")
def places(tmp_path_factory):
    return read(house().write(tmp_path_factory.mktemp("places") / "house.ifc")).places


def positions(places):
    """The x of each axis that runs along y, and the y of the others."""
    return {tag: round(strip.middle[abs(math.sin(strip.angle)) < 0.5], 2) for tag, strip in places.grid}


def marks(building):
    return {each.record.name: mark for each in building.members if (mark := building.places.mark(each))}


def test_axes_lie_on_the_rows_of_columns_and_not_on_partitions(places):
    assert positions(places) == {"1": 0, "2": 4, "3": 10, "4": 18, "A": 0, "B": 4, "C": 10}
    assert places.found_tags == set("1234ABC")


@pytest.mark.parametrize(
    ("where", "name"),
    [
        ([(4.1, 3.9)], "axes 2/B"),
        ([(5.2, 4)], "axis B, 1.2 m from 2 towards 3"),
        ([(9, 8.5)], "1 m from axis 3 towards 2, 1.5 m from C towards B"),
        ([(19.5, 0)], "axis A, 1.5 m outside 4"),
        ([(4, 10), (4, 0)], "axis 2 from A to C"),
        ([(5.2, 5), (5.2, 8)], "1.2 m from axis 2 towards 3, between B and C"),
        ([(4, 4), (4, 12)], "axis 2 from B to beyond C"),
        ([(4, 10), (4, 12)], "axis 2 beyond C"),
        ([(0, 0), (10, 7)], "from axes 1/A to 3/B–C"),
        ([(4, 5), (15, 5), (15, 9), (4, 9)], "axes 2–4/B–C"),
    ],
)
def test_names(places, where, name):
    if len(where) > 2:
        assert places.area(shapely.Polygon(where)) == name
    else:
        assert (places.stretch(Strip.between(*where)) if where[1:] else places.point(*where)) == name


def test_a_distance_is_said_in_the_readers_units(places):
    assert Voice(units="us").say(places.point((5.2, 4))) == "axis B, 3.94 ft from 2 towards 3"


@pytest.mark.parametrize("rotation", [0, 37, 90, 200])
def test_names_stay_when_the_model_is_turned_moved_and_reordered(saved, rotation):
    building = read(saved(house(Style(rotation=rotation, origin=(4321, -87, 0)), dict(reversed(WALLS.items())))))
    walls = {each.record.name: each for each in building.members if each.record.name in WALLS}
    places = building.places
    assert {name: places.marked([wall], places.stretch(wall.shape.strip)) for name, wall in walls.items()} == {
        "South": "W1, axis A from 1 to 2",
        "Cross": "W2, 1.2 m from axis 2 towards 3, from B to C",
        "North": "W3, axis C from 3 to 4",
    }


def test_a_whole_grid_is_left_alone_and_a_part_of_one_is_completed(saved):
    whole, part = house(), house()
    whole.grid({"P": 0, "Q": 10, "R": 18}, {"7": 0, "8": 10})
    part.grid({"2": 0, "B": 4}, {"A": 0})
    assert positions(read(saved(whole)).places) == {"P": 0, "Q": 10, "R": 18, "7": 0, "8": 10}
    completed = read(saved(part)).places
    assert positions(completed) == {"2": 0, "B": 4, "A": 0, "1": 10, "3": 18, "C": 4, "D": 10}
    assert completed.found_tags == set("13CD")


def test_a_short_wall_beside_an_axis_gets_none(saved):
    model = box_of_walls()
    model.wall("Pier", (1.8, 0.2), (1.8, 1.9), 0, 2.85, 0.35, material=CONCRETE)
    assert sorted(positions(read(saved(model)).places).values()) == [0, 0, 8, 12]


def test_without_structure_the_main_walls_give_the_axes(saved):
    model = Builder()
    for name, start, end in (
        ("S", (0, 0), (9, 0)),
        ("N", (0, 5), (9, 5)),
        ("W", (0, 0), (0, 5)),
        ("E", (9, 0), (9, 5)),
    ):
        model.wall(name, start, end, 0, 2.8, 0.1)
    assert sorted(positions(read(saved(model)).places).values()) == [0, 0, 5, 9]


def test_a_turned_block_has_axes_in_its_own_directions(saved):
    model, wing = house(), Strip((30, 0), math.radians(30), 0, 0)
    for x, y in ((0, 0), (6, 0), (0, 5), (6, 5)):
        model.prism("IfcColumn", f"Wing {x} {y}", wing.patch((x - 0.2, x + 0.2), (y - 0.2, y + 0.2)), 0, 3.05)
    model.slab("Wing", wing.patch((-0.2, 6.2), (-0.2, 5.2)), 3.2)
    places = read(saved(model)).places
    turned = {tag: round(math.degrees(strip.angle)) % 180 for tag, strip in places.grid if strip.middle[0] > 20}
    assert sorted(turned.values()) == [30, 30, 120, 120] and set(turned) == set("56DE")
    assert {places.point(wing.at(x, y)) for x in (0, 6) for y in (0, 5)} == {
        f"axes {n}/{a}" for n in "56" for a in "DE"
    }


def test_marks_repeat_up_the_building_and_keep_the_models_own(saved):
    model = house(walls={"South": WALLS["South"], "W1": WALLS["Cross"]}, tops=(3.2, 6.4))
    model.wall("South above", *WALLS["South"], 3.2, 5.8)
    model.wall("Marked", *WALLS["North"], 0, 2.6, properties={"Identity Data.Mark": "EW-7"})
    for name, y in (("One", 4), ("Two", 10)):
        model.wall(name, (0.2, y), (3.8, y), 3.2, 5.8, properties={"Identity Data.Mark": "P9"})
    expected = {"South": "W2", "South above": "W2", "W1": "W1", "Marked": "EW-7", "One": "W3", "Two": "W4"}
    assert marks(read(saved(model))) == expected
