"""However a structure is drawn, its model is joined as the building is."""

import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import ifc_checker
from samples.builder import CONCRETE, STEEL, Builder
from samples.ifc_file import guid
from samples.solids import box_section, i_section
from tests.buildings import frame, results

E = 23.5e9
RIBBED = "floors: [{name: '*', construction: joist-and-block, topping: 100 mm}]\n"


def stiffness(report, direction, floor=-1):
    """Base shear over a floor's displacement."""
    own = report["analysis"][0][direction]
    return own["base_shear"] / own["floors"][floor]["displacement"]


def cantilever(height, inertia, area):
    return 1 / (height**3 / (3 * 0.7 * E * inertia) + 1.2 * 2.4 * height / (E * area))


def core(corners, storeys=4, jitter=lambda: 0):
    """A ring of walls under ribbed floors, which tie it and do not bend."""
    model = Builder()
    for storey in range(storeys):
        bottom, top = 3 * storey, 3 * storey + 3
        model.slab(f"Slab {storey}", shapely.Polygon(corners).buffer(1 + jitter(), join_style="mitre"), top)
        for number, ends in enumerate(pairwise([*corners, corners[0]])):
            start, end = np.add(ends, [[jitter(), jitter()], [jitter(), jitter()]]).tolist()
            model.wall(f"Wall {storey} {number}", start, end, bottom, top - 0.15, 0.25, material=CONCRETE)
    return model


def roof_sway(report, bending, shear):
    """By hand, of a cantilever under the report's forces."""
    floors = report["analysis"][0]["X"]["floors"]
    height = floors[-1]["elevation"]
    each = ((floor["force"], floor["elevation"]) for floor in floors)
    return floors[-1]["displacement"], sum(f * (z**2 * (3 * height - z) / (6 * bending) + z / shear) for f, z in each)


def test_a_round_core_bends_as_a_tube(review):
    corners = [(3 * math.cos(angle), 3 * math.sin(angle)) for angle in np.arange(24) * math.pi / 12]
    ours, by_hand = roof_sway(
        review(core(corners), project=RIBBED), 0.7 * E * math.pi * 27 * 0.25, E / 2.4 * math.pi * 3 * 0.25
    )
    assert ours == approx(by_hand, rel=0.05)


@settings(max_examples=6)
@given(st.integers(0, 10**6))
def test_a_box_core_drawn_carelessly_keeps_its_flanges(tmp_path_factory, seed):
    random, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("core")
    (folder / "project.yaml").write_text(RIBBED)
    model = core([(0, 0), (4, 0), (4, 4), (0, 4)], 6, lambda: random.uniform(-0.04, 0.04))
    report = ifc_checker.check(model.write(folder / "model.ifc"), project=folder / "project.yaml")
    # A square tube has I = 2/3·b³·t, and 5/6 of its two webs in shear. Without flanges it would sway four times as far.
    ours, by_hand = roof_sway(report, 0.7 * E * 2 / 3 * 64 * 0.25, E / 2.4 * 2 * 5 / 6)
    assert ours == approx(by_hand, rel=0.08)


def test_slivers_sleeves_and_a_ragged_edge_leave_a_floor_whole(review):
    ragged = [(x, -0.15 - 0.004 * (n % 2)) for n, x in enumerate(np.linspace(-0.15, 12.15, 120))]
    outline = shapely.Polygon([*ragged, (12.15, 10.15), (6.01, 10.15), (6, 11.5), (5.99, 10.15), (-0.15, 10.15)])
    holes = shapely.union_all([shapely.Point(x, 2.5).buffer(0.08) for x in (1, 1.2, 3, 9)])
    model = frame(slab=None)
    model.slab("Slab", outline.difference(holes), 3.2)
    plain, drawn = (review(each)["analysis"][0]["modes"][:3] for each in (frame(), model))
    assert [mode["period"] for mode in drawn] == approx([mode["period"] for mode in plain], rel=0.01)


