"""Facts that the analysis gives about floors, spans, lines and walls. All rest on defaults, and so are `assumed`."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from ifc_checker.engine.code import CodeValues
from ifc_checker.engine.facts import UNKNOWN, Basis, Fact, Value, under
from ifc_checker.facts import floors, jack_arch, reinforcement, structural_walls
from ifc_checker.facts.floors import Part
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.formulas.floor_beam import chord_force, steel_area
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap, subtract, total
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import CONCRETE_FLOORS, Material
from ifc_checker.seismic.analysis import AnalysedFloor, Analysis
from ifc_checker.seismic.floor_forces import BEHAVIOURS, FloorForces
from ifc_checker.structure.collectors import Collector
from ifc_checker.structure.floor_details import tie_spacing
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor
from ifc_checker.wording.phrases import Phrase

Thing = TypeVar("Thing")


@dataclass(frozen=True)
class Loaded:
    """A floor under its force in one direction."""

    part: Part
    analysed: AnalysedFloor
    forces: FloorForces
    code: CodeValues
    design: Design

    @property
    def factor(self) -> float:
        return self.code.number("floor_factor")


@dataclass(frozen=True)
class _Span:
    loaded: Loaded
    span: Span

    @cached_property
    def moment(self) -> float:
        return self.loaded.factor * self.loaded.forces.spans[self.span].moment

    @property
    def lever(self) -> float:
        return self.loaded.forces.spans[self.span].lever

    @cached_property
    def tie_spacing(self) -> float:
        drawn = tie_spacing(self.span, self.loaded.part.floor.tension_members, self.loaded.design["chord_zone"])
        return min(drawn, self.loaded.part.slabs[0].declared("tie_spacing") or drawn)

    @property
    def tie_force(self) -> float:
        weight = self.loaded.analysed.weight / self.loaded.part.floor.diaphragm.outline.area
        return self.loaded.code.number("tie_force") * weight * self.tie_spacing * self.span.depth


@dataclass(frozen=True)
class _Line:
    loaded: Loaded
    collector: Collector
    force: float
    tension: float

    @cached_property
    def beams(self) -> list[tuple[float, float, Material]]:
        """The area, depth and material of each beam that is a collector."""
        axis, drawn = self.collector.support.line.axis, self.collector.drawn
        along = [
            beam
            for beam in self.collector.members
            if any(overlap(axis.stations(beam.shape.strip), each) > tol.SHORTEST_MEMBER for each in drawn)
        ]
        return [(beam.section.area, beam.shape.slope.depth, beam.structural_material) for beam in along]

    @property
    def stress(self) -> float:
        return self.tension / min(
            (area for area, _, material in self.beams if material == Material.CONCRETE), default=float("inf")
        )

    @property
    def coupling_ratio(self) -> float | None:
        walls = sorted(wall.stations for wall in self.collector.support.walls if wall.material == Material.CONCRETE)
        gaps = subtract([(walls[0][0], walls[-1][1])], walls, tol.SHORTEST_MEMBER) if walls and self.beams else []
        bridged = [gap for gap in gaps if total(subtract([gap], self.collector.drawn)) < tol.JOINT]
        return min(((end - start) / max(depth for _, depth, _ in self.beams) for start, end in bridged), default=None)


def _worked(
    kind: str, description: str, read: Callable[[Thing], Value | None], choices: tuple[str, ...] = ()
) -> Measure[Thing]:
    return Measure(
        kind,
        description,
        lambda thing: Fact(None) if (value := read(thing)) is None else assumed(value),
        choices,
    )


def bar_strength(design: Design) -> Fact:
    return Fact(design["bar_strength"], Basis.DECLARED if "bar_strength" in design.stated_settings else Basis.ASSUMED)


def _greatest_aspect(loaded: Loaded) -> float:
    return max(
        (span.length / span.depth * (2 if span.kind == "cantilever" else 1) for span in loaded.forces.spans),
        default=0.0,
    )


def _on_masonry(loaded: Loaded) -> bool:
    lines = [collector.support for collector in loaded.part.floor.collectors]
    return all(support.walls and all(wall.material == Material.MASONRY for wall in support.walls) for support in lines)


def _ratio(loaded: Loaded) -> float | None:
    ratio = loaded.forces.ratio
    return max(ratio or 0.0, loaded.design["flexible_ratio"]) if loaded.analysed.sheet.always_flexible else ratio


def _by_stiffness(kind: str, description: str, read: Callable[[Loaded], float | None]) -> Measure[Loaded]:
    def found(loaded: Loaded) -> Fact:
        if (value := read(loaded)) is not None:
            return assumed(value)
        built = loaded.analysed.sheet.slab.construction.value
        key = "topping" if built in CONCRETE_FLOORS else "shear_stiffness" if built else "construction"
        return Fact(None, lacks=under("floors", key))

    keys = under("floors", "construction", "topping", "shear_stiffness")
    return Measure(kind, description, found, keys=keys, asked_with="floor.deflection")


LOADED: dict[str, Measure[Loaded]] = {
    "load.direction": Measure("text", "The direction of the load.", lambda loaded: loaded.forces.direction, DIRECTIONS),
    "floor.force": _worked("force", "F_p, within the code's bounds.", lambda loaded: loaded.forces.force),
    "floor.behaviour": _worked(
        "text", "By its rigidity ratio, or by its construction.", lambda loaded: loaded.forces.behaviour, BEHAVIOURS
    ),
    "floor.knowledge": Measure(
        "number", "The knowledge factor κ on strengths.", lambda loaded: loaded.code.number("knowledge")
    ),
    "bar.strength": Measure("stress", "The yield strength of bars.", lambda loaded: bar_strength(loaded.design)),
}
RIGIDITY: dict[str, Measure[Loaded]] = {
    "floor.deflection": _by_stiffness(
        "length",
        "The greatest, relative to its supports.",
        lambda loaded: loaded.forces.deflection,
    ),
    "storey.drift": _worked(
        "length", "Elastic: the mean of the columns and walls of the storey below.", lambda loaded: loaded.forces.drift
    ),
    "floor.rigidity_ratio": _by_stiffness(
        "number",
        "Deflection over drift; for a bare jack arch, at least that of a flexible floor.",
        _ratio,
    ),
    "floor.greatest_aspect": Measure("number", "Span over depth, a cantilever counting double.", _greatest_aspect),
    "floor.regular": Measure(
        "flag",
        "Whether it has no re-entrant or opening irregularity.",
        lambda loaded: not (loaded.code["re_entrant"] or loaded.code["perforated"]),
    ),
    "floor.on_masonry": Measure("flag", "Whether only masonry walls support it.", _on_masonry),
}
SPAN: dict[str, Measure[_Span]] = {
    "span.shear_flow": _worked(
        "line_load",
        "The greatest shear for each unit of depth, with the code's factor.",
        lambda each: each.loaded.factor * each.loaded.forces.spans[each.span].shear_flow,
    ),
    "span.moment": _worked("moment", "Where the chords pull most, with the code's factor.", lambda each: each.moment),
    "chord.lever": Measure(
        "length", "Between its chords, or a share of the depth for steel spread in the slab.", lambda each: each.lever
    ),
    "chord.force": _worked("force", "Moment over lever.", lambda each: chord_force(each.moment, each.lever)),
    "chord.steel_needed": _worked(
        "area",
        "Of bars at yield.",
        lambda each: steel_area(
            chord_force(each.moment, each.lever),
            each.loaded.design["bar_strength"] * each.loaded.code.number("knowledge"),
        ),
    ),
    "tie.spacing": Measure(
        "length", "The longest stretch with no tie from chord to chord.", lambda each: each.tie_spacing
    ),
    "tie.force": _worked("force", "In a tie at that spacing.", lambda each: each.tie_force),
}
LINE: dict[str, Measure[_Line]] = {
    "line.force": _worked(
        "force", "What the floor passes to the line, with the code's factor on collectors.", lambda each: each.force
    ),
    "line.tied_length": Measure(
        "length",
        "Of its walls, bays and collectors.",
        lambda each: max(each.collector.depth - each.collector.missing_length, tol.JOINT),
    ),
    "line.wall_length": Measure(
        "length",
        "Of its longest wall; zero where it has none.",
        lambda each: max((wall.length for wall in each.collector.support.walls), default=0.0),
    ),
    "collector.length": Measure(
        "length",
        "The floor's depth along the line that has no wall or bay.",
        lambda each: round(
            total(subtract(each.collector.floor_stretches, each.collector.support.resisted, tol.SHORTEST_MEMBER)), 3
        ),
    ),
    "collector.in_slab": Measure(
        "flag",
        "Whether declared steel in the slab stands in for a beam.",
        lambda each: (
            bool(each.loaded.part.slabs[0].declared("collectors")) and each.collector.missing_length > tol.WIDEST_JOINT
        ),
    ),
    "collector.force": _worked("force", "The greatest along the line.", lambda each: each.tension),
    "collector.steel_needed": _worked(
        "area",
        "Of bars at yield.",
        lambda each: steel_area(
            each.tension, each.loaded.design["bar_strength"] * each.loaded.code.number("knowledge")
        ),
    ),
    "collector.stress": _worked(
        "stress", "In its smallest concrete beam; zero where it has none.", lambda each: each.stress
    ),
    "collector.couples": Measure(
        "flag", "Whether a beam of it joins two concrete walls.", lambda each: each.coupling_ratio is not None
    ),
    "collector.span_ratio": Measure(
        "number", "That beam's clear span over its depth.", lambda each: each.coupling_ratio
    ),
}


# What a span or a line takes from its loaded twin. It is unknown where the floor was not analysed.
SHARED = {"span": ("slab.thickness", "chord.steel_needed"), "line": ("slab.thickness", "collector.steel_needed")}


def pull_giver(loaded: Iterable[Subject]) -> Callable[[Subject], Subject]:
    twins = {(each.kind, each.level, each.marks): each.facts for each in loaded}

    def with_pull(subject: Subject) -> Subject:
        twin = twins.get((f"loaded_{subject.kind}", subject.level, subject.marks), {})
        shared = {name: twin.get(name, UNKNOWN) for name in SHARED.get(subject.kind, ())}
        return replace(subject, facts={**subject.facts, **shared}) if shared else subject

    return with_pull


def force_subjects(analysis: Analysis, design: Design, parts: Mapping[Floor, Part]) -> Iterator[Subject]:
    for analysed in analysis.floors:
        part = parts[analysed.floor]
        by_direction = {direction: _loaded(part, analysed, analysis, direction, design) for direction in DIRECTIONS}
        for loaded in by_direction.values():
            facts = (
                measure(floors.FLOOR, part)
                | measure(reinforcement.STATED, part)
                | measure(LOADED, loaded)
                | measure(RIGIDITY, loaded)
            )
            yield floors.subject(
                "loaded_floor",
                part,
                Phrase(
                    "{floor}, load along {direction}",
                    floor=floors.floor_name(part.floor.diaphragm, part.building),
                    direction=loaded.forces.direction,
                ),
                facts,
            )
            for span in loaded.forces.spans:
                own = replace(loaded, part=part.within(span.polygon))
                yield _extended(
                    floors.span_subject(span, own.part), "loaded_span", own, measure(SPAN, _Span(own, span))
                )
        for collector in part.floor.collectors:
            own = replace(by_direction[collector.support.line.direction], part=part.along(collector))
            cases = [
                (each.code.number("collector_factor"), lines[collector.support])
                for each in by_direction.values()
                for lines in each.forces.lines
            ]
            force = max(factor * line.greatest for factor, line in cases)
            tension = max(factor * line.tension(collector) for factor, line in cases)
            yield _extended(
                floors.line_subject(collector, own.part),
                "loaded_line",
                own,
                measure(LINE, _Line(own, collector, force, tension)),
            )
        loads = {
            direction: each.factor * each.forces.force / part.floor.diaphragm.outline.area
            for direction, each in by_direction.items()
        }
        yield from jack_arch.arch_subjects(part, loads, design)
        yield from structural_walls.wall_subjects(
            part, analysis, design, {direction: each.code for direction, each in by_direction.items()}
        )


def _extended(subject: Subject, kind: str, loaded: Loaded, facts: dict[str, Fact]) -> Subject:
    shared = (
        measure(reinforcement.STATED, loaded.part) | measure(floors.THICKNESS, loaded.part) | measure(LOADED, loaded)
    )
    return replace(subject, kind=kind, facts={**subject.facts, **shared, **facts})


def _loaded(part: Part, analysed: AnalysedFloor, analysis: Analysis, direction: str, design: Design) -> Loaded:
    forces, floor = analysed.forces[direction], part.floor
    code = analysis.responses[direction].code.also(
        re_entrant=any(min(corner.shares) > design["re_entrant_share"] for corner in floor.corners),
        perforated=floor.diaphragm.outline.area < (1 - design["perforated_share"]) * floor.diaphragm.gross_outline.area,
        offset_lines=forces.offset_lines,
        flexible=forces.behaviour == "flexible",
        flexible_span=max((span.length for span in forces.spans if forces.behaviour != "rigid"), default=0.0),
    )
    return Loaded(part, analysed, forces, code, design)
