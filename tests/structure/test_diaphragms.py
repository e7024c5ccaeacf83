import pytest
import shapely
from shapely import box

from samples.builder import CONCRETE, Builder
from tests.buildings import box_of_walls, failed, floors, frame, lines, results, role, spans, values

L_PLAN = box(0, 0, 24, 8).union(box(0, 0, 6, 32))
U_PLAN = box(0, 0, 24, 26).difference(box(6, 8, 18, 27))

RIBBED = "floors: [{name: Slab *, construction: joist-and-block, topping: 50 mm}]"


def test_a_plain_frame(review):
    report = review(frame(tops=(3.2, 6.4)))
    # 12.3 x 10.3, and the corners of eight edge columns.
    assert floors(report) == [(3.2, 126.9), (6.4, 126.9)]
    assert (lines(report, "X"), lines(report, "Y")) == (["frame"] * 3, ["frame"] * 3)
    assert spans(report, "X") == [("interior", 5, 12.3)] * 2
    assert spans(report, "Y") == [("interior", 6, 10.3)] * 2
    assert report["verdict"] == "pass"


def test_slabs_that_stop_at_beam_faces_are_one_floor_with_the_beams(review):
    model = frame(slab=None)
    for x, y in ((0, 0), (6, 0), (0, 5), (6, 5)):
        model.slab(f"Bay {x},{y}", box(x + 0.15, y + 0.15, x + 5.85, y + 4.85), 3.2)
    report = review(model)
    assert floors(report) == [(3.2, 126.9)]
    assert values(report, "diaphragm.opening-ratio") == [0]


def test_planks_with_open_joints_are_one_precast_floor(review):
    model = frame(slab=None, omit=["BX 1 0,0"])
    for number in range(10):
        model.slab(
            f"Plank {number}",
            box(1.2 * number + 0.005, 0, 1.2 * number + 1.195, 10),
            3.4,
            0.2,
            type_name="Hollow core 200",
        )
    report = review(model)
    assert len(floors(report)) == 1
    assert [each["severity"] for each in results(report, "chord.present", status="fail")] == ["error"]


@pytest.mark.parametrize(("step", "expected"), [(0.4, 1), (1.2, 2)])
def test_a_small_step_is_one_floor_and_a_split_level_is_two(review, step, expected):
    model = frame(xs=(0, 6))
    frame(xs=(6.3, 12), tops=(3.2 + step,), model=model, prefix="Upper ")
    assert len(floors(review(model))) == expected


def test_parts_across_a_seismic_joint_are_separate_blocks(review):
    model = frame(tops=(3.2, 6.4))
    frame(xs=(12.45, 18.45), model=model, prefix="Annex ")
    report = review(model)
    assert [floor["block"] for floor in report["building"]["diaphragms"]] == ["A", "A", "B"]
    assert [line["block"] for line in report["building"]["lines"] if line["direction"] == "Y"] == list("AAABB")


def test_secondary_beams_and_lone_columns_make_no_line(review):
    model = frame()
    model.beam("Secondary", (3, 0.15), (3, 4.85), 3.2)
    model.column("Lone", (9, 2.5), 0, 3.05)
    assert len(lines(review(model), "Y")) == 3


def test_a_beam_cut_at_a_secondary_beam_is_still_one_bay(review):
    model = frame(xs=(0, 6), ys=(0, 5), omit=["BX 1 0,0"])
    model.beam("First half", (0.2, 0), (2.85, 0), 3.2)
    model.beam("Second half", (3.15, 0), (5.8, 0), 3.2)
    model.beam("Secondary", (3, -0.15), (3, 4.85), 3.2)
    report = review(model)
    assert (len(lines(report, "X")), failed(report)) == (2, [])


@pytest.mark.parametrize(("omit", "held"), [(["BX", "BY"], 0), (["BY"], 2), (["BY 1 6", "BY 1 12"], 3)])
def test_support_counts_the_movements_that_lines_hold(review, omit, held):
    assert values(review(frame(omit=omit), project=RIBBED), "diaphragm.support", "Slab 1") == [held]


@pytest.mark.parametrize(("omit", "held"), [(["BX", "BY"], 3), (["BX 1 0,5", "BX 1 6,5", "BY 1 6"], 3), (["BY"], 2)])
def test_a_solid_slab_makes_bays_only_at_columns_that_have_no_beams(review, omit, held):
    assert values(review(frame(omit=omit)), "diaphragm.support", "Slab 1") == [held]


def test_two_walls_that_meet_in_a_corner_let_the_floor_turn(review):
    model = frame(omit=["BX", "BY"])
    model.wall("One", (0.2, 0), (5.8, 0), 0, 3.05, material=CONCRETE)
    model.wall("Two", (0, 0.2), (0, 4.8), 0, 3.05, material=CONCRETE)
    (result,) = results(review(model, project=RIBBED), "diaphragm.support", status="fail")
    assert (result["value"], result["message"]) == (2, "Nothing under this floor holds it against turning.")


