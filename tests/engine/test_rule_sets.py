import pytest

from ifc_checker import InputError, check
from ifc_checker.engine.rulesets import load_rules, named_sets
from ifc_checker.facts.catalogue import catalogue
from tests.buildings import frame, results, spans, values

SHIPPED = {name: load_rules([name], catalogue()) for name in named_sets()}
OWN_RULE = """\
id: office.slender
subject: wall_panel
measure: panel.height / wall.thickness
at_most: most
parameters: {most: 12}
source: {document: Office practice, provenance: screening}
message: It is {value} times its thickness of {wall.thickness}.
"""


@pytest.fixture
def model(saved):
    building = frame()
    building.wall("Wall", (0.24, 0), (5.76, 0), 0, 2.6)
    return saved(building)


@pytest.mark.parametrize("name", SHIPPED)
def test_the_examples_in_the_shipped_rules_hold(name):
    rules = SHIPPED[name]
    assert [failure for example in rules.examples if (failure := example.failure())] == []
    for rule in rules.rules:
        assert {"pass", "fail"} <= {example.expected for example in rules.examples if example.rule.id == rule.id}
        assert rule.entry.title and rule.entry.why and rule.entry.message and rule.entry.fix


def test_a_rule_of_ones_own(review, model):
    *_, result = review(model, rules=OWN_RULE)["results"]
    assert (result["status"], result["value"], result["limit"]) == ("fail", 13, 12)
    assert result["message"] == "It is 13 times its thickness of 200 mm."
    assert result["formula"] == "panel.height ÷ wall.thickness = 2.6 m ÷ 200 mm = 13; required ≤ most = 12"


def test_a_set_overrides_parameters_severities_and_whole_rules(review, model):
    rules = """
extends: ir-2800-4
overrides:
  wall.side-gap: {parameters: {ratio: 1.5%}, severity: warning}
  post.spacing: {enabled: false}
rules:
  - {id: wall.top-gap, subject: wall_panel, require: not panel.short, source: {document: Ours, provenance: screening}}
"""
    report = review(model, rules=rules)
    assert {(each["limit"], each["severity"], each["status"]) for each in results(report, "wall.side-gap")} == {
        (0.048, "warning", "fail")
    }
    assert results(report, "post.spacing") == []
    assert [each["source"]["document"] for each in results(report, "wall.top-gap")] == ["Ours"]
    assert report["verdict"] == "pass"


def test_settings_reach_the_measuring_code(review):
    report = review(frame(), rules="extends: ir-2800-4\nsettings: {shortest_overhang: 100 mm}")
    assert spans(report, "X")[0] == ("cantilever", 0.15, 12.3)


def test_a_project_file_names_its_rules(review, model, saved):
    saved(OWN_RULE, "ours.yaml")
    report = review(model, project="rules: [ir-2800-4, ours.yaml]")
    assert (report["rule_sets"], values(report, "office.slender"), values(report, "post.spacing")) == (
        ["ir-2800-4", "ours"],
        [13],
        [5.52],
    )


def test_an_unknown_fact_never_passes_and_says_where_to_supply_it(review, model):
    report = review(model, rules=OWN_RULE.replace("panel.height", "wall.designed_height"))
    *_, result = report["results"]
    assert (result["status"], result["missing"], report["verdict"]) == (
        "needs-info",
        "wall.designed_height",
        "incomplete",
    )
    assert "project file" in result["message"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            OWN_RULE.replace("panel.height", "panel.hieght"),
            ":3: measure: unknown name 'panel.hieght'; did you mean 'panel.height'",
        ),
        (OWN_RULE.replace("most: 12", "most: 12 m"), ":4: at_most: .* is a plain number, but 'most' is a length"),
        (OWN_RULE.replace("wall_panel", "wall_pannel"), ":2: unknown subject .* did you mean 'wall_panel'"),
        (OWN_RULE.replace("{value}", "{valeu}"), ":7: message: unknown name 'valeu'"),
        (OWN_RULE.replace("screening", "unconfirmed"), "can be a warning at most"),
        (OWN_RULE.replace("at_most", "#"), "needs either 'require', or 'measure' with one of"),
        (OWN_RULE.replace("source", "#"), "'source' is missing"),
        (OWN_RULE + "examples: {pass: {panel.height: 3}}", ":8: panel.height: '3' needs a unit"),
        (
            "extends: ir-2800-4\noverrides:\n  wall.sidegap: {severity: info}",
            ":3: there is no rule .* did you mean 'wall.side-gap'",
        ),
        ("extends: ir-2800-4\noverrides:\n  post.spacing: {parameters: {longest: 4}}", ":3: longest: '4' needs a unit"),
        ("extends: ir-2800-9", ":1: extends: .* did you mean 'ir-2800-"),
        ("extends: set.yaml", "leads back to this file"),
        ("# nothing", "there is no rule to run"),
    ],
)
def test_a_wrong_rule_file_names_line_and_cause(saved, text, message):
    with pytest.raises(InputError, match=message):
        load_rules([saved(text, "set.yaml")], catalogue())


def test_a_file_changed_between_two_reviews_is_read_again(model, saved):
    """The wall is 2.6 m high and 0.2 m thick: 13 times its thickness."""
    rules = saved("include: own.yaml", "set.yaml")
    for most, status in ((12, "fail"), (14, "pass"), (12, "fail")):
        saved(OWN_RULE.replace("most: 12", f"most: {most}"), "own.yaml")
        (result,) = results(check(model, rules=rules), "office.slender")
        assert (result["limit"], result["status"]) == (most, status)


def test_what_one_review_overrides_does_not_reach_the_next(model, saved):
    before = check(model)
    changes = "{extends: ir-2800-4, overrides: {post.spacing: {severity: info}}, code: {formulas: {b1: '0.1'}}}"
    changed = check(model, rules=saved(changes))
    assert changed["results"] != before["results"] and changed["analysis"] != before["analysis"]
    assert check(model) == before
