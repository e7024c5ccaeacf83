"""The list of a topic's places, as its attachment."""

import hashlib
import posixpath
from collections.abc import Mapping

from ifc_checker.reports.bcf.container import Files
from ifc_checker.reports.bcf.documents import list_document, unlist_document
from ifc_checker.reports.bcf.links import locate, vacate
from ifc_checker.reports.bcf.versions import OLD
from ifc_checker.reports.bcf.xml import Node, add, guid_from, remove, text_of

PLACES_FILE = "places.csv"
# By this it is known again, since viewers give references GUIDs of their own.
_DESCRIPTION = f"{PLACES_FILE} (ifc-checker)"


def is_our_list(reference: Node) -> bool:
    return text_of(reference, "Description") == _DESCRIPTION


def list_paths(markup: Node, files: Mapping[str, bytes], folder: str) -> list[str]:
    paths = (
        locate(files, folder, text_of(each, "ReferencedDocument"))
        or locate(files, "documents", text_of(each, "DocumentGuid"))
        for each in markup.findall("Topic/DocumentReference")
        if is_our_list(each)
    )
    return list(dict.fromkeys(filter(None, paths)))


def attach_list(markup: Node, files: Files, folder: str, content: bytes, version: str) -> None:
    """In place of the earlier one. With no content, that is only taken away."""
    topic = markup.find("Topic")
    assert topic is not None
    for path in list_paths(markup, files, folder):
        del files[path]
        unlist_document(files, path)
    earlier = [each for each in topic.findall("DocumentReference") if is_our_list(each)]
    if content:
        guid = guid_from(topic.get("Guid", "") + hashlib.sha256(content).hexdigest())
        reference = add(topic, "DocumentReference", Guid=guid)
        if version == OLD:
            vacate(markup, files, folder, PLACES_FILE)
            files[posixpath.join(folder, PLACES_FILE)] = content
            reference.set("isExternal", "false")
            add(reference, "ReferencedDocument", PLACES_FILE)
        else:
            list_document(files, guid, PLACES_FILE, content)
            add(reference, "DocumentGuid", guid)
        add(reference, "Description", _DESCRIPTION)
        # Where the earlier one stood, so that a topic that has not changed is not taken for newer.
        for each in earlier[:1]:
            each.addprevious(reference)
    for each in earlier:
        remove(each)
