"""Slabs that form one floor."""

from collections.abc import Sequence

import shapely

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element
from ifc_checker.building.neighbours import Neighbours, groups
from ifc_checker.building.strips import closed, grown, polygons_of


def connected_plates(slabs: Sequence[Element], connectors: Neighbours, step: float) -> list[list[Element]]:
    """Slabs join where they touch, or meet across a beam or a wall, with no more than a step between their tops."""
    neighbours = Neighbours(slabs)

    def linked(slab: Element) -> list[Element]:
        shape = slab.shape
        near = neighbours.near(shape.footprint, shape.bottom - step, shape.top + step, tol.WIDEST_JOINT)
        return [
            other
            for other in near
            if other.index > slab.index and _level_with(slab, other, step) and _joined(slab, other, connectors)
        ]

    return groups(slabs, linked)


def _level_with(slab: Element, other: Element, step: float) -> bool:
    one, two = slab.shape, other.shape
    pitched = one.slab_rise > step, two.slab_rise > step
    if not any(pitched):
        return abs(one.slab_top - two.slab_top) <= step + tol.NOISE
    # A pitched roof over an attic is not part of the attic's floor, though they meet at the eaves.
    if not all(pitched) and one.footprint.intersection(two.footprint).area > min(one.hull.area, two.hull.area) / 4:
        return False
    return abs(one.heights_near(two.footprint)[1] - two.heights_near(one.footprint)[1]) <= step


def _joined(slab: Element, other: Element, connectors: Neighbours) -> bool:
    one, two = slab.shape.footprint, other.shape.footprint
    distance = one.distance(two)
    if distance <= tol.CONTACT:
        return True
    between = grown(one, distance + tol.JOINT).intersection(grown(two, distance + tol.JOINT))
    low = max(slab.shape.bottom, other.shape.bottom) - tol.CONTACT
    high = min(slab.shape.top, other.shape.top)
    bridges = [found.shape.footprint for found in connectors.near(between, min(low, high), max(low, high))]
    if not bridges:
        return False
    pieces = closed(shapely.intersection([one, two, *bridges], between), tol.CONTACT)
    return any(piece.dwithin(one, tol.NOISE) and piece.dwithin(two, tol.NOISE) for piece in polygons_of(pieces))
