"""The XML of a viewpoint: selection, hidden elements, colours, camera, lines and section."""

from collections.abc import Iterable, Mapping, Sequence

from lxml import etree

from ifc_checker.reports.bcf.cameras import add_camera
from ifc_checker.reports.bcf.own_views import view_guid
from ifc_checker.reports.bcf.versions import OLD
from ifc_checker.reports.bcf.xml import Node, add, add_vector, is_ifc_guid, serialised
from ifc_checker.reports.topics import Topic
from ifc_checker.reports.views.palette import ALSO_RELATED_COLOUR, FAULT_COLOURS, PALE_COLOURS, RELATED_COLOUR
from ifc_checker.reports.views.pictures import Pictures
from ifc_checker.review.earlier import AUTHOR

# Viewers slow down or refuse beyond this.
MOST_COMPONENTS = 1000


def viewpoint_files(topic: Topic, number: int, pictures: Pictures, version: str) -> tuple[str, bytes, bytes]:
    """Its GUID, its XML and its snapshot."""
    view, solids, snapshot = topic.views[number], pictures.solids, pictures.snapshot(topic, number)
    shot = pictures.shot(view)
    cast, focus, camera, urgency = view.cast, view.focus, shot.camera, topic.issue.urgency
    root = etree.Element("VisualizationInfo")

    def named(indices: Iterable[int]) -> list[str]:
        return [solids[index].guid for index in indices]

    colours = {
        FAULT_COLOURS[urgency]: named(cast.leading),
        PALE_COLOURS[urgency]: named(cast.others),
        RELATED_COLOUR: named(cast.related),
        ALSO_RELATED_COLOUR: named(cast.also_related),
    }
    # GlobalIds can repeat.
    hidden = _guids(each for each in named(shot.hidden) if each not in named(cast.kept))
    _add_components(add(root, "Components"), _guids([*named(cast.selected), *cast.shapeless]), hidden, colours, version)
    add_camera(root, camera, version)
    marks = [*view.notes.marks, *(view.notes.dimension or ())[1:]]
    lines = add(root, "Lines") if marks else root
    for start, end in marks:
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
    guid = view_guid(topic.issue.guid, serialised(root) + snapshot)
    root.set("Guid", guid)
    return guid, serialised(root), snapshot


def _guids(guids: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(guid for guid in guids if guid.strip()))[:MOST_COMPONENTS]


def _add_components(
    node: Node, at_fault: list[str], hidden: list[str], colours: Mapping[str, list[str]], version: str
) -> None:
    hints = {"SpacesVisible": "false", "SpaceBoundariesVisible": "false", "OpeningsVisible": "false"}
    if version == OLD:
        add(node, "ViewSetupHints", None, **hints)
    if at_fault:
        _list(add(node, "Selection"), at_fault)
    visibility = add(node, "Visibility", DefaultVisibility="true")
    if version != OLD:
        add(visibility, "ViewSetupHints", None, **hints)
    if hidden:
        _list(add(visibility, "Exceptions"), hidden)
    coloured = [(colour, guids) for colour in colours if (guids := _guids(colours[colour]))]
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
