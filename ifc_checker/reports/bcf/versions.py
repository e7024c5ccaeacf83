"""Between BCF 2.1 and 3.0. Topics are edited in the flat form of 2.1, whichever version they came in."""

import uuid
from collections.abc import Sequence

from lxml import etree

from ifc_checker.reports.bcf.xml import Node, add

OLD, NEW = "2.1", "3.0"
_TOPIC_ORDER = (
    *("ReferenceLink", "Title", "Priority", "Index", "Labels", "CreationDate", "CreationAuthor", "ModifiedDate"),
    *("ModifiedAuthor", "DueDate", "AssignedTo", "Stage", "Description", "BimSnippet", "DocumentReference"),
    *("RelatedTopic", "Comment", "Viewpoints"),
)
# Each list's tag in 2.1, with its holder and its tag in 3.0.
_LISTS = {
    "ReferenceLink": ("ReferenceLinks", "ReferenceLink"),
    "Labels": ("Labels", "Label"),
    "DocumentReference": ("DocumentReferences", "DocumentReference"),
    "RelatedTopic": ("RelatedTopics", "RelatedTopic"),
    "Comment": ("Comments", "Comment"),
    "Viewpoints": ("Viewpoints", "ViewPoint"),
}
_DOCUMENTS = "../documents/"
_OLD_FIELD_OF_VIEW = (45.0, 60.0)


def flattened(markup: Node) -> Node:
    """In place. Its comments and viewpoints are left inside the topic."""
    topic = markup.find("Topic")
    assert topic is not None
    for flat, (holder, tag) in _LISTS.items():
        for held in topic.findall(holder):
            if held.get("Guid") is None and not (held.text or "").strip():
                for node in held.findall(tag):
                    node.tag = flat
                    topic.append(node)
                topic.remove(held)
    topic.extend([*markup.findall("Comment"), *markup.findall("Viewpoints")])
    for files in markup.findall("Header/Files"):
        _unwrap(files)
    return markup


def markup_as(markup: Node, version: str) -> Node:
    """From the flat form, in place."""
    topic = markup.find("Topic")
    assert topic is not None
    _order(topic, _TOPIC_ORDER)
    for node in markup.iter():
        _rename(node, *(("IsExternal", "isExternal") if version == OLD else ("isExternal", "IsExternal")))
    (_finish_old if version == OLD else _finish_new)(markup, topic)
    return markup


def _finish_old(markup: Node, topic: Node) -> None:
    topic.attrib.pop("ServerAssignedId", "")
    for reference in topic.findall("DocumentReference"):
        for target in (*reference.findall("Url"), *reference.findall("DocumentGuid")):
            reference.set("isExternal", "true" if target.tag == "Url" else "false")
            target.text = ("" if target.tag == "Url" else _DOCUMENTS) + (target.text or "")
            target.tag = "ReferencedDocument"
    for comment in topic.findall("Comment"):
        if comment.find("Comment") is None:
            comment.insert(2, etree.Element("Comment"))
    markup.extend([*topic.findall("Comment"), *topic.findall("Viewpoints")])
    for header in markup.findall("Header"):
        if not len(header):
            markup.remove(header)


def _finish_new(markup: Node, topic: Node) -> None:
    for name, usual in (("TopicType", "Issue"), ("TopicStatus", "Open")):
        topic.set(name, topic.get(name) or usual)
    for number, reference in enumerate(topic.findall("DocumentReference")):
        reference.attrib.pop("IsExternal", "")
        reference.set(
            "Guid", reference.get("Guid") or str(uuid.uuid5(uuid.NAMESPACE_URL, f"{topic.get('Guid')} {number}"))
        )
        for target in reference.findall("ReferencedDocument"):
            inside = (target.text or "").startswith(_DOCUMENTS)
            target.tag, target.text = "DocumentGuid" if inside else "Url", (target.text or "").removeprefix(_DOCUMENTS)
    for node in list(topic.iter()):
        if guid := node.get("Guid"):
            node.set("Guid", guid.lower())
        elif not len(node) and not (node.text or "").strip() and (parent := node.getparent()) is not None:
            parent.remove(node)
    for flat, (holder, tag) in _LISTS.items():
        _wrap(topic.findall(flat), holder, tag)
    _wrap(markup.findall("Header/File"), "Files", "File")


def viewpoint_as(view: Node, version: str) -> Node:
    """From the other version, in place."""
    view.set("Guid", view.get("Guid", "").lower())
    cameras = [*view.findall("OrthogonalCamera"), *view.findall("PerspectiveCamera")]
    (_old_viewpoint if version == OLD else _new_viewpoint)(view, cameras)
    return view


def _old_viewpoint(view: Node, cameras: Sequence[Node]) -> None:
    for camera in cameras:
        etree.strip_elements(camera, "AspectRatio")
    for angle in view.iter("FieldOfView"):
        if (angle.text or "").strip().replace(".", "", 1).isdecimal():
            angle.text = f"{min(max(float(angle.text or 0), _OLD_FIELD_OF_VIEW[0]), _OLD_FIELD_OF_VIEW[1]):g}"
    for kind in view.findall("Bitmaps/Bitmap/Format"):
        kind.tag, kind.text = "Bitmap", (kind.text or "").upper()
    for holder in (*view.findall("Bitmaps"), *view.findall("Components/Coloring/Color/Components")):
        _unwrap(holder)
    for components in view.findall("Components"):
        components.extend(components.findall("Visibility/ViewSetupHints"))
        if components.find("Visibility") is None:
            add(components, "Visibility", DefaultVisibility="true")
        _order(components, ("ViewSetupHints", "Selection", "Visibility", "Coloring"))
    for node in list(view.iter("Selection", "Exceptions", "Coloring", "Lines")):
        if not len(node):
            _unwrap(node)


def _new_viewpoint(view: Node, cameras: Sequence[Node]) -> None:
    for camera in cameras[:-1]:
        view.remove(camera)
    for camera in cameras[-1:]:
        add(camera, "AspectRatio", "1")
    for kind in view.findall("Bitmap/Bitmap"):
        kind.tag, kind.text = "Format", (kind.text or "").lower()
    _wrap(view.findall("Bitmap"), "Bitmaps", "Bitmap")
    for colour in view.findall("Components/Coloring/Color"):
        _wrap(colour.findall("Component"), "Components", "Component")
    for visibility in view.findall("Components/Visibility"):
        for hints in view.findall("Components/ViewSetupHints"):
            visibility.insert(0, hints)


def _wrap(nodes: Sequence[Node], holder_tag: str, tag: str) -> None:
    if nodes:
        holder = etree.Element(holder_tag)
        nodes[0].addprevious(holder)
        for node in nodes:
            node.tag = tag
            holder.append(node)


def _unwrap(holder: Node) -> None:
    parent = holder.getparent()
    assert parent is not None
    for node in list(holder):
        holder.addprevious(node)
    parent.remove(holder)


def _order(parent: Node, tags: Sequence[str]) -> None:
    parent.extend(sorted(parent, key=lambda node: tags.index(node.tag) if node.tag in tags else len(tags)))


def _rename(node: Node, old: str, new: str) -> None:
    if (value := node.get(old)) is not None:
        del node.attrib[old]
        node.set(new, value)
