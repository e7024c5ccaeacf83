"""A topic's type, priority and labels: those that we give it, and whether a person has chosen others."""

from collections.abc import Collection

from ifc_checker.engine.rule_file import Consequence
from ifc_checker.reports.bcf.record import TopicRecord
from ifc_checker.reports.bcf.xml import Node, text_of
from ifc_checker.review.issues import OWNERS, Urgency

TYPES: dict[Urgency, str] = {"error": "Error", "warning": "Warning", "needs-info": "Request", "info": "Info"}
PRIORITIES: dict[Consequence, str] = {
    "collapse": "Critical",
    "falling": "Major",
    "damage": "Normal",
    "information": "Minor",
}
# Earlier releases gave the priority by the type.
_RELEASED_PRIORITIES = {"Error": "Critical", "Warning": "Major", "Request": "Normal", "Info": "Minor"}


def has_our_type(topic: Node, record: TopicRecord | None) -> bool:
    kind = topic.get("TopicType")
    if record and record.kind:
        return kind == record.kind
    return kind in TYPES.values() and (bool(_grades(topic)) or has_our_priority(topic, record))


def has_our_priority(topic: Node, record: TopicRecord | None) -> bool:
    priority = text_of(topic, "Priority")
    if record and record.priority:
        return priority == record.priority
    if grades := _grades(topic):
        return any(priority == ours for consequence, ours in PRIORITIES.items() if consequence in grades)
    return priority == _RELEASED_PRIORITIES.get(topic.get("TopicType", ""))


def our_labels(topic: Node, record: TopicRecord | None) -> Collection[str]:
    """Those that may go when they no longer hold. Without the record, most cannot be told from a person's."""
    return record.labels if record and record.labels else _grades(topic)


def _grades(topic: Node) -> tuple[str, ...]:
    """Its labels of consequence and owner, if it has both."""
    labels = [text_of(each) for each in topic.findall("Labels")]
    found = tuple(next((label for label in labels if label in words), "") for words in (PRIORITIES, OWNERS))
    return found if all(found) else ()
