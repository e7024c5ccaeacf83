"""The XML of a viewpoint: selection, colours, camera, lines and section."""

import uuid
from collections.abc import Iterable, Sequence

from lxml import etree

from ifc_checker.reports.bcf.markup import AUTHOR
from ifc_checker.reports.bcf.xml import Node, add, is_ifc_guid, serialised
from ifc_checker.reports.topics import Solid, Topic
from ifc_checker.reports.views.camera import FIELD_OF_VIEW, HEIGHT, WIDTH, Camera
from ifc_checker.reports.views.snapshot import FAULT_COLOURS, RELATED_COLOUR

# Viewers slow down or refuse beyond this.
MOST_COMPONENTS = 1000


def viewpoint_xml(topic: Topic, camera: Camera, solids: Sequence[Solid], version: str) -> tuple[str, bytes]:
    """With its GUID, which follows from its content: viewers take a viewpoint as never changing."""
    focus = topic.focus
    root = etree.Element("VisualizationInfo")
    at_fault = _guids([*(solids[index].guid for index in focus.at_fault), *topic.shapeless])
    related = [guid for guid in _guids(solids[index].guid for index in focus.related) if guid not in at_fault]
    _add_components(add(root, "Components"), at_fault, related, topic.issue.urgency, version)
    lens = add(root, "PerspectiveCamera")
    for tag, vector in (
        ("CameraViewPoint", camera.position),
        ("CameraDirection", camera.direction),
        ("CameraUpVector", camera.up),
    ):
        _add_vector(lens, tag, vector)
    add(lens, "FieldOfView", f"{FIELD_OF_VIEW:g}")
    if version != "2.1":
        add(lens, "AspectRatio", f"{WIDTH / HEIGHT:g}")
    lines = add(root, "Lines") if focus.marks else root
    for start, end in focus.marks:
        line = add(lines, "Line")
        _add_vector(line, "StartPoint", start)
        _add_vector(line, "EndPoint", end)
    if focus.heights:
        planes = add(root, "ClippingPlanes")
        for z, hidden_side in zip(reversed(focus.heights), (1, -1), strict=True):
            plane = add(planes, "ClippingPlane")
            _add_vector(
                plane,
                "Location",
                (*(camera.position + camera.direction * (z - camera.position[2]) / camera.direction[2])[:2], z),
            )
            _add_vector(plane, "Direction", (0, 0, hidden_side))
    guid = str(uuid.uuid5(uuid.NAMESPACE_URL, topic.issue.guid + serialised(root).decode()))
    root.set("Guid", guid)
    return guid, serialised(root)


def _guids(guids: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(guid for guid in guids if guid.strip()))[:MOST_COMPONENTS]


def _add_components(node: Node, at_fault: list[str], related: list[str], severity: str, version: str) -> None:
    hints = {"SpacesVisible": "false", "SpaceBoundariesVisible": "false", "OpeningsVisible": "false"}
    if version == "2.1":
        add(node, "ViewSetupHints", None, **hints)
    if at_fault:
        _list(add(node, "Selection"), at_fault)
    visibility = add(node, "Visibility", DefaultVisibility="true")
    if version != "2.1":
        add(visibility, "ViewSetupHints", None, **hints)
    coloured = [
        (colour, guids) for colour, guids in ((FAULT_COLOURS[severity], at_fault), (RELATED_COLOUR, related)) if guids
    ]
    colouring = add(node, "Coloring") if coloured else node
    for colour, guids in coloured:
        group = add(colouring, "Color", Color=colour)
        _list(group if version == "2.1" else add(group, "Components"), guids)


def _list(parent: Node, guids: Sequence[str]) -> None:
    for guid in guids:
        if is_ifc_guid(guid):
            add(parent, "Component", IfcGuid=guid)
        else:
            component = add(parent, "Component")
            add(component, "OriginatingSystem", AUTHOR)
            add(component, "AuthoringToolId", guid)


def _add_vector(parent: Node, tag: str, vector: Iterable[float]) -> None:
    node = add(parent, tag)
    for axis, value in zip("XYZ", vector, strict=True):
        add(node, axis, f"{value:z.6f}")
