"""Roles follow from what carries what, in any material and however the walls are drawn."""

import pytest
from shapely import box

from samples.builder import CONCRETE, STEEL, Builder
from tests.buildings import box_of_walls, element, floors, frame, results, role

SIDES = ("North", "South", "East", "West")


def roles(report, *names):
    return {role(report, name) for name in names}


def ring(model, prefix, corners, bottom, top, thickness=0.2, sides=SIDES, **details):
    x0, y0, x1, y1 = corners
    half = thickness / 2
    ends = {
        "South": ((x0 - half, y0), (x1 + half, y0)),
        "North": ((x0 - half, y1), (x1 + half, y1)),
        "West": ((x0, y0 + half), (x0, y1 - half)),
        "East": ((x1, y0 + half), (x1, y1 - half)),
    }
    for side in sides:
        model.wall(prefix + side, *ends[side], bottom, top, thickness, **details)


def test_posts_that_touch_no_floor_leave_the_walls_bearing(review):
    model = box_of_walls()
    for x in range(-3, 16, 3):
        for y in (-3, 11):
            model.column(f"Fence {x},{y}", (x, y), 0, 2, 0.25)
    report = review(model)
    assert roles(report, *SIDES) == {"bearing-wall"}
    assert role(report, "Fence 0,-3") == "ignored"
    assert element(report, "Fence 0,-3")["reason"].startswith("site work")


def test_a_reason_names_what_a_member_carries_and_rests_on(review):
    model = box_of_walls(box_of_walls(type_name="Lower"), bottom=3, top=6, prefix="Upper ", type_name="Upper")
    report = review(model)
    assert "; carries floor " in element(report, "South")["reason"]
    assert element(report, "South")["reason"].endswith("rests on the ground")
    assert "; rests on bearing-wall 'Lower' and floor " in element(report, "Upper South")["reason"]


@pytest.mark.parametrize("material", ["Cross laminated timber", "Stone", "Кирпич"])
def test_the_only_path_to_the_ground_bears_in_any_material(review, material):
    report = review(box_of_walls(thickness=0.2, material=material))
    assert roles(report, *SIDES) == {"bearing-wall"}
    assert results(report, "wall.top-gap") == []


def test_a_canopy_on_posts_makes_no_frame_of_a_brick_house(review):
    model = box_of_walls()
    model.wall("Divider", (6, 0.175), (6, 7.825), 0, 2.85, 0.1)
    for x in (4, 7):
        model.column(f"Post {x}", (x, -2), 0, 2.2, 0.1, material=STEEL)
    model.beam("Eaves", (4, -2), (7, -2), 2.35, (0.1, 0.15), material=STEEL)
    model.slab("Canopy", box(3.9, -2.1, 7.1, -0.175), 2.45, 0.1)
    report = review(model)
    assert [element(report, name)["appendage"] for name in ("Canopy", "Post 4", "Slab")] == [True, True, False]
    assert (len(floors(report)), results(report, "wall.side-gap")) == (1, [])


def test_the_outer_walls_of_a_stair_tower_are_structure_and_a_yards_are_not(review):
    model = box_of_walls(box_of_walls(), bottom=3, top=6, prefix="Upper ")
    ring(model, "Tower ", (2, -4, 6, 0), 0, 6, 0.35, ("South", "West", "East"), material="Brick")
    ring(model, "Yard ", (2, 8, 10, 14), 0, 2.85, 0.35, ("North", "West", "East"), material="Brick")
    report = review(model)
    assert (role(report, "Tower South"), role(report, "Yard North")) == ("bearing-wall", "ignored")


def test_a_kerb_on_the_ground_is_no_parapet(review):
    model = frame()
    model.slab("Ground", box(-1, -1, 13, 11), 0)
    model.wall("Planter", (0.2, 0), (5.8, 0), 0, 0.4)
    model.wall("Upstand", (0.2, 0), (5.8, 0), 3.2, 3.6)
    report = review(model)
    assert (role(report, "Planter"), role(report, "Upstand")) == ("ignored", "parapet")


def test_rafters_are_no_braces_and_no_chords(review):
    model = box_of_walls()
    for y in (0.4, 1.0, 7.0, 7.6):
        model.bar(f"Rafter {y}", (-3, y, 1.2), (3, y, 4.8), (0.08, 0.2), material="Timber")
    report = review(model)
    assert role(report, "Rafter 0.4") == "beam"
    assert {each["value"] for each in results(report, "chord.present")} == {0}


