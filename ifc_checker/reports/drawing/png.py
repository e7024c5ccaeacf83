"""A sheet as PNG. Pillow does not smooth edges, so the page is painted large and then reduced."""

import io
import math
from collections.abc import Iterator
from itertools import cycle

import numpy as np
import shapely
from numpy.typing import NDArray
from PIL import Image, ImageDraw
from shapely.geometry.base import BaseGeometry

from ifc_checker.reports.drawing.fonts import runs
from ifc_checker.reports.drawing.layout import lay_out
from ifc_checker.reports.drawing.page import BASELINE_DROP, HALO_WIDTH, WHITE, Area, Stroke, Text
from ifc_checker.reports.drawing.sheet import Sheet

OVERSAMPLING = 3


def to_png(sheet: Sheet) -> bytes:
    page = lay_out(sheet)
    image = Image.new("RGB", (page.width * OVERSAMPLING, page.height * OVERSAMPLING), WHITE)
    for item in page.items:
        if isinstance(item, Area):
            _area(image, item)
        elif isinstance(item, Stroke):
            _stroke(image, item)
        else:
            _text(image, item)
    encoded = io.BytesIO()
    image.reduce(OVERSAMPLING).save(encoded, "PNG")
    return encoded.getvalue()


class _Stencil:
    """A mask just large enough for one item. Painting through it gives holes and even transparency."""

    def __init__(self, geometry: BaseGeometry, margin: int) -> None:
        left, top, right, bottom = (round(edge * OVERSAMPLING) for edge in geometry.bounds)
        self._corner = (left - margin, top - margin)
        self._mask = Image.new("L", (right - left + 2 * margin, bottom - top + 2 * margin))
        self.draw = ImageDraw.Draw(self._mask)

    def points(self, geometry: BaseGeometry) -> NDArray[np.float64]:
        return shapely.get_coordinates(geometry) * OVERSAMPLING - self._corner

    def paint(self, image: Image.Image, colour: str) -> None:
        image.paste(colour, self._corner, self._mask)


def _area(image: Image.Image, area: Area) -> None:
    stencil = _Stencil(area.polygon, 2)
    stencil.draw.polygon(stencil.points(area.polygon.exterior).ravel().tolist(), round(255 * area.opacity))
    for hole in area.polygon.interiors:
        stencil.draw.polygon(stencil.points(hole).ravel().tolist(), 0)
    stencil.paint(image, area.colour)


def _stroke(image: Image.Image, stroke: Stroke) -> None:
    width = max(1, round(stroke.width * OVERSAMPLING))
    stencil = _Stencil(stroke.line, width + 1)
    points = stencil.points(stroke.line)
    if stroke.line.is_closed and not stroke.dash:
        points = np.vstack([points, points[1]])  # so that the first corner is joined too
    for piece in _dashes(points, [length * OVERSAMPLING for length in stroke.dash]):
        stencil.draw.line(piece.ravel().tolist(), round(255 * stroke.opacity), width, joint="curve")
    stencil.paint(image, stroke.colour)


def _dashes(points: NDArray[np.float64], pattern: list[float]) -> Iterator[NDArray[np.float64]]:
    if sum(pattern) <= 0:
        yield points
        return
    along = np.concatenate([[0], np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum()])
    lengths, start = cycle(pattern), 0.0
    while start < along[-1]:
        end = start + next(lengths)
        stations = [start, *along[(along > start) & (along < end)], end]
        yield np.column_stack([np.interp(stations, along, axis) for axis in points.T])
        start = end + next(lengths)


def _text(image: Image.Image, text: Text) -> None:
    size = text.size * OVERSAMPLING
    pieces = runs(text.text, size)
    length = sum(font.getlength(piece) for piece, font in pieces)
    # The masks are centred on the text's anchor, which is therefore what they turn about.
    half_width, half_height = math.ceil(length * max(text.align, 1 - text.align) + size), math.ceil(size * 1.5)
    halo = [(WHITE, round(HALO_WIDTH * OVERSAMPLING))] if text.halo else []
    for colour, spread in [*halo, (text.colour, 0)]:
        mask = Image.new("L", (2 * half_width, 2 * half_height))
        x, y = half_width - length * text.align, half_height + BASELINE_DROP * size
        for piece, font in pieces:
            ImageDraw.Draw(mask).text((x, y), piece, 255, font, anchor="ls", stroke_width=spread)
            x += font.getlength(piece)
        mask = mask.rotate(text.angle, Image.Resampling.BICUBIC, expand=True)
        left, top = (round(at * OVERSAMPLING - side / 2) for at, side in zip(text.at, mask.size, strict=True))
        image.paste(colour, (left, top), mask)
