"""One rule applied to the facts of one subject."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ifc_checker.engine.expressions import COMPARISONS, Values, same, show
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.engine.rule_file import Severity, Source, Translations
from ifc_checker.engine.rules import PLACEHOLDER, Rule

Status = Literal["pass", "fail", "needs-info"]

_MOST_DIGITS = 7


@dataclass(frozen=True, slots=True)
class Outcome:
    rule: Rule
    status: Status
    severity: Severity
    source: Source
    message: Translations | None
    basis: Basis
    value: float | None
    limit: float | None
    missing: tuple[str, ...]  # empty with needs-info where the arithmetic has no answer
    values: Values
    notes: tuple[str, ...]

    @property
    def formula(self) -> str:
        rule = self.rule
        if rule.limit is None:
            return f"{rule.measure.written()}: {rule.measure.written(self.values)}"
        sides = []
        for expression, name in ((rule.measure, "value"), (rule.limit, "limit")):
            taken = expression.taken(self.values)
            steps = [taken.written(), *([taken.written(self.values)] if taken.parts else [])]
            sides.append(" = ".join(dict.fromkeys([*steps, self.shown(name)])))
        met = self.value is not None and self.limit is not None and COMPARISONS[rule.relation](self.value, self.limit)
        otherwise = (
            f"; passes since {rule.passes_when.written()}"
            if rule.passes_when and self.status == "pass" and not met
            else ""
        )
        return f"{sides[0]}; required {rule.relation} {sides[1]}{otherwise}"

    def fill(self, wording: Translations | None) -> str:
        return PLACEHOLDER.sub(lambda match: self.shown(match[1]), wording.en) if wording else ""

    def shown(self, name: str) -> str:
        if name not in ("value", "limit"):
            return show(self.values.get(name), self.rule.scope[name].kind)
        kind, unit, digits = self.rule.measure.kind, self.rule.entry.unit, 3
        # A value that misses its limit must not print as equal to it.
        if self.value is not None and self.limit is not None and not same(self.value, self.limit):
            while digits < _MOST_DIGITS and show(self.value, kind, unit, digits) == show(
                self.limit, kind, unit, digits
            ):
                digits += 1
        return show(self.value if name == "value" else self.limit, kind, unit, digits)


def evaluate(rule: Rule, facts: Mapping[str, Fact]) -> Outcome | None:
    """None where the rule does not apply."""
    values = {name: fact.value for name, fact in facts.items()} | dict(rule.parameters)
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
    return Outcome(
        rule,
        status,
        severity,
        source,
        case.message if case else rule.entry.message,
        basis,
        value,
        limit,
        tuple(missing),
        values,
        notes,
    )
