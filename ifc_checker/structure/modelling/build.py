"""The structural model of a block. Members are placed in the order in which they give way to each other."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ifc_checker.building.building import Building
from ifc_checker.building.members import having
from ifc_checker.formulas.static_forces import GRAVITY
from ifc_checker.geometry.triangles import areas_of
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.model import NO_FLOOR, Bars, Flags, FloorMass, Indices, Shells, StructuralModel
from ifc_checker.structure.modelling.beams import Beams
from ifc_checker.structure.modelling.braces import Braces
from ifc_checker.structure.modelling.columns import Columns
from ifc_checker.structure.modelling.floor_shells import FloorShells, Framing
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.joining import held
from ifc_checker.structure.modelling.loads import carried_down, node_weights, tributary
from ifc_checker.structure.modelling.mesh import Mesh, Nodes
from ifc_checker.structure.modelling.sides import Sides
from ifc_checker.structure.modelling.strut_bars import add_struts
from ifc_checker.structure.modelling.wall_planes import WallPlanes
from ifc_checker.structure.modelling.wall_shells import add_plane, wall_panels
from ifc_checker.structure.sheets import Sheet, sheet_of
from ifc_checker.structure.structure import Structure
from ifc_checker.structure.struts import Strut, find_struts
from ifc_checker.structure.weights import Mass, floor_masses


@dataclass(frozen=True, eq=False)
class Modelled:
    """Its sequences are in the order of the structure's floors, as are the models'."""

    as_designed: StructuralModel  # with the walls that are declared as infill
    as_drawn: StructuralModel | None  # with all that touch; None where that is the same
    masses: Sequence[Mass]
    sheets: Sequence[Sheet]
    struts: Sequence[Strut]


def build_model(structure: Structure, building: Building, design: Design) -> Modelled:
    block, floors = structure.block, [floor.diaphragm for floor in structure.floors]
    heights = Heights(block, building, floors)
    mesh = Mesh(Nodes(Sides(floors, heights.floors_of)))
    columns = _add_frame(structure, heights, mesh, design)
    members = {member.index: member for member in block.members}
    framing = Framing(mesh.nodes.points, mesh.bars, mesh.shells, members, mesh.nodes.supports)
    sheets = [sheet_of(floor, design) for floor in structure.floors]
    slabs = [
        FloorShells(floor, heights.of_floor[floor], sheet, framing, mesh)
        for floor, sheet in zip(floors, sheets, strict=True)
    ]
    areas = sum(floor.outline.area for floor in floors), sum(each.bending_area for each in slabs)
    for index, slab in enumerate(slabs):
        slab.add(index, *areas, design)
    struts, first_strut = find_struts(structure, design), len(mesh.bars)
    add_struts(struts, columns, heights, mesh)

    whole, kept = _joined(block.name, block.angle, mesh, first_strut)
    weighed = floor_masses(structure, building, design) if floors else {}
    masses = [weighed[floor] for floor in floors]
    heads = np.pad(framing.heads, (0, len(kept) - len(framing.heads)))[kept]
    elevations = {floor: heights.of_floor[floor] for floor in floors}
    whole = _loaded(whole, elevations, masses, heads, design.code_for("X").number("live_share"))
    touching = np.isin(whole.bars.member, [strut.infill.wall.index for strut in struts if not strut.infill.declared])
    as_designed = replace(whole, bars=whole.bars.where(~touching))
    return Modelled(as_designed, whole if touching.any() else None, masses, sheets, struts)


def _add_frame(structure: Structure, heights: Heights, mesh: Mesh, design: Design) -> Columns:
    members, nodes = structure.block.members, mesh.nodes
    walls = WallPlanes(having(members, *STRUCTURAL_WALLS), heights, nodes.sides)
    columns = Columns(having(members, Role.COLUMN, Role.TIE), heights, walls, nodes)
    planes = list(wall_panels(walls, heights))
    beams = Beams(having(members, Role.BEAM, Role.FLOOR_BRACE), heights, nodes)
    braces = Braces(having(members, Role.BRACE), heights, nodes)
    columns.place_nodes()
    for panel in (panel for plane in planes for panel in plane):
        panel.place_nodes(nodes, heights)
    beams.place_nodes(columns, walls)
    braces.place_nodes(columns, beams, walls)
    for plane in planes:
        add_plane(plane, mesh, design)
    columns.add_to(mesh, design)
    beams.add_to(mesh, design, structure.joints.is_pinned)
    braces.add_to(mesh, design)
    return columns


def _joined(name: str, angle: float, mesh: Mesh, first_strut: int) -> tuple[StructuralModel, Flags]:
    """Without what is loose, and which of the mesh's nodes that leaves."""
    points, bars, shells = mesh.nodes.points, mesh.bars, mesh.shells
    count, supports = len(points), np.array(sorted(mesh.nodes.supports), dtype=np.intp)
    is_strut = np.arange(len(bars)) >= first_strut
    bends = np.array([each.bending > 0 for each in mesh.shell_sections], dtype=bool)[shells.section]
    # A membrane holds what lies in it, and nothing that stands on it.
    upright = held(count, [bars.nodes[~is_strut], shells.nodes[bends]], supports)
    floor_of = np.full(count, NO_FLOOR)
    floor_of[shells.nodes[shells.floor != NO_FLOOR]] = shells.floor[shells.floor != NO_FLOOR, None]
    ends = floor_of[bars.nodes]
    bars = replace(bars, floor=np.where(ends[:, 0] == ends[:, 1], ends[:, 0], NO_FLOOR))
    bars_kept, shells_kept = (upright[each.nodes].all(axis=1) | (each.floor != NO_FLOOR) for each in (bars, shells))
    joined = held(count, [bars.nodes[bars_kept & ~is_strut], shells.nodes[shells_kept]], supports)
    bars = bars.where(bars_kept & joined[bars.nodes].all(axis=1))
    shells = shells.where(shells_kept & joined[shells.nodes].all(axis=1))

    kept = np.bincount(np.concatenate([bars.nodes.ravel(), shells.nodes.ravel()]), minlength=count) > 0
    numbers = np.cumsum(kept) - 1
    present = {*bars.member.tolist(), *shells.member.tolist()}
    left_out = {*mesh.unplaced, *mesh.bars.member[:first_strut].tolist(), *mesh.shells.member.tolist()} - present
    model = StructuralModel(
        name=name,
        angle=angle,
        points=points[kept],
        supports=numbers[supports[kept[supports]]],
        flat=numbers[kept & ~upright],
        bars=_renumbered(bars, numbers),
        shells=replace(shells, nodes=numbers[shells.nodes]),
        bar_sections=tuple(mesh.bar_sections),
        shell_sections=tuple(mesh.shell_sections),
        floors=(),
        dead=np.zeros(kept.sum()),
        live=np.zeros(kept.sum()),
        loose=tuple(sorted(left_out)),
    )
    return model, kept