@pytest.mark.parametrize("air", [0.005, 0.03, 0.2])
def test_air_between_two_houses_is_a_joint_however_narrow(review, air):
    model = Builder()
    for name, x in (("A ", 0), ("B ", 6.3 + air)):
        ring(model, name, (x, 0, x + 6, 9), 0, 2.85, 0.3, material="Brick")
        model.slab(f"{name}Slab", box(x - 0.15, -0.15, x + 6.15, 9.15), 3)
    report = review(model)
    assert (len(report["building"]["blocks"]), floors(report)) == (2, [(3, 58.6)] * 2)  # 6.3 x 9.3


def test_the_ground_need_not_be_level(review):
    model = frame(tops=(3.2,))
    model.slab("Low ground", box(-0.2, -0.2, 12.2, 10.2), 0)
    model.slab("High ground", box(12.2, -0.2, 20, 10.2), 3.2)
    ring(model, "Annex ", (12.4, 0, 19.8, 10), 3.2, 6.05, 0.3, material="Brick")
    model.slab("Annex roof", box(12.2, -0.2, 20, 10.2), 6.2)
    report = review(model)
    assert (role(report, "High ground"), role(report, "Slab 1")) == ("ground-slab", "floor")
    assert results(report, "line.discontinuous", status="fail") == []


def test_a_lift_overrun_with_its_lid_is_no_storey(review):
    model = frame(tops=(3.2, 6.4))
    ring(model, "Shaft ", (2, 1, 4.4, 3.6), 6.4, 7.2, material=CONCRETE)
    model.slab("Lid", box(1.9, 0.9, 4.5, 3.7), 7.35)
    report = review(model)
    assert [z for z, _ in floors(report)] == [3.2, 6.4]
    assert (element(report, "Lid")["appendage"], results(report, "analysis.mechanism")) == (True, [])


def test_a_shafts_head_without_a_lid_is_a_question_and_no_failed_parapet(review):
    model = box_of_walls()
    ring(model, "Shaft ", (4, 3, 6.4, 5), 0, 2.85, 0.25, material="Brick")
    ring(model, "Head ", (4, 3, 6.4, 5), 3, 4.2, 0.25, material="Brick", properties={})
    model.wall("Parapet", (0, 0), (12, 0), 3, 4.2, 0.25, material="Brick", properties={})
    report = review(model)
    assert results(report, "parapet.posts", "Head South", "fail") == []
    assert results(report, "model.roles", "Head South")
    assert results(report, "parapet.posts", "Parapet", "fail")


def test_a_large_roof_on_a_spine_wall_and_raking_legs_is_a_storey(review):
    model = box_of_walls(width=16, depth=12)
    model.wall("Spine below", (8, 0.175), (8, 11.825), 0, 2.85, 0.3, material="Brick")
    model.wall("Spine", (8, 1.5), (8, 10.5), 3, 5.6, 0.3, material="Brick")
    model.slab("Roof", box(1.2, 1.5, 14.8, 10.5), 5.8, 0.2)
    for y in (2, 10):
        for foot, head in ((0.1, 1.4), (15.9, 14.6)):
            model.bar(f"Leg {foot},{y}", (foot, y, 3.05), (head, y, 5.6), 0.2, ifc_class="IfcBeam")
    report = review(model)
    assert ([z for z, _ in floors(report)], role(report, "Leg 0.1,2")) == ([3, 5.8], "column")
    assert "4 columns rake" in results(report, "model.unjudged")[0]["message"]


@pytest.mark.parametrize("depth", [0.23, 0.29])
def test_planks_under_or_within_their_topping_make_one_floor_at_its_top(review, depth):
    plain, model = frame(thickness=0.29), frame(thickness=depth)
    for x in range(4):
        model.slab(f"Plank {x}", box(-0.15 + 3.075 * x, -0.15, 2.925 + 3.075 * x, 10.15), 2.97, 0.06)
    one, other = review(plain), review(model)
    assert floors(other) == floors(one)
    weights = [report["analysis"][0]["X"]["floors"][0]["weight"] for report in (one, other)]
    assert weights[1] == pytest.approx(weights[0], rel=0.01)


def test_stringers_side_by_side_are_no_braces(review):
    model = frame()
    for y in (0, 1.1):
        model.bar(f"Stringer {y}", (0.3, y, 0.1), (5.7, y, 2.9), (0.09, 0.24))
    model.bar("Brace", (0.3, 10, 0.1), (5.7, 10, 2.7))
    report = review(model)
    assert [role(report, name) == "brace" for name in ("Stringer 0", "Stringer 1.1", "Brace")] == [False, False, True]


def test_timber_walls_are_chords_and_masonry_is_not(review):
    def coverage(material):
        return {each["value"] for each in results(review(box_of_walls(material=material)), "chord.present")}

    assert (coverage("Timber"), coverage("Brick")) == ({1}, {0})
