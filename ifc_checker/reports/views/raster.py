"""Triangles to pixels, with a depth buffer, in numpy."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

NOTHING = -1
_ID_BITS = 26
_DEPTH_STEPS = 2**34
# Bounds the memory that one pass takes.
_PIXELS_PER_PASS = 2_000_000


def clip(triangles: Floats, owners: Indices, inside: Floats) -> tuple[Floats, Indices]:
    """The parts where `inside`, given at each corner, is not negative. Windings are kept."""
    kept = inside >= 0
    count = kept.sum(axis=1)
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


def nearest_triangles(screen: Floats, width: int, height: int) -> Indices:
    """For each pixel, the index of the triangle in front. A corner is (x, y, nearness), nearness being 1 / depth."""
    buffer = np.full(width * height, NOTHING, dtype=np.int64)
    first, second = screen[:, 1] - screen[:, 0], screen[:, 2] - screen[:, 0]
    normal = np.cross(first, second)
    top = np.ceil(screen[:, :, 1].min(axis=1).clip(0, height) - 0.5).astype(np.int64)
    bottom = np.ceil(screen[:, :, 1].max(axis=1).clip(0, height) - 0.5).astype(np.int64)
    shown = np.flatnonzero((bottom > top) & (np.abs(normal[:, 2]) > 1e-9))
    if not len(shown):
        return buffer.reshape(height, width)
    scale = _DEPTH_STEPS / screen[shown, :, 2].max()
    for batch in _batches(shown, (bottom - top)[shown] * 8):
        triangle, y = _expand(batch, top[batch], (bottom - top)[batch])
        left, right = _row_ends(screen[triangle], y.astype(np.float64) + 0.5, width)
        slope = -normal[triangle, :2] / normal[triangle, 2:] * scale
        origin = screen[triangle, 0]
        start = origin[:, 2] * scale + slope[:, 0] * (0.5 - origin[:, 0]) + slope[:, 1] * (y + 0.5 - origin[:, 1])
        for rows in _batches(np.arange(len(y)), right - left):
            row, x = _expand(rows, left[rows], (right - left)[rows])
            nearness = (start[row] + slope[row, 0] * x).clip(0, 2 * _DEPTH_STEPS).astype(np.int64)
            np.maximum.at(buffer, y[row] * width + x, nearness << _ID_BITS | triangle[row])
    return np.where(buffer < 0, NOTHING, buffer & (2**_ID_BITS - 1)).reshape(height, width)


def _row_ends(corners: Floats, y: Floats, width: int) -> tuple[Indices, Indices]:
    x0, y0 = corners[:, :, 0], corners[:, :, 1]
    x1, y1 = np.roll(x0, -1, axis=1), np.roll(y0, -1, axis=1)
    crosses = (y0 <= y[:, None]) != (y1 <= y[:, None])
    x = x0 + (x1 - x0) * (y[:, None] - y0) / np.where(crosses, y1 - y0, 1)
    left = np.ceil(np.where(crosses, x, width).min(axis=1).clip(0, width) - 0.5).astype(np.int64)
    right = np.ceil(np.where(crosses, x, 0).max(axis=1).clip(0, width) - 0.5).astype(np.int64)
    return left, np.maximum(left, right)


def _expand(items: Indices, starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Each item once for every number from its start, with that number."""
    return np.repeat(items, counts), np.arange(counts.sum()) + np.repeat(starts - (np.cumsum(counts) - counts), counts)


def _batches(items: Indices, costs: Indices) -> list[Indices]:
    return np.split(items, np.flatnonzero(np.diff(np.cumsum(costs) // _PIXELS_PER_PASS)) + 1)
