"""Spans: the floor between adjacent supports, or beyond the last, for load in one direction.

Neighbouring slices of floor with the same reach form a span, so every wing gets its own lines and its own depth.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Criteria
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import Strip, grown, turn
from ifc_checker.geometry.unions import united
from ifc_checker.structure.collectors import Collector, floor_along
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.slices import Cut, Reach, find_runs, width
from ifc_checker.structure.supports import Support

Step = tuple[Interval, Interval]  # the offsets and stations of a part of a span that has its own depth


@dataclass(frozen=True, eq=False)
class Span:
    direction: str
    frame: Strip  # stations along the load, offsets along the span
    across: Interval  # stations: its depth
    along: Interval  # offsets: its length
    supports: tuple[Support, ...]  # two, or one for a cantilever
    edges: tuple[tuple[Step, ...], ...]  # its two sides, each in steps

    @property
    def kind(self) -> str:
        return "interior" if len(self.supports) == 2 else "cantilever"

    @property
    def length(self) -> float:
        return round(self.along[1] - self.along[0], tol.DECIMALS)

    @property
    def depth(self) -> float:
        return round(self.across[1] - self.across[0], tol.DECIMALS)

    @property
    def polygon(self) -> Polygon:
        return self.frame.patch(self.across, self.along)

    @property
    def axis(self) -> Strip:
        middle = sum(self.across) / 2
        return Strip.between(self.frame.at(middle, self.along[0]), self.frame.at(middle, self.along[1]), self.depth)


def supporting(floor: Diaphragm, collectors: Sequence[Collector], direction: str, share: float) -> list[Collector]:
    """The lines that meet the floor and have a share of the stiffness of the stiffest parallel line."""
    angle = direction_axis(floor.block, direction).angle
    stiffness = {
        collector: collector.support.stiffness * math.cos(skew) ** 2
        for collector in collectors
        if (skew := turn(collector.support.line.axis.angle, angle)) <= math.pi / 4 + tol.PARALLEL
    }
    return [collector for collector, own in stiffness.items() if own >= share * max(stiffness.values()) * (1 - 1e-6)]


def find_spans(floor: Diaphragm, direction: str, lines: Sequence[Collector], criteria: Criteria) -> list[Span]:
    frame = direction_axis(floor.block, direction)
    spans = _spans_of(floor.gross_outline, frame, direction, lines, criteria)
    courtyards = [
        opening
        for opening in floor.openings
        if opening.area >= tol.SMALLEST_COURTYARD and any(_splits(opening, span) for span in spans)
    ]
    if courtyards:
        outline = floor.gross_outline.difference(united(courtyards))
        spans = _spans_of(outline, frame, direction, lines, criteria)
    if floor.at_grade:
        spans = [span for span in spans if span.kind == "interior"]
    return sorted(spans, key=lambda span: (round(span.along[0], 2), round(span.across[0], 2)))


def _splits(opening: Polygon, span: Span) -> bool:
    """An opening along most of a span leaves two wings; a shorter one only weakens it."""
    stations, offsets = span.frame.extent(opening)
    return overlap(stations, span.across) > 0 and overlap(offsets, span.along) >= span.length / 2


def _spans_of(
    outline: BaseGeometry, frame: Strip, direction: str, lines: Sequence[Collector], criteria: Criteria
) -> list[Span]:
    # Column corners and beam ends that stick out of the floor are not wings of it.
    body = grown(grown(outline, -tol.OFF_LINE), tol.OFF_LINE).intersection(outline)
    body = outline if body.is_empty else body
    cuts = [_cut(line, body, frame, criteria) for line in lines]
    spans = []
    edges: tuple[tuple[Step, ...], ...]
    for run in find_runs(frame.straighten(body), cuts, criteria.shortest_overhang):
        low, high = run[0].low, run[0].high
        if low and high:
            across = (run[0].across[0], run[-1].across[1])
            along = (low.offset(sum(across) / 2), high.offset(sum(across) / 2))
            # Each edge runs between the two lines where they reach it, which differs where they are skew.
            edges = tuple((((low.offset(edge), high.offset(edge)), across),) for edge in across)
            spans.append(Span(direction, frame, across, along, (low.support, high.support), edges))
        elif root := low or high:
            for part, reach in _cantilevers(run, 0.0, criteria.shortest_overhang):
                across = (part[0].across[0], part[-1].across[1])
                along = _offsets(reach, root.offset(sum(across) / 2), bool(low))
                steps = list(_steps(part, reach))
                edges = tuple(
                    tuple((_offsets(distances, root.offset(own[side]), bool(low)), own) for distances, own in steps)
                    for side in (0, 1)
                )
                spans.append(Span(direction, frame, across, along, (root.support,), edges))
    spans = [span for span in spans if span.length >= criteria.shortest_overhang - tol.NOISE]
    return [span for span in spans if not _is_sliver(span, spans)]


def _cut(line: Collector, body: BaseGeometry, frame: Strip, criteria: Criteria) -> Cut:
    axis, resisted = line.support.line.axis, line.support.resisted
    first, last = sorted(frame.locate(axis.at(station)) for station in (resisted[0][0], resisted[-1][1]))
    stretches = floor_along(body, axis, max(criteria.shortest_overhang, tol.OFF_LINE))
    held = [each for each in stretches if any(overlap(each, other) > 0 for other in line.floor_stretches)]
    return Cut((first, last), tuple(frame.stations(axis.part(stretch)) for stretch in held), line.support)


def _offsets(distances: Interval, line: float, upwards: bool) -> Interval:
    near, far = distances
    return (line + near, line + far) if upwards else (line - far, line - near)


def _beyond(run: Sequence[Reach], distance: float) -> list[list[Reach]]:
    return [list(part) for far, part in groupby(run, lambda reach: reach.length > distance + tol.CONTACT) if far]


def _cantilevers(run: Sequence[Reach], root: float, shortest: float) -> Iterator[tuple[Sequence[Reach], Interval]]:
    """Each with its distances from the line. Where less than half of one runs on, that part is a wing of its own."""
    for part in _beyond(run, root + shortest - tol.CONTACT - tol.NOISE):
        tip = next(
            distance
            for distance in sorted(reach.length for reach in part)
            if sum(map(width, _beyond(part, distance))) < width(part) / 2
        )
        wings = _beyond(part, tip + shortest - tol.CONTACT - tol.NOISE)
        yield part, (root, tip if wings else max(reach.length for reach in part))
        for wing in wings:
            yield from _cantilevers(wing, tip, shortest)


def _steps(run: Sequence[Reach], reach: Interval) -> Iterator[tuple[Interval, Interval]]:
    """A cantilever's own depth at each distance from its line."""
    corners = merge(
        ((each.length, each.length) for each in run if reach[0] < each.length < reach[1] - tol.JOINT), tol.JOINT
    )
    for distances in pairwise([reach[0], *(last for _, last in corners), reach[1]]):
        parts = _beyond(run, distances[0]) or [list(run)]
        yield distances, (parts[0][0].across[0], parts[-1][-1].across[1])


def _is_sliver(span: Span, spans: Sequence[Span]) -> bool:
    """A narrow piece that is held along its side, or a beam beside an opening, does not span by itself."""
    if span.depth < tol.SHORTEST_MEMBER + tol.JOINT and any(other.depth >= tol.NARROWEST_WING for other in spans):
        return True
    others = [other for other in spans if other is not span and overlap(other.along, span.along) > 0]
    if span.depth < span.length:
        # Between two lines, only a deeper span beside it holds it: that happens where skew lines cross.
        holding = [
            each
            for each in others
            if span.kind == "cantilever" or (each.kind == "interior" and each.depth > span.depth)
        ]
        for side in span.across:
            beside = [other.along for other in holding if overlap(other.across, (side, side)) >= -tol.JOINT]
            if total(subtract([span.along], beside)) < span.length / 2:
                return True
    narrowest = tol.NARROWEST_WING if span.kind == "interior" else tol.WIDEST_JOINT
    return span.depth < narrowest and any(
        other.depth >= tol.NARROWEST_WING and overlap(other.along, span.along) > min(span.length, other.length) / 2
        for other in others
    )
