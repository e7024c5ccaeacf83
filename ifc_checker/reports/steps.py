"""An issue as the few things to do about it, which the terminal, the page and the topic all give."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ifc_checker.review.causes import explainer
from ifc_checker.review.issues import Issue, count_places
from ifc_checker.review.missing import supply_of
from ifc_checker.review.results import Result
from ifc_checker.review.review import Review
from ifc_checker.wording.phrases import Phrase, joined

OWNERS = {"architect": Phrase("for the architect"), "engineer": Phrase("for the engineer")}
CONSEQUENCES = {
    "collapse": Phrase("risk of collapse"),
    "falling": Phrase("risk of falling"),
    "damage": Phrase("risk of damage"),
    "information": "",
}


@dataclass(frozen=True)
class Step:
    result: Result  # the one that governs
    place: str
    finding: str
    places: int  # that fail in the same way

    @property
    def title(self) -> str:
        return self.result.judgement.title

    @property
    def placed(self) -> str:
        return joined(": ", (self.place, self.finding))


@dataclass(frozen=True)
class Brief:
    issue: Issue
    number: int
    steps: tuple[Step, ...]
    follow: tuple[Step, ...]  # from its cause; or, of a question, the failures that wait for the answer
    caveat: str

    @property
    def owner(self) -> str:
        return OWNERS[self.issue.owner]

    @property
    def remedies(self) -> list[str]:
        """Of its first step; or all that would answer a question."""
        lacking = [step.result.missing for step in self.steps if step.result.missing]
        return supply_of(lacking) if lacking else [step.result.fix for step in self.steps[:1] if step.result.fix]

    @property
    def further(self) -> tuple[Step, ...]:
        return () if self.issue.urgency == "needs-info" else self.steps[1:]

    @property
    def follow_heading(self) -> str:
        is_question = self.issue.urgency == "needs-info"
        return Phrase("If the model was read rightly:") if is_question else Phrase("What goes with it:")

    @property
    def addressed(self) -> str:
        return joined(", ", (CONSEQUENCES[self.issue.consequence], self.owner))


def briefs_of(review: Review) -> list[Brief]:
    demands, several = _demands(review.results), len(review.understanding.structures) > 1

    def steps(governing: Iterable[Result], issue: Issue, by_rule: bool) -> tuple[Step, ...]:
        return tuple(
            Step(each, place_of(each, several), _finding(each, demands), count_places(_alike(each, issue, by_rule)))
            for each in governing
        )

    return [
        Brief(
            issue,
            number,
            steps(issue.steps, issue, issue.urgency != "needs-info"),
            steps(issue.follow, issue, True),
            _mend_first(issue, review),
        )
        for number, issue in enumerate(review.issues, 1)
    ]


def _mend_first(issue: Issue, review: Review) -> str:
    """A gap that is sized for a storey which sways too far is of no use to anybody."""
    if not issue.steps or issue.steps[0].rule == issue.rule:
        return ""
    for other in (each for each in review.issues if each.steps and each.urgency == "error" and each is not issue):
        cause = review.understanding.rules.causes.cause_of(other.rule)
        own = [each for each in other.results if each.rule in cause.rules and each not in review.accepted]
        if explainer(cause, own)(issue.steps[0]):
            return Phrase("That figure will change once this is mended: {title}.", title=other.steps[0].title)
    return ""


def place_of(result: Result, with_block: bool = False) -> str:
    if not (subject := result.subject):
        return ""
    block = Phrase("block {block}", block=subject.block) if with_block else ""
    # A rule that picks one direction only does so to judge once.
    has_no_direction = result.outcome and "load.direction" in result.outcome.rule.when.names()
    place = "" if has_no_direction else subject.place
    return joined(", ", (block, "" if subject.is_whole_block else subject.level.name, place))


def _alike(result: Result, issue: Issue, by_rule: bool) -> Iterable[Result]:
    return (each for each in issue.results if (each.rule == result.rule if by_rule else each.missing == result.missing))


def _finding(result: Result, demands: Mapping[tuple[object, ...], str]) -> str:
    if not result.subject or not (outcome := result.outcome):
        return result.message
    if result.missing:
        return outcome.fill(outcome.message) if outcome.status == "fail" else outcome.demand
    return joined(" ", (result.message, demands.get(_member_at(result), "")))


def _demands(results: Iterable[Result]) -> dict[tuple[object, ...], str]:
    """What the analysis asks of a chord or a collector, for the finding that there is none."""
    found: dict[tuple[object, ...], str] = {}
    for result in results:
        if result.subject and result.subject.kind.startswith("loaded_") and result.rule.endswith(".capacity"):
            found.setdefault(_member_at(result, "loaded_"), result.outcome.demand if result.outcome else "")
    return found


def _member_at(result: Result, prefix: str = "") -> tuple[object, ...]:
    assert result.subject
    kind = result.subject.kind.removeprefix(prefix)
    return result.rule.partition(".")[0], kind, result.subject.level, result.subject.place
