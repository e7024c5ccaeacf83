"""Rewrites the pages that are made from the rules and the facts: python docs/generate.py"""

from pathlib import Path

from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.reports.rule_text import fact_reference, rule_reference


def pages() -> dict[str, str]:
    rules = load_rules([], catalogue())
    return {"rules.md": rule_reference(rules), "facts.md": fact_reference(catalogue(), rules)}


if __name__ == "__main__":
    for name, text in pages().items():
        Path(__file__).with_name(name).write_text(text, encoding="utf-8", newline="\n")
