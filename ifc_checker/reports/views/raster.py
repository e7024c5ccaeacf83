"""Triangles to pixels, with a depth buffer, in numpy."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

NOTHING = -1
_ID_BITS = 26
_DEPTH_STEPS = 2**34
# Bounds the memory that one pass takes.
_ITEMS_PER_PASS = 50_000
# Rows are judged in cells this many pixels long, and pixel by pixel only where several triangles show in one cell.
_CELL = 12


def clip(triangles: Floats, owners: Indices, inside: Floats) -> tuple[Floats, Indices]:
    """The parts where `inside`, given at each corner, is not negative. Windings are kept."""
    kept = inside >= 0
    if kept.all():
        return triangles, owners
    count = kept[:, 0].astype(np.int8) + kept[:, 1] + kept[:, 2]
    pieces, sources = [triangles[count == 3]], [owners[count == 3]]
    for corners_kept in (1, 2):
        rows = np.flatnonzero(count == corners_kept)
        # Turned so that the corner that is alone on its side comes first.
        order = ((kept[rows] == (corners_kept == 1)).argmax(axis=1)[:, None] + np.arange(3)) % 3
        (a, b, c), (da, db, dc) = triangles[rows[:, None], order].swapaxes(0, 1), inside[rows[:, None], order].T
        ab, ac = a + (b - a) * (da / (da - db))[:, None], a + (c - a) * (da / (da - dc))[:, None]
        for corners in [(a, ab, ac)] if corners_kept == 1 else [(ab, b, c), (ab, c, ac)]:
            pieces.append(np.stack(corners, axis=1))
            sources.append(owners[rows])
    return np.concatenate(pieces), np.concatenate(sources)


class _Runs(NamedTuple):
    """Stretches of pixel rows, each within one triangle. Its nearness at x is `start + slope * x`."""

    triangle: Indices
    y: Indices
    left: Indices
    right: Indices
    start: Floats
    slope: Floats

    def take(self, chosen: Indices) -> "_Runs":
        return _Runs._make(column[chosen] for column in self)


def nearest_triangles(screen: Floats, width: int, height: int) -> NDArray[np.int32]:
    """For each pixel, the index of the triangle in front. A corner is (x, y, nearness), nearness being 1 / depth."""
    across = -(-width // _CELL)
    covered = np.zeros(height * across)
    pieces = [_unhidden(runs, covered, across) for runs in _runs(screen, width, height)]
    if not pieces:
        return np.full((height, width), NOTHING, dtype=np.int32)
    # What an early pass kept may lie behind a cover that a later one found.
    pieces[:-1] = [_behind_no_cover(runs, covered, across) for runs in pieces[:-1]]
    runs = _Runs._make(map(np.concatenate, zip(*pieces, strict=True)))
    cell = runs.y * across + runs.left // _CELL
    counts = np.bincount(cell)
    alone = (counts[cell] == 1) & (runs.right - runs.left == _CELL)
    counts[cell[alone]] = 0
    whole = np.full(height * across, NOTHING, dtype=np.int32)
    whole[cell[alone]] = runs.triangle[alone]
    front = np.repeat(whole, _CELL).reshape(-1, _CELL)
    contested, slot = np.flatnonzero(counts), (np.cumsum(counts > 0) - 1)[cell[~alone]]
    front[contested] = _pixel_by_pixel(runs.take(np.flatnonzero(~alone)), slot, len(contested))
    return front.reshape(height, -1)[:, :width]


def _runs(screen: Floats, width: int, height: int) -> Iterator[_Runs]:
    xs, ys = screen[:, :, 0].T, screen[:, :, 1].T
    (top, bottom), (first, last) = _covered(ys, height), _covered(xs, width)
    shown = np.flatnonzero((bottom > top) & (last > first))
    corners = screen[shown[:, None], np.argsort(screen[shown, :, 1], axis=1)]
    (x0, y0, n0), (x1, y1, n1), (x2, y2, n2) = np.ascontiguousarray(corners.transpose(1, 2, 0))
    area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)
    solid = np.flatnonzero(np.abs(area) > 1e-9)
    if not len(solid):
        return
    scale, top, rows = _DEPTH_STEPS / corners[:, :, 2].max(), top[shown], (bottom - top)[shown]
    with np.errstate(divide="ignore", invalid="ignore"):
        along = ((n1 - n0) * (y2 - y0) - (n2 - n0) * (y1 - y0)) / area * scale
        down = ((x1 - x0) * (n2 - n0) - (x2 - x0) * (n1 - n0)) / area * scale
        origin = n0 * scale + along * (0.5 - x0)
        long, upper, lower = (x2 - x0) / (y2 - y0), (x1 - x0) / (y1 - y0), (x2 - x1) / (y2 - y1)
    for batch in _batches(solid, (rows * (1 + (last - first)[shown] // (4 * _CELL)))[solid]):
        each, y = _expand(batch, top[batch], rows[batch])
        fall, past = y + 0.5 - y0[each], y + 0.5 - y1[each]
        with np.errstate(invalid="ignore"):
            other = np.where(past < 0, x0[each] + fall * upper[each], x1[each] + past * lower[each])
        one = x0[each] + fall * long[each]
        left, right = _pixel(np.fmin(one, other), width), _pixel(np.fmax(one, other), width)
        runs = _Runs(shown[each], y, left, right, origin[each] + down[each] * fall, along[each])
        yield runs.take(np.flatnonzero(right > left))


def _covered(corners: Floats, size: int) -> tuple[Indices, Indices]:
    a, b, c = corners
    return _pixel(np.minimum(np.minimum(a, b), c), size), _pixel(np.maximum(np.maximum(a, b), c), size)


def _pixel(position: Floats, size: int) -> Indices:
    """The first one whose centre is not before the position."""
    pixel: Indices = np.ceil(position.clip(0, size) - 0.5).astype(np.int64)
    return pixel


def _unhidden(runs: _Runs, covered: Floats, across: int) -> _Runs:
    """Cut into cells, less what lies behind a cell's cover. `covered` holds the farthest point of each best cover."""
    first = runs.left // _CELL
    each, column = _expand(np.arange(len(first)), first, (runs.right - 1) // _CELL + 1 - first)
    left, right = np.maximum(runs.left[each], column * _CELL), np.minimum(runs.right[each], (column + 1) * _CELL)
    start, slope, cell = runs.start[each], runs.slope[each], runs.y[each] * across + column
    one, other = start + slope * left, start + slope * (right - 1)
    np.maximum.at(covered, cell, np.minimum(one, other) * (right - left == _CELL))
    seen = np.flatnonzero(np.maximum(one, other) >= covered[cell])
    each = each[seen]
    return _Runs(runs.triangle[each], runs.y[each], left[seen], right[seen], start[seen], slope[seen])


def _behind_no_cover(runs: _Runs, covered: Floats, across: int) -> _Runs:
    nearest = runs.start + np.maximum(runs.slope * runs.left, runs.slope * (runs.right - 1))
    return runs.take(np.flatnonzero(nearest >= covered[runs.y * across + runs.left // _CELL]))


def _pixel_by_pixel(runs: _Runs, slot: Indices, slots: int) -> Indices:
    buffer = np.full(slots * _CELL, NOTHING, dtype=np.int64)
    lengths, offset = runs.right - runs.left, (slot - runs.left // _CELL) * _CELL
    for batch in _batches(np.arange(len(slot)), lengths):
        each, x = _expand(batch, runs.left[batch], lengths[batch])
        nearness = (runs.start[each] + runs.slope[each] * x).clip(0, 2 * _DEPTH_STEPS).astype(np.int64)
        np.maximum.at(buffer, offset[each] + x, nearness << _ID_BITS | runs.triangle[each])
    return np.where(buffer < 0, NOTHING, buffer & (2**_ID_BITS - 1)).reshape(-1, _CELL)


def _expand(items: Indices, starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Each item once for every number from its start, with that number."""
    return np.repeat(items, counts), np.arange(counts.sum()) + np.repeat(starts - (np.cumsum(counts) - counts), counts)


def _batches(items: Indices, costs: Indices) -> list[Indices]:
    return np.split(items, np.flatnonzero(np.diff(np.cumsum(costs) // _ITEMS_PER_PASS)) + 1)
