"""Attached documents. 2.1 names one by its path; 3.0 by a GUID, under which it is stored and listed."""

import re
from collections.abc import Collection, Mapping

from lxml import etree

from ifc_checker.inputs.spelling import printable
from ifc_checker.reports.bcf.container import MARKUP_FILE, XML_ENDINGS, Files
from ifc_checker.reports.bcf.links import locate, relative
from ifc_checker.reports.bcf.xml import Node, add, guid_from, is_true, parsed, remove, serialised, text_of

DOCUMENTS_FILE = "documents.xml"
_STORED = re.compile(r"documents/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:/[^/]+)?")
_UNFIT_FOR_A_NAME = re.compile(r'[<>:"/\\|?*%#]')
_URL = re.compile(r"[a-z][a-z0-9+.-]*:|\\\\|//", re.IGNORECASE)
_LONGEST_NAME = 200


def documents_to_old(markups: Mapping[str, Node], files: Files, in_use: Collection[str]) -> None:
    """Each gets its own name back, in a folder named by its GUID. The list stays, for the way back.

    `in_use` are the members that something else names by path, and which therefore stay where they are too.
    """
    paths = {}
    for guid, entry in _listed(files)[1].items():
        stored = locate(files, "documents", guid)
        if stored and stored not in in_use:
            paths[guid] = f"{stored}/{_member_name(text_of(entry, 'Filename')) or guid}"
            files[paths[guid]] = files.pop(stored)
    for folder, markup in markups.items():
        for reference in markup.findall("Topic/DocumentReference"):
            for target in reference.findall("Url"):
                reference.set("isExternal", "false" if locate(files, folder, text_of(target)) else "true")
                target.tag = "ReferencedDocument"
            for target in reference.findall("DocumentGuid"):
                guid = text_of(target).lower()
                path = paths.get(guid) or locate(files, "documents", guid) or f"documents/{guid}"
                reference.set("isExternal", "false")
                target.tag, target.text = "ReferencedDocument", relative(path, folder)


def documents_to_new(markups: Mapping[str, Node], files: Files, in_use: Collection[str]) -> None:
    index, entries = _listed(files)
    # Those that came from 3.0 go back, whether a topic names them or not.
    guids = {path: match[1] for path in files if (match := _STORED.fullmatch(path.lower())) and match[1] in entries}
    guids = {path: guid for guid, path in {guid: path for path, guid in guids.items()}.items()}
    for folder, markup in markups.items():
        for reference in markup.findall("Topic/DocumentReference"):
            for target in reference.findall("ReferencedDocument"):
                if path := locate(files, folder, text_of(target)):
                    target.tag, target.text = "DocumentGuid", guids.setdefault(path, guid_from(path))
                elif is_true(reference.get("isExternal")) or _URL.match(text_of(target)):
                    target.tag = "Url"
                else:
                    _keep_name_only(reference, target)
    for path, guid in guids.items():
        files[f"documents/{guid}"] = files[path] if path in in_use else files.pop(path)
        if guid not in entries:
            add(add(index[0], "Document", Guid=guid), "Filename", path.rpartition("/")[2])
    if len(index[0]):
        files[DOCUMENTS_FILE] = serialised(index)


def list_document(files: Files, guid: str, name: str, content: bytes) -> None:
    """As 3.0 stores one."""
    index, entries = _listed(files)
    if guid not in entries:
        add(add(index[0], "Document", Guid=guid), "Filename", name)
    files[f"documents/{guid}"], files[DOCUMENTS_FILE] = content, serialised(index)


def unlist_document(files: Files, path: str) -> None:
    if not (stored := _STORED.fullmatch(path.lower())):
        return
    index, entries = _listed(files)
    if stored[1] in entries:
        remove(entries[stored[1]])
        files[DOCUMENTS_FILE] = serialised(index)
        if not len(index[0]):
            del files[DOCUMENTS_FILE]


def _member_name(filename: str) -> str:
    """One that Windows can unzip, and that no reader takes for a part of the BCF file itself."""
    name = _UNFIT_FOR_A_NAME.sub("_", printable(filename))[-_LONGEST_NAME:].strip(". ")
    return f"{name}_" if name.lower().endswith((MARKUP_FILE, *XML_ENDINGS)) else name


def _listed(files: Files) -> tuple[Node, dict[str, Node]]:
    """The list as it is to be written, and its entries by GUID."""
    index = etree.Element("DocumentInfo")
    entries = parsed(files[DOCUMENTS_FILE], DOCUMENTS_FILE).iter("Document") if DOCUMENTS_FILE in files else ()
    add(index, "Documents").extend(list(entries))
    return index, {entry.get("Guid", "").lower(): entry for entry in index[0]}


def _keep_name_only(reference: Node, target: Node) -> None:
    """Of a document that is not in the file, which 3.0 has no way to name."""
    words = " ".join(filter(None, (text_of(reference, "Description"), text_of(target))))
    remove(target)
    etree.strip_elements(reference, "Description")
    add(reference, "Description", words)
