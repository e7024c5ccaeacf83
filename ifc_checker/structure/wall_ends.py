"""What stands in a wall's plane, and the clear gap to it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point, Strip, crossings, edge_array, polygons_of
from ifc_checker.memory import remembered
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.wall_runs import Leaf, Run

# Something that reaches less than this into a wall's thickness passes beside it.
_GRAZE = 0.005


@dataclass(frozen=True, eq=False)
class _Part:
    outline: BaseGeometry  # in the run's stations and offsets, within the wall's thickness
    stations: Interval


@dataclass(frozen=True, eq=False)
class Obstacle:
    element: Member
    part: _Part
    holds: bool  # whether it is tall enough to support the wall, and not only to be struck by it

    @property
    def stations(self) -> Interval:
        return self.part.stations


@dataclass(frozen=True, eq=False)
class WallEnd:
    leaf: Leaf
    point: Point
    neighbour: Member | None  # None at a free end
    gap: float | None


def find_obstacles(run: Run, stations: Interval, heights: Interval, uprights: Neighbours[Member]) -> list[Obstacle]:
    offsets = [
        run.axis.locate(leaf.strip.middle)[1] + side * leaf.strip.width / 2 for leaf in run.leaves for side in (-1, 1)
    ]
    reach = (stations[0] - tol.WIDEST_GAP - tol.CONTACT, stations[1] + tol.WIDEST_GAP + tol.CONTACT)
    search = run.axis.patch(reach, (min(offsets), max(offsets)))
    found: list[tuple[Member, _Part]] = []
    for upright in uprights.near(search, heights[0] + tol.JOINT, heights[1] - tol.CONTACT, tol.CONTACT):
        # A post also holds a wall whose face it is fixed to.
        margin = tol.CONTACT if upright.role == Role.POST else -_GRAZE
        band = (reach[0], min(offsets) - margin, reach[1], max(offsets) + margin)
        is_wall = upright.role in STRUCTURAL_WALLS
        outline = upright.shape.footprint if is_wall else upright.casing or upright.outline(sum(heights) / 2)
        found += [(upright, part) for part in _within(outline, run.axis, band)]
    obstacles = []
    for element, part in found:
        stacked = {other.shape for other, piece in found if overlap(piece.stations, part.stations) > 0}
        height = sum(max(0.0, overlap(heights, (shape.bottom, shape.top))) for shape in stacked)
        obstacles.append(Obstacle(element, part, height >= (heights[1] - heights[0]) / 2))
    return obstacles


@remembered
def _within(outline: BaseGeometry, axis: Strip, band: tuple[float, float, float, float]) -> list[_Part]:
    parts = polygons_of(axis.straighten(outline).intersection(shapely.box(*band)))
    return [_Part(part, part.bounds[::2]) for part in parts]


def find_end(run: Run, stations: Interval, side: int, leaves: Sequence[Leaf], obstacles: Sequence[Obstacle]) -> WallEnd:
    """`side` is 0 for the panel's start and 1 for its end."""
    sign, station = 2 * side - 1, stations[side]
    outermost = max(leaves, key=lambda leaf: round(min(sign * run.axis.stations(leaf.strip)[side], sign * station), 3))
    gaps = [
        (gap, obstacle.element.index, leaf.wall.index, obstacle.element, leaf)
        for obstacle in obstacles
        if sign * (obstacle.stations[side] - station) > tol.NOISE
        and sign * (obstacle.stations[1 - side] - station) <= tol.WIDEST_GAP
        for leaf in leaves
        if overlap(leaf.heights, (obstacle.element.shape.bottom, obstacle.element.shape.top)) > tol.CONTACT
        and (gap := _clear_gap(run, leaf, obstacle, sign)) is not None
    ]
    if not gaps:
        return WallEnd(outermost, run.axis.at(station), None, None)
    gap, *_, neighbour, leaf = min(gaps, key=lambda entry: entry[:3])
    return WallEnd(leaf, run.axis.at(station), neighbour, gap)


def _clear_gap(run: Run, leaf: Leaf, obstacle: Obstacle, sign: int) -> float | None:
    """The least distance along the wall between their faces. It is least at a corner of one or the other."""
    stretches = run.stretches_of(leaf)
    first, last = stretches[0][0], stretches[-1][1]
    if overlap((first, last), obstacle.stations) < -tol.WIDEST_GAP:
        return None
    return _gap_in_plan(run.axis, leaf.wall.shape.original, leaf.strip, (first, last), obstacle.part, sign)


@remembered
def _gap_in_plan(axis: Strip, shape: Shape, strip: Strip, stations: Interval, part: _Part, sign: int) -> float | None:
    first, last = stations
    outline = shape.footprint if len(shape.wall_strips) == 1 else shape.footprint.intersection(strip.polygon)
    # As offsets and stations, with the obstacle always ahead of the wall.
    wall = edge_array(axis.straighten(outline))[:, :, ::-1] * (1, sign)
    other = edge_array(part.outline)[:, :, ::-1] * (1, sign)
    if not len(wall):
        return None
    low = max(wall[:, :, 0].min(), other[:, :, 0].min()) + tol.NOISE / 10
    high = min(wall[:, :, 0].max(), other[:, :, 0].max()) - tol.NOISE / 10
    tip = sign * (last if sign > 0 else first)
    gaps = []
    for offset in (
        np.unique(np.clip(np.concatenate([wall[:, 0, 0], other[:, 0, 0]]), low, high).round(6)).tolist()
        if low < high
        else ()
    ):
        for entry, _ in crossings(other, offset)[:1]:
            gaps += [entry - min(end, tip) for start, end in crossings(wall, offset) if start < entry]
    if not gaps:
        return 0.0 if low >= high and overlap(stations, part.stations) > 0 else None
    return round(max(min(gaps), 0.0), tol.DECIMALS) if min(gaps) <= tol.WIDEST_GAP else None
