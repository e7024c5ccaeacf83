"""Frames and walls that carry no storey: those of appendages, site works, and roofs that cannot be judged."""

from collections.abc import Iterator, Sequence

from ifc_checker.building.interpretation.bars import rakes
from ifc_checker.building.interpretation.decks import Deck
from ifc_checker.building.interpretation.drafts import Draft, with_role
from ifc_checker.building.interpretation.graph import SPANNING, STANDING, BearingGraph, touch
from ifc_checker.building.interpretation.reach import reach_of
from ifc_checker.building.interpretation.storeys import Storeys
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups, reached
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.wording.phrases import Amount, Phrase

FRAME = (Role.COLUMN, Role.BEAM, Role.BRACE, *STRUCTURAL_WALLS)
# A smaller share of the largest floor, beside the building, is a pergola or a lean-to.
_MAIN_ROOF = 0.35


def sort_roofs(storeys: Storeys, framing: Sequence[Deck], graph: BearingGraph) -> None:
    """Adds the decks of bare beams, and moves the small ones of those and of sheets among the appendages."""
    largest = max((deck.plan.area for deck in storeys.floors), default=0.0)
    covered = [*storeys.floors, *storeys.roofs]
    for deck in framing:
        near = [
            each.gross
            for each in covered
            if -tol.DEEPEST_BEAM <= each.elevation - deck.elevation <= tol.HEADROOM + tol.WIDEST_JOINT
        ]
        is_aloft = any(graph.foot(each) <= deck.bottom - tol.SHORTEST_MEMBER for each in deck.uprights)
        if is_aloft and deck.share_within(near) < 0.5:
            storeys.roofs.append(deck)
    for deck in list(storeys.roofs):
        if deck.plan.area <= min(tol.LARGEST_HUT, _MAIN_ROOF * largest):
            storeys.roofs.remove(deck)
            storeys.appendages.append(deck)


def find_appendages(storeys: Storeys, graph: BearingGraph) -> None:
    """The main structure is what lies on a path from a floor or a roof to the ground."""
    if not storeys.floors:
        return

    def lower(draft: Draft) -> list[Draft]:
        return with_role(graph.under(draft), *FRAME)

    decks = (*storeys.floors, *storeys.roofs)
    main = set(reached((each for deck in decks for each in with_role(deck.beneath, *FRAME)), lower))
    for deck in storeys.appendages:
        for draft in reached(with_role(deck.beneath, *FRAME), lower):
            draft.appendage = draft not in main and not _spans_between(draft, main, graph)
    for slab in with_role(graph.drafts, Role.ROOF_COVERING):
        slab.appendage = True
    spare = [draft for draft in with_role(graph.drafts, *FRAME, Role.ROOF_COVERING) if draft not in main]
    built = {*main, *(part for deck in decks for part in deck.parts)}

    def touching(draft: Draft) -> list[Draft]:
        return [other for other in graph.near.to(draft, tol.JOINT) if touch(draft, other, tol.JOINT)]

    for group in groups(spare, touching):
        around = [other for draft in group for other in touching(draft)]
        if built.isdisjoint([*group, *around]) and _is_outside(group, decks):
            for draft in group:
                draft.revise(Role.IGNORED, Phrase("site work: it touches no path from a floor to the ground"))
        elif with_role(group, Role.COLUMN) and not any(_spans_between(draft, main, graph) for draft in group):
            for draft in with_role(group, Role.COLUMN, Role.BEAM):
                draft.appendage = draft.evidence.decision is None


def _spans_between(draft: Draft, main: set[Draft], graph: BearingGraph) -> bool:
    """A beam or a brace from one main member to another works with them, whatever else it carries."""
    return draft.form in SPANNING and sum(each in main for each in graph.under(draft, Form.UPRIGHT)) > 1


def _is_outside(group: Sequence[Draft], decks: Sequence[Deck]) -> bool:
    return not any(deck.gross.intersects(draft.shape.hull) for draft in group for deck in decks)


def unjudged_parts(storeys: Storeys, graph: BearingGraph) -> Iterator[tuple[list[Draft], str]]:
    if not storeys.floors:
        return
    for roof in storeys.roofs:
        has_storey = any(
            graph.foot(each) <= roof.bottom - tol.HEADROOM / 2 for each in roof.uprights if each.form in STANDING
        )
        if has_storey and not storeys.attic_under(roof) and roof.parts[0].role != Role.IGNORED:
            size, height = Amount(roof.plan.area, "area"), f"{roof.elevation:+z.2f}"
            if roof.is_framing:
                yield (
                    roof.parts,
                    Phrase("{area} of beams at {height} have no slab drawn on them", area=size, height=height),
                )
            else:
                yield roof.parts, Phrase("the roof of {area} at {height} is of light sheets", area=size, height=height)
    bare = [
        each
        for each in with_role(graph.drafts, Role.COLUMN, *STRUCTURAL_WALLS)
        if each.shape.height >= tol.HEADROOM and not graph.over(each) and with_role(graph.under(each), Role.FLOOR)
    ]
    top = max(storeys.floors, key=lambda deck: deck.elevation)
    bare = [each for each in bare if each.shape.top > top.elevation + tol.HEADROOM]
    if top.share_within([reach_of(bare).spanned]) >= _MAIN_ROOF:
        yield (
            bare,
            Phrase("the storey above {height} has no floor or roof drawn over it", height=f"{top.elevation:+z.2f}"),
        )
    if stilts := [each for each in with_role(graph.drafts, Role.IGNORED) if _is_stilt(each, graph)]:
        yield stilts, Phrase("a slab stands on {count} stilts, too slender to be analysed", count=len(stilts))
    columns = [each for each in with_role(graph.drafts, Role.COLUMN) if not each.appendage]
    if raking := [column for column in columns if rakes(column)]:
        yield raking, Phrase("{count} columns rake, and were analysed as upright", count=len(raking))


def _is_stilt(upright: Draft, graph: BearingGraph) -> bool:
    shape = upright.shape
    if upright.form is not Form.UPRIGHT or upright.family != "column" or upright.evidence.decision:
        return False
    slabs = with_role(graph.near.to(upright, tol.CONTACT, None, Form.SLAB), Role.FLOOR, Role.GROUND_SLAB)
    is_slender = shape.strip.width < tol.SLENDEREST_FRAME
    return is_slender and bool(slabs) and all(slab.shape.bottom >= shape.bottom + tol.HEADROOM for slab in slabs)
