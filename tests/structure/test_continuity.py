"""Each wall and column must have something of its kind under it, and is reported where it stands."""

from shapely import box

from samples.builder import CONCRETE, STEEL
from tests.buildings import frame, results, values

XS = (0, 6, 12, 18, 24)


def test_a_column_planted_on_a_beam(review):
    model = frame(tops=(3.2, 6.4))
    model.grid({"1": 0, "2": 6, "3": 12}, {"A": 0, "B": 5, "C": 10})
    model.column("Planted", (3, 5), 3.2, 5.9)
    (found,) = results(review(model), "line.discontinuous", status="fail")
    assert (found["value"], found["place"]) == (0, "axis B, 3 m from 1 towards 2")


def test_a_planted_wall_is_not_excused_by_a_sound_one_in_its_row(review):
    model = frame(XS, tops=(3.2, 6.4))
    model.grid(dict(zip("12345", XS, strict=True)), {"A": 0, "B": 5, "C": 10})
    for bottom in (0, 3.2):
        model.wall(f"Sound {bottom}", (18.2, 0), (23.8, 0), bottom, bottom + 2.7, material=CONCRETE)
    model.wall("Planted", (0.2, 0), (5.8, 0), 3.2, 5.9, material=CONCRETE)
    report = review(model)
    (found,) = results(report, "line.discontinuous", status="fail")
    assert found in results(report, "line.discontinuous", "Planted")
    assert found["place"].endswith(", axis A from 1 to 2")


def test_the_share_of_a_wall_that_continues(review):
    model = frame(tops=(3.2, 6.4))
    model.wall("Short", (0.2, 0), (2.2, 0), 0, 2.7, material=CONCRETE)
    model.wall("Long", (0.2, 0), (5.8, 0), 3.2, 5.9, material=CONCRETE)
    assert values(review(model), "line.discontinuous", "Long") == [round(2 / 5.6, 3)]


def test_a_wall_that_passes_a_floor_within_a_shaft_continues(review):
    model = frame(tops=(3.2, 6.4), slab=None)
    plan = box(-0.15, -0.15, 12.15, 10.15)
    model.slab("Floor", plan.difference(box(1, 1, 5, 4)), 3.2)
    model.slab("Roof", plan, 6.4)
    model.wall("Lower", (3, 1.2), (3, 3.8), 0, 3.2, material=CONCRETE)
    model.wall("Upper", (3, 1.2), (3, 3.8), 3.2, 6.25, material=CONCRETE)
    assert results(review(model), "line.discontinuous", status="fail") == []


def test_a_window_post_on_a_rail_is_no_planted_column(review):
    model = frame(tops=(4,))
    model.beam("Rail", (0.2, 0), (5.8, 0), 1.2, 0.12, material=STEEL)
    model.column("Post", (3, 0), 1.2, 3.5, 0.12, material=STEEL)
    assert results(review(model), "line.discontinuous", status="fail") == []
