"""Finding the things near a place."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, Protocol, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.tolerances import NOISE
from ifc_checker.memory import remembered


class Shaped(Protocol):
    @property
    def index(self) -> int: ...

    @property
    def shape(self) -> Shape: ...


Item = TypeVar("Item", bound=Shaped)

_MOST_BANDS = 400
_STOREY = 3.0


# Each shape whose hull is near, with whether its footprint is; None until that is needed.
_Hits = dict[Shape, bool | None]


class _PlanIndex:
    def __init__(self, shapes: Iterable[Shape]) -> None:
        self.shapes = list(shapes)
        self.tree = shapely.STRtree([shape.hull for shape in self.shapes])


@remembered
def _plan_index(shapes: frozenset[Shape]) -> _PlanIndex:
    return _PlanIndex(shapes)


@remembered
def _hulls_near(index: _PlanIndex, plan: BaseGeometry, distance: float) -> _Hits:
    return dict.fromkeys(index.shapes[number] for number in index.tree.query(plan, "dwithin", distance).tolist())


class Neighbours(Generic[Item]):
    """A plan index for each band of height, so that a tower's storeys do not slow each other's searches."""

    def __init__(self, items: Iterable[Item]) -> None:
        self.items = list(items)
        self._bottom = min((item.shape.bottom for item in self.items), default=0.0)
        self._top = max((item.shape.top for item in self.items), default=0.0)
        self._band_height = max(_STOREY, (self._top - self._bottom) / _MOST_BANDS)
        members: defaultdict[int, dict[Shape, list[Item]]] = defaultdict(dict)
        for item in self.items:
            for band in self._bands(item.shape.bottom, item.shape.top):
                members[band].setdefault(item.shape.original, []).append(item)
        self._held = {band: (_plan_index(frozenset(held)), held) for band, held in members.items()}

    def near(self, plan: BaseGeometry, low: float, high: float, distance: float = 0.0) -> list[Item]:
        """Those that reach between the two heights and come within `distance` in plan, by index."""
        found: dict[int, Item] = {}
        # What touches exactly is found whichever way its last digit fell.
        low, high, distance = low - NOISE / 2, high + NOISE / 2, distance + NOISE / 2
        asked, hits = None, _Hits()
        for band in self._bands(low, high):
            if band not in self._held:
                continue
            index, held = self._held[band]
            if index is not asked:
                asked, hits = index, _hulls_near(index, plan, distance)
            for shape, reaches in hits.items():
                for item in held[shape]:
                    if item.shape.bottom <= high and item.shape.top >= low:
                        if reaches is None:
                            reaches = hits[shape] = shape.footprint is shape.hull or shape.footprint.dwithin(
                                plan, distance
                            )
                        if reaches:
                            found[item.index] = item
        return [found[number] for number in sorted(found)]

    def touching(self, item: Item, distance: float) -> list[Item]:
        shape = item.shape
        near = self.near(shape.footprint, shape.bottom - distance, shape.top + distance, distance)
        return [other for other in near if other is not item]

    def _bands(self, low: float, high: float) -> range:
        low, high = max(low, self._bottom), min(high, self._top)
        if low > high:
            return range(0)
        return range(math.floor(low / self._band_height), math.floor(high / self._band_height) + 1)
