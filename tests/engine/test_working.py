"""Formulas, as a result gives them. Each expected line is worked by hand."""

import re

import pytest

from ifc_checker.engine.evaluation import evaluate
from ifc_checker.engine.facts import Fact
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.wording.flags import STATEMENTS
from ifc_checker.wording.voice import Voice
from tests.wording import SETS

SOUP = re.compile(r"(?<!')\b(true|false|unknown|else|interpolate)\b|known\(|\bif\b|: (yes|no)\b")


@pytest.fixture(scope="module")
def sets():
    return [load_rules([name], catalogue()) for name in SETS]


@pytest.fixture
def formula(sets):
    rules = {rule.id: rule for rule in sets[SETS.index("ir-2800-4")].rules}
    return lambda rule, facts: evaluate(rules[rule], {name: Fact(value) for name, value in facts.items()}).formula


def test_flags_are_plain_statements_in_both_languages(formula):
    said = formula(
        "stair.strut",
        {"stair.joins_floors": True, "stair.settled": False, "stair.concrete": True, "block.walls_only": False},
    )
    assert said == "the stair touches both floors; the stair is declared as neither separated nor analysed"
    assert "پله به هر دو سقف متصل است" in Voice("fa").say(said)


def test_a_failure_gives_only_what_fails_and_tells_it_from_its_limit(formula):
    said = formula(
        "jack-arch.bracing",
        {"bay.crossed": True, "bay.aspect": 1.2, "bay.area": 25.02, "floor.construction": "jack-arch"},
    )
    assert said == "bay.area = 25.02 m² > area = 25 m²"
    assert Voice(units="us").say(said) == "bay.area = 269.3 ft² > area = 269.1 ft²"


OWN_RULES = [
    (
        "measure: panel.height, at_most: 'interpolate(wall.thickness, 100 mm, 2 m, 300 mm, 4 m)'",
        "required ≤ 2 m + (4 m − 2 m) × (wall.thickness − 100 mm) ÷ (300 mm − 100 mm)"
        " = 2 m + (4 m − 2 m) × (150 mm − 100 mm) ÷ (300 mm − 100 mm) = 2.5 m",
    ),
    (
        "measure: panel.height, at_most: 'interpolate(wall.thickness, 50 mm, 2 m, 100 mm, 4 m)'",
        "required ≤ 4 m; given wall.thickness = 150 mm",
    ),
    (
        "measure: panel.height, at_most: 2 m if panel.short else 4 m",
        "required ≤ 4 m; given the wall is of full height",
    ),
    ("measure: panel.height, at_most: 2 m if panel.framed else 4 m", "panel.height = 3 m; not known: panel.framed"),
    ("measure: wall.thickness ^ 2, at_most: 1 m2", "wall.thickness² = (150 mm)² = 225 cm²; required ≤ 1 m²"),
    (
        "measure: panel.height, at_most: 2 m, passes_when: not panel.short",
        "required ≤ 2 m; allowed, since the wall is of full height",
    ),
    ("require: not (panel.short or panel.height > 4 m)", "the wall is of full height; panel.height = 3 m ≤ 4 m"),
    ("require: known(clip.leg) and clip.leg > 5 mm", "there is no clip.leg"),
    ("require: clip.leg > 5 mm", "clip.leg must be > 5 mm; not known: clip.leg"),
]


def test_a_users_rules(saved):
    head = "subject: wall_panel, source: {document: Ours, provenance: screening}"
    lines = (f"  - {{id: own-{number}, {head}, {rule}}}" for number, (rule, _) in enumerate(OWN_RULES))
    rules = load_rules([saved("\n".join(["rules:", *lines]))], catalogue()).rules
    facts = {"panel.height": Fact(3.0), "wall.thickness": Fact(0.15), "panel.short": Fact(False)}
    for rule, (_, written) in zip(rules, OWN_RULES, strict=True):
        assert evaluate(rule, facts).formula.endswith(written)


def test_no_example_of_any_rule_reads_as_logic(sets):
    outcomes = [evaluate(example.rule, example.facts) for rules in sets for example in rules.examples]
    formulas = {outcome.formula for outcome in outcomes if outcome}
    assert len(formulas) > 300
    assert [each for each in formulas if SOUP.search(each)] == []


def test_every_statement_is_of_a_flag():
    flags = {name for each in catalogue().subjects.values() for name, fact in each.facts.items() if fact.kind == "flag"}
    assert STATEMENTS.keys() - flags == set()
