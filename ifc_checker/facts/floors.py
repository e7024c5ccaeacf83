"""Facts about diaphragms, their slabs, their spans and the lines that support them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.building import Building
from ifc_checker.building.elements import Element
from ifc_checker.building.strips import Strip
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.construction import CONCRETE_FLOORS, floor_type, working_thickness
from ifc_checker.facts.subjects import Mark, Measure, Subject, assumed, declared_or, measure
from ifc_checker.project.terms import FloorType
from ifc_checker.structure.chords import Chord
from ifc_checker.structure.collectors import Collector
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor

_SUPPLY_TYPE = "Give 'construction' for the floor type in the project file, or give its slabs a material."
_FREEDOMS = ("along X", "along Y", "against turning")


@dataclass(frozen=True)
class _Part:
    """A floor, or the part of it that a subject is about."""

    floor: Floor
    slabs: Sequence[Element]  # the commonest type first
    construction: Fact
    building: Building


def _is_concrete(part: _Part) -> Fact:
    kind = part.construction
    return Fact(None if kind.value is None else kind.value in CONCRETE_FLOORS, kind.basis)


def _opening_area(part: _Part) -> float:
    return round(sum(hole.area for hole in part.floor.diaphragm.openings), 3)


def _not_held(part: _Part) -> str:
    return " or ".join(name for name, held in zip(_FREEDOMS, part.floor.held, strict=True) if not held)


def _thinnest(part: _Part) -> Fact:
    facts = [working_thickness(slab, part.floor.diaphragm.slabs, part.building.mappings) for slab in part.slabs]
    return min(facts, key=lambda fact: -1.0 if fact.value is None else float(fact.value))


FLOOR: dict[str, Measure[_Part]] = {
    "floor.construction": Measure(
        "text", "How the floor is built.", lambda part: part.construction, tuple(FloorType), _SUPPLY_TYPE
    ),
    "floor.concrete": Measure("flag", "Whether it has a concrete slab or topping.", _is_concrete, supply=_SUPPLY_TYPE),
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
DIAPHRAGM: dict[str, Measure[_Part]] = FLOOR | {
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
        _not_held,
    ),
}
SLAB: dict[str, Measure[_Part]] = FLOOR | {
    "slab.thickness": Measure(
        "length",
        "The least concrete thickness; in a ribbed floor, the topping's.",
        _thinnest,
        supply="Give 'topping' for the floor type in the project file, or draw the topping as its own layer.",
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


def floor_subjects(floor: Floor, building: Building) -> Iterator[Subject]:
    diaphragm = floor.diaphragm
    whole = _part(floor, diaphragm.slabs, building)
    uprights = tuple(dict.fromkeys(element for support in floor.supports for element in support.elements))
    centre = diaphragm.gross_outline.centroid
    place = f"floor {diaphragm.id} around {building.places.point((centre.x, centre.y), diaphragm.block.angle)}"
    yield _subject("diaphragm", whole, place, measure(DIAPHRAGM, whole), related=uprights)
    by_build: defaultdict[tuple[Any, ...], list[Element]] = defaultdict(list)
    for slab in diaphragm.slabs:
        stated = (slab.declared(fact) for fact in ("construction", "topping", "shares_shear"))
        by_build[slab.type_label, slab.core, round(slab.shape.slab_thickness, 3), *stated].append(slab)
    for slabs in by_build.values():
        part = _part(floor, slabs, building)
        yield _subject("slab", part, f"'{slabs[0].type_label}' in floor {diaphragm.id}", measure(SLAB, part))
    for span, chords in floor.spans.items():
        yield _span_subject(span, chords, _part(floor, _slabs_in(floor, span.polygon), building))
    for collector in floor.collectors:
        yield _line_subject(collector, floor, building)


def _span_subject(span: Span, chords: Sequence[Chord], part: _Part) -> Subject:
    places, frame = part.building.places, span.frame
    facts = measure(FLOOR, part) | measure(SPAN, span) | measure(CHORDS, (chords, _all_declare(part, "chords")))
    bare = [strip for chord in chords for strip in chord.missing]
    tags = [places.grid_line(support.centre, support.line.axis.angle) for support in span.supports]
    names = [
        f"grid {tag}" if tag else f"line {support.line.id}" for tag, support in zip(tags, span.supports, strict=True)
    ]
    names.sort(key=lambda name: (len(name), name))
    place = f"between {names[0]} and {names[1]}" if len(names) == 2 else f"beyond {names[0]}"
    if not all(tags) or len(names) == 1:
        place += f", around {places.point(span.axis.middle, frame.angle)}"
    related = tuple(element for support in span.supports for element in support.elements)
    return _subject("span", part, place, facts, related, bare or [span.axis])


def _line_subject(collector: Collector, floor: Floor, building: Building) -> Subject:
    axis = collector.support.line.axis
    reach = (collector.floor_stretches[0][0], collector.floor_stretches[-1][1])
    part = _part(floor, _slabs_in(floor, axis.patch(reach, (-tol.WIDEST_JOINT, tol.WIDEST_JOINT))), building)
    facts = measure(FLOOR, part) | measure(LINE, (collector, _all_declare(part, "collectors")))
    bare = [axis.part(stretch) for stretch in collector.missing]
    longest = max(bare, key=lambda strip: round(strip.length, 2), default=axis.part(reach))
    place = f"line {collector.support.line.id}, {building.places.stretch(longest)}"
    return _subject("line", part, place, facts, tuple(collector.support.elements), bare)


def _slabs_in(floor: Floor, region: BaseGeometry) -> Sequence[Element]:
    slabs = floor.diaphragm.slabs
    if len(slabs) == 1:
        return slabs
    inner = region.buffer(-tol.CONTACT)
    return [slab for slab in slabs if slab.shape.footprint.intersects(inner)] or slabs


def _part(floor: Floor, slabs: Sequence[Element], building: Building) -> _Part:
    areas: defaultdict[str, float] = defaultdict(float)
    for slab in slabs:
        areas[slab.type_label] += slab.shape.footprint.area
    ordered = sorted(slabs, key=lambda slab: (-round(areas[slab.type_label], 2), -round(slab.shape.top, 2), slab.index))
    return _Part(floor, ordered, floor_type(ordered[0], building.mappings), building)


def _all_declare(part: _Part, fact: str) -> bool:
    return all(slab.declared(fact) for slab in part.slabs)


def _subject(
    kind: str,
    part: _Part,
    place: str,
    facts: dict[str, Fact],
    related: tuple[Element, ...] = (),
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
