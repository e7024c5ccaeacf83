"""Results: what each rule found about each subject."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter

from ifc_checker.building.building import Level
from ifc_checker.engine.evaluation import Outcome, Status, evaluate
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.engine.rule_file import Consequence, Severity, Source
from ifc_checker.engine.rules import Rule
from ifc_checker.engine.shortfall import shortfall
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.quantities import si_symbol
from ifc_checker.inputs.units import Dimension
from ifc_checker.review.missing import Missing as Missing
from ifc_checker.review.missing import facts_asked_by, missing_of
from ifc_checker.wording.phrases import Phrase, joined


@dataclass(frozen=True, eq=False)
class Judgement:
    """What is said of a subject. Subjects with the same facts, as on typical floors, share one."""

    rule: str
    title: str
    status: Status
    severity: Severity
    message: str
    outcome: Outcome | None = None
    missing: Missing | None = None


@dataclass(eq=False, slots=True)
class Result:
    judgement: Judgement
    elements: tuple[int, ...] = ()  # indices into Model.records
    subject: Subject | None = None

    @property
    def question(self) -> str:
        """The type whose role or material it waits for, if any."""
        return self.missing.about if self.missing else ""

    @property
    def rule(self) -> str:
        return self.judgement.rule

    @property
    def status(self) -> Status:
        return self.judgement.status

    @property
    def message(self) -> str:
        return self.judgement.message

    @property
    def outcome(self) -> Outcome | None:
        return self.judgement.outcome

    @property
    def missing(self) -> Missing | None:
        return self.judgement.missing

    @property
    def title(self) -> str:
        return self.missing.title if self.missing else self.judgement.title

    @property
    def fix(self) -> str:
        return self.missing.supply if self.missing else self.outcome.fix if self.outcome else ""

    @property
    def basis(self) -> Basis:
        return self.outcome.basis if self.outcome else Basis.MEASURED

    @property
    def consequence(self) -> Consequence:
        """A question threatens nothing until it is answered, and nor does a mere note."""
        is_fault = not self.missing and self.judgement.severity != "info"
        return self.outcome.consequence if self.outcome and is_fault else "information"

    @property
    def cause(self) -> tuple[str, str]:
        """Its rule, and the cause that its case names, if any."""
        return self.rule, self.outcome.case.cause if self.outcome and self.outcome.case else ""

    @property
    def type_label(self) -> str:
        return self.subject.assumptions_for if self.subject else ""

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
    def shortfall(self) -> float:
        """Like `excess`, which topics remember, but also for a rule with no single limit."""
        if self.outcome and self.outcome.status == "fail" and not self.outcome.rule.limit:
            return shortfall(self.outcome.rule.measure, self.outcome.values)
        return self.outcome.excess if self.outcome else 0.0

    @property
    def excess(self) -> float:
        return self.outcome.excess if self.outcome and not self.question else 0.0


def judge(subjects: Iterable[Subject], rules: Sequence[Rule]) -> Iterator[Result]:
    by_kind: dict[str, list[tuple[Subject, tuple[int, ...]]]] = {}
    for subject in subjects:
        by_kind.setdefault(subject.kind, []).append((subject, subject.records(subject.elements)))
    for rule in rules:
        names = facts_asked_by(rule)
        facts_read = itemgetter(*names) if names else len
        judged: dict[object, Judgement | None] = {}
        for subject, elements in by_kind.get(rule.entry.subject, ()):
            key = facts_read(subject.facts)
            try:
                judgement = judged[key]
            except KeyError:
                outcome = evaluate(rule, subject.facts)
                judgement = judged[key] = _judgement(outcome, subject.facts) if outcome else None
            if judgement:
                yield Result(judgement, elements, subject)


def _judgement(outcome: Outcome, facts: Mapping[str, Fact]) -> Judgement:
    rule = outcome.rule
    missing = missing_of(outcome, facts) if outcome.status == "needs-info" else None
    if missing:
        message = joined(" ", (outcome.demand, Phrase("{title}.", title=missing.title), missing.supply))
    else:
        message = outcome.fill(outcome.message) if outcome.status == "fail" and outcome.message else outcome.formula
    message = joined(" " if message.endswith(".") else ". ", (message, *outcome.notes))
    return Judgement(rule.id, rule.title, outcome.status, outcome.severity, message, outcome, missing)
