"""Which decks are the floors of storeys, and which are appendages: canopies, lids, huts, landings and ceilings."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ifc_checker.building.interpretation.decks import Deck, find_decks
from ifc_checker.building.interpretation.drafts import Draft, with_form, with_role
from ifc_checker.building.interpretation.graph import STANDING, BearingGraph
from ifc_checker.building.interpretation.reach import reach_of
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.strips import grown, polygons_of
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.project.terms import Hint, Material, Role
from ifc_checker.wording.phrases import Phrase

_MOSTLY = 0.7
_THICKEST_CEILING = 0.08
# Against the structure's largest floor, a deck of hut size is minor below the first share, and any below the second.
_MINOR_SHARES = (0.35, 0.1)
# A deck with less than this share of it between its own supports hangs or cantilevers from something else.
_HELD = 0.4


@dataclass
class Storeys:
    floors: list[Deck] = field(default_factory=list)
    roofs: list[Deck] = field(default_factory=list)  # of sheets or of beams alone, or pitched over an attic
    appendages: list[Deck] = field(default_factory=list)

    def above(self, deck: Deck) -> float:
        """The share of a deck that has a floor or a roof over it."""
        return deck.share_within(
            [each.gross for each in (*self.floors, *self.roofs) if each.elevation > deck.elevation + tol.CONTACT]
        )

    def attic_under(self, roof: Deck) -> bool:
        """Whether a roof's eaves are too low over a floor for a storey between them."""
        floors = [
            each.gross
            for each in self.floors
            if -tol.WIDEST_JOINT <= roof.bottom - each.elevation < tol.HEADROOM - tol.OFF_LINE
        ]
        return roof.share_within([grown(plan, tol.WIDEST_JOINT) for plan in floors]) >= _MOSTLY


def sort_decks(
    decks: Sequence[Deck], light: Sequence[Deck], framing: Sequence[Deck], graph: BearingGraph, step: float
) -> Storeys:
    """`light` are the decks of sheets, and `framing` those of bare beams. Gives the slabs of the others their roles."""
    storeys = Storeys(roofs=list(light))
    flat = Storeys([deck for deck in decks if not _is_pitched(deck, step)])
    largest = _largest_nearby(decks, graph)
    for deck in sorted(decks, key=lambda deck: -deck.elevation):
        if any(slab.role == Role.FLOOR for slab in deck.parts):
            found = None
        elif _is_pitched(deck, step) and flat.attic_under(deck):
            storeys.roofs.append(deck)
            for slab in deck.parts:
                slab.decide(Role.ROOF_COVERING, Phrase("a pitched roof over an attic floor, which is the diaphragm"))
            continue
        else:
            found = _as_appendage(deck, storeys, [*decks, *light, *framing], largest[deck], graph)
        (storeys.appendages if found else storeys.floors).append(deck)
        for slab in deck.parts:
            slab.decide(*found or (Role.FLOOR, Phrase("a slab with a storey beneath it")))
            slab.appendage = bool(found)
    storeys.floors = [_without_balconies(deck, storeys, graph, step) for deck in storeys.floors]
    return storeys


def _without_balconies(deck: Deck, storeys: Storeys, graph: BearingGraph, step: float) -> Deck:
    """Slabs of another make that lead out from a floor, over and under no other, with no storey of their own."""
    main = max(deck.parts, key=lambda slab: slab.shape.plan.area)
    others = [slab for slab in deck.parts if slab.evidence.decision is None and _make(slab) != _make(main)]
    stacked = [floor.gross for floor in storeys.floors if abs(floor.elevation - deck.elevation) > tol.HEADROOM]
    if not others or not stacked:
        return deck
    found = [
        part
        for make in dict.fromkeys(map(_make, others))
        for part in find_decks([slab for slab in others if _make(slab) == make], graph, step)
        if part.plan.area < _MINOR_SHARES[0] * deck.plan.area / 2
        and part.share_within(stacked) < _HELD
        and not _has_own_storey(part)
    ]
    for slab in (slab for part in found for slab in part.parts):
        slab.revise(
            Role.FLOOR, Phrase("a balcony, a porch or a bridge: it leads out from a floor, and is under no other")
        )
        slab.appendage = True
    storeys.appendages += found
    return Deck([slab for slab in deck.parts if not slab.appendage], graph) if found else deck


def _make(slab: Draft) -> tuple[Material | None, float, float]:
    return slab.material, round(slab.shape.slab_thickness, 2), round(slab.shape.slab_top, 2)


def _is_pitched(deck: Deck, step: float) -> bool:
    return sum(slab.shape.plan.area for slab in deck.parts if slab.shape.slab_rise > step) > deck.plan.area / 2


def _largest_nearby(decks: Sequence[Deck], graph: BearingGraph) -> dict[Deck, float]:
    """The area of the largest deck that each adjoins or shares a wall or a column with, however indirectly."""

    def linked(draft: Draft) -> list[Draft]:
        return graph.near.to(draft, tol.JOINT) if draft.role not in (Role.GROUND_SLAB, Role.FOUNDATION) else []

    aloft = [each for each in with_form(graph.drafts, *Form) if each.role not in (Role.GROUND_SLAB, Role.FOUNDATION)]
    number = {draft: index for index, group in enumerate(groups(aloft, linked)) for draft in group}
    areas: dict[int, float] = {}
    for deck in decks:
        areas[number[deck.parts[0]]] = max(deck.plan.area, areas.get(number[deck.parts[0]], 0.0))
    # What stands alone, with no walls or frame of its own, is measured against the building beside it.
    overall = max(areas.values(), default=0.0)
    return {deck: areas[number[deck.parts[0]]] if _has_own_storey(deck) else overall for deck in decks}


