"""Results: what each rule found about each subject."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ifc_checker.building.levels import Level
from ifc_checker.engine.evaluation import Outcome, Status, evaluate
from ifc_checker.engine.facts import Basis
from ifc_checker.engine.rule_file import Severity, Source
from ifc_checker.engine.rules import Rule
from ifc_checker.facts.catalogue import CATALOGUE
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.quantities import si_symbol
from ifc_checker.inputs.units import Dimension


@dataclass(frozen=True)
class Missing:
    """What a `needs-info` result lacks. Results that lack the same thing share one issue."""

    key: str
    title: str
    supply: str


@dataclass(frozen=True, eq=False)
class Result:
    rule: str
    title: str
    status: Status
    severity: Severity
    message: str
    elements: tuple[int, ...] = ()  # indices into Model.records
    basis: Basis = Basis.MEASURED
    subject: Subject | None = None
    outcome: Outcome | None = None
    missing: Missing | None = None

    @property
    def level(self) -> Level | None:
        return self.subject.level if self.subject else None

    @property
    def source(self) -> Source | None:
        return self.outcome.source if self.outcome else None

    @property
    def unit(self) -> str | None:
        kind = self.outcome.rule.measure.kind if self.outcome else None
        return si_symbol(kind) if isinstance(kind, Dimension) else None

    @property
    def excess(self) -> float:
        """How far it misses its limit, as a share of the limit."""
        if not self.outcome or self.outcome.value is None or self.outcome.limit is None:
            return 0.0
        return round(abs(self.outcome.value - self.outcome.limit) / (abs(self.outcome.limit) or 1), 4)


def judge(subjects: Iterable[Subject], rules: Sequence[Rule]) -> Iterator[Result]:
    by_kind: dict[str, list[Subject]] = {}
    for subject in subjects:
        by_kind.setdefault(subject.kind, []).append(subject)
    for rule in rules:
        for subject in by_kind.get(rule.entry.subject, ()):
            if outcome := evaluate(rule, subject.facts):
                yield _result(outcome, subject)


def _result(outcome: Outcome, subject: Subject) -> Result:
    rule = outcome.rule
    missing = _missing(outcome) if outcome.status == "needs-info" else None
    if missing:
        message = " ".join(filter(None, (outcome.fill(rule.entry.demand), f"{missing.title}.", missing.supply)))
    else:
        message = outcome.fill(outcome.message) if outcome.status == "fail" and outcome.message else outcome.formula
    message = " ".join((message, *outcome.notes)) if message.endswith(".") else ". ".join((message, *outcome.notes))
    elements = tuple(element.index for element in subject.elements)
    return Result(
        rule.id,
        rule.title,
        outcome.status,
        outcome.severity,
        message,
        elements,
        outcome.basis,
        subject,
        outcome,
        missing,
    )


def _missing(outcome: Outcome) -> Missing:
    if not outcome.missing:
        return Missing(
            outcome.rule.id,
            f"{outcome.rule.id} cannot be worked out",
            "Its formula divides by zero or has no real value.",
        )
    facts = CATALOGUE.subjects[outcome.rule.entry.subject].facts
    # A fact that follows from another is supplied in the same way, and so is the same issue.
    first = next(name for name in facts if name in outcome.missing)
    supply = facts[first].supply
    name = next(name for name, spec in facts.items() if spec.supply == supply) if supply else first
    return Missing(name, f"The {name.replace('.', ' ').replace('_', ' ')} is not known", supply)
