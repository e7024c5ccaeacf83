"""The walls, slabs, frames and foundations of one file, as records."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from ifc_checker.reading.attributes import Entity, entities, follow, text
from ifc_checker.reading.descriptions import Descriptions
from ifc_checker.reading.meshing import Meshed
from ifc_checker.reading.records import Layer, Mesh, Parent, Record
from ifc_checker.wording.phrases import Phrase

_FAMILIES = {
    "IfcWall": "wall",
    "IfcSlab": "slab",
    "IfcRoof": "roof",
    "IfcColumn": "column",
    "IfcBeam": "beam",
    "IfcMember": "member",
    "IfcStair": "stair",
    "IfcStairFlight": "stair",
    "IfcRamp": "ramp",
    "IfcRampFlight": "ramp",
    "IfcFooting": "footing",
    "IfcPile": "pile",
    "IfcBuildingElementProxy": "proxy",
}
# Studs and boards are merged into their wall, but a wall or a plank within another element stands for itself.
_MERGED_INTO_WHOLE = ("IfcBuildingElementPart", "IfcMember", "IfcPlate", "IfcCovering", "IfcBuildingElementProxy")
_NOT_A_BODY = ("axis", "footprint", "box", "annotation", "profile", "clearance", "cog", "lighting")
_THINNEST = 2e-4
_NO_BODY = Phrase("the file gives it no shape")


class Elements:
    def __init__(self, file: Any) -> None:
        found = [(element, family) for name, family in _FAMILIES.items() for element in file.by_type(name)]
        self._found = sorted(found, key=lambda pair: pair[0].id())
        self._children: defaultdict[int, list[Entity]] = defaultdict(list)
        self._whole: dict[int, Entity] = {}
        for relation in file.by_type("IfcRelAggregates"):
            for whole in entities(relation, "RelatingObject"):
                for child in entities(relation, "RelatedObjects"):
                    self._children[whole.id()].append(child)
                    self._whole[child.id()] = whole
        self._container = {
            element.id(): place
            for relation in file.by_type("IfcRelContainedInSpatialStructure")
            for place in entities(relation, "RelatingStructure")
            for element in entities(relation, "RelatedElements")
        }
        self._bodies = {element.id(): self._bodies_of(element) for element, _ in self._found}

    def __len__(self) -> int:
        return len(self._found)

    def ids_to_mesh(self) -> list[int]:
        return sorted({body.id() for bodies in self._bodies.values() for body in bodies})

    def records(self, index: int, descriptions: Descriptions, meshed: Meshed) -> list[Record]:
        return [self._record(index, element, family, descriptions, meshed) for element, family in self._found]

    def _record(self, index: int, element: Entity, family: str, descriptions: Descriptions, meshed: Meshed) -> Record:
        bodies = self._bodies[element.id()]
        shapes = [meshed[body.id()] for body in bodies]
        meshes = [shape for shape in shapes if isinstance(shape, Mesh)]
        problem = next((shape for shape in shapes if isinstance(shape, str)), "" if shapes else _NO_BODY)
        mesh = None if problem else _merged(meshes)
        if mesh and _is_flat(mesh):
            mesh, problem = None, Phrase("its shape is a surface, with no thickness")
        ancestors = self._ancestors(element)
        wholes = [ancestor for ancestor in ancestors if ancestor.is_a("IfcElement")]
        layers = descriptions.layers(element)
        if not problem and bodies[0] != element and not any(layer.thickness for layer in layers):
            layers = _layers_of_parts(bodies, meshes, descriptions) or layers
        return Record(
            file=index,
            guid=text(element, "GlobalId"),
            ifc_class=element.is_a(),
            family=family,
            predefined_type=descriptions.predefined_type(element),
            name=text(element, "Name"),
            type_name=descriptions.type_name(element),
            object_type=text(element, "ObjectType"),
            layers=layers or next((found for whole in wholes if (found := descriptions.layers(whole))), ()),
            properties=descriptions.properties(element),
            storey=next((text(place, "Name") for place in ancestors if place.is_a("IfcBuildingStorey")), ""),
            parent=Parent(wholes[0].is_a(), text(wholes[0], "Name")) if wholes else None,
            mesh=mesh,
            problem=problem,
            drawn=bool(bodies),
            container=not bodies and any(_is_recorded(child) for child in self._children[element.id()]),
        )

    def _bodies_of(self, element: Entity) -> list[Entity]:
        if _has_body(element):
            return [element]
        children = [child for child in self._children[element.id()] if _has_body(child)]
        parts = [child for child in children if any(child.is_a(name) for name in _MERGED_INTO_WHOLE)]
        return [] if any(_is_recorded(child) and child not in parts for child in children) else parts

    def _ancestors(self, element: Entity) -> list[Entity]:
        ancestors: list[Entity] = []
        while (element := self._whole.get(element.id()) or self._container.get(element.id())) is not None:
            if element in ancestors:
                break
            ancestors.append(element)
        return ancestors


def _is_recorded(element: Entity) -> bool:
    return any(element.is_a(name) for name in _FAMILIES)


def _has_body(element: Entity) -> bool:
    shapes = follow(element, "Representation", "Representations")
    return any(text(shape, "RepresentationIdentifier").lower() not in _NOT_A_BODY for shape in shapes)


def _is_flat(mesh: Mesh) -> bool:
    points = mesh.vertices[mesh.faces.ravel()] - mesh.vertices[0]
    points -= points.mean(axis=0)
    return bool(np.ptp(points @ np.linalg.eigh(points.T @ points)[1][:, 0]) < _THINNEST)


def _merged(meshes: list[Mesh]) -> Mesh:
    if len(meshes) == 1:
        return meshes[0]
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])])
    faces = np.vstack([mesh.faces + start for mesh, start in zip(meshes, starts, strict=True)])
    return Mesh(np.vstack([mesh.vertices for mesh in meshes]), faces.astype(np.int32))


def _layers_of_parts(parts: list[Entity], meshes: list[Mesh], descriptions: Descriptions) -> tuple[Layer, ...]:
    """Each part's material and thickness, in order through the whole. Parts side by side are one layer."""
    whole = _merged(meshes)
    corners = whole.vertices[whole.faces]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    through = np.linalg.eigh(normals.T @ normals)[1][:, -1]
    layers = {}
    for part, mesh in zip(parts, meshes, strict=True):
        depths = (mesh.vertices - whole.vertices[0]) @ through
        own = next(iter(descriptions.layers(part)), Layer(text(part, "Name"), None))
        layers[round(float(depths.min()), 3), round(float(depths.max()), 3)] = own
    if not any(layer.material for layer in layers.values()):
        return ()
    return tuple(replace(layers[near, far], thickness=far - near) for near, far in sorted(layers))
