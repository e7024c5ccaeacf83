"""The BCF file of an earlier round, read as leniently as viewers write it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.reports.bcf.container import VERSION_FILE, XML_ENDINGS, Files, markup_paths, unzipped
from ifc_checker.reports.bcf.documents import DOCUMENTS_FILE
from ifc_checker.reports.bcf.extensions import LIST_FILE, schema_path
from ifc_checker.reports.bcf.grading import TYPES
from ifc_checker.reports.bcf.links import record_path, viewpoint_paths
from ifc_checker.reports.bcf.markup import UNCHECKED_LABEL
from ifc_checker.reports.bcf.own_views import current_views
from ifc_checker.reports.bcf.record import TopicRecord, read_record
from ifc_checker.reports.bcf.statuses import standing
from ifc_checker.reports.bcf.version_2_0 import has_old_form, upgrade_viewpoint, upgraded_markup
from ifc_checker.reports.bcf.versions import NEW, OLD, flattened
from ifc_checker.reports.bcf.xml import Node, guid_from, parsed, serialised
from ifc_checker.reports.views.palette import ALSO_RELATED_COLOUR, RELATED_COLOUR
from ifc_checker.review.earlier import AUTHOR, Comment, EarlierTopic
from ifc_checker.wording.phrases import Phrase

_RELATED_COLOURS = (RELATED_COLOUR, ALSO_RELATED_COLOUR)
_COUNT = re.compile(r"\(\W*(\d{1,9})\W[^()\d]*\)\W*$")


@dataclass(frozen=True, eq=False)
class Folder:
    name: str
    markup: Node  # in the flat form
    topic: EarlierTopic
    record: TopicRecord | None


@dataclass(frozen=True)
class Previous:
    version: str = OLD
    files: Mapping[str, bytes] = field(default_factory=dict)
    folders: tuple[Folder, ...] = ()

    @property
    def topics(self) -> list[EarlierTopic]:
        return [folder.topic for folder in self.folders]


def read_previous(path: Path) -> Previous:
    """One of version 2.0 is read as 2.1."""
    files = unzipped(path)

    def read(name: str) -> Node:
        return parsed(files[name], f"{path} ({name})")

    # Whatever may be parsed while writing is parsed now, so that a fault is reported before the work.
    nodes = {
        name: read(name) for name in files if name.lower().endswith(XML_ENDINGS) or name in (LIST_FILE, DOCUMENTS_FILE)
    }
    if schema := schema_path(files):
        read(schema)
    if VERSION_FILE not in nodes and not markup_paths(files):
        raise InputError(Phrase("{path}: this is not a BCF file: it has no bcf.version and no topic", path=path))
    stated = nodes[VERSION_FILE].get("VersionId", "") if VERSION_FILE in nodes else OLD
    if not stated.startswith(("2.", "3.")):
        raise InputError(
            Phrase(
                "{path}: BCF version {stated} is not supported; save it as 2.1 or 3.0", path=path, stated=quoted(stated)
            )
        )
    version = NEW if stated.startswith("3") else OLD
    views = {name: "" for name in nodes if name.lower().endswith(".bcfv")}
    markups = {folder: read(name) for folder, name in markup_paths(files).items()}
    for folder, name in markup_paths(files).items():
        if markups[folder].find("Topic") is None:
            raise InputError(Phrase("{path} ({name}): it has no Topic", path=path, name=name))
        if stated.startswith("2.0") or (version == OLD and has_old_form(markups[folder])):
            files[name] = upgraded_markup(markups[folder], files, folder)
        views |= viewpoint_paths(flattened(markups[folder]), files, folder)
    nodes |= {name: read(name) for name in views if name not in nodes}
    for name, guid in views.items():
        if version == OLD and upgrade_viewpoint(nodes[name], guid or guid_from(name)):
            files[name] = serialised(nodes[name])
    folders = [_folder(folder, markup, files, nodes, path) for folder, markup in markups.items()]
    return Previous(version, files, tuple(folders))


def _folder(folder: str, markup: Node, files: Files, nodes: Mapping[str, Node], path: Path) -> Folder:
    topic = markup.find("Topic")
    assert topic is not None
    stored = record_path(markup, files, folder)
    record = read_record(files[stored], f"{path} ({stored})") if stored else None
    labels = tuple((label.text or "").strip() for label in topic.findall("Labels"))
    guid = (topic.get("Guid") or folder.rpartition("/")[2]).strip().lower()
    views = [nodes[name] for name in current_views(viewpoint_paths(markup, files, folder), guid, record)]
    title = topic.findtext("Title", "")
    count = _COUNT.search(title)
    earlier = EarlierTopic(
        guid=guid,
        title=title,
        urgency=next((urgency for urgency, kind in TYPES.items() if kind == topic.get("TopicType")), "warning"),
        standing=standing(topic.get("TopicStatus", ""), labels),
        by_us=topic.findtext("CreationAuthor", "").strip() == AUTHOR,
        labels=labels,
        selected=_components(views, "Selection"),
        related=_components(views, *(f"Coloring/Color[@Color='{each}']" for each in _RELATED_COLOURS)),
        questioned=UNCHECKED_LABEL in labels,
        projects=tuple(file.get("IfcProject", "") for file in markup.findall("Header/File")),
        count=int(count[1]) if count else 1,
        assignee=topic.findtext("AssignedTo", ""),
        comments=tuple(
            Comment(*(each.findtext(tag, "").strip() for tag in ("Author", "Date", "Comment")))
            for each in topic.findall("Comment")
        ),
        key=record.key if record else (),
        findings=record.findings if record else None,
        left_accepted=bool(record and record.accepted),
        survey=record.survey if record else None,
        obstacle=record.obstacle if record else "",
    )
    return Folder(folder, markup, earlier, record)


def _components(views: Sequence[Node], *holders: str) -> tuple[str, ...]:
    found = (each for view in views for holder in holders for each in view.findall(f"Components/{holder}//Component"))
    return tuple(dict.fromkeys(each.get("IfcGuid") or each.findtext("AuthoringToolId", "") for each in found))
