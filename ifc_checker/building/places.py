"""Names for places, by axes and the marks of walls."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ifc_checker.building.bearings import Bearing, Bearings, tag_order
from ifc_checker.building.lasting_names import renamed
from ifc_checker.building.members import Member
from ifc_checker.building.model_grid import ModelGrid
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.rounding import settled
from ifc_checker.geometry.strips import Point, Strip, point_at, turn
from ifc_checker.memory import remembered
from ifc_checker.wording.phrases import Amount, Phrase, joined

_MOST_MARKS = 4


class _End(NamedTuple):
    """The axis that an end is on, else the next one on from it, else the last one that it has passed."""

    tag: str
    is_on: bool
    is_outside: bool


class Places:
    """Each name remembers the lasting one, in which `angle`, that of the block, finds the model's grid lines."""

    def __init__(self, model: ModelGrid, found: Sequence[tuple[str, Strip]], marks: Mapping[int, str]) -> None:
        self.grid = [*model.lines, *found]
        self.curved_grid = model.curves
        self.found_tags = frozenset(tag for tag, _ in found)  # of the axes that are ours, and not the model's
        self.model_grid, self._marks = model, marks
        self._bearings = Bearings(self.grid, self.curved_grid, self.found_tags)

    def mark(self, member: Member) -> str:
        """Empty for what is no wall. A wall that is repeated on the floors above has the same mark on each."""
        return self._marks.get(member.index, "")

    def marked(self, members: Iterable[Member], place: str) -> str:
        """As in "W3+W7, axes 2/B"."""
        marks = sorted(set(filter(None, map(self.mark, members))), key=tag_order)
        if not marks:
            return place
        shown = "+".join(marks[:_MOST_MARKS]) + ("+…" if marks[_MOST_MARKS:] else "")
        return renamed(joined(", ", (shown, place)), place)

    @remembered
    def point(self, point: Point, angle: float = 0.0) -> str:
        """As in "axes 2/B", or "axis B, 1.2 m from 2 towards 3"."""
        lasting = self.model_grid.point(point, angle)
        families = sorted(self._bearings.families(point), key=lambda family: not family[0].is_on)
        if len(families) == 2 and families[1][0].is_on:
            return renamed(Phrase("axes {tags}", tags="/".join(family[0].tag for family in families)), lasting)
        parts = (_offset(family, is_first=not index) for index, family in enumerate(families))
        return renamed(joined(", ", parts) or lasting, lasting)

    @remembered
    def stretch(self, strip: Strip) -> str:
        """As in "axis 2 from A to C", or "1.2 m from axis 2 towards 3, between B and C"."""
        lasting, family = self.model_grid.stretch(strip), self._bearings.beside(strip.middle, strip.angle)
        slant = turn(family[0].angle, strip.angle) if family else math.pi / 2
        if family and (slant <= tol.PARALLEL or strip.length * math.sin(slant) <= 2 * tol.NEAR_GRID):
            between = " " if family[0].is_on else ", "
            return renamed(joined(between, (_offset(family, is_first=True), self.extent(strip))), lasting)
        start, end = sorted(self._cells(point_at(end)) for end in (strip.start, strip.end))
        if start == end:
            return renamed(Phrase("axes {tags}", tags=start) if start else lasting, lasting)
        return renamed(Phrase("from axes {start} to {end}", start=start, end=end), lasting)

    @remembered
    def area(self, plan: BaseGeometry, angle: float = 0.0) -> str:
        """As in "axes 2–4/B–C"."""
        lasting, cells = self.model_grid.point((plan.centroid.x, plan.centroid.y), angle), self._cells(plan)
        return renamed(Phrase("axes {tags}", tags=cells) if cells else lasting, lasting)

    def line(self, point: Point, angle: float) -> str:
        """As in "axis 2", or "the line 1.2 m from axis 2 towards 3". It has no lasting name."""
        family = self._bearings.beside(point, angle)
        if not family:
            return Phrase("the skew line at {at}", at=self.area(point_at(point)))
        name = _offset(family, is_first=True)
        return name if family[0].is_on else Phrase("the line {offset}", offset=name)

    def extent(self, strip: Strip) -> str:
        """As in "from A to C", or "between B and C". It has no lasting name."""
        if not (ends := self._ends(strip)):
            return ""
        one, other = ends
        if one.tag == other.tag:
            is_outside = one.is_outside != other.is_outside
            return Phrase("beyond {line}", line=one.tag) if is_outside else Phrase("at {tag}", tag=one.tag)
        if not (one.is_outside or other.is_outside or (one.is_on and other.is_on)):
            return Phrase("between {one} and {other}", one=one.tag, other=other.tag)
        start, end = (Phrase("beyond {line}", line=each.tag) if each.is_outside else each.tag for each in ends)
        return Phrase("from {start} to {end}", start=start, end=end)

    def _ends(self, strip: Strip) -> list[_End]:
        crossing = self._bearings.across(strip.middle, strip.angle)
        ends = []
        for point, outwards in ((strip.start, strip.angle + math.pi), (strip.end, strip.angle)) if crossing else ():
            # Radial axes turn from one end to the other.
            family = self._bearings.along(point, crossing[0].angle) or self._bearings.across(point, strip.angle)
            if not family:
                return []
            ahead = next((each for each in family if each.is_on or each.ahead(outwards) > 0), None)
            ends.append(_End((ahead or family[0]).tag, family[0].is_on, ahead is None))
        return sorted(ends, key=lambda end: tag_order(end.tag))

    def _cells(self, plan: BaseGeometry) -> str:
        centre, ranges = (plan.centroid.x, plan.centroid.y), []
        for family in self._bearings.families(centre):
            across = Strip(centre, family[0].angle + math.pi / 2, 0, 0)
            ends = self._ends(across.part(across.extent(plan)[0]))
            ranges.append("–".join(dict.fromkeys(end.tag for end in ends)))
        return "/".join(ranges)


def _offset(family: Sequence[Bearing], is_first: bool) -> str:
    """From the nearest axis. Only a name's first part says "axis"."""
    nearest = family[0]
    axis = Phrase("axis {tag}", tag=nearest.tag) if is_first or nearest.is_on else nearest.tag
    if nearest.is_on:
        return axis
    distance = Amount(settled(abs(nearest.offset), 1), "length", "m")
    away = nearest.angle + math.copysign(math.pi / 2, nearest.offset)
    if beyond := next((each for each in family if each.ahead(away) > 0), None):
        return Phrase("{distance} from {axis} towards {other}", distance=distance, axis=axis, other=beyond.tag)
    return Phrase("{distance} outside {axis}", distance=distance, axis=axis)