def test_frames_between_stiff_end_walls_are_no_supports(review):
    model = frame(xs=(0, 6, 12, 18, 24), ys=(0, 6))
    for x in (0, 24):
        model.wall(f"End {x}", (x, 0.2), (x, 5.8), 0, 2.7, 0.25, material=CONCRETE)
    report = review(model)
    assert spans(report, "Y") == [("interior", 24, 6.3)]
    assert values(report, "diaphragm.aspect-ratio", status="fail") == [round(24 / 6.3, 3)]


def test_walls_with_windows_still_support(review):
    model = box_of_walls(width=18, depth=5)
    windows = [(1 + 2.4 * number, 0.9, 1.4, 1.3) for number in range(7)]
    model.wall("Middle", (0.175, 2.5), (17.825, 2.5), 0, 2.85, 0.35, windows, material="Brick")
    assert spans(review(model), "X") == [("interior", 2.5, 18.35)] * 2


def test_each_wing_of_an_l_has_its_own_depth(review):
    report = review(frame(xs=(0, 6, 12, 18, 24), ys=(0, 8, 32), outline=L_PLAN))
    assert spans(report, "X") == [("interior", 8, 24.3), ("interior", 24, 6.3)]
    assert values(report, "diaphragm.aspect-ratio", status="fail") == [round(24 / 6.3, 3)]


def test_a_line_in_one_wing_of_a_u_does_not_support_the_other(review):
    model = frame(xs=(0, 6, 18, 24), ys=(0, 8, 17, 26), outline=U_PLAN, omit=["BX 1 18,17"])
    wings = [span for span in spans(review(model), "X") if span[2] < 7]
    assert wings == [("interior", 9, 6.3), ("interior", 9, 6.3), ("interior", 18, 6.3)]


def test_a_courtyard_leaves_two_wings(review):
    outline = box(0, 0, 30, 16).difference(box(4.15, 4.15, 25.85, 11.85))
    report = review(frame(xs=(0, 4, 26, 30), ys=(0, 4, 12, 16), outline=outline))
    assert spans(report, "Y").count(("interior", 22, 4.3)) == 2


@pytest.mark.parametrize(("reach", "expected"), [(0.4, []), (1.5, [("cantilever", 1.5, 12.3)])])
def test_an_overhang_is_a_span_from_half_a_metre(review, reach, expected):
    model = frame(slab=None)
    model.slab("Slab", box(-0.15, -reach, 12.15, 10.15), 3.2)
    report = review(model)
    assert [span for span in spans(report, "X") if span[0] == "cantilever"] == expected
    assert failed(report) == []  # the frame beams behind the balcony are its chords


def test_a_narrow_wing_beyond_a_wide_overhang_is_judged_by_itself_and_counts_double(review):
    model = frame(slab=None)
    model.slab("Slab", box(-0.15, -1, 12.15, 10.15).union(box(4, -7, 7, 0)), 3.2)
    (result,) = results(review(model), "diaphragm.aspect-ratio", status="fail")
    assert (result["value"], result["severity"]) == (pytest.approx(2 * 6 / 3), "warning")


def test_a_floor_that_widens_beyond_its_only_line_is_not_left_unjudged(review):
    model = frame(xs=(0, 5, 10), ys=(2, 12, 22), slab=None, omit=["BX"])
    model.wall("Core", (3.5, 0), (6.5, 0), 0, 3.05, material=CONCRETE)
    model.slab("Slab", box(-0.15, 1.85, 10.15, 22.15).union(box(3.5, -0.1, 6.5, 2)), 3.2)
    assert spans(review(model), "X") == [("cantilever", 22.15, 10.3)]


def test_a_stair_notch_does_not_halve_the_depth_but_breaks_the_chord(review):
    model = frame(xs=(0, 20), ys=(0, 10), slab=None, omit=["BX 1 0,10"])
    model.slab("Slab", box(-0.15, -0.15, 20.15, 10.15).difference(box(8, 6, 11, 11)), 3.2)
    model.beam("Left", (0.2, 10), (8, 10), 3.2)
    model.beam("Right", (11, 10), (19.8, 10), 3.2)
    report = review(model)
    assert spans(report, "Y") == [("interior", 20, 10.3)]
    assert 17 / 20 in values(report, "chord.present", status="fail")


@pytest.mark.parametrize(("hole", "status"), [(box(1, 1, 5, 4), "pass"), (box(0.5, 0.5, 11.5, 7.5), "fail")])
def test_opening_ratio(review, hole, status):
    model = frame(xs=(0, 12), ys=(0, 10), outline=box(0, 0, 12, 10).difference(hole))
    assert values(review(model), "diaphragm.opening-ratio", status=status) == [
        pytest.approx(hole.area / 126.8, abs=0.001)
    ]


@pytest.mark.parametrize(
    ("type_name", "depth", "severity"),
    [("Slab 150", 10, "info"), ("Slab 150", 5, "info"), ("سقف تیرچه بلوک", 10, "error")],
)
def test_a_missing_chord_weighs_by_floor_type_and_shape(review, type_name, depth, severity):
    """A 6 m span of cast slab needs well under the 4 cm2 of two trimming bars."""
    model = frame(xs=(0, 6, 12, 18), ys=(0, depth), omit=["BX 1 6,0"], type_name=type_name)
    (result,) = results(review(model), "chord.present", "Slab 1", "fail")
    assert (result["value"], result["severity"]) == (0, severity)


