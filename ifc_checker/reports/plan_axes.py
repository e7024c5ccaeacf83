"""The axes on a plan: each runs out to the margin, where its tag is in a bubble that covers no other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.bearings import reach_of
from ifc_checker.building.places import Places
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point, grown
from ifc_checker.reports.drawing.frame import Frame
from ifc_checker.reports.drawing.layout import BUBBLE_RADIUS
from ifc_checker.reports.drawing.sheet import Pen, Sheet
from ifc_checker.wording.phrases import Phrase

_AXIS = Pen("#9AA1AA", width=0.7, dash=(10, 3, 2, 3))


@dataclass(frozen=True)
class ShownAxis:
    tag: str
    line: BaseGeometry
    bubble: Point
    half_width: float  # of the bubble, which a long tag stretches


def draw_axes(sheet: Sheet, places: Places, plan: BaseGeometry) -> None:
    radius = BUBBLE_RADIUS / Frame(sheet.bounds, 0, 0).scale
    axes = axes_in(places, plan, grown(shapely.box(*sheet.bounds), 2 * radius), radius)
    for axis in axes:
        sheet.shape(axis.line, _AXIS, Phrase("Axis"))
        sheet.bubble(axis.tag, axis.bubble)
    sheet.notes = [*sheet.notes, *axes_note(places, axes)]


def axes_in(places: Places, plan: BaseGeometry, window: BaseGeometry, radius: float) -> list[ShownAxis]:
    inner, near = grown(window, -1.2 * radius), grown(plan, tol.LONGEST_OVERHANG)
    lines: list[tuple[str, BaseGeometry]] = []
    for tag, strip in places.grid:
        reach = reach_of(tag, places.found_tags)
        if strip.part((-reach, strip.length + reach)).line.intersects(near):
            lines.append((tag, strip.part((-window.length, strip.length + window.length)).line))
    shown: list[ShownAxis] = []
    for tag, whole in (*lines, *places.curved_grid):
        if tag.strip() and (line := whole.intersection(inner)).length > radius:
            half_width = radius * max(1, 0.3 + 0.35 * len(tag))
            spots = list(_spots(line, radius + half_width))
            free = (spot for spot in spots if all(_is_clear(spot, half_width, each, radius) for each in shown))
            shown.append(ShownAxis(tag, line, next(free, spots[0]), half_width))
    return shown


def axes_note(places: Places, axes: Sequence[ShownAxis]) -> Iterator[str]:
    ours = [axis.tag for axis in axes if axis.tag in places.found_tags]
    if ours and len(ours) == len(axes):
        yield Phrase("These axes are not the model's: the checker drew them on the columns and walls that it found.")
    elif ours:
        yield Phrase("The model's grid is incomplete, so the checker added these axes: {tags}.", tags=", ".join(ours))


def _spots(line: BaseGeometry, step: float) -> Iterator[Point]:
    """At its top or left end, then staggered, then at its other end."""
    (x0, y0), *_, (x1, y1) = shapely.get_coordinates(line).tolist()
    starts_there = y0 > y1 if abs(y1 - y0) > abs(x1 - x0) else x0 < x1
    for is_preferred, steps in ((True, 0), (True, 1), (False, 0), (False, 1), (True, 2), (False, 2)):
        along = 1.1 * steps * step
        spot = line.interpolate(along if is_preferred == starts_there else line.length - along)
        yield spot.x, spot.y


def _is_clear(spot: Point, half_width: float, other: ShownAxis, radius: float) -> bool:
    across = max(0, abs(spot[0] - other.bubble[0]) - (half_width + other.half_width - 2 * radius))
    return math.hypot(across, spot[1] - other.bubble[1]) >= 2.1 * radius
