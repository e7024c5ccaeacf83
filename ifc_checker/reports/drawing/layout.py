"""Lays a sheet out on a page: heading on top, the drawing in its frame, the legend on the right."""

import math
import textwrap
import unicodedata
from collections.abc import Iterator

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry

from ifc_checker.inputs.spelling import printable
from ifc_checker.reports.drawing.frame import LONG_SIDE, Frame
from ifc_checker.reports.drawing.page import WHITE, Area, Item, Page, Stroke, Text
from ifc_checker.reports.drawing.sheet import INK, Bounds, Bubble, Dimension, Label, Pen, Sheet
from ifc_checker.wording.voice import RIGHT_TO_LEFT

MARGIN = 44
TITLE_SIZE = 22
TEXT_SIZE = 13
LINE_HEIGHT = 1.5
LEGEND_TEXT_WIDTH = 280
SWATCH_WIDTH = 30
BUBBLE_RADIUS = 12
DOT_RADIUS = 3
TICK_REACH = 5
LONGEST_LABEL = 200  # characters; more would not fit across the drawing


def lay_out(sheet: Sheet) -> Page:
    heading = _lines(sheet.title, MARGIN, MARGIN - TITLE_SIZE, TITLE_SIZE, LONG_SIDE)
    for note in sheet.notes:
        heading += _lines(note, MARGIN, _below(heading[-1]), TEXT_SIZE, LONG_SIDE)
    frame = Frame(sheet.bounds, MARGIN, round(_below(heading[-1])) + 12)

    drawing: list[Item] = []
    legend: dict[str, tuple[Pen, BaseGeometry]] = {}
    for shape in sheet.shapes:
        painted = list(_paint(frame.place(shape.geometry), shape.pen, frame.box))
        drawing += painted
        if painted and shape.legend:
            legend.setdefault(shape.legend, (shape.pen, shape.geometry))

    margins = [*heading, *frame.scale_bar(), *_legend(legend, sheet.symbols, frame.right + 24, frame.top)]
    texts = [item for item in margins if isinstance(item, Text)]
    right = max(frame.right, *(text.at[0] + _width(text.text, text.size) for text in texts))
    bottom = max(map(_below, texts))
    items = (*drawing, *frame.border(), *_annotations(sheet, frame), *margins)
    return Page(printable(sheet.title), math.ceil(right) + MARGIN // 2, math.ceil(bottom) + MARGIN // 2, items)


def _parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    if isinstance(geometry, BaseMultipartGeometry):
        for part in geometry.geoms:
            yield from _parts(part)
    elif not geometry.is_empty:
        yield geometry


def _paint(geometry: BaseGeometry, pen: Pen, window: Bounds) -> Iterator[Item]:
    """Fills and outlines are cut to the window apart, so that the cut is not drawn as an edge."""
    for part in _parts(geometry):
        if isinstance(part, Polygon):
            if pen.fill:
                inside = shapely.make_valid(part).intersection(shapely.box(*window))
                yield from (Area(area, pen.fill, pen.opacity) for area in _parts(inside) if isinstance(area, Polygon))
            for ring in (part.exterior, *part.interiors):
                yield from _outline(LineString(ring.coords), pen.stroke, pen, window)
        elif isinstance(part, LineString):
            yield from _outline(LineString(part.coords), pen.stroke or pen.fill, pen, window)
        else:
            dot = Pen(pen.stroke, pen.fill or pen.stroke, opacity=pen.opacity)
            yield from _paint(part.buffer(DOT_RADIUS + pen.width / 2, quad_segs=4), dot, window)


def _outline(line: LineString, colour: str | None, pen: Pen, window: Bounds) -> Iterator[Stroke]:
    for part in _parts(shapely.clip_by_rect(line, *window)):
        if colour and isinstance(part, LineString):
            yield Stroke(part, colour, pen.width, pen.dash, pen.opacity)


def _annotations(sheet: Sheet, frame: Frame) -> Iterator[Item]:
    for dimension in sheet.dimensions:
        yield from _dimension(dimension, frame)
    for bubble in sheet.bubbles:
        yield from _bubble(bubble, frame)
    for label in sheet.labels:
        if frame.holds(at := frame.pixel(label.at)):
            yield Text(_short(label.text), at, label.size, label.colour, angle=label.angle, halo=True)


def _dimension(dimension: Dimension, frame: Frame) -> Iterator[Item]:
    (x0, y0), (x1, y1) = ends = frame.pixel(dimension.start), frame.pixel(dimension.end)
    # Text reads from the bottom or from the right of the sheet, whichever way the line was given.
    angle = (math.degrees(math.atan2(y0 - y1, x1 - x0)) + 89) % 180 - 89
    up_x, up_y = -math.sin(math.radians(angle)), -math.cos(math.radians(angle))
    colour = dimension.pen.stroke or INK
    for x, y in filter(frame.holds, ends):
        tick = LineString([(x + reach * up_x, y + reach * up_y) for reach in (-TICK_REACH, TICK_REACH)])
        yield Stroke(tick, colour, dimension.pen.width, opacity=dimension.pen.opacity)
    lift = 9 + dimension.pen.width / 2
    if frame.holds(at := ((x0 + x1) / 2 + lift * up_x, (y0 + y1) / 2 + lift * up_y)):
        yield Text(_short(dimension.text), at, 12, colour, angle=angle, halo=True)


def _bubble(bubble: Bubble, frame: Frame) -> Iterator[Item]:
    if frame.holds(at := frame.pixel(bubble.at)):
        text = _short(bubble.text)
        stretch = max(0.0, _width(text, 12) / 2 + 4 - BUBBLE_RADIUS)
        outline = LineString([(at[0] - stretch, at[1]), (at[0] + stretch, at[1])]).buffer(BUBBLE_RADIUS, quad_segs=8)
        yield from (Area(outline, WHITE, 1.0), Stroke(outline.exterior, INK), Text(text, at, 12))


def _legend(
    entries: dict[str, tuple[Pen, BaseGeometry]], symbols: list[tuple[Label, str]], left: float, top: float
) -> Iterator[Item]:
    for name, (pen, sample) in entries.items():
        lines = _lines(name, left + SWATCH_WIDTH + 10, top, TEXT_SIZE, LEGEND_TEXT_WIDTH)
        y, right = lines[0].at[1], left + SWATCH_WIDTH
        swatches = (
            shapely.Point((left + right) / 2, y),
            LineString([(left, y), (right, y)]),
            shapely.box(left, y - 7, right, y + 7),
        )
        yield from _paint(swatches[shapely.get_dimensions(sample)], pen, (left - 1, y - 20, right + 1, y + 20))
        yield from lines
        top = _below(lines[-1]) + 5
    for label, meaning in symbols:
        lines = _lines(meaning, left + SWATCH_WIDTH + 10, top, TEXT_SIZE, LEGEND_TEXT_WIDTH)
        yield Text(_short(label.text), (left + SWATCH_WIDTH / 2, lines[0].at[1]), label.size, label.colour)
        yield from lines
        top = _below(lines[-1]) + 5


def _lines(text: str, left: float, top: float, size: float, room: float) -> list[Text]:
    text = printable(text).strip() or " "
    columns = int(room * len(text) / _width(text, size))
    # Each line of a Persian text reads from the right, even if it starts with a Latin word.
    way = RIGHT_TO_LEFT if text.startswith(RIGHT_TO_LEFT) else ""
    return [
        Text(line, (left, top + (row + 0.5) * size * LINE_HEIGHT), size, align=0)
        for row, line in enumerate(textwrap.wrap(text, columns, subsequent_indent=way) or [""])
    ]


def _below(text: Text) -> float:
    return text.at[1] + text.size * LINE_HEIGHT / 2


def _short(text: str) -> str:
    return printable(text if len(text) <= LONGEST_LABEL else text[:LONGEST_LABEL] + "…")


def _width(text: str, size: float) -> float:
    """A generous guess, since the font that shows an SVG is the reader's."""
    return size * sum(
        1.0 if unicodedata.east_asian_width(char) in "WF" else 0.72 if char.isupper() else 0.6 for char in text
    )
