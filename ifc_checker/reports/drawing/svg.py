"""A sheet as SVG, in which text stays text. It has no ids or style sheet, so several can share an HTML page."""

from lxml import etree
from shapely import LineString

from ifc_checker.reports.drawing.layout import lay_out
from ifc_checker.reports.drawing.page import BASELINE_DROP, HALO_WIDTH, WHITE, Area, Stroke, Text
from ifc_checker.reports.drawing.sheet import Sheet
from ifc_checker.wording.voice import RIGHT_TO_LEFT

NAMESPACE = "http://www.w3.org/2000/svg"
FONTS = "'Segoe UI', Tahoma, Arial, 'DejaVu Sans', sans-serif"
ANCHORS = {0.0: "start", 0.5: "middle", 1.0: "end"}


def to_svg(sheet: Sheet) -> bytes:
    page = lay_out(sheet)
    size = {"width": str(page.width), "height": str(page.height)}
    root = etree.Element(f"{{{NAMESPACE}}}svg", size, nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    root.set("viewBox", f"0 0 {page.width} {page.height}")
    root.set("font-family", FONTS)
    root.set("direction", "ltr")
    root.set("stroke-linejoin", "round")
    _add(root, "title", {}).text = page.title
    _add(root, "rect", {**size, "fill": WHITE})
    for item in page.items:
        if isinstance(item, Area):
            _add(root, "path", _area(item))
        elif isinstance(item, Stroke):
            _add(root, "path", _stroke(item))
        else:
            _add(root, "text", _text(item)).text = _directed(item.text)
    return etree.tostring(root, encoding="utf-8", pretty_print=True)


def _directed(text: str) -> str:
    """A Persian line reads from the right, while the drawing that places it stays left to right."""
    return f"\u202b{text}\u202c" if RIGHT_TO_LEFT in text else text


def _add(parent: etree._Element, tag: str, attributes: dict[str, str]) -> etree._Element:
    return etree.SubElement(parent, f"{{{NAMESPACE}}}{tag}", attributes)


def _path(line: LineString) -> str:
    return "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line.coords) + ("Z" if line.is_closed else "")


def _opacity(opacity: float) -> dict[str, str]:
    return {"opacity": f"{opacity:g}"} if opacity < 1 else {}


def _area(area: Area) -> dict[str, str]:
    rings = "".join(map(_path, (area.polygon.exterior, *area.polygon.interiors)))
    return {"d": rings, "fill": area.colour, "fill-rule": "evenodd", **_opacity(area.opacity)}


def _stroke(stroke: Stroke) -> dict[str, str]:
    attributes = {"d": _path(stroke.line), "fill": "none", "stroke": stroke.colour, "stroke-width": f"{stroke.width:g}"}
    if stroke.dash:
        attributes["stroke-dasharray"] = " ".join(f"{length:g}" for length in stroke.dash)
    return attributes | _opacity(stroke.opacity)


def _text(text: Text) -> dict[str, str]:
    x, y = text.at
    attributes = {
        "x": f"{x:.1f}",
        "y": f"{y + BASELINE_DROP * text.size:.1f}",
        "font-size": f"{text.size:g}",
        "fill": text.colour,
        "text-anchor": ANCHORS[text.align],
    }
    if text.angle:
        attributes["transform"] = f"rotate({-text.angle:.1f} {x:.1f} {y:.1f})"
    if text.halo:
        attributes |= {"stroke": WHITE, "stroke-width": f"{2 * HALO_WIDTH:g}", "paint-order": "stroke"}
    return attributes
