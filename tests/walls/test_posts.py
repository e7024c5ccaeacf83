import csv
from itertools import pairwise
from pathlib import Path

import ifcopenshell
import ifcopenshell.validate
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

import ifc_checker
from ifc_checker.posts.proposal import propose
from ifc_checker.posts.spacing import divide
from ifc_checker.posts.stock import load_stock
from ifc_checker.progress import silent
from ifc_checker.review.understanding import read_building
from samples.builder import Builder
from samples.ifc_file import Style
from tests.buildings import frame, values

SAMPLES = Path(__file__).parents[2] / "samples"
SOLVED = ("post.", "rail.", "parapet.", "wall.free-", "wall.junction")


def proposed(model, folder):
    """The proposal, and a review of the model together with it."""
    proposal = propose(read_building([model], None, [], silent), load_stock(None), silent)
    (folder / "posts.ifc").write_bytes(proposal.overlay)
    return proposal, ifc_checker.check([model, folder / "posts.ifc"])


def assert_only_reported_walls_fail(proposal, report):
    reported = {each.wall.record.guid for each in proposal.unsolved}
    failures = [each for each in report["results"] if each["status"] == "fail" and each["rule"].startswith(SOLVED)]
    assert [each["message"] for each in failures if not reported.intersection(each["elements"])] == []
    # A post that we placed is never itself at fault.
    assert [
        each["message"] for each in failures if each["rule"] in ("post.hinge-zone", "post.connection", "rail.support")
    ] == []


def long_wall(length=12, height=2.67, openings=(), style=None, **details):
    model = frame(xs=(0, length + 0.52), ys=(0, 5), tops=(height + 0.53,), model=Builder(style=style))
    model.wall("Wall", (0.26, 0), (length + 0.26, 0), 0, height, openings=openings, **details)
    return model


@pytest.mark.parametrize(("length", "posts"), [(4, 0), (4.1, 1), (8.03, 1), (8.2, 2), (12, 2)])
def test_the_fewest_posts(saved, tmp_path, length, posts):
    proposal, report = proposed(saved(long_wall(length)), tmp_path)
    assert (len(proposal.members), proposal.unsolved) == (posts, ())
    assert values(report, "post.spacing", status="fail") == []


def test_the_lightest_adequate_section(saved, tmp_path):
    """4 kN/m over 2.67 m needs Z = 16.9 cm³ and I = 119 cm⁴; the next lighter box has 112 cm⁴."""
    assert {each.profile.name for each in proposed(saved(long_wall()), tmp_path)[0].members} == {"Box 120x60x3"}


def test_a_tall_wall_gets_a_rail_on_posts_clear_of_the_columns(saved, tmp_path):
    proposal, report = proposed(saved(long_wall(6, 4.2)), tmp_path)
    assert ([each.is_rail for each in proposal.members], proposal.unsolved) == ([False, False, True], ())
    assert min(values(report, "post.hinge-zone")) >= 1
    assert (values(report, "rail.support"), values(report, "wall.free-height", status="fail")) == ([2], [])


def test_jambs_free_ends_junctions_and_parapets(saved, tmp_path):
    model = long_wall(openings=[(2, 0, 3, 2.2)])
    model.wall("Cross", (8, 0.1), (8, 3), 0, 3)
    model.wall("Parapet", (0, 5), (6, 5), 3.2, 4.2)
    proposal, report = proposed(saved(model), tmp_path)
    purposes = sorted((each.wall.element.label, each.purpose) for each in proposal.members)
    assert purposes == [
        ("Cross", "end"),
        ("Cross", "junction"),
        ("Parapet", "end"),
        ("Parapet", "end"),
        ("Parapet", "spacing"),  # under 3.5 kPa it spans 2.8 m
        ("Parapet", "spacing"),
        ("Wall", "jamb"),
        ("Wall", "jamb"),
        ("Wall", "spacing"),
    ]
    assert proposal.unsolved == ()
    assert_only_reported_walls_fail(proposal, report)


def test_a_wall_that_no_layout_can_solve_is_named_with_the_reason(saved, tmp_path):
    (unsolved,) = proposed(saved(long_wall(6, openings=[(0.6, 0.9, 4.8, 1.4)])), tmp_path)[0].unsolved
    assert (unsolved.wall.label, "4.8 m opening" in unsolved.reasons[0], "hinge zone" in unsolved.reasons[0]) == (
        "Wall",
        True,
        True,
    )


def test_bed_joint_steel_is_proposed_only_where_none_is_stated_and_plain_walls_get_more_posts(saved, tmp_path):
    unstated, plain = (
        proposed(saved(long_wall(properties=stated)), tmp_path)[0] for stated in ({}, {"Seismic.BedJointWire": 0.0})
    )
    assert (unstated.layouts[0].steel.wire, len(unstated.members)) == (0.004, 2)
    # Plain, it spans sqrt(8 x 508 / 1007) = 2.0 m.
    assert (plain.layouts[0].steel, len(plain.members)) == (None, 5)


