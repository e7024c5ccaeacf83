"""Reading and writing the XML in a BCF file."""

from lxml import etree

from ifc_checker.errors import InputError
from ifc_checker.inputs.spelling import printable

Node = etree._Element

_IFC_GUID_LETTERS = frozenset("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$")


def add(parent: Node, tag: str, text: str | None = None, **attributes: str) -> Node:
    node = etree.SubElement(parent, tag, attributes)
    if text is not None:
        node.text = legal(text)
    return node


def legal(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def serialised(root: Node) -> bytes:
    etree.indent(root)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True)


def parsed(content: bytes, label: str) -> Node:
    """Without namespaces and comments, which some writers add. Entities are refused, and never expanded."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        raise InputError(f"{label}: this is not well-formed XML: {printable(str(error))}") from None
    if root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        raise InputError(f"{label}: a BCF file may not declare a DOCTYPE or XML entities")
    for node in root.iter():
        if node.tag.startswith("{"):
            node.tag = etree.QName(node).localname
    etree.cleanup_namespaces(root)
    return root


def is_ifc_guid(guid: str) -> bool:
    return len(guid) == 22 and _IFC_GUID_LETTERS.issuperset(guid)
