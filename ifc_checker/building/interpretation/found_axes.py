"""Axes for what the model's grid does not reach: numbered along the building and lettered across it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, count, product

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Block
from ifc_checker.building.interpretation.rows import COLUMN_WORTH, Row, rows_of
from ifc_checker.building.members import Member, having
from ifc_checker.building.model_grid import ModelGrid, direction_near
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.rounding import settled
from ifc_checker.geometry.strips import Point, Strip, turn
from ifc_checker.geometry.unions import hull_of
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role

# Drawings leave out I and O, which look like figures.
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
# A main row, with this share of the heaviest's weight, may lie nearer to another axis than a lesser one.
_MAIN_SHARE = 0.3
_MAIN_APART, _LESSER_APART = 1.5, 2.4
# The model's grid will do for a block if this share of its uprights is within half a bay of two crossing lines.
_REACHED_SHARE = 0.75
_SKEW_WORTH = 0.4
_OVERRUN = 1.0
# Just past 45°, so that a diagonal wing has numbers one way and letters the other.
_DIAGONAL = math.radians(46.3)


def found_axes(blocks: Sequence[Block], grid: ModelGrid, frame: Strip) -> list[tuple[str, Strip]]:
    given = [(tag, strip.line) for tag, strip in grid.lines] + grid.curves
    lines = [line for tag, line in given if tag.strip()]
    # They name places beyond their ends too, where ours must not double them.
    longer = [(tag, strip.part((-tol.LONGEST_BAY, strip.length + tol.LONGEST_BAY)).line) for tag, strip in grid.lines]
    extended = [line for tag, line in (*longer, *grid.curves) if tag.strip()]
    found: list[Strip] = []
    directions: list[float] = []
    for block in (each for each in blocks if each.members and not _is_gridded(each, lines)):
        _add_axes(block, frame, extended, found)
        directions.append(block.angle)
    return _tagged(found, directions, frame, {tag.strip().upper() for tag, _ in given})


def _is_gridded(block: Block, lines: Sequence[shapely.LineString]) -> bool:
    if not lines:
        return False
    uprights = having(block.members, Role.COLUMN, *STRUCTURAL_WALLS) or having(block.members, *OTHER_WALLS)
    centres = [(round(x, 1), round(y, 1)) for x, y in (each.shape.centre for each in uprights or block.members)]
    tree = shapely.STRtree(lines)

    def is_reached(point: Point) -> bool:
        near = tree.query(shapely.Point(point), "dwithin", tol.LONGEST_BAY / 2)
        angles = (direction_near(lines[index], point) for index in near)
        return any(turn(one, other) > tol.ALONG for one, other in combinations(angles, 2))

    reached = {centre: is_reached(centre) for centre in set(centres)}
    return sum(reached[centre] for centre in centres) >= _REACHED_SHARE * len(centres)


def _add_axes(block: Block, frame: Strip, given: Sequence[shapely.LineString], found: list[Strip]) -> None:
    framing = having(block.members, Role.FLOOR, Role.COLUMN, *STRUCTURAL_WALLS, *OTHER_WALLS) or block.members
    plan = hull_of(each.shape.hull for each in framing)
    uprights = having(block.members, Role.COLUMN, *STRUCTURAL_WALLS)
    _add_rows(rows_of(uprights, block, frame), plan, given, found)
    for quarter in (0, math.pi / 2):
        way = Strip((0.0, 0.0), block.angle + quarter, 0, 0)
        if _count_across(plan, way, given, found) < 2:
            walls = rows_of(having(block.members, Role.PARTITION, Role.INFILL), block, frame)
            main = (
                row for row in walls if row.filled >= COLUMN_WORTH and turn(row.strip.angle, way.angle) < math.pi / 4
            )
            _add_rows(list(main), plan, given, found)
        stations, sides = way.extent(plan)
        offsets = sides if _count_across(plan, way, given, found) < 2 else _wall_ends(uprights, way)
        edges = [replace(way, start=way.at(0, offset)).part(stations) for offset in offsets]
        edges.sort(key=lambda edge: settled(sum(frame.locate(edge.middle))))
        _add_rows([Row(edge, 0, edge.length, is_square=True) for edge in edges], plan, given, found)


def _wall_ends(uprights: Sequence[Member], way: Strip) -> Sequence[float]:
    """The offsets of the façades at which several cross-walls stop."""
    extents = [
        way.extent(each.shape.hull)
        for each in uprights
        if turn(each.shape.strip.angle, way.angle) > math.pi / 2 - tol.PARALLEL
    ]
    outermost = (min((low for _, (low, _) in extents), default=0), max((high for _, (_, high) in extents), default=0))
    found = []
    for side, edge in enumerate(outermost):
        stations = [first for (first, _), offsets in extents if abs(offsets[side] - edge) <= tol.JOINT]
        if stations and max(stations) - min(stations) > _LESSER_APART:
            found.append(edge)
    return found


def _add_rows(rows: Sequence[Row], plan: BaseGeometry, given: Sequence[shapely.LineString], found: list[Strip]) -> None:
    for row in sorted(rows, key=lambda each: -settled(each.weight * (1 if each.is_square else _SKEW_WORTH), 1)):
        # A skew axis takes two columns, or a wall as long.
        if row.filled < (COLUMN_WORTH / 2 if row.is_square else 1.9 * COLUMN_WORTH):
            continue
        heaviest = max(each.weight for each in rows if turn(each.strip.angle, row.strip.angle) <= tol.ALONG)
        is_main = row.is_square and row.weight > (_MAIN_SHARE - tol.NOISE) * heaviest
        apart = _MAIN_APART if is_main else _LESSER_APART
        if any(_runs_beside(line, row.strip, apart) for line in given):
            continue
        first, last = row.strip.extent(plan)[0] if row.is_square else (0, row.strip.length)
        axis = row.strip.part((first - _OVERRUN, last + _OVERRUN))
        beside = [index for index, each in enumerate(found) if _stands_for(each, row, apart)]
        if not beside:
            found.append(axis)
        elif row.is_square and (beside := [each for each in beside if _is_parallel(found[each], row.strip)]):
            # The axis of a block next to this one runs on through it.
            index = min(beside, key=lambda each: settled(abs(found[each].locate(row.strip.middle)[1])))
            first, last = found[index].stations(axis)
            found[index] = found[index].part((min(first, 0), max(last, found[index].length)))


def _is_parallel(one: Strip, other: Strip) -> bool:
    return turn(one.angle, other.angle) <= tol.PARALLEL


def _stands_for(axis: Strip, row: Row, apart: float) -> bool:
    if row.is_square and _is_parallel(axis, row.strip) and settled(abs(axis.locate(row.strip.middle)[1])) < apart:
        return True
    return _runs_beside(axis.line, row.strip, apart)


def _runs_beside(line: shapely.LineString, row: Strip, apart: float) -> bool:
    is_near = settled(line.distance(shapely.Point(row.middle))) < apart
    return is_near and turn(direction_near(line, row.middle), row.angle) <= tol.ALONG


def _count_across(plan: BaseGeometry, way: Strip, given: Sequence[shapely.LineString], found: Sequence[Strip]) -> int:
    centre = plan.centroid
    lines = (line for line in (*given, *(axis.line for axis in found)) if line.dwithin(plan, _MAIN_APART))
    return sum(turn(direction_near(line, (centre.x, centre.y)), way.angle) <= tol.ALONG for line in lines)


def _tagged(
    axes: Sequence[Strip], directions: Sequence[float], frame: Strip, taken: set[str]
) -> list[tuple[str, Strip]]:
    """Axes of one direction are counted together: those of the blocks first, and then each skew wing's."""
    ways = [angle + quarter for angle in directions for quarter in (0, math.pi / 2)]
    ways += [axis.angle for axis in axes]

    def position(axis: Strip, counting: float) -> tuple[float, ...]:
        family = next(index for index, way in enumerate(ways) if turn(way, axis.angle) <= tol.ALONG)
        across = Strip(frame.start, ways[family] + math.pi / 2, 0, 0)
        station = across.locate(axis.middle)[0] * math.copysign(1, math.cos(across.angle - counting))
        return family, settled(station), settled(sum(frame.locate(axis.middle)))

    numbered = [axis for axis in axes if (axis.angle - frame.angle - _DIAGONAL) % math.pi < math.pi / 2]
    lettered = [axis for axis in axes if axis not in numbered]
    numbered.sort(key=lambda axis: position(axis, frame.angle))
    lettered.sort(key=lambda axis: position(axis, frame.angle + math.pi / 2))
    letters = ("".join(each) for size in count(1) for each in product(_LETTERS, repeat=size))
    return [*_paired(map(str, count(1)), numbered, taken), *_paired(letters, lettered, taken)]


def _paired(tags: Iterable[str], axes: Sequence[Strip], taken: set[str]) -> Iterator[tuple[str, Strip]]:
    for axis, tag in zip(axes, (each for each in tags if each not in taken), strict=False):
        # As the model's lines do, it points right or up.
        start, end = sorted((axis.start, axis.end), key=sum)
        yield tag, Strip.between(start, end)
