"""Facts about storeys, whole blocks and the joints between them, as designed and as drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.engine.code import CodeValues
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.settings import BANS
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.seismic.storeys import Storey
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.structure import Floor
from ifc_checker.wording.phrases import Phrase

CASES = ("as designed", "as drawn")
# Blocks further apart than this cannot strike each other.
_WIDEST_JOINT = 2.0


@dataclass(frozen=True)
class _Storey:
    own: Storey
    drift: float
    case: str
    direction: str
    code: CodeValues
    flexible: bool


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
    **{f"ban.{name}": _ban(name) for name in BANS},
    "storey.torsion_ratio": Measure(
        "number", "The greater edge drift over the mean of both.", lambda each: assumed(each.own.torsion_ratio)
    ),
    "floor.flexible": Measure("flag", "Whether the floor above it is flexible.", lambda each: each.flexible),
    "block.storeys": Measure("number", "Without penthouses.", lambda each: each.code.number("storeys")),
    "block.plain_masonry": Measure(
        "flag", "Whether its system is one that the code's tables lack.", lambda each: bool(each.code["outside_tables"])
    ),
}


def _period_ratio(found: tuple[Analysis, str]) -> Fact:
    analysis, direction = found
    return assumed(
        (analysis.as_drawn.responses if analysis.as_drawn else analysis.responses)[direction].period
        / analysis.responses[direction].period
    )


def _code(found: tuple[Analysis, str]) -> CodeValues:
    return found[0].responses[found[1]].code


BLOCK: dict[str, Measure[tuple[Analysis, str]]] = {
    "load.direction": Measure("text", "The direction of the load.", lambda found: found[1], DIRECTIONS),
    "block.system": Measure(
        "text", "Its system in that direction.", lambda found: str(_code(found).get("system") or "")
    ),
    "block.height": Measure(
        "length",
        "From the base, or the roof of a walled basement, to the roof.",
        lambda found: round(_code(found).number("height"), 3),
    ),
    "block.height_limit": Measure(
        "length",
        "For its system, site and group; zero where the system is banned.",
        lambda found: assumed(_code(found).number("height_limit")),
    ),
    "block.storeys": Measure("number", "Without penthouses.", lambda found: _code(found).number("storeys")),
    "block.plain_masonry": Measure(
        "flag",
        "Whether its system is one that the code's tables lack.",
        lambda found: bool(_code(found)["outside_tables"]),
    ),
    "block.infilled": Measure("flag", "Whether any masonry touches its frames.", lambda found: bool(found[0].struts)),
    "block.period_ratio": Measure("number", "Its period as drawn over that as designed.", _period_ratio),
}
JOINT: dict[str, Measure[tuple[Fact, float]]] = {
    "joint.width": Measure("length", "To the next block, or as stated to the property line.", lambda found: found[0]),
    "joint.needed": Measure(
        "length", "The code's share for each building that sways towards it.", lambda found: assumed(found[1])
    ),
}


def storey_subjects(analysis: Analysis) -> Iterator[Subject]:
    sways = [(case, sway) for case, sway in zip(CASES, (analysis.as_designed, analysis.as_drawn), strict=True) if sway]
    for case, sway in sways:
        for direction, storeys in sway.storeys.items():
            drifts = sway.demands[direction].drifts.tolist()
            for storey, drift, analysed in zip(storeys, drifts, analysis.floors, strict=True):
                if storey.is_judged:
                    own = _Storey(
                        storey,
                        drift,
                        case,
                        direction,
                        analysis.responses[direction].code,
                        analysed.forces[direction].behaviour == "flexible",
                    )
                    yield storey_subject(
                        "storey",
                        storey.floor,
                        Phrase("load along {direction}, {case}", direction=direction, case=Phrase(case)),
                        measure(STOREY, own),
                    )
    for direction in analysis.responses:
        yield storey_subject(
            "block",
            analysis.floors[0].floor,
            Phrase("load along {direction}", direction=direction),
            measure(BLOCK, (analysis, direction)),
        )


def joint_subjects(analyses: Sequence[Analysis], property_line: float | None) -> Iterator[Subject]:
    analysed = [analysis for analysis in analyses if analysis.floors]
    for one, other in combinations(analysed, 2):
        top = min((each.floors[-1].floor for each in (one, other)), key=lambda floor: floor.diaphragm.elevation)
        if (width := _plan(one, top).distance(_plan(other, top))) <= _WIDEST_JOINT:
            facts = measure(
                JOINT,
                (Fact(round(width, tol.DECIMALS)), sum(_share(each, top.diaphragm.elevation) for each in (one, other))),
            )
            yield storey_subject(
                "joint",
                top,
                Phrase(
                    "between blocks {one} and {other}", one=one.structure.block.name, other=other.structure.block.name
                ),
                facts,
            )
    for analysis in analysed if property_line is not None else ():
        top = analysis.floors[-1].floor
        facts = measure(JOINT, (Fact(property_line, Basis.DECLARED), _share(analysis, top.diaphragm.elevation)))
        yield storey_subject("joint", top, Phrase("at the property line"), facts)


def _plan(analysis: Analysis, top: Floor) -> BaseGeometry:
    """What overhangs the lower building's roof cannot strike it."""
    floors = [each.floor.diaphragm for each in analysis.floors]
    beside = [each for each in floors if each.elevation - each.storey_height < top.diaphragm.elevation - tol.JOINT]
    return shapely.GeometryCollection([each.gross_outline for each in beside or floors])


def _share(analysis: Analysis, elevation: float) -> float:
    heights = [each.floor.diaphragm.elevation for each in analysis.floors]
    index = next((index for index, height in enumerate(heights) if height >= elevation - tol.CONTACT), len(heights) - 1)
    height = max(elevation - analysis.structure.block.levels[0].elevation, 0.0)
    return max(
        response.code.also(
            joint_height=height, displacement=float(analysis.as_designed.demands[direction].displacements[index])
        ).number("joint_width")
        for direction, response in analysis.responses.items()
    )


def storey_subject(kind: str, floor: Floor, place: str, facts: dict[str, Fact]) -> Subject:
    """It is named after the level that the storey stands on, and shows what resists load in it."""
    diaphragm = floor.diaphragm
    foot = diaphragm.elevation - diaphragm.storey_height
    resisting = {element for support in floor.supports for element in support.elements}
    # With no line under it, a floor stands on whatever meets it.
    elements = tuple(sorted(resisting or {*diaphragm.members, *diaphragm.slabs}, key=lambda element: element.index))
    heights = (foot, min(slab.shape.bottom for slab in diaphragm.slabs) - tol.FLUSH)
    return Subject(kind, diaphragm.block.name, diaphragm.block.level_at(foot), place, facts, elements, (), heights)
