"""The forces within a floor: its rigidity, its shear and moment as a beam, and the pull along each line."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.distribution import Case, Distributor
from ifc_checker.analysis.floor_deflection import Sheet, beam_deflection, plate_deflection
from ifc_checker.analysis.static_method import Response
from ifc_checker.formulas.floor_beam import Diagram, balanced_diagram, collector_diagram
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, total
from ifc_checker.geometry.strips import Strip, crossings, edge_array
from ifc_checker.project.terms import Material
from ifc_checker.structure.collectors import Collector
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.supports import Support

BEHAVIOURS = ("rigid", "semi-rigid", "flexible")
_PIECES = 80
# A floor that fills less of its hull than this is not a beam.
_COMPACT = 0.85
# A span with less of the floor's whole depth than this is one of several wings.
_WHOLE_DEPTH = 0.75


@dataclass(frozen=True)
class SpanForces:
    shear_flow: float  # for each unit of depth
    moment: float


@dataclass(frozen=True, eq=False)
class FloorForces:
    """Under the floor force in one direction, before any factor of the code's."""

    direction: str
    force: float
    drift: float
    deflection: float | None
    method: str  # beam or plane-stress
    behaviour: str
    cases: tuple[Case, ...]
    diagrams: tuple[Diagram, ...]  # one for each case
    spans: Mapping[Span, SpanForces]

    @property
    def ratio(self) -> float | None:
        return None if self.deflection is None else self.deflection / self.drift


def floor_forces(
    floor: Floor, index: int, response: Response, sheet: Sheet, distributor: Distributor, design: Design
) -> FloorForces:
    outline, direction = floor.diaphragm.outline, response.direction
    spans = [span for span in floor.spans if span.direction == direction]
    force, drift = float(response.floor_forces[index]), max(abs(float(response.drifts[index])), 1e-9)
    deflection, method = None, "beam"
    if sheet.rigidity:
        deflection = max(
            (beam_deflection(span, outline, sheet.rigidity, force / outline.area) for span in spans), default=0.0
        )
        irregular = outline.area < _COMPACT * outline.convex_hull.area
        if (
            spans
            and not sheet.always_flexible
            and (irregular or _behaviour(deflection / drift, design) == "semi-rigid")
        ):
            plate = distributor.plate
            movements = plate.relative(plate.respond(distributor.plate_load(response, 0))[0])
            deflection, method = max(plate_deflection(span, plate, movements) for span in spans), "plane-stress"
    behaviour = (
        "flexible"
        if sheet.presumed_flexible
        else "rigid"
        if deflection is None
        else _behaviour(deflection / drift, design)
    )
    cases = distributor.cases(response, behaviour, spans)
    beam = _Beam(floor, direction_axis(floor.diaphragm.block, direction), cases, spans)
    demands = {span: beam.span_forces(span, force / outline.area) for span in spans}
    return FloorForces(direction, force, drift, deflection, method, behaviour, tuple(cases), beam.diagrams, demands)


def _behaviour(ratio: float, design: Design) -> str:
    return (
        "rigid" if ratio < design["rigid_ratio"] else "flexible" if ratio > design["flexible_ratio"] else "semi-rigid"
    )


class _Beam:
    def __init__(self, floor: Floor, frame: Strip, cases: Sequence[Case], spans: Sequence[Span]) -> None:
        outline = floor.diaphragm.outline
        axes = [support.line.axis for support in cases[0].reactions] + [line.axis for line in cases[0].transfers]
        places = [frame.locate(support.centre)[1] for support in cases[0].reactions]
        places += [frame.locate(line.axis.middle)[1] for line in cases[0].transfers]
        cosines = np.array([math.cos(axis.angle - frame.angle) for axis in axes])
        acting = [place for place, cosine in zip(places, cosines, strict=True) if abs(cosine) > tol.NOISE]
        ends = [*frame.extent(outline)[1], *acting]
        marks = [
            *acting,
            *(end for span in spans for end in span.along),
            *np.linspace(min(ends), max(ends), _PIECES).tolist(),
        ]
        self._stations = np.array([first for first, _ in merge(((mark, mark) for mark in marks), tol.NOISE)])
        edges = edge_array(frame.straighten(outline))[:, :, ::-1]
        self._depths = np.array(
            [total(crossings(edges, (low + high) / 2)) for low, high in pairwise(self._stations.tolist())]
        )
        self.diagrams = tuple(
            balanced_diagram(
                self._stations,
                self._depths,
                places,
                cosines * [*case.reactions.values(), *(-each for each in case.transfers.values())],
            )
            for case in cases
        )

    def span_forces(self, span: Span, load: float) -> SpanForces:
        middles = (self._stations[:-1] + self._stations[1:]) / 2
        inside = (middles > span.along[0]) & (middles < span.along[1])
        if not inside.any():
            return SpanForces(0.0, 0.0)
        # At a wall's axis the cut can miss the floor, whose shear is then that of the piece beside it.
        depths = np.where(self._depths[inside] > span.depth / 10, self._depths[inside], span.depth)
        flow = max(float((np.abs(diagram.shear[inside]).max(axis=1) / depths).max()) for diagram in self.diagrams)
        share = min(1.0, span.depth / float(np.median(depths)))
        moment = share * max(diagram.extremes(*span.along)[1] for diagram in self.diagrams)
        if share < _WHOLE_DEPTH:
            # The whole floor's diagram knows nothing of lines that hold only the other wing.
            reach = span.length if span.kind == "cantilever" else span.length / 2
            flow, moment = max(flow, load * reach), max(moment, load * span.depth * reach**2 / 2)
        return SpanForces(flow, moment)


def takers_of(support: Support) -> list[tuple[Interval, float]]:
    """Walls and bays share a line's force by stiffness, and masonry walls by their area in plan."""
    if len(support.walls) == len(support.takers) and all(wall.material == Material.MASONRY for wall in support.walls):
        return [(wall.stations, wall.thickness * max(total(wall.piers), tol.NOISE)) for wall in support.walls]
    return list(support.takers)


def collector_tension(collector: Collector, force: float) -> float:
    return float(np.abs(collector_diagram(force, collector.floor_stretches, takers_of(collector.support))[1]).max())
