"""Rule sets: files that hold rules, extend other sets and override what they inherit."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ifc_checker.engine.causes import Causes, read_causes
from ifc_checker.engine.code import Code, Definition
from ifc_checker.engine.compiled import bare_rule_file, compiled_code, compiled_rule, definitions_of, set_file
from ifc_checker.engine.compiler import kind_of
from ifc_checker.engine.examples import Example
from ifc_checker.engine.facts import Catalogue, Value
from ifc_checker.engine.rule_file import Override, RuleEntry, Severity, Source
from ifc_checker.engine.rules import Rule, check_severity, errors_at, read_value, read_within
from ifc_checker.errors import InputError, message_of
from ifc_checker.inputs.grades import without_grade
from ifc_checker.inputs.packs import installed_packs
from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.suggestions import name_key, quoted, suggest
from ifc_checker.inputs.yaml_file import Document, load_shared_document
from ifc_checker.wording.phrases import Phrase

DEFAULT_SET = "ir-2800-4"
# Under every set, so that one which was complete when it was written stays so.
_LATER_DEFAULTS = "parts/fallbacks.yaml"
_LONGEST_CHAIN = 50


@dataclass(frozen=True)
class RuleSet:
    names: tuple[str, ...]
    rules: tuple[Rule, ...]
    settings: Mapping[str, Value]
    code: Code
    examples: tuple[Example, ...]
    title: str
    figures: tuple[Source, ...]  # where the figures of its code come from
    not_covered: tuple[str, ...]
    sha256: str  # of all its files, which is its version
    replaces_code: bool  # it has no code of its own, and extends none
    documents: tuple[Document, ...]  # all its files
    causes: Causes


def named_sets() -> dict[str, Path]:
    """Those of rule packs, and ours, which no pack can replace."""
    paths = (
        *(path for pack in installed_packs() for path in pack.sets),
        *sorted(shipped_folder("rules").glob("*.yaml")),
    )
    return {path.stem.lower(): path for path in paths}


def anchored(source: str) -> str:
    """A set's name, or a path that holds from any folder."""
    return source if source.lower() in named_sets() else Path(source).resolve().as_posix()


def load_rules(sources: Sequence[str | Path], catalogue: Catalogue) -> RuleSet:
    """Each source is a shipped set's name or a file. Later ones override earlier ones."""
    loader = _Loader(catalogue)
    names = []
    for source in sources or [DEFAULT_SET]:
        try:
            path = _locate(source, Path())
        except ValueError as error:
            raise InputError(message_of(error)) from None
        names.append(loader.load(path, ()))
    if not loader.rules:
        raise InputError(
            Phrase("{names}: there is no rule to run; add 'rules' or 'extends'", names=", ".join(map(str, sources)))
        )
    later = _Loader(catalogue)
    later.load(named_sets()[DEFAULT_SET].parent / _LATER_DEFAULTS, ())
    settings, definitions = later.settings | loader.settings, later.definitions | loader.definitions
    replaces_code = not loader.definitions
    if settings.keys() < catalogue.settings.keys() or not definitions.keys() >= catalogue.code_results.keys():
        fallback = _Loader(catalogue)
        fallback.load(named_sets()[DEFAULT_SET], ())
        settings = later.settings | fallback.settings | loader.settings
        definitions = later.definitions | fallback.definitions | loader.definitions
    rules, code = tuple(loader.rules.values()), compiled_code(tuple(definitions.items()), catalogue)
    return RuleSet(
        tuple(dict.fromkeys(names)),
        rules,
        settings,
        code,
        tuple(loader.examples),
        loader.title,
        tuple(loader.figures),
        tuple(loader.not_covered),
        loader.digest.hexdigest(),
        replaces_code,
        tuple(loader.documents),
        later.causes.under(loader.causes),
    )


def read_settings(written: Mapping[str, Any], catalogue: Catalogue, document: Document) -> dict[str, Value]:
    settings = {}
    for name, text in written.items():
        with errors_at(document, "settings", name):
            spec = catalogue.settings.get(name_key(name))
            if spec is None:
                raise ValueError(Phrase("unknown setting{advice}", advice=suggest(name, catalogue.settings)))
            settings[name_key(name)] = read_within(without_grade(name, text), kind_of(spec), spec.choices, spec.range)
    return settings


def _locate(source: str | Path, folder: Path) -> Path:
    sets = named_sets()
    if isinstance(source, str) and source.lower() in sets:
        return sets[source.lower()]
    path = folder / str(source).replace("\\", "/")
    if path.suffix.lower() in (".yaml", ".yml") or "/" in str(source) or path.is_file():
        return path
    broken = "".join(f"; the rule pack {pack.name} is broken: {pack.fault}" for pack in installed_packs() if pack.fault)
    raise ValueError(
        Phrase(
            "{source} is neither a rule set nor a file{advice}{broken}",
            source=quoted(str(source)),
            advice=suggest(str(source), sets),
            broken=broken,
        )
    )