def _as_appendage(
    deck: Deck, found: Storeys, decks: Sequence[Deck], largest: float, graph: BearingGraph
) -> tuple[Role, str] | None:
    area, is_indoors = deck.plan.area, found.above(deck) >= _MOSTLY
    role = Role.LANDING if is_indoors else Role.ROOF_COVERING
    if is_indoors and _is_ceiling(deck, graph):
        return Role.FINISH, Phrase("a ceiling: a thin plate under a floor, with no beams of its own")
    if area < tol.SMALLEST_FLOOR:
        return role, Phrase("a lid or a ledge, too small to be a floor")
    if area <= tol.LARGEST_HUT and not deck.uprights and with_form(graph.drafts, *STANDING) and not is_indoors:
        return role, Phrase("a small slab that nothing carries")
    if area >= largest - tol.NOISE:
        return None
    if area <= tol.LARGEST_LANDING and (is_indoors or Hint.LANDING in deck.parts[0].hints) and area < largest / 2:
        return Role.LANDING, Phrase("a small slab on its own, between floors")
    if _carries_a_storey(deck, found, graph):
        return None
    lower = [
        each.gross for each in decks if each.elevation <= deck.elevation - tol.SHORTEST_MEMBER and not each.is_framing
    ]
    is_on_top = deck.share_within(lower) >= _MOSTLY and not is_indoors
    if area < _MINOR_SHARES[0] * largest and abs(deck.elevation) <= tol.DATUM and not is_indoors and not is_on_top:
        return role, Phrase("the roof of a ramp or a cellar, beside the building")
    if area > tol.LARGEST_LANDING and _has_own_storey(deck):
        # One storey is often roofed in parts, each of which is small.
        beside = [
            each for each in decks if abs(each.elevation - deck.elevation) <= tol.HEADROOM and _has_own_storey(each)
        ]
        if sum(each.plan.area for each in beside) >= _MINOR_SHARES[0] * largest:
            return None
    if area < _MINOR_SHARES[0] * largest and area <= tol.LARGEST_HUT:
        return role, Phrase("a lid, a hut or a porch: small beside the floors, and under no storey")
    if area < _MINOR_SHARES[1] * largest and is_on_top:
        return role, Phrase("the roof of a hut, small beside the floor that it stands on")
    # A roof over much of the floor under it is a storey, whatever holds it up.
    if is_on_top and area >= _floor_under(deck, decks) / 2:
        return None
    if not _has_own_storey(deck) and (area < largest / 2 or not (is_on_top or is_indoors)):
        return role, Phrase("a canopy or a bridge: it has no walls or frame of its own, and is under no storey")
    return None


def _floor_under(deck: Deck, decks: Sequence[Deck]) -> float:
    """The area of the highest deck under it."""
    lower = [each for each in decks if each.elevation <= deck.elevation - tol.SHORTEST_MEMBER and not each.is_framing]
    return max(lower, key=lambda each: (deck.share_within([each.gross]) >= _HELD, each.elevation)).plan.area


def _is_ceiling(deck: Deck, graph: BearingGraph) -> bool:
    slab = max(deck.parts, key=lambda slab: slab.shape.plan.area)
    is_light = slab.material == Material.STUD or (
        slab.shape.slab_thickness <= _THICKEST_CEILING
        and slab.material != Material.CONCRETE
        and not slab.evidence.floor_type
    )
    joists = [
        beam for beam in with_role(deck.touching, Role.BEAM) if deck.plan.contains(beam.shape.strip.line.centroid)
    ]
    return (
        is_light
        and not joists
        and not with_role((each for part in deck.parts for each in graph.over(part)), Role.COLUMN)
    )


def _carries_a_storey(deck: Deck, found: Storeys, graph: BearingGraph) -> bool:
    standing = {each for slab in deck.parts for each in graph.over(slab, *STANDING)}
    # Walls and columns may also run on through it, from storey to storey.
    standing.update(each for each in deck.uprights if each.shape.top > deck.elevation + tol.HEADROOM)
    carrying = [each for floor in found.floors for each in floor.uprights if each in standing]
    return deck.share_within([reach_of(carrying).spanned]) >= _HELD and found.above(deck) >= _HELD


@remembered
def _has_own_storey(deck: Deck) -> bool:
    """Whether it lies between walls that enclose a room, or on a frame stouter than a porch's posts."""
    columns = [each for each in with_role(deck.uprights, Role.COLUMN) if each.shape.strip.length > tol.STOUTEST_PROP]
    walls = [wall for wall in with_form(deck.uprights, Form.WALL) if _is_mostly_solid(wall)]
    if deck.share_within([reach_of(columns).spanned]) >= _HELD and len(columns) > 2:
        return True
    reach = reach_of([*columns, *walls]).spanned
    if deck.share_within([reach]) < _HELD:
        return False
    edges = united([part.exterior for part in polygons_of(deck.gross.intersection(reach))])
    walled = united([grown(each.shape.plan, tol.SHORTEST_MEMBER) for each in (*walls, *columns)])
    return bool(edges.intersection(walled).length >= 0.6 * edges.length)


def _is_mostly_solid(wall: Draft) -> bool:
    shape = wall.shape
    strip = max(shape.wall_strips, key=lambda strip: strip.length)
    return shape.is_prism or shape.original.elevation(strip).area >= _HELD * strip.length * shape.height
