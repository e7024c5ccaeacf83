"""Finding the elements near a place, and the groups that they form."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.elements import Element
from ifc_checker.building.shapes import Shape
from ifc_checker.building.tolerances import NOISE
from ifc_checker.memory import remembered

Item = TypeVar("Item", bound=Hashable)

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


class Neighbours:
    """A plan index for each band of height, so that a tower's storeys do not slow each other's searches."""

    def __init__(self, elements: Iterable[Element]) -> None:
        self.elements = list(elements)
        self._bottom = min((element.shape.bottom for element in self.elements), default=0.0)
        self._top = max((element.shape.top for element in self.elements), default=0.0)
        self._band_height = max(_STOREY, (self._top - self._bottom) / _MOST_BANDS)
        members: defaultdict[int, dict[Shape, list[Element]]] = defaultdict(dict)
        for element in self.elements:
            for band in self._bands(element.shape.bottom, element.shape.top):
                members[band].setdefault(element.shape.original, []).append(element)
        self._held = {band: (_plan_index(frozenset(held)), held) for band, held in members.items()}

    def near(self, plan: BaseGeometry, low: float, high: float, distance: float = 0.0) -> list[Element]:
        """Those that reach between the two heights and come within `distance` in plan, in file order."""
        found: dict[int, Element] = {}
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
                for element in held[shape]:
                    if element.shape.bottom <= high and element.shape.top >= low:
                        if reaches is None:
                            reaches = hits[shape] = shape.footprint is shape.hull or shape.footprint.dwithin(
                                plan, distance
                            )
                        if reaches:
                            found[element.index] = element
        return [found[number] for number in sorted(found)]

    def touching(self, element: Element, distance: float) -> list[Element]:
        shape = element.shape
        near = self.near(shape.footprint, shape.bottom - distance, shape.top + distance, distance)
        return [other for other in near if other is not element]

    def _bands(self, low: float, high: float) -> range:
        low, high = max(low, self._bottom), min(high, self._top)
        if low > high:
            return range(0)
        return range(math.floor(low / self._band_height), math.floor(high / self._band_height) + 1)


def groups(items: Sequence[Item], linked: Callable[[Item], Iterable[Item]]) -> list[list[Item]]:
    """Connected groups, in the order of `items`. A link counts both ways."""
    position = {item: index for index, item in enumerate(items)}
    leader = list(range(len(items)))

    def find(index: int) -> int:
        while leader[index] != index:
            leader[index] = index = leader[leader[index]]
        return index

    for index, item in enumerate(items):
        for other in linked(item):
            if other in position:
                leader[find(position[other])] = find(index)
    grouped: dict[int, list[Item]] = {}
    for index, item in enumerate(items):
        grouped.setdefault(find(index), []).append(item)
    return list(grouped.values())
