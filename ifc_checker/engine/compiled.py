"""The parts of a rule file, compiled once for all reviews while its text stays the same. None may alter them."""

from collections.abc import Mapping
from functools import lru_cache

from ifc_checker.engine.code import Code, Definition, build_code, definitions_in
from ifc_checker.engine.examples import Example, read_examples
from ifc_checker.engine.facts import Catalogue
from ifc_checker.engine.rule_file import BareRuleFile, SetFile
from ifc_checker.engine.rules import Rule, build_rule
from ifc_checker.inputs.yaml_file import FILES_KEPT, Document

_RULES_KEPT = 2048


@lru_cache(FILES_KEPT)
def set_file(document: Document) -> SetFile:
    return document.validate(SetFile)


@lru_cache(FILES_KEPT)
def bare_rule_file(document: Document) -> BareRuleFile:
    return document.validate(BareRuleFile)


@lru_cache(FILES_KEPT)
def definitions_of(document: Document) -> Mapping[str, Definition]:
    return definitions_in(set_file(document).code, document)


@lru_cache(FILES_KEPT)
def compiled_code(definitions: tuple[tuple[str, Definition], ...], catalogue: Catalogue) -> Code:
    return build_code(dict(definitions), catalogue)


@lru_cache(_RULES_KEPT)
def compiled_rule(
    document: Document, index: int | None, replaced: Rule | None, catalogue: Catalogue
) -> tuple[Rule, tuple[Example, ...]]:
    """`index` is its place in a set's `rules`, or None where the file is one bare rule."""
    entry = bare_rule_file(document) if index is None else set_file(document).rules[index]
    at: list[str | int] = [] if index is None else ["rules", index]
    if replaced:
        inherited = {"covers", "consequence", "owner"} - entry.model_fields_set
        entry = entry.model_copy(update={key: getattr(replaced.entry, key) for key in inherited})
    rule = build_rule(entry, catalogue, document, at)
    return rule, tuple(read_examples(rule, document, at))
