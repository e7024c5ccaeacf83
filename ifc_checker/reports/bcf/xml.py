"""Reading and writing the XML in a BCF file."""

import uuid
from collections.abc import Iterable, Sequence

from lxml import etree

from ifc_checker.errors import InputError
from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.phrases import Phrase

Node = etree._Element

_IFC_GUID_LETTERS = frozenset("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$")


def add(parent: Node, tag: str, text: str | None = None, **attributes: str) -> Node:
    node = etree.SubElement(parent, tag, attributes)
    if text is not None:
        node.text = legal(text)
    return node


def add_vector(parent: Node, tag: str, vector: Iterable[float]) -> None:
    node = add(parent, tag)
    for axis, value in zip("XYZ", vector, strict=True):
        add(node, axis, f"{value:z.6f}")


def text_of(parent: Node, path: str = ".") -> str:
    return parent.findtext(path, "").strip()


def is_true(value: str | None) -> bool:
    return (value or "").strip().lower() in ("true", "1")


def remove(node: Node) -> None:
    parent = node.getparent()
    assert parent is not None
    parent.remove(node)


def remove_blanks(root: Node) -> None:
    """Elements that say nothing, and then those that held nothing else."""
    for node in reversed(list(root.iterdescendants())):
        if not (len(node) or node.attrib or text_of(node)):
            remove(node)


def wrap(nodes: Sequence[Node], holder_tag: str, tag: str) -> None:
    if nodes:
        holder = etree.Element(holder_tag)
        nodes[0].addprevious(holder)
        for node in nodes:
            node.tag = tag
            holder.append(node)


def unwrap(holder: Node) -> None:
    for node in list(holder):
        holder.addprevious(node)
    remove(holder)


def order(parent: Node, tags: Sequence[str]) -> None:
    parent.extend(sorted(parent, key=lambda node: tags.index(node.tag) if node.tag in tags else len(tags)))


def legal(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def serialised(root: Node) -> bytes:
    etree.indent(root)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True)


def parsed_with_namespaces(content: bytes, label: str) -> Node:
    """Entities are refused, and never expanded."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        raise InputError(
            Phrase("{file}: this is not well-formed XML: {cause}", file=label, cause=printable(str(error)))
        ) from None
    if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        raise InputError(Phrase("{file}: a BCF file may not declare a DOCTYPE or XML entities", file=label))
    return root


def parsed(content: bytes, label: str) -> Node:
    """Without namespaces and comments, which some writers add."""
    root = parsed_with_namespaces(content, label)
    for node in root.iter():
        if node.tag.startswith("{"):
            node.tag = etree.QName(node).localname
    etree.cleanup_namespaces(root)
    return root


def guid_from(text: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_URL, text))


def is_ifc_guid(guid: str) -> bool:
    return len(guid) == 22 and _IFC_GUID_LETTERS.issuperset(guid)
