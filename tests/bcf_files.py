"""Reading a BCF file, and editing one as a person does in a viewer."""

import uuid
import zipfile

from lxml import etree

SCHEMAS = {".bcf": "markup", ".bcfv": "visinfo", ".version": "version", "extensions.xml": "extensions"}


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def save(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def markups(path):
    roots = (etree.fromstring(content) for name, content in members(path).items() if name.endswith("markup.bcf"))
    return {root.find("Topic").get("Guid").lower(): root for root in roots}


def comments(markup):
    return [each.findtext("Comment", "") for each in markup.iter("Comment") if each.get("Guid")]


def status(markup):
    return markup.find("Topic").get("TopicStatus")


def edit(path, guid, status=None, comment=None, **fields):
    """In a file of version 2.1. The comment is about the topic's first viewpoint."""
    files = members(path)
    root = etree.fromstring(files[f"{guid}/markup.bcf"])
    topic = root.find("Topic")
    if status:
        topic.set("TopicStatus", status)
    for tag, text in fields.items():
        (etree.SubElement(topic, tag) if tag == "Labels" or topic.find(tag) is None else topic.find(tag)).text = text
    if comment:
        node = etree.Element("Comment", Guid=str(uuid.uuid4()))
        for tag, text in (("Date", "2026-01-02T10:00:00Z"), ("Author", "architect"), ("Comment", comment)):
            etree.SubElement(node, tag).text = text
        etree.SubElement(node, "Viewpoint", Guid=root.find("Viewpoints").get("Guid"))
        root.find("Viewpoints").addprevious(node)
    save(path, files | {f"{guid}/markup.bcf": etree.tostring(root)})


def assert_valid(path, version, shared):
    checked = 0
    for name, content in members(path).items():
        for schema in (schema for ending, schema in SCHEMAS.items() if name.endswith(ending)):
            etree.XMLSchema(file=str(shared / "bcf-schemas" / version / f"{schema}.xsd")).assertValid(
                etree.fromstring(content)
            )
            checked += 1
    assert checked >= 3
