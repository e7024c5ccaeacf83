"""Our topics, with everything that the earlier file held, as one BCF file."""

from collections.abc import Sequence
from datetime import datetime

from lxml import etree

from ifc_checker.reading.records import SourceFile
from ifc_checker.reports.bcf.container import VERSION_FILE, markup_paths, zipped
from ifc_checker.reports.bcf.conversion import converted
from ifc_checker.reports.bcf.extensions import write_extensions
from ifc_checker.reports.bcf.previous import Previous
from ifc_checker.reports.bcf.topic_files import write_topic
from ifc_checker.reports.bcf.versions import OLD
from ifc_checker.reports.bcf.xml import add, serialised
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.pictures import Pictures


def bcf_bytes(
    topics: Sequence[Topic], pictures: Pictures, sources: Sequence[SourceFile], version: str, previous: Previous
) -> bytes:
    now, earlier = datetime.now().astimezone(), {folder.topic.guid: folder for folder in previous.folders}
    files = dict(previous.files) if version == previous.version else converted(previous.files, version, pictures.solids)
    # Conversion may rename the folders, and keeps their order.
    folders = dict(zip(markup_paths(previous.files), markup_paths(files), strict=True))
    for topic in (each for each in topics if each.issue.obstacle or not each.issue.unchecked):
        own = earlier.get(topic.issue.guid)
        write_topic(topic, own, files, folders[own.name] if own else topic.issue.guid, pictures, sources, version, now)
    files[VERSION_FILE] = _version_xml(version)
    write_extensions(files, version)
    return zipped(files)


def _version_xml(version: str) -> bytes:
    root = etree.Element("Version", VersionId=version)
    if version == OLD:
        add(root, "DetailedVersion", version)
    return serialised(root)
