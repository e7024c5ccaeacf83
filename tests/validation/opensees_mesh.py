"""The lines along which a case is meshed. Walls, floors and bars share them, and so share their nodes."""

import math
from itertools import pairwise

import numpy as np

from tests.validation.description import STOREY


def plan_lines(case, floor, axis, fineness):
    """The coordinates along one axis, close together wherever a wall meets this floor from below or above."""
    walls = [wall for storey in (floor, floor + 1) for wall in case.walls_in(storey) if wall.axis == axis]
    low, high = case.bounds(floor)[axis::2]
    lines = []
    for start, end in pairwise(_rounded(at for at in _plan_edges(case, axis) if low <= at <= high)):
        if any(wall.start[axis] <= start and end <= wall.end[axis] for wall in walls):
            lines += _divided(start, end, case.wall_mesh, fineness, 0.6)
        else:
            lines += _divided(start, end, case.floor_mesh, fineness, 0 if case.beam else 0.8)
    return _rounded(lines)


def levels(case, storey, fineness):
    heads = [height for wall in case.walls for _, _, height in wall.doors]
    soffits = [STOREY - case.beam[1]] if case.beam and any(not wall.keeps_columns for wall in case.walls) else []
    return _rounded(
        STOREY * (storey - 1) + height
        for start, end in pairwise(_rounded([0, *heads, *soffits, STOREY]))
        for height in _divided(start, end, case.wall_mesh, fineness, 0.6)
    )


def tributary_widths(lines):
    """Half of each adjacent element, corrected so that masses lumped by them keep the radius of gyration exact."""
    length = lines[-1] - lines[0]
    places = (np.array(lines) - lines[0]) / length
    shares, powers = np.convolve(np.diff(places), [0.5, 0.5]), np.vander(places, 3)
    correction = np.linalg.solve(powers.T * shares @ powers, [1 / 3, 1 / 2, 1])
    return dict(zip(lines, (length * shares * (powers @ correction)).tolist(), strict=True))


def _plan_edges(case, axis):
    grid = (case.xs, case.ys)[axis]
    yield from grid
    for storey in case.numbers:
        yield from case.bounds(storey)[axis::2]
    for wall in case.walls:
        yield from (wall.start[axis], wall.end[axis])
        if wall.axis == axis:
            yield from (wall.start[axis] + jamb for at, width, _ in wall.doors for jamb in (at, at + width))
    yield from (point[axis] for start, end, _ in case.transfer_beams for point in (start, end))
    yield from (head[axis] for _, head in case.brace_ends())
    yield from (at for direction, _, at in case.cuts if direction != "XY"[axis])
    if not case.beam:
        yield from (at + side * case.slab_hold / 2 for at in grid for side in (-1, 1))


def _divided(start, end, size, fineness, grading):
    """Graded towards both ends, since the stress peaks at corners and joints are what converges slowly."""
    shares = np.linspace(0, 1, fineness * math.ceil((end - start) / size - 1e-6) + 1)
    return (start + (end - start) * (shares - grading * np.sin(2 * np.pi * shares) / (2 * np.pi))).tolist()


def _rounded(values):
    return sorted({round(float(value), 5) for value in values})
