"""An issue as the few things to do about it, which the terminal, the page and the topic all give."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ifc_checker.review.issues import Issue, count_places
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
    def placed(self) -> str:
        return joined(": ", (self.place, self.finding))


@dataclass(frozen=True)
class Brief:
    issue: Issue
    number: int
    steps: tuple[Step, ...]
    follow: tuple[Step, ...]

    @property
    def owner(self) -> str:
        return OWNERS[self.issue.owner]

    @property
    def addressed(self) -> str:
        return joined(", ", (CONSEQUENCES[self.issue.consequence], self.owner))


def briefs_of(review: Review) -> list[Brief]:
    demands, several = _demands(review.results), len(review.understanding.structures) > 1

    def steps(governing: Iterable[Result], issue: Issue) -> tuple[Step, ...]:
        return tuple(
            Step(each, place_of(each, several), _finding(each, demands), count_places(_alike(each, issue.results)))
            for each in governing
        )

    return [
        Brief(issue, number, steps(issue.steps, issue), steps(issue.follow, issue))
        for number, issue in enumerate(review.issues, 1)
    ]


def place_of(result: Result, with_block: bool = False) -> str:
    if not (subject := result.subject):
        return ""
    block = Phrase("block {block}", block=subject.block) if with_block else ""
    return joined(", ", (block, "" if subject.is_whole_block else subject.level.name, subject.place))


def _alike(result: Result, results: Sequence[Result]) -> Iterable[Result]:
    return (
        each for each in results if (each.missing == result.missing if result.missing else each.rule == result.rule)
    )


def _finding(result: Result, demands: Mapping[tuple[object, ...], str]) -> str:
    if not result.subject or not result.outcome:
        return result.message
    if result.missing:
        return result.message if result.outcome.status == "fail" else result.outcome.demand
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
