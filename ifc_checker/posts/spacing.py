"""The fewest points along a length that leave no stretch too long, keeping out of given zones."""

from collections.abc import Sequence
from itertools import pairwise

from ifc_checker.geometry.intervals import Interval

_CLOSE = 1e-6


def nearest_allowed(wanted: float, allowed: Sequence[Interval]) -> float | None:
    return min(
        (min(max(wanted, first), last) for first, last in allowed), key=lambda at: abs(at - wanted), default=None
    )


def divide(start: float, end: float, longest: float, allowed: Sequence[Interval]) -> tuple[list[float], bool]:
    """The points, as evenly spaced as the zones let them be, and whether they do keep every stretch short enough."""
    inside = [(max(first, start), min(last, end)) for first, last in allowed if last > start and first < end]
    points: list[float] = []
    at, enough = start, True
    while end - at > longest + _CLOSE:
        reachable = [min(last, at + longest) for first, last in inside if first <= at + longest and last > at + _CLOSE]
        beyond = [first for first, _ in inside if first > at + longest]
        enough = enough and bool(reachable)
        if not reachable and not beyond:
            break
        at = max(reachable) if reachable else min(beyond)
        points.append(at)
    even = sorted(
        {
            nearest_allowed(start + (end - start) * (step + 1) / (len(points) + 1), inside) or start
            for step in range(len(points))
        }
    )
    if enough and len(even) == len(points) and all(b - a <= longest + _CLOSE for a, b in pairwise([start, *even, end])):
        return even, True
    return points, enough
