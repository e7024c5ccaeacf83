"""Everything that a rule file can refer to."""

from collections.abc import Iterator, Sequence

from ifc_checker.analysis.analysis import Analysis
from ifc_checker.analysis.basis import Design
from ifc_checker.building.building import Building
from ifc_checker.engine.facts import Catalogue, SubjectSpec
from ifc_checker.facts import floor_details, floors, forces, posts, reinforcement, structural_walls, walls
from ifc_checker.facts.floors import Part
from ifc_checker.facts.panels import walls_of
from ifc_checker.facts.settings import CODE_GIVENS, CODE_RESULTS, SETTINGS
from ifc_checker.facts.subjects import Subject, measure, specs
from ifc_checker.facts.wall_strength import STRENGTH

_FLOOR = specs(floors.FLOOR)
_SPAN = _FLOOR | specs(floors.SPAN) | specs(floors.CHORDS)
_LINE = _FLOOR | specs(floors.LINE)
_WALL = specs(walls.WALL)
_STATED = specs(reinforcement.STATED)
_LOADED = _STATED | specs(floors.THICKNESS) | specs(forces.LOADED)
_BAR_STRENGTH = {"bar.strength": specs(forces.LOADED)["bar.strength"]}

CATALOGUE = Catalogue(
    subjects={
        "diaphragm": SubjectSpec("One connected floor.", specs(floors.DIAPHRAGM)),
        "slab": SubjectSpec(
            "The slabs of one type and thickness in one floor.",
            _FLOOR | specs(floors.THICKNESS) | _STATED | _BAR_STRENGTH,
        ),
        "span": SubjectSpec(
            "A floor between two supporting lines, or beyond the last, for load in one direction.", _SPAN
        ),
        "line": SubjectSpec("A line where it supports one floor.", _LINE),
        "opening": SubjectSpec("A hole that a floor encloses.", _FLOOR | specs(floor_details.OPENING)),
        "corner": SubjectSpec("A re-entrant corner of a floor.", _FLOOR | specs(floor_details.CORNER)),
        "loaded_floor": SubjectSpec(
            "An analysed floor, for load in one direction.",
            _FLOOR | _STATED | specs(forces.LOADED) | specs(forces.RIGIDITY),
        ),
        "loaded_span": SubjectSpec("A span of an analysed floor.", _SPAN | _LOADED | specs(forces.SPAN)),
        "loaded_line": SubjectSpec("A line where it supports an analysed floor.", _LINE | _LOADED | specs(forces.LINE)),
        "structural_wall": SubjectSpec(
            "A shear or bearing wall where it meets an analysed floor.", _FLOOR | specs(structural_walls.JOINT)
        ),
        "wall_panel": SubjectSpec(
            "A non-structural wall between lateral supports, in one storey.",
            _WALL | specs(walls.PANEL) | specs(STRENGTH),
        ),
        "wall_end": SubjectSpec("One end of such a panel.", _WALL | specs(walls.END)),
        "wall_opening": SubjectSpec("A door or a window in such a panel.", _WALL | specs(walls.OPENING)),
        "wall_junction": SubjectSpec(
            "Two panels that meet at an angle. The wall facts are the first one's.", _WALL | specs(walls.JUNCTION)
        ),
        "wall_post": SubjectSpec("A post in one storey, for each plane in which it holds a wall.", specs(posts.POST)),
        "wall_rail": SubjectSpec("A rail in a wall.", specs(posts.RAIL)),
    },
    settings=SETTINGS,
    code_givens=CODE_GIVENS,
    code_results=CODE_RESULTS,
)


def find_subjects(analyses: Sequence[Analysis], building: Building, design: Design) -> Iterator[Subject]:
    strength = design["concrete_strength"] if "concrete_strength" in design.stated_settings else None
    # With no structure in the model, every floor would fail for the one reason that is reported anyway.
    has_structure = any(analysis.structure.has_uprights for analysis in analyses)
    for analysis in analyses:
        parts = {
            floor: Part(floor, (), building, strength).of(floor.diaphragm.slabs) for floor in analysis.structure.floors
        }
        for whole in parts.values() if has_structure else ():
            yield from floors.floor_subjects(whole)
            yield from floor_details.detail_subjects(whole)
            yield from (_slab_subject(part, design) for part in floors.slab_parts(whole))
        yield from forces.force_subjects(analysis, design, parts)
        panels = walls_of(analysis, building, design)
        yield from walls.wall_subjects(panels)
        yield from posts.post_subjects(panels)


def _slab_subject(part: Part, design: Design) -> Subject:
    facts = measure(floors.FLOOR, part) | measure(floors.THICKNESS, part) | measure(reinforcement.STATED, part)
    place = f"'{part.slabs[0].type_label}' in floor {part.floor.diaphragm.id}"
    return floors.subject("slab", part, place, facts | {"bar.strength": forces.bar_strength(design)})
