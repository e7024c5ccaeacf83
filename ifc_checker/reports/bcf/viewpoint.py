"""The XML of a viewpoint: selection, colours, camera, lines and section."""

from collections.abc import Iterable, Sequence

from lxml import etree

from ifc_checker.reports.bcf.cameras import add_camera
from ifc_checker.reports.bcf.versions import OLD
from ifc_checker.reports.bcf.xml import Node, add, add_vector, guid_from, is_ifc_guid, serialised
from ifc_checker.reports.topics import Solid, Topic
from ifc_checker.reports.views.camera import Camera
from ifc_checker.reports.views.snapshot import FAULT_COLOURS, RELATED_COLOUR
from ifc_checker.review.earlier import AUTHOR

# Viewers slow down or refuse beyond this.
MOST_COMPONENTS = 1000


def viewpoint_xml(topic: Topic, camera: Camera, solids: Sequence[Solid], version: str) -> tuple[str, bytes]:
    """With its GUID, which follows from its content: viewers take a viewpoint as never changing."""
    focus = topic.focus
    root = etree.Element("VisualizationInfo")
    at_fault = _guids([*(solids[index].guid for index in focus.at_fault), *topic.shapeless])
    related = [guid for guid in _guids(solids[index].guid for index in focus.related) if guid not in at_fault]
    _add_components(add(root, "Components"), at_fault, related, topic.issue.urgency, version)
    add_camera(root, camera, version)
    lines = add(root, "Lines") if focus.marks else root
    for start, end in focus.marks:
        line = add(lines, "Line")
        add_vector(line, "StartPoint", start)
        add_vector(line, "EndPoint", end)
    if focus.heights:
        planes = add(root, "ClippingPlanes")
        for z, hidden_side in zip(reversed(focus.heights), (1, -1), strict=True):
            plane = add(planes, "ClippingPlane")
            add_vector(
                plane,
                "Location",
                (*(camera.position + camera.direction * (z - camera.position[2]) / camera.direction[2])[:2], z),
            )
            add_vector(plane, "Direction", (0, 0, hidden_side))
    guid = guid_from(topic.issue.guid + serialised(root).decode())
    root.set("Guid", guid)
    return guid, serialised(root)


def _guids(guids: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(guid for guid in guids if guid.strip()))[:MOST_COMPONENTS]


def _add_components(node: Node, at_fault: list[str], related: list[str], severity: str, version: str) -> None:
    hints = {"SpacesVisible": "false", "SpaceBoundariesVisible": "false", "OpeningsVisible": "false"}
    if version == OLD:
        add(node, "ViewSetupHints", None, **hints)
    if at_fault:
        _list(add(node, "Selection"), at_fault)
    visibility = add(node, "Visibility", DefaultVisibility="true")
    if version != OLD:
        add(visibility, "ViewSetupHints", None, **hints)
    coloured = [
        (colour, guids) for colour, guids in ((FAULT_COLOURS[severity], at_fault), (RELATED_COLOUR, related)) if guids
    ]
    colouring = add(node, "Coloring") if coloured else node
    for colour, guids in coloured:
        group = add(colouring, "Color", Color=colour)
        _list(group if version == OLD else add(group, "Components"), guids)


def _list(parent: Node, guids: Sequence[str]) -> None:
    for guid in guids:
        if is_ifc_guid(guid):
            add(parent, "Component", IfcGuid=guid)
        else:
            component = add(parent, "Component")
            add(component, "OriginatingSystem", AUTHOR)
            add(component, "AuthoringToolId", guid)
