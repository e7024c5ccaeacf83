"""Each irregularity in a building that has it, one that has not, and one to which it cannot apply."""

import math

import pytest
import shapely
from pytest import approx

from samples.apartments import apartments
from samples.braced_frame import braced_frame
from samples.builder import CONCRETE, Builder
from samples.tower import tower
from tests.buildings import box_of_walls, failed, frame, results, role, values

IRREGULARITIES = ("storey.soft", "storey.weak", "storey.mass", "storey.setback", "plan.", "line.", "infill.")
THREE = (3.2, 6.4, 9.6)
L_PLAN = shapely.box(0, 0, 24, 20).difference(shapely.box(12, 10, 24, 20))


def irregularities(report):
    return [rule for rule in failed(report) if rule.startswith(IRREGULARITIES)]


def places(report, rule):
    return sorted((each["level"], each["place"]) for each in results(report, rule, status="fail"))


@pytest.mark.parametrize(
    "build",
    [
        lambda: frame(tops=(*THREE, 12.8, 16)),
        lambda: frame((0, 5, 10, 15, 20), (0, 6, 12), THREE),
        lambda: braced_frame(faulty=False),
        lambda: apartments(open_ground=False, gap=0.1),
        lambda: tower(3, 2),
    ],
)
def test_regular_buildings_raise_none(review, build):
    report = review(build())
    assert [rule for rule in irregularities(report) if not rule.startswith("infill.")] == []
    judged = {each["rule"] for each in report["results"] if each["status"] == "pass"}
    assert judged >= {"storey.soft", "storey.weak", "storey.mass", "storey.setback", "plan.torsion"}
    assert judged >= {"plan.non-parallel", "line.discontinuous"}


def test_one_storey_has_none_to_be_compared_with(review):
    judged = {each["rule"] for each in review(frame())["results"]}
    assert judged.isdisjoint({"storey.soft", "storey.weak", "storey.mass", "storey.setback", "plan.re-entrant"})
    assert judged.isdisjoint({"line.discontinuous", "building.joint", "infill.period", "stair.strut"})


def test_floors_with_no_structure_are_not_judged(review):
    model = Builder()
    model.slab("Slab", shapely.box(0, 0, 10, 10), 3)
    assert {each["rule"] for each in review(model)["results"]} == {"model.structure"}


def test_a_tall_ground_storey_is_soft_and_weak(review):
    report = review(frame(tops=(6, 9, 12, 15)))
    assert [place for _, place in places(report, "storey.soft")] == [f"load along {axis}, as designed" for axis in "XY"]
    # The same columns, hinged at both ends, over twice the height.
    assert values(report, "storey.weak", "C 1 0,0", "fail") == [0.5, 0.5]


def test_an_open_ground_storey_is_soft_only_as_drawn(review):
    report = review(apartments())
    expected = [("Level 0", f"load along {axis}, as drawn") for axis in "XY"]
    assert places(report, "storey.soft") == places(report, "storey.weak") == expected
    assert "storey.soft" not in failed(review(apartments(gap=0.1)))


def test_a_heavy_floor(review):
    weights = "floors: [{name: Slab *, seismic_weight: 8 kN/m2}, {name: Slab 2, seismic_weight: 13 kN/m2}]"
    assert values(review(frame(tops=THREE), project=weights), "storey.mass", "C 2 0,0", "fail") == [13 / 8]


def test_a_setback(review):
    model = frame((0, 6, 12, 18, 24), tops=THREE[:2])
    report = review(frame(model=model, tops=(9.6, 12.8), base=6.4, prefix="Tower "))
    assert values(report, "storey.setback", "C 2 0,0", "fail") == approx([24.4 / 12.4], abs=0.04)


def test_drift_is_limited_by_the_number_of_storeys(review):
    low, high = (review(frame(tops=[3.2 * (n + 1) for n in range(count)])) for count in (5, 6))
    assert {each["limit"] for each in results(low, "storey.drift")} == {0.025}
    assert {each["limit"] for each in results(high, "storey.drift")} == {0.02}
    assert results(high, "storey.drift", "C 2 0,0", "fail")
    stiff = review(frame(), project="seismic: {eccentricity: 0}")
    floor = stiff["analysis"][0]["X"]["floors"][0]
    # On the spectrum's plateau the forces for drift are the design forces, and Cd is 4.5.
    assert results(stiff, "storey.drift", status="pass")[0]["value"] == approx(4.5 * floor["drift"] / 3.2, rel=0.01)


