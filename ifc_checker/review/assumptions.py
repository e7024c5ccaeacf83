"""The defaults that a review rests on."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ifc_checker.analysis.analysis import Analysis
from ifc_checker.analysis.basis import Design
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


def find_assumptions(
    subjects: Sequence[Subject], analyses: Sequence[Analysis], rules: RuleSet, design: Design
) -> list[Assumption]:
    structures = [analysis.structure for analysis in analyses]
    read: defaultdict[str, set[str]] = defaultdict(set)
    for rule in rules.rules:
        expressions = (rule.when, rule.measure, rule.limit, rule.passes_when, *(case.when for case in rule.cases))
        read[rule.entry.subject].update(name for each in expressions if each for name in each.names())
    types: defaultdict[tuple[str, Value], set[str]] = defaultdict(set)
    descriptions = {}
    for subject in subjects:
        for name, fact in subject.facts.items():
            # An assumed number comes from the analysis, whose own defaults are listed instead.
            if fact.basis == Basis.ASSUMED and isinstance(fact.value, bool | str) and name in read[subject.kind]:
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
    unstated = {name: value for name, value in design.settings.items() if name not in design.stated_settings}
    settings = [Assumption(name, value, CATALOGUE.settings[name].description) for name, value in unstated.items()]
    return [*_seismic(analyses, design), *found, *settings]


def _seismic(analyses: Sequence[Analysis], design: Design) -> Iterator[Assumption]:
    responses = [(analysis, response) for analysis in analyses for response in analysis.responses.values()]
    for name, default in (
        design.code.defaults.items() if responses or any(each.structure.panels for each in analyses) else ()
    ):
        if any(name not in stated for stated in design.stated.values()):
            yield Assumption(f"seismic.{name}", default, "The rule set's default.")
    for analysis, response in responses:
        if "system" not in design.stated[response.direction] and (system := response.code.get("system")):
            place = f"block {analysis.structure.block.name} along {response.direction}"
            yield Assumption("seismic.system", system, f"Taken from the geometry of {place}.")


def _has_steel_columns(structure: Structure) -> bool:
    return any(column_section(column).material == Material.STEEL for column in structure.columns)
