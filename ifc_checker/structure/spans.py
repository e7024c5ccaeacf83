"""Spans: the floor between adjacent supports, or beyond the last, for load in one direction.

The floor is sliced across the load. In each slice the supporting lines divide it into reaches, and neighbouring
slices with the same reach form a span. So every wing gets its own lines and its own depth.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.classification import Criteria
from ifc_checker.building.intervals import Interval, merge, overlap
from ifc_checker.building.strips import Strip, crossings, edge_array, grown, turn
from ifc_checker.structure.collectors import Collector, floor_along
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.supports import Support


@dataclass(frozen=True, eq=False)
class Span:
    direction: str
    frame: Strip  # stations along the load, offsets along the span
    across: Interval  # stations: its depth
    along: Interval  # offsets: its length
    supports: tuple[Support, ...]  # two, or one for a cantilever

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


@dataclass(frozen=True, eq=False)
class _Cut:
    offset: float
    stations: tuple[Interval, ...]
    support: Support


@dataclass(frozen=True)
class _Reach:
    across: Interval
    along: Interval
    low: _Cut | None
    high: _Cut | None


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
        outline = floor.gross_outline.difference(shapely.union_all(courtyards))
        spans = _spans_of(outline, frame, direction, lines, criteria)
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
    cuts = sorted((_cut(line, body, frame, criteria) for line in lines), key=lambda cut: cut.offset)
    runs = _runs(list(_reaches(frame.straighten(body), cuts, criteria.shortest_overhang)))
    spans = []
    for run in runs:
        low, high = run[0].low, run[0].high
        if low and high:
            across = (run[0].across[0], run[-1].across[1])
            spans.append(Span(direction, frame, across, (low.offset, high.offset), (low.support, high.support)))
        elif root := low or high:
            for across, (near, far) in _cantilevers(run, 0.0, criteria.shortest_overhang):
                along = (root.offset + near, root.offset + far) if low else (root.offset - far, root.offset - near)
                spans.append(Span(direction, frame, across, along, (root.support,)))
    spans = [span for span in spans if span.length >= criteria.shortest_overhang - tol.NOISE]
    return [span for span in spans if not _is_sliver(span, spans, body)]


def _cut(line: Collector, body: BaseGeometry, frame: Strip, criteria: Criteria) -> _Cut:
    """Where a line holds the floor. A skew one is taken as parallel to the load, through its own centre."""
    axis = line.support.line.axis
    offset = frame.locate(line.support.centre)[1]
    held = [frame.stations(axis.part(stretch)) for stretch in line.floor_stretches]
    parallel = Strip(frame.at(0, offset), frame.angle, 1, 0)
    stretches = floor_along(body, parallel, max(criteria.shortest_overhang, tol.OFF_LINE))
    return _Cut(
        offset, tuple(each for each in stretches if any(overlap(each, other) > 0 for other in held)), line.support
    )


def _reaches(straightened: BaseGeometry, cuts: Sequence[_Cut], slack: float) -> Iterator[list[_Reach]]:
    """Those of each slice, from the first to the last."""
    edges = edge_array(straightened)
    breaks = merge(
        ((x, x) for x in [*edges[:, 0, 0].tolist(), *(x for cut in cuts for each in cut.stations for x in each)]),
        10 * tol.NOISE,
    )
    sloping = edges[np.abs(edges[:, 1] - edges[:, 0]).min(axis=1) > 10 * tol.NOISE, :, 0]
    for (start, _), (end, _) in pairwise(breaks):
        tapers = ((sloping.min(axis=1) < (start + end) / 2) & (sloping.max(axis=1) > (start + end) / 2)).any()
        count = math.ceil(round((end - start) / tol.SLICE, 2)) if tapers else 1
        for across in pairwise(np.linspace(start, end, max(count, 1) + 1).tolist()):
            x = sum(across) / 2
            here = [cut for cut in cuts if any(first <= x <= last for first, last in cut.stations)]
            reaches = []
            for near, far in crossings(edges, x):
                inside = [cut for cut in here if near - slack <= cut.offset <= far + slack]
                for low, high in pairwise([None, *inside, None]):
                    along = (low.offset if low else near, high.offset if high else far)
                    if (low or high) and along[1] > along[0]:
                        reaches.append(_Reach(across, along, low, high))
            yield reaches


def _runs(slices: Sequence[Sequence[_Reach]]) -> list[list[_Reach]]:
    runs: list[list[_Reach]] = []
    open_runs: dict[tuple[_Cut | None, _Cut | None], list[_Reach]] = {}
    for reaches in slices:
        continued = {}
        for reach in reaches:
            run = continued[reach.low, reach.high] = open_runs.get((reach.low, reach.high), [])
            if not run:
                runs.append(run)
            run.append(reach)
        open_runs = continued
    return runs


def _cantilevers(run: Sequence[_Reach], root: float, shortest: float) -> Iterator[tuple[Interval, Interval]]:
    """Each with its distances from the line. Where less than half of one runs on, that part is a wing of its own."""

    def reach(piece: _Reach) -> float:
        return piece.along[1] - piece.along[0]

    def beyond(distance: float) -> list[list[_Reach]]:
        return [list(part) for far, part in groupby(run, lambda piece: reach(piece) > distance + tol.CONTACT) if far]

    def width(part: Sequence[_Reach]) -> float:
        return part[-1].across[1] - part[0].across[0]

    if len(parts := beyond(root + shortest - 2 * tol.CONTACT)) != 1 or len(parts[0]) < len(run):
        for part in parts:
            yield from _cantilevers(part, root, shortest)
        return
    for distance in sorted(map(reach, run)):
        wings = beyond(distance)
        if sum(map(width, wings)) < width(run) / 2:
            tip = max([distance, *(reach(piece) for piece in run if reach(piece) < distance + shortest and not wings)])
            yield (run[0].across[0], run[-1].across[1]), (root, tip)
            for wing in wings:
                yield from _cantilevers(wing, distance, shortest)
            return


def _is_sliver(span: Span, spans: Sequence[Span], body: BaseGeometry) -> bool:
    """A narrow piece that is held along its side, or a beam beside an opening, does not span by itself."""
    if span.kind == "cantilever" and span.depth < span.length:
        sides = [replace(span, across=(x - tol.JOINT, x + tol.JOINT)).polygon for x in span.across]
        held = [side.intersection(body).area / side.area for side in sides]
        if max(held) > 0.75:
            return True
    return span.depth < tol.NARROWEST_WING and any(
        other.depth >= tol.NARROWEST_WING
        and overlap(other.along, span.along) > (span.length / 2 if span.kind == "interior" else 0)
        and (span.kind == "interior" or span.depth < tol.WIDEST_JOINT)
        for other in spans
    )
