"""The frame has column faces at x = 0.2, 5.8, 6.2 and 11.8, beam soffits at z = 2.7 and the slab's at 3.05."""

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import ifc_checker
from samples.builder import CLIPPED, CONCRETE, STEEL
from samples.solids import box_section
from tests.buildings import box_of_walls, failed, frame, results, role, values

POST = box_section(0.1, 0.004)


def with_wall(start=0.24, end=5.76, top=2.67, y=0, tops=(3.2,), **details):
    model = frame(tops=tops)
    model.wall("Wall", (start, y), (end, y), 0, top, **details)
    return model


@settings(max_examples=12)
@given(st.integers(0, 80), st.integers(0, 80), st.integers(0, 60))
def test_gaps_are_measured_to_a_millimetre(tmp_path_factory, left, right, above):
    model = with_wall(0.2 + left / 1000, 5.8 - right / 1000, 2.7 - above / 1000)
    report = ifc_checker.check(model.write(tmp_path_factory.mktemp("gaps") / "model.ifc"))
    assert values(report, "wall.side-gap", "Wall") == sorted([left / 1000, right / 1000])
    assert values(report, "wall.side-gap", "Wall", "fail") == sorted(gap / 1000 for gap in (left, right) if gap < 32)
    assert values(report, "wall.top-gap", "Wall", "fail" if above < 25 else "pass") == [above / 1000]


def test_one_wall_through_columns_and_storeys_is_a_panel_in_each_bay(review):
    report = review(with_wall(0, 12, 6.6, tops=(3.2, 6.6)))
    assert values(report, "post.spacing", "Wall") == [5.6] * 4
    assert values(report, "wall.side-gap", "Wall") == [0] * 8
    assert sorted({each["limit"] for each in results(report, "wall.side-gap")}) == [0.032, 0.034]
    assert values(report, "wall.top-gap", "Wall") == [0] * 4
    assert values(report, "wall.free-height", "Wall") == [2.7, 2.7, 2.9, 2.9]


def test_walls_in_a_row_are_one_panel_and_a_crossing_partition_is_no_support(review):
    model = with_wall(end=2.9)
    model.wall("Next", (3.1, 0), (5.76, 0), 0, 2.67)
    model.wall("Crossing", (3, -0.1), (3, 3), 0, 2.67)
    report = review(model)
    assert values(report, "post.spacing", "Wall") == values(report, "post.spacing", "Next") == [5.52]


@pytest.mark.parametrize(
    "post",
    [{"type_name": "وادار"}, {"type_name": "وال‌پست", "ifc_class": "IfcColumn"}, {}, {"ifc_class": "IfcColumn"}],
)
def test_a_post_inside_the_wall_divides_it_and_needs_no_gap(review, post):
    model = with_wall()
    model.bar("Upright", (2, 0, 0), (2, 0, 2.68), POST, properties=CLIPPED, **post)
    report = review(model)
    assert role(report, "Upright") == "post"
    assert (values(report, "post.spacing", "Wall"), failed(report)) == ([1.71, 3.71], [])


def test_a_rail_divides_the_height_but_a_lintel_does_not(review):
    for start, expected in ((0.24, 2.15), (4, 3.97)):
        model = with_wall(top=3.97, tops=(4.5,))
        model.bar("Across", (start, 0, 2.2), (5.76, 0, 2.2), POST, type_name="تیرک", material=STEEL)
        assert values(review(model), "wall.free-height", "Wall") == [expected]


def test_the_gap_to_a_round_column_is_at_its_nearest_point(review):
    model = frame(omit=["C 1 0,0"])
    model.column("Round", (0, 0), 0, 3.2, shapely.Point(0, 0).buffer(0.2))
    model.wall("Wall", (0.215, 0), (3, 0), 0, 2.6)
    assert values(review(model), "wall.side-gap", "Wall") == [0.015]


def test_a_shear_wall_needs_the_gap_too(review):
    model = with_wall(start=2.11, end=5, y=2.5, top=3)
    model.wall("Shear", (2, 0.15), (2, 4.85), 0, 3.05, material=CONCRETE)
    report = review(model)
    assert values(report, "wall.side-gap", "Wall", "fail") == [0.01]
    assert values(report, "wall.top-gap", "Wall") == [0.05]


