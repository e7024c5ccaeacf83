"""All that was stated, and how much of a review rests on it."""

from collections import Counter
from collections.abc import Iterator
from weakref import WeakKeyDictionary

from ifc_checker.review.review import Review
from ifc_checker.review.stated.baseline import Baseline
from ifc_checker.review.stated.of_design import WHOLE, design_statements
from ifc_checker.review.stated.of_elements import element_statements
from ifc_checker.review.stated.of_rules import rule_statements
from ifc_checker.review.stated.statement import Statement, line_of
from ifc_checker.wording.phrases import joined

# The page, the JSON and the terminal each ask, and mapping files are matched against every element.
_FOUND: WeakKeyDictionary[Review, tuple[Statement, ...]] = WeakKeyDictionary()


def find_statements(review: Review) -> tuple[Statement, ...]:
    if review not in _FOUND:
        understanding, baseline = review.understanding, Baseline(review)
        _FOUND[review] = (
            *design_statements(understanding, baseline),
            *rule_statements(understanding, baseline),
            *element_statements(understanding),
            *_accepting(review),
        )
    return _FOUND[review]


def declared_passes(review: Review) -> int:
    """Whatever their basis, since one assumed fact hides the declared ones beside it."""
    return sum(bool(each.status == "pass" and each.outcome and each.outcome.declared) for each in review.results)


def _accepting(review: Review) -> Iterator[Statement]:
    project = review.understanding.project
    accepted = Counter((result.rule, reason) for result, reason in review.accepted.items())
    for index, waiver in enumerate(project.file.waivers):
        assert project.document
        rule, origin = waiver.rule.lower(), line_of(project.document, "waivers", index)
        where = joined(", ", (*waiver.type, *waiver.name, *waiver.guid, *waiver.block, *waiver.level, *waiver.place))
        findings = accepted[rule, waiver.reason]
        yield Statement(
            "waiver", rule, waiver.reason, waiver.reason, "project", origin, where or WHOLE, findings=findings
        )
    waived = {waiver.reason for waiver in project.file.waivers}
    for issue in review.issues:
        own = Counter((each.rule, review.accepted[each]) for each in issue.results if each in review.accepted)
        for (rule, reason), count in own.items():
            if reason not in waived:
                yield Statement("acceptance", rule, reason, reason, "topic", issue.guid, issue.title, findings=count)
