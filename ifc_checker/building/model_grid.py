"""The model's own grid, and the lasting names of places: by that grid, and otherwise by coordinate.

Stored topics and waivers know a finding by these names, so their text must never change.
"""

from collections.abc import Sequence

import numpy as np
import shapely

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.axes import Axes
from ifc_checker.geometry.strips import Point, Strip, turn
from ifc_checker.memory import remembered
from ifc_checker.reading.records import GridAxis


class ModelGrid:
    def __init__(self, grid: Sequence[GridAxis], axes: Axes, plan: Sequence[Point]) -> None:
        """`plan` holds the building's corners, beyond which an endless axis is not drawn."""
        self._axes = axes
        lines: dict[tuple[str, float, float], tuple[str, Strip]] = {}
        curves: dict[tuple[str, float], tuple[str, shapely.LineString]] = {}
        # Exporters repeat the grid on every storey.
        for axis in grid:
            line = shapely.LineString(
                shapely.LineString(axes.from_world(np.array(axis.points))).simplify(tol.TOUCH).coords
            )
            if len(line.coords) > 2:
                curves.setdefault((axis.tag, round(line.length, 1)), (axis.tag, line))
                continue
            start, end = sorted(_ends(line, axis.is_endless, plan), key=sum)
            strip = Strip.between(start, end)
            lines.setdefault((axis.tag, round(strip.angle, 2), round(strip.locate((0, 0))[1], 1)), (axis.tag, strip))
        self.lines = [line for line in lines.values() if line[1].length > tol.SHORTEST_MEMBER]
        self.curves = list(curves.values())

    def grid_line(self, point: Point, angle: float) -> str:
        """The tag of the grid line through a point in a direction, if there is one."""
        distances = [
            (round(abs(strip.locate(point)[1]), 2), tag)
            for tag, strip in self.lines
            if turn(strip.angle, angle) <= tol.PARALLEL
            and -tol.LONGEST_BAY <= strip.locate(point)[0] <= strip.length + tol.LONGEST_BAY
        ]
        distances += [
            (round(curve.distance(shapely.Point(point)), 2), tag)
            for tag, curve in self.curves
            if turn(direction_near(curve, point), angle) <= tol.ALONG
        ]
        return next((tag for distance, tag in sorted(distances) if distance <= tol.NEAR_GRID), "")

    @remembered
    def point(self, point: Point, angle: float = 0.0) -> str:
        tags = [self.grid_line(point, angle + quarter) for quarter in (np.pi / 2, 0)]
        if all(tags):
            return f"grid {'/'.join(tags)}"
        x, y = self._axes.to_world(point)
        at = f"({x:z.1f}, {y:z.1f})"
        return f"{at} on grid {''.join(tags)}" if any(tags) else at

    @remembered
    def stretch(self, strip: Strip) -> str:
        along = self.grid_line(strip.middle, strip.angle)
        across = [self.grid_line(end, strip.angle + np.pi / 2) for end in (strip.start, strip.end)]
        if along and all(across) and across[0] != across[1]:
            return f"grid {along} from {across[0]} to {across[1]}"
        start, end = ("({:z.1f}, {:z.1f})".format(*self._axes.to_world(end)) for end in (strip.start, strip.end))
        return f"grid {along} from {start} to {end}" if along else f"{start} to {end}"


def _ends(line: shapely.LineString, is_endless: bool, plan: Sequence[Point]) -> list[Point]:
    (x0, y0), (x1, y1) = line.coords
    if not (is_endless and plan):
        return [(x0, y0), (x1, y1)]
    strip = Strip.between((x0, y0), (x1, y1))
    along = [strip.locate(corner)[0] for corner in plan]
    return [strip.at(min(along) - tol.LONGEST_OVERHANG), strip.at(max(along) + tol.LONGEST_OVERHANG)]


def direction_near(curve: shapely.LineString, point: Point) -> float:
    along = curve.project(shapely.Point(point))
    behind, ahead = (curve.interpolate(max(0, along + step)) for step in (-tol.JOINT, tol.JOINT))
    return float(np.arctan2(ahead.y - behind.y, ahead.x - behind.x))
