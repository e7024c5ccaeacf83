"""Facts about diaphragms, their slabs, their spans and the lines that support them."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Building
from ifc_checker.building.lasting_names import lasting_name, renamed
from ifc_checker.building.members import Member
from ifc_checker.engine.facts import Basis, Fact, under
from ifc_checker.facts.span_places import span_place
from ifc_checker.facts.subjects import Mark, Measure, Subject, assumed, declared_or, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import subtract, total
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.project.project_file import FloorStatement
from ifc_checker.project.terms import CONCRETE_FLOORS, STRUCTURAL_WALLS, FloorType, Material, Role
from ifc_checker.structure.chords import Chord
from ifc_checker.structure.collectors import Collector
from ifc_checker.structure.continuity import Foot
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.jack_arch import ring_beam_stretches
from ifc_checker.structure.lines import DIRECTIONS, direction_axis
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.supports import Support
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class Part:
    """A floor, or the part of it that a subject is about."""

    floor: Floor
    slabs: Sequence[Member]  # the commonest type first
    building: Building
    feet: Sequence[Foot]  # of the walls, columns and bays that hold it, where they start above the ground
    project_strength: float | None  # of all concrete, where the project states it

    @cached_property
    def construction(self) -> Fact:
        return self.slabs[0].construction

    def declares(self, fact: str) -> bool:
        return all(slab.declared(fact) for slab in self.slabs)

    def of(self, slabs: Sequence[Member]) -> "Part":
        areas: defaultdict[str, float] = defaultdict(float)
        for slab in slabs:
            areas[slab.type_label] += slab.shape.footprint.area
        ordered = sorted(
            slabs, key=lambda slab: (-round(areas[slab.type_label], 2), -round(slab.shape.top, 2), slab.index)
        )
        return replace(self, slabs=ordered)

    def within(self, region: BaseGeometry) -> "Part":
        if len(self.slabs) == 1:
            return self
        inner = region.buffer(-tol.CONTACT)
        return self.of([slab for slab in self.slabs if slab.shape.footprint.intersects(inner)] or self.slabs)

    def along(self, collector: Collector) -> "Part":
        reach = (collector.floor_stretches[0][0], collector.floor_stretches[-1][1])
        return self.within(collector.support.line.axis.patch(reach, (-tol.WIDEST_JOINT, tol.WIDEST_JOINT)))


def _is_monolithic(part: Part) -> Fact:
    kind, members = part.construction.value, part.floor.tension_members
    on_concrete = sum(member.material in (Material.CONCRETE, None) for member in members) > len(members) / 2
    return Fact(
        None if kind is None else on_concrete and kind in (FloorType.SOLID_CONCRETE, FloorType.JOIST_AND_BLOCK),
        part.construction.basis,
    )


def _is_concrete(part: Part) -> Fact:
    kind = part.construction
    return Fact(None if kind.value is None else kind.value in CONCRETE_FLOORS, kind.basis)


def _opening_area(part: Part) -> float:
    return round(sum(hole.area for hole in part.floor.diaphragm.openings), 3)


def _thinnest(part: Part) -> Fact:
    if unknown := [slab for slab in part.slabs if slab.working_thickness.value is None]:
        return Fact(None, lacks=under("floors", "topping" if unknown[0].construction.value else "construction"))
    return min((slab.working_thickness for slab in part.slabs), key=lambda fact: float(fact.value or 0))


def _of_construction(
    kind: str, description: str, read: Callable[[Part], Fact], choices: tuple[str, ...] = ()
) -> Measure[Part]:
    supply = "Or give it a material in the model."
    return Measure(kind, description, read, choices, supply, under("floors", "construction"), "floor.construction")


FLOOR: dict[str, Measure[Part]] = {
    "floor.construction": _of_construction(
        "text", "How the floor is built.", lambda part: part.construction, tuple(FloorType)
    ),
    "floor.concrete": _of_construction("flag", "Whether it has a concrete slab or topping.", _is_concrete),
    "floor.monolithic": _of_construction("flag", "Whether it is cast with concrete beams or walls.", _is_monolithic),
    "floor.type": Measure("text", "The name of its slabs' type.", lambda part: part.slabs[0].type_label),
    "floor.elevation": Measure(
        "length", "The height of its structural top.", lambda part: part.floor.diaphragm.elevation
    ),
    "storey.height": Measure(
        "length",
        "From the floor below to this one.",
        lambda part: round(part.floor.diaphragm.storey_height, tol.DECIMALS),
    ),
}
DIAPHRAGM: dict[str, Measure[Part]] = FLOOR | {
    "floor.area": Measure("area", "Net of openings.", lambda part: round(part.floor.diaphragm.outline.area, 3)),
    "floor.gross_area": Measure(
        "area", "With its openings.", lambda part: round(part.floor.diaphragm.gross_outline.area, 3)
    ),
    "floor.opening_area": Measure(
        "area",
        "Of the holes that it encloses.",
        _opening_area,
    ),
    "floor.freedoms_held": Measure(
        "number", "How many of its three movements in plan the lines hold.", lambda part: float(sum(part.floor.held))
    ),
    "floor.not_held": Measure(
        "text",
        "The movements that no line holds, in words.",
        lambda part: part.floor.not_held,
    ),
}
THICKNESS: dict[str, Measure[Part]] = {
    "slab.thickness": Measure(
        "length",
        "The least concrete thickness; in a ribbed floor, the topping's.",
        _thinnest,
        supply="Or draw the topping as its own layer.",
        keys=under("floors", "construction", "topping"),
    ),
    "slab.shares_shear": Measure(
        "flag",
        "Whether an existing floor under the topping shares the shear. Assumed false.",
        lambda part: declared_or(part.slabs[0], "shares_shear", assumed(False)),
    ),
}
SPAN: dict[str, Measure[Span]] = {
    "span.direction": Measure("text", "The direction of the load.", lambda span: span.direction, DIRECTIONS),
    "span.cantilever": Measure("flag", "Whether it lies beyond the last line.", lambda span: span.kind == "cantilever"),
    "span.length": Measure(
        "length", "Between its lines' axes, or from the line to the edge.", lambda span: span.length
    ),
    "span.depth": Measure("length", "The floor's extent along the load.", lambda span: span.depth),
}
CHORDS: dict[str, Measure[tuple[Sequence[Chord], bool]]] = {
    "chord.coverage": Measure(
        "number",
        "The share of the span that the poorer of its two chords covers.",
        lambda found: Fact(1.0, Basis.DECLARED) if found[1] else min(chord.coverage for chord in found[0]),
    ),
}
LINE: dict[str, Measure[tuple[Collector, bool]]] = {
    "line.direction": Measure(
        "text", "The nearer main axis.", lambda found: found[0].support.line.direction, DIRECTIONS
    ),
    "line.depth": Measure(
        "length", "The floor's depth along the line.", lambda found: round(found[0].depth, tol.DECIMALS)
    ),
    "line.uncollected": Measure(
        "length",
        "The part of that depth with no wall, bay or collector.",
        lambda found: Fact(0.0, Basis.DECLARED) if found[1] else round(found[0].missing_length, tol.DECIMALS),
    ),
}


def _continuity(found: tuple[Collector, Part]) -> float | None:
    collector, part = found
    diaphragm, own = part.floor.diaphragm, set(collector.support.elements)
    if diaphragm.elevation - diaphragm.storey_height <= diaphragm.block.levels[0].elevation + tol.CONTACT:
        return None
    return min((foot.share for foot in part.feet if not own.isdisjoint(foot.members)), default=1.0)


def _skew(support: Support, part: Part) -> float:
    line = support.line
    return round(turn(line.axis.angle, direction_axis(part.floor.diaphragm.block, line.direction).angle), 5)


def _askew_share(found: tuple[Collector, Part]) -> float:
    own, part = found[0].support, found[1]
    alongside = [each for each in part.floor.supports if each.line.direction == own.line.direction]
    askew = [each for each in alongside if _skew(each, part) >= _skew(own, part) / 2]
    return round(sum(each.stiffness for each in askew) / sum(each.stiffness for each in alongside), 3)


def _ring_beam(found: tuple[Collector, Part]) -> float:
    collector, part = found
    beams = ring_beam_stretches(collector.support.line.axis, part.floor)
    return round(1 - total(subtract(collector.floor_stretches, beams, tol.OFF_LINE)) / collector.depth, 3)


LINE_PLACE: dict[str, Measure[tuple[Collector, Part]]] = {
    "line.skew": Measure("angle", "From the nearer main axis.", lambda found: _skew(found[0].support, found[1])),
    "line.askew_share": Measure(
        "number",
        "Of the storey's stiffness in its direction, the share in lines at least half as askew as it.",
        _askew_share,
    ),
    "line.continuity": Measure(
        "number",
        "The least share of one of its walls, columns or braced bays that continues in the storey below.",
        _continuity,
        supply="The lowest storey has none: test it with known().",
    ),
    "line.masonry": Measure(
        "flag",
        "Whether it has masonry walls.",
        lambda found: any(wall.material == Material.MASONRY for wall in found[0].support.walls),
    ),
    "line.beam_coverage": Measure("number", "The share of the floor's depth along it that has a beam.", _ring_beam),
}
UPRIGHT: dict[str, Measure[Foot]] = {
    "upright.role": Measure(
        "text", "Its role.", lambda foot: foot.members[0].role, (Role.COLUMN, Role.BRACE, *STRUCTURAL_WALLS)
    ),
    "upright.length": Measure(
        "length",
        "In plan, of the part with nothing under it, or of all of it.",
        lambda foot: round(foot.strip.length, 3),
    ),
    "line.continuity": Measure(
        "number", "The share of it that continues in the storey below.", lambda foot: foot.share
    ),
}


def floor_subjects(whole: Part) -> Iterator[Subject]:
    floor = whole.floor
    uprights = tuple(dict.fromkeys(element for support in floor.supports for element in support.elements))
    name = floor_name(floor.diaphragm, whole.building)
    around = whole.building.places.area(floor.diaphragm.gross_outline, floor.diaphragm.block.angle)
    place = renamed(name, f"{lasting_name(name)} around {lasting_name(around)}")
    yield replace(subject("diaphragm", whole, place, measure(DIAPHRAGM, whole), uprights), needs=("support",))
    yield from (_foot_subject(foot, whole) for foot in whole.feet)
    for span in floor.spans:
        yield span_subject(span, whole.within(span.polygon))
    for collector in floor.collectors:
        yield line_subject(collector, whole.along(collector))


def floor_name(floor: Diaphragm, building: Building) -> str:
    return renamed(Phrase("the floor at {at}", at=building.places.area(floor.gross_outline)), f"floor {floor.id}")


def _foot_subject(foot: Foot, part: Part) -> Subject:
    block, places, main = foot.floor.block, part.building.places, foot.members[0]
    at = places.point(main.shape.centre, block.angle) if main.role == Role.COLUMN else places.stretch(foot.strip)
    return Subject(
        kind="upright",
        block=block.name,
        level=block.level_at(foot.height),
        place=at,
        facts=measure(UPRIGHT, foot),
        elements=foot.members,
        related=tuple(part.building.members[index] for index in main.rests_on),
        heights=(foot.height - tol.HEADROOM, foot.height + tol.HEADROOM),
        marks=(Mark(foot.strip, foot.height),),
        region=foot.strip.polygon,
    )


def slab_parts(whole: Part) -> list[Part]:
    """One for each type, thickness and set of statements."""
    alike: defaultdict[tuple[Any, ...], list[Member]] = defaultdict(list)
    for slab in whole.slabs:
        stated = tuple(
            sorted((fact, str(each.value)) for fact, each in slab.stated.items() if fact in FloorStatement.model_fields)
        )
        alike[slab.type_label, slab.makeup, round(slab.shape.slab_thickness, 3), stated].append(slab)
    return [whole.of(slabs) for slabs in alike.values()]


def span_subject(span: Span, part: Part) -> Subject:
    chords = part.floor.spans[span]
    facts = measure(FLOOR, part) | measure(SPAN, span) | measure(CHORDS, (chords, part.declares("chords")))
    bare = [strip for chord in chords for strip in chord.missing]
    related = tuple(element for support in span.supports for element in support.elements)
    return subject(
        "span",
        part,
        span_place(span, part.building.places, part.floor.diaphragm.block.angle),
        facts,
        related,
        bare or [span.axis],
    )


def line_subject(collector: Collector, part: Part) -> Subject:
    axis = collector.support.line.axis
    facts = (
        measure(FLOOR, part)
        | measure(LINE, (collector, part.declares("collectors")))
        | measure(LINE_PLACE, (collector, part))
    )
    bare = [axis.part(stretch) for stretch in collector.missing if stretch[1] - stretch[0] > tol.JOINT]
    pulled = bare or [axis.part(stretch) for stretch in collector.drawn]
    whole = axis.part((collector.floor_stretches[0][0], collector.floor_stretches[-1][1]))
    longest = max(pulled, key=lambda strip: round(strip.length, 2), default=whole)
    at = part.building.places.stretch(longest)
    place = renamed(at, f"line {collector.support.line.id}, {lasting_name(at)}")
    return subject("line", part, place, facts, tuple(collector.support.elements), pulled)


def subject(
    kind: str,
    part: Part,
    place: str,
    facts: dict[str, Fact],
    related: tuple[Member, ...] = (),
    marks: Sequence[Strip] = (),
) -> Subject:
    diaphragm = part.floor.diaphragm
    top = max(slab.shape.top for slab in diaphragm.slabs)
    return Subject(
        kind=kind,
        block=diaphragm.block.name,
        level=diaphragm.level,
        place=place,
        facts=facts,
        elements=tuple(part.slabs),
        related=related,
        heights=(diaphragm.elevation - diaphragm.storey_height, top + tol.FLUSH),
        marks=tuple(Mark(strip, diaphragm.elevation + tol.FLUSH / 2) for strip in marks),
        assumptions_for=part.slabs[0].type_label,
    )
