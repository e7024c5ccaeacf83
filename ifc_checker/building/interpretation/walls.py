"""Which walls bear. Whatever lies on the only path to the ground does; elsewhere material and flags decide."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.building.building import Criteria
from ifc_checker.building.interpretation.decks import Deck
from ifc_checker.building.interpretation.drafts import Draft, with_form, with_role
from ifc_checker.building.interpretation.graph import SPANNING, BearingGraph, runs_under
from ifc_checker.building.interpretation.reach import reach_of
from ifc_checker.building.interpretation.storeys import Storeys
from ifc_checker.building.members import Doubt, Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import reached
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.strips import turn
from ifc_checker.project.terms import COVERINGS, STRUCTURAL_WALLS, Hint, Material, Role
from ifc_checker.wording.phrases import Amount, Phrase

_HEAVY = (Material.MASONRY, Material.CONCRETE, None)
# Supports that span this share of a deck are its structure, and the rest of it may overhang them.
_MAIN_SHARE = 0.5
# Where they reach this share of it, a wall outside them may just as well hang back from a long cantilever.
_NEARLY_ALL = 0.85
MAY_BE_CONCRETE = Doubt(Role.SHEAR_WALL, Material.CONCRETE)


def core_material(wall: Draft) -> Material | None:
    """A wall that stands by itself is not made of paint or plaster, whatever its material says."""
    if wall.material is None and Hint.SHEAR_WALL in wall.hints:
        return Material.CONCRETE
    return None if wall.material in (Material.FINISH, Material.SCREED) else wall.material


def in_line(one: Draft, other: Draft, off_line: float = tol.JOINT) -> float:
    """The length over which two walls are in one plane; negative by the distance between their ends."""
    return max(
        (
            overlap((0, strip.length), strip.stations(theirs))
            for strip in one.shape.wall_strips
            for theirs in other.shape.wall_strips
            if strip.is_in_line_with(theirs, off_line) or theirs.is_in_line_with(strip, off_line)
        ),
        default=-tol.LONGEST_BAY,
    )


def is_under_frame(wall: Draft, graph: BearingGraph) -> bool:
    """Whether a beam between columns runs along its head. A pergola's, which is fixed to its face, does not."""

    def is_framed(beam: Draft) -> bool:
        columns = with_role(graph.under(beam), Role.COLUMN)
        is_over = abs(wall.shape.strip.locate(beam.shape.centre)[1]) < wall.shape.strip.width / 2
        return len(columns) > 1 and (is_over or any(each.shape.strip.length > tol.STOUTEST_PROP for each in columns))

    return any(
        turn(beam.shape.strip.angle, wall.shape.strip.angle) <= tol.PARALLEL
        and is_framed(beam)
        and runs_under(wall, [beam])
        for beam in with_role(graph.over(wall, *SPANNING), Role.BEAM)
    )