def test_a_crossing_beam_sets_the_top_gap(review):
    assert values(review(with_wall(start=4, end=7.5, y=2.5, top=3)), "wall.top-gap", "Wall", "fail") == [0]


def test_a_wall_that_passes_beside_the_columns_has_no_support_from_them(review):
    report = review(with_wall(0, 12, y=-0.4))
    assert (values(report, "post.spacing", "Wall"), results(report, "wall.side-gap")) == ([12], [])


def test_a_curved_wall_is_one_panel_of_its_true_length(review):
    model = frame(xs=(0, 12), ys=(0, 10))
    ring = shapely.Point(2, 2).buffer(5.1, 16).difference(shapely.Point(2, 2).buffer(4.9, 16))
    model.prism("IfcWall", "Wall", ring.intersection(shapely.box(2, 2, 9, 9)), 0, 3, material="Brick")
    assert values(review(model), "post.spacing", "Wall") == [pytest.approx(5 * 3.1416 / 2, rel=0.03)]


def test_an_l_shaped_wall_is_two_panels(review):
    model = frame(xs=(0, 12), ys=(0, 10))
    model.prism("IfcWall", "Wall", shapely.box(2, 2, 7, 2.2).union(shapely.box(2, 2, 2.2, 5)), 0, 3, material="Brick")
    assert values(review(model), "post.spacing", "Wall") == [3, 5]


@pytest.mark.parametrize(
    "details",
    [{"material": "کناف"}, {"type_name": "Block with fibre mesh"}, {"properties": {"Seismic.Construction": "Panel"}}],
)
def test_stud_panel_and_mesh_walls_need_gaps_but_no_posts(review, details):
    report = review(with_wall(start=0.2, **details))
    assert (values(report, "wall.side-gap", status="fail"), results(report, "post.spacing")) == ([0], [])


def test_one_declaration_settles_a_type_and_says_what_is_drawn(review):
    project = "walls: [{type: Block 200, side_gap: 4 cm, top_gap: 25 mm, post_spacing: 3 m}]"
    report = review(with_wall(0.2, 5.8, 2.7, type_name="Block 200"), project=project)
    assert report["verdict"] == "pass"
    result = results(report, "wall.side-gap")[0]
    assert (result["basis"], result["value"]) == ("declared", 0.04)
    assert "drawn as 0 mm" in result["message"]


def test_a_declared_gap_that_is_too_small_fails(review):
    report = review(with_wall(0.2, 5.8, type_name="Block"), project="walls: [{type: Block, side_gap: 20 mm}]")
    assert values(report, "wall.side-gap", status="fail") == [0.02, 0.02]


def test_the_project_file_comes_before_a_property(review):
    model = with_wall(0.2, 5.8, properties={"Seismic.SideGap": 0.05})
    assert values(review(model), "wall.side-gap") == [0.05, 0.05]
    assert values(review(model, project="walls: [{name: Wall, side_gap: 35 mm}]"), "wall.side-gap") == [0.035, 0.035]


def test_a_property_without_a_unit_is_reported_and_passes_nothing(review):
    report = review(with_wall(0.2, 5.8, properties={"Seismic.SideGap": 40}))
    assert values(report, "wall.side-gap", status="fail") == [0, 0]
    assert "needs a unit" in report["warnings"][0]


def test_declared_infill_is_not_asked_for_gaps(review):
    report = review(with_wall(0.2, 5.8, 2.7), project="walls: [{name: Wall, separated: false}]")
    assert (role(report, "Wall"), results(report, "wall.side-gap")) == ("infill", [])


def test_a_building_of_walls_alone_has_no_gap_rules(review):
    model = box_of_walls()
    model.wall("Wall", (3, 0.175), (3, 3), 0, 2.85, 0.1)
    report = review(model)
    assert role(report, "Wall") == "partition"
    assert results(report, "wall.side-gap") == results(report, "wall.top-gap") == []
    assert values(report, "post.spacing", "Wall") == [2.825]


def test_a_wall_that_rises_above_the_roof_is_a_parapet_there(review):
    assert values(review(with_wall(top=4.2)), "post.spacing", "Wall") == [5.52]
