import re
from pathlib import Path

import pytest
from pytest import approx

import ifc_checker
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from samples.braced_frame import braced_frame
from tests.buildings import frame, results
from tests.wording import SETS

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """An intermediate concrete frame 25 m high, with one wall."""
    model = frame(tops=[3.125 * storey for storey in range(1, 9)])
    model.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.625)
    path = model.write(tmp_path_factory.mktemp("sets") / "frame.ifc")
    return {name: ifc_checker.check(path, rules=name) for name in SETS}


def test_the_fourth_edition_allows_it_and_the_fifth_and_asce_do_not(reports):
    found = {
        name: {(each["limit"], each["status"]) for each in results(report, "building.height")}
        for name, report in reports.items()
    }
    assert found == {
        "ir-2800-4": {(35, "pass")},
        "ir-2800-5": {(18, "fail")},
        "ir-retrofit": {(35, "pass")},
        "asce7-16": {(0, "fail")},
    }


def test_each_set_has_its_own_base_shear(reports):
    """The frame is soft enough for each cap on the period to govern."""
    fourth = 1.25 * 0.05 * 25**0.9
    expected = {
        "ir-2800-4": 0.35 * 2.75 * 0.7 / fourth * (1 + 0.7 * (fourth - 0.7) / 3.3) / 5,
        "ir-2800-5": 2 / 3 * 2.1 * 0.6 / (1.4 * 0.047 * 25**0.9) / 4.5,
        "asce7-16": 0.6 / (1.4 * 0.016 * (25 / 0.3048) ** 0.9) / 5,
    }
    shears = {name: report["analysis"][0]["X"]["base_shear"] for name, report in reports.items()}
    weight = sum(floor["weight"] for floor in reports["ir-2800-4"]["analysis"][0]["X"]["floors"])
    assert {name: shears[name] / weight for name in expected} == approx(expected, rel=1e-4)
    assert shears["ir-retrofit"] > 2 * shears["ir-2800-4"]


def test_each_set_has_its_own_drift_limit(reports):
    limits = {name: {each["limit"] for each in results(report, "storey.drift")} for name, report in reports.items()}
    assert limits == {"ir-2800-4": {0.02}, "ir-2800-5": {0.015}, "asce7-16": {0.02}, "ir-retrofit": {0.02}}


def test_iranian_wall_details_are_not_in_the_american_set(reports):
    walls = {each["rule"] for each in reports["asce7-16"]["results"] if each["rule"].startswith(("wall.", "post."))}
    assert walls == {"wall.bending", "wall.braced"}
    assert results(reports["ir-2800-5"], "wall.side-gap", "Wall", "fail")


def test_what_is_unconfirmed_is_marked_and_is_no_error(reports):
    grades = {
        (each["source"]["provenance"], each["severity"]) for report in reports.values() for each in report["results"]
    }
    assert ("unconfirmed", "warning") in grades and ("unconfirmed", "error") not in grades
    assert {each["source"]["provenance"] for each in results(reports["ir-2800-5"], "chord.capacity")} == {"unconfirmed"}


@pytest.mark.parametrize(("seismic", "severity"), [("{}", "error"), ("{category: C}", "warning")])
def test_an_extremely_weak_storey_is_banned_from_category_d(review, seismic, severity):
    report = review(braced_frame(), project=f"rules: asce7-16\nseismic: {seismic}")
    assert [each["severity"] for each in results(report, "storey.weak", status="fail")] == [severity]


def test_a_partition_with_a_free_end_under_the_american_set(review):
    model = frame()
    model.wall("Screen", (0.25, 0), (3, 0), 0, 2.0)
    assert [each["status"] for each in results(review(model, project="rules: asce7-16"), "wall.braced", "Screen")] == [
        "fail"
    ]


def test_soil_six_needs_a_site_study(review):
    with pytest.raises(ifc_checker.InputError, match="soil = VI"):
        review(frame(), project="rules: ir-2800-5\nseismic: {soil: VI}")
    assert review(frame(), project="rules: ir-2800-5\nseismic: {soil: VI, sds: 1, sd1: 0.9}")["analysis"]


@pytest.mark.parametrize(
    ("name", "asked", "not_asked"), [("ir-2800-5", "ss:", "hazard:"), ("asce7-16", "risk_category:", "soil:")]
)
def test_init_asks_for_the_codes_own_inputs(cli, saved, name, asked, not_asked):
    model = saved(frame())
    template = cli("init", model, "--rules", name)[1]
    assert asked in template and not_asked not in template
    confirmed = re.sub(r"(?m)^  #(\w+: )", r"  \1", template)
    report = ifc_checker.check(model, project=saved(confirmed))
    assert (report["rule_sets"], report["analysis"]) == ([name], ifc_checker.check(model, rules=name)["analysis"])


@pytest.mark.parametrize("name", SETS)
def test_the_examples_hold(name):
    assert [each.failure() for each in load_rules([name], catalogue()).examples if each.failure()] == []


def test_python_knows_no_set_but_the_default_by_name():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "ifc_checker").rglob("*.py"))
    assert [name for name in SETS if name in source] == ["ir-2800-4"]
