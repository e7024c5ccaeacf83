"""Stretches along a line."""

from collections.abc import Iterable, Sequence

Interval = tuple[float, float]


def merge(intervals: Iterable[Interval], gap: float = 0.0) -> list[Interval]:
    """In order, with those that overlap or lie within `gap` of each other joined."""
    merged: list[Interval] = []
    for start, end in sorted(intervals):
        if merged and start <= merged[-1][1] + gap:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged


def subtract(intervals: Iterable[Interval], removed: Iterable[Interval], shortest: float = 0.0) -> list[Interval]:
    left, cuts = [], merge(removed)
    for start, end in intervals:
        for cut_start, cut_end in cuts:
            if cut_end > start and cut_start < end:
                left.append((start, cut_start))
                start = cut_end
        left.append((start, end))
    return [(start, end) for start, end in left if end - start > shortest]


def overlap(one: Interval, other: Interval) -> float:
    """Negative by the distance between them where they are apart."""
    return min(one[1], other[1]) - max(one[0], other[0])


def total(intervals: Sequence[Interval]) -> float:
    return sum(end - start for start, end in intervals)
