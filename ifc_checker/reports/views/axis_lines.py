"""The axes on a snapshot. They lie at the height of the cut, where nothing hides them."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from ifc_checker.reports.topics import Notes
from ifc_checker.reports.views.camera import Vector
from ifc_checker.reports.views.canvas import FIELD, Canvas, Pair, centred
from ifc_checker.reports.views.lettering import bubble
from ifc_checker.reports.views.palette import BLACK, grey

# In pixels.
_TAG_SIZE, _STEP, _STUB = 17, 18, 30
_DASHES = (16, 21, 24, 29)  # where a dash ends, a dot starts and ends, and the next dash starts
_LITTLE_COVER = 6


def draw_axes(canvas: Canvas, notes: Notes, is_cut: bool) -> None:
    """Those nearest the spot first. An axis is drawn only where there is room for its name."""
    lines = [(tag, ends) for tag, line in notes.grid if (ends := canvas.on_screen(line)) is not None]
    if notes.spot:
        spot = shapely.Point(canvas.pixel(notes.spot))
        lines.sort(key=lambda axis: (axis[0] not in notes.own_axes, shapely.LineString(axis[1]).distance(spot)))
    bubbles = []
    for tag, ends in lines:
        near, far = ends if ends[0, 1] > ends[1, 1] else ends[::-1]
        length, is_own = math.dist(near, far), tag in notes.own_axes
        along, (ring, mask) = (far - near) / max(length, 1), bubble(tag, _TAG_SIZE, is_own)
        # A building that is not cut open would hide all but the near ends of its axes.
        steps = [*range(0, -8 * _STEP, -_STEP), *range(_STEP, round(length / 2) * is_cut, _STEP)]
        start = _room(canvas, near, along, steps, ring.size)
        end = _room(canvas, far, -along, steps, ring.size) if is_cut else None
        if named := [centre for centre in (start, end) if centre is not None]:
            bubbles += [(ring, centred(centre, ring.size), mask) for centre in named]
            stop = far if is_cut else near + _STUB * along
            _dashed(canvas, near if start is None else start, stop if end is None else end, is_own)
    for ring, at, mask in bubbles:
        canvas.image.paste(ring, at, mask)


def _room(canvas: Canvas, end: Vector, inward: Vector, steps: Sequence[int], size: Pair) -> Vector | None:
    for centre in end + np.array(steps)[:, None] * inward:
        at, (x, y) = centred(centre, size), centre.round()
        inside = FIELD[0] <= x <= FIELD[2] and FIELD[1] <= y <= FIELD[3]
        if inside and canvas.is_free(at, size) and canvas.cover(at, size) < _LITTLE_COVER:
            canvas.take(at, size)
            return np.asarray(centre)
    return None


def _dashed(canvas: Canvas, start: Vector, end: Vector, bold: bool) -> None:
    length = math.dist(start, end)
    stations = np.add.outer(np.arange(0, length, _DASHES[-1]), (0, *_DASHES[:-1]))
    points = start + (end - start) * (stations.reshape(-1, 2, 1) / max(length, 1)).clip(0, 1)
    for dash in points.reshape(-1, 4).tolist():
        canvas.pen.line(dash, BLACK if bold else grey(0.72), 1 + bold)
