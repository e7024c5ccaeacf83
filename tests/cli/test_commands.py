import csv
import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from lxml import etree
from PIL import Image

import ifc_checker
from ifc_checker.cli import commands
from tests.buildings import frame, role

ROOT = Path(__file__).parents[2]
SCHOOL = ROOT / "samples" / "school.ifc"
SCHEMA = json.loads((ROOT / "ifc_checker" / "report.schema.json").read_text())


def test_check_writes_a_report_that_fits_its_schema_and_says_what_to_do(cli):
    status, out, _ = cli("check", SCHOOL, "--out", "نتیجه")
    report = json.loads(Path("نتیجه/report.json").read_text(encoding="utf-8"))
    jsonschema.validate(report, SCHEMA)
    assert report == ifc_checker.check(SCHOOL)
    assert status == 1
    assert "Ground floor, W1, the end at axes 1/A: The gap to the column is 12 mm" in out
    assert out.count("not a certification") == 1


@pytest.mark.parametrize(
    ("slab", "statuses"),
    [
        ({}, [0, 0, 0, 0]),
        ({"material": None}, [0, 0, 0, 1]),
        ({"thickness": 0.04}, [0, 0, 1, 1]),
        ({"omit": ["BY"]}, [0, 1, 1, 1]),
    ],
)
def test_exit_status_follows_fail_on(cli, saved, slab, statuses):
    model = saved(frame(**slab))
    assert [
        cli("check", model, "--fail-on", level)[0] for level in ("never", "error", "warning", "needs-info")
    ] == statuses


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["absent.ifc"], "absent.ifc: no such file"),
        (["."], "is a folder"),
        (["empty"], "empty: the file is empty"),
        (["words"], "words: this is not an IFC file"),
        ([SCHOOL, "--project", "words"], "words:1: expected keys and values"),
        ([SCHOOL, "--rules", "words"], "words:1: expected keys and values"),
        ([SCHOOL, "--rules", "ir2800-4"], "did you mean 'ir-2800-4'"),
        ([SCHOOL, "--out", "words/review"], "is a file"),
    ],
)
def test_unusable_input_gives_status_2_one_line_and_no_output(cli, saved, arguments, cause):
    saved("", "empty"), saved("some words", "words")
    status, out, err = cli("check", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert not Path("ifc-review").exists()


def test_a_fault_of_ours_gives_status_3_and_no_traceback(cli, monkeypatch):
    monkeypatch.delenv("IFC_CHECKER_DEBUG", raising=False)
    monkeypatch.setattr(commands, "run_check", lambda *arguments: 1 / 0)
    status, _, err = cli("check", SCHOOL)
    assert (status, "ZeroDivisionError" in err, "Traceback" in err) == (3, True, False)


def test_inspect_writes_the_types_and_a_plan_of_each_level(cli):
    status, out, _ = cli("inspect", SCHOOL, "--out", "seen")
    plans = ["plan-A-00", "plan-A-01", "plan-A-02", "plan-B-00", "plan-B-01", "plan-C-00", "plan-C-01"]
    drawn = [f"{name}.{kind}" for name in plans for kind in ("png", "svg")]
    assert sorted(path.name for path in Path("seen").iterdir()) == ["elements.csv", *drawn, "types.csv"]
    assert "; carries beam " in Path("seen/elements.csv").read_text("utf-8-sig")
    assert (status, Image.open("seen/plan-A-01.png").width > 1000) == (0, True)
    texts = set(etree.parse("seen/plan-A-02.svg").getroot().itertext())
    assert {"No chord", "No collector", "Axis", "6.0 × 10.3"} <= texts
    assert any(line.split()[:5] == ["partition", "36", "Block", "wall", "200"] for line in out.splitlines())


def test_names_stay_text_in_the_terminal_the_table_and_the_project_file(cli, saved):
    building = frame()
    building.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, type_name='=cmd() [bold]"\x1b[2J\n#: *')
    model = saved(building)
    out = cli("inspect", model)[1]
    assert "[bold]" in out and "\x1b" not in out
    with Path("ifc-review/types.csv").open(encoding="utf-8-sig") as file:
        assert next(row["type"] for row in csv.DictReader(file) if row["class"] == "IfcWall").startswith("'=cmd()")
    report = ifc_checker.check(model, project=saved(cli("init", model)[1].replace("#role: partition", "role: ignored")))
    assert (role(report, "Wall"), report["warnings"]) == ("ignored", [])


def test_init_changes_nothing_until_a_line_is_uncommented(cli):
    assert cli("init", SCHOOL, "--out", "project.yaml")[0] == 0
    project = Path("project.yaml")
    assert ifc_checker.check(SCHOOL, project=project) == ifc_checker.check(SCHOOL)
    project.write_text(
        project.read_text(encoding="utf-8").replace("    #post_spacing", "    post_spacing"), encoding="utf-8"
    )
    assert "post.spacing" not in [issue["rule"] for issue in ifc_checker.check(SCHOOL, project=project)["issues"]]
    status, _, err = cli("init", SCHOOL, "--out", "project.yaml")
    assert (status, "exists already" in err, "    post_spacing" in project.read_text(encoding="utf-8")) == (
        2,
        True,
        True,
    )


def test_rules_lists_explains_and_tests(cli, saved):
    assert "collector.present" in cli("rules")[1]
    assert "gap ≥ ratio × storey.height" in cli("rules", "wall.side-gap")[1]
    assert cli("rules", "wall.sidegap")[0] == 2
    rule = "id: x\nsubject: span\nmeasure: span.length\nat_most: 9 m\nsource: {document: Ours, provenance: screening}\n"
    assert cli("rules", saved(rule + "examples: {pass: {span.length: 8 m}}"))[0] == 0
    status, out, _ = cli("rules", saved(rule + "examples: {pass: {span.length: 10 m}}"))
    assert (status, ":6: x should give pass, but gives fail" in out) == (1, True)


def test_help_imports_no_heavy_library():
    probe = "import sys, ifc_checker.cli.main; print(sorted({'numpy', 'ifcopenshell', 'pydantic'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, cwd=ROOT).stdout == "[]\n"
