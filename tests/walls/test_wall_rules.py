"""Each wall rule on a building where it passes, one where it fails, and one where it does not apply.

The frame has column faces at x = 0.2 and 5.8, beam soffits at z = 2.7 and the slab's at 3.05.
"""

import pytest
from shapely import box

from samples.builder import CLIPPED, DETAILED
from samples.solids import box_section
from tests.buildings import box_of_walls, frame, results, values

G = 9.80665
# Wind governs an exterior wall: 1.6 x 470 x 0.9 x 2.5 x 0.7 x 0.85.
WIND = 1006.7
BOX = box_section(0.1, 0.004)
STUD = {"material": "Drywall"}


def wall(
    start=0.26,
    end=5.74,
    bottom=0,
    top=2.67,
    y=0,
    tops=(3.2,),
    post=3,
    section=BOX,
    post_stated=None,
    stated=None,
    **details,
):
    model = frame(tops=tops)
    properties = DETAILED | {f"Seismic.{key}": value for key, value in (stated or {}).items()}
    model.wall(
        "Wall",
        (start, y),
        (end, y),
        bottom,
        top,
        properties={key: value for key, value in properties.items() if value is not None},
        **details,
    )
    for number, x in enumerate([post] if isinstance(post, int | float) else post or []):
        own = CLIPPED | {f"Seismic.{key}": value for key, value in (post_stated or {}).items()}
        model.bar(f"Post {number}", (x, y, bottom), (x, y, top), section, type_name="Wall post", properties=own)
    return model


def crossed(gap, **details):
    model = wall(**details)
    model.wall("Cross", (1.5, 0.1 + gap), (1.5, 3), 0, 3)
    return model


def railed(start):
    model = wall(top=3.97, tops=(4.5,), post=(1.3, 4.7))
    model.bar("Rail", (start, 0, 2), (4.65, 0, 2), BOX, type_name="Wall rail")
    return model


def parapet(height, **details):
    return wall(0, 3, 3.2, 3.2 + height, **{"post": None, **details})


def unframed():
    model = box_of_walls()
    model.wall("Wall", (3, 0.175), (3, 3), 0, 2.85, 0.1)
    return model


def upstairs(y):
    model = wall(bottom=3.2, top=5.87, y=y, tops=(3.2, 6.4), start=1, end=4, post=None)
    model.slab("Ground", box(0, 0, 12, 10), 0)
    return model


WIDE = [(1.4, 0, 3, 2.2)]
INFILL = {"Separated": False}
# Rule: the passing building, the failing one with its value, and one to which it does not apply.
CASES = {
    "wall.side-gap": (wall, lambda: wall(0.22), 0.02, unframed),
    "wall.drift-gap": (wall, lambda: wall(0.204), 0.004, unframed),
    "wall.top-gap": (wall, lambda: wall(stated={"FloorSag": 0.04}), 0.03, lambda: parapet(1)),
    "wall.junction": (lambda: crossed(0, post=1.5), lambda: crossed(0.01), 0.01, lambda: crossed(0, **STUD)),
    "wall.short-column": (lambda: wall(top=1.2), lambda: wall(0.2, top=1.2), 0, lambda: wall(0.2)),
    "wall.infill-allowed": (
        lambda: wall(stated=INFILL),
        lambda: wall(stated=INFILL, tops=(3.2, 6.4, 9.6, 12.8, 16)),
        None,
        wall,
    ),
    "wall.free-height": (lambda: railed(1.35), lambda: wall(top=3.97, tops=(4.5,)), 3.97, lambda: wall(stated=INFILL)),
    "wall.free-end": (wall, lambda: wall(end=4), None, lambda: wall(end=4, top=1.5)),
    "wall.seating": (lambda: upstairs(-0.1), lambda: upstairs(-0.15), 0.5, frame),
    "wall.storey-break": (wall, lambda: wall(top=5.87, tops=(3.2, 6.4), post=None), None, unframed),
    "wall.bed-joint": (wall, lambda: wall(stated={"BedJointSpacing": 0.6}), None, lambda: wall(material="AAC")),
    "wall.head-restraint": (wall, lambda: wall(stated={"ClipSpacing": 2.0}), None, lambda: wall(top=1.2)),
    "wall.bending": (
        wall,
        lambda: wall(post=None, stated={"BedJointWire": 0.0, "ClipSpacing": None}),
        WIND * 5.48**2 / 8,
        lambda: parapet(1),
    ),
    "post.spacing": (wall, lambda: wall(post=1.3), 4.39, lambda: wall(**STUD)),
    "post.at-opening": (
        lambda: wall(openings=WIDE, post=(1.6, 4.72), stated={"OpeningFrames": None}),
        lambda: wall(openings=WIDE, post=1.6, stated={"OpeningFrames": None}),
        1,
        lambda: wall(openings=[(1, 0, 1, 2)]),
    ),
    "post.opening-frame": (
        lambda: wall(openings=[(1, 0, 1, 2)]),
        lambda: wall(openings=[(1, 0, 1, 2)], stated={"OpeningFrames": False}),
        None,
        wall,
    ),
    "post.hinge-zone": (wall, lambda: wall(post=1), 0.75, lambda: parapet(1, post=0.1)),
    "post.sliding-head": (wall, lambda: wall(post_stated={"SlidingHead": False}), None, lambda: wall(post=None)),
    "post.strength": (
        wall,
        lambda: wall(section=box_section(0.04, 0.002)),
        WIND * 2.72 * 2.67**2 / 8,
        lambda: wall(post=None),
    ),
    "post.deflection": (
        wall,
        lambda: wall(section=box_section(0.05, 0.003)),
        5 * WIND * 2.715 * 2.67**4 / (384 * 200e9 * (0.05**4 - 0.044**4) / 12),
        lambda: wall(post=None),
    ),
    "post.connection": (
        wall,
        lambda: wall(post_stated={"ClipThickness": 0.003}),
        WIND * 2.69 * 2.67 / 2 * 0.05,
        lambda: parapet(1, post=0.1),
    ),
    "rail.support": (lambda: railed(1.35), lambda: railed(0.2), 1, wall),
    # 2.5 x 0.4 x 0.35 x 2.75 x 3 / 2.5 of its weight, on a cantilever of hollow blocks with fr = 0.165 MPa.
    "parapet.posts": (
        lambda: parapet(1, post=(0.05, 1.5, 2.95)),
        lambda: parapet(1),
        1.155 * (0.2 * 1250 * G + 600) / 2 / (0.6 * 0.165e6 * 0.015 * 0.185**2 / 0.2),
        wall,
    ),
}


