"""Facts about storeys, as designed and as drawn."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ifc_checker.engine.code import CodeValues
from ifc_checker.engine.facts import Fact
from ifc_checker.facts.block_view import BlockView
from ifc_checker.facts.masonry import storey_facts
from ifc_checker.facts.settings import BANS, DUCTILITIES, RESISTERS, SUPPLY_SYSTEM
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.seismic.storeys import Storey
from ifc_checker.structure.lines import DIRECTIONS, nearer_direction
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.systems import Resister
from ifc_checker.structure.tiers import Tier
from ifc_checker.wording.phrases import Phrase

CASES = ("as designed", "as drawn")


@dataclass(frozen=True)
class _Storey:
    view: BlockView
    own: Storey
    drift: float
    case: str
    direction: str
    flexible: bool

    @property
    def code(self) -> CodeValues:
        return self.view.analysis.code(self.direction)

    @property
    def shares(self) -> Mapping[Resister, float]:
        return self.view.shares[self.own.floor, self.direction]


def _ratio(value: float | None) -> Fact:
    return Fact(None) if value is None else assumed(value)


def _ban(name: str) -> Measure[_Storey]:
    return Measure(
        "flag", "Whether the code bans that irregularity here.", lambda each: bool(each.code[f"bans_{name}"])
    )


_NONE_ABOVE = "It has no such neighbour: test it with known()."
STOREY: dict[str, Measure[_Storey]] = {
    "analysis.case": Measure(
        "text", "As drawn, masonry that touches its frame is a strut.", lambda each: each.case, CASES
    ),
    "load.direction": Measure("text", "The direction of the load.", lambda each: each.direction, DIRECTIONS),
    "storey.kind": Measure(
        "text", "Basements and penthouses are compared with no other.", lambda each: each.own.kind.value, tuple(Tier)
    ),
    "storey.height": Measure(
        "length",
        "From the floor below to this one.",
        lambda each: round(each.own.floor.diaphragm.storey_height, tol.DECIMALS),
    ),
    "storey.stiffness_ratio": Measure(
        "number",
        "Its shear over its drift, as a share of the next storey's.",
        lambda each: _ratio(each.own.stiffness_ratio),
        supply=_NONE_ABOVE,
    ),
    "storey.mean_stiffness_ratio": Measure(
        "number",
        "The same, as a share of the mean of the three above.",
        lambda each: _ratio(each.own.mean_stiffness_ratio),
        supply=_NONE_ABOVE,
    ),
    "storey.strength_ratio": Measure(
        "number",
        "Its estimated strength, as a share of the next storey's.",
        lambda each: _ratio(each.own.strength_ratio),
        supply=_NONE_ABOVE,
    ),
    "storey.mass_ratio": Measure(
        "number",
        "Its floor's weight over the lighter neighbour's, the roof excepted.",
        lambda each: _ratio(each.own.mass_ratio),
        supply=_NONE_ABOVE,
    ),
    "storey.width_ratio": Measure(
        "number",
        "The width of its resisting system over the narrower neighbour's.",
        lambda each: each.own.width_ratio,
        supply=_NONE_ABOVE,
    ),
    "storey.inelastic_drift": Measure(
        "length", "The greatest of any column or wall, with accidental torsion.", lambda each: assumed(each.drift)
    ),
    "storey.drift_limit": Measure(
        "number", "The code's, as a share of its height.", lambda each: each.code.number("drift_limit")
    ),
    "storey.shear": Measure(
        "force",
        "Under the static forces, times the code's factor for members.",
        lambda each: assumed(each.own.shear * each.code.number("member_factor")),
    ),
    "storey.strength": Measure("force", "Estimated from its sections.", lambda each: assumed(each.own.strength)),
    "storey.stability": Measure(
        "number", "P·δ / (V·h), with its seismic weight.", lambda each: assumed(each.own.stability)
    ),
    "storey.stability_limit": Measure("number", "The code's.", lambda each: each.code.number("stability_limit")),
    **{f"ban.{name}": _ban(name) for name in BANS},
    "ban.confirmed": Measure("flag", "Whether a source confirms those bans.", lambda each: each.code["bans_confirmed"]),
    "storey.torsion_ratio": Measure(
        "number", "The greater edge drift over the mean of both.", lambda each: assumed(each.own.torsion_ratio)
    ),
    "storey.loose_edge": Measure(
        "text",
        "The place of the edge that drifts most.",
        lambda each: each.view.building.places.line(each.own.loose_edge.middle, each.own.loose_edge.angle),
    ),
    "floor.flexible": Measure("flag", "Whether the floor above it is flexible.", lambda each: each.flexible),
    "block.storeys": Measure("number", "Without basements and penthouses.", lambda each: each.code.number("storeys")),
    "block.plain_masonry": Measure(
        "flag", "Whether its system is one that the code's tables lack.", lambda each: bool(each.code["outside_tables"])
    ),
}


def _system_share(storey: _Storey) -> float | None:
    named = storey.code["resisted_by"]
    return None if named is None else round(sum(storey.shares[each] for each in RESISTERS.get(str(named), ())), 3)


def _frame_bays(storey: _Storey) -> float:
    block = storey.view.structure.block
    return float(
        sum(nearer_direction(block, bay.strip.angle) == storey.direction for bay in storey.own.floor.beam_bays)
    )


SYSTEM: dict[str, Measure[_Storey]] = {
    "system.stated": Measure(
        "flag",
        "Whether the project states the system.",
        lambda each: "system" in each.view.design.stated[each.direction],
    ),
    "block.system": Measure("text", "Its system in that direction.", lambda each: str(each.code.get("system") or "")),
    "system.resisted_by": Measure(
        "text",
        "What that system resists load with.",
        lambda each: each.code["resisted_by"],
        tuple(RESISTERS),
        SUPPLY_SYSTEM,
    ),
    "system.dual": Measure(
        "flag",
        "Whether it also has moment frames.",
        lambda each: each.code["dual"],
        supply=SUPPLY_SYSTEM,
    ),
    "frame.ductility": Measure(
        "text",
        "The class of the system's moment frames.",
        lambda each: each.code["frame_ductility"],
        DUCTILITIES,
        SUPPLY_SYSTEM,
    ),
    "storey.system_share": Measure(
        "number", "The share of its stiffness that the system's own members give.", _system_share, supply=SUPPLY_SYSTEM
    ),
    "storey.flat_slab_share": Measure(
        "number",
        "The share that flat slabs and their columns give.",
        lambda each: round(each.shares[Resister.FLAT_SLABS], 3),
    ),
    "storey.box": Measure(
        "flag",
        "Whether concrete walls close it in under the rest of the building, as in a basement drawn above z = 0.",
        lambda each: each.own.floor in each.view.boxes,
    ),
    "storey.frame_bays": Measure("number", "How many beams run from column to column that way.", _frame_bays),
}


def storey_subjects(view: BlockView) -> Iterator[Subject]:
    analysis = view.analysis
    sways = [(case, sway) for case, sway in zip(CASES, (analysis.as_designed, analysis.as_drawn), strict=True) if sway]
    for case, sway in sways:
        for direction, storeys in sway.storeys.items():
            drifts = sway.demands[direction].drifts.tolist()
            for storey, drift, analysed in zip(storeys, drifts, analysis.floors, strict=True):
                own = _Storey(view, storey, drift, case, direction, analysed.forces[direction].behaviour == "flexible")
                place = Phrase("load along {direction}, {case}", direction=direction, case=Phrase(case))
                facts = measure(STOREY, own) | measure(SYSTEM, own) | storey_facts(view, storey.floor, direction)
                subject = storey_subject("storey", storey.floor, place, facts)
                sways_freely = case == CASES[0] and storey.kind != Tier.BASEMENT
                yield replace(subject, needs=("sway",)) if sways_freely else subject


def storey_subject(kind: str, floor: Floor, place: str, facts: dict[str, Fact]) -> Subject:
    """It is named after the level that the storey stands on, and shows what resists load in it."""
    diaphragm = floor.diaphragm
    foot = diaphragm.elevation - diaphragm.storey_height
    resisting = {element for support in floor.supports for element in support.elements}
    # With no line under it, a floor stands on whatever meets it.
    elements = tuple(sorted(resisting or {*diaphragm.members, *diaphragm.slabs}, key=lambda element: element.index))
    heights = (foot, min(slab.shape.bottom for slab in diaphragm.slabs) - tol.FLUSH)
    return Subject(kind, diaphragm.block.name, diaphragm.block.level_at(foot), place, facts, elements, (), heights)
