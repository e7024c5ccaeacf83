"""BCF 2.0, brought to 2.1 as it is read. Some files that claim 2.1 have its form too."""

import posixpath
import re
from copy import deepcopy
from datetime import UTC, datetime

from lxml import etree

from ifc_checker.reports.bcf.container import SNAPSHOT_FILE, VIEWPOINT_FILE, Files
from ifc_checker.reports.bcf.statuses import standing
from ifc_checker.reports.bcf.versions import OLD, UNKNOWN, flattened, markup_as
from ifc_checker.reports.bcf.xml import Node, add, guid_from, is_true, remove, serialised, text_of

_DROPPED = ("Comment/VerbalStatus", "Comment/Status", "Comment/Topic", "Comment/ReplyToComment")
_RENAMED = {"DocumentReferences": "DocumentReference", "RelatedTopics": "RelatedTopic"}
_COLOUR = re.compile("[0-9A-F]{6}([0-9A-F]{2})?")


def has_old_form(markup: Node) -> bool:
    return any(markup.find(path) is not None for path in (*_DROPPED, *(f"Topic/{tag}" for tag in _RENAMED)))


def upgraded_markup(markup: Node, files: Files, folder: str) -> bytes:
    topic = markup.find("Topic")
    assert topic is not None
    comments = sorted(markup.findall("Comment"), key=_moment)
    _take_status(topic, comments)
    for comment in comments:
        # A comment with no words is there only to change the status.
        for words in comment.findall("Comment"):
            words.text = words.text or text_of(comment, "VerbalStatus")
    for node in (node for path in _DROPPED for node in markup.findall(path)):
        remove(node)
    for old, new in _RENAMED.items():
        for node in topic.findall(old):
            if node.find(new) is None:
                node.tag = new
    for tag, otherwise in (("Date", datetime.now(UTC).isoformat(timespec="seconds")), ("Author", UNKNOWN)):
        if topic.find(f"Creation{tag}") is None:
            known = (*(text_of(each, tag) for each in comments), text_of(topic, f"Modified{tag}"), otherwise)
            add(topic, f"Creation{tag}", next(filter(None, known)))
    if markup.find("Viewpoints") is None:
        _list_implied_view(markup, files, folder)
    return serialised(markup_as(flattened(markup), OLD))


def _moment(comment: Node) -> datetime:
    try:
        written = datetime.fromisoformat(text_of(comment, "Date"))
    except ValueError:
        written = datetime.min
    return written if written.tzinfo else written.replace(tzinfo=UTC)


def _take_status(topic: Node, comments: list[Node]) -> None:
    """The topic's own come first. Then the latest comment's Status is the type, and its VerbalStatus the status."""
    for comment in reversed(comments):
        kind, status = text_of(comment, "Status"), text_of(comment, "VerbalStatus")
        if standing(kind) != "open" or kind.lower() in ("open", "reopened"):
            kind, status = "", status or kind
        for name, value in (("TopicType", kind), ("TopicStatus", status)):
            if value and not topic.get(name):
                topic.set(name, value)


def _list_implied_view(markup: Node, files: Files, folder: str) -> None:
    usual = {"Viewpoint": VIEWPOINT_FILE, "Snapshot": SNAPSHOT_FILE}
    if found := {tag: name for tag, name in usual.items() if posixpath.join(folder, name) in files}:
        view = add(markup, "Viewpoints", Guid=guid_from(posixpath.join(folder, VIEWPOINT_FILE)))
        for tag, name in found.items():
            add(view, tag, name)


def upgrade_viewpoint(view: Node, guid: str) -> bool:
    """In place. Whether there was anything to do."""
    flat = view.findall("Components/Component")
    bitmaps = [each for each in view.findall("Bitmaps") if each.find("Reference") is not None]
    if view.get("Guid") and not flat and not bitmaps:
        return False
    view.set("Guid", view.get("Guid") or guid)
    for bitmap in bitmaps:
        bitmap.tag = "Bitmap"
    if flat:
        etree.strip_elements(view, "Components")
        view.insert(0, _sorted_components(flat))
    for holder in list(view.iter("Selection", "Exceptions", "Lines", "Components")):
        if not len(holder):
            remove(holder)
    return True


def _sorted_components(flat: list[Node]) -> Node:
    root = etree.Element("Components")
    colours: dict[str, list[Node]] = {}
    for component in flat:
        if _COLOUR.fullmatch(colour := component.get("Color", "").strip().upper()):
            colours.setdefault(colour, []).append(component)
    if selected := [each for each in flat if is_true(each.get("Selected"))]:
        _list(add(root, "Selection"), selected)
    hidden = [each for each in flat if not is_true(each.get("Visible", "true"))]
    # A list with nothing hidden names all that is to be seen, unless it is there only to select or to colour.
    isolating = not hidden and any(not (is_true(each.get("Selected")) or each.get("Color")) for each in flat)
    visibility = add(root, "Visibility", DefaultVisibility="false" if isolating else "true")
    if hidden or isolating:
        _list(add(visibility, "Exceptions"), hidden or flat)
    colouring = add(root, "Coloring") if colours else root
    for colour, components in colours.items():
        _list(add(colouring, "Color", Color=colour), components)
    return root


def _list(parent: Node, components: list[Node]) -> None:
    for component in map(deepcopy, components):
        etree.strip_attributes(component, "Selected", "Visible", "Color")
        parent.append(component)
