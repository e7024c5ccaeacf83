"""Every name that commit aeeef07 offered is still there."""

from pathlib import Path

import pytest
import yaml

import ifc_checker
from ifc_checker.facts.catalogue import catalogue
from tests.released import offers

STORED = Path(__file__).with_name("stored")
OFFERED = yaml.safe_load((STORED / "offered.yaml").read_text(encoding="utf-8"))


def lost(then, now):
    return sorted(set(then) - set(now))


def test_the_python_api():
    assert lost(OFFERED["api"], (name for name in ifc_checker.__all__ if hasattr(ifc_checker, name))) == []
    assert lost(OFFERED["parameters"]["check"], offers.parameters("check")) == []


@pytest.mark.parametrize("command", OFFERED["options"])
def test_commands_keep_their_options_and_choices(command):
    assert lost(OFFERED["options"][command], offers.options(command)) == []


@pytest.mark.parametrize("line", OFFERED["writes"])
def test_commands_write_the_same_files(cli, saved, tmp_path, line):
    for name in ("kiosk.ifc", "queue/kiosk.ifc"):
        saved((STORED / "kiosk.ifc").read_bytes(), name)
    status, _, errors = cli(*line.split())
    assert status == int(line.startswith(("check", "batch"))), errors
    assert lost(OFFERED["writes"][line], offers.files_under(tmp_path)) == []


@pytest.mark.parametrize("rule_set", OFFERED["rules"])
def test_sets_keep_their_rules(rule_set):
    assert lost(OFFERED["rules"][rule_set], offers.rule_ids(rule_set)) == []


def test_subjects_keep_their_facts():
    missing = {subject: lost(facts, offers.fact_names(subject)) for subject, facts in OFFERED["facts"].items()}
    assert {subject: facts for subject, facts in missing.items() if facts} == {}


def test_settings_keep_their_names():
    assert lost(OFFERED["settings"], catalogue().settings) == []


def test_the_report_keeps_its_keys(with_project):
    assert lost(OFFERED["report_keys"], offers.key_paths(with_project)) == []