def test_plain_masonry_has_no_drift_or_height_limit(review):
    report = review(box_of_walls())
    assert results(report, "storey.drift") == results(report, "building.height") == []


@pytest.mark.parametrize(
    ("seismic", "limit", "status"),
    [
        ("{}", 35, "pass"),
        ("{system: cantilever-columns}", 10, "fail"),
        ("{system: concrete-frame-ordinary}", 0, "fail"),
        ("{system: concrete-frame-ordinary, hazard: low}", 15, "pass"),
        ("{system: concrete-frame-ordinary, hazard: low, group: 2}", 0, "fail"),
        ("{group: 1}", 0, "fail"),
        ("{group: 1, system: concrete-frame-special}", 200, "pass"),
    ],
)
def test_height_and_bans(review, seismic, limit, status):
    found = results(review(frame(tops=(*THREE, 12.8)), project=f"seismic: {seismic}"), "building.height", "C 1 0,0")
    assert [(each["value"], each["limit"], each["status"]) for each in found] == [(12.8, limit, status)] * 2


@pytest.mark.parametrize(("width", "status"), [(0.04, "fail"), (0.05, "pass")])
def test_the_joint_at_the_property_line(review, width, status):
    (found,) = results(review(frame(tops=THREE), project=f"property_line: {width} m"), "building.joint")
    assert (found["value"], found["limit"], found["status"]) == (width, approx(0.005 * 9.6), status)


def test_the_joint_between_blocks_takes_a_share_from_each(review):
    report = review(frame((12.5, 18.5), tops=THREE[:2], model=frame(tops=THREE), prefix="Annex "))
    (found,) = results(report, "building.joint")
    assert (found["value"], found["limit"]) == (approx(0.5 - 0.4), approx(2 * 0.005 * 6.4))


def test_a_wall_at_one_end_twists_the_building(review):
    model = frame(omit=["BY 1 0,"])
    model.wall("End wall", (0, 0.2), (0, 9.8), 0, 3.05, 0.3, material=CONCRETE)
    (found,) = results(review(model), "plan.torsion", status="fail")
    # One edge all but stands still, so the other moves nearly twice the mean.
    assert (found["place"], found["value"]) == ("load along Y, as designed", approx(2, abs=0.1))
    assert found["message"].startswith("Extreme")


def test_a_loosely_tied_stair_tower_is_no_edge_of_the_building(review):
    model = box_of_walls(width=30, depth=12)
    model.wall("Tower", (12, 16), (18, 16), 0, 2.85, 0.35, material="Brick")
    for x in (12.175, 17.825):
        model.wall(f"Tower side {x}", (x, 12.175), (x, 15.825), 0, 2.85, 0.35, material="Brick")
    model.slab("Rim", shapely.box(12, 12.175, 18, 16.175).difference(shapely.box(12.35, 12, 17.65, 15.825)), 3)
    # The box is symmetric and closed, so it hardly turns, however far the tower's outer wall lags behind it.
    (along,) = (each for each in results(review(model), "plan.torsion") if "along X" in each["place"])
    assert along["value"] == approx(1, abs=0.1)


def test_a_flexible_floor_is_not_judged_for_torsion(review):
    assert (
        results(review(box_of_walls(), project="floors: [{name: Slab, construction: jack-arch}]"), "plan.torsion") == []
    )


def test_an_inside_corner_must_be_large_both_ways(review):
    xs, ys = (0, 6, 12, 17, 20, 24), (0, 5, 10, 15, 20)
    assert values(review(frame(xs, ys, outline=L_PLAN)), "plan.re-entrant", "Slab 1", "fail") == approx(
        [12 / 24.4], abs=0.005
    )
    notched = shapely.box(0, 0, 24, 20).difference(shapely.box(20, 10, 24, 20))
    assert values(review(frame(xs, ys, outline=notched)), "plan.re-entrant", "Slab 1", "pass") == approx(
        [4 / 24.3], abs=0.002
    )


def test_a_skew_wall(review):
    model = frame()
    model.wall("Skew wall", (1, 1), (5, 3), 0, 3.05, 0.25, material=CONCRETE)
    assert values(review(model), "plan.non-parallel", status="fail") == approx([math.atan(0.5)], abs=0.002)


def test_braces_that_stop_above_the_ground(review):
    report = review(braced_frame())
    (found,) = results(report, "line.discontinuous", status="fail")
    assert (found["level"], found["value"]) == ("Level 1", 0)
    assert values(report, "storey.weak", status="fail") == approx([0.5], abs=0.01)


