"""The window in which the drawing stands: its scale, coordinate ticks and scale bar."""

import math
from collections.abc import Iterator

import shapely
from shapely import LineString
from shapely.geometry.base import BaseGeometry

from ifc_checker.reports.drawing.page import WHITE, Area, Item, Stroke, Text
from ifc_checker.reports.drawing.sheet import INK, Bounds, Point

LONG_SIDE = 1400
SHORTEST_SIDE = 240  # a long, thin plan still has room for its scale bar
PADDING = 30  # a bubble on the bounds stays inside the frame
SMALLEST_EXTENT = 0.1  # m; bounds may be a single point
TICK_SPACING = 90  # px at least, which holds a seven-digit map coordinate
GREY = "#777777"


class Frame:
    def __init__(self, bounds: Bounds, left: float, top: float) -> None:
        # Shapely gives NaN as the bounds of nothing.
        xmin, ymin, xmax, ymax = bounds if all(map(math.isfinite, bounds)) else (0.0, 0.0, 1.0, 1.0)
        self.scale = (LONG_SIDE - 2 * PADDING) / max(xmax - xmin, ymax - ymin, SMALLEST_EXTENT)
        width = max(round((xmax - xmin) * self.scale) + 2 * PADDING, SHORTEST_SIDE)
        height = max(round((ymax - ymin) * self.scale) + 2 * PADDING, SHORTEST_SIDE)
        self.left, self.top, self.right, self.bottom = left, top, left + width, top + height
        self._west = (xmin + xmax - width / self.scale) / 2
        self._north = (ymin + ymax + height / self.scale) / 2

    @property
    def box(self) -> Bounds:
        return self.left, self.top, self.right, self.bottom

    def pixel(self, point: Point) -> Point:
        return self.left + (point[0] - self._west) * self.scale, self.top + (self._north - point[1]) * self.scale

    def place(self, geometry: BaseGeometry) -> BaseGeometry:
        return shapely.transform(
            geometry, lambda xy: (xy - (self._west, self._north)) * (self.scale, -self.scale) + (self.left, self.top)
        )

    def holds(self, pixel: Point) -> bool:
        return self.left <= pixel[0] <= self.right and self.top <= pixel[1] <= self.bottom

    def border(self) -> Iterator[Item]:
        yield Stroke(shapely.box(*self.box).exterior, GREY)
        step = _round_length(TICK_SPACING / self.scale)
        for east in _multiples(step, self._west, (self.right - self.left) / self.scale):
            x, _ = self.pixel((east, 0))
            yield Stroke(LineString([(x, self.bottom), (x, self.bottom + 5)]), GREY)
            yield Text(_metres(east), (x, self.bottom + 15), 11, GREY)
        height = (self.bottom - self.top) / self.scale
        for north in _multiples(step, self._north - height, height):
            _, y = self.pixel((0, north))
            yield Stroke(LineString([(self.left - 5, y), (self.left, y)]), GREY)
            yield Text(_metres(north), (self.left - 15, y), 11, GREY, angle=90)

    def scale_bar(self) -> Iterator[Item]:
        length = _round_length(TICK_SPACING / self.scale)
        part, y = length * self.scale / 5, self.bottom + 38
        for index in range(5):
            cell = shapely.box(self.left + index * part, y, self.left + (index + 1) * part, y + 6)
            yield Area(cell, WHITE if index % 2 else INK, 1.0)
            yield Stroke(cell.exterior, INK)
        yield Text(f"{_metres(length)} m", (self.left + 5 * part + 8, y + 3), 12, align=0)


def _round_length(least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(least))
    return next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= least)


def _multiples(step: float, start: float, extent: float) -> list[float]:
    return [index * step for index in range(math.ceil(start / step), math.floor((start + extent) / step) + 1)]


def _metres(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".")
