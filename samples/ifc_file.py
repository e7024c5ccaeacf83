"""An IFC file that is written the same, byte for byte, every time."""

import math
import uuid
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ifcopenshell.guid
import numpy as np
from ifcopenshell.api import aggregate, context, feature, geometry, material, owner, project, pset, root, unit
from ifcopenshell.api import type as types

from samples.solids import Solid, placed, representation

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3")
Material = str | Sequence[tuple[str, float]] | None  # a name, or layers with their thicknesses


@dataclass(frozen=True)
class Style:
    """How a building is exported. None of it should change a review."""

    schema: str = "IFC4"
    unit: str = "mm"
    rotation: float = 0.0  # degrees
    origin: tuple[float, float, float] = (0.0, 0.0, 0.0)
    geometry: str = "extrusion"


def guid(name: str) -> str:
    return str(ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, name).hex))


class IfcFile:
    def __init__(self, name: str, style: Style) -> None:
        self.style = style
        self.file = project.create_file(style.schema)  # type: ignore[arg-type]
        if style.schema == "IFC2X3":
            maker = owner.add_organisation(self.file, "ifc-checker", "ifc-checker")
            owner.add_person_and_organisation(self.file, owner.add_person(self.file, "script", "", ""), maker)
            owner.add_application(self.file, maker, "1", "ifc-checker samples", "ifc-checker")
        self._scale = UNITS[style.unit]
        angle = math.radians(style.rotation)
        self._world = placed(style.origin, (math.cos(angle), math.sin(angle), 0))
        whole = self._entity("IfcProject", name)
        prefix = {"cm": "CENTI", "mm": "MILLI"}.get(style.unit)
        imperial = style.unit == "ft"
        length = (
            unit.add_conversion_based_unit(self.file, "foot")
            if imperial
            else unit.add_si_unit(self.file, "LENGTHUNIT", prefix)
        )
        unit.assign_unit(self.file, [length])
        self._body = context.add_context(
            self.file, "Model", "Body", "MODEL_VIEW", parent=context.add_context(self.file, "Model")
        )
        self._building = self._entity("IfcBuilding", f"{name} building")
        aggregate.assign_object(self.file, [self._building], whole)
        self._storeys: dict[float, Any] = {}
        self._contents: defaultdict[Any, list[Any]] = defaultdict(list)
        self._of_type: defaultdict[tuple[str, str], list[Any]] = defaultdict(list)
        self._of_material: defaultdict[Any, list[Any]] = defaultdict(list)

    def storey(self, name: str, elevation: float) -> None:
        storey = self._storeys[elevation] = self._entity("IfcBuildingStorey", name)
        storey.Elevation = elevation / self._scale
        aggregate.assign_object(self.file, [storey], self._building)
        geometry.edit_object_placement(self.file, storey, self._world @ placed((0, 0, elevation)))

    def grid(self, xs: Mapping[str, float], ys: Mapping[str, float]) -> None:
        def axis(tag: str, *ends: tuple[float, float]) -> Any:
            points = [self.file.createIfcCartesianPoint((x / self._scale, y / self._scale)) for x, y in ends]
            return self.file.createIfcGridAxis(tag, self.file.createIfcPolyline(points), True)

        grid = self._entity("IfcGrid", "Grid")
        grid.UAxes = [axis(tag, (x, min(ys.values()) - 2), (x, max(ys.values()) + 2)) for tag, x in xs.items()]
        grid.VAxes = [axis(tag, (min(xs.values()) - 2, y), (max(xs.values()) + 2, y)) for tag, y in ys.items()]
        geometry.edit_object_placement(self.file, grid, self._world)
        self._contents[self._building].append(grid)

    def element(
        self,
        ifc_class: str,
        name: str,
        solid: Solid | None,
        *,
        material: Material = None,
        type_name: str = "",
        predefined_type: str | None = None,
        properties: Mapping[str, Any] | None = None,
        part_of: Any = None,
        voids: Sequence[Solid] = (),
        more_solids: Sequence[Solid] = (),
    ) -> Any:
        """`properties` are named Set.Name, and a float among them is a length in metres."""
        element = self._entity(ifc_class, name, predefined_type)
        if part_of:
            aggregate.assign_object(self.file, [element], part_of)
        else:
            foot = solid.placement[2, 3] if solid else 0
            below = [elevation for elevation in self._storeys if elevation <= foot + 0.6]
            self._contents[self._storeys[max(below)] if below else self._building].append(element)
        if solid:
            self._shape(element, solid, more_solids)
        for number, void in enumerate(voids, 1):
            opening = self._entity("IfcOpeningElement", f"{name} opening {number}")
            self._shape(opening, void)
            feature.add_feature(self.file, opening, element)
        if type_name:
            self._of_type[ifc_class, type_name].append(element)
        if material:
            self._of_material[material if isinstance(material, str) else tuple(material)].append(element)
        sets: defaultdict[str, dict[str, Any]] = defaultdict(dict)
        for full_name, value in (properties or {}).items():
            set_name, _, property_name = full_name.partition(".")
            held = self.file.createIfcLengthMeasure(value / self._scale) if isinstance(value, float) else value
            sets[set_name][property_name] = held
        for set_name, values in sets.items():
            pset.edit_pset(self.file, pset.add_pset(self.file, element, set_name), properties=values)
        return element

    def write(self, path: Path) -> Path:
        for place, elements in self._contents.items():
            # Not spatial.assign_container, which rewrites the placements in no fixed order.
            contained = root.create_entity(self.file, "IfcRelContainedInSpatialStructure")
            contained.RelatingStructure, contained.RelatedElements = place, elements
        for (ifc_class, name), elements in self._of_type.items():
            kind = self._entity(f"{ifc_class}Type", name, "NOTDEFINED")
            types.assign_type(self.file, elements, kind, should_map_representations=False)
        for made_of, elements in self._of_material.items():
            definition = self._material(made_of)
            material.assign_material(self.file, elements, definition.is_a(), definition)
        for pending in (self._contents, self._of_type, self._of_material):
            pending.clear()
        self._make_repeatable()
        path.write_text(self.file.to_string(), encoding="ascii", newline="\n")
        return path

    def _entity(self, ifc_class: str, name: str, predefined_type: str | None = None) -> Any:
        entity = root.create_entity(self.file, ifc_class, predefined_type, name)
        entity.GlobalId = guid(f"{ifc_class} {name}" if ifc_class.endswith("Type") else name)
        return entity

    def _shape(self, element: Any, solid: Solid, more: Sequence[Solid] = ()) -> None:
        shape = representation(self.file, self._body, solid, self.style.geometry, self._scale, more)
        element.Representation = self.file.createIfcProductDefinitionShape(None, None, [shape])
        geometry.edit_object_placement(self.file, element, np.array(self._world @ solid.placement))

    def _material(self, made_of: Any) -> Any:
        if isinstance(made_of, str):
            return material.add_material(self.file, made_of)
        layers = material.add_material_set(self.file, "Layers", "IfcMaterialLayerSet")
        for name, thickness in made_of:
            material.add_layer(self.file, layers, self._material(name)).LayerThickness = thickness / self._scale
        return layers

    def _make_repeatable(self) -> None:
        self.file.header.file_name.time_stamp = "2026-01-01T00:00:00+00:00"
        for entity in (*self.file.by_type("IfcRelationship"), *self.file.by_type("IfcPropertySet")):
            entity.GlobalId = guid(f"{self._building.Name} {entity.id()}")
            for name in ("RelatedObjects", "RelatedElements"):
                if hasattr(entity, name):
                    setattr(entity, name, sorted(getattr(entity, name), key=lambda member: member.id()))
