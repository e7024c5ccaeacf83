"""Decks: the slabs, sheets or joists of one floor or roof, with what they lie on."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.interpretation.drafts import Draft, with_role
from ifc_checker.building.interpretation.graph import SPANNING, STANDING, BearingGraph, heights
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.shapes import weighted_median
from ifc_checker.geometry.strips import closed, enclosing_strip, grown, polygons_of, without_holes
from ifc_checker.geometry.unions import hull_of, united
from ifc_checker.project.terms import Role

# Joists lie on girders, and those on main beams at most.
_TIERS_OF_BEAMS = 2
# In m²: less is a lintel of several bars.
_SMALLEST_FRAMING = 1.5
_CARRY_NOTHING = (Role.BRACE, Role.FLOOR_BRACE, Role.RAIL, Role.POST, Role.FOUNDATION)


class Deck:
    def __init__(self, parts: Sequence[Draft], graph: BearingGraph) -> None:
        self.parts = list(parts)
        self._graph = graph
        self.is_framing = parts[0].form is not Form.SLAB  # beams, with no slab drawn on them

    @cached_property
    def plan(self) -> BaseGeometry:
        if self.is_framing:
            return hull_of(part.shape.hull for part in self.parts)
        plan = (
            closed((part.shape.plan for part in self.parts), tol.CONTACT)
            if len(self.parts) > 1
            else self.parts[0].shape.plan
        )
        shapely.prepare(plan)
        return plan

    @cached_property
    def gross(self) -> BaseGeometry:
        """With the walls and beams between its slabs, and its openings."""
        return without_holes(closed([self.plan], tol.WIDEST_JOINT) if len(self.parts) > 1 else self.plan)

    @cached_property
    def elevation(self) -> float:
        if self.is_framing:
            return float(np.median([part.shape.top for part in self.parts]))
        return plate_elevation(self.parts)

    @cached_property
    def bottom(self) -> float:
        return min(part.shape.bottom for part in self.parts)

    @cached_property
    def touching(self) -> list[Draft]:
        found = dict.fromkeys(each for part in self.parts for each in self._graph.under(part, *SPANNING, *STANDING))
        return [each for each in found if self._may_carry(each)]

    @cached_property
    def beneath(self) -> list[Draft]:
        """What it lies on, the girders under that, and the walls and columns under those."""
        found = dict.fromkeys([*(self.parts if self.is_framing else ()), *self.touching])
        beams = [each for each in found if each.form in SPANNING]
        for _ in range(_TIERS_OF_BEAMS):
            lower = (each for beam in beams for each in self._graph.under(beam, *SPANNING, *STANDING))
            fresh = dict.fromkeys(each for each in lower if each not in found and self._may_carry(each))
            found |= fresh
            beams = [each for each in fresh if each.form in SPANNING]
        return list(found)

    def _may_carry(self, draft: Draft) -> bool:
        """A beam that only leads away from a deck, as a pergola's does, carries none of it."""
        if draft.role in _CARRY_NOTHING:
            return False
        axis = draft.shape.strip.line
        return (
            draft.form in STANDING
            or self._extent.contains(axis)
            or self._extent.intersection(axis).length >= min(axis.length / 2, tol.HEADROOM)
        )

    @cached_property
    def _extent(self) -> BaseGeometry:
        extent = grown(enclosing_strip(shapely.get_coordinates(self.plan.convex_hull)).polygon, tol.WIDEST_JOINT)
        shapely.prepare(extent)
        return extent

    @property
    def uprights(self) -> list[Draft]:
        return [
            each for each in self.beneath if each.form in STANDING and each.role not in (Role.FOUNDATION, Role.FINISH)
        ]

    @property
    def beams(self) -> list[Draft]:
        return [each for each in self.beneath if each.form in SPANNING]

    @property
    def label(self) -> str:
        return max(self.parts, key=lambda part: part.shape.hull.area).label

    def share_within(self, plans: Sequence[BaseGeometry]) -> float:
        return float(united(plans).intersection(self.plan).area / max(self.plan.area, tol.NOISE)) if plans else 0.0


