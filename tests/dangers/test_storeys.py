"""Basements, podiums, penthouses, and the joints between blocks and towers."""

import math

import pytest
import shapely
from pytest import approx

from samples.builder import CONCRETE, Builder
from samples.ifc_file import Style
from tests.buildings import frame, results, values
from tests.dangers.sound import sound


def sunk(depth, walled, **sizes):
    """A frame of four storeys with its lowest below the ground, and concrete walls in these bays of it."""
    design = sound("frame", storeys=4, ground_height=depth, **sizes)
    for bay in walled(design):
        design.wall(0, *bay, 0.3, CONCRETE)
    for part in design.parts.values():
        part.arguments |= {key: part.arguments[key] - depth for key in ("bottom", "top") if key in part.arguments}
    design.levels = [level - depth for level in design.levels]
    return design


def all_round(design):
    along, across = design.bays
    return [(way, i, j) for way, i, j in design.all_bays() if (j in (0, across) if way == "X" else i in (0, along))]


def test_a_walled_basement_is_the_base_and_does_not_name_the_system(review):
    report = sunk(3.0, all_round).reviewed(review)
    along = report["analysis"][0]["X"]
    assert (values(report, "building.height"), along["system"]) == ([9.6, 9.6], "concrete-frame-intermediate")
    # On the plateau C = 0.35 x 2.75 / 5, and k = 1. The basement's weight adds nothing to the storeys above it.
    basement, *floors = along["floors"]
    moments = [each["weight"] * each["elevation"] for each in floors]
    shear = 0.1925 * sum(each["weight"] for each in floors)
    assert [each["force"] for each in floors] == approx([shear * each / sum(moments) for each in moments], rel=0.01)
    assert (basement["force"], report["verdict"]) == (approx(0.1925 * basement["weight"], rel=1e-3), "pass")


def test_a_core_makes_no_basement(review):
    report = sunk(3.0, lambda _: [("X", 1, 1), ("X", 1, 2), ("Y", 1, 1), ("Y", 2, 1)]).reviewed(review)
    assert values(report, "building.height") == [12.6, 12.6]


def test_a_stated_frame_may_stand_on_a_box_of_walls_above_the_ground(review):
    design = sound("frame", storeys=4)
    for bay in all_round(design):
        design.wall(0, *bay, 0.3, CONCRETE)
    design.project["seismic"]["system"] = "concrete-frame-special"
    assert {(each["level"], each["status"]) for each in results(design.reviewed(review), "building.system")} == {
        (f"Level {storey}", "pass") for storey in (1, 2, 3)
    }


@pytest.mark.parametrize(("storeys", "height"), [(1, 6.4), (2, 6.4), (3, 16.0)])
def test_only_the_top_two_storeys_can_be_a_penthouse_and_they_still_sway(review, storeys, height):
    model = frame(xs=range(0, 25, 8), ys=range(0, 25, 8), tops=(3.2, 6.4))
    frame(
        xs=(8, 16),
        ys=(8, 16),
        tops=[6.4 + 3.2 * each for each in range(1, storeys + 1)],
        base=6.4,
        model=model,
        prefix="Top ",
    )
    report = review(model)
    assert values(report, "building.height") == [height] * 2
    assert len({each["level"] for each in results(report, "storey.drift")}) == 2 + storeys


def test_a_light_roof_over_the_whole_floor_is_a_storey(review):
    project = "floors: [{name: Slab 2, seismic_weight: 1 kN/m2}, {name: Slab 1, seismic_weight: 10 kN/m2}]"
    assert values(review(frame(tops=(3.2, 6.4)), project=project), "building.height") == [6.4, 6.4]


def towers(gap, storeys, rotation=0.0):
    """Their columns' faces are `gap` apart, and their slabs stop 50 mm inside those."""
    tops, east = [3.2 * each for each in range(2, storeys + 2)], 12.4 + gap
    model = Builder(style=Style(rotation=rotation))
    frame(model=model, xs=(0, 6, 12), prefix="Podium west ", slab=None)
    frame(model=model, xs=(east, east + 6, east + 12), prefix="Podium east ", slab=None)
    model.slab("Podium", shapely.box(-0.15, -0.15, east + 12.15, 10.15), 3.2)
    for name, xs in (("West ", (0, 6, 12)), ("East ", (east, east + 6, east + 12))):
        frame(model=model, xs=xs, tops=tops, base=3.2, prefix=name)
    return model


@pytest.mark.parametrize(("gap", "rotation"), [(0.01, 0), (0.06, 33), (0.3, -70)])
def test_low_towers_on_a_podium_need_a_share_of_their_own_height(review, gap, rotation):
    (joint,) = results(review(towers(gap, 3, rotation)), "building.joint")
    assert (joint["value"], joint["limit"]) == approx((gap, 2 * 0.005 * 9.6), abs=1e-3)
    assert joint["status"] == ("pass" if gap > 0.1 else "fail") and "towers" in joint["place"]


def test_taller_blocks_need_the_root_of_the_squares_of_their_displacements(review):
    design = sound("frame", storeys=6, bays=(2, 2))
    design.with_neighbour(0.05)
    report = design.reviewed(review)
    # Each is alike, and sways by the sum of its storeys' drifts.
    sway = sum(each["inelastic_drift"] for each in report["analysis"][0]["X"]["storeys"])
    (joint,) = results(report, "building.joint")
    assert (joint["status"], joint["limit"]) == ("fail", approx(math.sqrt(2) * sway, rel=0.03))


def test_towers_that_one_beam_ties_together_have_no_joint(review):
    model = towers(0.06, 1)
    model.beam("Link", (12.2, 5), (12.26, 5), 6.4)
    assert results(review(model), "building.joint") == []


@pytest.mark.parametrize(("open_bays", "height"), [(1, 9.6), (3, 12.6)])
def test_a_basement_may_have_a_garage_door_but_not_an_open_side(review, open_bays, height):
    """One bay of twelve leaves over 85% of the edge walled, and a whole side about 75%."""
    opened = [("X", i, 0) for i in range(open_bays)]
    report = sunk(3.0, lambda design: [bay for bay in all_round(design) if bay not in opened]).reviewed(review)
    assert values(report, "building.height") == [height, height]


@pytest.mark.parametrize(("open_bays", "height"), [(1, 9.6), (2, 12.6)])
def test_the_open_end_of_a_long_storey_is_no_garage_door(review, open_bays, height):
    """Two bays of sixteen are only 12.5% of the edge, but all of one end."""
    opened = [("Y", 0, j) for j in range(open_bays)]
    sizes = {"bays": (6, 2), "bay": 6.5, "rotation": 20}
    design = sunk(3.0, lambda design: [bay for bay in all_round(design) if bay not in opened], **sizes)
    assert values(design.reviewed(review), "building.height") == [height, height]
