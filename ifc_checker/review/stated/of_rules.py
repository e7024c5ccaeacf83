"""What a user's rule files change in the sets that come with the program."""

from collections.abc import Iterator

from ifc_checker.engine.compiled import definitions_of, set_file
from ifc_checker.engine.facts import Value
from ifc_checker.engine.rule_file import Override, SetFile
from ifc_checker.engine.rules import read_value
from ifc_checker.engine.rulesets import read_settings
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.inputs.suggestions import name_key
from ifc_checker.inputs.yaml_file import Document
from ifc_checker.review.stated.baseline import Baseline, is_input
from ifc_checker.review.stated.of_design import WHOLE, setting
from ifc_checker.review.stated.statement import Statement, in_words, line_of, written_at
from ifc_checker.review.understanding import Understanding
from ifc_checker.wording.phrases import Phrase, joined


def rule_statements(understanding: Understanding, baseline: Baseline) -> Iterator[Statement]:
    if baseline.rules is understanding.rules:
        return
    shipped = {rule.id for rule in baseline.rules.rules}
    for document in baseline.own_files:
        bare = written_at(document, ["id"])
        file = SetFile() if bare else set_file(document)
        places = {str(bare): line_of(document, "id")} if bare else {}
        places |= {entry.id: line_of(document, "rules", index) for index, entry in enumerate(file.rules)}
        for rule, origin in places.items():
            if rule.lower() in shipped:
                yield Statement("rule", "rule", "replaced", Phrase("replaced"), "rules", origin, rule.lower())
        for rule, override in file.overrides.items():
            yield from _overrides(rule, override, document, baseline)
        for name, value in read_settings(file.settings, catalogue(), document).items():
            yield setting(name, value, "rules", line_of(document, "settings", name), baseline)
        if not bare:
            yield from _code(document, understanding, baseline)


def _overrides(written_id: str, override: Override, document: Document, baseline: Baseline) -> Iterator[Statement]:
    rule = next((each for each in baseline.rules.rules if each.id == written_id.lower()), None)

    def stated(name: str, value: Value, shown: str, instead_of: str, *at: str) -> Statement:
        origin = line_of(document, "overrides", written_id, *at)
        return Statement(
            "rule", name, value, shown, "rules", origin, written_id.lower(), "" if shown == instead_of else instead_of
        )

    if not override.enabled:
        yield stated("enabled", False, Phrase("switched off"), "", "enabled")
    elif rule is None:
        yield stated("enabled", True, Phrase("switched on"), "")
    if severity := override.severity:
        yield stated("severity", severity, Phrase(severity), Phrase(rule.severity) if rule else "", "severity")
    if source := override.source:
        before = Phrase(rule.entry.source.provenance) if rule else ""
        yield stated("source", source.provenance, Phrase(source.provenance), before, "source")
    for name, written in override.parameters.items():
        if rule and (key := name_key(name)) in rule.parameters:
            kind = rule.scope[key].kind
            value, before = read_value(written, kind), in_words(rule.parameters[key], kind)
            yield stated(key, value, in_words(value, kind), before, "parameters", name)
        else:
            yield stated(name_key(name), in_words(written), in_words(written), "", "parameters", name)


def _code(document: Document, understanding: Understanding, baseline: Baseline) -> Iterator[Statement]:
    code, stated = understanding.rules.code, understanding.design.stated
    for name, definition in definitions_of(document).items():
        if name not in baseline.rules.code.expressions or all(name in each for each in stated.values()):
            continue
        used = list(dict.fromkeys(value for value, _ in baseline.values(name) if value is not None))
        shown = joined(", ", (in_words(value, code.expressions[name].kind) for value in used)) or definition.formula
        yield Statement(
            "input" if is_input(baseline.rules.code, name) else "factor",
            name,
            used[0] if len(used) == 1 else definition.formula or None,
            shown,
            "rules",
            line_of(document, *definition.at),
            WHOLE,
            baseline.instead_of(name),
        )
