"""What a BCF file says, as a set of statements that do not depend on its version."""

import posixpath
import re

from lxml import etree

from tests.bcf_files import members

TEXTS = ("Title", "Priority", "CreationDate", "CreationAuthor", "DueDate", "AssignedTo", "Stage", "Description")
FRAMEWORK = ("markup.bcf", "bcf.version", ".bcfp", ".bcfv", "extensions.xml", "extensions.xsd", "documents.xml")
LISTED_AS = {"UserIdType": "User"}


def contents(path):
    files = {name: content for name, content in members(path).items() if not name.startswith("__MACOSX")}
    said = set(_extensions(files))
    for name in (name for name in files if name.endswith("markup.bcf")):
        markup = etree.fromstring(files[name])
        guid = markup.find("Topic").get("Guid").lower()
        said |= {(guid, *each) for each in _topic(markup, files, posixpath.dirname(name)) if each[-1]}
    views = {each[-1] for each in said if each[1] == "view file"}
    said |= {("member", content) for name, content in files.items() if not name.endswith((*FRAMEWORK, *views))}
    return {each for each in said if each[1] != "view file"}


def _extensions(files):
    if "extensions.xml" in files:
        yield from (("value", node.tag, node.text) for node in etree.fromstring(files["extensions.xml"]).findall("*/*"))
    for node in etree.fromstring(files.get("extensions.xsd", b"<none/>")).iter("{*}enumeration"):
        name = node.getparent().getparent().get("name")
        if node.get("value").strip():
            yield "value", LISTED_AS.get(name, name), node.get("value")
    for node in etree.fromstring(files.get("project.bcfp", b"<none/>")).iter("Project"):
        yield from (("project", each) for each in (node.get("ProjectId"), node.findtext("Name")) if each)


def _topic(markup, files, folder):
    def attached(written):
        """Its content, or else its address."""
        name = (written or "").replace("\\", "/")
        paths = [posixpath.normpath(f"{folder}/{name}"), name]
        return next((files[path] for path in paths if path in files), written)

    topic = markup.find("Topic")
    yield from ((tag, topic.findtext(tag, "").strip()) for tag in TEXTS)
    yield from ((name, topic.get(name)) for name in ("TopicType", "TopicStatus"))
    yield from (("label", (each.text or "").strip()) for each in topic.iter("Labels", "Label"))
    yield from (("link", each.text) for each in topic.iter("ReferenceLink"))
    yield from (("related", each.get("Guid", "").lower()) for each in topic.iter("RelatedTopic", "RelatedTopics"))
    yield from ((each.getparent().tag, attached(each.text)) for each in markup.iter("Reference"))
    yield from (("model", each.text) for each in markup.iter("Filename"))
    for node in topic.iter("Url", "ReferencedDocument"):
        yield "document", attached(node.text)
        yield "document name", re.split(r"[/\\]", node.text or "")[-1]
    for node in topic.iter("DocumentGuid"):
        yield "document", files[f"documents/{node.text}"]
        yield "document name", etree.fromstring(files["documents.xml"]).findtext(f".//*[@Guid='{node.text}']/Filename")
    for comment in markup.iterfind(".//Comment[@Guid]"):
        about = [each.get("Guid").lower() for each in comment.findall("Viewpoint")]
        words = [comment.findtext(tag, "").strip() for tag in ("Date", "Author", "Comment")]
        yield from (("comment", comment.get("Guid").lower(), each) for each in (*about, *words))
    for entry in markup.xpath("//Viewpoints[@Guid] | //ViewPoint"):
        guid, view = entry.get("Guid").lower(), attached(entry.findtext("Viewpoint"))
        yield guid, "snapshot", attached(entry.findtext("Snapshot"))
        yield "view file", entry.findtext("Viewpoint")
        if isinstance(view, bytes):
            yield from ((guid, *each) for each in _view(etree.fromstring(view), attached))


def _view(view, attached):
    for component in view.iter("Component"):
        name = component.get("IfcGuid") or component.findtext("AuthoringToolId")
        holders = {each.tag: each for each in component.iterancestors()}
        if "Selection" in holders or component.get("Selected") == "true":
            yield "selected", name
        if colour := holders.get("Color", component).get("Color"):
            yield colour.upper(), name
        if "Exceptions" in holders:
            yield "hidden" if holders["Visibility"].get("DefaultVisibility") == "true" else "shown", name
        elif component.get("Visible") == "false":
            yield "hidden", name
    yield from (("bitmap", attached(each.text)) for each in view.iter("Reference"))
    # 3.0 keeps one camera of two.
    for parent in (*view.xpath("(OrthogonalCamera | PerspectiveCamera)[last()]"), *view.iter("Line", "ClippingPlane")):
        yield from ((each.tag, tuple(float(axis.text) for axis in each)) for each in parent if len(each))
