"""The manual's examples work, and its generated pages are current."""

import re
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
