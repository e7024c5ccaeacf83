"""The defaults that a review rests on."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ifc_checker.engine.compiler import kind_of
from ifc_checker.engine.expressions import FLAG, TEXT, show
from ifc_checker.engine.facts import Basis, Value
from ifc_checker.engine.rulesets import RuleSet
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.facts.subjects import Subject
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.structure.structure import Structure
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class Assumption:
    name: str
    value: Value
    shown: str
    description: str
    types: tuple[str, ...] = ()  # the element types for which it was taken


def find_assumptions(
    subjects: Sequence[Subject], analyses: Sequence[Analysis], rules: RuleSet, design: Design
) -> list[Assumption]:
    structures = [analysis.structure for analysis in analyses]
    read: defaultdict[str, set[str]] = defaultdict(set)
    for rule in rules.rules:
        specs = catalogue().subjects[rule.entry.subject].facts
        # An assumed number comes from the analysis, whose own defaults are listed instead.
        read[rule.entry.subject].update(name for name in rule.judges_by if specs[name].kind in (FLAG, TEXT))
    types: defaultdict[tuple[str, Value], set[str]] = defaultdict(set)
    descriptions = {}
    for subject in subjects:
        for name in read[subject.kind]:
            if (fact := subject.facts[name]).basis is Basis.ASSUMED and fact.value is not None:
                types[name, fact.value].add(subject.assumptions_for)
                descriptions[name] = catalogue().subjects[subject.kind].facts[name].description
    found = [
        Assumption(name, value, _shown(value), Phrase(descriptions[name]), tuple(sorted(labels)))
        for (name, value), labels in sorted(types.items(), key=lambda entry: str(entry[0]))
    ]
    if at_grade := [floor.diaphragm.id for each in structures for floor in each.floors if floor.diaphragm.at_grade]:
        description = Phrase("A floor at z = 0 over a walled basement lies on the ground beyond its lines.")
        found.append(Assumption("floor.at_grade", ", ".join(at_grade), ", ".join(at_grade), description))
    if any(_has_steel_columns(structure) for structure in structures):
        found.append(
            Assumption(
                "steel.joints",
                "by direction",
                Phrase("by direction"),
                Phrase("Pinned in a braced or walled direction, and rigid otherwise."),
            )
        )
    unstated = {name: value for name, value in design.settings.items() if name not in design.stated_settings}
    specs = catalogue().settings
    settings = [
        Assumption(name, value, show(value, kind_of(specs[name])), Phrase(specs[name].description))
        for name, value in unstated.items()
    ]
    return [*_seismic(analyses, design), *found, *settings]


def _seismic(analyses: Sequence[Analysis], design: Design) -> Iterator[Assumption]:
    responses = [(analysis, response) for analysis in analyses for response in analysis.responses.values()]
    for name, default in (
        design.code.defaults.items() if responses or any(each.structure.panels for each in analyses) else ()
    ):
        if any(name not in stated for stated in design.stated.values()):
            shown = show(default, design.code.expressions[name].kind)
            yield Assumption(f"seismic.{name}", default, shown, Phrase("The rule set's default."))
    for analysis, response in responses:
        if "system" not in design.stated[response.direction] and (system := response.code.get("system")):
            origin = Phrase(
                "Taken from the geometry of block {block} along {direction}.",
                block=analysis.structure.block.name,
                direction=response.direction,
            )
            yield Assumption("seismic.system", system, str(system), origin)


def _shown(value: Value) -> str:
    return show(value, FLAG) if isinstance(value, bool) else Phrase(str(value))


def _has_steel_columns(structure: Structure) -> bool:
    return any(column.structural_material == Material.STEEL for column in structure.columns)
