"""A group of results as one issue: what governs in it, whose it is, and its title."""

from collections.abc import Container, Hashable, Iterable, Sequence
from dataclasses import replace

from ifc_checker.engine.causes import Causes
from ifc_checker.engine.rule_file import Cause
from ifc_checker.review.doubts import is_doubt
from ifc_checker.review.issues import (
    CAUSE,
    CONSEQUENCES,
    MISSING,
    REQUEST,
    URGENCIES,
    Issue,
    Key,
    count_places,
    urgency_of,
)
from ifc_checker.review.missing import Missing
from ifc_checker.review.ranking import gravity
from ifc_checker.review.results import Result
from ifc_checker.wording.phrases import Phrase, joined

_TYPES_NAMED = 2


def new_issue(
    guid: str, key: Key, members: Sequence[Result], accepted: Container[Result], causes: Causes, blocks: int
) -> Issue:
    def rank(each: Result) -> tuple[bool, int, bool, int, float]:
        # A question about the model leads the findings that wait for its answer.
        return (
            each in accepted,
            URGENCIES.index(urgency_of(each)),
            each.subject is not None,
            gravity(each),
            -each.shortfall,
        )

    results = sorted(members, key=rank)
    if key[0] == MISSING:
        return _question(guid, key, results, causes)
    current = [each for each in results if each not in accepted] or results
    cause = _leading_cause(key, current, causes)
    own = titled(current, cause)

    def precedence(each: Result) -> tuple[int, int, int]:
        return gravity(each), URGENCIES.index(urgency_of(each)), cause.rules.index(each.rule)

    first = min(own, key=precedence)
    steps = sorted(_governing(own), key=lambda each: (_demand(each) != _demand(first), precedence(each)))
    follow = _governing([each for each in current if _goes_with(each, cause, first)])
    has_own_title = key[0] == CAUSE and (len(steps) > 1 or any(first.cause[1:]))
    title = cause.title.phrase() if cause.title and has_own_title else first.title
    assert first.outcome
    return Issue(
        guid,
        key,
        first.rule,
        _placed(title, key, steps[0], own, cause.per_type, blocks, count_places(titled(results, cause))),
        urgency_of(current[0]),
        tuple(dict.fromkeys((*steps, *follow, *results))),
        consequence=min(current, key=gravity).consequence,
        owner=first.outcome.rule.entry.owner,
        steps=tuple(steps),
        follow=tuple(follow),
    )


def titled(results: Iterable[Result], cause: Cause) -> list[Result]:
    """Those that a title tells of and counts: not what follows from them, nor mere notes beside graver findings."""
    own = [each for each in results if each.rule in cause.rules]
    return [each for each in own if urgency_of(each) != "info"] or own


def _goes_with(result: Result, cause: Cause, first: Result) -> bool:
    """Beside graver findings, a note is told only if its rule gives nothing but notes."""
    if urgency_of(result) != "info":
        return result.rule not in cause.rules
    assert result.outcome
    is_a_step = urgency_of(first) == "info" and result.rule in cause.rules
    return result.outcome.rule.severity == "info" and not is_a_step


def _leading_cause(key: Key, results: Sequence[Result], causes: Causes) -> Cause:
    """The issue's own; or, where that has been mended, that of the worst finding which is left."""
    present = [causes.cause_of(*named) for named in dict.fromkeys(each.cause for each in results)]
    own = [cause for cause in present if cause.id == key[1]] or present[:1]
    return own[0].model_copy(update={"rules": list(dict.fromkeys(rule for cause in own for rule in cause.rules))})


def _demand(result: Result) -> Hashable:
    """Rules that set a limit on the same thing make one demand, as the least gap and the drift do."""
    assert result.outcome
    rule = result.outcome.rule
    return (rule.entry.subject, rule.measure.name, rule.relation) if rule.limit and rule.measure.name else rule.id


def _governing(results: Sequence[Result]) -> list[Result]:
    """Of results that come worst first. Where the remedy gives a least size, the greatest meets them all."""
    chosen: dict[Hashable, Result] = {}
    for result in results:
        other = chosen.setdefault(_demand(result), result)
        if urgency_of(result) == urgency_of(other) and _least_size(result) > _least_size(other):
            chosen[_demand(result)] = result
    return list(chosen.values())


