"""Which earlier topics are about another building. Names and GlobalIds change, and templates share them."""

from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.review.earlier import EarlierTopic
from ifc_checker.review.issues import topic_guid
from ifc_checker.review.presence import Presence
from ifc_checker.review.survey import Survey

# Of the sampled elements. Under the same name few will do, since an export may have lost the rest.
_SHARE_IF_NAMED_ALIKE = 1 / 4
_SHARE_IF_RENAMED = 1 / 2
_SHARE_IF_MOVED = 2 / 3
_SAME_EXTENT = 0.75
# So many elements at fault do not all leave their places in one round.
_MANY = 5


def of_other_buildings(topics: Sequence[EarlierTopic], now: Survey, presence: Presence) -> set[EarlierTopic]:
    alike: defaultdict[Survey | None, list[EarlierTopic]] = defaultdict(list)
    for topic in topics:
        alike[topic.survey].append(topic)
    return {
        topic
        for then, own in alike.items()
        if not (_is_same(then, now, presence) if then and then.samples else _seems_same(own, now, presence))
        for topic in own
    }


def _is_same(then: Survey, now: Survey, presence: Presence) -> bool:
    # One of each size, or the columns of a usual size would outvote all else.
    witnesses = {each.size: each for sample in then.samples for each in sample.witnesses}
    share = sum(map(presence.recognises, witnesses.values())) / max(len(witnesses), 1)
    if set(then.projects) & set(now.projects):
        moved = sum(map(presence.has_size, witnesses)) > _SHARE_IF_MOVED * len(witnesses)
        return share >= _SHARE_IF_NAMED_ALIKE or moved or not now.samples
    as_large = all(min(pair) >= _SAME_EXTENT * max(pair) for pair in zip(then.extent, now.extent, strict=True))
    return share > _SHARE_IF_RENAMED and as_large


def _seems_same(topics: Sequence[EarlierTopic], now: Survey, presence: Presence) -> bool:
    """With no survey, by their project and their elements at fault."""
    findings = {each.elements: each for topic in topics for each in topic.known_findings() if each.elements}.values()
    found = sum(bool(presence.elements_of(each)) for each in findings)
    if any(
        project in topic.projects or topic_guid(project, topic.key) == topic.guid
        for topic in topics
        for project in now.projects
    ):
        return bool(found) or sum(bool(each.centre) for each in findings) < _MANY
    return found > _SHARE_IF_RENAMED * len(findings)
