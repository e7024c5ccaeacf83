"""The manual's examples work, and its generated pages are current."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import ifc_checker
from docs.generate import pages
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.project.mappings import load_mappings
from tests.buildings import failed, values

ROOT = Path(__file__).parents[1]
SCHOOL = ROOT / "samples" / "school.ifc"


def examples(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


def test_generated_pages_are_current():
    assert {name: (ROOT / "docs" / name).read_text(encoding="utf-8") for name in pages()} == pages()


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_project_and_mapping_examples(saved):
    project, mapping, *_ = examples("project-file.md", "yaml")
    report = ifc_checker.check(SCHOOL, project=saved(project))
    assert report["warnings"] == []
    assert [rule for rule in failed(report) if rule.startswith(("wall.", "post.", "chord.present"))] == []
    assert load_mappings([saved(mapping)]).materials.find("TB 20")


def test_the_rule_example(saved):
    path = saved(examples("writing-rules.md", "yaml")[0])
    assert not any(example.failure() for example in load_rules([path], catalogue()).examples)
    assert values(ifc_checker.check(SCHOOL, rules=path), "office.wall-slenderness", status="fail") == [24.8]


def test_the_python_example(monkeypatch):
    monkeypatch.chdir(ROOT)
    scope = {}
    exec(examples("commands.md", "python")[0], scope)
    assert scope["report"]["format"] == 1


COMMANDS = {
    page: commands
    for page in ("../README.md", *sorted(path.name for path in (ROOT / "docs").glob("*.md")))
    if (commands := re.findall(r"^ifc-checker (.*)", "".join(examples(page, "sh")), re.MULTILINE))
}


@pytest.mark.parametrize("page", COMMANDS)
def test_the_commands_run(cli, saved, page):
    shutil.copy(saved(SCHOOL.read_bytes(), "queue/building.ifc"), ".")
    if not any(command.startswith("init") for command in COMMANDS[page]):
        saved("format: 1", "project.yaml")
    for command in COMMANDS[page]:
        status, _, errors = cli(*shlex.split(command, comments=True))
        assert status == int(command.startswith(("check", "batch"))), errors


def test_the_waiver_example(review):
    report = review(SCHOOL, project=examples("rounds.md", "yaml")[0])
    assert [result["rule"] for result in report["results"] if result["waiver"]] == ["collector.present"]


def test_the_pushover_example(review):
    report = review(ROOT / "samples" / "tunnel-form.ifc", project=examples("systems.md", "yaml")[0])
    assert values(report, "tunnel.demand-factor") == pytest.approx([1174 / 276], rel=0.01)
