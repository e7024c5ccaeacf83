"""What was stated, in report.json and on the first page."""

import json
from pathlib import Path

import jsonschema
import pytest
from lxml import html

import ifc_checker
from ifc_checker.api import Request, run_check
from ifc_checker.progress import silent
from ifc_checker.reports.report_json import report_data
from samples.ifc_file import guid
from tests.buildings import frame

PROJECT = """\
rules: own.yaml
mappings: words.yaml
seismic:
  soil: II
  a: 0.0123
  eccentricity: 0
  y: {ru: 7.5}
settings: {concrete_strength: 30 MPa}
walls:
  - {type: Block, side_gap: 60 mm}
  - {type: Screen, role: ignored}
waivers:
  - {rule: wall.top-gap, reason: Soft joint on sheet 12}
"""
RULES = """\
extends: ir-2800-4
code: {formulas: {drift_limit: "0.05"}}
overrides:
  post.spacing: {enabled: false}
  diaphragm.aspect-ratio: {parameters: {ratio: 5}}
"""


@pytest.fixture(scope="module")
def stated(tmp_path_factory):
    folder, model = tmp_path_factory.mktemp("stated"), frame()
    for name, y in (("Block", 0), ("Screen", 5), ("Mock-up", 10)):
        model.wall(name, (0.2, y), (5.8, y), 0, 2.7, type_name=name, properties={"Seismic.EndPosts": True})
    files = {"project": PROJECT, "own": RULES, "words": "roles: [{role: ignored, words: [mock-up]}]"}
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text)
    report = ifc_checker.check(model.write(folder / "model.ifc"), project=folder / "project.yaml", out=folder)
    return report, html.parse(folder / "report.html")


def test_each_statement_has_its_origin_and_what_it_replaces(stated):
    found = {
        (each["origin"], each["kind"], each["name"], each["value"], each["instead_of"])
        for each in stated[0]["statements"]
    }
    assert found >= {
        ("project.yaml:4", "site", "soil", "II", None),
        ("project.yaml:5", "factor", "a", 0.0123, "0.35"),
        ("project.yaml:6", "factor", "eccentricity", 0, "the code's formula"),
        ("project.yaml:7", "factor", "ru", 7.5, "5"),
        ("project.yaml:8", "setting", "concrete_strength", 30e6, "25 MPa"),
        ("project.yaml:10", "element", "side_gap", 0.06, None),
        ("project.yaml:11", "role", "role", "ignored", None),
        ("project.yaml:13", "waiver", "wall.top-gap", "Soft joint on sheet 12", None),
        ("own.yaml:2", "factor", "drift_limit", 0.05, "0.025"),
        ("own.yaml:4", "rule", "enabled", False, None),
        ("own.yaml:5", "rule", "ratio", 5, "3"),
        ("words.yaml:1", "role", "role", "ignored", None),
        ("Seismic.EndPosts", "element", "end_posts", True, None),
    }
    by_origin = {each["origin"]: each for each in stated[0]["statements"]}
    assert by_origin["project.yaml:7"]["applies_to"] == "load along Y"
    assert (by_origin["project.yaml:11"]["types"], by_origin["project.yaml:11"]["elements"]) == (
        ["Screen"],
        [guid("Screen")],
    )
    schema = json.loads(Path(ifc_checker.__file__).with_name("report.schema.json").read_bytes())
    jsonschema.validate(stated[0], schema)


def test_the_first_page_says_it(stated):
    lines = [each.text for each in stated[1].xpath("//*[@id='stated']/following-sibling::ul[1]/li")]
    assert lines[0] == "Site: hazard very-high (assumed, but overridden by A), soil II (stated), group 3 (assumed)."
    # 0.0123 / 0.35 × 5 / 7.5
    assert "A = 0.0123 in place of 0.35" in lines[1] and lines[1].endswith("The base shear is 2.3% of the code's.")
    assert {
        "Rules switched off: post.spacing.",
        "Rules changed by a rule file: diaphragm.aspect-ratio.",
        "Elements left out as ignored: 'Screen' (1), 'Mock-up' (1).",
        "Findings waived in the project file: wall.top-gap (1).",
    } <= set(lines)


def test_a_pass_counts_as_declared_even_where_its_basis_is_assumed(review):
    model = frame()
    model.wall("Block", (0.2, 0), (5.8, 0), 0, 2.7, type_name="Block")
    drawn, declared = review(model), review(model, project="walls: [{type: Block, side_gap: 200 mm}]")
    # Two ends, each for the least gap and for the drift.
    assert declared["declared_passes"] - drawn["declared_passes"] == 4


def test_an_applicants_factor_does_not_undo_the_offices_site(saved):
    applicant = "seismic:\n  a: 0.0123\n  soil: II\n  x: {hazard: low, base_shear: 0.001}\n  group: 2\n"
    applicant += "settings: {concrete_strength: 50 MPa}"
    office = "seismic:\n  hazard: high\n  soil: II\nsettings: {concrete_strength: 25 MPa}"
    request = Request([saved(frame())], saved(applicant), office=saved(office, "office.yaml"))
    report = report_data(run_check(request, silent))
    assert {each["name"]: each["overruled_by"] for each in report["statements"] if each["by"] == "project"} == {
        **dict.fromkeys(("a", "hazard", "base_shear"), "office.yaml:2"),
        **dict.fromkeys(("soil", "group")),
        "concrete_strength": "office.yaml:4",
    }
    along = report["analysis"][0]["X"]
    assert along["base_shear"] / along["floors"][0]["weight"] == pytest.approx(0.3 * 2.5 * 1.2 / 5, rel=1e-4)


def test_an_acceptance_names_its_topic():
    stored = Path(__file__).parents[1] / "released" / "stored"
    report = ifc_checker.check(stored / "kiosk.ifc", previous=stored / "answered-2.1.bcf")
    accepted = [each for each in report["results"] if each["waiver"]]
    (statement,) = (each for each in report["statements"] if each["kind"] == "acceptance")
    assert (statement["name"], statement["origin"]) == ("wall.side-gap", accepted[0]["issue"])
    assert (statement["value"], statement["findings"]) == (accepted[0]["waiver"], len(accepted))
