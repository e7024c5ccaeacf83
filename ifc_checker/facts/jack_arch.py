"""Facts about the beams and braces of a jack-arch floor."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ifc_checker.engine.facts import Fact, under
from ifc_checker.facts.floors import FLOOR, Part, floor_name, subject
from ifc_checker.facts.subjects import Measure, Subject, assumed, declared_or, measure
from ifc_checker.formulas.floor_beam import brace_force
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import FloorType
from ifc_checker.structure.jack_arch import ArchFraming, BracedBay
from ifc_checker.wording.phrases import Phrase

ARCHES = (FloorType.JACK_ARCH, FloorType.JACK_ARCH_BRACED, FloorType.JACK_ARCH_TOPPED)


@dataclass(frozen=True)
class _Bay:
    bay: BracedBay
    framing: ArchFraming
    part: Part
    loads: Mapping[str, float]  # for each unit of area, by direction; none where the floor was not analysed
    design: Design

    @property
    def crossed(self) -> bool | None:
        undrawn = not self.framing.braces and self.part.construction.value == FloorType.JACK_ARCH_BRACED
        return None if undrawn else bool(self.bay.braces)

    @property
    def force(self) -> Fact:
        x, y = self.bay.sides
        sides = {"X": (x, y), "Y": (y, x)}
        return (
            assumed(max(brace_force(load * x * y, *sides[direction]) for direction, load in self.loads.items()))
            if self.loads
            else Fact(None)
        )


def _spacing(found: tuple[ArchFraming, Part]) -> Fact:
    drawn = found[0].beam_spacing
    return declared_or(found[1].slabs[0], "beam_spacing", Fact(None)) if drawn is None else Fact(drawn)


ARCH: dict[str, Measure[tuple[ArchFraming, Part]]] = {
    "arch.beam_spacing": Measure(
        "length",
        "Its widest arch.",
        _spacing,
        supply="Or draw the floor's steel beams.",
        keys=under("floors", "beam_spacing"),
    ),
}
END_BEAM: dict[str, Measure[float]] = {
    "beam.free_length": Measure(
        "length", "Its longest stretch between walls, cross beams and braces.", lambda length: length
    ),
}
BAY: dict[str, Measure[_Bay]] = {
    "bay.crossed": Measure(
        "flag", "Whether it has crossed braces.", lambda each: each.crossed, supply="Draw the floor's braces."
    ),
    "bay.area": Measure("area", "Of the rectangle around it.", lambda each: round(math.prod(each.bay.sides), 3)),
    "bay.aspect": Measure(
        "number", "Its longer side over its shorter.", lambda each: max(each.bay.sides) / min(each.bay.sides)
    ),
    "brace.area": Measure(
        "area",
        "Of its lighter brace; zero where it has none.",
        lambda each: min((brace.section.area for brace in each.bay.braces), default=0.0),
    ),
    "brace.force": Measure(
        "force",
        "The bay's whole force, in one brace in tension.",
        lambda each: each.force,
        supply="It comes from the analysis, which needs the floor to be held.",
    ),
    "brace.node_miss": Measure(
        "length",
        "How far its worst corner is from a line, or from the next bay's corner.",
        lambda each: each.framing.node_miss(each.bay),
    ),
    "steel.strength": Measure(
        "stress", "The yield strength of sections.", lambda each: assumed(each.design["section_strength"])
    ),
}


def arch_subjects(part: Part, loads: Mapping[str, float], design: Design) -> Iterator[Subject]:
    if part.construction.value not in ARCHES:
        return
    framing, facts, places = ArchFraming(part.floor), measure(FLOOR, part), part.building.places
    yield subject(
        "jack_arch",
        part,
        floor_name(part.floor.diaphragm, part.building),
        facts | measure(ARCH, (framing, part)),
        tuple(framing.joists),
    )
    for beam, length in framing.end_beams():
        found = subject(
            "end_beam",
            part,
            places.stretch(beam.shape.strip),
            facts | measure(END_BEAM, length),
            marks=[beam.shape.strip],
        )
        yield replace(found, elements=(beam, *part.slabs))
    for bay in framing.bays:
        place = Phrase("the bay around {at}", at=places.area(bay.outline, part.floor.diaphragm.block.angle))
        own = facts | measure(BAY, _Bay(bay, framing, part, loads, design))
        found = subject("braced_bay", part, place, own, marks=[brace.shape.strip for brace in bay.braces])
        yield replace(found, elements=(*bay.braces, *part.slabs))
