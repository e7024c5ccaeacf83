"""Facts about what stiffens a frame without being meant to: infill and stairs."""

from collections.abc import Iterator

from ifc_checker.building.building import Building
from ifc_checker.engine.facts import Basis, Fact, under
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import Material
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.structure.stairs import Stair, find_stairs
from ifc_checker.structure.struts import Strut
from ifc_checker.wording.phrases import Phrase


def _column_shear(strut: Strut) -> Fact:
    stated = [column.declared("column_shear") for column in strut.infill.bay.columns]
    return Fact(None) if None in stated else Fact(min(stated), Basis.DECLARED)


INFILL: dict[str, Measure[Strut]] = {
    "infill.declared": Measure(
        "flag", "Whether it is declared as infill, and not merely drawn touching.", lambda strut: strut.infill.declared
    ),
    "infill.thickness": Measure("length", "Of its core.", lambda strut: round(strut.infill.thickness, tol.DECIMALS)),
    "infill.offset": Measure(
        "length", "Of its middle from the axis of its columns.", lambda strut: strut.infill.offset
    ),
    "infill.stiffness": Measure("line_load", "Horizontal, with its openings.", lambda strut: assumed(strut.stiffness)),
    "infill.force": Measure(
        "force", "Its horizontal strength, with its openings.", lambda strut: assumed(strut.strength)
    ),
    "column.shear": Measure(
        "force",
        "The shear strength of the weaker of its two columns.",
        _column_shear,
        supply="Or separate the walls.",
        keys=under("columns", "column_shear"),
    ),
}


def _is_concrete(found: tuple[Stair, bool]) -> bool | None:
    materials = {part.material for part in found[0].parts} - {None}
    return Material.CONCRETE in materials if materials else None


STAIR: dict[str, Measure[tuple[Stair, bool]]] = {
    "stair.concrete": Measure(
        "flag",
        "Whether it is of concrete.",
        _is_concrete,
        supply="Or give it a material in the model.",
        keys=under("stairs", "material"),
    ),
    "stair.joins_floors": Measure(
        "flag", "Whether it is drawn touching both floors.", lambda found: found[0].joins_floors
    ),
    "stair.settled": Measure(
        "flag",
        "Whether it is declared as separated or as analysed.",
        lambda found: any(part.declared("separated") or part.declared("analysed") for part in found[0].parts),
    ),
    "block.walls_only": Measure(
        "flag", "Whether walls hold its storey, and no frame sways in it.", lambda found: found[1]
    ),
}


def infill_subjects(analysis: Analysis, building: Building) -> Iterator[Subject]:
    structure = analysis.structure
    block = structure.block
    for strut in analysis.struts:
        infill, panel = strut.infill, strut.infill.panels[0]
        walls = tuple(dict.fromkeys(wall for each in infill.panels for wall in each.walls))
        heights = (panel.floor, panel.floor + infill.height - tol.FLUSH)
        yield Subject(
            "infill",
            block.name,
            panel.level,
            building.places.stretch(infill.bay.strip),
            measure(INFILL, strut),
            walls,
            infill.bay.columns,
            heights,
        )
    for stair in find_stairs(block) if structure.floors else ():
        place = Phrase("the stair at {at}", at=building.places.point(stair.parts[0].shape.centre, block.angle))
        facts = measure(STAIR, (stair, structure.walls_only_at(stair.parts[0].shape.strip, stair.foot)))
        yield Subject(
            "stair",
            block.name,
            block.level_at(stair.foot + tol.JOINT),
            place,
            facts,
            stair.parts,
            (),
            (stair.foot, stair.head - tol.OFF_LINE),
        )
