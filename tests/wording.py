"""Every phrase that can reach a page, a topic, a drawing or the terminal."""

import ast
import re
from pathlib import Path
from typing import get_args

from ifc_checker.batch.job import Outcome
from ifc_checker.engine.facts import Basis
from ifc_checker.engine.rule_file import Provenance
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.project.mappings import read_mapping
from ifc_checker.project.terms import MasonryUnit, Material, Role
from ifc_checker.review.issues import OWNERS, STATES, URGENCIES
from ifc_checker.review.missing import fact_in_words
from ifc_checker.wording.phrases import PLACEHOLDER

ROOT = Path(__file__).parents[1]
SETS = [path.stem for path in sorted((ROOT / "rules").glob("*.yaml"))]
NAMED_INPUTS = ("system", "hazard", "performance")
# Calls whose argument, at this position, is read by people.
MESSAGES = {"InputError": 0, "FileInUse": 0, "ExpressionError": 0, "ValueError": 0, "exceeded": 0, "progress": 0}
MESSAGES |= {"KeyProblem": 1, "error": 1, "_error": 1, "decide": 1, "revise": 1, "Decision": 1, "print_line": 2}
# These speak to programmers, or have no --lang.
ENGLISH_ONLY = ("blender/", "inputs/packs.py", "facts/pack_facts.py")
# No name, key or unit in the samples is one of these, and few English sentences lack them all.
ENGLISH = re.compile(r"\b(the|is|are|of|for|with|from|to|no|not|as|has|along|grid|line)\b", re.IGNORECASE)


def english_in(text):
    return ENGLISH.findall(re.sub(r"'[^']*'|[\w.-]*[._-][\w.-]+", "", text))


def bare_messages():
    """Where a message is a plain string, which no voice can translate."""
    for path in sorted((ROOT / "ifc_checker").rglob("*.py")):
        if path.relative_to(ROOT / "ifc_checker").as_posix().startswith(ENGLISH_ONLY):
            continue
        for call in (node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)):
            position = MESSAGES.get(getattr(call.func, "id", None) or getattr(call.func, "attr", None))
            message = call.args[position] if position is not None and position < len(call.args) else None
            if isinstance(message, ast.JoinedStr) or (isinstance(message, ast.Constant) and message.value):
                yield f"{path.name}:{call.lineno}"


def in_source():
    for path in sorted((ROOT / "ifc_checker").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Phrase":
                yield getattr(node.args[0], "value", None)
            elif isinstance(node, ast.Call) and ast.unparse(node.func).removeprefix("terminal.") == "counted":
                yield getattr(node.args[1], "value", None)
    for path in sorted((ROOT / "ifc_checker/reports/templates").glob("*.html")):
        yield from re.findall(r'_\("([^"]*)"', path.read_text(encoding="utf-8"))


def choices_of(rules, name):
    return rules.code.expressions[name].choices if name in rules.code.expressions else ()


def in_rules(name):
    rules = load_rules([name], catalogue())
    yield from rules.code.asked.values()
    yield from (*rules.not_covered, *(figure.document for figure in rules.figures))
    yield from (name for name in rules.code.asked if name not in {value.name for _, value in rules.code.sheet})
    yield from (choice for name in NAMED_INPUTS for choice in choices_of(rules, name))
    causes, requests = rules.causes.causes.values(), rules.causes.requests.values()
    yield from (each.title.en for each in (*causes, *requests) if each.title)
    yield from (each.note.en for each in requests if each.note)
    for rule in rules.rules:
        entry, facts = rule.entry, catalogue().subjects[rule.entry.subject].facts
        wordings = (
            entry.title,
            entry.why,
            entry.message,
            entry.demand,
            entry.fix,
            *(each for c in rule.cases for each in (c.message, c.fix)),
        )
        yield from (each.en for each in wordings if each and not each.fa)
        yield from (each.source.document for each in (entry, *rule.cases))
        said = {name for each in wordings if each for name in PLACEHOLDER.findall(each.en)}
        for name in rule.reads:
            fact = facts[name]
            if fact.supply and "known()" not in fact.supply:
                yield fact.supply
                yield None if fact.keys else fact_in_words(name)
            if name in said or name.endswith(".construction"):
                yield from fact.choices
            if "Assumed" in fact.description or name in ("floor.construction", "floor.concrete", "floor.monolithic"):
                yield fact.description


def all_phrases():
    terms = (*Basis, *get_args(Provenance), *URGENCIES, *STATES, *OWNERS, *Material, *Role, *MasonryUnit, "waiting")
    found = (
        *in_source(),
        *(phrase for name in SETS for phrase in in_rules(name)),
        *(setting.description for setting in catalogue().settings.values()),
        *catalogue().subjects["storey"].facts["analysis.case"].choices,
        *get_args(Outcome.__annotations__["status"]),
        *catalogue().code_givens["drawn_system"].choices,
        *(entry.reason for path in (ROOT / "mappings").glob("*.yaml") for entry in read_mapping(path).roles),
        *terms,
    )
    worded = (
        str(each) for each in found if isinstance(each, str) and re.search("[A-Za-z]{2}", PLACEHOLDER.sub("", each))
    )
    return list(dict.fromkeys(worded))
