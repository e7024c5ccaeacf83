"""Each real building's report, held to the model-labelled facts in facts.yaml, which explains their form."""

from pathlib import Path

import pytest
import yaml

from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.project.terms import Role

pytestmark = pytest.mark.xdist_group("real")

FACTS = yaml.safe_load(Path(__file__).with_name("facts.yaml").read_text(encoding="utf-8"))
FIGURES = ("blocks", "levels", "areas", "no_levels", "weight", "periods")
RULINGS = ("raised", "questioned", "quiet", "unasked")
GROUPS = {
    "CARRYING": "shear-wall bearing-wall",
    "CARRIED": "partition infill parapet",
    "GROUNDED": "ground-slab foundation",
    "BLOCKWORK": "post. wall.free-end wall.bed-joint",
    "FLOORS": "diaphragm. chord. collector.",
    "GAPS": "wall.side-gap wall.top-gap wall.drift-gap wall.junction",
    "VERTICAL": "storey.soft storey.weak storey.mass",
    "WALLS": "wall. post. rail. parapet.",
}
SAME_LEVEL = 0.3  # m
FAILS, FAILS_OR_ASKS = {"fail"}, {"fail", "needs-info"}


def stated(kind):
    """Runs a test for each building that has facts of this kind."""
    cases = [pytest.param(names, facts[kind], id=names) for names, facts in FACTS.items() if kind in facts]
    return pytest.mark.parametrize(("names", "expected"), cases)


def words(text):
    return tuple(word for each in text.split() for word in GROUPS.get(each, each).split())


def picked(report, fact):
    """The rows of the elements that a fact is about."""
    rows = [row for row in report["building"]["elements"] if row["class"].startswith(fact.get("class", ""))]
    texts, chosen = fact.get("of", ""), []
    for text in [texts] if isinstance(texts, str) else texts:
        found = [row for row in rows if text == row["guid"] or text in f"{row['type']}\n{row['name']}"]
        assert found, f"{text!r} picks no element in {fact}"
        chosen += found
    return chosen


def remarks(report, fact, statuses, or_related=True):
    """The rules among a fact's that have one of these statuses, at its level and on its elements."""
    found = report["results"]
    if "level" in fact:
        found = [result for result in found if result["level"] == fact["level"]]
        assert found, f"no result is at the level of {fact}"
    if "of" in fact or "class" in fact:
        guids = {row["guid"] for row in picked(report, fact)}
        found = [each for each in found if guids & {*each["elements"], *(each["related"] if or_related else ())}]
    rules = words(fact["rules"])
    return {result["rule"] for result in found if result["status"] in statuses and result["rule"].startswith(rules)}


def elevations(report):
    return [level["elevation"] for block in report["building"]["blocks"] for level in block["levels"]]


def responses(report, directions):
    return [block[direction] for block in report["analysis"] for direction in directions if direction in block]


def test_the_facts_use_only_known_words():
    """A misspelt key, role or rule would make its fact hold for any report."""
    ids = [*(rule.entry.id for rule in load_rules(["ir-2800-4"], catalogue()).rules), "model.structure", "analysis."]
    for facts in FACTS.values():
        assert facts.keys() <= {*FIGURES, "roles", *RULINGS}
        for fact in facts.get("roles", ()):
            assert fact.keys() <= {"of", "class", "are", "never", "at_least", "at_most"}
            assert set(words(fact.get("are") or fact["never"])) <= set(Role)
        for fact in (fact for kind in RULINGS for fact in facts.get(kind, ())):
            assert fact.keys() <= {"rules", "of", "class", "level", "or_related"}
            assert [start for start in words(fact["rules"]) if not any(each.startswith(start) for each in ids)] == []


@stated("blocks")
def test_number_of_blocks(report_of, names, expected):
    assert expected[0] <= len(report_of(names)["building"]["blocks"]) <= expected[1]


@stated("levels")
def test_number_of_levels(report_of, names, expected):
    assert expected[0] <= len(elevations(report_of(names))) <= expected[1]


@stated("areas")
def test_floor_areas(report_of, names, expected):
    floors = report_of(names)["building"]["diaphragms"]
    for elevation, (least, most, *reach) in expected.items():
        near = (floor for floor in floors if abs(floor["elevation"] - elevation) < max(reach, default=SAME_LEVEL))
        assert least <= sum(floor["area"] for floor in near) <= most, f"at {elevation}"


@stated("no_levels")
def test_what_is_no_storey_makes_no_level(report_of, names, expected):
    assert [z for z in elevations(report_of(names)) if any(abs(z - each) < SAME_LEVEL for each in expected)] == []


@stated("weight")
def test_seismic_weight(report_of, names, expected):
    newtons = sum(floor["weight"] for response in responses(report_of(names), "X") for floor in response["floors"])
    assert expected[0] <= newtons / 1e3 <= expected[1]


@stated("periods")
def test_periods(report_of, names, expected):
    periods = [response["period"] for response in responses(report_of(names), "XY")]
    assert expected[0] <= min(periods) <= max(periods) <= expected[1]


@stated("roles")
def test_roles(report_of, names, expected):
    for fact in expected:
        rows, roles = picked(report_of(names), fact), words(fact.get("are") or fact["never"])
        # By GlobalId, since an element that is in two files has a row for each.
        total, matching = len({row["guid"] for row in rows}), len({row["guid"] for row in rows if row["role"] in roles})
        if "never" in fact:
            assert matching == 0, fact
        else:
            assert fact.get("at_least", total) <= matching <= fact.get("at_most", total), fact


@stated("raised")
def test_real_faults_fail(report_of, names, expected):
    assert [fact for fact in expected if not remarks(report_of(names), fact, FAILS)] == []


@stated("questioned")
def test_likely_faults_fail_or_need_information(report_of, names, expected):
    assert [fact for fact in expected if not remarks(report_of(names), fact, FAILS_OR_ASKS)] == []


@stated("quiet")
def test_sound_parts_do_not_fail(report_of, names, expected):
    for fact in expected:
        assert remarks(report_of(names), fact, FAILS, fact.get("or_related", False)) == set(), fact


@stated("unasked")
def test_nothing_is_asked_where_a_rule_cannot_apply(report_of, names, expected):
    for fact in expected:
        assert remarks(report_of(names), fact, FAILS_OR_ASKS) == set(), fact
