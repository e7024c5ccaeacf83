"""What lies on the ground, which need not be level: it is wherever footings, slabs and the feet of walls show it."""

import math
from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.interpretation.decks import Deck, find_decks
from ifc_checker.building.interpretation.drafts import Draft, with_form, with_role
from ifc_checker.building.interpretation.graph import STANDING, BearingGraph, heights
from ifc_checker.building.interpretation.reach import reach_of
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import reached
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import closed, grown, point_at, without_holes
from ifc_checker.geometry.unions import united
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.terms import Hint, Material, Role
from ifc_checker.wording.phrases import Phrase

_GROUND_TYPES = ("BASESLAB", "PAVING", "SIDEWALK")
_WIDEST_RAMP = 4.0
# With less of it over a storey, a slab is beside that storey.
_BESIDE = 0.25


class Ground:
    def __init__(self, graph: BearingGraph, step: float) -> None:
        self._graph, self._step = graph, step
        self._slabs = with_role(with_form(graph.drafts, Form.SLAB), None, Role.FLOOR, Role.GROUND_SLAB)
        self._plates = Neighbours(self._slabs)
        standing = [each for each in with_form(graph.drafts, *STANDING) if each.role != Role.FOUNDATION]
        self._standing = Neighbours(standing)
        self._base = min((each.shape.bottom for each in (*standing, *self._slabs)), default=0.0)

    def find_suspended(self) -> list[Deck]:
        """Gives their roles to the slabs that are on the ground or are ramps, and returns the decks of the rest."""
        for slab in with_role(self._slabs, None):
            self._judge_alone(slab)
        decks = self._decks()
        for deck in [deck for deck in decks if not self._has_storey_beneath(deck)]:
            for slab in deck.parts:
                self._lay(slab, Phrase("there is no storey beneath it"))
        for deck in decks:
            self._judge_beside_basement(deck)
        return (
            self._decks()
            if any(slab.role not in (None, Role.FLOOR) for deck in decks for slab in deck.parts)
            else decks
        )

    def find_foundations(self, suspended: Sequence[Deck]) -> None:
        """Whatever carries only slabs on the ground, or is named as a footing and carries no suspended floor."""
        graph = self._graph
        aloft = {each for deck in suspended for each in deck.beneath}
        for draft in with_role(graph.drafts, None, Role.BEAM, Role.COLUMN):
            if draft in aloft or draft.form is Form.SLAB:
                continue
            slabs = [
                slab
                for slab in with_role(graph.near.to(draft, tol.CONTACT, tol.WIDEST_GAP, Form.SLAB), Role.GROUND_SLAB)
                if slab.shape.top >= draft.shape.top - tol.WIDEST_GAP and slab.shape.bottom > draft.shape.bottom
            ]
            if Hint.FOOTING in draft.hints:
                draft.revise(
                    Role.FOUNDATION,
                    Phrase("it is called {name}, and carries no floor", name=quoted(draft.hints[Hint.FOOTING])),
                )
            elif slabs and draft.form is not Form.UPRIGHT:
                draft.revise(Role.FOUNDATION, Phrase("it lies under the ground slab"))

        def ground_beams(footing: Draft) -> list[Draft]:
            return [
                beam
                for beam in with_role(graph.near.to(footing, tol.CONTACT, None, Form.LEVEL), Role.BEAM)
                if beam not in aloft
                and all(each.shape.bottom > beam.shape.bottom - tol.HEADROOM for each in graph.under(beam, *STANDING))
                and beam.shape.top <= footing.shape.top + tol.JOINT
            ]

        for beam in with_role(reached(with_role(graph.drafts, Role.FOUNDATION), ground_beams), Role.BEAM):
            beam.revise(Role.FOUNDATION, Phrase("it ties footings together, and carries no floor"))

    def is_at(self, deck: Deck) -> bool:
        """Whether the ground beside a deck is about as high as the deck. Architects put the ground at zero."""
        if abs(deck.elevation) <= tol.DATUM:
            return True
        near = self._plates.near(deck.plan, deck.elevation - tol.DATUM, deck.elevation + tol.DATUM, tol.WIDEST_JOINT)
        return bool(with_role(near, Role.GROUND_SLAB))

    def _decks(self) -> list[Deck]:
        return find_decks(with_role(self._slabs, None, Role.FLOOR), self._graph, self._step)

    def _judge_alone(self, slab: Draft) -> None:
        shape = slab.shape
        is_named = Hint.GROUND in slab.hints or slab.evidence.record.predefined_type in _GROUND_TYPES
        if is_named or Hint.FOOTING in slab.hints:
            # Only rooms beneath outweigh the name: columns may just run down to deep footings.
            storey = [
                each
                for each in Deck([slab], self._graph).uprights
                if Hint.FOOTING not in each.hints or slab.family == "footing"
            ]
            is_high = any(
                self._graph.foot(each) < shape.bottom - tol.LONGEST_OVERHANG + tol.OFF_LINE for each in storey
            )
            if not self._rooms_under(slab) and (
                Hint.GROUND in slab.hints or not is_high or shape.plan.area <= tol.SMALLEST_FLOOR
            ):
                name = (
                    slab.hints.get(Hint.GROUND) or slab.hints.get(Hint.FOOTING) or slab.evidence.record.predefined_type
                )
                self._lay(slab, Phrase("it is called {name}, and has no room beneath it", name=quoted(name)))
        elif shape.slab_rise > self._step and (Hint.LANDING in slab.hints or self._is_ramp(slab)):
            slab.decide(Role.LANDING, Phrase("a flight or a ramp between two levels"))

    def _is_ramp(self, slab: Draft) -> bool:
        shape, record = slab.shape, slab.evidence.record
        near = self._graph.near.to(slab, tol.JOINT, None, Form.SLAB)
        flat = [other.shape for other in near if other.shape.slab_rise <= self._step]
        meets = [any(abs(other.slab_top - z) <= self._step for other in flat) for z in (shape.bottom, shape.top)]
        is_roof = record.family == "roof" or record.predefined_type == "ROOF"
        return not is_roof and (all(meets) or (meets[1] and shape.strip.width <= _WIDEST_RAMP))

    def _rooms_under(self, slab: Draft) -> list[Draft]:
        shape = slab.shape
        limit = shape.slab_top - shape.slab_thickness - tol.HEADROOM
        near = self._plates.near(grown(shape.plan, -min(tol.JOINT, shape.strip.width / 4)), -math.inf, limit)
        rooms = [
            room
            for room in near
            if room.shape.slab_top <= limit
            and room.role != Role.LANDING
            and (
                room.shape.plan.area > tol.LARGEST_PAD
                or (Hint.FOOTING not in room.hints and room.shape.slab_thickness < tol.THINNEST_PAD)
            )
        ]
        return rooms if sum(room.shape.plan.area for room in rooms) >= tol.SMALLEST_FLOOR else []

    def _storey_under(self, deck: Deck) -> list[Draft]:
        """The walls and columns that reach it from a storey below."""
        limit = max(part.shape.slab_top - part.shape.slab_thickness for part in deck.parts) - tol.HEADROOM
        found = [each for each in deck.uprights if self._graph.foot(each) <= limit]
        # Where they are drawn short, or the beams between are missing, they still show the storey.
        return found or self._standing.near(deck.plan, limit - tol.HEADROOM, limit, tol.JOINT)

    def _has_storey_beneath(self, deck: Deck) -> bool:
        if any(part.role == Role.FLOOR or self._rooms_under(part) for part in deck.parts):
            return True
        if not (storey := self._storey_under(deck)):
            return self._hovers(deck)
        if deck.elevation > tol.DATUM:
            return not self._is_cut_out(deck, storey)
        # At ground level with no floor under it, it must really lie on them: a terrace only abuts its retaining walls.
        bearing = [each for each in storey if each.form is Form.UPRIGHT or self._lies_on(deck, each)]
        return deck.share_within([reach_of(bearing).spanned]) >= 0.5

    def _is_cut_out(self, deck: Deck, storey: Sequence[Draft]) -> bool:
        """Of a file that holds one storey: columns stand on it and carry nothing, and hardly anything is under it."""
        standing = [
            each
            for part in deck.parts
            for each in self._graph.over(part, *STANDING)
            if each.shape.height >= tol.HEADROOM
        ]
        idle = [each for each in standing if not self._graph.over(each, Form.SLAB)]
        return len(idle) > max(len(storey), len(standing) / 2) and deck.share_within([reach_of(storey).spanned]) < 0.5

    def _lies_on(self, deck: Deck, wall: Draft) -> bool:
        slabs = self._graph.over(wall, Form.SLAB)
        return any(wall.shape.top <= heights(slab, wall)[1] + tol.CONTACT for slab in slabs) or any(
            each.form is Form.SLAB and each.shape.bottom > deck.elevation + tol.HEADROOM for each in slabs
        )

    def _hovers(self, deck: Deck) -> bool:
        """High up with nothing under or on it: a floor whose supports are missing, not a slab on higher ground."""
        top = min(part.shape.slab_top for part in deck.parts)
        if top - self._base < tol.HEADROOM + tol.JOINT or (self._base < 0 and top <= tol.DATUM):
            return False
        return not any(self._graph.over(part, *STANDING) for part in deck.parts)

    def _judge_beside_basement(self, deck: Deck) -> None:
        """Paving and slabs on the ground adjoin a basement's roof, and have nothing under them."""
        slabs = with_role(deck.parts, None)
        if len(deck.parts) < 2 or not slabs or not (self.is_at(deck) or self._has_walls_on_soil(deck)):
            return
        storey = self._storey_under(deck)
        rooms = [room.shape.plan for slab in slabs for room in self._rooms_under(slab)]
        basement = united([_extent(storey), *rooms])
        for slab in slabs if storey else ():
            plan = slab.shape.plan
            if plan.intersection(basement).area < _BESIDE * plan.area:
                self._lay(slab, Phrase("it lies at ground level, beside the basement"))

    def _has_walls_on_soil(self, deck: Deck) -> bool:
        """Walls that carry a floor stand beyond any overhang of the storey below, so the ground is at their feet."""
        standing = [wall for slab in deck.parts for wall in self._graph.over(slab, *STANDING) if self._graph.over(wall)]
        reach = reach_of(self._storey_under(deck)).overhung
        if all(reach.dwithin(wall.shape.plan, tol.WIDEST_JOINT) for wall in standing):
            return False
        outside = [wall for wall in standing if not reach.dwithin(point_at(wall.shape.centre), tol.WIDEST_JOINT)]
        plan = shapely.MultiPoint([wall.shape.centre for wall in outside])
        return len(outside) > 2 and not self._plates.near(plan.convex_hull, -math.inf, deck.bottom - tol.HEADROOM)

    def _lay(self, slab: Draft, why: str) -> None:
        shape = slab.shape
        is_small = shape.plan.area <= tol.LARGEST_PAD or shape.plan.area / shape.plan.length <= tol.WIDEST_JOINT
        is_pad = is_small and shape.slab_thickness >= tol.THINNEST_PAD and slab.material in (Material.CONCRETE, None)
        if slab.family == "footing" or (Hint.FOOTING in slab.hints and is_small):
            slab.decide(Role.FOUNDATION, why)
        elif is_pad and self._graph.over(slab, *STANDING):
            slab.decide(Role.FOUNDATION, Phrase("a thick pad or strip on the ground"))
        else:
            slab.decide(Role.GROUND_SLAB, why)


def _extent(storey: Sequence[Draft]) -> BaseGeometry:
    """What a basement's walls enclose, or what its supports span where the walls do not go all round."""
    spanned = reach_of(storey).spanned
    enclosed = without_holes(closed([each.shape.plan for each in storey], tol.WIDEST_JOINT)) if storey else spanned
    return enclosed if enclosed.area >= spanned.area / 2 else spanned