def test_beams_flush_with_the_faces_of_deep_columns_still_frame_them(review):
    def built(offset):
        model = Builder()
        model.slab("Slab", shapely.box(-0.4, -0.4, 6.4, 6.4), 3.2)
        for x, y in ((0, 0), (6, 0), (6, 6), (0, 6)):
            model.column(f"C {x},{y}", (x, y), 0, 3.05, 0.8)
        for at in (-offset, 6 + offset):
            model.beam(f"X {at}", (0.42, at), (5.58, at), 3.2, (0.3, 0.9))
            model.beam(f"Y {at}", (at, 0.42), (at, 5.58), 3.2, (0.3, 0.9))
        return stiffness(review(model), "X")

    # A portal's column, with the ratio k of beam to column stiffness, has 12·EI/h³·(6k + 1)/(6k + 4).
    column, k = 0.7 * E * 0.8**4 / 12, 0.35 * 0.3 * 0.9**3 / 6 / (0.7 * 0.8**4 / 3.2)
    by_hand = 4 / (3.2**3 / (12 * column) * (6 * k + 4) / (6 * k + 1) + 1.2 * 2.4 * 3.2 / (E * 0.64))
    assert [built(0), built(0.25)] == approx([by_hand] * 2, rel=0.04)


def test_columns_with_no_beams_under_a_ribbed_floor_are_cantilevers(review):
    report = review(frame(omit=["B"]), project=RIBBED)
    assert stiffness(report, "X") == approx(9 * cantilever(3.2, 0.4**4 / 12, 0.16), rel=0.01)
    assert results(report, "diaphragm.support", status="fail")


def test_a_solid_slab_frames_them_and_is_held(review):
    report = review(frame(omit=["B"], thickness=0.25))
    # Between a cantilever and a column fixed at both ends.
    assert 1.15 < stiffness(report, "X") / (9 * cantilever(3.2, 0.4**4 / 12, 0.16)) < 4
    assert [each["status"] for each in results(report, "diaphragm.support")] == ["pass"]


def test_a_landing_beam_stiffens_the_columns_that_it_joins(review):
    model = frame()
    model.beam("Landing beam", (0.2, 5), (5.8, 5), 1.6, (0.4, 0.8))
    with_it, without = (review(each) for each in (model, frame()))
    assert stiffness(with_it, "X") > 1.1 * stiffness(without, "X")
    assert stiffness(with_it, "Y") == approx(stiffness(without, "Y"), rel=0.02)


def test_split_levels_share_the_columns_between_them(review):
    model = frame(xs=(0, 6), ys=(0, 5), tops=(4.4,))
    frame(xs=(6, 12), ys=(0, 5), tops=(2.8,), model=model, prefix="Low ", omit=["C 1 6,"])
    lower, upper = review(model)["analysis"][0]["X"]["floors"]
    alone = review(frame(xs=(0, 6), ys=(0, 5), tops=(4.4,)))
    assert 0 < lower["displacement"] < upper["displacement"] < 0.8 * upper["force"] / stiffness(alone, "X")


def test_towers_on_one_podium_sway_apart_however_close(review):
    def towers(gap):
        model = Builder()
        model.slab("Podium", shapely.box(-1, -1, 13, 6), 3)
        for name, left in (("Tall", 0), ("Low", 4.2 + gap)):
            for storey in range(5 if name == "Tall" else 3):
                ring = [(left, 0), (left + 4, 0), (left + 4, 4), (left, 4), (left, 0)]
                for number, ends in enumerate(pairwise(ring)):
                    model.wall(f"{name} {storey} {number}", *ends, 3 * storey, 3 * storey + 3, material=CONCRETE)
                if storey:
                    model.slab(f"{name} {storey}", shapely.box(left - 0.1, -0.1, left + 4.1, 4.1), 3 * storey + 3)
        return review(model, project=RIBBED)["analysis"][0]["modes"][0]["period"]

    assert towers(0.04) == approx(towers(1), rel=0.06)


@pytest.mark.parametrize("halves", [False, True])
def test_crossed_braces_run_between_their_work_points(review, halves):
    model, tube = Builder(), box_section(0.1, 0.005)
    model.slab("Slab", shapely.box(-0.1, -0.1, 6.1, 6.1), 4.5, 0.2)
    for number, (start, end) in enumerate(pairwise([(0, 0), (6, 0), (6, 6), (0, 6), (0, 0)])):
        model.column(f"C {number}", start, 0, 4.5, box_section(0.15, 0.012), material=STEEL)
        model.beam(f"B {number}", start, end, 4.5, i_section(0.15, 0.3, 0.007, 0.011), material=STEEL)
        for sense, (foot, head) in enumerate([(start, end), (end, start)]):
            axis = shapely.LineString([(*foot, 0), (*head, 4.35)])
            for part in ((0.08, 0.48), (0.52, 0.9)) if halves and sense else ((0.08, 0.9),):
                ends = (each.coords[0] for each in axis.interpolate(part, normalized=True))
                model.bar(f"X {number} {sense} {part}", *ends, tube)
    # In each of two bays, each diagonal takes half of the shear; the columns at its head take 3/4 of that.
    flexibility = (1.25**2 * 7.5 / tube.area + 0.75**2 * 4.5 / box_section(0.15, 0.012).area) / 200e9 / 4
    assert stiffness(review(model), "X") == approx(1 / flexibility, rel=0.06)


