"""From files to a building with its structure, and the rules and code that it is to be judged by."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ifc_checker.building.building import Building, Criteria
from ifc_checker.building.interpretation.interpret import understand
from ifc_checker.engine.rulesets import RuleSet, load_rules, named_sets
from ifc_checker.facts.catalogue import catalogue, packs
from ifc_checker.facts.pack_facts import pack_warnings
from ifc_checker.inputs.suggestions import suggest
from ifc_checker.progress import Progress
from ifc_checker.project.basis import Design
from ifc_checker.project.mappings import Mappings, load_mappings
from ifc_checker.project.project_file import Project, ProjectFile, load_project
from ifc_checker.project.statements import Statements, declare
from ifc_checker.reading.model import read_model
from ifc_checker.reading.records import Model
from ifc_checker.review.design import design_for
from ifc_checker.review.office import load_office, under_office
from ifc_checker.structure.structure import Structure, derive_structure
from ifc_checker.wording.phrases import Phrase

_NO_OFFICE = Project(ProjectFile())


@dataclass(frozen=True, eq=False)
class Understanding:
    project: Project
    rules: RuleSet
    design: Design
    mappings: Mappings
    building: Building
    structures: tuple[Structure, ...]
    warnings: tuple[str, ...]
    stated: tuple[Statements, ...]  # by record
    office: Project


def read_building(
    models: Sequence[Path],
    project_path: Path | None,
    rule_sources: Sequence[str | Path],
    progress: Progress,
    office_path: Path | None = None,
) -> Understanding:
    # The small files come first, so that a slip in one is reported before the model is read.
    project, office = load_project(project_path), load_office(office_path)
    rules = rules_for(project, rule_sources)
    design_for(project, rules)
    mappings = load_mappings(
        [
            *(path for pack in packs() for path in pack.mappings),
            *(project.file_named(name, "mappings") for name in project.file.mappings),
        ]
    )
    return interpret(read_model(models, progress), project, rules, mappings, progress, office)


def rules_for(project: Project, sources: Sequence[str | Path]) -> RuleSet:
    sets = named_sets()
    own = (
        name if name.lower() in sets else project.file_named(name, "rules", advice=suggest(name, sets))
        for name in project.file.rules
    )
    return load_rules(sources or list(own), catalogue())


def interpret(
    model: Model, project: Project, rules: RuleSet, mappings: Mappings, progress: Progress, office: Project = _NO_OFFICE
) -> Understanding:
    design = under_office(design_for(project, rules), design_for(office, rules))
    progress(Phrase("Finding the roles of {count} elements", count=len(model.records)))
    declarations = declare(model.records, project, mappings)
    criteria = Criteria(**{name: design[name] for name in Criteria.__dataclass_fields__})
    building = understand(model, declarations.by_record, mappings, criteria)
    progress(Phrase("Tracing diaphragms, lines and wall panels"))
    structures = tuple(derive_structure(block, building) for block in building.blocks)
    return Understanding(
        project,
        rules,
        design,
        mappings,
        building,
        structures,
        (*pack_warnings(packs()), *model.warnings, *model.notes, *declarations.problems),
        declarations.by_record,
        office,
    )
