"""Gravity, P-Δ, the spectrum, drifts and members' forces, against hand values."""

import math

import pytest
from pytest import approx

from samples.builder import CONCRETE
from samples.ifc_file import guid
from tests.buildings import frame, results

RIBBED = "floors: [{name: '*', construction: joist-and-block, topping: 100 mm, seismic_weight: 10 kN/m2}]\n"
CENTRED = "seismic: {eccentricity: 0}\n"


def forces(report, name):
    return next(each for each in report["analysis"][0]["members"] if guid(name) in each["elements"])


def twisting(storeys):
    model = frame(xs=(0, 6, 12, 18), tops=[3.2 * (n + 1) for n in range(storeys)])
    for storey in range(storeys):
        model.wall(f"Wall {storey}", (0, 0.2), (0, 4.8), 3.2 * storey, 3.2 * storey + 2.7, material=CONCRETE)
    return model


def test_cantilever_columns_share_the_shear_and_carry_their_own_floor(review):
    report = review(frame(omit=["B"]), project=RIBBED + CENTRED)
    shear, column = report["analysis"][0]["X"]["base_shear"] / 9, forces(report, "C 1 6,5")
    assert (column["shear"], column["moment"]) == approx((shear, 3.2 * shear), rel=0.01)
    assert column["dead"] == approx(6 * 5 * 10e3, rel=0.04)
    assert sum(each["dead"] for each in report["analysis"][0]["members"]) == approx(12.3 * 10.3 * 10e3, rel=1e-4)


def test_live_load_is_whole_and_apart_from_the_dead(review):
    (analysis,) = review(frame())["analysis"]
    dead, live = (sum(max(each[case], 0) for each in analysis["members"]) for case in ("dead", "live"))
    assert (live, dead + 0.2 * live) == approx((126.9 * 1500, analysis["X"]["floors"][0]["weight"]), rel=0.01)


def test_a_wall_takes_the_shear_and_the_overturning(review):
    model = frame(xs=(0, 8), ys=(0, 8), omit=["B", "C"])
    for name, start, end in (("South", (2, 0), (6, 0)), ("North", (2, 8), (6, 8))):
        model.wall(name, start, end, 0, 3.05, material=CONCRETE)
        model.wall(f"{name} across", start[::-1], end[::-1], 0, 3.05, material=CONCRETE)
    report = review(model, project=RIBBED + CENTRED)
    shear, wall = report["analysis"][0]["X"]["base_shear"] / 2, forces(report, "South")
    assert (wall["shear"], wall["moment"], wall["dead"]) == approx((shear, 3.2 * shear, 8.3**2 * 2500), rel=0.02)


@pytest.mark.parametrize(("height", "second_order"), [(3.2, False), (11, True)])
def test_p_delta_counts_beyond_a_stability_of_a_tenth(review, height, second_order):
    project = RIBBED + "seismic: {eccentricity: 0, base_shear: 0.1}"
    along = review(frame(tops=(height,), omit=["B"]), project=project)["analysis"][0]["X"]
    (floor,), (storey,) = along["floors"], along["storeys"]
    stability = floor["weight"] * floor["drift"] / (floor["force"] * height)
    assert (stability > 0.1, along["p_delta"]) == (second_order, second_order)
    assert storey["inelastic_drift"] == approx(4.5 * floor["drift"] / (1 - stability * second_order), rel=0.02)


def test_one_mode_gives_the_spectrums_own_ordinate(review):
    along = review(frame())["analysis"][0]["X"]
    (floor,), acceleration = along["floors"], 0.35 * 2.75 / 5
    assert 0.15 < along["period"] < 0.7
    assert along["spectrum"]["base_shear"] == approx(acceleration * floor["weight"], rel=0.002)
    assert along["spectrum"]["floors"][0]["displacement"] == approx(
        acceleration * 9.80665 * (along["period"] / 2 / math.pi) ** 2, rel=0.002
    )


def test_the_spectrum_is_used_and_scaled_where_the_code_demands_it(review):
    regular, low, high = (
        review(each)["analysis"][0]["Y"] for each in (frame(tops=(3, 6, 9, 12)), twisting(3), twisting(4))
    )
    assert [each["spectrum"]["used"] for each in (regular, low, high)] == [False, False, True]
    # All of the static shear with extreme torsion, and 85% for a regular building.
    for along, share in ((high, 1), (regular, 0.85)):
        spectrum = along["spectrum"]
        assert spectrum["scale"] * spectrum["base_shear"] == approx(share * along["base_shear"], rel=1e-4)


def test_a_storey_and_a_walls_gap_are_judged_where_they_drift(review):
    model = twisting(1)
    for x in (0, 18):
        model.wall(f"Partition {x}", (x, 5.25), (x, 9.75), 0, 2.65)
    report = review(model)
    along = report["analysis"][0]["Y"]
    near, far = (results(report, "wall.drift-gap", f"Partition {x}")[0]["limit"] for x in (0, 18))
    assert far == approx(along["storeys"][0]["inelastic_drift"], rel=0.01)
    # It turns about the wall, which is stiff.
    assert near < far / 5
    assert far > 1.7 * 4 * along["floors"][0]["drift"]
