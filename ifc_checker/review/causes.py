"""Findings sorted by their cause, with what follows from one listed under it."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from ifc_checker.engine.causes import Causes
from ifc_checker.engine.rule_file import Cause, Explanation
from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.findings import Spot
from ifc_checker.review.issues import CAUSE, CONSEQUENCES, Key
from ifc_checker.review.ranking import gravity
from ifc_checker.review.results import Result

# Of more than two types, one with less than this share of the findings goes with the largest.
_SMALLEST_TYPE = 0.25


@dataclass(eq=False)
class _Fault:
    """The findings of one cause, or of one type where it has an issue for each."""

    cause: Cause
    key: Key
    results: list[Result] = field(default_factory=list)
    has_topic: bool = False
    under: "_Fault | None" = None

    @property
    def root(self) -> "_Fault":
        return self.under.root if self.under else self


def group_by_cause(
    results: Iterable[Result],
    spots: Mapping[Result, Spot],
    causes: Causes,
    earlier: Sequence[EarlierTopic],
    waived: Container[Result],
) -> dict[Key, list[Result]]:
    faults = _faults(results, causes)
    for fault in faults:
        if topic := _topic_of(fault, spots, [each for each in earlier if each.key[:1] == (CAUSE,)]):
            fault.key, fault.has_topic = topic.key, True
    # In the order of the causes, so that of two which explain each other the first leads.
    order = {name: number for number, name in enumerate(causes.causes)}
    for leader in sorted(faults, key=lambda each: (order.get(each.cause.id, 0), -len(each.results))):
        own = [each for each in leader.results if each not in waived and each.judgement.severity != "info"]
        # What follows from one cause does not bring its own followers: they would be buried.
        for fault in () if leader.under else faults:
            if not (fault.under or fault.has_topic or fault is leader) and _follows(fault, leader.cause, own):
                fault.under = leader
    _pool_small_types([each for each in faults if each.cause.per_type and not each.under])
    groups: dict[Key, list[Result]] = {}
    for fault in faults:
        groups.setdefault(fault.root.key, []).extend(fault.results)
    return groups


def _faults(results: Iterable[Result], causes: Causes) -> list[_Fault]:
    faults: dict[Key, _Fault] = {}
    cause_of = cache(causes.cause_of)
    for result in results:
        cause = cause_of(*result.cause)
        key = (CAUSE, cause.id, *([printable(result.type_label)] if cause.per_type else []))
        faults.setdefault(key, _Fault(cause, key)).results.append(result)
    return list(faults.values())


def _topic_of(fault: _Fault, spots: Mapping[Result, Spot], topics: Sequence[EarlierTopic]) -> EarlierTopic | None:
    """Findings stay where people have discussed them, though what they followed from is mended."""
    own, rules = {spots[each] for each in fault.results}, {each.rule for each in fault.results}

    def has_them(topic: EarlierTopic) -> bool:
        if not fault.cause.per_type:
            return not rules.isdisjoint(topic.rules)
        # A type with no topic of its own was small, had another name, or followed from another cause.
        return any(finding.spot in own for finding in topic.findings or ())

    return next((each for each in topics if each.key == fault.key), None) or next(filter(has_them, topics), None)


def _follows(fault: _Fault, cause: Cause, leading: Sequence[Result]) -> bool:
    """All of it, since a fault that is partly its own stays whole."""
    return bool(leading and cause.explains) and all(map(explainer(cause, leading), fault.results))


def explainer(cause: Cause, leading: Sequence[Result]) -> Callable[[Result], bool]:
    """Tells whether a finding follows from these findings of the cause."""
    reaches = [(each, _reach(each, leading)) for each in cause.explains]
    return lambda result: any(_is_explained(result, *each) for each in reaches)


def _reach(explanation: Explanation, leading: Sequence[Result]) -> set[tuple[str, tuple[float, float]]]:
    subjects = (each.subject for each in leading if each.rule in (explanation.by or (each.rule,)))
    return {(subject.block, subject.heights) for subject in subjects if subject}


def _is_explained(result: Result, explanation: Explanation, reach: Iterable[tuple[str, tuple[float, float]]]) -> bool:
    subject = result.subject
    if not subject or result.rule not in explanation.rules:
        return False
    if gravity(result) < CONSEQUENCES.index(explanation.up_to):
        return False
    for name, wanted in explanation.where.items():
        if name not in subject.facts or fold(str(subject.facts[name].value)) != fold(str(wanted)):
            return False
    low, high = subject.heights
    return any(
        block == subject.block and (not explanation.same_storey or (foot < high and low < head))
        for block, (foot, head) in reach
    )


def _pool_small_types(faults: Sequence[_Fault]) -> None:
    """A type with nothing but notes counts as the smallest."""
    sizes = {fault: sum(each.judgement.severity != "info" for each in fault.results) for fault in faults}
    for cause in {fault.cause.id for fault in faults}:
        largest, *others = sorted((each for each in faults if each.cause.id == cause), key=lambda each: -sizes[each])
        least = _SMALLEST_TYPE * sum(sizes[each] for each in (largest, *others)) if others[1:] else 0
        for fault in (each for each in others if sizes[each] < max(least, 1) and not each.has_topic):
            fault.under = largest
