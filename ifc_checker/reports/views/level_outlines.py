"""What a key plan shows of each level."""

from collections.abc import Sequence
from functools import cache

import shapely

from ifc_checker.building.building import Building
from ifc_checker.building.members import Form, Member
from ifc_checker.facts.subjects import Subject
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.reports.topics import Plan
from ifc_checker.reports.views.sites import ASKED, is_of_a_floor, is_slab

Bounds = tuple[float, float, float, float]

# In metres: blocks this near are in the plan too, and axes end this far beyond it.
_NEIGHBOURS = 10.0
_OVERRUN = 1.5


class LevelOutlines:
    def __init__(self, building: Building) -> None:
        self._building = building
        self._members = [each for block in building.blocks for each in block.members] or list(building.members)
        self._bounds = {block.name: _bounds(block.members) for block in building.blocks}
        self._plan = cache(self._plan_at)

    def middle(self, subject: Subject) -> Point:
        x0, y0, x1, y1 = self._bounds.get(subject.block) or _bounds(subject.elements)
        return (x0 + x1) / 2, (y0 + y1) / 2

    def plan(self, subject: Subject) -> Plan:
        """Of a floor, it has the storey that carries it."""
        level, on_a_floor = subject.level.elevation, is_of_a_floor(subject)
        own = self._bounds.get(subject.block) or _bounds(self._members)
        near = [each for each in self._bounds.values() if shapely.box(*each).dwithin(shapely.box(*own), _NEIGHBOURS)]
        # What a question names may be in no block.
        asked = [_bounds(subject.elements)] if subject.kind == ASKED else []
        x0, y0, x1, y1 = shapely.total_bounds([shapely.box(*each) for each in (own, *near, *asked)]).tolist()
        return self._plan((x0, y0, x1, y1), level, level - 1 if on_a_floor else level + 0.5)

    def _plan_at(self, bounds: Bounds, level: float, cut: float) -> Plan:
        floors = (each.shape for each in self._members if is_slab(each))
        standing = (each.shape for each in self._members if each.form in (Form.WALL, Form.UPRIGHT))
        frame = shapely.box(*bounds).buffer(_OVERRUN, join_style="mitre")
        axes = ((tag, _across(strip, frame)) for tag, strip in self._building.places.grid)
        return Plan(
            self._building.axes,
            bounds,
            tuple(each.plan for each in floors if each.bottom - tol.HEADROOM / 2 < level < each.top + tol.HEADROOM / 2),
            tuple(each.plan for each in standing if each.bottom < cut < each.top),
            tuple((tag, strip) for tag, strip in axes if strip),
        )


def _bounds(members: Sequence[Member]) -> Bounds:
    x0, y0, x1, y1 = shapely.total_bounds([each.shape.hull for each in members]).tolist()
    return x0, y0, x1, y1


def _across(axis: Strip, frame: shapely.Polygon) -> Strip | None:
    """The part of an axis that is in the plan."""
    inside = shapely.get_coordinates(axis.part((-_OVERRUN, axis.length + _OVERRUN)).line.intersection(frame)).tolist()
    return Strip.between(tuple(inside[0]), tuple(inside[-1])) if len(inside) > 1 else None
