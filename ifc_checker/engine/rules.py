"""A rule as written, checked against the facts that exist and made ready to run."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any

from ifc_checker.engine import compiler
from ifc_checker.engine.expressions import FLAG, TEXT, Expression, Kind, show
from ifc_checker.engine.facts import Catalogue, Value
from ifc_checker.engine.rule_file import Consequence, RuleEntry, Severity, Source, Translations
from ifc_checker.errors import message_of
from ifc_checker.inputs.choices import chosen, flag_of
from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.problems import no_choice, wrong_shape
from ifc_checker.inputs.quantities import parse_quantity, read_quantity
from ifc_checker.inputs.suggestions import name_key, quoted, suggest
from ifc_checker.inputs.units import Dimension, parse_unit
from ifc_checker.inputs.yaml_file import Document, Location
from ifc_checker.wording.phrases import PLACEHOLDER, Phrase

RELATIONS = {"at_least": "≥", "at_most": "≤", "above": ">", "below": "<"}
_ID = re.compile(r"[^\W_][\w.-]{0,79}")
_PARAMETER_NAME = re.compile(r"[a-z][a-z0-9_]*")
# Derived values are written into those that use them, so a few lines could otherwise grow without bound.
_MOST_TERMS = 200


@dataclass(frozen=True)
class Case:
    when: Expression
    severity: Severity
    consequence: Consequence
    source: Source
    message: Translations | None
    fix: Translations | None
    cause: str


@dataclass(frozen=True, eq=False)
class Rule:
    entry: RuleEntry
    place: str  # file:line
    scope: compiler.Scope
    when: Expression
    measure: Expression  # a flag where the rule has `require`
    relation: str
    limit: Expression | None
    passes_when: Expression | None
    parameters: Mapping[str, Value]
    severity: Severity
    cases: tuple[Case, ...]

    @property
    def id(self) -> str:
        return self.entry.id

    @property
    def title(self) -> str:
        return self.entry.title.phrase() if self.entry.title else self.id

    @property
    def judges_by(self) -> list[str]:
        expressions = (self.when, self.measure, self.limit, self.passes_when, *(case.when for case in self.cases))
        return [name for each in expressions if each for name in each.names() if name not in self.parameters]

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The facts on which its outcome and its wording depend."""
        names = self.judges_by
        of_cases = (each for case in self.cases for each in (case.message, case.fix))
        wordings = (self.entry.message, self.entry.fix, self.entry.demand, *of_cases)
        said = (name for each in wordings if each for name in PLACEHOLDER.findall(each.en + each.fa))
        names += [fact for name in said if name in self.scope for fact in self.scope[name].names()]
        return tuple(name for name in dict.fromkeys(names) if name not in self.parameters)


@contextmanager
def errors_at(document: Document, *location: str | int) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise document.error(
            location, Phrase("{location}: {cause}", location=location[-1], cause=message_of(error))
        ) from None


def read_value(written: Any, kind: Kind, choices: tuple[str, ...] = ()) -> Value:
    if isinstance(kind, Dimension):
        return parse_quantity(written, kind)
    if kind == FLAG:
        if (flag := flag_of(written)) is None:
            raise ValueError(wrong_shape("bool", written))
        return flag
    if isinstance(written, bool | dict | list):
        raise ValueError(wrong_shape("string", written))
    text = chosen(written, choices) if choices else as_written(written)
    if text is None:
        raise ValueError(no_choice(written, choices))
    return text


def read_within(written: Any, kind: Kind, choices: tuple[str, ...], bounds: tuple[float, float]) -> Value:
    value, (least, most) = read_value(written, kind, choices), bounds
    if isinstance(value, float) and not least <= value <= most:
        is_share = not isinstance(written, str) and most <= 1 and least <= value / 100 <= most and value > most
        advice = Phrase("; for a percentage, write {written}%", written=as_written(written)) if is_share else ""
        raise ValueError(
            Phrase(
                "must be from {least} to {most}{advice}", least=show(least, kind), most=show(most, kind), advice=advice
            )
        )
    return value