def test_a_wall_that_hangs_from_a_floor_holds_nothing(review):
    model = frame(tops=(4.5,))
    model.wall("Downstand", (1, 2.5), (5, 2.5), 2.4, 4.35, material=CONCRETE)
    assert stiffness(review(model), "X") == approx(stiffness(review(frame(tops=(4.5,))), "X"), rel=0.1)


def test_columns_on_a_slope_are_fixed_at_their_own_feet(review):
    model, feet = frame(tops=(5,), omit=["B", "C"]), {0: 0, 6: 1.2, 12: 2.4}
    for x, foot in feet.items():
        for y in (0, 5, 10):
            model.column(f"C {x},{y}", (x, y), foot, 5)
    by_hand = 3 * sum(cantilever(5 - foot, 0.4**4 / 12, 0.16) for foot in feet.values())
    assert stiffness(review(model, project=RIBBED), "X") == approx(by_hand, rel=0.02)


def test_a_member_that_is_joined_to_nothing_is_named_and_costs_only_itself(review):
    model = frame(tops=(3.2, 8))
    model.bar("Stray brace", (2, 2.5, 4.8), (4, 2.5, 6.4), box_section(0.1, 0.005))
    report, sound = review(model), review(frame(tops=(3.2, 8)))
    assert [each["elements"] for each in results(report, "analysis.mechanism")] == [[guid("Stray brace")]]
    assert report["analysis"][0]["loose"] == [guid("Stray brace")]
    assert stiffness(report, "X") == approx(stiffness(sound, "X"), rel=0.001)


def test_a_storey_too_soft_to_stand_is_a_mechanism_and_gives_no_figures(review):
    model = frame(omit=["C"], thickness=0.3)
    for x in (0, 6, 12):
        for y in (0, 5, 10):
            model.column(f"Stick {x} {y}", (x, y), 0, 3.2, 0.08)
    model.wall("Wall", (0.04, 0), (5.96, 0), 0, 2.7)
    report = review(model)
    (issue,) = (each for each in report["issues"] if each["rule"] == "analysis.mechanism")
    assert "+3.20 is not held along" in issue["title"]
    assert (report["analysis"], len(results(report, "wall.side-gap"))) == ([], 2)


def test_a_top_floor_that_cannot_stand_costs_only_itself(review):
    model = frame(tops=(3.2, 6.4, 9.6, 12.8), omit=["C 4"])
    for x in (0, 6, 12):
        for y in (0, 5, 10):
            model.column(f"Stick {x} {y}", (x, y), 9.6, 12.8, 0.08)
    report, whole = review(model), review(frame(tops=(3.2, 6.4, 9.6, 12.8)))
    assert [each["elements"] for each in results(report, "analysis.mechanism")] == [[guid("Slab 4")]]
    floors, all_floors = (each["analysis"][0]["X"]["floors"] for each in (report, whole))
    assert (len(floors), floors[0]["weight"]) == (3, approx(all_floors[0]["weight"]))
    # Its weight is not lost: only that of nine columns is.
    lost = sum(each["weight"] for each in all_floors) - sum(each["weight"] for each in floors)
    assert lost == approx(9 * 0.16 * 3.2 * 24.5e3, rel=0.1)


def test_a_floor_with_no_line_under_it_is_reported_in_full(review, tmp_path):
    report = review(frame(tops=(3.2, 6.4), omit=["B"]), project=RIBBED, out=tmp_path / "out")
    assert {"diaphragm.support", "storey.drift"} <= {rule for issue in report["issues"] for rule in issue["rules"]}
    assert all(each["elements"] for each in results(report, "storey.drift"))
