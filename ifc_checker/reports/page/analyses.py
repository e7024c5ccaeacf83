"""Each block's calculation and storeys as tables, and its drifts, stiffnesses and floor diagrams as charts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from ifc_checker.facts.storeys import CASES
from ifc_checker.reports.analysis_json import envelope
from ifc_checker.reports.columns import Table
from ifc_checker.reports.page import storey_tables
from ifc_checker.reports.page.calculation import SheetRow, calculation
from ifc_checker.reports.page.charts import Chart, Points, chart
from ifc_checker.review.understanding import Understanding
from ifc_checker.seismic.analysis import AnalysedFloor, Analysis
from ifc_checker.seismic.storeys import Storey
from ifc_checker.wording.phrases import Amount, Phrase
from ifc_checker.wording.voice import Voice


@dataclass(frozen=True)
class FloorCharts:
    title: str
    governs: bool  # it has the block's greatest moment, and is the one printed
    charts: list[Chart]


@dataclass(frozen=True)
class BlockSheet:
    name: str
    angle: str  # of its X, from the model's x
    calculation: list[SheetRow]
    masses: Table
    forces: Table
    modes: Table
    storeys: list[Chart]
    floors: list[FloorCharts]


def block_sheet(analysis: Analysis, understanding: Understanding, voice: Voice) -> BlockSheet:
    block, axes = analysis.structure.block, understanding.building.axes
    governing = max(analysis.floors, key=lambda each: max(max(envelope(own)["moment"]) for own in each.forces.values()))
    floors = [
        FloorCharts(
            Phrase("{level}, floor {id}", level=each.floor.diaphragm.level.name, id=each.floor.diaphragm.id),
            each is governing,
            list(_floor_charts(each, voice)),
        )
        for each in analysis.floors
    ]
    return BlockSheet(
        block.name,
        Amount(round(axes.angle + block.angle, 4), "angle"),
        calculation(analysis, understanding.rules.code),
        storey_tables.masses(analysis, axes),
        storey_tables.forces(analysis),
        storey_tables.modes(analysis),
        list(_storey_charts(analysis, voice)),
        floors,
    )


def _storey_charts(analysis: Analysis, voice: Voice) -> Iterator[Chart]:
    base = analysis.structure.block.levels[0].elevation
    sways = {
        Phrase(case): sway for case, sway in zip(CASES, (analysis.as_designed, analysis.as_drawn), strict=True) if sway
    }

    def stepped(direction: str, value: Callable[[Storey, float], float]) -> dict[str, Points]:
        return {
            case: [
                (value(storey, drift), storey.floor.diaphragm.elevation - base - drop)
                for storey, drift in zip(sway.storeys[direction], sway.demands[direction].drifts.tolist(), strict=True)
                for drop in (storey.floor.diaphragm.storey_height, 0)
            ]
            for case, sway in sways.items()
        }

    for direction in analysis.responses:
        drifts = stepped(direction, lambda storey, drift: drift / storey.floor.diaphragm.storey_height)
        yield chart(Phrase("Inelastic drift along {direction}", direction=direction), drifts, "%", "m", voice)
        stiffnesses = stepped(direction, lambda storey, _: storey.stiffness)
        yield chart(Phrase("Storey stiffness along {direction}", direction=direction), stiffnesses, "kN/mm", "m", voice)


def _floor_charts(floor: AnalysedFloor, voice: Voice) -> Iterator[Chart]:
    for direction, forces in floor.forces.items():
        diagram = envelope(forces)
        stretches = zip(pairwise(diagram["stations"]), diagram["shear"], strict=True)
        shears = [(station, shear) for ends, shear in stretches for station in ends]
        moments = list(zip(diagram["stations"], diagram["moment"], strict=True))
        yield chart(Phrase("Shear, load along {direction}", direction=direction), {"": shears}, "m", "kN", voice)
        yield chart(Phrase("Moment, load along {direction}", direction=direction), {"": moments}, "m", "kN·m", voice)
