"""The order of issues: by consequence, then by extent."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from ifc_checker.building.building import Block, Level
from ifc_checker.facts.subjects import Subject
from ifc_checker.review.issues import CONSEQUENCES, URGENCIES, Issue
from ifc_checker.review.results import Result

_OF_A_STOREY = ("storey", "diaphragm", "loaded_floor")
# An error counts for this many warnings of the same extent.
_ERROR_WEIGHT = 2


def gravity(result: Result) -> int:
    """The gravest is the least."""
    return CONSEQUENCES.index(result.consequence)


def in_order(issues: Iterable[Issue], results: Sequence[Result], blocks: Sequence[Block]) -> list[Issue]:
    extent = _Extent(results, blocks)

    def rank(issue: Issue) -> tuple[bool, bool, int, bool, float, int]:
        consequence, urgency = CONSEQUENCES.index(issue.consequence), URGENCIES.index(issue.urgency)
        size = extent.of_question(issue) if issue.results and issue.urgency == "needs-info" else extent.of_fault(issue)
        return not issue.results, issue.state == "accepted", consequence, issue.urgency == "info", -size, urgency

    return sorted(issues, key=rank)


class _Extent:
    """As a share of the building."""

    def __init__(self, results: Sequence[Result], blocks: Sequence[Block]) -> None:
        self._levels = {block.name: block.levels for block in blocks}
        members = {block.name: len(block.members) for block in blocks}
        self._shares = {name: count / (max(members.values()) or 1) for name, count in members.items()}
        subjects = {result.subject for result in results if result.subject}
        self._alike = Counter((each.kind, each.block, each.level) for each in subjects)
        self._columns_and_walls = Counter(
            (each.block, each.level) for each in subjects if "strength" in each.needs and each.kind != "frame_beam"
        )

    def of_question(self, issue: Issue) -> float:
        """What waits for the answer: first a missing part of the model, then failures, then other checks."""
        if not any(result.elements for result in issue.results if not result.subject) and not issue.results[0].subject:
            return 1.0 * len(CONSEQUENCES) + 1
        waiting = [each.outcome for each in issue.results if each.outcome]
        gravest = min((CONSEQUENCES.index(each.consequence) for each in waiting if each.status == "fail"), default=None)
        if gravest is not None:
            return len(CONSEQUENCES) - gravest + len(waiting) / (len(waiting) + 1)
        return len(waiting) / (len(waiting) + 1) if waiting else 1.0 - bool(issue.results[0].question)

    def of_fault(self, issue: Issue) -> float:
        """That of its widest rule, among those of its own consequence."""
        by_rule: defaultdict[tuple[str, bool], set[Subject]] = defaultdict(set)
        for result in issue.results:
            if result.subject and result.consequence == issue.consequence:
                by_rule[result.rule, result.judgement.severity == "error"].add(result.subject)
        return max(
            (
                (_ERROR_WEIGHT if is_error else 1) * self._reached(subjects, issue.consequence == "collapse")
                for (_, is_error), subjects in by_rule.items()
            ),
            default=0.0,
        )

    def _reached(self, subjects: Iterable[Subject], brings_down: bool) -> float:
        """The share of each storey, where a storey that collapses takes those above with it."""
        shares: defaultdict[tuple[str, Level], float] = defaultdict(float)
        for subject in subjects:
            levels = self._levels[subject.block]
            for level in levels if subject.is_whole_block else (subject.level,):
                shares[subject.block, level] += self._share(subject)
        total = 0.0
        for block, levels in self._levels.items():
            below = 0.0
            for level in levels:
                own = min(shares.get((block, level), 0.0), 1.0)
                below = max(below, own) if brings_down else own
                total += below / len(levels) * self._shares[block]
        return total

    def _share(self, subject: Subject) -> float:
        """Of its storey. Only what fails is a subject of some kinds, so it is also set against the storey's uprights."""
        if subject.is_whole_block or subject.kind in _OF_A_STOREY:
            return 1.0
        where = subject.block, subject.level
        under = max((n for (block, _), n in self._columns_and_walls.items() if block == subject.block), default=0)
        return 1 / max(self._alike[subject.kind, *where], self._columns_and_walls[where] or under)
