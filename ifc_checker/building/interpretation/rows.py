"""Rows: the straight lines on which a block's columns and walls stand, taking all its levels together."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ifc_checker.building.building import Block
from ifc_checker.building.members import Form, Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge, total
from ifc_checker.geometry.rounding import settled
from ifc_checker.geometry.strips import Point, Strip, turn
from ifc_checker.project.terms import Role

# A column counts for as much as this length of wall.
COLUMN_WORTH = 3.0
_SHORTEST_WALL = 1.0
# A circle fills 79% of the square round it.
_ROUND = 0.83


@dataclass(frozen=True)
class Row:
    strip: Strip
    weight: float  # the face of what stands on it, in m²
    filled: float  # the length of that in plan
    is_square: bool  # it follows one of the block's two directions


def rows_of(members: Sequence[Member], block: Block, frame: Strip) -> list[Row]:
    """The heaviest first. Each column stands in two rows, and each straight wall in one."""
    traces = _typical(_traces(members, block), frame)
    if not traces:
        return []
    strips, weights = [strip for strip, _ in traces], np.array([weight for _, weight in traces])
    lines = list({_line_key(line, frame): line for line in (_squared(strip, block) for strip in strips)}.values())
    ends, angles = np.array([(*each.start, *each.end) for each in strips]), np.array([each.angle for each in strips])
    fits = np.zeros((len(lines), len(strips)))
    for fit, line in zip(fits, lines, strict=True):
        off = np.abs(line.locate_all(ends.reshape(-1, 2))[:, 1]).reshape(-1, 2).max(axis=1).round(3)
        on = (off <= tol.OFF_LINE) & (np.abs(np.sin(angles - line.angle)) <= math.sin(tol.PARALLEL))
        # Of the lines that gather the same members, the one through most of them wins.
        fit[on] = weights[on] * (1 - off[on])
    rows, scores = [], fits.sum(axis=1)
    while scores.max() > tol.JOINT:
        best = int(np.argmax(scores >= scores.max() * 0.999))
        own = np.flatnonzero(fits[best])
        rows.append(_row(lines[best], [strips[index] for index in own], float(weights[own].sum()), block))
        scores -= fits[:, own].sum(axis=1)
        fits[:, own] = 0
    return rows


def _row(line: Strip, strips: Sequence[Strip], weight: float, block: Block) -> Row:
    spans = [line.stations(strip) for strip in strips]
    filled = merge((a, b) if b - a > tol.NOISE else (a - COLUMN_WORTH / 2, a + COLUMN_WORTH / 2) for a, b in spans)
    extent = min(first for first, _ in spans), max(last for _, last in spans)
    return Row(line.part(extent), weight, settled(total(filled)), _off_square(line.angle, block) <= tol.PARALLEL)


def _traces(members: Sequence[Member], block: Block) -> Iterator[tuple[Strip, float]]:
    beams = having(block.members, Role.BEAM)
    near = shapely.STRtree([beam.shape.hull for beam in beams])
    for member in members:
        shape = member.shape
        height = shape.top - shape.bottom
        if member.role != Role.COLUMN:
            strips = shape.wall_strips if member.form is Form.WALL else [shape.strip]
            yield from ((each, each.length * height) for each in strips if settled(each.length) >= _SHORTEST_WALL)
            continue
        angles = [beams[index].shape.strip.angle for index in near.query(shape.hull, "dwithin", tol.JOINT)]
        if shape.hull.area > _ROUND * shape.strip.length * shape.strip.width:
            angles.append(shape.strip.angle)
        # It is in a skew wing only if neither it nor any beam at it follows the block.
        angle = min(angles, key=lambda each: _off_square(each, block), default=block.angle)
        for quarter in (0, math.pi / 2):
            yield _squared(Strip(shape.centre, angle + quarter, 0, 0), block), COLUMN_WORTH * height


def _typical(traces: Iterable[tuple[Strip, float]], frame: Strip) -> list[tuple[Strip, float]]:
    """Those that repeat from floor to floor become one, in an order that no export changes."""
    alike: defaultdict[tuple[float, ...], list[tuple[Strip, float]]] = defaultdict(list)
    for strip, weight in traces:
        alike[*_at(strip.middle, frame), _heading(strip, frame), settled(strip.length)].append((strip, weight))
    return [(own[0][0], sum(weight for _, weight in own)) for _, own in sorted(alike.items())]


def _squared(strip: Strip, block: Block) -> Strip:
    """Turned to the block's direction, where that hardly moves it."""
    off = _off_square(strip.angle, block)
    if off > tol.PARALLEL or strip.length * math.sin(off) > tol.JOINT:
        return strip
    quarters = round((strip.angle - block.angle) / (math.pi / 2))
    return Strip(strip.middle, block.angle + quarters * math.pi / 2, 0, 0)


def _off_square(angle: float, block: Block) -> float:
    return min(turn(angle, block.angle), turn(angle, block.angle + math.pi / 2))


def _line_key(line: Strip, frame: Strip) -> tuple[float, ...]:
    return _heading(line, frame), *_at(line.at(line.locate(frame.start)[0]), frame)


def _heading(strip: Strip, frame: Strip) -> float:
    return round(math.degrees(strip.angle - frame.angle), 1) % 180


def _at(point: Point, frame: Strip) -> Point:
    along, across = frame.locate(point)
    return settled(along), settled(across)
