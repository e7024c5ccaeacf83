"""Each block's periods and forces as figures, and its drifts, stiffnesses and floor diagrams as charts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from ifc_checker.facts.storeys import CASES
from ifc_checker.reports.analysis_json import envelope
from ifc_checker.reports.page.charts import Chart, Points, chart
from ifc_checker.seismic.analysis import AnalysedFloor, Analysis
from ifc_checker.seismic.demands import Demand
from ifc_checker.seismic.storeys import Storey
from ifc_checker.wording.phrases import Amount, Phrase
from ifc_checker.wording.voice import Voice


@dataclass(frozen=True)
class FloorCharts:
    title: str
    governs: bool  # it has the block's greatest moment, and is the one printed
    charts: list[Chart]


@dataclass(frozen=True)
class BlockCharts:
    name: str
    rows: list[tuple[str, ...]]
    storeys: list[Chart]
    floors: list[FloorCharts]


def block_charts(analysis: Analysis, voice: Voice) -> BlockCharts:
    drawn = analysis.as_drawn or analysis.as_designed
    rows: list[tuple[str, ...]] = [
        (
            direction,
            str(response.code.get("system") or ""),
            Amount(response.period, "time"),
            Amount(drawn.responses[direction].period, "time"),
            Amount(response.code.number("design_period"), "time"),
            Amount(response.code.number("base_shear"), "number"),
            Amount(float(response.forces.sum()), "force"),
            _method(analysis.as_designed.demands[direction]),
        )
        for direction, response in analysis.responses.items()
    ]
    governing = max(analysis.floors, key=lambda each: max(max(envelope(own)["moment"]) for own in each.forces.values()))
    floors = [
        FloorCharts(
            Phrase("{level}, floor {id}", level=each.floor.diaphragm.level.name, id=each.floor.diaphragm.id),
            each is governing,
            list(_floor_charts(each, voice)),
        )
        for each in analysis.floors
    ]
    return BlockCharts(analysis.structure.block.name, rows, list(_storey_charts(analysis, voice)), floors)


def _method(demand: Demand) -> str:
    method = Phrase("response spectrum") if demand.by_spectrum else Phrase("static forces")
    return Phrase("{method}, with P-Δ", method=method) if demand.with_p_delta else method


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
