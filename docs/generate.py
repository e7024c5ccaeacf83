"""Rewrites the pages that are made from the rules and the facts: python docs/generate.py"""

from pathlib import Path

from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.reports.rule_text import coverage, fact_reference, rule_reference


def pages() -> dict[str, str]:
    sets = [load_rules([name], catalogue()) for name in ("ir-2800-4", "ir-2800-5", "ir-retrofit", "asce7-16")]
    return {
        "rules.md": rule_reference(sets),
        "coverage.md": coverage(sets),
        "facts.md": fact_reference(catalogue(), sets[0]),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        Path(__file__).with_name(name).write_text(text, encoding="utf-8", newline="\n")
