"""Draws and writes over a snapshot: marks, axes, the dimension, the callout, the caption and the key plan."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
from PIL import Image, ImageDraw

from ifc_checker.reports.topics import Line, Notes, View
from ifc_checker.reports.views.axis_lines import draw_axes
from ifc_checker.reports.views.camera import HEIGHT, WIDTH, Vector
from ifc_checker.reports.views.canvas import CAPTION, Canvas, Pair, arrow, centred
from ifc_checker.reports.views.lettering import in_lines, lettered
from ifc_checker.reports.views.palette import BLACK, LEADING, OTHERS, RELATED, WHITE, YELLOW, grey, pure

Label = tuple[Image.Image, Pair]

# In pixels.
_PAD, _WIDEST_CALLOUT, _LEADER, _BESIDE = 8, 480, 60, 30


def annotate(canvas: Canvas, view: View, key_plan: Image.Image | None) -> None:
    notes = view.notes
    _lines(canvas, notes.supports, pure(RELATED), 3)
    _lines(canvas, notes.other_marks, pure(OTHERS), 5, pure(LEADING) - 4)
    _lines(canvas, notes.marks, YELLOW if view.cast.leading else pure(LEADING), 6, BLACK)
    if notes.load and (load := canvas.on_screen(notes.load)) is not None:
        arrow(canvas.pen, load[0], load[1], BLACK, 8)
        width, height = np.ptp(load, axis=0).astype(int).tolist()
        canvas.take(centred(load.mean(axis=0), (width, height)), (width, height))
    labels = [(key_plan, _corner(canvas, key_plan.size))] if key_plan else []
    labels += [*_dimension(canvas, notes), *_tags(canvas, notes)]
    spot, callout = canvas.pixel(notes.spot) if notes.spot else None, _callout(notes)
    place = _callout_place(canvas, callout.size, spot)
    if spot is not None:
        _leader(canvas, np.clip(spot, place, np.add(place, callout.size)), spot)
    draw_axes(canvas, notes, is_cut=bool(view.focus.heights))
    for label, at in (*labels, (callout, place)):
        canvas.image.paste(label, at)
    _caption(canvas, notes)


def _lines(canvas: Canvas, lines: Sequence[Line], colour: int, width: int, edge: int | None = None) -> None:
    shown = [ends.ravel().tolist() for ends in map(canvas.on_screen, lines) if ends is not None]
    for paint, thickness in [*([] if edge is None else [(edge, width + 2)]), (colour, width)]:
        for ends in shown:
            canvas.pen.line(ends, paint, thickness)


def _corner(canvas: Canvas, size: Pair) -> Pair:
    corners = [(x, HEIGHT - size[1] - _PAD) for x in (WIDTH - size[0] - _PAD, _PAD)]
    return canvas.take(min(corners, key=lambda at: (not canvas.is_free(at, size), canvas.cover(at, size))), size)


def _dimension(canvas: Canvas, notes: Notes) -> list[Label]:
    if not notes.dimension or (ends := canvas.on_screen(notes.dimension[1])) is None:
        return []
    text, line = notes.dimension
    # Beside a mark, which it would otherwise cover.
    if line in notes.marks:
        x, y = (ends[1] - ends[0]) / max(math.dist(*ends), 1)
        ends = ends + np.array([-y, x]) * math.copysign(_BESIDE, x)
    for (colour, width), end in product(((WHITE, 6), (BLACK, 3)), ends):
        arrow(canvas.pen, ends.mean(axis=0), end, colour, width)
    return [_label(canvas, text, 0.68 * ends[0] + 0.32 * ends[1])]


def _tags(canvas: Canvas, notes: Notes) -> list[Label]:
    """The highest is named above its point and the others below, since points may lie close together."""
    tags = sorted(((text, canvas.pixel(at)) for text, at in notes.tags), key=lambda tag: tag[1][1])
    for _, at in tags:
        _dot(canvas, at)
    return [_label(canvas, text, np.add(at, (0, 24 if number else -24))) for number, (text, at) in enumerate(tags)]


def _label(canvas: Canvas, text: str, centre: Vector) -> Label:
    label = lettered(f" {text} ", 19, _WIDEST_CALLOUT)
    return label, canvas.take(centred(centre, label.size), label.size)


def _callout(notes: Notes) -> Image.Image:
    texts = zip(notes.callout, (18, 23, 16), strict=True)
    lines = [line for text, size in texts for line in in_lines(text, size, _WIDEST_CALLOUT)]
    width, y = max((each.width for each in lines), default=0) + 3 * _PAD, _PAD
    box = Image.new("L", (width, sum(each.height for each in lines) + 2 * _PAD), WHITE)
    for line in lines:
        box.paste(line, (width - line.width - 3 * _PAD // 2 if notes.right_to_left else 3 * _PAD // 2, y))
        y += line.height
    ImageDraw.Draw(box).rectangle((0, 0, width - 1, box.height - 1), outline=pure(LEADING), width=3)
    return box


def _callout_place(canvas: Canvas, size: Pair, spot: Vector | None) -> Pair:
    (width, height), to = size, None if spot is None else spot.tolist()

    def cost(at: Pair) -> float:
        x, y = at
        hides = canvas.cover(at, size) + 1e5 * (not canvas.is_free(at, size))
        if to is None:
            return hides + (x + y) / 10
        reach = math.hypot(max(x - to[0], 0, to[0] - x - width), max(y - to[1], 0, to[1] - y - height))
        # An upright leader would run along a wall's end or a column.
        upright = x - _LEADER < to[0] < x + width + _LEADER
        return float(hides + abs(reach - 2 * _LEADER) + 1e4 * (reach < _LEADER) + 150 * upright + y / 20)

    places = product(range(50, WIDTH - width - 40, 48), range(CAPTION + 50, HEIGHT - height - 40, 36))
    return canvas.take(min(places, key=cost), size)


def _leader(canvas: Canvas, start: Vector, spot: Vector) -> None:
    for colour, width in ((WHITE, 5), (BLACK, 2)):
        canvas.pen.line([*start.tolist(), *spot.tolist()], colour, width)
    _dot(canvas, spot)


def _dot(canvas: Canvas, at: Vector) -> None:
    x, y = at.tolist()
    canvas.pen.ellipse((x - 7, y - 7, x + 7, y + 7), BLACK, WHITE, 2)
    canvas.take(centred(at, (16, 16)), (16, 16))


def _caption(canvas: Canvas, notes: Notes) -> None:
    canvas.pen.rectangle((0, 0, WIDTH, CAPTION), WHITE)
    canvas.pen.line((0, CAPTION, WIDTH, CAPTION), grey(0.5))
    for text, size, y in zip(notes.caption, (22, 15), (4, 37), strict=True):
        line = lettered(text, size, WIDTH - 4 * _PAD)
        canvas.image.paste(line, (WIDTH - 2 * _PAD - line.width if notes.right_to_left else 2 * _PAD, y))