def _least_size(result: Result) -> float:
    assert result.outcome
    rule, limit = result.outcome.rule, result.outcome.limit
    if limit is None or not rule.entry.fix or "{limit}" not in rule.entry.fix.en:
        return 0.0
    return limit if rule.relation in "≥>" else 0.0


def _placed(title: str, key: Key, worst: Result, own: Sequence[Result], per_type: bool, blocks: int, count: int) -> str:
    subject = worst.subject
    if key[0] == CAUSE:
        title = joined(": ", (title, _types(own) if per_type else _whereabouts(own, blocks)))
    elif key[0] in ("level", "element") and subject:
        title = Phrase("{level}: {title}", level=subject.level.name, title=title)
        if blocks > 1:
            title = Phrase("Block {block}, {title}", block=subject.block, title=title)
        if key[0] == "element":
            title = Phrase("{title}, {place}", title=title, place=subject.place)
    return Phrase("{title} ({count} places)", title=title, count=count) if count > 1 else title


def _types(results: Sequence[Result]) -> str:
    labels = [f"'{label}'" for label in dict.fromkeys(each.type_label for each in results)]
    if len(labels) <= _TYPES_NAMED:
        return joined(", ", labels)
    return Phrase("{type} and {count} more types", type=labels[0], count=len(labels) - 1)


def _whereabouts(results: Sequence[Result], blocks: int) -> str:
    subjects = [each.subject for each in results if each.subject]
    named = sorted({subject.block for subject in subjects})
    block = Phrase("block {block}", block=", ".join(named)) if len(named) < blocks else ""
    levels = sorted({each.level for each in subjects if not each.is_whole_block}, key=lambda level: level.elevation)
    names = list(dict.fromkeys(level.name for level in levels))
    if len(names) > 2:
        return joined(", ", (block, Phrase("{start} to {end}", start=names[0], end=names[-1])))
    return joined(", ", (block, *names, subjects[0].place if names and len(set(subjects)) == 1 else ""))


def _threat(waiting: Result) -> tuple[int, int, float]:
    assert waiting.outcome
    return (
        CONSEQUENCES.index(waiting.outcome.consequence),
        URGENCIES.index(waiting.outcome.severity),
        -waiting.shortfall,
    )


def _is_grave_error(waiting: Result) -> bool:
    return bool(waiting.outcome and (waiting.outcome.consequence, waiting.outcome.severity) == ("collapse", "error"))


def _question(guid: str, key: Key, results: Sequence[Result], causes: Causes) -> Issue:
    first = results[0]
    assert first.missing
    steps: dict[Missing | None, Result] = {}
    for result in results:
        steps.setdefault(result.missing, result)
    failures = [each for each in results if each.outcome and each.outcome.status == "fail"]
    follow = _governing(sorted(failures, key=_threat))
    issue = Issue(guid, key, first.rule, first.title, "needs-info", tuple(dict.fromkeys((*steps.values(), *results))))
    asks_the_rule = first.outcome and not is_doubt(first.missing)
    owner = first.outcome.rule.entry.owner if first.outcome and asks_the_rule else "architect"
    issue = replace(issue, steps=tuple(steps.values()), follow=tuple(follow), owner=owner)
    if key[1] == REQUEST:
        request = causes.requests[key[2]]
        title = request.title.phrase() if len({each.title for each in issue.steps}) > 1 else first.title
        return replace(issue, title=title, owner=request.owner, note=request.note.phrase() if request.note else "")
    if follow and first.question and _is_grave_error(follow[0]):
        title = Phrase(
            "{question}, since this depends on it: {title}", question=first.title, title=follow[0].judgement.title
        )
        issue = replace(issue, title=title)
    types = {each.question for each in issue.steps}
    return (
        replace(issue, title=Phrase("Confirm what {count} more types are", count=len(types)))
        if len(types) > 1
        else issue
    )
