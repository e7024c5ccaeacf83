"""What project files state about the site, the code's factors, the settings and the whole building."""

from collections.abc import Iterator
from dataclasses import replace

from ifc_checker.engine.compiler import kind_of
from ifc_checker.engine.expressions import same
from ifc_checker.engine.facts import Value
from ifc_checker.engine.rulesets import named_sets
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.suggestions import name_key
from ifc_checker.project.project_file import Project
from ifc_checker.review.design import design_for
from ifc_checker.review.office import overruling
from ifc_checker.review.stated.baseline import Baseline, is_input
from ifc_checker.review.stated.statement import Author, Statement, Subject, in_words, line_of, written_at
from ifc_checker.review.understanding import Understanding
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.wording.phrases import Phrase

WHOLE = Phrase("the whole building")


def design_statements(understanding: Understanding, baseline: Baseline) -> Iterator[Statement]:
    files: dict[Author, Project] = {"office": understanding.office, "project": understanding.project}
    for by, project in files.items():
        if project.document:
            yield from _seismic(project, by, understanding, baseline)
            yield from _settings(project, by, understanding, baseline)
            yield from _others(project, by, understanding)


def _places(project: Project, direction: str) -> dict[str, str]:
    """The line that gives each name its value in one direction."""
    assert project.document
    seismic = project.file.seismic
    common = {name_key(name): (name,) for name in seismic if name.upper() not in DIRECTIONS}
    own: dict[str, tuple[str, ...]] = {}
    for key in (name for name in seismic if name.upper() == direction):
        names = seismic[key] if isinstance(seismic[key], dict) else ["system"]
        own = {name_key(name): (key, name) for name in names}
    return {name: line_of(project.document, "seismic", *at) for name, at in {**common, **own}.items()}


def _seismic(project: Project, by: Author, understanding: Understanding, baseline: Baseline) -> Iterator[Statement]:
    assert project.document
    rules, office = understanding.rules, understanding.office
    own, fixed = design_for(project, rules), design_for(office, rules)
    alike: dict[tuple[str, Value, str, str], list[str]] = {}
    for direction, values in own.stated.items():
        places = _places(project, direction)
        for name, value in values.items():
            winner = overruling(fixed, direction, name) if by == "project" else None
            agrees = winner == name and same(value, fixed.stated[direction][name])
            overruled_by = _places(office, direction)[winner] if winner and not agrees else ""
            alike.setdefault((name, value, places[name], overruled_by), []).append(direction)
    for (name, value, origin, overruled_by), directions in alike.items():
        kind: Subject = "site" if name in rules.code.asked else "input" if is_input(rules.code, name) else "factor"
        yield Statement(
            kind,
            name,
            value,
            in_words(value, rules.code.expressions[name].kind),
            by,
            origin,
            WHOLE if directions[1:] else Phrase("load along {direction}", direction=directions[0]),
            "" if overruled_by or kind == "site" else baseline.instead_of(name, directions),
            overruled_by,
        )


def _settings(project: Project, by: Author, understanding: Understanding, baseline: Baseline) -> Iterator[Statement]:
    assert project.document
    own, office = design_for(project, understanding.rules).settings, understanding.office.document
    for name in map(name_key, project.file.settings):
        statement = setting(name, own[name], by, line_of(project.document, "settings", name), baseline)
        if office and not same(own[name], understanding.design.settings[name]):
            statement = replace(statement, instead_of="", overruled_by=line_of(office, "settings", name))
        yield statement


def setting(name: str, value: Value, by: Author, origin: str, baseline: Baseline) -> Statement:
    kind, default = kind_of(catalogue().settings[name]), baseline.rules.settings[name]
    instead_of = "" if same(value, default) else in_words(default, kind)
    return Statement("setting", name, value, in_words(value, kind), by, origin, WHOLE, instead_of)


def _others(project: Project, by: Author, understanding: Understanding) -> Iterator[Statement]:
    assert project.document
    document, file = project.document, project.file
    used = {each.path.resolve() for each in understanding.rules.documents}
    for name in file.rules if by == "project" else ():
        is_used = (named_sets().get(name.lower()) or project.beside(name)).resolve() in used
        overruled_by = "" if is_used else ", ".join(understanding.rules.names)
        yield Statement("project", "rules", name, name, by, line_of(document, "rules"), WHOLE, "", overruled_by)
    for name in file.mappings:
        yield Statement("project", "mappings", name, name, by, line_of(document, "mappings"), WHOLE)
    for key in ("property_line", "tunnel_form"):
        if (value := getattr(file, key)) is not None:
            shown = in_words(value if isinstance(value, bool) else written_at(document, [key]))
            yield Statement("project", key, value, shown, by, line_of(document, key), WHOLE)
    for index, pushover in enumerate(file.pushover):
        states = ", ".join(pushover.states)
        where = Phrase("block {block}, load along {direction}", block=pushover.block, direction=pushover.direction)
        yield Statement("project", "pushover", states, states, by, line_of(document, "pushover", index), where)