@settings(max_examples=12)
@given(
    st.floats(2, 14),
    st.floats(2.4, 4.6),
    st.lists(st.tuples(st.floats(0.3, 3), st.floats(0.6, 3.2), st.booleans()), max_size=3),
    st.floats(0, 360),
)
def test_random_walls_and_openings(tmp_path_factory, length, height, holes, rotation):
    openings, at = [], 0.0
    for before, width, is_door in holes:
        if at + before + width < length - 0.3:
            openings.append((at + before, 0 if is_door else 0.9, width, 2.1 if is_door else 1.2))
            at += before + width
    folder = tmp_path_factory.mktemp("random")
    proposal, report = proposed(
        long_wall(length, height, openings, Style(rotation=rotation)).write(folder / "model.ifc"), folder
    )
    assert_only_reported_walls_fail(proposal, report)
    assert all(layout.obstacles for layout in proposal.layouts) or not proposal.unsolved
    if not openings and length > 2.6:
        assert proposal.unsolved == ()
    for layout in proposal.layouts:
        assert not any(
            first < at < last for at in layout.posts for first, last in map(layout.course.span_of, layout.wall.openings)
        )


@given(st.floats(1, 30), st.floats(0.5, 5), st.lists(st.floats(0, 30), max_size=8, unique=True))
def test_division_keeps_to_its_zones_and_its_limit(length, longest, edges):
    allowed = list(zip(sorted(edges)[::2], sorted(edges)[1::2], strict=False))
    points, enough = divide(0, length, longest, allowed)
    assert all(any(first <= at <= last for first, last in allowed) for at in points)
    assert enough == all(end - start <= longest + 1e-6 for start, end in pairwise([0, *points, length]))


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_the_overlay_is_valid_stable_and_in_the_models_schema_and_place(cli, saved, schema):
    model = saved(long_wall(6, 4.2, style=Style(schema, "ft", 30, (5e5, 4e6, 1200))))
    before = model.read_bytes()
    assert cli("posts", model, "--out", "one")[0] == cli("posts", model, "--out", "two")[0] == 0
    first, second = (ifcopenshell.open(f"{name}/posts.ifc") for name in ("one", "two"))
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(first, log, express_rules=schema == "IFC4")
    assert (log.statements, first.schema, model.read_bytes()) == ([], schema, before)
    assert [each.GlobalId for each in first.by_type("IfcRoot")] == [each.GlobalId for each in second.by_type("IfcRoot")]
    assert values(ifc_checker.check([model, "one/posts.ifc"]), "rail.support") == [2]
    assert cli("posts", model, "one/posts.ifc", "--out", "one")[0] == 2


def test_the_schedule_and_the_page_keep_names_as_text(cli, saved):
    model = long_wall(type_name="<script>دیوار</script>")
    model.storey("=cmd() همکف", 0)
    model.wall("Twin", (0.26, 5), (12.26, 5), 0, 2.67, type_name="<script>دیوار</script>")
    assert cli("posts", saved(model))[0] == 0
    with Path("ifc-review/posts.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file)
    # Four boxes of 120 x 60 x 3, 2.67 m long.
    assert (row["count"], float(row["steel_kg"]), row["levels"]) == (
        "4",
        pytest.approx(4 * 2.67 * 10.44e-4 * 7850, abs=0.1),
        "'=cmd() همکف",
    )
    page = html.parse("ifc-review/posts.html").getroot()
    assert (page.findall(".//script"), len(page.findall(".//figure"))) == ([], 2)
    assert "E1: <script>دیوار</script>" in page.text_content() and "2 off" in page.text_content()
    assert {"W1 (E1)", "W2 (E1)", "Walls: W1, W2."} <= set(page.xpath("//svg//text()"))
    assert page.xpath("//tr/td[last()]/bdi/text()") == ["W1, W2"]


def test_a_catalogue_of_ones_own(cli, saved):
    stock = "sections: [{name: Ours, shape: channel, depth: 16 cm, width: 65 mm, thickness: 8 mm}]\n"
    stock += "clips: [{width: 0.2 m, thickness: 1 cm, lever: 5 cm}]\n"
    stock += "bed_joints: [{wire: 5 mm, spacing: 0.2 m}]"
    model = saved(long_wall())
    assert cli("posts", model, "--sections", saved(stock))[0] == 0
    assert "Ours" in Path("ifc-review/posts.csv").read_text(encoding="utf-8")
    status, _, err = cli("posts", model, "--sections", saved(stock.replace("8 mm", "8 cm")))
    assert (status, ":1: sections: its walls are too thick" in err) == (2, True)


def test_the_sample_school(tmp_path):
    proposal, report = proposed(SAMPLES / "school.ifc", tmp_path)
    assert (sorted(each.wall.element.label for each in proposal.members), proposal.unsolved) == (
        ["Store wall", "Wall 0 A/1-2"],
        (),
    )
    assert_only_reported_walls_fail(proposal, report)


@pytest.mark.parametrize("name", ["cn_school", "mad_scientist"])
def test_real_models(shared, tmp_path, name):
    proposal, report = proposed(shared / "models" / f"{name}.ifczip", tmp_path)
    assert_only_reported_walls_fail(proposal, report)
    assert len(proposal.unsolved) < len(proposal.layouts) / 2
    assert all("in the way" in each.reasons[0] or "rail's way" in each.reasons[0] for each in proposal.unsolved)
