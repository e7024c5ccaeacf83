"""The XML of a topic and of the archive's own files."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime

from lxml import etree

from ifc_checker.inputs.spelling import printable
from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.topics import Topic

Node = etree._Element

AUTHOR = "ifc-checker"
VIEWPOINT_FILE = "viewpoint.bcfv"
SNAPSHOT_FILE = "snapshot.png"
_TYPES = {"error": "Error", "warning": "Warning", "needs-info": "Request", "info": "Info"}
_PRIORITIES = {"error": "Critical", "warning": "Major", "needs-info": "Normal", "info": "Minor"}
_OPEN = "Open"
_IFC_GUID_LETTERS = frozenset("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$")


def add(parent: Node, tag: str, text: str | None = None, **attributes: str) -> Node:
    node = etree.SubElement(parent, tag, attributes)
    if text is not None:
        node.text = "\n".join(map(printable, text.split("\n")))
    return node


def serialised(root: Node) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def is_ifc_guid(guid: str) -> bool:
    return len(guid) == 22 and _IFC_GUID_LETTERS.issuperset(guid)


def version_xml(version: str) -> bytes:
    root = etree.Element("Version", VersionId=version)
    if version == "2.1":
        add(root, "DetailedVersion", version)
    return serialised(root)


def extensions_xml(topics: Sequence[Topic]) -> bytes:
    root = etree.Element("Extensions")
    lists: list[tuple[str, str, Iterable[str]]] = [
        ("TopicTypes", "TopicType", _TYPES.values()),
        ("TopicStatuses", "TopicStatus", (_OPEN, "Resolved", "Accepted", "Closed")),
        ("Priorities", "Priority", _PRIORITIES.values()),
        ("TopicLabels", "TopicLabel", sorted({label for topic in topics for label in topic.labels})),
        ("Users", "User", (AUTHOR,)),
    ]
    for group, tag, values in lists:
        holder = add(root, group)
        for value in values:
            add(holder, tag, value)
    return serialised(root)


def markup_xml(
    topic: Topic, index: int, viewpoint_guid: str, files: Sequence[SourceFile], version: str, created: datetime
) -> bytes:
    old = version == "2.1"
    root = etree.Element("Markup")
    header = add(root, "Header")
    listing = header if old else add(header, "Files")
    for file in files:
        _add_file(listing, file, old)
    node = add(root, "Topic", Guid=topic.guid, TopicType=_TYPES[topic.severity], TopicStatus=_OPEN)
    add(node, "Title", topic.title)
    add(node, "Priority", _PRIORITIES[topic.severity])
    if old:
        add(node, "Index", str(index))
    labels = node if old else add(node, "Labels")
    for label in topic.labels:
        add(labels, "Labels" if old else "Label", label)
    add(node, "CreationDate", created.isoformat(timespec="seconds"))
    add(node, "CreationAuthor", AUTHOR)
    add(node, "Description", topic.description)
    view = (
        add(root, "Viewpoints", Guid=viewpoint_guid)
        if old
        else add(add(node, "Viewpoints"), "ViewPoint", Guid=viewpoint_guid)
    )
    add(view, "Viewpoint", VIEWPOINT_FILE)
    add(view, "Snapshot", SNAPSHOT_FILE)
    return serialised(root)


def _add_file(listing: Node, file: SourceFile, old: bool) -> None:
    node = add(listing, "File")
    if is_ifc_guid(file.project_guid):
        node.set("IfcProject", file.project_guid)
    node.set("isExternal" if old else "IsExternal", "true")
    add(node, "Filename", file.name)
    try:
        saved = datetime.fromisoformat(file.timestamp)
    except ValueError:
        return
    add(node, "Date", (saved if saved.tzinfo else saved.replace(tzinfo=UTC)).isoformat(timespec="seconds"))
