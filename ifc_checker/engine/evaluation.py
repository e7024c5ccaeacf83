"""One rule applied to the facts of one subject."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ifc_checker.engine.expressions import COMPARISONS, Expression, Values, show
from ifc_checker.engine.facts import UNKNOWN, Basis, Fact
from ifc_checker.engine.rule_file import Consequence, Severity, Source, Translations
from ifc_checker.engine.rules import Case, Rule
from ifc_checker.engine.working import Working, digits_apart, required
from ifc_checker.inputs.units import Dimension
from ifc_checker.wording.phrases import PLACEHOLDER, Formula, Phrase, joined

Status = Literal["pass", "fail", "needs-info"]


@dataclass(frozen=True, eq=False)
class Outcome:
    rule: Rule
    status: Status
    severity: Severity
    consequence: Consequence
    source: Source
    message: Translations | None
    basis: Basis
    value: float | None
    limit: float | None
    missing: tuple[str, ...]  # empty with needs-info where the arithmetic has no answer
    values: Values
    notes: tuple[str, ...]
    declared: bool  # some fact that decides it was declared
    case: Case | None

    @property
    def bars_a_pass(self) -> bool:
        """A warning that threatens collapse, or would be an error if its limit were confirmed."""
        is_grave = self.consequence == "collapse" or self.source.provenance == "unconfirmed"
        return self.status == "fail" and self.severity == "warning" and is_grave

    @cached_property
    def formula(self) -> str:
        working = Working(self.values)
        said = self._judged(working)
        if self.rule.passes_when and self._is_excused:
            reasons = _listed(working.reasons(self.rule.passes_when))
            is_judged = self.rule.measure.evaluate(self.values) is not None and (
                not self.rule.limit or self.limit is not None
            )
            return (
                Phrase("{formula}; allowed, since {reasons}", formula=said, reasons=reasons) if is_judged else reasons
            )
        lacking = Phrase("not known: {names}", names=", ".join(self.missing)) if self.missing else ""
        return joined("; ", (said, lacking)) or self.rule.measure.written()

    @cached_property
    def fix(self) -> str:
        return self.fill((self.case or self.rule.entry).fix)

    @cached_property
    def demand(self) -> str:
        return self.fill(self.rule.entry.demand)

    @cached_property
    def excess(self) -> float:
        """How far it is from its limit, as a share of the limit."""
        if self.value is None or self.limit is None:
            return 0.0
        return round(abs(self.value - self.limit) / (abs(self.limit) or 1), 4)

    def fill(self, wording: Translations | None) -> str:
        if wording is None:
            return ""
        return wording.phrase(**{name: self.shown(name) for name in PLACEHOLDER.findall(wording.en + wording.fa)})

    def shown(self, name: str) -> str:
        if name not in ("value", "limit"):
            variable = self.rule.scope[name]
            value = variable.evaluate(self.values)
            return Phrase(str(value)) if value in variable.choices else show(value, variable.kind)
        return show(
            self.value if name == "value" else self.limit, self.rule.measure.kind, self.rule.entry.unit, self._digits
        )

    @cached_property
    def _digits(self) -> int:
        kind = self.rule.measure.kind
        if self.value is None or self.limit is None or not isinstance(kind, Dimension):
            return 3
        return digits_apart(self.value, self.limit, kind, self.rule.entry.unit)

    def _judged(self, working: Working) -> str:
        rule = self.rule
        if rule.limit is None:
            return _listed(working.reasons(rule.measure, every=self.status == "fail"))

        def side(expression: Expression, name: str, sign: str = "") -> str:
            result = "" if getattr(self, name) is None else self.shown(name)
            written = Formula(lambda convert: sign + working.steps(expression, convert, result, self._digits))
            return "" if written == sign else written

        found, limit = side(rule.measure, "value"), side(rule.limit, "limit", f"{rule.relation} ")
        judged = required(found or Phrase("the value"), limit, self.value is not None) if limit else found
        given = _listed((*working.conditions(rule.measure), *working.conditions(rule.limit)))
        return Phrase("{formula}; given {conditions}", formula=judged, conditions=given) if given and limit else judged

    @property
    def _is_excused(self) -> bool:
        """Whether it passes only by the rule's `passes_when`."""
        if self.status != "pass" or not self.rule.passes_when:
            return False
        if self.rule.limit is None:
            return not self.rule.measure.evaluate(self.values)
        return self.value is None or self.limit is None or not COMPARISONS[self.rule.relation](self.value, self.limit)


def _listed(statements: Iterable[str]) -> str:
    return joined("; ", dict.fromkeys(statements))


def evaluate(rule: Rule, facts: Mapping[str, Fact]) -> Outcome | None:
    """None where the rule does not apply."""
    values = {name: facts.get(name, UNKNOWN).value for name in rule.reads} | dict(rule.parameters)
    applies = rule.when.evaluate(values)
    if applies is False:
        return None
    judged = [rule.measure, *([rule.limit] if rule.limit else [])]
    value = limit = None
    holds = rule.measure.evaluate(values)
    if rule.limit:
        value, limit = holds, rule.limit.evaluate(values)
        holds = None if value is None or limit is None else COMPARISONS[rule.relation](value, limit)
    if holds is not True and rule.passes_when and (waived := rule.passes_when.evaluate(values)) is not False:
        judged, holds = [*judged, rule.passes_when], waived
    status: Status = "needs-info" if applies is None or holds is None else "pass" if holds else "fail"
    unknown = [] if status != "needs-info" else [rule.when] if applies is None else judged
    missing = dict.fromkeys(name for expression in unknown for name in expression.unknowns(values))
    used = [facts[name] for part in judged for name in part.deciding(values) if name in facts]
    bases = {fact.basis for fact in used if fact.value is not None}
    basis = next((basis for basis in reversed(Basis) if basis in bases), Basis.MEASURED)
    notes = tuple(dict.fromkeys(fact.note for fact in used if fact.note))
    case = next((case for case in rule.cases if case.when.evaluate(values)), None)
    severity, source = (case.severity, case.source) if case else (rule.severity, rule.entry.source)
    consequence, message = (case or rule.entry).consequence, (case or rule.entry).message
    return Outcome(
        rule,
        status,
        severity,
        consequence,
        source,
        message,
        basis,
        value,
        limit,
        tuple(missing),
        values,
        notes,
        Basis.DECLARED in bases,
        case,
    )
