"""Facts about tunnel-form blocks, their coupling beams and their behaviour factors."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from ifc_checker.building.building import Building
from ifc_checker.engine.facts import Basis, Fact, under
from ifc_checker.facts.storeys import storey_subject
from ifc_checker.facts.subjects import Mark, Measure, Subject, assumed, declared_or, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import total
from ifc_checker.project.basis import Design
from ifc_checker.project.project_file import Project
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.seismic.tunnel_form import Factors, behaviour_factors, is_tunnel_form
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.walls import Wall
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class _Tunnel:
    analysis: Analysis
    project_strength: float | None
    is_factor_stated: bool

    def walls(self, *directions: str) -> list[Wall]:
        """Of its lowest storey."""
        return [
            wall
            for each in self.analysis.floors[0].floor.supports
            if each.line.direction in directions
            for wall in each.walls
        ]

    def area(self, direction: str) -> float:
        return sum(wall.thickness * (total(wall.piers) - wall.borrowed) for wall in self.walls(direction))

    def greatest(self, name: str) -> float:
        return max(response.code.number(name) for response in self.analysis.responses.values())


def _strength(tunnel: _Tunnel) -> Fact:
    stated = [wall.elements[0].makeup.strength or tunnel.project_strength for wall in tunnel.walls(*DIRECTIONS)]
    return Fact(None if None in stated else min(filter(None, stated), default=None), Basis.DECLARED)


TUNNEL: dict[str, Measure[_Tunnel]] = {
    "tunnel.behaviour_factor": Measure(
        "number", "The greater Ru of its two directions.", lambda each: assumed(each.greatest("behaviour_factor"))
    ),
    "tunnel.factor_stated": Measure(
        "flag", "Whether the project states its system or its Ru.", lambda each: each.is_factor_stated
    ),
    "tunnel.first_mode_torsion": Measure(
        "number",
        "The share of its first mode's moving mass that turns.",
        lambda each: assumed(each.analysis.modes[0].shares[2] / max(sum(each.analysis.modes[0].shares), 1e-12)),
    ),
    "tunnel.wall_share": Measure(
        "number",
        "Its lowest storey's walls, as a share of the plan.",
        lambda each: sum(map(each.area, DIRECTIONS)) / each.analysis.floors[0].floor.diaphragm.gross_outline.area,
    ),
    "tunnel.wall_balance": Measure(
        "number",
        "The lesser direction's wall area over the greater's.",
        lambda each: min(map(each.area, DIRECTIONS)) / max(*map(each.area, DIRECTIONS), tol.NOISE),
    ),
    "tunnel.thinnest_wall": Measure(
        "length",
        "In its lowest storey.",
        lambda each: round(min((wall.thickness for wall in each.walls(*DIRECTIONS)), default=0.0), tol.DECIMALS),
    ),
    "concrete.strength": Measure(
        "stress",
        "f'c of its walls.",
        _strength,
        supply="Or name the material with its grade.",
        keys=under("settings", "concrete_strength"),
    ),
    "block.storeys": Measure("number", "Without penthouses.", lambda each: each.greatest("storeys")),
    "block.height": Measure(
        "length",
        "From the base, or the roof of a walled basement, to the roof.",
        lambda each: round(each.greatest("height"), 3),
    ),
}
COUPLING_BEAM: dict[str, Measure[tuple[Wall, float, float]]] = {
    "beam.span": Measure("length", "The width of the opening under it.", lambda found: round(found[1], 3)),
    "beam.depth": Measure("length", "The storey's height less the opening's.", lambda found: round(found[2], 3)),
    "beam.diagonal_bars": Measure(
        "flag",
        "Whether it has diagonal bars.",
        lambda found: declared_or(found[0].elements[0], "diagonal_bars", Fact(None)),
        keys=under("walls", "diagonal_bars"),
    ),
}
DAMAGE_STATE: dict[str, Measure[tuple[Factors, float]]] = {
    "state.name": Measure("text", "As the project names it.", lambda found: found[0].state),
    "state.supply": Measure(
        "number",
        "The behaviour factor that the building supplies up to it.",
        lambda found: Fact(found[0].supply, Basis.DECLARED),
    ),
    "state.demand": Measure(
        "number",
        "That which the design earthquake demands.",
        lambda found: Fact(found[0].demand, Basis.DECLARED),
        supply="Add a state named 'demand' to the pushover.",
    ),
    "tunnel.behaviour_factor": Measure("number", "The Ru of this direction.", lambda found: assumed(found[1])),
}


def tunnel_subjects(
    analysis: Analysis, building: Building, project: Project, design: Design, strength: float | None
) -> Iterator[Subject]:
    for factors in behaviour_factors(analysis, project):
        facts = measure(DAMAGE_STATE, (factors, analysis.responses[factors.direction].code.number("behaviour_factor")))
        yield storey_subject(
            "damage_state",
            analysis.floors[0].floor,
            Phrase("load along {direction}, {case}", direction=factors.direction, case=factors.state),
            facts,
        )
    if not is_tunnel_form(analysis, project):
        return
    is_stated = any(name in stated for stated in design.stated.values() for name in ("system", "ru"))
    facts = measure(TUNNEL, _Tunnel(analysis, strength, is_stated))
    yield storey_subject("tunnel", analysis.floors[0].floor, Phrase("the whole block"), facts)
    for floor in (each.floor for each in analysis.floors):
        for support, wall in ((each, own) for each in floor.supports for own in each.walls):
            depth = floor.diaphragm.storey_height - wall.opening_height
            for (_, start), (end, _) in pairwise(wall.piers) if depth > tol.OFF_LINE else ():
                strip = support.line.axis.part((start, end))
                facts = measure(COUPLING_BEAM, (wall, end - start, depth))
                subject = storey_subject(
                    "coupling_beam",
                    floor,
                    Phrase(
                        "over the opening at {at}", at=building.places.point(strip.middle, floor.diaphragm.block.angle)
                    ),
                    facts,
                )
                yield replace(subject, elements=wall.elements, marks=(Mark(strip, subject.heights[1]),))
