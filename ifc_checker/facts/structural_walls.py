"""Facts about a structural wall where it meets a floor."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ifc_checker.engine.code import CodeValues
from ifc_checker.engine.facts import Fact, under
from ifc_checker.facts import floors
from ifc_checker.facts.floors import Part
from ifc_checker.facts.subjects import Measure, Subject, assumed, declared_or, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import subtract, total
from ifc_checker.geometry.strips import closed
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.seismic.tunnel_form import wall_behaviour
from ifc_checker.structure.collectors import floor_along
from ifc_checker.structure.unit_weights import UnitWeights
from ifc_checker.structure.walls import Wall


@dataclass(frozen=True)
class _Joint:
    wall: Wall
    behaviour: str
    contact: float
    share: float
    anchor_load: float


JOINT: dict[str, Measure[_Joint]] = {
    "wall.type": Measure("text", "The name of its type.", lambda joint: joint.wall.elements[0].type_label),
    "wall.concrete": Measure(
        "flag", "Whether it is of concrete.", lambda joint: joint.wall.material == Material.CONCRETE
    ),
    "wall.length": Measure("length", "Unbroken, along its line.", lambda joint: round(joint.wall.length, tol.DECIMALS)),
    "wall.thickness": Measure("length", "Of its core.", lambda joint: round(joint.wall.thickness, tol.DECIMALS)),
    "wall.behaviour": Measure(
        "text",
        "What governs it, by its whole height over its length.",
        lambda joint: joint.behaviour,
        ("shear", "mixed", "flexure"),
    ),
    "wall.contact": Measure("number", "The share of its length that a slab adjoins.", lambda joint: joint.contact),
    "wall.share": Measure(
        "number",
        "Of the storey's stiffness in its direction: its line's share, parted among the line's walls by length.",
        lambda joint: joint.share,
    ),
    "anchor.load": Measure(
        "line_load", "The out-of-plane force along its top.", lambda joint: assumed(joint.anchor_load)
    ),
    "anchor.spacing": Measure(
        "length",
        "Of its anchors to the floor.",
        lambda joint: declared_or(joint.wall.elements[0], "anchor_spacing", Fact(None)),
        keys=under("walls", "anchor_spacing"),
    ),
    "anchor.capacity": Measure(
        "force",
        "Of one anchor.",
        lambda joint: declared_or(joint.wall.elements[0], "anchor_capacity", Fact(None)),
        keys=under("walls", "anchor_capacity"),
        asked_with="anchor.spacing",
    ),
}


def wall_subjects(part: Part, analysis: Analysis, design: Design, codes: Mapping[str, CodeValues]) -> Iterator[Subject]:
    diaphragm = part.floor.diaphragm
    if not any(support.walls for support in part.floor.supports):
        return
    plate = closed((slab.shape.footprint for slab in diaphragm.slabs), 2 * tol.OFF_LINE)
    above = [
        floor
        for floor in analysis.structure.floors
        if abs(floor.diaphragm.elevation - floor.diaphragm.storey_height - diaphragm.elevation) < tol.CONTACT
    ]
    facts, units = measure(floors.FLOOR, part), UnitWeights(design)
    for support in (support for support in part.floor.supports if support.walls):
        line = support.line
        # It is the load across a wall that pulls it from the floor.
        code = next(code for direction, code in codes.items() if direction != line.direction)
        upper = max(
            (floor.diaphragm.storey_height for floor in above if any(each.line is line for each in floor.supports)),
            default=0.0,
        )
        alongside = sum(each.stiffness for each in part.floor.supports if each.line.direction == line.direction)
        share_per_metre = support.stiffness / alongside / sum(wall.length for wall in support.walls)
        for wall in support.walls:
            beside = floor_along(plate, line.axis, wall.thickness / 2 + tol.OFF_LINE)
            contact = 1 - total(subtract([wall.stations], beside)) / wall.length
            main = wall.elements[0]
            weight = units.wall_face(main) * (diaphragm.storey_height + upper) / 2
            joint = _Joint(
                wall,
                wall_behaviour(wall, support, analysis, design),
                round(contact, 3),
                round(share_per_metre * wall.length, 3),
                max(code.number("anchor_force") * weight, code.number("least_anchor_force")),
            )
            place = part.building.places.stretch(line.axis.part(wall.stations))
            subject = floors.subject("structural_wall", part, place, facts | measure(JOINT, joint), tuple(part.slabs))
            yield replace(subject, elements=wall.elements, assumptions_for=main.type_label)
