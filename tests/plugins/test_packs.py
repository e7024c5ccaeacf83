import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.buildings import frame, results

EXAMPLE = Path(__file__).parents[2] / "samples" / "pack"
FACT = 'FACTS = [dict(subject="{}", name="odd.fact", kind="{}", description="", measure=lambda facts, elements: 1 / 0)]'
BROKEN = {
    "syntax": "def (",
    "exits": "raise SystemExit",
    "subject": FACT.format("spaceship", "flag"),
    "kind": FACT.format("span", "colour"),
}
ODD_RULE = "{id: odd, subject: diaphragm, require: odd.fact, source: {document: Test, provenance: screening}}"


def add_pack(site, name, source):
    (site / name).mkdir()
    (site / name / "__init__.py").write_text(source)
    (info := site / f"{name}-1.dist-info").mkdir()
    (info / "METADATA").write_text(f"Name: {name}\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[ifc_checker.packs]\n{name} = {name}\n")


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packs")
    site, install = folder / "site", ("install", "--quiet", "--no-index", "--no-build-isolation", "--target")
    subprocess.run([sys.executable, "-m", "pip", *install, site, EXAMPLE], check=True)
    for name, source in {**BROKEN, "divides": FACT.format("diaphragm", "flag"), "mapping": ""}.items():
        add_pack(site, name, source)
    (site / "mapping" / "mappings").mkdir()
    (site / "mapping" / "mappings" / "words.yaml").write_text("materials: [")
    (folder / "odd.yaml").write_text(ODD_RULE)
    model = frame()
    for y, properties in ((0, {}), (5, {"Office.TestCertificate": "T-104"})):
        model.wall(f"Wall {y}", (0.25, y), (5.75, y), 0, 2.67, type_name="Quickwall 100", properties=properties)
    command = ["check", model.write(folder / "model.ifc"), "--rules", "example-office", "--rules", folder / "odd.yaml"]
    subprocess.run(
        [sys.executable, "-m", "ifc_checker", *command, "--out", folder, "--fail-on", "never"],
        env={**os.environ, "PYTHONPATH": str(site)},
        check=True,
    )
    return json.loads((folder / "report.json").read_bytes())


def test_the_example_packs_mapping_fact_and_rule_work_together(report):
    assert [
        each["status"] for name in ("Wall 0", "Wall 5") for each in results(report, "office.certificate", name)
    ] == ["fail", "pass"]
    assert {"name": "example", "version": "1.0"} in report["packs"]


def test_each_broken_pack_is_named(report):
    assert sorted(warning.split()[3] for warning in report["warnings"]) == sorted([*BROKEN, "divides", "mapping"])


def test_a_fact_that_cannot_be_measured_does_not_pass(report):
    assert [each["status"] for each in results(report, "odd")] == ["needs-info"]
