"""The files of one of our topics. Whatever people added to it in earlier rounds stays."""

import posixpath
from collections.abc import Sequence
from datetime import datetime

from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.container import MARKUP_FILE, Files
from ifc_checker.reports.bcf.grading import PRIORITIES, TYPES, has_our_priority, has_our_type, our_labels
from ifc_checker.reports.bcf.links import record_path
from ifc_checker.reports.bcf.markup import STATUSES, UNCHECKED_LABEL, WAIVED_LABEL, Markup
from ifc_checker.reports.bcf.own_views import replace_views
from ifc_checker.reports.bcf.place_list import attach_list
from ifc_checker.reports.bcf.previous import Folder
from ifc_checker.reports.bcf.record import RECORD_FILE, TopicRecord, new_record, record_bytes
from ifc_checker.reports.bcf.versions import flattened, markup_as
from ifc_checker.reports.bcf.viewpoint import viewpoint_files
from ifc_checker.reports.bcf.xml import legal, parsed, serialised
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.pictures import Pictures


def write_topic(
    topic: Topic,
    earlier: Folder | None,
    files: Files,
    folder: str,
    pictures: Pictures,
    sources: Sequence[SourceFile],
    version: str,
    now: datetime,
) -> None:
    """`files` are those of the whole BCF file, and are changed in place."""
    path = posixpath.join(folder, MARKUP_FILE)
    issue, record = topic.issue, earlier.record if earlier else None
    markup = Markup(flattened(parsed(files[path], path)), now) if earlier else Markup.new(issue.guid, now)
    written: dict[str, object] = {}
    before = serialised(markup.root)
    if issue.results:
        views = [viewpoint_files(topic, number, pictures, version) for number in range(len(topic.views))]
        replace_views(markup, files, folder, record, views)
        attach_list(markup.root, files, folder, topic.places, version)
        for name, text in (("title", topic.title), ("description", topic.description)):
            found = markup.topic.findtext(name.title(), "")
            if not found or _is_ours(found, name, getattr(record, name, None), topic):
                markup.set(name.title(), text)
        written = {"title": legal(topic.title), "description": legal(topic.description)}
        written |= {"viewpoint": views[0][0], "viewpoints": tuple(guid for guid, _, _ in views[1:])}
        written |= _grade(markup, topic, record, is_new=not earlier)
        markup.name_files(sources)
    _set_state(markup, topic, earlier)
    if record and (stale := record_path(markup.root, files, folder)):
        del files[stale]
    # An unchecked topic goes on remembering what it did, which is nothing where a viewer dropped its record.
    kept = record and record.model_copy(update={"obstacle": issue.obstacle})
    if stored := kept if issue.unchecked else new_record(issue, record, written):
        files[posixpath.join(folder, RECORD_FILE)] = record_bytes(stored)
        markup.refer_to_record()
    if earlier and serialised(markup.root) != before:
        markup.touch()
    files[path] = serialised(markup_as(markup.root, version))


def _grade(markup: Markup, topic: Topic, record: TopicRecord | None, is_new: bool) -> dict[str, object]:
    """Sets its type, priority and labels, but for what a person has chosen. Gives what the record is to remember."""
    node, kind, priority = markup.topic, TYPES[topic.issue.urgency], PRIORITIES[topic.issue.consequence]
    our_type, our_priority = is_new or has_our_type(node, record), is_new or has_our_priority(node, record)
    if our_type:
        node.set("TopicType", kind)
    elif record and record.kind:
        kind = record.kind
    if our_priority:
        markup.set("Priority", priority)
    elif record and record.priority:
        priority = record.priority
    markup.relabel(topic.labels, our_labels(node, record))
    return {"kind": kind, "priority": priority, "labels": topic.labels}


def _set_state(markup: Markup, topic: Topic, earlier: Folder | None) -> None:
    issue, standing = topic.issue, earlier.topic.standing if earlier else "open"
    # A status such as "In progress" or "Closed" says more than ours would.
    unchanged = {"open": ("new", "open"), "closed": ("resolved",)}.get(standing, ("accepted",))
    if issue.state not in unchanged:
        markup.topic.set("TopicStatus", STATUSES[issue.state])
    markup.label(WAIVED_LABEL, issue.state == "accepted" and not all(each.accepted for each in issue.findings))
    markup.label(UNCHECKED_LABEL, bool(issue.obstacle))
    asked = issue.unchecked and earlier and earlier.topic.asked_about(issue.obstacle)
    if topic.remark and not asked:
        markup.comment(topic.remark)


def _is_ours(found: str, name: str, written: str | None, topic: Topic) -> bool:
    """Whether nobody has edited it. With no record of what we wrote, a title is taken to be ours."""
    if written:
        return found.split() == written.split()
    return name == "title" or found.rstrip().endswith(topic.description[-20:])
