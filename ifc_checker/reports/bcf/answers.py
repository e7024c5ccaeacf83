"""All that people have put into a BCF file, as against what a check writes by itself."""

import hashlib
import posixpath
from collections.abc import Hashable, Iterator

from ifc_checker.reports.bcf.container import PROJECT_FILE, VERSION_FILE, markup_paths
from ifc_checker.reports.bcf.documents import DOCUMENTS_FILE
from ifc_checker.reports.bcf.extensions import LIST_FILE, schema_path
from ifc_checker.reports.bcf.grading import has_our_priority, has_our_type
from ifc_checker.reports.bcf.links import links, record_path, viewpoint_paths
from ifc_checker.reports.bcf.markup import STATUSES, UNCHECKED_LABEL, WAIVED_LABEL
from ifc_checker.reports.bcf.own_views import is_our_view
from ifc_checker.reports.bcf.place_list import is_our_list, list_paths
from ifc_checker.reports.bcf.previous import Folder, Previous
from ifc_checker.reports.bcf.record import RECORD_SCHEMA
from ifc_checker.reports.bcf.xml import Node, text_of
from ifc_checker.review.earlier import AUTHOR

_DATES = ("CreationDate", "ModifiedDate")


def answers(file: Previous) -> set[Hashable]:
    """Whatever is not known to be ours counts. Two files that hold the same answer give the same value for it."""
    files, found = file.files, set[Hashable]()
    framework = {VERSION_FILE, PROJECT_FILE, LIST_FILE, DOCUMENTS_FILE, schema_path(files)}
    framework.update(markup_paths(files).values())
    for folder in file.folders:
        found |= {(folder.topic.guid, *answer) for answer in _in_topic(folder)}
        framework.update(viewpoint_paths(folder.markup, files, folder.name))
        framework.update(list_paths(folder.markup, files, folder.name))
        if folder.record:
            framework.add(record_path(folder.markup, files, folder.name))
            views = links(folder.markup, files, folder.name).items()
            framework.update(path for node, path in views if _is_our_view(node.getparent(), folder))
    return found | {hashlib.sha256(content).digest() for path, content in files.items() if path not in framework}


def _in_topic(folder: Folder) -> Iterator[tuple[Hashable, ...]]:
    topic, node = folder.topic, folder.markup.find("Topic")
    assert node is not None
    if (status := node.get("TopicStatus", "")) != _our_status(folder):
        yield "status", status
    if not has_our_type(node, folder.record):
        yield "type", node.get("TopicType")
    yield from (("accepted", finding.spot) for finding in topic.findings or () if finding.accepted)
    yield from (("model", posixpath.basename(text_of(each))) for each in folder.markup.findall("Header/File/Reference"))
    for child in (each for each in node if not _is_ours(each, folder)):
        if child.tag == "Comment":
            yield child.tag, text_of(child, "Author"), *text_of(child, "Comment").split()
        elif guid := child.get("Guid"):
            yield child.tag, guid.lower()
        elif words := "".join(map(str, child.itertext())).split():
            yield child.tag, *words


def _our_status(folder: Folder) -> str:
    record = folder.record
    if record and not record.findings:
        return STATUSES["resolved"]
    waived = record and record.accepted and WAIVED_LABEL in folder.topic.labels
    # Opening an accepted topic withdraws the acceptance.
    return STATUSES["accepted"] if waived else "" if record and record.accepted else STATUSES["open"]


def _is_our_view(node: Node | None, folder: Folder) -> bool:
    return node is not None and is_our_view(node.get("Guid", ""), folder.topic.guid, folder.record)


def _is_ours(node: Node, folder: Folder) -> bool:
    record, text = folder.record, text_of(node)
    match node.tag:
        case "Comment":
            return text_of(node, "Author") == AUTHOR and text_of(node, "ModifiedAuthor") in ("", AUTHOR)
        case "CreationAuthor" | "ModifiedAuthor":
            return text == AUTHOR
        case "Priority":
            return (topic := node.getparent()) is not None and has_our_priority(topic, record)
        case "DocumentReference":
            return is_our_list(node)
        case "Viewpoints":
            return _is_our_view(node, folder)
        case "BimSnippet":
            return text_of(node, "ReferenceSchema") == RECORD_SCHEMA
        case "Title" | "Description" if record:
            return text.split() == str(getattr(record, node.tag.lower())).split()
        case "Labels" if record:
            places = (part for finding in record.findings for part in (finding.spot.rule, finding.spot.level))
            return text in (WAIVED_LABEL, UNCHECKED_LABEL, *record.labels, *record.key) or text in places
    return node.tag in _DATES
