"""Finding what lies along a line, without asking everything in a wide building in turn."""

from collections.abc import Iterable
from typing import Generic, TypeVar

import numpy as np

from ifc_checker.geometry.strips import Strip
from ifc_checker.geometry.tolerances import NOISE

Item = TypeVar("Item")


class Alignments(Generic[Item]):
    """Answers keep the order of the items."""

    def __init__(self, items: Iterable[tuple[Item, Strip]]) -> None:
        self._items = list(items)
        self._ends = np.array([(*strip.start, *strip.end) for _, strip in self._items]).reshape(-1, 2)
        self._widths = np.array([strip.width for _, strip in self._items])

    def beside(self, axis: Strip, reach: float) -> list[Item]:
        """At least all that come within `reach` of the axis, however far that is extended."""
        return [item for item, _ in self._beside(axis, reach)]

    def in_line_with(self, axis: Strip, off_line: float) -> list[Item]:
        return [item for item, strip in self._beside(axis, off_line) if axis.is_in_line_with(strip, off_line)]

    def _beside(self, axis: Strip, reach: float) -> list[tuple[Item, Strip]]:
        start, end = axis.locate_all(self._ends)[:, 1].reshape(-1, 2).T
        within = reach + self._widths + NOISE
        near = (np.minimum(start, end) <= within) & (np.maximum(start, end) >= -within)
        return [self._items[index] for index in np.flatnonzero(near).tolist()]