def _with_source(rule: Rule, source: Source) -> Rule:
    """Cases that cite a source of their own keep it, unless the whole rule is now unconfirmed."""
    unconfirmed = source.provenance == "unconfirmed"

    def allowed(severity: Severity) -> Severity:
        return "warning" if unconfirmed and severity == "error" else severity

    cases = tuple(
        replace(case, source=source, severity=allowed(case.severity))
        if unconfirmed or case.source == rule.entry.source
        else case
        for case in rule.cases
    )
    return replace(
        rule, entry=rule.entry.model_copy(update={"source": source}), severity=allowed(rule.severity), cases=cases
    )


class _Loader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._names: dict[Path, str] = {}
        self._switched_off: dict[str, Rule] = {}
        self.rules: dict[str, Rule] = {}
        self.settings: dict[str, Value] = {}
        self.definitions: dict[str, Definition] = {}
        self.examples: list[Example] = []
        self.causes = Causes()
        self.title = ""
        self.figures: list[Source] = []
        self.not_covered: list[str] = []
        self.documents: list[Document] = []
        self.digest = hashlib.sha256()

    def load(self, path: Path, chain: tuple[Path, ...]) -> str:
        """A file is applied once, so two sets that extend the same one do not undo each other's overrides."""
        document = load_shared_document(path)
        resolved = path.resolve()
        if resolved not in self._names:
            self.digest.update(document.sha256.encode())
            self.documents.append(document)
            if isinstance(document.data, dict) and {"id", "subject"} & {name_key(key) for key in document.data}:
                self._add(bare_rule_file(document), document, None)
                self._names[resolved] = path.stem
            else:
                self._names[resolved] = self._apply(document, (*chain, resolved)) or path.stem
        return self._names[resolved]

    def _apply(self, document: Document, chain: tuple[Path, ...]) -> str:
        file = set_file(document)
        for key, sources in (("extends", file.extends), ("include", file.include)):
            for source in sources:
                with errors_at(document, key):
                    path = _locate(source, document.path.parent)
                    if not path.is_file():
                        raise ValueError(Phrase("there is no file {source} beside this one", source=quoted(source)))
                    if path.resolve() in chain or len(chain) > _LONGEST_CHAIN:
                        raise ValueError(Phrase("{source} leads back to this file", source=quoted(source)))
                self.load(path, chain)
        self.title = file.title or self.title
        self.figures += file.figures
        self.not_covered += [each.phrase() for each in file.not_covered]
        self.settings |= read_settings(file.settings, self._catalogue, document)
        self.definitions.update(definitions_of(document))
        ids = [entry.id.lower() for entry in file.rules]
        for index, entry in enumerate(file.rules):
            if ids.index(ids[index]) != index:
                raise document.error(
                    ["rules", index, "id"], Phrase("the rule {id} is given twice", id=quoted(entry.id))
                )
            self._add(entry, document, index)
        for rule_id, override in file.overrides.items():
            self._override(rule_id, override, document)
        known = {*self.rules, *self._switched_off} or None
        self.causes = self.causes.under(read_causes(file, document, known, self._catalogue))
        return file.name

    def _add(self, entry: RuleEntry, document: Document, index: int | None) -> None:
        rule, examples = compiled_rule(document, index, self.rules.get(entry.id.lower()), self._catalogue)
        self.rules[rule.id] = rule
        self.examples += examples

    def _override(self, rule_id: str, override: Override, document: Document) -> None:
        at = ("overrides", rule_id)
        rule = self.rules.get(rule_id.lower()) or self._switched_off.get(rule_id.lower())
        if rule is None:
            advice = (
                suggest(rule_id, self.rules)
                if self.rules
                else Phrase("; add 'extends: {default_set}'", default_set=DEFAULT_SET)
            )
            raise document.error(
                at, Phrase("there is no rule {rule_id} to override{advice}", rule_id=quoted(rule_id), advice=advice)
            )
        parameters = dict(rule.parameters)
        for name, written in override.parameters.items():
            with errors_at(document, *at, "parameters", name):
                if name_key(name) not in parameters:
                    raise ValueError(
                        Phrase("{id} has no such parameter{advice}", id=rule.id, advice=suggest(name, parameters))
                    )
                parameters[name_key(name)] = read_value(written, rule.scope[name_key(name)].kind)
        rule = replace(rule, parameters=parameters)
        if override.owner:
            rule = replace(rule, entry=rule.entry.model_copy(update={"owner": override.owner}))
        if override.source:
            rule = _with_source(rule, override.source)
        if severity := override.severity:
            rule = replace(
                rule, severity=severity, cases=tuple(replace(case, severity=severity) for case in rule.cases)
            )
            with errors_at(document, *at, "severity"):
                check_severity(rule)
        if override.enabled:
            self.rules[rule.id] = rule
        else:
            self.rules.pop(rule.id, None)
            self._switched_off[rule.id] = rule