def build_rule(entry: RuleEntry, catalogue: Catalogue, document: Document, at: Location) -> Rule:
    if not _ID.fullmatch(entry.id):
        raise document.error(
            [*at, "id"], Phrase("{id} is no id; use letters, digits, '.' and '-'", id=quoted(entry.id))
        )
    subject = catalogue.subjects.get(name_key(entry.subject))
    if subject is None:
        message = Phrase(
            "unknown subject {subject}{advice}",
            subject=quoted(entry.subject),
            advice=suggest(entry.subject, catalogue.subjects),
        )
        raise document.error([*at, "subject"], message)
    entry = entry.model_copy(update={"subject": name_key(entry.subject), "id": entry.id.lower()})
    scope = {
        name: compiler.variable(name, compiler.kind_of(spec), spec.choices) for name, spec in subject.facts.items()
    }
    parameters = {}
    for written_name, written in entry.parameters.items():
        name = name_key(written_name)
        with errors_at(document, *at, "parameters", written_name):
            _require_free(name, scope, Phrase("a parameter"))
            parameters[name], kind = read_parameter(written)
            scope[name] = compiler.variable(name, kind)
    for written_name, formula in entry.derived.items():
        with errors_at(document, *at, "derived", written_name):
            _require_free(name_key(written_name), scope, Phrase("a derived value"))
            scope[name_key(written_name)] = compiler.compile_expression(formula, scope)
            if sum(1 for _ in islice(scope[name_key(written_name)].terms(), _MOST_TERMS)) == _MOST_TERMS:
                raise ValueError(Phrase("written out in full, it has over {most_terms} terms", most_terms=_MOST_TERMS))

    def flag(written: str, *location: str | int) -> Expression:
        with errors_at(document, *at, *location):
            return compiler.require_flag(compiler.compile_expression(written, scope))

    cases = tuple(
        Case(
            flag(case.when, "cases", index, "when"),
            case.severity or entry.severity,
            case.consequence or entry.consequence,
            case.source or entry.source,
            case.message or entry.message,
            case.fix or entry.fix,
            case.cause,
        )
        for index, case in enumerate(entry.cases)
    )
    measure, relation, limit = _requirement(entry, scope, document, at)
    when = flag(entry.when, "when")
    waived = flag(entry.passes_when, "passes_when") if entry.passes_when else None
    rule = Rule(
        entry,
        document.place([*at, "id"]),
        scope,
        when,
        measure,
        relation,
        limit,
        waived,
        parameters,
        entry.severity,
        cases,
    )
    with errors_at(document, *at, "severity"):
        check_severity(rule)
    _check_placeholders(rule, document, at)
    return rule


def _require_free(name: str, scope: compiler.Scope, what: str) -> None:
    if name in scope or name in ("value", "limit") or not _PARAMETER_NAME.fullmatch(name):
        raise ValueError(Phrase("{what} needs a name of its own, of letters, digits and '_'", what=what))


def check_severity(rule: Rule) -> None:
    grades = [(rule.severity, rule.entry.source), *((case.severity, case.source) for case in rule.cases)]
    if any(severity == "error" and source.provenance == "unconfirmed" for severity, source in grades):
        raise ValueError(Phrase("a rule whose provenance is 'unconfirmed' can be a warning at most"))


def read_parameter(written: Any) -> tuple[Value, Kind]:
    if isinstance(written, bool):
        return written, FLAG
    if isinstance(written, str) and written[:1].isalpha():
        return written, TEXT
    value, unit = read_quantity(written)
    return value, unit.dimension


def _requirement(
    entry: RuleEntry, scope: compiler.Scope, document: Document, at: Location
) -> tuple[Expression, str, Expression | None]:
    relations = [key for key in RELATIONS if getattr(entry, key) is not None]
    if entry.require is not None and entry.measure is None and not relations:
        with errors_at(document, *at, "require"):
            return compiler.require_flag(compiler.compile_expression(entry.require, scope)), "", None
    if entry.require is not None or entry.measure is None or len(relations) != 1:
        message = Phrase("a rule needs either 'require', or 'measure' with one of {names}", names=", ".join(RELATIONS))
        raise document.error([*at, "id"], message)
    with errors_at(document, *at, "measure"):
        measure = compiler.compile_expression(entry.measure, scope)
        compiler.require_quantity(measure)
    with errors_at(document, *at, relations[0]):
        limit = compiler.compile_expression(getattr(entry, relations[0]), scope)
        compiler.require_same_kind([measure, limit])
    with errors_at(document, *at, "unit"):
        if entry.unit and parse_unit(entry.unit).dimension != measure.kind:
            raise ValueError(
                Phrase(
                    "{written} cannot be given in {unit}", written=quoted(measure.written()), unit=quoted(entry.unit)
                )
            )
    return measure, RELATIONS[relations[0]], limit


def _check_placeholders(rule: Rule, document: Document, at: Location) -> None:
    known = [*rule.scope, *(("value", "limit") if rule.limit else ())]
    wordings: list[tuple[Location, Translations | None]] = [
        ([key], getattr(rule.entry, key)) for key in ("message", "fix", "demand")
    ]
    for index, case in enumerate(rule.entry.cases):
        wordings += [(["cases", index, "message"], case.message), (["cases", index, "fix"], case.fix)]
    for keys, wording in wordings:
        for language, template in wording.model_dump().items() if wording else ():
            for name in PLACEHOLDER.findall(template):
                if name not in known:
                    raise document.error(
                        [*at, *keys, language],
                        Phrase(
                            "{keys}: unknown name {name}{advice}",
                            keys=keys[-1],
                            name=quoted(name),
                            advice=suggest(name, known),
                        ),
                    )