def find_decks(slabs: Sequence[Draft], graph: BearingGraph, step: float) -> list[Deck]:
    """Slabs join where they touch, or meet across a beam or a wall, with no more than a step between their tops."""
    neighbours = Neighbours(slabs)

    def linked(slab: Draft) -> list[Draft]:
        shape = slab.shape
        near = neighbours.near(shape.plan, shape.bottom - step, shape.top + step, tol.WIDEST_JOINT)
        return [
            other
            for other in near
            if other.index > slab.index and _level_with(slab, other, step) and _joined(slab, other, graph)
        ]

    return [Deck(parts, graph) for parts in groups(slabs, linked)]


def find_framing(graph: BearingGraph, decks: Sequence[Deck]) -> list[Deck]:
    """Rafters and joists that carry no slab: a roof or a floor whose deck is not drawn."""
    taken = {beam for deck in decks for beam in deck.touching}
    free = {beam: None for beam in with_role(graph.drafts, Role.BEAM) if beam not in taken}
    uprights = {beam: graph.under(beam, *STANDING) for beam in free}
    first: dict[tuple[Draft, int], Draft] = {}

    def linked(beam: Draft) -> list[Draft]:
        # Joists need not touch each other: it is enough that they lie on one wall or column, at about one height.
        beside = [first.setdefault((each, round(beam.shape.top / tol.HEADROOM)), beam) for each in uprights[beam]]
        return [*graph.under(beam, *SPANNING), *beside]

    found = (Deck(parts, graph) for parts in groups(list(free), linked) if len(parts) > 2)
    return [deck for deck in found if deck.plan.area >= _SMALLEST_FRAMING]


def plate_elevation(slabs: Sequence[Draft]) -> float:
    """The structural top that most of a floor has; the mean, for a pitched roof."""
    tops = np.array([slab.shape.slab_top for slab in slabs])
    areas = np.array([slab.shape.plan.area for slab in slabs]) + tol.NOISE**2
    pitched = np.array([slab.shape.slab_rise > tol.SHORTEST_MEMBER for slab in slabs])
    if areas[pitched].sum() > areas.sum() / 2:
        return round(float(np.average(tops, weights=areas)), tol.DECIMALS)
    return round(-weighted_median(-tops, _exposed(slabs, tops.round(2)) + tol.NOISE**2), tol.DECIMALS)


def _exposed(slabs: Sequence[Draft], tops: NDArray[np.float64]) -> NDArray[np.float64]:
    """The area of each slab that no higher one covers, as a topping covers its planks."""
    plans = np.array([slab.shape.plan for slab in slabs])
    lower, upper = shapely.STRtree(plans).query(plans, "intersects")
    lower, upper = lower[tops[upper] > tops[lower]], upper[tops[upper] > tops[lower]]
    covered = np.bincount(lower, shapely.area(shapely.intersection(plans[lower], plans[upper])), len(slabs))
    return np.maximum(shapely.area(plans) - covered, 0.0)


def _level_with(slab: Draft, other: Draft, step: float) -> bool:
    one, two = slab.shape, other.shape
    pitched = one.slab_rise > step, two.slab_rise > step
    if not any(pitched):
        return abs(one.slab_top - two.slab_top) <= step + tol.NOISE
    # A pitched roof over an attic is not part of the attic's floor, though they meet at the eaves.
    if not all(pitched) and one.plan.intersection(two.plan).area > min(one.hull.area, two.hull.area) / 4:
        return False
    return abs(one.heights_near(two.plan)[1] - two.heights_near(one.plan)[1]) <= step


def _joined(slab: Draft, other: Draft, graph: BearingGraph) -> bool:
    one, two = slab.shape.plan, other.shape.plan
    if graph.are_apart(slab, other):
        return False
    distance = one.distance(two)
    if distance <= tol.CONTACT:
        return True
    low = max(slab.shape.bottom, other.shape.bottom) - tol.BEARING_GAP
    around = dict.fromkeys(
        each for own in (slab, other) for each in graph.near.to(own, tol.CONTACT, tol.BEARING_GAP, *SPANNING, *STANDING)
    )
    bridges = [each.shape.plan for each in around if heights(each, slab)[1] >= low]
    between = grown(one, distance + tol.JOINT).intersection(grown(two, distance + tol.JOINT))
    bridges = [bridge for bridge in bridges if bridge.intersects(between)]
    if not bridges:
        return False
    pieces = closed(shapely.intersection([one, two, *bridges], between), tol.CONTACT)
    return any(piece.dwithin(one, tol.NOISE) and piece.dwithin(two, tol.NOISE) for piece in polygons_of(pieces))
