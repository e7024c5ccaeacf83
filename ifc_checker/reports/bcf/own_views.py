"""Which of a topic's viewpoints are ours, and replacing them in a new round."""

import hashlib
import posixpath
import re
from collections.abc import Mapping, Sequence

from ifc_checker.reports.bcf.container import SNAPSHOT_FILE, VIEWPOINT_FILE, Files
from ifc_checker.reports.bcf.links import links, vacate
from ifc_checker.reports.bcf.markup import Markup
from ifc_checker.reports.bcf.record import TopicRecord
from ifc_checker.reports.bcf.xml import guid_from

_SIGNATURE = 8  # hexadecimal digits
_SET_ASIDE = re.compile(r"(^|/)[0-9a-f]{12}-viewpoint[^/]*$")


def view_guid(topic_guid: str, content: bytes) -> str:
    """It follows from the content, since viewers take a viewpoint as never changing, and ends in its topic's mark."""
    return guid_from(topic_guid + hashlib.sha256(content).hexdigest())[:-_SIGNATURE] + _signature(topic_guid)


def is_our_view(guid: str, topic_guid: str, record: TopicRecord | None) -> bool:
    """Earlier releases made no mark, and named their one viewpoint in the record."""
    return guid.lower().endswith(_signature(topic_guid)) or (record is not None and guid.lower() == record.viewpoint)


def current_views(views: Mapping[str, str], topic_guid: str, record: TopicRecord | None) -> list[str]:
    """The paths of those of our last round, without the older ones that were kept for their comments."""
    if record:
        found = [path for path, guid in views.items() if guid.lower() in (record.viewpoint, *record.viewpoints)]
    else:
        found = [path for path in views if is_our_view(views[path], topic_guid, None) and not _SET_ASIDE.search(path)]
    # Viewers reorder views. Ours have GUIDs of version 5, and those that viewers add have random ones.
    return found or sorted(views, key=lambda path: views[path][14:15] != "5")[:1]


def replace_views(
    markup: Markup, files: Files, folder: str, record: TopicRecord | None, views: Sequence[tuple[str, bytes, bytes]]
) -> None:
    """Each new one has its GUID, XML and snapshot. Our earlier ones go, unless a comment is about them."""
    topic_guid, new = markup.topic.get("Guid", ""), {guid for guid, _, _ in views}
    discussed = {each.get("Guid", "").lower() for each in markup.topic.findall("Comment/Viewpoint")}
    named = set(links(markup.root, files, folder).values())
    for view in markup.topic.findall("Viewpoints"):
        guid = view.get("Guid", "").lower()
        if guid in new or (is_our_view(guid, topic_guid, record) and guid not in discussed):
            markup.topic.remove(view)
    # One outside the folder may be another topic's too.
    for path in named - set(links(markup.root, files, folder).values()):
        if path.startswith(f"{folder}/"):
            del files[path]
    for number, (guid, *contents) in enumerate(views):
        names = [name.replace(".", f"-{number + 1}.") if number else name for name in (VIEWPOINT_FILE, SNAPSHOT_FILE)]
        for name, content in zip(names, contents, strict=True):
            vacate(markup.root, files, folder, name)
            files[posixpath.join(folder, name)] = content
        markup.show(number, guid, *names)


def _signature(topic_guid: str) -> str:
    return hashlib.sha256(topic_guid.strip().lower().encode()).hexdigest()[:_SIGNATURE]
