"""What a file says about an element: its type, materials and properties."""

from collections import defaultdict
from collections.abc import Callable
from sys import intern
from typing import Any

from ifc_checker.reading.attributes import Entity, attribute, entities, follow, number, text
from ifc_checker.reading.records import Layer, PropertyValue
from ifc_checker.reading.units import Units, unit_size

_NOT_DEFINED = ("", "NOTDEFINED", "USERDEFINED")
_DEEPEST_NESTING = 4


class Descriptions:
    """Reads each relation once, and each material and property set once however many elements share it."""

    def __init__(self, file: Any, units: Units) -> None:
        self._units = units
        self._types = _related(file, "IfcRelDefinesByType", lambda each: entities(each, "RelatingType"))
        self._materials = _related(file, "IfcRelAssociatesMaterial", lambda each: entities(each, "RelatingMaterial"))
        self._sets = _related(file, "IfcRelDefinesByProperties", property_sets)
        self._layers_by_id: dict[int, tuple[Layer, ...]] = {}
        self._widths_by_id: dict[int, list[list[tuple[str, float]]]] = {}
        self._values_by_id: dict[int, dict[str, PropertyValue]] = {}

    def type_name(self, element: Entity) -> str:
        names = [*(text(kind, "Name") for kind in self._types[element.id()]), text(element, "ObjectType")]
        return next(filter(None, names), "")

    def predefined_type(self, element: Entity) -> str:
        for owner in (element, *self._types[element.id()]):
            if (value := (text(owner, "PredefinedType") or text(owner, "ShapeType")).upper()) not in _NOT_DEFINED:
                return value
        return ""

    def layers(self, element: Entity) -> tuple[Layer, ...]:
        material = self._material(element)
        return self._layers_by_id[material.id()] if material else ()

    def constituents(self, element: Entity) -> list[Entity]:
        return entities(self._material(element), "MaterialConstituents")

    def shared_widths(self, element: Entity) -> list[list[tuple[str, float]]]:
        """Each build-up that elements of the same constituents state. Revit states none for a wall that is cut."""
        material = self._material(element)
        if material.id() not in self._widths_by_id:
            users = follow(material, "AssociatedTo", "RelatedObjects")
            self._widths_by_id[material.id()] = [
                list(each) for each in dict.fromkeys(tuple(self.layer_widths(user)) for user in users)
            ]
        return self._widths_by_id[material.id()]

    def layer_widths(self, element: Entity) -> list[tuple[str, float]]:
        """By the name of each constituent, as Reference View gives them among the quantities."""
        return [
            (text(group, "Name"), width * next(map(unit_size, entities(quantity, "Unit")), self._units.length))
            for found in reversed(self._sets_of(element))
            for group in entities(found, "Quantities")
            for quantity in entities(group, "HasQuantities")
            if text(quantity, "Name").lower() in ("width", "thickness", "depth")
            and (width := number(quantity, "LengthValue")) is not None
        ]

    def properties(self, element: Entity) -> dict[str, PropertyValue]:
        values: dict[str, PropertyValue] = {}
        for property_set in self._sets_of(element):
            if property_set.id() not in self._values_by_id:
                self._values_by_id[property_set.id()] = self._read_values(property_set, text(property_set, "Name"))
            values |= self._values_by_id[property_set.id()]
        return values

    def _sets_of(self, element: Entity) -> list[Entity]:
        inherited = [found for kind in self._types[element.id()] for found in entities(kind, "HasPropertySets")]
        return [*inherited, *self._sets[element.id()]]

    def _material(self, element: Entity) -> Entity:
        for owner in (element, *self._types[element.id()]):
            for material in self._materials[owner.id()]:
                if material.id() not in self._layers_by_id:
                    self._layers_by_id[material.id()] = self._read_layers(material)
                if self._layers_by_id[material.id()]:
                    return material
        return None

    def _read_layers(self, material: Entity) -> tuple[Layer, ...]:
        material = next(iter(entities(material, "ForLayerSet") + entities(material, "ForProfileSet")), material)
        if layers := entities(material, "MaterialLayers"):
            return tuple(layer_of(each, (number(each, "LayerThickness") or 0) * self._units.length) for each in layers)
        lists = ("Materials", "MaterialConstituents", "MaterialProfiles")
        members = [member for name in lists for member in entities(material, name)] or [material]
        return tuple(layer for member in members if (layer := layer_of(member, None)).material or layer.category)

    def _read_values(self, holder: Entity, prefix: str, depth: int = 0) -> dict[str, PropertyValue]:
        values: dict[str, PropertyValue] = {}
        for member in entities(holder, "HasProperties"):
            name = intern(f"{prefix}.{text(member, 'Name')}")
            if (held := _held(member)) is not None:
                value = attribute(held, "wrappedValue")
                if isinstance(value, int | float) and not isinstance(value, bool):
                    value = self._units.quantity(value, held.is_a(), attribute(member, "Unit"))
                if isinstance(value, str | float | bool):
                    values[name] = value
            elif depth < _DEEPEST_NESTING:
                values |= self._read_values(member, name, depth + 1)
        return values


def property_sets(relation: Entity) -> list[Entity]:
    """From IFC4 on, one relation may give a set of them."""
    found = entities(relation, "RelatingPropertyDefinition")
    return entities(found[0], "wrappedValue") if found and not found[0].id() else found


def layer_of(holder: Entity, thickness: float | None) -> Layer:
    """Of a material, or of the layer, constituent or profile that holds one."""
    owners = [*follow(holder, "Material"), holder]
    name = next(filter(None, (text(owner, "Name") for owner in owners)), "")
    return Layer(name, thickness, text(owners[0], "Category"))


def _held(member: Entity) -> Entity:
    """A property's one value. A list of several, or a range, has none."""
    if single := entities(member, "NominalValue") or entities(member, "EnumerationValues")[:1]:
        return single[0]
    listed = entities(member, "SetPointValue") or entities(member, "ListValues")
    return listed[0] if len(listed) == 1 else None


def _related(file: Any, relation_class: str, relating: Callable[[Entity], list[Entity]]) -> dict[int, list[Entity]]:
    related: defaultdict[int, list[Entity]] = defaultdict(list)
    for relation in file.by_type(relation_class):
        targets = relating(relation)
        for element in entities(relation, "RelatedObjects"):
            related[element.id()] += targets
    return related
