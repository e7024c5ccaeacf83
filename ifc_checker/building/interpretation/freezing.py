"""Drafts become members, each with a reason that names what it carries and what it rests on."""

from collections import Counter
from collections.abc import Iterable, Sequence
from string import ascii_uppercase

from ifc_checker.building.building import Block, Decision, Plate, Unjudged
from ifc_checker.building.interpretation.bars import rakes
from ifc_checker.building.interpretation.blocks import Structure
from ifc_checker.building.interpretation.construction import final_makeup, working_thickness
from ifc_checker.building.interpretation.decks import Deck
from ifc_checker.building.interpretation.drafts import SET_ASIDE, Draft, with_role
from ifc_checker.building.interpretation.evidence import Evidence
from ifc_checker.building.interpretation.graph import STANDING, BearingGraph
from ifc_checker.building.interpretation.ground import Ground
from ifc_checker.building.interpretation.levels import find_levels
from ifc_checker.building.interpretation.overlaps import own_share
from ifc_checker.building.interpretation.reach import reach_of
from ifc_checker.building.members import Form, Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import grown
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.reading.records import Storey
from ifc_checker.wording.phrases import Phrase, and_joined, joined

_ON_GROUND = (Role.FOUNDATION, Role.GROUND_SLAB)
_CARRY_NOTHING = (*OTHER_WALLS, Role.POST, Role.RAIL, Role.BRACE, Role.FLOOR_BRACE, Role.STAIR)
_TYPES_NAMED = 2


class Freezer:
    def __init__(self, drafts: Sequence[Draft], graph: BearingGraph, ground: Ground, floors: Sequence[Deck]) -> None:
        self._basements = {
            slab: reach_of(deck.uprights).spanned for deck in floors if ground.is_at(deck) for slab in deck.parts
        }
        self._graph, self._ground = graph, ground
        self._built = Neighbours(with_role(drafts, Role.FLOOR, Role.GROUND_SLAB, Role.COLUMN, *STRUCTURAL_WALLS))
        self.members = tuple(self._member(draft) for draft in drafts)
        self._reasons = [self._with_path(draft) for draft in drafts]

    def decisions(self, evidence: Sequence[Evidence]) -> tuple[Decision, ...]:
        pieces = [(piece, member) for member in self.members for piece in member.pieces]
        # An element is structure if any of its pieces is.
        pieces.sort(key=lambda each: (each[1].role not in SET_ASIDE, each[0].shape.bulk))
        found = {
            piece.record: Decision(member.role, self._reasons[member.index], not member.doubt, member.appendage)
            for piece, member in pieces
        }
        return tuple(found.get(each.index) or each.decision or Decision(Role.UNREADABLE, "") for each in evidence)

    def blocks(self, structures: Sequence[Structure], storeys: Sequence[Storey], step: float) -> tuple[Block, ...]:
        return tuple(
            Block(
                name=_letters(position),
                members=self._frozen(
                    main := [each for each in structure.drafts if not (each.appendage or each.backing)]
                ),
                appendages=self._frozen(each for each in structure.drafts if each.appendage or each.backing),
                plates=tuple(self._plate(deck, set(main)) for deck in structure.floors),
                levels=find_levels(main or structure.drafts, structure.floors, storeys, step),
                angle=structure.angle,
            )
            for position, structure in enumerate(structures)
        )

    def unjudged(self, parts: Iterable[tuple[list[Draft], str]]) -> tuple[Unjudged, ...]:
        return tuple(Unjudged(self._frozen(drafts), why) for drafts, why in parts)

    def _frozen(self, drafts: Iterable[Draft]) -> tuple[Member, ...]:
        return tuple(self.members[index] for index in sorted(draft.index for draft in drafts))

    def _plate(self, deck: Deck, own: set[Draft]) -> Plate:
        touching, beneath = (self._frozen(own.intersection(each)) for each in (deck.touching, deck.beneath))
        return Plate(self._frozen(deck.parts), deck.elevation, touching, beneath, self._ground.is_at(deck))

    def _member(self, draft: Draft) -> Member:
        assert draft.role
        evidence, near = draft.evidence, self._graph.near
        return Member(
            index=draft.index,
            pieces=tuple(draft.pieces),
            record=evidence.record,
            type_label=evidence.type_label,
            stated=evidence.stated,
            shape=draft.shape,
            form=draft.form,
            makeup=final_makeup(draft),
            role=draft.role,
            reason=draft.why,
            doubt=draft.doubt,
            appendage=draft.appendage,
            existing=evidence.existing,
            rests_on=tuple(each.index for each in self._supports(draft)),
            grounded=draft.form in STANDING and draft.role not in SET_ASIDE and self._is_grounded(draft),
            rakes=rakes(draft),
            own_share=own_share(draft, near),
            working_thickness=working_thickness(draft, near),
            casing=draft.casing,
            facing=draft.backing.role if draft.backing else None,
        )

    def _supports(self, draft: Draft) -> list[Draft]:
        if draft.role in SET_ASIDE:
            return []
        is_light = draft.role in (*OTHER_WALLS, Role.LANDING)
        return [each for each in self._graph.under(draft) if is_light or each.role not in _CARRY_NOTHING]

    def _is_grounded(self, upright: Draft) -> bool:
        """It stands on foundations, or nothing is built under its foot."""
        supports, shape = self._graph.under(upright), upright.shape
        basements = [self._basements[each] for each in supports if each in self._basements]
        # A basement's roof may run on over the soil beside it.
        if basements and all(each.intersection(shape.plan).area < shape.plan.area / 2 for each in basements):
            return True
        if with_role(supports, Role.FLOOR, Role.BEAM, Role.COLUMN, *STRUCTURAL_WALLS) and not with_role(
            supports, *_ON_GROUND
        ):
            return False
        inside = grown(shape.plan, -min(tol.CONTACT, shape.strip.width / 4))
        return not self._built.near(inside, shape.bottom - 2 * tol.HEADROOM, shape.bottom - tol.HEADROOM)

    def _with_path(self, draft: Draft) -> str:
        if draft.role in SET_ASIDE:
            return draft.why
        carried = [] if draft.role in _CARRY_NOTHING else self._graph.over(draft)
        supports = self._supports(draft)
        on_ground = draft.role in _ON_GROUND or self.members[draft.index].grounded
        if draft.form is Form.OTHER and not supports:
            return draft.why
        rests = _named(supports) or (Phrase("the ground") if on_ground else Phrase("nothing that is drawn"))
        carries = Phrase("; carries {members}", members=_named(carried)) if carried else ""
        return Phrase("{why}{carries}; rests on {supports}", why=draft.why, carries=carries, supports=rests)


def _named(drafts: Sequence[Draft]) -> str:
    kinds = Counter((str(draft.role), draft.label) for draft in drafts).most_common()
    named = and_joined([joined(" ", (Phrase(role), label)) for (role, label), _ in kinds[:_TYPES_NAMED]])
    return Phrase("{members} and more", members=named) if len(kinds) > _TYPES_NAMED else named


def _letters(position: int) -> str:
    earlier, last = divmod(position, len(ascii_uppercase))
    return (_letters(earlier - 1) if earlier else "") + ascii_uppercase[last]
