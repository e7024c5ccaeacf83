"""Reading a BCF file, and editing one as a person does in a viewer."""

import json
import posixpath
import uuid
import zipfile
from functools import cache

from lxml import etree

SCHEMAS = {
    "markup.bcf": "markup",
    ".bcfv": "visinfo",
    ".version": "version",
    ".bcfp": "project",
    "extensions.xml": "extensions",
    "documents.xml": "documents",
}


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


def drop_our_records(path):
    save(path, {name: content for name, content in members(path).items() if not name.endswith(".json")})


def make_records_old(path):
    """Without the keys that they have gained since the first release."""
    files = members(path)
    for name in [name for name in files if name.endswith(".json")]:
        record = json.loads(files[name])
        record = {key: value for key, value in record.items() if key not in ("labels", "survey", "obstacle")}
        record["findings"] = [{k: v for k, v in each.items() if k != "against"} for each in record["findings"]]
        files[name] = json.dumps(record).encode()
    save(path, files)


def faults(path, version, schemas):
    """Of each XML member, against the schemas in a folder."""
    files = members(path)
    kinds = {name: kind for name in files for ending, kind in SCHEMAS.items() if name.endswith(ending)}
    for name in [name for name, kind in kinds.items() if kind == "markup"]:
        views = etree.fromstring(files[name]).xpath("//Viewpoints//Viewpoint/text()")
        kinds |= {linked(files, name, view): "visinfo" for view in views}
    found = []
    for name, kind in kinds.items():
        schema = _schema(schemas / ("3.0" if kind == "documents" else version) / f"{kind}.xsd")
        if not schema.validate(etree.fromstring(files[name])):
            found.append(f"{name}: {schema.error_log[0].message}")
    assert kinds
    return found


@cache
def _schema(path):
    return etree.XMLSchema(file=str(path))


def linked(files, markup, written):
    """The member that a markup names, from its own folder as the standard has it."""
    path = posixpath.normpath(posixpath.join(posixpath.dirname(markup), written))
    assert path in files
    return path


def assert_valid(path, version, shared):
    assert faults(path, version, shared / "bcf-schemas") == []
