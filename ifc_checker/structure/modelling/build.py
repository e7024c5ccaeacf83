"""The structural model of a block. Members are placed in the order in which they give way to each other."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ifc_checker.building.building import Building
from ifc_checker.building.members import having
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.model import StructuralModel
from ifc_checker.structure.modelling.beams import Beams
from ifc_checker.structure.modelling.braces import Braces
from ifc_checker.structure.modelling.columns import Columns
from ifc_checker.structure.modelling.floor_shells import FloorShells
from ifc_checker.structure.modelling.framing import Framing
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.joining import joined_model
from ifc_checker.structure.modelling.loads import loaded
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

    whole, kept = joined_model(block.name, block.angle, mesh, first_strut)
    weighed = floor_masses(structure, building, design) if floors else {}
    masses = [weighed[floor] for floor in floors]
    heads = np.pad(framing.heads, (0, len(kept) - len(framing.heads)))[kept]
    elevations = {floor: heights.of_floor[floor] for floor in floors}
    whole = loaded(whole, elevations, masses, heads, design.code_for("X").number("live_share"))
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
