"""Where a topic names other members of its file. Markups are in the flat form."""

import hashlib
import posixpath
from collections.abc import Mapping
from urllib.parse import unquote

from ifc_checker.reports.bcf.container import Files
from ifc_checker.reports.bcf.record import RECORD_FILE, RECORD_SCHEMA
from ifc_checker.reports.bcf.xml import Node, is_true, text_of

_LINKS = (
    "Header/File/Reference",
    "Topic/BimSnippet/Reference",
    "Topic/DocumentReference/ReferencedDocument",
    "Topic/Viewpoints/Viewpoint",
    "Topic/Viewpoints/Snapshot",
    "Bitmap/Reference",
    "Bitmaps/Bitmap/Reference",
)


def locate(files: Mapping[str, bytes], folder: str, written: str) -> str | None:
    """Writers start from the topic's folder or from the top, with either slash, in any case, and as URLs."""
    name = written.strip().replace("\\", "/")
    paths = [
        posixpath.normpath(posixpath.join(start, each.lstrip("/")))
        for start in (folder, "")
        for each in (name, unquote(name))
        if each
    ]
    for path in paths:
        found = path if path in files else next((each for each in files if each.lower() == path.lower()), None)
        if found:
            return found
    return None


def relative(path: str, folder: str) -> str:
    inside = f"{folder}/" if folder else ""
    return path.removeprefix(inside) if path.startswith(inside) else "../" * inside.count("/") + path


def links(root: Node, files: Mapping[str, bytes], folder: str) -> dict[Node, str]:
    """The nodes of a markup or a viewpoint that name a member, each with that member's path."""
    nodes = (node for path in _LINKS for node in root.findall(path) if not _is_external(node))
    return {node: path for node in nodes if (path := locate(files, folder, text_of(node)))}


def _is_external(link: Node) -> bool:
    owner = link.getparent()
    return owner is not None and is_true(owner.get("isExternal") or owner.get("IsExternal"))


def viewpoint_paths(markup: Node, files: Mapping[str, bytes], folder: str) -> dict[str, str]:
    """With each one's GUID, in the markup's order."""
    views = markup.findall("Topic/Viewpoints")
    return {path: view.get("Guid", "") for view in views if (path := locate(files, folder, text_of(view, "Viewpoint")))}


def record_path(markup: Node, files: Mapping[str, bytes], folder: str) -> str | None:
    """A viewer may store a snippet under a name of its own, or keep the file and forget the snippet."""
    ours = text_of(markup, "Topic/BimSnippet/ReferenceSchema") == RECORD_SCHEMA
    named = locate(files, folder, text_of(markup, "Topic/BimSnippet/Reference")) if ours else None
    usual = posixpath.join(folder, RECORD_FILE)
    return named or (usual if usual in files else None)


def move(markup: Node, files: Files, folder: str, path: str, name: str) -> None:
    """Gives a member another name in the topic's folder, which the markup follows."""
    for node, target in links(markup, files, folder).items():
        if target == path:
            node.text = name
    files[posixpath.join(folder, name)] = files.pop(path)


def vacate(markup: Node, files: Files, folder: str, name: str) -> None:
    """Whatever has this name in the topic's folder takes another."""
    wanted = posixpath.join(folder, name).lower()
    for path in [each for each in files if each.lower() == wanted]:
        move(markup, files, folder, path, f"{hashlib.sha256(files[path]).hexdigest()[:12]}-{name}")
