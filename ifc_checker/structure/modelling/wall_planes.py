"""Structural walls, gathered into vertical planes and drawn out to the axes of what they meet."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.strips import Point, Strip, meeting, turn
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.sides import Side, Sides

# Facets of a curve differ by more than this, and stay in their own planes.
_SQUARE = math.radians(1)


@dataclass(eq=False)
class Leaf:
    """One straight part of a wall."""

    wall: Member
    strip: Strip
    heights: Interval
    side: Side
    axis: Strip = field(init=False)  # of its plane
    joints: list[tuple[float, float]] = field(default_factory=list)  # stations, each with half the width met there

    @property
    def stations(self) -> Interval:
        start, end = self.axis.stations(self.strip)
        return self._end(start, -1), self._end(end, 1)

    def _end(self, drawn: float, outwards: int) -> float:
        met = [
            station
            for station, half in self.joints
            if -half - tol.BEARING_GAP <= (station - drawn) * outwards <= max(tol.FACE_TO_AXIS, half + tol.JOINT)
        ]
        return min(met, key=lambda station: abs(station - drawn), default=drawn)

    def nearest(self, point: Point) -> Point:
        start, end = self.stations
        return self.axis.at(min(max(self.axis.locate(point)[0], start), end))


class WallPlanes:
    def __init__(self, walls: Sequence[Member], heights: Heights, sides: Sides) -> None:
        self._sides = sides
        leaves = (
            Leaf(wall, strip, (heights.foot(wall), heights.head(wall)), sides.of(wall))
            for wall in walls
            for strip in wall.shape.wall_strips
            if strip.length >= tol.FINEST_MESH
        )
        self.leaves = [leaf for leaf in leaves if leaf.heights[1] - leaf.heights[0] >= tol.FINEST_MESH]
        self.leaves.sort(key=lambda leaf: (-round(leaf.strip.length, 2), round(leaf.heights[0], 2)))
        self._tree = shapely.STRtree([leaf.strip.polygon for leaf in self.leaves])
        self._heights = np.array([leaf.heights for leaf in self.leaves]).reshape(-1, 2)
        neighbours = {leaf: self.near(leaf.strip.polygon, leaf.heights, leaf.side, tol.JOINT) for leaf in self.leaves}
        self.planes = list(self._gather(neighbours))
        for leaf, others in neighbours.items():
            for other in others:
                self._join(leaf, other)

    def near(self, plan: BaseGeometry, heights: Interval, side: Side, distance: float) -> list[Leaf]:
        found = np.sort(self._tree.query(plan, "dwithin", distance)) if self.leaves else np.empty(0, dtype=int)
        low, high = self._heights[found].T
        reaching = found[(low <= heights[1] + tol.ONE_NODE) & (high >= heights[0] - tol.ONE_NODE)]
        return [leaf for leaf in map(self.leaves.__getitem__, reaching) if not self._sides.apart(leaf.side, side)]

    def _gather(self, neighbours: dict[Leaf, list[Leaf]]) -> Iterator[list[Leaf]]:
        """The longest leaves found the planes, and those that continue them, along or upwards, join."""
        placed: set[Leaf] = set()
        for leader in self.leaves:
            if leader in placed:
                continue
            plane = [leader]
            placed.add(leader)
            for leaf in plane:
                leaf.axis = leader.strip
                for other in neighbours[leaf]:
                    if other not in placed and _continues(other, leaf, leader.strip) and self._fits(other, plane):
                        placed.add(other)
                        plane.append(other)
            yield plane

    def _fits(self, leaf: Leaf, plane: Sequence[Leaf]) -> bool:
        """Two walls that stand side by side are not one."""
        for other in plane:
            shared = min(
                overlap(leaf.heights, other.heights), overlap((0, other.strip.length), other.strip.stations(leaf.strip))
            )
            beside = abs(other.strip.locate(leaf.strip.middle)[1]) > (leaf.strip.width + other.strip.width) / 4
            if self._sides.apart(leaf.side, other.side) or (shared > tol.SHORTEST_MEMBER and beside):
                return False
        return True

    def _join(self, leaf: Leaf, other: Leaf) -> None:
        if leaf.axis is not other.axis and (stations := meeting(leaf.axis, other.axis)):
            reaches = (
                overlap(each.axis.stations(each.strip), (station, station)) >= -tol.FACE_TO_AXIS
                for each, station in zip((leaf, other), stations, strict=True)
            )
            if all(reaches):
                leaf.joints.append((stations[0], other.strip.width / 2))

    def take_in(self, centre: Point, touching: Sequence[tuple[Leaf, BaseGeometry]]) -> Point:
        """Where a column stands in the model: on the axes of the walls that its outlines touch."""
        by_plane: defaultdict[Strip, list[Leaf]] = defaultdict(list)
        for leaf, _ in touching:
            by_plane[leaf.axis].append(leaf)
        on_axes = [axis.at(axis.locate(centre)[0]) for axis in by_plane]
        corners = [one.at(stations[0]) for one in by_plane for other in by_plane if (stations := meeting(one, other))]
        near = [corner for corner in corners if math.dist(corner, centre) <= tol.SHORTEST_MEMBER]
        place = min(near or on_axes, key=lambda point: round(math.dist(point, centre), 3), default=centre)
        for leaf, outline in touching:
            station, offset = leaf.axis.locate(place)
            first, last = leaf.axis.extent(outline)[0]
            if abs(offset) <= tol.ONE_NODE:
                leaf.joints.append((station, (last - first) / 2))
        return place


def _continues(leaf: Leaf, placed: Leaf, axis: Strip) -> bool:
    is_stacked = (
        overlap(leaf.heights, placed.heights) <= tol.ONE_NODE and turn(leaf.strip.angle, placed.strip.angle) <= _SQUARE
    )
    is_square = is_stacked or turn(leaf.strip.angle, axis.angle) <= _SQUARE
    return axis.is_in_line_with(leaf.strip, tol.OFF_LINE if is_square else tol.ONE_NODE / 3)