@pytest.mark.parametrize("rule", CASES)
def test_it_passes_fails_and_does_not_apply(review, rule):
    passing, failing, value, other = CASES[rule]
    assert {each["status"] for each in results(review(passing()), rule, "Wall")} == {"pass"}
    failures = results(review(failing()), rule, "Wall", "fail")
    assert failures and failures[0]["value"] == (None if value is None else pytest.approx(value, rel=0.005))
    assert results(review(other()), rule) == []


def test_a_plain_wall_that_would_fail_asks_for_its_steel_and_one_that_would_not_passes(review):
    unstated = {"BedJointWire": None, "ClipSpacing": None}
    long, short = (
        results(review(wall(post=posts, stated=unstated)), "wall.bending") for posts in (None, (1.6, 3, 4.4))
    )
    assert ([each["status"] for each in long], {each["status"] for each in short}) == (["needs-info"], {"pass"})
    assert short[0]["limit"] == pytest.approx(0.6 * 0.33e6 * 0.015 * 0.185**2 / 0.2)


def test_an_interior_wall_takes_earthquake_and_no_wind(review):
    (result,) = results(review(wall(y=5, post=None, stated={"ClipSpacing": None})), "wall.bending")
    pressure = 0.35 * 2.75 * max(0.3, 0.4 * (1 + 2 * 1.335 / 3.2) / 2.5) * (0.2 * 1250 * G + 600)
    assert result["value"] == pytest.approx(pressure * 5.48**2 / 8, rel=0.005)


@pytest.mark.parametrize(("group", "severity"), [(2, "error"), (3, "warning")])
def test_a_failed_strength_check_is_an_error_only_where_the_forces_bind(review, group, severity):
    report = review(wall(section=box_section(0.04, 0.002)), project=f"seismic: {{group: {group}}}")
    assert [each["severity"] for each in results(report, "post.strength", status="fail")] == [severity]


@pytest.mark.parametrize(
    ("project", "status"),
    [("seismic: {hazard: low}", "fail"), ("seismic: {hazard: low, walls_may_touch: true}", "pass")],
)
def test_walls_may_touch_a_stiff_frame_only_where_the_project_opts_in(review, project, status):
    assert {each["status"] for each in results(review(wall(0.2, 5.8), project=project), "wall.side-gap")} == {status}


def test_a_hairline_sill_under_a_full_height_window_is_no_low_wall(review):
    model = frame()
    model.wall("W", (0.2, 0), (11.8, 0), 0, 2.7, openings=[(2, 0.0005, 9.7, 2.8)])
    assert results(review(model), "wall.short-column", status="fail") == []


def test_a_facade_that_stands_on_the_wall_below_is_seated(review):
    model = frame(tops=(3.2, 6.4))
    model.wall("Lower", (0, -0.3), (12, -0.3), 0, 3.2)
    model.wall("Upper", (0, -0.3), (12, -0.3), 3.2, 6.4)
    model.wall("Hanging", (0, 10.3), (12, 10.3), 3.2, 6.4)
    report = review(model)
    assert (values(report, "wall.seating", "Upper"), values(report, "wall.seating", "Hanging")) == ([1], [0])


def test_the_air_over_a_low_wall_between_two_tall_ones_is_no_opening(review):
    model = frame(tops=(4.5,))
    for name, start, end, top in (("Left", 0.2, 1.2, 4), ("Low", 1.2, 4.8, 2.5), ("Right", 4.8, 5.8, 4)):
        model.wall(name, (start, 0), (end, 0), 0, top)
    assert results(review(model), "post.at-opening") == []


@pytest.mark.parametrize(("building", "free_ends"), [(box_of_walls, 2), (frame, 4)])
def test_a_bonded_corner_holds_a_partition_only_where_no_frame_sways(review, building, free_ends):
    model = building()
    model.wall("Along", (2, 2), (5, 2), 0, 2.5, 0.1)
    model.wall("Across", (4.95, 2.05), (4.95, 4), 0, 2.5, 0.1)
    assert len(results(review(model), "wall.free-end", status="fail")) == free_ends
