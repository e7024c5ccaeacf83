"""Where a point lies among the axes."""

import math
from collections.abc import Sequence, Set
from typing import NamedTuple

import numpy as np
import shapely

from ifc_checker.building.model_grid import direction_near
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.rounding import settled
from ifc_checker.geometry.strips import Point, Strip, turn
from ifc_checker.memory import remembered

# A wing's own axes name a point that is this much nearer to them than to the main ones.
_FAR = 4.0


class Bearing(NamedTuple):
    """An axis, as seen from a point."""

    tag: str
    angle: float
    offset: float  # of the point, to its left
    past_end: float

    @property
    def distance(self) -> float:
        return settled(abs(self.offset))

    @property
    def is_on(self) -> bool:
        return abs(self.offset) <= tol.NEAR_GRID

    def ahead(self, angle: float) -> float:
        """How far one walks from the point in a direction, to cross it."""
        return self.offset / (math.sin(self.angle - angle) or tol.NOISE)


class Bearings:
    def __init__(
        self, lines: Sequence[tuple[str, Strip]], curves: Sequence[tuple[str, shapely.LineString]], ours: Set[str]
    ) -> None:
        self._lines = [each for each in lines if each[0].strip()]
        self._curves = [each for each in curves if each[0].strip()]
        self._ours = ours

    def along(self, point: Point, angle: float) -> list[Bearing]:
        """The axes that run this way, the nearest first."""
        family = [each for each in self._from(point) if turn(each.angle, angle) <= tol.ALONG]
        return [each for each in family if each.past_end <= reach_of(each.tag, self._ours)] or _nearby(family)

    def across(self, point: Point, angle: float) -> list[Bearing]:
        """The axes that cross this way squarely, if any do, and otherwise the main ones of those that cross it."""
        crossing = _nearby([each for each in self._from(point) if turn(each.angle, angle) > tol.ALONG])
        if not crossing:
            return []
        is_square = any(turn(each.angle, angle + math.pi / 2) <= tol.ALONG for each in crossing)
        return self.along(point, angle + math.pi / 2 if is_square else _main_direction(crossing))

    @remembered
    def families(self, point: Point) -> list[list[Bearing]]:
        """The two sets of axes that fix a point, the numbered one first: the main ones, or those of its own wing."""
        if not (near := _nearby(self._from(point))):
            return []
        main = _main_direction(near)
        found = self._pair(point, main)
        if skew := next((each for each in near if all(turn(each.angle, f[0].angle) > tol.ALONG for f in found)), None):
            wing = self._pair(point, skew.angle)
            is_on = [all(family[0].is_on for family in pair) for pair in (found, wing)]
            if len(wing) == 2 and (is_on == [False, True] or _remoteness(wing) + _FAR < _remoteness(found)):
                found = wing
        return sorted(found, key=lambda family: tag_order(family[0].tag))

    def beside(self, point: Point, angle: float) -> list[Bearing]:
        """As `along`, but a stray skew axis names only what is on it."""
        family = self.along(point, angle)
        is_main = any(turn(each[0].angle, angle) <= tol.ALONG for each in self.families(point))
        return family if is_main or (family and family[0].is_on and family[0].past_end < tol.LONGEST_OVERHANG) else []

    def _pair(self, point: Point, angle: float) -> list[list[Bearing]]:
        return list(filter(None, (self.along(point, angle), self.across(point, angle))))

    @remembered
    def _from(self, point: Point) -> list[Bearing]:
        seen = []
        for tag, strip in self._lines:
            station, offset = strip.locate(point)
            seen.append(Bearing(tag, strip.angle, offset, max(0, -station, station - strip.length)))
        for tag, curve in self._curves:
            foot = curve.interpolate(curve.project(shapely.Point(point)))
            tangent = Strip((foot.x, foot.y), direction_near(curve, point), 0, 0)
            station, offset = tangent.locate(point)
            seen.append(Bearing(tag, tangent.angle, offset, abs(station)))
        return sorted(seen, key=lambda each: (each.distance, tag_order(each.tag)))


def tag_order(tag: str) -> tuple[bool, int, str]:
    return not tag[:1].isdigit(), len(tag.partition(".")[0].rstrip("'")), tag


def reach_of(tag: str, ours: Set[str]) -> float:
    """How far past its ends an axis serves. A model's are often drawn short."""
    return tol.LONGEST_OVERHANG if tag in ours else tol.LONGEST_BAY


def _nearby(bearings: list[Bearing]) -> list[Bearing]:
    """An axis that stops short, as another wing's does, counts only where none comes nearer."""
    reaches = (tol.LONGEST_OVERHANG, tol.LONGEST_BAY, math.inf)
    return next(filter(None, ([each for each in bearings if each.past_end <= reach] for reach in reaches)), [])


def _main_direction(bearings: list[Bearing]) -> float:
    """That of the nearest axis that is not one of a few skew ones."""
    angles = np.array([each.angle for each in bearings])
    sizes = (np.abs(np.sin(angles[:, None] - angles)) <= math.sin(tol.ALONG)).sum(axis=1)
    return float(angles[np.argmax(sizes > sizes.max() / 2)])


def _remoteness(families: list[list[Bearing]]) -> float:
    return sum(family[0].distance for family in families)
