"""A viewpoint, from BCF 2.1 to 3.0 and back."""

from collections.abc import Sequence

from ifc_checker.reports.bcf.cameras import cameras_to_new, cameras_to_old
from ifc_checker.reports.bcf.versions import OLD
from ifc_checker.reports.bcf.xml import Node, add, is_ifc_guid, order, remove, remove_blanks, text_of, unwrap, wrap
from ifc_checker.reports.topics import Solid

_NEW_ORDER = ("Components", "OrthogonalCamera", "PerspectiveCamera", "Lines", "ClippingPlanes", "Bitmaps")


def viewpoint_as(view: Node, version: str, solids: Sequence[Solid]) -> Node:
    """From the other version, in place."""
    view.set("Guid", view.get("Guid", "").lower())
    (_to_old if version == OLD else _to_new)(view, solids)
    return view


def _to_old(view: Node, solids: Sequence[Solid]) -> None:
    cameras_to_old(view, solids)
    for kind in view.findall("Bitmaps/Bitmap/Format"):
        kind.tag, kind.text = "Bitmap", text_of(kind).upper()
    for holder in (*view.findall("Bitmaps"), *view.findall("Components/Coloring/Color/Components")):
        unwrap(holder)
    for colour in view.findall("Components/Coloring/Color[@Color]"):
        colour.set("Color", colour.get("Color", "").upper())
    for components in view.findall("Components"):
        components.extend(components.findall("Visibility/ViewSetupHints"))
        if (visibility := components.find("Visibility")) is None:
            add(components, "Visibility", DefaultVisibility="true")
        else:
            visibility.set("DefaultVisibility", visibility.get("DefaultVisibility", "false"))
        order(components, ("ViewSetupHints", "Selection", "Visibility", "Coloring"))
    for node in list(view.iter("Selection", "Exceptions", "Coloring", "Lines")):
        if not len(node):
            remove(node)


def _to_new(view: Node, solids: Sequence[Solid]) -> None:
    cameras_to_new(view, solids)
    for kind in view.findall("Bitmap/Bitmap"):
        kind.tag, kind.text = "Format", text_of(kind).lower()
    for bitmap in view.findall("Bitmap"):
        if not text_of(bitmap, "Reference"):
            remove(bitmap)
    wrap(view.findall("Bitmap"), "Bitmaps", "Bitmap")
    for component in view.findall(".//Component[@IfcGuid]"):
        if not is_ifc_guid(guid := component.get("IfcGuid", "")):
            del component.attrib["IfcGuid"]
            if not text_of(component, "AuthoringToolId"):
                add(component, "AuthoringToolId", guid)
    for visibility in view.findall("Components/Visibility"):
        # 2.1 has no default, and that of 3.0 would hide the whole model.
        if visibility.find("Exceptions/Component") is None:
            visibility.set("DefaultVisibility", visibility.get("DefaultVisibility", "true"))
        for hints in view.findall("Components/ViewSetupHints"):
            visibility.insert(0, hints)
    remove_blanks(view)
    for colour in view.findall("Components/Coloring/Color"):
        wrap(colour.findall("Component"), "Components", "Component")
        if not (len(colour) and colour.get("Color")):
            remove(colour)
    order(view, _NEW_ORDER)
