"""A floor sliced across the load. In each slice the supporting lines divide it into reaches."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, total
from ifc_checker.geometry.strips import Point, crossings, edge_array
from ifc_checker.structure.supports import Support


@dataclass(frozen=True, eq=False)
class Cut:
    """Where a line holds the floor."""

    ends: tuple[Point, Point]  # of its walls and bays, as stations and offsets
    stations: tuple[Interval, ...]
    support: Support

    def offset(self, station: float) -> float:
        """A skew line is followed along its walls and bays, and runs parallel to the load beyond them."""
        (first, low), (last, high) = self.ends
        return low + (high - low) * min(max((station - first) / (last - first), 0), 1)


@dataclass(frozen=True)
class Reach:
    across: Interval
    along: Interval
    low: Cut | None  # None at a free edge
    high: Cut | None

    @property
    def length(self) -> float:
        return self.along[1] - self.along[0]


def find_runs(straightened: BaseGeometry, cuts: Sequence[Cut], slack: float) -> list[list[Reach]]:
    """Each run is the same reach in neighbouring slices."""
    slices = list(_slices(straightened, cuts, slack))
    for ordered in (slices, slices[::-1]):
        for before, here in pairwise(ordered):
            here[:] = [_widened(reach, before) for reach in here]
    _bridge_notches(slices)
    return _runs(slices)


def width(run: Sequence[Reach]) -> float:
    return run[-1].across[1] - run[0].across[0]


def _slices(straightened: BaseGeometry, cuts: Sequence[Cut], slack: float) -> Iterator[list[Reach]]:
    edges = edge_array(straightened)
    corners = [*edges[:, 0, 0].tolist(), *(x for cut in cuts for stretch in cut.stations for x in stretch)]
    edges_and_lines = np.concatenate([edges, np.array([cut.ends for cut in cuts]).reshape(-1, 2, 2)])
    sloping = edges_and_lines[np.abs(np.diff(edges_and_lines, axis=1)[:, 0]).min(axis=1) > 10 * tol.NOISE, :, 0]
    for (start, _), (end, _) in pairwise(merge(((x, x) for x in corners), 10 * tol.NOISE)):
        tapers = ((sloping.min(axis=1) < (start + end) / 2) & (sloping.max(axis=1) > (start + end) / 2)).any()
        count = math.ceil(round((end - start) / tol.SLICE, 2)) if tapers else 1
        for across in pairwise(np.linspace(start, end, max(count, 1) + 1).tolist()):
            x = sum(across) / 2
            here = {cut: cut.offset(x) for cut in cuts if any(first <= x <= last for first, last in cut.stations)}
            reaches = []
            for near, far in crossings(edges, x):
                inside = sorted((cut for cut in here if near - slack <= here[cut] <= far + slack), key=here.__getitem__)
                for low, high in pairwise([None, *inside, None]):
                    reaches.append(Reach(across, (here[low] if low else near, here[high] if high else far), low, high))
            yield [reach for reach in reaches if reach.length > 0]


def _widened(reach: Reach, beside: Sequence[Reach]) -> Reach:
    """A cantilever that widens beyond a short neck takes in the floor that no line crosses."""
    for other in () if reach.low or reach.high else beside:
        root = None if other.low and other.high else other.low or other.high
        if root and overlap(reach.along, other.along) > 0:
            line = root.offset(sum(reach.across) / 2)
            neck = reach.along[0] - line if other.low else line - reach.along[1]
            if 0 <= neck <= min(total(root.stations), reach.length / 2):
                along = (line, reach.along[1]) if other.low else (reach.along[0], line)
                return replace(other, across=reach.across, along=along)
    return reach


def _bridge_notches(slices: list[list[Reach]]) -> None:
    """A notch, such as a stair's, is an opening in a span and not its edge, while most of the depth is left."""
    position = {reaches[0].across: index for index, reaches in enumerate(slices) if reaches}
    for run in [run for run in _runs(slices) if run[0].low and run[0].high]:
        whole = run[0]
        for index, step in ((position[run[0].across], -1), (position[run[-1].across], 1)):
            notched = []
            while 0 <= (index := index + step) < len(slices):
                halves = [
                    each for each in slices[index] if (each.low, each.high) in ((whole.low, None), (None, whole.high))
                ]
                if len(halves) != 2 or sum(each.length for each in halves) <= whole.length / 2:
                    break
                notched.append((index, halves))
            if total([halves[0].across for _, halves in notched]) <= width(run) * 0.75:
                for index, halves in notched:
                    slices[index] = [each for each in slices[index] if each not in halves]
                    slices[index].append(replace(whole, across=halves[0].across))


def _runs(slices: Sequence[Sequence[Reach]]) -> list[list[Reach]]:
    runs: list[list[Reach]] = []
    open_runs: dict[tuple[Cut | None, Cut | None], list[Reach]] = {}
    for reaches in slices:
        continued = {}
        for reach in (reach for reach in reaches if reach.low or reach.high):
            run = continued[reach.low, reach.high] = open_runs.get((reach.low, reach.high), [])
            if not run:
                runs.append(run)
            run.append(reach)
        open_runs = continued
    return runs