def test_a_wall_that_stops_on_a_floor(review):
    model = frame(tops=THREE[:2])
    model.wall("Upper wall", (0, 0.2), (0, 4.8), 3.2, 5.9, 0.25, material=CONCRETE)
    assert values(review(model), "line.discontinuous", status="fail") == [0]


def test_a_balcony_hides_no_inside_corner(review):
    model = frame((0, 6, 12, 18, 24), (0, 5, 10, 15, 20), outline=L_PLAN)
    plain = values(review(model), "plan.re-entrant", status="fail")
    corner = next(point for point in L_PLAN.exterior.coords if 0 < point[0] < 24 and 0 < point[1] < 20)
    model.slab("Balcony", shapely.box(corner[0] + 2, corner[1] + 0.15, corner[0] + 5, corner[1] + 1.6), 3.2)
    assert max(values(review(model), "plan.re-entrant", status="fail")) == approx(plain[0], abs=0.01)


def test_a_framed_stair_well_in_a_corner_bay_is_no_inside_corner(review):
    model = frame((0, 3, 8), (0, 3, 8), slab=None)
    model.slab("Slab", shapely.box(-0.15, -0.15, 8.15, 8.15).difference(shapely.box(-1, -1, 2.85, 2.85)), 3.2)
    assert results(review(model), "plan.re-entrant", status="fail") == []


def test_one_slight_bay_askew_among_stiff_walls_is_no_irregularity(review):
    model = frame()
    for y in (0, 10):
        model.wall(f"Wall {y}", (0.2, y), (5.8, y), 0, 2.7, material=CONCRETE)
    model.wall("Skew fin", (7, 2), (8.5, 2.4), 0, 3.05, material=CONCRETE)
    assert results(review(model), "plan.non-parallel", status="fail") == []


def test_columns_that_pass_a_mezzanine_count_in_its_storey(review):
    model = frame(
        (0, 6, 12, 18, 24), tops=(3.2, 6.4, 9.6), slab=None, omit=("BX 1 12", "BX 1 18", "BY 1 18", "BY 1 24")
    )
    for top, east in ((3.2, 12.15), (6.4, 24.15), (9.6, 24.15)):
        model.slab(f"Slab {top}", shapely.box(-0.15, -0.15, east, 10.15), top)
    report = review(model)
    assert set(values(report, "storey.weak")) == set(values(report, "storey.setback")) == {1}


@pytest.mark.parametrize("foot", [0, 6.4])
def test_a_shaft_wall_that_only_the_roof_touches_counts_in_each_storey_that_it_runs_through(review, foot):
    model, plan = frame(tops=(3.2, 6.4, 9.6), slab=None), shapely.box(-0.15, -0.15, 12.15, 10.15)
    for top in (3.2, 6.4, 9.6):
        model.slab(f"Slab {top}", plan - shapely.box(1, 1, 5, 4) if foot < top < 9 else plan, top)
    model.wall("Shaft", (3, 1.5), (3, 3.5), foot, 9.45, material="Concrete C25")
    report = review(model)
    assert role(report, "Shaft") == "shear-wall"
    assert len(results(report, "storey.weak", status="fail")) == (1 if foot else 0)


def test_a_stair_slot_in_a_wing_does_not_take_the_size_of_the_plans_corner(review):
    model = frame((0, 6, 12, 18, 24), (0, 5, 10, 15, 20), outline=L_PLAN, slab=None)
    x, y = next(point for point in L_PLAN.exterior.coords if 0 < point[0] < 24 and 0 < point[1] < 20)
    model.slab("Slab", L_PLAN.buffer(0.15, join_style="mitre") - shapely.box(x + 2, y - 3, x + 4, y + 1), 3.2)
    assert len(results(review(model), "plan.re-entrant", status="fail")) == 1


@pytest.mark.parametrize(("walled", "loose"), [(0, "C"), (12, "A")])
def test_the_edge_that_moves_most_is_the_one_far_from_the_wall(review, walled, loose):
    model = frame(xs=(0, 6, 12), ys=(0, 5))
    model.grid({"A": 0, "B": 6, "C": 12}, {"1": 0, "2": 5})
    model.wall("Core", (walled, 0.2), (walled, 4.8), 0, 2.7, material=CONCRETE)
    (found,) = results(review(model), "plan.torsion", status="fail")
    assert f"near axis {loose}," in found["fix"]
