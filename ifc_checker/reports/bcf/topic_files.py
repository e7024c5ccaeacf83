"""The files of one of our topics. Whatever people added to it in earlier rounds stays."""

import posixpath
from collections.abc import Sequence
from datetime import datetime

from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.container import MARKUP_FILE, SNAPSHOT_FILE, VIEWPOINT_FILE, Files
from ifc_checker.reports.bcf.links import links, record_path, vacate
from ifc_checker.reports.bcf.markup import STATUSES, UNCHECKED_LABEL, WAIVED_LABEL, Markup
from ifc_checker.reports.bcf.previous import Folder
from ifc_checker.reports.bcf.record import RECORD_FILE, new_record, record_bytes
from ifc_checker.reports.bcf.versions import flattened, markup_as
from ifc_checker.reports.bcf.viewpoint import viewpoint_xml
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
    if earlier:
        markup = Markup(flattened(parsed(files[path], path)), now)
    else:
        markup = Markup.new(issue.guid, issue.urgency, now)
    written: dict[str, object] = {}
    before = serialised(markup.root)
    if issue.results:
        view_guid, view = viewpoint_xml(topic, pictures.camera(topic), pictures.solids, version)
        _make_room_for_view(markup, files, folder, record.viewpoint if record else None, view_guid)
        markup.show_first(view_guid)
        for name, content in ((VIEWPOINT_FILE, view), (SNAPSHOT_FILE, pictures.snapshot(topic))):
            files[posixpath.join(folder, name)] = content
        for name, text in (("title", topic.title), ("description", topic.description)):
            found = markup.topic.findtext(name.title(), "")
            if not found or _is_ours(found, name, getattr(record, name, None), topic):
                markup.set(name.title(), text)
        written = {"title": legal(topic.title), "description": legal(topic.description), "viewpoint": view_guid}
        written["labels"] = tuple(dict.fromkeys((*(record.labels if record else ()), *map(legal, topic.labels))))
        markup.name_files(sources)
        markup.set_urgency(issue.urgency)
        for label in topic.labels:
            markup.label(label)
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


def _make_room_for_view(markup: Markup, files: Files, folder: str, ours: str | None, new: str) -> None:
    """Our earlier view goes, unless a comment is about it. The rest give up the names that the first one needs."""
    discussed = {each.get("Guid", "").lower() for each in markup.topic.findall("Comment/Viewpoint")}
    named = set(links(markup.root, files, folder).values())
    for view in markup.topic.findall("Viewpoints"):
        guid = view.get("Guid", "").lower()
        if guid == new or (guid == ours and guid not in discussed):
            markup.topic.remove(view)
    # One outside the folder may be another topic's too.
    for path in named - set(links(markup.root, files, folder).values()):
        if path.startswith(f"{folder}/"):
            del files[path]
    for name in (VIEWPOINT_FILE, SNAPSHOT_FILE):
        vacate(markup.root, files, folder, name)
