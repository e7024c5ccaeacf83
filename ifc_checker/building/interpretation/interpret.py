"""The steps from records to a building: pieces, members, the bearing graph, storeys and roles."""

from collections.abc import Sequence

import shapely

from ifc_checker.building.building import Building, Criteria
from ifc_checker.building.interpretation.appendages import find_appendages, sort_roofs, unjudged_parts
from ifc_checker.building.interpretation.bars import assign_bars, drop_fittings
from ifc_checker.building.interpretation.blocks import find_structures
from ifc_checker.building.interpretation.copies import drop_copies
from ifc_checker.building.interpretation.decks import find_decks, find_framing
from ifc_checker.building.interpretation.drafts import Draft, Nearness, with_form, with_role
from ifc_checker.building.interpretation.evidence import Evidence, read_evidence
from ifc_checker.building.interpretation.forms import find_bars_among_walls, find_raking_columns
from ifc_checker.building.interpretation.found_axes import found_axes
from ifc_checker.building.interpretation.freezing import Freezer
from ifc_checker.building.interpretation.graph import BearingGraph
from ifc_checker.building.interpretation.ground import Ground
from ifc_checker.building.interpretation.idle_walls import IdleWalls
from ifc_checker.building.interpretation.joining import join_pieces
from ifc_checker.building.interpretation.joints import open_joints
from ifc_checker.building.interpretation.linings import find_linings, find_veneers
from ifc_checker.building.interpretation.pieces import find_pieces
from ifc_checker.building.interpretation.reading_frame import reading_frame
from ifc_checker.building.interpretation.storeys import Storeys, sort_decks
from ifc_checker.building.interpretation.ties import find_ties
from ifc_checker.building.interpretation.wall_marks import wall_marks
from ifc_checker.building.interpretation.walls import BearingWalls
from ifc_checker.building.members import Form
from ifc_checker.building.model_grid import ModelGrid
from ifc_checker.building.places import Places
from ifc_checker.geometry.axes import Axes, find_axes
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import Role
from ifc_checker.reading.records import Model


def understand(model: Model, statements: Sequence[Statements], mappings: Mappings, criteria: Criteria) -> Building:
    evidence = [
        read_evidence(index, *each, mappings) for index, each in enumerate(zip(model.records, statements, strict=True))
    ]
    axes = _axes(model)
    drafts = _members(evidence, axes)
    graph = BearingGraph(drafts, criteria.short_wall_clearance)
    assign_bars(graph)
    open_joints(graph)
    ground = Ground(graph, criteria.floor_step)
    storeys = _storeys(graph, ground, criteria.floor_step)
    _assign_walls(graph, storeys, criteria)
    find_appendages(storeys, graph)
    structures = find_structures(drafts, storeys, graph, criteria.floor_step)
    frozen = Freezer(drafts, graph, ground, storeys.floors)
    blocks = frozen.blocks(structures, model.storeys, criteria.floor_step)
    grid, frame = ModelGrid(model.grid, axes, _corners(drafts)), reading_frame(blocks)
    return Building(
        model=model,
        criteria=criteria,
        axes=axes,
        places=Places(grid, found_axes(blocks, grid, frame), wall_marks(frozen.members, blocks, frame)),
        members=frozen.members,
        decisions=frozen.decisions(evidence),
        blocks=blocks,
        unjudged=frozen.unjudged(unjudged_parts(storeys, graph)),
    )


def _axes(model: Model) -> Axes:
    shapes = [(Shape(each.mesh.vertices, each.mesh.faces), each.family) for each in model.records if each.mesh]
    built = [shape for shape, family in shapes if family not in ("proxy", "stair", "ramp")]
    return find_axes(built or [shape for shape, _ in shapes])


def _corners(drafts: Sequence[Draft]) -> list[Point]:
    if not drafts:
        return []
    x0, y0, x1, y1 = shapely.total_bounds([draft.shape.hull for draft in drafts]).tolist()
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def _members(evidence: Sequence[Evidence], axes: Axes) -> list[Draft]:
    pieces = find_pieces(
        {each: Shape(axes.from_world(mesh.vertices), mesh.faces) for each in evidence if (mesh := each.record.mesh)}
    )
    drop_fittings(pieces)
    near = Nearness(with_form(pieces, *Form))
    find_bars_among_walls(pieces, near)
    drop_copies(pieces, near)
    find_raking_columns(pieces, near)
    find_linings(pieces, near)
    return join_pieces(pieces, near)


def _storeys(graph: BearingGraph, ground: Ground, step: float) -> Storeys:
    suspended = ground.find_suspended()
    sheets = find_decks(with_role(graph.drafts, Role.ROOF_COVERING), graph, step)
    ground.find_foundations([*suspended, *sheets])
    framing = find_framing(graph, [*suspended, *sheets])
    storeys = sort_decks(suspended, sheets, framing, graph, step)
    sort_roofs(storeys, framing, graph)
    return storeys


def _assign_walls(graph: BearingGraph, storeys: Storeys, criteria: Criteria) -> None:
    find_ties(graph, storeys)
    BearingWalls(graph, storeys, criteria).find()
    idle = IdleWalls(graph, storeys, criteria)
    find_veneers(with_form(graph.drafts, Form.WALL), graph.near)
    idle.find_unloaded_structure()
    idle.assign()
