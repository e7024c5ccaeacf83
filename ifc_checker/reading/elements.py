"""The walls, slabs, frames and foundations of one file, as records."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ifc_checker.geometry import tolerances as tol
from ifc_checker.reading.attributes import Entity, entities, text
from ifc_checker.reading.descriptions import Descriptions
from ifc_checker.reading.layers import layers_of_constituents, layers_of_parts
from ifc_checker.reading.meshing.bodies import beyond, body_representations
from ifc_checker.reading.meshing.products import Solids, Wanted, meshes_in
from ifc_checker.reading.records import Layer, Mesh, Parent, Record, merged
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
_PLATES = ("wall", "slab", "roof")
# Studs and boards are merged into their wall, but a wall or a plank within another element stands for itself.
_MERGED_INTO_WHOLE = ("IfcBuildingElementPart", "IfcMember", "IfcPlate", "IfcCovering", "IfcBuildingElementProxy")
_THINNEST = 2 * tol.NOISE
_NO_BODY = Phrase("the file gives it no shape")

Meshed = Mapping[int, Solids | str]
_Related = defaultdict[int, list[Entity]]


class Elements:
    def __init__(self, file: Any) -> None:
        found = [(element, family) for name, family in _FAMILIES.items() for element in file.by_type(name)]
        self._found = sorted(found, key=lambda pair: pair[0].id())
        self._recorded = {element.id() for element, _ in found}
        self._children = _related(file, "IfcRelAggregates", "RelatingObject", "RelatedObjects")
        self._openings = _related(file, "IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement")
        self._projections = _related(file, "IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement")
        self._whole = _related(file, "IfcRelAggregates", "RelatedObjects", "RelatingObject")
        self._container = _related(file, "IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure")
        self._shapes: dict[int, list[Entity]] = {}
        self._parts = {element.id(): self._parts_of(element, family) for element, family in self._found}

    def __len__(self) -> int:
        return len(self._found)

    def to_mesh(self) -> dict[int, Wanted]:
        wanted = {}
        for element, _ in self._found:
            for product in (*self._own(element), *self._parts[element.id()]):
                # An opening in a whole passes through its parts.
                owners = (element, product, *self._wholes(product))
                openings = {each.id(): each for owner in owners for each in self._openings[owner.id()]}
                wanted[product.id()] = Wanted(product, self._shapes_of(product), list(openings.values()))
        return wanted

    def records(self, index: int, descriptions: Descriptions, meshed: Meshed) -> list[Record]:
        return [self._record(index, element, family, descriptions, meshed) for element, family in self._found]

    def _record(self, index: int, element: Entity, family: str, descriptions: Descriptions, meshed: Meshed) -> Record:
        own, parts = self._own(element), self._parts[element.id()]
        products = [*own, *parts]
        problems = [why for product in products if isinstance(why := meshed[product.id()], str)]
        problem = problems[0] if problems else "" if products else _NO_BODY
        mesh, layers, left_out = None, descriptions.layers(element), ""
        if not problem:
            meshes = _meshes(own, meshed)
            meshes += beyond(_meshes(parts, meshed), meshes)
            if not meshes:
                left_out = Phrase("its cuts and openings leave nothing of it")
            elif _is_flat(mesh := merged(meshes)):
                mesh, problem = None, Phrase("its shape is a surface, with no thickness")
            elif not any(layer.thickness for layer in layers):
                layers = self._measured_layers(element, family, descriptions, meshed) or layers
        elif not products and self._has_recorded_parts(element):
            left_out = Phrase("its parts are read in its place")
        wholes = self._wholes(element)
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
            storey=next(
                (text(each, "Name") for each in self._ancestors(element) if each.is_a("IfcBuildingStorey")), ""
            ),
            parent=Parent(wholes[0].is_a(), text(wholes[0], "Name")) if wholes else None,
            mesh=mesh,
            problem=problem,
            drawn=bool(products),
            left_out=left_out,
        )

    def _measured_layers(
        self, element: Entity, family: str, descriptions: Descriptions, meshed: Meshed
    ) -> tuple[Layer, ...]:
        parts = [(part, meshes) for part in self._parts[element.id()] if (meshes := _meshes([part], meshed))]
        solids = meshed.get(element.id())
        if parts:
            layers = [
                (next(iter(descriptions.layers(part)), Layer(text(part, "Name"), None)), merged(meshes))
                for part, meshes in parts
            ]
            body, own = _meshes(self._own(element), meshed), descriptions.layers(element)
            return layers_of_parts(
                layers, (own[0] if len(own) == 1 else Layer("", None), merged(body)) if body else None
            )
        if family in _PLATES and isinstance(solids, dict):
            return layers_of_constituents(element, family == "wall", solids, descriptions)
        return ()

    def _own(self, element: Entity) -> list[Entity]:
        """Itself and its pilasters or corbels, where it has a body."""
        found = [element, *self._projections[element.id()]] if self._shapes_of(element) else []
        return [product for product in found if self._shapes_of(product)]

    def _parts_of(self, element: Entity, family: str) -> list[Entity]:
        children = [child for child in self._descendants(element) if self._shapes_of(child)]
        if self._shapes_of(element):
            return [child for child in children if child.is_a("IfcBuildingElementPart")]
        parts = [child for child in children if any(child.is_a(name) for name in _MERGED_INTO_WHOLE)]
        if all(child in parts for child in children if child.id() in self._recorded):
            return parts
        # Beside joists that stand for themselves, the topping is what is left of the slab.
        return [part for part in parts if part.id() not in self._recorded and family in _PLATES]

    def _descendants(self, element: Entity) -> list[Entity]:
        """Its children, and theirs where a child only groups them."""
        found = {child.id(): child for child in self._children[element.id()]}
        waiting = list(found.values())
        while waiting:
            child = waiting.pop()
            if child.id() not in self._recorded and not self._shapes_of(child):
                more = [each for each in self._children[child.id()] if each.id() not in found]
                found |= {each.id(): each for each in more}
                waiting += more
        return list(found.values())

    def _has_recorded_parts(self, element: Entity) -> bool:
        return any(child.id() in self._recorded for child in self._descendants(element))

    def _shapes_of(self, product: Entity) -> list[Entity]:
        if product.id() not in self._shapes:
            self._shapes[product.id()] = body_representations(product)
        return self._shapes[product.id()]

    def _wholes(self, element: Entity) -> list[Entity]:
        if not self._whole[element.id()]:
            return []
        return [ancestor for ancestor in self._ancestors(element) if ancestor.is_a("IfcElement")]

    def _ancestors(self, element: Entity) -> list[Entity]:
        ancestors: dict[int, Entity] = {}
        while (above := self._whole[element.id()] or self._container[element.id()]) and above[-1].id() not in ancestors:
            element = ancestors[above[-1].id()] = above[-1]
        return list(ancestors.values())


def _related(file: Any, relation_class: str, key: str, value: str) -> _Related:
    related: _Related = defaultdict(list)
    for relation in file.by_type(relation_class):
        targets = entities(relation, value)
        for owner in entities(relation, key):
            related[owner.id()] += targets
    return related


def _meshes(products: Sequence[Entity], meshed: Meshed) -> list[Mesh]:
    found = [solids for product in products if isinstance(solids := meshed[product.id()], dict)]
    return [mesh for solids in found for mesh in meshes_in(solids)]


def _is_flat(mesh: Mesh) -> bool:
    points = mesh.vertices[mesh.faces.ravel()] - mesh.vertices[0]
    points -= points.mean(axis=0)
    return bool(np.ptp(points @ np.linalg.eigh(points.T @ points)[1][:, 0]) < _THINNEST)