def test_declared_chords_and_collectors_settle_a_floor_type(review):
    project = "floors:\n- {type: Deck, chords: true, collectors: true}"
    report = review(frame(xs=(0, 6, 12, 18), omit=["BX 1 6,0"], type_name="Deck"), project=project)
    assert failed(report) == []
    assert {each["basis"] for rule in ("chord.present", "collector.present") for each in results(report, rule)} == {
        "declared"
    }


@pytest.mark.parametrize(("with_beam", "bare"), [(False, 6.15), (True, 0.15)])
def test_a_wall_over_part_of_the_depth_needs_a_collector(review, with_beam, bare):
    model = Builder()
    model.slab("Slab", box(-0.15, -0.15, 12.15, 10.15), 3.2)
    for name, start, end in (("S", (0, 0), (12, 0)), ("N", (0, 10), (12, 10)), ("W", (0, -0.15), (0, 10.15))):
        model.wall(name, start, end, 0, 3.05, material=CONCRETE)
    model.wall("Short", (11, -0.15), (11, 4), 0, 3.05, 0.3, material=CONCRETE)
    if with_beam:
        model.beam("Collector", (11, 4), (11, 10), 3.2)
    assert max(values(review(model), "collector.present")) == pytest.approx(bare, abs=0.11)


@pytest.mark.parametrize(
    ("slab", "project", "status", "value"),
    [
        ({"type_name": "Composite deck"}, "floors: [{type: Composite deck, topping: 60 mm}]", "fail", 0.06),
        (
            {"type_name": "Composite deck"},
            "floors: [{type: Composite deck, topping: 6 cm, shares_shear: true}]",
            "pass",
            0.06,
        ),
        ({"type_name": "Joist and block", "thickness": 0.3}, None, "needs-info", None),
        ({"thickness": 0.1, "material": [("Screed", 0.06), (CONCRETE, 0.04)]}, None, "fail", 0.04),
        ({"material": None}, None, "needs-info", None),
    ],
)
def test_thickness_is_that_of_the_working_concrete(review, slab, project, status, value):
    (result,) = results(review(frame(**slab), project=project), "diaphragm.thickness")
    assert (result["status"], result["value"]) == (status, value)


def test_a_pitched_concrete_roof_is_one_diaphragm(review):
    model = frame(xs=(0, 6, 12), ys=(-5, 5), slab=None)
    model.slab("South", box(-0.15, -5.15, 12.15, 0), 4.7, slope=0.3)
    model.slab("North", box(-0.15, 0, 12.15, 5.15), 4.7, slope=-0.3)
    report = review(model)
    ((elevation, area),) = floors(report)
    assert (elevation, area) == (pytest.approx(4.7 - 0.3 * 5.15 / 2, abs=0.05), pytest.approx(12.3 * 10.3, rel=0.02))
    assert values(report, "diaphragm.support") == [3]


def test_columns_outside_the_slab_still_hold_it(review):
    model = frame(xs=(0, 6, 12), ys=(0, 10), slab=None)
    model.slab("Slab", box(-0.15, 1, 12.15, 9), 3.2)
    assert spans(review(model), "Y") == [("interior", 6, 8)] * 2


def test_a_basement_roof_is_a_floor_and_the_slab_under_it_is_not(review):
    model = box_of_walls(bottom=-3, top=0, material=CONCRETE, prefix="Basement ")
    model.slab("Raft", box(-1, -1, 13, 9), -3, 0.6)
    frame(xs=(0, 6, 12), ys=(0, 8), model=model)
    report = review(model)
    assert [elevation for elevation, _ in floors(report)] == [0, 3.2]
    assert role(report, "Raft") == "ground-slab"


def test_a_skew_wall_keeps_its_angle_and_makes_no_false_overhang(review):
    model, corners = Builder(), [(0, 0), (14, 0), (11, 8), (0, 8)]
    for number, (start, end) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)):
        model.wall(f"Wall {number}", start, end, 0, 3.05, material=CONCRETE)
    model.slab("Slab", shapely.Polygon(corners).buffer(0.1, join_style="mitre"), 3.2)
    report = review(model)
    assert [(kind, round(length, 1)) for kind, length, _ in spans(report, "Y")] == [("interior", 12.5)]
    skew = report["building"]["lines"][-1]
    assert sorted([skew["start"], skew["end"]]) == [pytest.approx([11, 8], abs=0.01), pytest.approx([14, 0], abs=0.01)]


def test_a_wall_just_beside_a_line_takes_the_load_that_a_collector_would_drag(review):
    def missing(offset):
        model = box_of_walls(width=12, depth=14)
        model.wall("Near", (0.175, 7), (6, 7), 0, 2.85, 0.35, material="Brick")
        model.wall("Far", (6, 7 + offset), (11.825, 7 + offset), 0, 2.85, 0.35, material="Brick")
        return len(results(review(model), "collector.present", status="fail"))

    assert (missing(0.6), missing(2)) == (0, 2)