class BearingWalls:
    def __init__(self, graph: BearingGraph, storeys: Storeys, criteria: Criteria) -> None:
        self._graph, self._storeys, self._criteria = graph, storeys, criteria
        self._walls = with_form(graph.drafts, Form.WALL)
        self._flags: defaultdict[str, set[bool]] = defaultdict(set)
        for wall in self._walls:
            self._flags[wall.evidence.type_label].add(wall.said_to_bear)

    def find(self) -> None:
        storeys = self._storeys
        # A ceiling or a landing indoors is too light to make structure of the partitions that it lies on.
        minor = [deck for deck in storeys.appendages if deck.parts[0].role not in (Role.FINISH, Role.LANDING)]
        heads = {deck: self._heads(deck) for deck in (*storeys.floors, *storeys.roofs, *minor)}
        for walls in heads.values():
            for wall, gap in walls.items():
                self._judge_concrete(wall, gap)
        self._spread()
        main = {wall for deck in storeys.floors for wall in heads[deck]}
        for deck in sorted(storeys.floors, key=lambda deck: -deck.elevation):
            self._carry(deck, heads[deck])
        for deck in (*storeys.roofs, *minor):
            self._carry(deck, {wall: gap for wall, gap in heads[deck].items() if wall not in main or wall.role})
        for wall in dict.fromkeys(wall for walls in heads.values() for wall in walls):
            self._judge_by_flag(wall)
        self._spread()

    def _heads(self, deck: Deck) -> dict[Draft, float]:
        """The walls that it lies on, each with the gap between them. A low one passes its load to the wall under it."""
        graph, carried = self._graph, {*deck.parts, *deck.beams}
        found: dict[Draft, float] = {}
        for wall in with_form(deck.uprights, Form.WALL):
            above = [each for each in graph.over(wall) if each in carried]
            joists = [each for each in above if each.form in SPANNING]
            if joists or runs_under(wall, above):
                gap = min(graph.gap(each, wall) for each in above)
                for lift in reached(
                    [wall], lambda upper: self._lifts_under(upper) if upper.shape.height < tol.HEADROOM else ()
                ):
                    found[lift] = min(gap, found.get(lift, gap))
        return found

    def _lifts_under(self, wall: Draft) -> list[Draft]:
        return [lower for lower in self._graph.under(wall, Form.WALL) if in_line(wall, lower) > tol.JOINT]

    def _is_shear_core(self, wall: Draft) -> bool:
        thinnest = self._criteria.structural_wall_thickness - tol.NOISE
        return core_material(wall) == Material.CONCRETE and wall.core >= thinnest

    def _judge_concrete(self, wall: Draft, gap: float) -> None:
        if not self._is_shear_core(wall) or wall.shape.top - self._graph.foot(wall) < tol.HEADROOM / 2:
            return
        core = Phrase("a {size} concrete core", size=Amount(wall.core, "length"))
        if gap <= tol.FLUSH:
            wall.decide(Role.SHEAR_WALL, Phrase("{core} from floor to floor", core=core))
        elif wall.said_to_bear:
            why = Phrase(
                "{core}, said to bear load, that stops {gap} short of what is above",
                core=core,
                gap=Amount(gap, "length"),
            )
            wall.decide(Role.SHEAR_WALL, why, None if gap <= tol.CONTACT else Doubt(Role.PARTITION))

    def _carry(self, deck: Deck, heads: dict[Draft, float]) -> None:
        """The stoutest walls first: the lighter ones between them then have nothing left to carry."""
        columns = with_role(deck.uprights, Role.COLUMN)
        supports = [wall for wall in with_role(heads, Role.SHEAR_WALL) if self._is_shear_core(wall)]
        tiers = defaultdict(list)
        for wall in with_role(heads, None, *STRUCTURAL_WALLS):
            if wall.role or not self._is_on_frame(wall):
                tiers[_tier(wall)].append(wall)
        has_frame = bool(supports) or any(with_role(self._graph.under(beam), Role.COLUMN) for beam in deck.beams)
        is_flat_slab = deck.parts[0].material in (Material.CONCRETE, None) and any(
            each.material == Material.CONCRETE for each in columns
        )
        for tier in sorted(tiers):
            reach = reach_of([*columns, *supports])
            is_main = deck.share_within([reach.spanned]) >= _MAIN_SHARE
            is_alone = deck.share_within([reach.overhung if is_main else reach.spanned]) < _NEARLY_ALL
            for wall in with_role(tiers[tier], None):
                if not reach.takes_in(wall.shape.original, is_main) and (tier == 0 or is_alone or not is_main):
                    self._bear(wall, deck, is_alone)
                # Props with no beams hold a deck up, but only its walls can hold it sideways.
                elif (
                    tier == 0
                    and not has_frame
                    and not (is_flat_slab and core_material(wall))
                    and wall.declared("load_bearing") is not False
                ):
                    self._bear(wall, deck, is_alone=core_material(wall) is None)
            supports += with_role(tiers[tier], *STRUCTURAL_WALLS)
        self._spread(heads)

    def _is_on_frame(self, wall: Draft) -> bool:
        return wall.declared("separated") is not None or is_under_frame(wall, self._graph)

    def _bear(self, wall: Draft, deck: Deck, is_alone: bool) -> None:
        material = core_material(wall)
        made_of = Phrase(material.value) if material else Phrase("unknown material")
        why = Phrase("no frame carries the floor above this wall of {material}", material=made_of)
        # Studs under a concrete floor, or walls called partitions, more likely show that a frame is missing.
        is_unlikely = not wall.said_to_bear and (
            Hint.PARTITION in wall.hints
            or (material in (Material.STUD, Material.INSULATION) and deck.parts[0].material == Material.CONCRETE)
        )
        doubt: Doubt | None
        if is_unlikely or not (is_alone or wall.said_to_bear or material is None):
            doubt = Doubt(Role.PARTITION)
        else:
            doubt = MAY_BE_CONCRETE if material is None else None
        wall.decide(Role.SHEAR_WALL if material == Material.CONCRETE else Role.BEARING_WALL, why, doubt)

    def _judge_by_flag(self, wall: Draft) -> None:
        """Where other supports would do, a wall that is said to bear still does, unless a frame's beam spans it."""
        material = core_material(wall)
        if wall.role or not wall.said_to_bear or wall.shape.height < tol.HEADROOM or is_under_frame(wall, self._graph):
            return
        if material is None and len(self._flags[wall.evidence.type_label]) > 1:
            return
        made_of = Phrase(material.value) if material else Phrase("unknown material")
        why = Phrase("a wall of {material}, said to bear load, with no frame beam above it", material=made_of)
        columns = with_role(self._graph.near.to(wall, tol.CONTACT, -tol.SHORTEST_MEMBER), Role.COLUMN)
        is_concrete = material == Material.CONCRETE
        doubt = (
            MAY_BE_CONCRETE
            if material is None
            else Doubt(Role.PARTITION)
            if len(columns) > 1 and not is_concrete
            else None
        )
        wall.decide(Role.SHEAR_WALL if is_concrete else Role.BEARING_WALL, why, doubt)

    def _spread(self, walls: Sequence[Draft] | dict[Draft, float] | None = None) -> None:
        """From structural walls to those that they stand on, or are built as one with."""
        waiting = with_role(self._walls if walls is None else walls, *STRUCTURAL_WALLS)
        for wall in waiting:
            for other in with_role(self._graph.near.to(wall, tol.CONTACT, tol.SHORTEST_MEMBER, Form.WALL), None):
                if why := self._shares_load(other, wall):
                    material = core_material(other)
                    role = Role.SHEAR_WALL if material == Material.CONCRETE else Role.BEARING_WALL
                    other.decide(
                        role,
                        why,
                        wall.doubt if material == core_material(wall) else None if material else MAY_BE_CONCRETE,
                    )
                    waiting.append(other)

    def _shares_load(self, other: Draft, wall: Draft) -> str:
        graph, shape, material = self._graph, other.shape, core_material(other)
        if other.declared("separated") is not None or (material != Material.CONCRETE and is_under_frame(other, graph)):
            return ""
        length, is_same = in_line(wall, other), material == core_material(wall)
        is_stacked = length >= min(shape.strip.length, wall.shape.strip.length) / 2 and other.core >= wall.core / 2
        gap = min((graph.gap(each, other) for each in graph.over(other)), default=math.inf)
        if shape.top <= wall.shape.bottom + tol.JOINT:
            is_fit = is_same or (_tier(other) == 0 and (wall.role == Role.BEARING_WALL or other in graph.under(wall)))
            is_loaded = is_fit and is_stacked and gap <= tol.BEARING_GAP
            return Phrase("the structural wall {wall} stands on it", wall=wall.label) if is_loaded else ""
        if not is_same:
            return ""
        if shape.bottom >= wall.shape.top - tol.JOINT:
            roofs = with_role(graph.over(other), Role.ROOF_COVERING, Role.BEAM)
            is_gable = (
                is_stacked
                and other.core >= wall.core - tol.THINNEST_WALL
                and any(graph.gap(each, other) <= tol.BEARING_GAP for each in roofs)
            )
            return Phrase("it continues the structural wall {wall} up to the roof", wall=wall.label) if is_gable else ""
        if (
            overlap((shape.bottom, shape.top), (wall.shape.bottom, wall.shape.top))
            < min(shape.height, wall.shape.height) / 2
        ):
            return ""
        is_denied = Hint.PARTITION in other.hints or (
            other.declared("load_bearing") is False and not self._is_shear_core(other)
        )
        is_full = shape.height >= tol.HEADROOM and gap <= tol.FLUSH
        if material == Material.CONCRETE and other.core >= tol.THINNEST_CAST and is_full and not is_denied:
            return Phrase("it is cast with the structural wall {wall}", wall=wall.label)
        if not is_denied and self._rises_with(other, wall):
            return Phrase("it is bonded to the structural wall {wall}, and rises with it", wall=wall.label)
        if length >= -tol.CONTACT and self._fills_between(other):
            return Phrase("it is a sill, a lintel or a pier of the structural wall {wall}", wall=wall.label)
        return ""

    def _rises_with(self, other: Draft, wall: Draft) -> bool:
        """The outer walls of a stair tower carry no floor. Unlike a yard's, they rise past the first one."""
        first = min((deck.elevation for deck in self._storeys.floors), default=math.inf)
        return (
            other.shape.top >= max(first, other.shape.bottom) + tol.HEADROOM
            and abs(other.shape.top - wall.shape.top) <= tol.SHORTEST_MEMBER
            and abs(other.core - wall.core) <= tol.CONTACT
            and _tier(other) == 0
            and not runs_under(other, self._graph.over(other, Form.SLAB))
        )

    def _fills_between(self, wall: Draft) -> bool:
        strip = wall.shape.strip
        piers = with_role(self._graph.near.to(wall, tol.CONTACT, -tol.CONTACT, Form.WALL), *STRUCTURAL_WALLS)
        sides = {
            strip.locate(pier.shape.centre)[0] > strip.length / 2
            for pier in piers
            if pier.shape.top >= wall.shape.top - tol.JOINT and pier.core <= 2 * wall.core
        }
        return len(sides) == 2


def _tier(wall: Draft) -> int:
    material = core_material(wall)
    is_thick = wall.core >= tol.THINNEST_BEARING_WALL
    if (Hint.PARAPET in wall.hints and wall.shape.height < tol.HEADROOM) or material in COVERINGS:
        return 3
    if material in _HEAVY:
        return 0 if is_thick or wall.said_to_bear else 2
    return (
        1
        if wall.said_to_bear
        or (wall.shape.wall_thickness >= tol.THINNEST_BEARING_WALL and Hint.PARTITION not in wall.hints)
        else 3
    )
