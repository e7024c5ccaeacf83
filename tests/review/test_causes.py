"""One issue for each cause, the gravest first, and the same topics from round to round."""

import re

import pytest

import ifc_checker
from ifc_checker.engine.rulesets import load_rules, named_sets
from ifc_checker.facts.catalogue import catalogue
from samples.builder import Builder
from tests.bcf_files import comments, drop_our_records, edit, markups
from tests.buildings import frame, results

CONSEQUENCES = ["collapse", "falling", "damage", "information"]
OFFICE_RULE = """
extends: ir-2800-4
rules:
  - id: office.thick
    title: Walls are too thin for the office
    subject: wall_panel
    measure: wall.thickness
    at_least: 300 mm
    consequence: collapse
    owner: architect
    source: {document: Office practice, provenance: screening}
"""


def walled(types=("A",), gap=0.0, top=0.0, tops=(3.2,), omit=(), **details):
    """A wall 5.6 m long in each of the frame's bays, in turn, with these types."""
    model = frame(tops=tops, model=Builder(), omit=omit, **details)
    bays = [(x, y) for y in (0, 5, 10) for x in (0, 6)]
    for number, (label, (x, y)) in enumerate(zip(types, bays, strict=False)):
        for head in tops:
            model.wall(
                f"Wall {number}", (x + 0.2 + gap, y), (x + 5.8 - gap, y), head - 3.2, head - 0.5 - top, type_name=label
            )
    return model


def faults(report):
    return [each for each in report["issues"] if each["severity"] in ("error", "warning")]


def issue_of(report, rule):
    (guid,) = {each["issue"] for each in results(report, rule, status="fail")}
    return next(each for each in report["issues"] if each["guid"] == guid)


def test_the_report_points_to_what_governs_and_to_what_follows(review):
    report = review(walled())
    issue = issue_of(report, "wall.side-gap")
    steps, follows = ([report["results"][position] for position in issue[key]] for key in ("steps", "follows"))
    assert {each["rule"] for each in steps} == {"wall.side-gap", "wall.top-gap", "post.spacing"}
    # The one wall, at an edge of the plan, twists the floor.
    assert [each["rule"] for each in follows] == ["plan.torsion"]
    assert {each["issue"] for each in (*steps, *follows)} == {issue["guid"]}


def test_all_that_a_wall_type_lacks_on_every_floor_is_one_issue(review):
    report = review(walled(("A", "A"), tops=(3.2, 6.4)))
    issue = issue_of(report, "wall.side-gap")
    assert (issue["rule"], issue["owner"], issue["rules"][0]) == ("wall.side-gap", "architect", "wall.side-gap")
    assert {"wall.drift-gap", "wall.top-gap", "post.spacing"} < set(issue["rules"])
    assert [issue_of(report, rule) for rule in issue["rules"]] == [issue] * len(issue["rules"])
    assert "'A'" in issue["title"]


def test_one_gap_governs(review, tmp_path):
    report = review(walled(tops=(3.2, 6.4, 9.6)), out=tmp_path)
    least, swayed = (
        max(each["limit"] for each in results(report, rule)) for rule in ("wall.side-gap", "wall.drift-gap")
    )
    assert least == pytest.approx(0.032) and swayed > 0.04
    text = markups(tmp_path / "issues.bcf")[issue_of(report, "wall.side-gap")["guid"]].findtext("Topic/Description")
    assert [float(each) for each in re.findall(r"at least ([\d.]+) mm short", text)] == [
        pytest.approx(1000 * swayed, abs=0.5)
    ]
    assert "32 mm" not in text and "posts at most 4 m apart" in text


@pytest.mark.parametrize(("types", "issues"), [("AB", 2), ("AAAAAB", 2), ("ABC", 3), ("AAAABC", 1), ("AAABBC", 2)])
def test_each_type_has_its_issue_but_the_small_ones_of_many(review, types, issues):
    assert len({each["issue"] for each in results(review(walled(types)), "wall.side-gap", status="fail")}) == issues


