"""The BCF file of an earlier round, read as leniently as viewers write it."""

import io
import re
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Literal

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import BCF_SIZE, MEGABYTE
from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.text_file import read_bytes
from ifc_checker.reading.sources import ZIP_DAMAGE, unpack
from ifc_checker.reports.bcf.markup import AUTHOR, MARKUP_FILE, TYPES, WAIVED_LABEL
from ifc_checker.reports.bcf.record import RECORD_FILE, TopicRecord, read_record
from ifc_checker.reports.bcf.versions import NEW, OLD, flattened
from ifc_checker.reports.bcf.xml import Node, parsed
from ifc_checker.review.earlier import Comment, EarlierTopic

_CLOSED = ("closed", "resolved", "done", "fixed", "solved", "completed", "بسته", "بسته شده", "حل شده", "رفع شده")
_ACCEPTED = ("accepted", "waived", "won't fix", "wontfix", "پذیرفته", "پذیرفته شده")
_XML = (".bcf", ".bcfv", ".bcfp", ".version")
_XML_AT_TOP = ("extensions.xml", "documents.xml", "extensions.xsd")
_COUNT = re.compile(r"\(\W*(\d{1,9})\W[^()\d]*\)\W*$")


@dataclass(frozen=True, eq=False)
class Folder:
    name: str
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
    files = _files(path)
    nodes = {
        name: parsed(content, f"{path} ({name})")
        for name, content in files.items()
        if name.lower().endswith(_XML) or name in _XML_AT_TOP
    }
    markups = [name for name in files if PurePosixPath(name).name == MARKUP_FILE]
    if "bcf.version" not in nodes and not markups:
        raise InputError(f"{path}: this is not a BCF file: it has no bcf.version and no topic")
    stated = nodes["bcf.version"].get("VersionId", "") if "bcf.version" in nodes else OLD
    if not stated.startswith(("2.", "3.")):
        raise InputError(f"{path}: BCF version {quoted(stated)} is not supported; save it as 2.1 or 3.0")
    folders = tuple(_folder(name, files, nodes, path) for name in markups)
    return Previous(NEW if stated.startswith("3") else OLD, files, folders)


def _files(path: Path) -> dict[str, bytes]:
    content = read_bytes(path, BCF_SIZE)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > BCF_SIZE.value * MEGABYTE:
                raise BCF_SIZE.exceeded(f"{path}: the unzipped size")
            members = {_inside(member.filename, path): member for member in archive.infolist()}
            files = {
                name: unpack(archive, member, content)
                for name, member in members.items()
                if not member.filename.endswith(("/", "\\")) and not name.startswith("__MACOSX/")
            }
    except (*ZIP_DAMAGE, RuntimeError) as error:
        raise InputError(f"{path}: this is not a BCF file, or it is damaged: {error}") from None
    # Someone who unzips and zips it again often takes the folder along.
    top = min((name.removesuffix("bcf.version") for name in files if name.endswith("bcf.version")), key=len, default="")
    return {name.removeprefix(top): content for name, content in files.items()}


def _inside(written: str, path: Path) -> str:
    name = PurePosixPath(written.replace("\\", "/"))
    if name.is_absolute() or ".." in name.parts or ":" in written.partition("/")[0]:
        raise InputError(f"{path}: its member {quoted(written)} has a path outside the file")
    return str(name.with_name(name.name.lower()) if name.name.lower() in (MARKUP_FILE, "bcf.version") else name)


def _folder(name: str, files: Mapping[str, bytes], nodes: Mapping[str, Node], path: Path) -> Folder:
    folder, markup = str(PurePosixPath(name).parent), nodes[name]
    if (topic := markup.find("Topic")) is None:
        raise InputError(f"{path} ({name}): it has no Topic")
    flattened(markup)
    stored = f"{folder}/{RECORD_FILE}"
    record = read_record(files[stored], f"{path} ({stored})") if stored in files else None
    labels = tuple((label.text or "").strip() for label in topic.findall("Labels"))
    view = nodes.get(f"{folder}/{topic.findtext('Viewpoints/Viewpoint', '').strip()}")
    selected = view.findall("Components/Selection/Component") if view is not None else []
    title = topic.findtext("Title", "")
    count = _COUNT.search(title)
    earlier = EarlierTopic(
        guid=(topic.get("Guid") or PurePosixPath(folder).name).strip().lower(),
        title=title,
        urgency=next((urgency for urgency, kind in TYPES.items() if kind == topic.get("TopicType")), "warning"),
        standing=_standing(topic.get("TopicStatus", ""), labels),
        by_us=topic.findtext("CreationAuthor", "").strip() == AUTHOR,
        labels=labels,
        selected=tuple(each.get("IfcGuid") or each.findtext("AuthoringToolId", "") for each in selected),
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
    )
    return Folder(folder, earlier, record)


def _standing(status: str, labels: tuple[str, ...]) -> Literal["open", "closed", "accepted", "waived"]:
    if fold(status) in _ACCEPTED:
        return "waived" if WAIVED_LABEL in labels else "accepted"
    return "closed" if fold(status) in _CLOSED else "open"
