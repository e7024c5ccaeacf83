"""A panel unrolled: one distance along it, whether it is straight or curved."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.intervals import Interval
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.geometry.unions import united
from ifc_checker.structure.panel_details import Opening
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.wall_ends import WallEnd


@dataclass(frozen=True)
class _Leg:
    strip: Strip
    face: BaseGeometry
    start: float
    backwards: bool

    def distance(self, station: float) -> float:
        return self.start + (self.strip.length - station if self.backwards else station)

    def station(self, distance: float) -> float:
        return self.strip.length - (distance - self.start) if self.backwards else distance - self.start


class Course:
    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        self.length = sum(strip.length for strip in panel.strips)
        self._legs = list(_legs(panel))
        self.ends: list[WallEnd | None] = [
            min(panel.ends, key=lambda end: math.dist(end.point, point), default=None)
            for point in (self.at(0), self.at(self.length))
        ]

    def at(self, distance: float) -> Point:
        leg = self._leg(distance)
        return leg.strip.at(leg.station(distance))

    def angle(self, distance: float) -> float:
        return self._leg(distance).strip.angle

    def locate(self, point: Point) -> tuple[float, float]:
        """The distance along it, which may lie beyond its ends, and how far off it the point is."""
        leg = min(self._legs, key=lambda leg: leg.strip.line.distance(shapely.Point(point)))
        station, offset = leg.strip.locate(point)
        return leg.distance(station), abs(offset)

    def span_of(self, opening: Opening) -> Interval:
        leg = next(leg for leg in self._legs if leg.strip is opening.strip)
        first, last = sorted(map(leg.distance, opening.stations))
        return first, last

    def within(self, region: BaseGeometry) -> Iterator[Interval]:
        for leg in () if region.is_empty else self._legs:
            for part in shapely.get_parts(leg.strip.line.intersection(region)):
                if part.length > 0:
                    first, last = sorted(map(leg.distance, leg.strip.extent(part)[0]))
                    yield first, last

    def face(self) -> BaseGeometry:
        def unrolled(leg: _Leg) -> BaseGeometry:
            return shapely.transform(
                leg.face, lambda points: points * (-1 if leg.backwards else 1, 1) + (leg.distance(0), 0)
            )

        return united([unrolled(leg) for leg in self._legs])

    def _leg(self, distance: float) -> _Leg:
        return next((leg for leg in reversed(self._legs) if leg.start <= distance), self._legs[0])


def _legs(panel: Panel) -> Iterator[_Leg]:
    waiting = dict(zip(panel.strips, panel.faces, strict=True))
    point = panel.strips[0].start if len(waiting) == 1 or not panel.ends else panel.ends[0].point
    start = 0.0
    while waiting:
        strip = min(waiting, key=lambda strip: min(math.dist(point, strip.start), math.dist(point, strip.end)))
        backwards = math.dist(point, strip.end) < math.dist(point, strip.start)
        yield _Leg(strip, waiting.pop(strip), start, backwards)
        point, start = strip.start if backwards else strip.end, start + strip.length
