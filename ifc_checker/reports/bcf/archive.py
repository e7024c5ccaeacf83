"""Our topics, with everything that the earlier file held, as one BCF file."""

import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime

from lxml import etree

from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.markup import AUTHOR, MARKUP_FILE, PRIORITIES, STATUSES, TYPES
from ifc_checker.reports.bcf.previous import Previous
from ifc_checker.reports.bcf.topic_files import write_topic
from ifc_checker.reports.bcf.versions import OLD, flattened, markup_as, viewpoint_as
from ifc_checker.reports.bcf.xml import add, parsed, serialised
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.pictures import Pictures

# Each list of extensions.xml, with where a markup of 3.0 uses its values, and the values that we offer.
_EXTENSIONS: tuple[tuple[str, str, str, Iterable[str]], ...] = (
    ("TopicTypes", "TopicType", "Topic/@TopicType", TYPES.values()),
    ("TopicStatuses", "TopicStatus", "Topic/@TopicStatus", (*STATUSES.values(), "Closed")),
    ("Priorities", "Priority", "Topic/Priority/text()", PRIORITIES.values()),
    ("TopicLabels", "TopicLabel", "Topic/Labels/Label/text()", ()),
    ("Users", "User", "(//AssignedTo | //CreationAuthor | //ModifiedAuthor | //Author)/text()", (AUTHOR,)),
    ("SnippetTypes", "SnippetType", "Topic/BimSnippet/@SnippetType", ()),
    ("Stages", "Stage", "Topic/Stage/text()", ()),
)


def bcf_bytes(
    topics: Sequence[Topic], pictures: Pictures, sources: Sequence[SourceFile], version: str, previous: Previous
) -> bytes:
    now, earlier = datetime.now().astimezone(), {folder.topic.guid: folder for folder in previous.folders}
    folders: dict[str, dict[str, bytes]] = {}
    for path, content in (previous.files if version == previous.version else _converted(previous, version)).items():
        folder, _, name = path.rpartition("/")
        folders.setdefault(folder, {})[name] = content
    for topic in (each for each in topics if not each.issue.unchecked):
        own = earlier.get(topic.issue.guid)
        files = folders.setdefault(own.name if own else topic.issue.guid, {})
        write_topic(topic, own, files, pictures, sources, version, now)
    top = {**folders.pop("", {}), "bcf.version": _version_xml(version)}
    if version != OLD:
        markups = [files[MARKUP_FILE] for files in folders.values() if MARKUP_FILE in files]
        top["extensions.xml"] = _extensions_xml(markups, top.get("extensions.xml"))
    # A folder is named after its topic's GUID, which 3.0 has in lower case.
    lower = version != OLD and previous.version == OLD
    return _zipped(top, {name.lower() if lower and MARKUP_FILE in own else name: own for name, own in folders.items()})


def _zipped(top: Mapping[str, bytes], folders: Mapping[str, Mapping[str, bytes]]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for name, data in top.items():
            archive.writestr(name, data)
        for folder, files in folders.items():
            archive.writestr(f"{folder}/", b"")
            for name, data in sorted(files.items(), key=lambda entry: entry[0] != MARKUP_FILE):
                archive.writestr(f"{folder}/{name}", data, zipfile.ZIP_STORED if name.endswith(".png") else None)
    return content.getvalue()


def _converted(previous: Previous, version: str) -> dict[str, bytes]:
    files = {}
    for name, content in previous.files.items():
        if name.endswith(f"/{MARKUP_FILE}"):
            files[name] = serialised(markup_as(flattened(parsed(content, name)), version))
        elif name.lower().endswith(".bcfv"):
            files[name] = serialised(viewpoint_as(parsed(content, name), version))
        elif name == "project.bcfp":
            files |= _project_as(content, version)
        elif name != "extensions.xml":
            files[name] = content
    return files


def _project_as(content: bytes, version: str) -> dict[str, bytes]:
    """In 2.1 it must name a schema of extensions, which 3.0 has not; there it is left out."""
    root = parsed(content, "project.bcfp")
    if version == OLD or root.find("Project") is None:
        return {}
    root.tag = "ProjectInfo"
    etree.strip_elements(root, "ExtensionSchema")
    return {"project.bcfp": serialised(root)}


def _version_xml(version: str) -> bytes:
    root = etree.Element("Version", VersionId=version)
    if version == OLD:
        add(root, "DetailedVersion", version)
    return serialised(root)


def _extensions_xml(markups: Sequence[bytes], earlier: bytes | None) -> bytes:
    root, nodes = etree.Element("Extensions"), [parsed(markup, MARKUP_FILE) for markup in markups]
    listed = parsed(earlier, "extensions.xml") if earlier else root
    for group, tag, path, offered in _EXTENSIONS:
        kept = [each.text or "" for each in listed.findall(f"{group}/{tag}")]
        used = [str(value) for node in nodes for value in node.xpath(path)]  # type: ignore[union-attr]
        holder = add(root, group)
        for value in dict.fromkeys(filter(str.strip, (*kept, *offered, *used))):
            add(holder, tag, value)
    return serialised(root)