def test_a_gap_that_only_too_much_sway_closes_is_listed_under_the_sway(review):
    """The gap and the stated limit on drift are both just over 1% of the height, 32 mm."""
    stated = "{seismic: {drift_limit: 1.02%}, walls: [{type: A, post_spacing: 3 m, end_posts: true}]}"
    report = review(walled(gap=0.033, top=0.03, tops=(3.2, 6.4, 9.6)), project=stated)
    assert not results(report, "wall.side-gap", status="fail")
    assert issue_of(report, "wall.drift-gap") == issue_of(report, "storey.drift")
    assert issue_of(report, "storey.drift")["rule"] == "storey.drift"


def test_a_short_column_is_an_issue_of_its_own_and_comes_first(review):
    model = walled(("A",))
    model.wall("Sill", (0.2, 10), (5.8, 10), 0, 1.6, type_name="A")
    report = review(model)
    assert issue_of(report, "wall.short-column")["rules"] == ["wall.short-column"]
    assert [each["consequence"] for each in faults(report)][:2] == ["collapse", "falling"]


def test_the_floors_steel_is_one_request(review):
    report = review(frame(tops=(3.2, 6.4), properties={}))
    (issue,) = report["issues"]
    assert {"chord.capacity", "diaphragm.reinforcement"} <= set(issue["rules"])
    assert (issue["severity"], issue["consequence"], issue["owner"]) == ("needs-info", "information", "engineer")


def test_consequence_and_owner_are_data_and_set_the_order(review):
    report = review(walled(), rules=OFFICE_RULE)
    assert [report["issues"][0][key] for key in ("rule", "consequence", "owner")] == [
        "office.thick",
        "collapse",
        "architect",
    ]
    order = [CONSEQUENCES.index(each["consequence"]) for each in report["issues"]]
    assert order == sorted(order) and len(set(order)) > 1


def test_a_rule_file_can_give_its_own_causes(review):
    rules = OFFICE_RULE + "causes: [{id: walls, title: Redraw the walls, rules: [office.thick, post.spacing]}]"
    issue = issue_of(review(walled(), rules=rules), "post.spacing")
    assert (issue["rules"], issue["title"][:16]) == (["office.thick", "post.spacing"], "Redraw the walls")
    with pytest.raises(ifc_checker.InputError, match=r":12.*no rule 'office.thik'.*office.thick"):
        review(walled(), rules=rules.replace("[office.thick", "[office.thik"))


def test_the_shipped_causes_name_only_rules_that_exist_and_each_once():
    sets = [load_rules([name], catalogue()) for name in named_sets()]
    ids, causes = {rule.id for each in sets for rule in each.rules}, sets[0].causes.causes.values()
    own = [rule for cause in causes for rule in cause.rules]
    assert len(own) == len(set(own))
    assert {*own, *(rule for cause in causes for each in cause.explains for rule in (*each.rules, *each.by))} <= ids


def test_the_wider_of_two_faults_comes_first(review):
    def order(types):
        return [
            each["title"].split("'")[1] for each in faults(review(walled(types))) if each["rule"] == "wall.side-gap"
        ]

    assert (order("AAB"), order("ABB")) == (["A", "B"], ["B", "A"])


@pytest.mark.parametrize("forgetful_viewer", [False, True])
def test_a_topic_outlasts_the_mending_of_its_leading_rule(rounds, forgetful_viewer):
    def next_round(model, **options):
        if forgetful_viewer:
            drop_our_records(rounds.path)
        issues = rounds(model, group_by="auto", new_guids=True, **options)[1]["issues"]
        return next(each for each in issues if each["guid"] == guid), [each["state"] for each in issues]

    guid = rounds(walled(), group_by="auto")[0]["guid"]
    edit(rounds.path, guid, comment="Will move it.")
    issue, states = next_round(walled(gap=0.08, top=0.03))
    assert (issue["rules"], issue["state"], "new" in states) == (["post.spacing"], "open", False)
    issue, _ = next_round(walled(gap=0.08, top=0.03), project="walls: [{type: A, post_spacing: 3 m}]")
    assert issue["state"] == "resolved"
    assert comments(markups(rounds.path)[guid])[0] == "Will move it."


