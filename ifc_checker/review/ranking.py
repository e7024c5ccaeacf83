"""The order of issues: by consequence, then by extent."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from ifc_checker.building.building import Block, Level
from ifc_checker.engine.causes import Causes
from ifc_checker.facts.subjects import Subject
from ifc_checker.review.issues import CONSEQUENCES, URGENCIES, Issue
from ifc_checker.review.results import Result

_UPRIGHTS = ("column", "shear_wall", "masonry_wall")
_OF_A_STOREY = ("storey", "diaphragm", "loaded_floor")
# An error counts for this many warnings of the same extent.
_ERROR_WEIGHT = 1.5
# A finding counts for this much at its limit, and for one more where it misses by all of the limit.
_AT_THE_LIMIT = 0.5
# A small block counts for this much of the largest.
_SMALLEST_BLOCK = 0.5


def gravity(result: Result) -> int:
    """The gravest is the least."""
    return CONSEQUENCES.index(result.consequence)


def in_order(
    issues: Iterable[Issue], results: Sequence[Result], blocks: Sequence[Block], causes: Causes
) -> list[Issue]:
    places = {rule: number for number, cause in enumerate(causes.causes.values()) for rule in cause.rules}
    extent = _Extent(results, blocks)

    def rank(issue: Issue) -> tuple[float, ...]:
        put_aside = (not issue.results, issue.state == "accepted")
        consequence = CONSEQUENCES.index(issue.consequence)
        if issue.urgency == "needs-info":
            return *put_aside, consequence, 0, *_question_rank(issue)
        subjects = [each.subject for each in issue.steps if each.subject]
        # A whole storey in danger comes before an error in some of its members, if it is wider.
        is_pressing = issue.urgency == "error" or (issue.consequence == "collapse" and any(map(_is_whole, subjects)))
        tier = 0 if is_pressing else URGENCIES.index(issue.urgency)
        return *put_aside, consequence, tier, -round(extent.of(issue), 6), places.get(issue.rule, len(places))

    return sorted(issues, key=rank)


def _question_rank(issue: Issue) -> tuple[int, int]:
    """First what the whole model lacks, then by the failures that wait for the answer, then by what went unchecked."""
    if not any(each.elements for each in issue.steps):
        return -1, 0
    failures = (each.outcome for each in issue.results if each.outcome and each.outcome.status == "fail")
    is_unjudged = not any(each.subject or each.question for each in issue.results)
    usual = CONSEQUENCES.index("damage" if is_unjudged else "information")
    return min((CONSEQUENCES.index(each.consequence) for each in failures), default=usual), -len(issue.results)


def _is_whole(subject: Subject) -> bool:
    return subject.is_whole_block or subject.kind in _OF_A_STOREY


def _miss(result: Result) -> float:
    """A limit on the whole building rules its design out, however narrowly it is missed."""
    return 1.0 if result.subject and result.subject.is_whole_block else min(result.shortfall, 1.0)


class _Extent:
    """As a share of the building."""

    def __init__(self, results: Sequence[Result], blocks: Sequence[Block]) -> None:
        self._levels = {block.name: block.levels for block in blocks}
        members = {block.name: len(block.members) for block in blocks}
        self._shares = {
            name: max(count / (max(members.values()) or 1), _SMALLEST_BLOCK) for name, count in members.items()
        }
        subjects = {result.subject for result in results if result.subject}
        self._alike = Counter((each.kind, each.block, each.level) for each in subjects)
        self._uprights: Counter[str] = Counter()
        for (kind, block, _), count in self._alike.items():
            if kind in _UPRIGHTS:
                self._uprights[block] = max(self._uprights[block], count)

    def of(self, issue: Issue) -> float:
        """That of its widest rule, among those of its own consequence, weighted by how far it fails."""
        by_rule: defaultdict[tuple[str, bool], list[Result]] = defaultdict(list)
        for result in (each for each in issue.results if each.consequence == issue.consequence):
            by_rule[result.rule, result.judgement.severity == "error"].append(result)
        return max(
            (
                (_ERROR_WEIGHT if is_error else 1)
                * (_AT_THE_LIMIT + max(map(_miss, own)))
                * self._reached({each.subject for each in own if each.subject}, issue.consequence == "collapse")
                for (_, is_error), own in by_rule.items()
            ),
            default=0.0,
        )

    def _reached(self, subjects: Iterable[Subject], brings_down: bool) -> float:
        """The share of each storey, where a storey that collapses takes those above with it."""
        shares: defaultdict[tuple[str, Level], float] = defaultdict(float)
        for subject in subjects:
            levels = self._levels[subject.block]
            for level in levels if subject.is_whole_block else (subject.level,):
                shares[subject.block, level] += self._share(subject, brings_down)
        total = 0.0
        for block, levels in self._levels.items():
            below = 0.0
            for level in levels:
                own = min(shares.get((block, level), 0.0), 1.0)
                below = max(below, own) if brings_down else own
                total += below / len(levels) * self._shares[block]
        return total

    def _share(self, subject: Subject, brings_down: bool) -> float:
        """Of its storey. A stair or a wall's end can bring down about as much as a column, however many there are."""
        if _is_whole(subject):
            return 1.0
        alike, uprights = self._alike[subject.kind, subject.block, subject.level], self._uprights[subject.block]
        return 1 / (uprights if brings_down and uprights else alike)
