"""Which results share an issue. Whatever an earlier round has a topic for goes on being grouped as it was."""

from collections.abc import Container, Mapping, Sequence

from ifc_checker.engine.causes import Causes
from ifc_checker.inputs.spelling import printable
from ifc_checker.review.causes import group_by_cause
from ifc_checker.review.doubts import is_doubt
from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.findings import Spot
from ifc_checker.review.issues import CAUSE, KEY_LENGTHS, MISSING, REQUEST, Grouping, Key, key_of
from ifc_checker.review.results import Result

# Beyond this many types in doubt, those on which least depends share one question.
MOST_QUESTIONS = 6


def group_results(
    spots: Mapping[Result, Spot],
    grouping: Grouping,
    causes: Causes,
    earlier: Sequence[EarlierTopic],
    waived: Container[Result],
) -> dict[Key, list[Result]]:
    keys = {topic.key for topic in earlier if topic.key}
    kept = {rule: CAUSE for topic in earlier if topic.key[:1] == (CAUSE,) for rule in topic.rules}
    kept |= {topic.key[1]: topic.key[0] for topic in earlier if topic.key and topic.key[0] in KEY_LENGTHS}
    chosen = CAUSE if grouping == "auto" else grouping
    groups: dict[Key, list[Result]] = {}
    by_cause = []
    for result in sorted(spots, key=lambda each: (spots[each].block, each.level.elevation if each.level else 0)):
        spot, own = spots[result], kept.get(result.rule, chosen)
        if result.missing:
            groups.setdefault(_question_key(result, causes, chosen == CAUSE, keys), []).append(result)
        elif own == CAUSE:
            by_cause.append(result)
        else:
            choices = (key_of(spot, each) for each in KEY_LENGTHS if spot.rule in kept)
            groups.setdefault(next((key for key in choices if key in keys), key_of(spot, own)), []).append(result)
    if chosen == CAUSE:
        _pool_questions(groups, keys)
    return groups | group_by_cause(by_cause, spots, causes, earlier, waived)


def _question_key(result: Result, causes: Causes, pooled: bool, earlier: Container[Key]) -> Key:
    assert result.missing
    shared = (MISSING, result.missing.key)
    if shared in earlier:
        return shared
    if result.question:
        return (*shared, printable(result.question))
    if is_doubt(result.missing):
        request = causes.request_for(result.missing.key, "")
    else:
        request = causes.request_for(result.rule, result.subject.kind if result.subject else "")
    if request and (pooled or (MISSING, REQUEST, request.id) in earlier):
        return MISSING, REQUEST, request.id
    return shared


def _pool_questions(groups: dict[Key, list[Result]], earlier: Container[Key]) -> None:
    typed = sorted(
        (key for key, own in groups.items() if own[0].question and key[2:]), key=lambda key: -len(groups[key])
    )
    pool = (*typed[0][:2], "") if typed else ()
    if len(typed) > MOST_QUESTIONS or pool in earlier:
        for key in (each for each in typed[0 if pool in earlier else MOST_QUESTIONS - 1 :] if each not in earlier):
            groups.setdefault(pool, []).extend(groups.pop(key))
