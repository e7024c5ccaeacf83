"""A markup in BCF 2.1 and 3.0. Topics are edited in the flat form of 2.1, whichever version they came in."""

from lxml import etree

from ifc_checker.reports.bcf.xml import Node, add, guid_from, is_ifc_guid, order, remove_blanks, text_of, unwrap, wrap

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
UNKNOWN = "unknown"
# What 2.1 lets be blank, and 3.0 does not.
_REQUIRED_TEXTS = ("Title", "CreationAuthor", "Comment/Author", "BimSnippet/Reference", "BimSnippet/ReferenceSchema")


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
        unwrap(files)
    return markup


def markup_as(markup: Node, version: str) -> Node:
    """From the flat form, in place."""
    topic = markup.find("Topic")
    assert topic is not None
    if topic.find("CreationAuthor") is None:
        add(topic, "CreationAuthor", UNKNOWN)
    order(topic, _TOPIC_ORDER)
    for node in markup.iter():
        _rename(node, *(("IsExternal", "isExternal") if version == OLD else ("isExternal", "IsExternal")))
    (_finish_old if version == OLD else _finish_new)(markup, topic)
    return markup


def _finish_old(markup: Node, topic: Node) -> None:
    topic.attrib.pop("ServerAssignedId", "")
    for comment in topic.findall("Comment"):
        if comment.find("Comment") is None:
            comment.insert(2, etree.Element("Comment"))
    markup.extend([*topic.findall("Comment"), *topic.findall("Viewpoints")])
    for header in markup.findall("Header"):
        if not len(header):
            markup.remove(header)


def _finish_new(markup: Node, topic: Node) -> None:
    for name, usual in (("TopicType", "Issue"), ("TopicStatus", "Open")):
        topic.set(name, topic.get(name, "").strip() or usual)
    for snippet in topic.findall("BimSnippet"):
        snippet.set("SnippetType", snippet.get("SnippetType", "").strip() or UNKNOWN)
    for node in (node for path in _REQUIRED_TEXTS for node in topic.findall(path) if not text_of(node)):
        node.text = UNKNOWN
    for number, reference in enumerate(topic.findall("DocumentReference")):
        reference.attrib.pop("IsExternal", "")
        reference.set("Guid", reference.get("Guid") or guid_from(f"{topic.get('Guid')} {number}"))
    for file in markup.findall("Header/File"):
        for name in ("IfcProject", "IfcSpatialStructureElement"):
            if not is_ifc_guid(file.get(name, "")):
                file.attrib.pop(name, "")
    for node in topic.iter():
        if guid := node.get("Guid"):
            node.set("Guid", guid.lower())
    remove_blanks(markup)
    for flat, (holder, tag) in _LISTS.items():
        wrap(topic.findall(flat), holder, tag)
    wrap(markup.findall("Header/File"), "Files", "File")


def _rename(node: Node, old: str, new: str) -> None:
    if (value := node.get(old)) is not None:
        del node.attrib[old]
        node.set(new, value)
