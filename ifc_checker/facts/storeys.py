"""Facts about storeys, whole blocks and the joints between them, as designed and as drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.analysis.analysis import Analysis, Sway
from ifc_checker.analysis.storeys import Storey
from ifc_checker.engine.code import CodeValues
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.settings import BANS
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.structure import Floor
from ifc_checker.wording.phrases import Phrase

CASES = ("as designed", "as drawn")
_STOREYS_COMPARED = 3
# Blocks further apart than this cannot strike each other.
_WIDEST_JOINT = 2.0


@dataclass(frozen=True)
class _Storey:
    own: Storey
    all: Sequence[Storey]
    case: str
    direction: str
    code: CodeValues
    flexible: bool

    @property
    def above(self) -> list[Storey]:
        found: list[Storey] = []
        index = self.own.above
        while index is not None and len(found) < _STOREYS_COMPARED:
            found.append(self.all[index])
            index = self.all[index].above
        return found

    @property
    def neighbours(self) -> list[Storey]:
        """A basement is no neighbour to compare with."""
        under = [self.all[self.own.below]] if self.own.below is not None else []
        return [
            each
            for each in (*under, *self.above[:1])
            if not each.floor.diaphragm.at_grade and not self.own.floor.diaphragm.at_grade
        ]

    def over_next(self, quantity: str) -> Fact:
        next_up = getattr(self.above[0], quantity) if self.above else 0
        return assumed(getattr(self.own, quantity) / next_up) if next_up else Fact(None)


def _over_mean(storey: _Storey) -> Fact:
    above = storey.above
    return (
        assumed(storey.own.stiffness * len(above) / sum(each.stiffness for each in above))
        if len(above) == _STOREYS_COMPARED
        else Fact(None)
    )


def _mass_ratio(storey: _Storey) -> Fact:
    others = [each.weight for each in storey.neighbours if each.above is not None]
    return assumed(storey.own.weight / min(others)) if others and storey.own.above is not None else Fact(None)


def _width_ratio(storey: _Storey) -> float | None:
    others = [each.width for each in storey.neighbours if each.width > 0]
    return storey.own.width / min(others) if others else None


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
        lambda each: each.over_next("stiffness"),
        supply=_NONE_ABOVE,
    ),
    "storey.mean_stiffness_ratio": Measure(
        "number", "The same, as a share of the mean of the three above.", _over_mean, supply=_NONE_ABOVE
    ),
    "storey.strength_ratio": Measure(
        "number",
        "Its estimated strength, as a share of the next storey's.",
        lambda each: each.over_next("strength"),
        supply=_NONE_ABOVE,
    ),
    "storey.mass_ratio": Measure(
        "number", "Its floor's weight over the lighter neighbour's, the roof excepted.", _mass_ratio, supply=_NONE_ABOVE
    ),
    "storey.width_ratio": Measure(
        "number", "The width of its resisting system over the narrower neighbour's.", _width_ratio, supply=_NONE_ABOVE
    ),
    "storey.inelastic_drift": Measure(
        "length", "At the centre of mass.", lambda each: assumed(each.own.inelastic_drift)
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
    sways: list[tuple[str, Sway | None]] = [(CASES[0], analysis.as_designed), (CASES[1], analysis.as_drawn)]
    for case, sway in sways:
        for direction, storeys in sway.storeys.items() if sway else ():
            for storey, analysed in zip(storeys, analysis.floors, strict=True):
                if not storey.is_penthouse and not storey.floor.diaphragm.at_grade:
                    own = _Storey(
                        storey,
                        storeys,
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
            joint_height=height, displacement=abs(float(response.inelastic_displacements[index]))
        ).number("joint_width")
        for response in analysis.responses.values()
    )


def storey_subject(kind: str, floor: Floor, place: str, facts: dict[str, Fact]) -> Subject:
    """It is named after the level that the storey stands on, and shows what resists load in it."""
    diaphragm = floor.diaphragm
    foot = diaphragm.elevation - diaphragm.storey_height
    resisting = {element for support in floor.supports for element in support.elements}
    elements = tuple(sorted(resisting, key=lambda element: element.index))
    heights = (foot, min(slab.shape.bottom for slab in diaphragm.slabs) - tol.FLUSH)
    return Subject(kind, diaphragm.block.name, diaphragm.block.level_at(foot), place, facts, elements, (), heights)
