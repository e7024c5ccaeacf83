"""The forces within a floor: its rigidity, its shear and moment, and the pull along each line."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.formulas.floor_beam import Diagram
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.project.basis import Design
from ifc_checker.seismic.floor_cuts import ModelCuts, SimpleSpans, SpanForces, slice_floor
from ifc_checker.seismic.floor_deflection import beam_deflection, model_deflection
from ifc_checker.seismic.line_forces import LineForces, along_lines, by_area
from ifc_checker.seismic.stack import Stack
from ifc_checker.seismic.static_method import Response
from ifc_checker.structure.sheets import Sheet
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.supports import Support

BEHAVIOURS = ("rigid", "semi-rigid", "flexible")
# A line that stops on a floor with less than this share of the floor's own force does not make the lines offset.
_NOTABLE_TRANSFER = 0.1


@dataclass(frozen=True, eq=False)
class FloorForces:
    """Under the floor force in one direction, before any factor of the code's."""

    direction: str
    force: float
    drift: float
    deflection: float | None
    method: str  # beam or plane-stress
    behaviour: str
    offset_lines: bool
    lines: Sequence[Mapping[Support, LineForces]]  # by each method that applies
    storey_shears: Mapping[Support, float]  # under the static forces
    diagrams: Sequence[Diagram]  # one for each case
    spans: Mapping[Span, SpanForces]

    @property
    def ratio(self) -> float | None:
        return None if self.deflection is None else self.deflection / self.drift


def floor_forces(stack: Stack, index: int, response: Response, sheet: Sheet, design: Design) -> FloorForces:
    floor, body, frame = stack.floors[index], stack.bodies[index], stack.frame(response.axis)
    outline, places = floor.diaphragm.outline, stack.dynamics.model.points[body.nodes, :2]
    spans = [span for span in floor.spans if span.direction == response.direction]
    force, drift = float(response.floor_forces[index]), max(float(response.mean_drifts[index]), 1e-9)
    load, alone = force / outline.area, np.arange(len(stack.floors)) == index

    deflection, method = None, "beam" if sheet.presumed_flexible else "plane-stress"
    if sheet.rigidity and sheet.presumed_flexible:
        deflection = max((beam_deflection(span, outline, sheet.rigidity, load) for span in spans), default=0.0)
    elif sheet.rigidity:
        deflection = model_deflection(stack, index, spans, stack.blend(response.axis, force * alone))
    behaviour = "flexible" if sheet.presumed_flexible else _behaviour((deflection or 0.0) / drift, design)

    offset_lines = _stopped_shear(stack, index, response) > _NOTABLE_TRANSFER * force
    slicing = slice_floor(outline, frame, tuple(sorted({round(end, 6) for span in spans for end in span.along})))
    lines: list[Mapping[Support, LineForces]] = []
    beams: list[ModelCuts | SimpleSpans] = []
    if behaviour == "flexible" and spans:
        lines.append(shares := by_area(force, frame, spans, floor.supports))
        reactions = [
            float(own.forces.sum()) * math.cos(each.line.axis.angle - frame.angle) for each, own in shares.items()
        ]
        beams.append(SimpleSpans(slicing, [frame.locate(each.centre)[1] for each in shares], reactions, load))
    if offset_lines or not (sheet.presumed_flexible and spans):
        displacements, loads = _loaded(stack, index, response)
        lines.append(along_lines(floor.supports, places, body.passed(displacements, loads)))
        beams.append(ModelCuts(slicing, body, displacements, load))
    held = along_lines(floor.supports, places, body.held(response.twisted))
    return FloorForces(
        direction=response.direction,
        force=force,
        drift=drift,
        deflection=deflection,
        method=method,
        behaviour=behaviour,
        offset_lines=offset_lines,
        lines=lines,
        storey_shears={support: own.greatest for support, own in held.items()},
        diagrams=[diagram for beam in beams for diagram in beam.diagrams],
        spans={span: _greatest(span, floor, beams, design["spread_lever"]) for span in spans},
    )


def _behaviour(ratio: float, design: Design) -> str:
    return (
        "rigid" if ratio < design["rigid_ratio"] else "flexible" if ratio > design["flexible_ratio"] else "semi-rigid"
    )


def _loaded(stack: Stack, index: int, response: Response) -> tuple[Floats, Floats]:
    """Displacements, and the loads on its own nodes: its force is brought to F_p, and the others stay as they are."""
    dynamics, floor = stack.dynamics, stack.in_model[index]
    unit = np.zeros((3, 2))
    unit[response.axis], unit[2] = 1, response.eccentricities[index] * np.array([1, -1])
    force, near = response.floor_forces[index], stack.bodies[index].nodes
    displacements = response.twisted.copy()
    displacements[near] += dynamics.shapes[near, :, 3 * floor : 3 * floor + 3] @ unit * (force - response.forces[index])
    return displacements, dynamics.statics.unit_loads[floor] @ unit * force


def _stopped_shear(stack: Stack, index: int, response: Response) -> float:
    """The greatest that a line above hands to this floor, having no part in the storey under it."""
    continued, greatest = {support.line for support in stack.floors[index].supports}, 0.0
    for upper, body, lower in zip(stack.floors, stack.bodies, stack.below, strict=True):
        if lower == index and any(each.line not in continued for each in upper.supports):
            held = along_lines(upper.supports, stack.dynamics.model.points[body.nodes, :2], body.held(response.twisted))
            greatest = max(greatest, *(own.greatest for each, own in held.items() if each.line not in continued))
    return greatest


def _greatest(span: Span, floor: Floor, beams: Sequence[ModelCuts | SimpleSpans], spread: float) -> SpanForces:
    one, other = floor.spans[span]
    is_drawn = one.members and other.members and other.station - one.station > span.depth / 4
    lever = other.station - one.station if is_drawn else spread * span.depth
    found = [beam.span_forces(span, lever, spread) for beam in beams]
    pulling = max(found, key=lambda each: each.moment / each.lever)
    return SpanForces(max(each.shear_flow for each in found), pulling.moment, pulling.lever)
