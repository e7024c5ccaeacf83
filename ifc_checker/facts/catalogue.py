"""Everything that a rule file can refer to."""

from collections.abc import Iterator, Sequence

from ifc_checker.building.building import Building
from ifc_checker.engine.facts import Catalogue, FactSpec, SubjectSpec
from ifc_checker.facts import floors, walls
from ifc_checker.facts.subjects import Subject, specs
from ifc_checker.structure.structure import Structure

CATALOGUE = Catalogue(
    subjects={
        "diaphragm": SubjectSpec("One connected floor.", specs(floors.DIAPHRAGM)),
        "slab": SubjectSpec("The slabs of one type and thickness in one floor.", specs(floors.SLAB)),
        "span": SubjectSpec(
            "A floor between two supporting lines, or beyond the last, for load in one direction.",
            specs(floors.FLOOR) | specs(floors.SPAN) | specs(floors.CHORDS),
        ),
        "line": SubjectSpec("A line where it supports one floor.", specs(floors.FLOOR) | specs(floors.LINE)),
        "wall_panel": SubjectSpec("A non-structural wall between lateral supports, in one storey.", specs(walls.WALL)),
        "wall_end": SubjectSpec("One end of such a panel.", specs(walls.WALL) | specs(walls.END)),
    },
    settings={
        "floor_step": FactSpec("length", "Slabs whose tops differ by no more than this are one floor."),
        "structural_wall_thickness": FactSpec(
            "length", "A concrete core this thick, from floor to floor, is structure."
        ),
        "short_wall_clearance": FactSpec(
            "length", "A wall with more than this clear above it is short of full height."
        ),
        "support_share": FactSpec(
            "number", "A line supports a floor with this share of the stiffest parallel line's stiffness."
        ),
        "shortest_overhang": FactSpec("length", "A shorter overhang is no span."),
        "chord_zone": FactSpec("number", "A chord lies within this share of the depth from the floor's edge."),
    },
)


def find_subjects(structures: Sequence[Structure], building: Building) -> Iterator[Subject]:
    # With no structure in the model, every floor would fail for the one reason that is reported anyway.
    has_structure = any(structure.has_uprights for structure in structures)
    for structure in structures:
        for floor in structure.floors if has_structure else ():
            yield from floors.floor_subjects(floor, building)
        yield from walls.wall_subjects(structure, building)
