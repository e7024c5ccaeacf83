"""A model's records as a building: elements with roles, in blocks and levels."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ifc_checker.building.axes import Axes, find_axes
from ifc_checker.building.blocks import Block, find_blocks
from ifc_checker.building.classification import Criteria, decide_by_geometry, decide_without_geometry
from ifc_checker.building.cores import find_core
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.neighbours import Neighbours
from ifc_checker.building.places import Places
from ifc_checker.building.plates import connected_plates
from ifc_checker.building.shapes import Shape, find_originals
from ifc_checker.building.slab_roles import without_ledges
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.statements import Statements, type_label
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.reading.records import Model


@dataclass(frozen=True, eq=False)
class Building:
    model: Model
    mappings: Mappings
    criteria: Criteria
    statements: Sequence[Statements]
    axes: Axes
    places: Places
    elements: tuple[Element, ...]  # the records that have a shape
    roles: Roles  # of every record
    blocks: tuple[Block, ...]

    @cached_property
    def centres(self) -> dict[int, tuple[float, float, float]]:
        """Of each element that has a shape, by its index, in world coordinates and to a centimetre."""
        centres = {}
        for element in self.elements:
            x, y = self.axes.to_world(element.shape.centre)
            centres[element.index] = round(x, 2), round(y, 2), round((element.shape.bottom + element.shape.top) / 2, 2)
        return centres


def understand(model: Model, statements: Sequence[Statements], mappings: Mappings, criteria: Criteria) -> Building:
    roles = Roles()
    wordings = [f"{record.type_name} | {record.name}" for record in model.records]
    for index, record in enumerate(model.records):
        if decision := decide_without_geometry(record, wordings[index], statements[index], mappings):
            roles.decisions[index] = decision
    meshes = [(record.mesh, record.family) for record in model.records if record.mesh]
    axes = find_axes(
        [mesh for mesh, family in meshes if family not in ("proxy", "stair")] or [mesh for mesh, _ in meshes]
    )
    elements = tuple(
        Element(
            index=index,
            record=record,
            shape=Shape(axes.from_world(record.mesh.vertices), record.mesh.faces),
            type_label=type_label(record),
            wording=wordings[index],
            core=find_core(record, wordings[index], statements[index], mappings),
            hints=mappings.hints.find(wordings[index]),
            stated=statements[index],
        )
        for index, record in enumerate(model.records)
        if record.mesh
    )
    find_originals(element.shape for element in elements)
    decide_by_geometry(elements, mappings, criteria, roles)
    connectors = Neighbours(roles.having(elements, Role.BEAM, Role.COLUMN, *STRUCTURAL_WALLS))
    plates = without_ledges(
        connected_plates(roles.having(elements, Role.FLOOR), connectors, criteria.floor_step), roles
    )
    blocks = find_blocks(elements, plates, model.storeys, criteria.floor_step, roles)
    return Building(
        model, mappings, criteria, statements, axes, Places(model.grid, axes), elements, roles, tuple(blocks)
    )