def _renumbered(bars: Bars, numbers: Indices) -> Bars:
    return replace(bars, nodes=numbers[bars.nodes])


def _loaded(
    model: StructuralModel,
    elevations: Mapping[Diaphragm, float],
    masses: Sequence[Mass],
    heads: Flags,
    live_share: float,
) -> StructuralModel:
    """Gravity goes straight to the heads of the nearest columns and walls, since a membrane cannot carry it there."""
    floors, dead, live = [], model.dead.copy(), model.live.copy()
    thicknesses = np.array([each.thickness for each in model.shell_sections])
    for index, ((floor, elevation), mass) in enumerate(zip(elevations.items(), masses, strict=True)):
        shells: Shells = model.shells.where(model.shells.floor == index)
        nodes, corners = np.unique(shells.nodes, return_inverse=True)
        weights = np.zeros(0)
        if len(nodes):
            places, triangles = model.points[nodes, :2], corners.reshape(-1, 3)
            areas = areas_of(places[triangles]) * thicknesses[shells.section]
            weights = node_weights(mass, floor.outline, places, triangles, areas)
            imposed = mass.live * tributary(areas / areas.sum(), triangles, len(nodes))
            bending = ~np.isin(nodes, model.flat)
            if (takers := heads[nodes] & bending if (heads[nodes] & bending).any() else bending).any():
                dead[nodes] += carried_down(weights - live_share * imposed, places, triangles, areas, takers)
                live[nodes] += carried_down(imposed, places, triangles, areas, takers)
        floors.append(FloorMass(floor.id, elevation, nodes, weights / GRAVITY))
    return replace(model, floors=tuple(floors), dead=dead, live=live)
