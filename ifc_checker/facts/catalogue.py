"""Everything that a rule file can refer to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from ifc_checker.building.building import Building
from ifc_checker.engine.facts import Catalogue, SubjectSpec
from ifc_checker.facts import (
    blocks,
    braces,
    cantilevers,
    columns,
    floor_details,
    floors,
    forces,
    frame_beams,
    infill,
    jack_arch,
    joints,
    masonry,
    posts,
    reinforcement,
    shear_walls,
    stated_roles,
    storeys,
    structural_walls,
    tunnel_form,
    wall_ends,
    walls,
)
from ifc_checker.facts.block_view import BlockView
from ifc_checker.facts.floors import Part
from ifc_checker.facts.pack_facts import with_packs
from ifc_checker.facts.panels import walls_of
from ifc_checker.facts.settings import CODE_GIVENS, CODE_RESULTS, SETTINGS
from ifc_checker.facts.subjects import Subject, measure, specs
from ifc_checker.facts.wall_strength import STRENGTH
from ifc_checker.inputs.packs import Pack
from ifc_checker.project.basis import Design
from ifc_checker.project.project_file import Project
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.wording.phrases import Phrase

_FLOOR = specs(floors.FLOOR)
_SPAN = _FLOOR | specs(floors.SPAN) | specs(floors.CHORDS)
_LINE = _FLOOR | specs(floors.LINE) | specs(floors.LINE_PLACE)
_WALL = specs(walls.WALL)
_STATED = specs(reinforcement.STATED)
_LOADED = _STATED | specs(floors.THICKNESS) | specs(forces.LOADED)
_PULLED = specs(floors.THICKNESS) | specs(forces.SPAN) | specs(forces.LINE)
_BAR_STRENGTH = {"bar.strength": specs(forces.LOADED)["bar.strength"]}

_OWN = Catalogue(
    subjects={
        "diaphragm": SubjectSpec("One connected floor.", specs(floors.DIAPHRAGM)),
        "slab": SubjectSpec(
            "The slabs of one type and thickness in one floor.",
            _FLOOR | specs(floors.THICKNESS) | _STATED | _BAR_STRENGTH,
        ),
        "span": SubjectSpec(
            "A floor between two supporting lines, or beyond the last, for load in one direction.",
            _SPAN | {name: _PULLED[name] for name in forces.SHARED["span"]},
        ),
        "line": SubjectSpec(
            "A line where it supports one floor.", _LINE | {name: _PULLED[name] for name in forces.SHARED["line"]}
        ),
        "upright": SubjectSpec(
            "A structural wall, a column or a braced bay, where it starts above the ground.", specs(floors.UPRIGHT)
        ),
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
        "storey": SubjectSpec(
            "An analysed storey, for load in one direction, as designed and again as drawn.",
            specs(storeys.STOREY) | specs(storeys.SYSTEM) | specs(masonry.STOREY),
        ),
        "block": SubjectSpec("An analysed block, for load in one direction.", specs(blocks.BLOCK)),
        "joint": SubjectSpec(
            "Two blocks, or towers of one podium, within 2 m of each other; or a block and a property line.",
            specs(joints.JOINT),
        ),
        "column": SubjectSpec("An analysed column, from one floor to the next.", specs(columns.COLUMN)),
        "frame_beam": SubjectSpec("The beam of one bay of an analysed moment frame.", specs(frame_beams.BEAM)),
        "shear_wall": SubjectSpec(
            "An analysed structural wall, not of masonry, in one storey.", specs(shear_walls.WALL)
        ),
        "brace": SubjectSpec("An analysed brace.", specs(braces.BRACE)),
        "braced_line": SubjectSpec("The braces of one line in one storey.", specs(braces.LINE)),
        "masonry_wall": SubjectSpec("A masonry bearing wall under an analysed floor.", specs(masonry.WALL)),
        "masonry_opening": SubjectSpec(
            "A door or a window in such a wall.", specs(masonry.WALL) | specs(masonry.OPENING)
        ),
        "cantilever": SubjectSpec(
            "A part of an analysed floor, or a balcony, beyond the outermost columns and walls.",
            specs(cantilevers.CANTILEVER),
        ),
        "stated_role": SubjectSpec("An element whose role is stated.", specs(stated_roles.STATED)),
        "infill": SubjectSpec(
            "Masonry that fills a frame's bay, and touches or is declared as infill.", specs(infill.INFILL)
        ),
        "stair": SubjectSpec("The flights and landings of one stair or ramp in one storey.", specs(infill.STAIR)),
        "tunnel": SubjectSpec("A tunnel-form block.", specs(tunnel_form.TUNNEL)),
        "coupling_beam": SubjectSpec("The wall over an opening in such a block.", specs(tunnel_form.COUPLING_BEAM)),
        "damage_state": SubjectSpec("One state of a pushover in the project file.", specs(tunnel_form.DAMAGE_STATE)),
        "jack_arch": SubjectSpec("A jack-arch floor.", _FLOOR | specs(jack_arch.ARCH)),
        "end_beam": SubjectSpec("An outermost beam of such a floor.", _FLOOR | specs(jack_arch.END_BEAM)),
        "braced_bay": SubjectSpec(
            "A rectangle of crossed braces in such a floor, or a part that has none.", _FLOOR | specs(jack_arch.BAY)
        ),
        "wall_panel": SubjectSpec(
            "A non-structural wall between lateral supports, in one storey.",
            _WALL | specs(walls.PANEL) | specs(STRENGTH),
        ),
        "wall_end": SubjectSpec("One end of such a panel.", _WALL | specs(wall_ends.END)),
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

_OF_WALLS = (
    *("structural_wall", "shear_wall", "coupling_beam", "masonry_wall", "masonry_opening"),
    *("infill", "upright", "stated_role"),
)


@cache
def _with_packs() -> tuple[Catalogue, list[Pack]]:
    return with_packs(_OWN)


def catalogue() -> Catalogue:
    return _with_packs()[0]


def packs() -> list[Pack]:
    return _with_packs()[1]


def find_subjects(
    analyses: Sequence[Analysis], building: Building, design: Design, project: Project
) -> Iterator[Subject]:
    for subject in _subjects(analyses, building, design, project):
        is_of_walls = subject.kind.startswith("wall_") or subject.kind in _OF_WALLS
        yield (
            replace(subject, place=building.places.marked(subject.elements, subject.place)) if is_of_walls else subject
        )


def _subjects(analyses: Sequence[Analysis], building: Building, design: Design, project: Project) -> Iterator[Subject]:
    strength = design["concrete_strength"] if "concrete_strength" in design.stated_settings else None
    # With no structure in the model, every floor would fail for the one reason that is reported anyway.
    has_structure = any(analysis.structure.has_uprights for analysis in analyses)
    for analysis in analyses:
        parts = {
            floor: Part(
                floor,
                (),
                building,
                [foot for foot in analysis.structure.feet if foot.floor is floor.diaphragm],
                strength,
            ).of(floor.diaphragm.slabs)
            for floor in analysis.structure.floors
        }
        loaded = list(forces.force_subjects(analysis, design, parts))
        with_pull = forces.pull_giver(loaded)
        for whole in parts.values() if has_structure else ():
            yield from map(with_pull, floors.floor_subjects(whole))
            yield from floor_details.detail_subjects(whole)
            yield from (_slab_subject(part, design) for part in floors.slab_parts(whole))
        yield from loaded
        analysed = {each.floor for each in analysis.floors}
        for floor in (each for each in parts if has_structure and each not in analysed):
            yield from jack_arch.arch_subjects(parts[floor], {}, design)
        if analysis.floors:
            yield from _analysed_subjects(BlockView(analysis, building, design))
        yield from infill.infill_subjects(analysis, building)
        yield from tunnel_form.tunnel_subjects(analysis, building, project, design, strength)
        panels = walls_of(analysis, building, design)
        yield from walls.wall_subjects(panels)
        yield from posts.post_subjects(panels)
    yield from joints.joint_subjects(analyses, building, project.file.property_line)
    yield from stated_roles.stated_subjects([analysis.structure for analysis in analyses], building)


def _analysed_subjects(view: BlockView) -> Iterator[Subject]:
    yield from storeys.storey_subjects(view)
    yield from blocks.block_subjects(view)
    yield from columns.column_subjects(view)
    yield from frame_beams.beam_subjects(view)
    yield from shear_walls.shear_wall_subjects(view)
    yield from braces.brace_subjects(view)
    yield from masonry.masonry_subjects(view)
    yield from cantilevers.cantilever_subjects(view)


def _slab_subject(part: Part, design: Design) -> Subject:
    facts = measure(floors.FLOOR, part) | measure(floors.THICKNESS, part) | measure(reinforcement.STATED, part)
    place = Phrase(
        "{type} in {floor}",
        type=f"'{part.slabs[0].type_label}'",
        floor=floors.floor_name(part.floor.diaphragm, part.building),
    )
    return floors.subject("slab", part, place, facts | {"bar.strength": forces.bar_strength(design)})