@pytest.mark.parametrize("forgetful_viewer", [False, True])
def test_accepting_a_cause_does_not_accept_a_rule_that_fails_later(rounds, forgetful_viewer):
    guid = rounds(walled(top=0.03), group_by="auto")[0]["guid"]
    edit(rounds.path, guid, "Accepted")
    for model, state in ((walled(top=0.03), "accepted"), (walled(), "open")):
        if forgetful_viewer:
            drop_our_records(rounds.path)
        issue, report = rounds(model, group_by="auto")
        issue = issue_of(report, "wall.side-gap")
        assert (issue["guid"], issue["state"]) == (guid, state)
    assert [each["waiver"] for each in results(report, "wall.top-gap", status="fail")] == [None]


def test_a_renamed_type_keeps_its_topic(rounds):
    guid = rounds(walled("A"), group_by="auto")[0]["guid"]
    issue, report = rounds(walled("B"), group_by="auto")
    assert (issue["guid"], "resolved" in {each["state"] for each in report["issues"]}) == (guid, False)


def test_a_cause_is_not_resolved_by_losing_the_columns(rounds):
    stated = "walls: [{type: A, post_spacing: 3 m, end_posts: true}]"
    guid = rounds(walled(gap=0.03, top=0.03), group_by="auto", project=stated)[0]["guid"]
    _, report = rounds(walled(gap=0.03, top=0.03, omit=("C 1 0,0", "C 1 6,0")), group_by="auto", project=stated)
    issue = next(each for each in report["issues"] if each["guid"] == guid)
    assert (issue["state"], issue["checked"], issue["rule"]) == ("open", False, "wall.side-gap")
    assert (issue["consequence"], issue["owner"]) == ("falling", "architect")


def test_an_earlier_round_by_level_is_not_regrouped(rounds):
    before = {each["guid"] for each in rounds(walled(tops=(3.2, 6.4)))[1]["issues"]}
    assert {each["guid"] for each in rounds(walled(tops=(3.2, 6.4)), group_by="auto")[1]["issues"]} == before


def test_a_wall_that_no_layout_can_cure_is_an_issue_of_its_own(review):
    model = walled(("A",))
    model.wall("Glazed", (0.2, 10), (5.8, 10), 0, 2.7, type_name="A", openings=[(0.5, 1.0, 4.6, 1.2)])
    report = review(model)
    titles = {each["guid"]: each["title"] for each in report["issues"]}
    found = {each["fix"].split()[0]: titles[each["issue"]] for each in results(report, "post.spacing", status="fail")}
    assert found["Narrow"].startswith("No layout of posts") and "'A'" in found["Add"]


@pytest.mark.parametrize(("strength", "severity"), [("400 MPa", "info"), ("100 MPa", "warning")])
def test_a_chord_that_trimming_bars_could_be_is_only_a_note(review, strength, severity):
    """65 m2 at 8 kPa and the most, 0.35 g, is 180 kN. W L / 8 over 5 m is 55 kN: 1.4 cm2, or 5.5 cm2, against 4 cm2."""
    model = frame(xs=(0, 12), ys=(0, 5), omit=("BX 1 0,5",), properties={})
    report = review(model, project=f"{{seismic: {{ru: 2}}, settings: {{bar_strength: {strength}}}}}")
    assert {each["severity"] for each in results(report, "chord.present", status="fail")} == {severity}
    assert results(report, "chord.capacity", status="needs-info") and report["verdict"] != "pass"


@pytest.mark.parametrize(("upper", "is_short"), [(None, True), ((1.6, 3.0), False)])
def test_a_wall_that_goes_on_in_another_lift_makes_no_short_column(review, upper, is_short):
    """The upper lift stands on a 50 mm bed, and is thinner."""
    model = frame(omit=("BX 1 0,0",))
    model.wall("Lower", (0.2, 0), (5.8, 0), 0, 1.55, type_name="Lower")
    if upper:
        model.wall("Upper", (0.2, 0), (5.8, 0), *upper, 0.15, type_name="Upper")
    assert bool(results(review(model), "wall.short-column", status="fail")) == is_short
