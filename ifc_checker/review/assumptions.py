"""The defaults that a review rests on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.engine.facts import Basis, Value
from ifc_checker.engine.rulesets import RuleSet
from ifc_checker.facts.catalogue import CATALOGUE
from ifc_checker.facts.subjects import Subject
from ifc_checker.project.terms import Material
from ifc_checker.structure.sections import column_section
from ifc_checker.structure.structure import Structure


@dataclass(frozen=True)
class Assumption:
    name: str
    value: Value
    description: str
    types: tuple[str, ...] = ()  # the element types for which it was taken


def find_assumptions(subjects: Sequence[Subject], structures: Sequence[Structure], rules: RuleSet) -> list[Assumption]:
    read: defaultdict[str, set[str]] = defaultdict(set)
    for rule in rules.rules:
        expressions = (rule.when, rule.measure, rule.limit, *(case.when for case in rule.cases))
        read[rule.entry.subject].update(name for each in expressions if each for name in each.names())
    types: defaultdict[tuple[str, Value], set[str]] = defaultdict(set)
    descriptions = {}
    for subject in subjects:
        for name, fact in subject.facts.items():
            if fact.basis == Basis.ASSUMED and fact.value is not None and name in read[subject.kind]:
                types[name, fact.value].add(subject.assumptions_for)
                descriptions[name] = CATALOGUE.subjects[subject.kind].facts[name].description
    found = [
        Assumption(name, value, descriptions[name], tuple(sorted(labels))) for (name, value), labels in types.items()
    ]
    if at_grade := [floor.diaphragm.id for each in structures for floor in each.floors if floor.diaphragm.at_grade]:
        description = "A floor at z = 0 over a walled basement lies on the ground where it reaches beyond its lines."
        found.append(Assumption("floor.at_grade", ", ".join(at_grade), description))
    if any(_has_steel_columns(structure) for structure in structures):
        found.append(
            Assumption("steel.joints", "by direction", "Pinned in a braced or walled direction, and rigid otherwise.")
        )
    return found + [
        Assumption(name, value, CATALOGUE.settings[name].description) for name, value in rules.settings.items()
    ]


def _has_steel_columns(structure: Structure) -> bool:
    return any(column_section(column).material == Material.STEEL for column in structure.columns)
