"""What a file says about an element: its type, materials and properties."""

from collections import defaultdict
from sys import intern
from typing import Any

from ifcopenshell.util.unit import get_prefix_multiplier

from ifc_checker.reading.attributes import Entity, attribute, entities, follow, number, text
from ifc_checker.reading.records import Layer, PropertyValue

_LENGTH_MEASURES = ("IfcLengthMeasure", "IfcPositiveLengthMeasure", "IfcNonNegativeLengthMeasure")
_NOT_DEFINED = ("", "NOTDEFINED", "USERDEFINED")


class Descriptions:
    """Reads each relation once, and each material and property set once however many elements share it."""

    def __init__(self, file: Any, metres_per_unit: float) -> None:
        self._scale = metres_per_unit
        self._types = _related(file, "IfcRelDefinesByType", "RelatingType")
        self._materials = _related(file, "IfcRelAssociatesMaterial", "RelatingMaterial")
        self._sets = _related(file, "IfcRelDefinesByProperties", "RelatingPropertyDefinition")
        self._layers_by_id: dict[int, tuple[Layer, ...]] = {}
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
        for owner in (element, *self._types[element.id()]):
            for material in self._materials[owner.id()]:
                if material.id() not in self._layers_by_id:
                    self._layers_by_id[material.id()] = self._read_layers(material)
                if layers := self._layers_by_id[material.id()]:
                    return layers
        return ()

    def properties(self, element: Entity) -> dict[str, PropertyValue]:
        inherited = [found for kind in self._types[element.id()] for found in entities(kind, "HasPropertySets")]
        values: dict[str, PropertyValue] = {}
        for property_set in (*inherited, *self._sets[element.id()]):
            if property_set.id() not in self._values_by_id:
                self._values_by_id[property_set.id()] = self._read_values(property_set)
            values |= self._values_by_id[property_set.id()]
        return values

    def _read_layers(self, material: Entity) -> tuple[Layer, ...]:
        material = next(iter(entities(material, "ForLayerSet") + entities(material, "ForProfileSet")), material)
        if layers := entities(material, "MaterialLayers"):
            return tuple(_layer(layer, (number(layer, "LayerThickness") or 0) * self._scale) for layer in layers)
        lists = ("Materials", "MaterialConstituents", "MaterialProfiles")
        members = [member for name in lists for member in entities(material, name)] or [material]
        return tuple(layer for member in members if (layer := _layer(member, None)).material or layer.category)

    def _read_values(self, property_set: Entity) -> dict[str, PropertyValue]:
        values: dict[str, PropertyValue] = {}
        set_name = text(property_set, "Name")
        for member in entities(property_set, "HasProperties"):
            for held in entities(member, "NominalValue") or entities(member, "EnumerationValues")[:1]:
                value = attribute(held, "wrappedValue")
                if isinstance(value, int | float) and not isinstance(value, bool):
                    is_length = held.is_a() in _LENGTH_MEASURES
                    value = f"{value * self._length_scale(member):.12g} m" if is_length else float(value)
                if isinstance(value, str | float | bool):
                    values[intern(f"{set_name}.{text(member, 'Name')}")] = value
        return values

    def _length_scale(self, member: Entity) -> float:
        return next((unit_size(unit) for unit in entities(member, "Unit")), self._scale)


def unit_size(unit: Entity) -> float:
    """In SI, for an SI unit with its prefix or a unit defined by conversion from one."""
    size = 1.0
    for _ in range(8):  # bounded, since a broken file can define a unit by itself
        factor = attribute(unit, "ConversionFactor")
        if factor is None:
            break
        size *= number(attribute(factor, "ValueComponent"), "wrappedValue") or 1
        unit = attribute(factor, "UnitComponent")
    return size * float(get_prefix_multiplier(text(unit, "Prefix")))


def _layer(holder: Entity, thickness: float | None) -> Layer:
    """Of a material, or of the layer, constituent or profile that holds one."""
    owners = [*follow(holder, "Material"), holder]
    name = next(filter(None, (text(owner, "Name") for owner in owners)), "")
    return Layer(name, thickness, text(owners[0], "Category"))


def _related(file: Any, relation_class: str, relating: str) -> defaultdict[int, list[Entity]]:
    related: defaultdict[int, list[Entity]] = defaultdict(list)
    for relation in file.by_type(relation_class):
        targets = entities(relation, relating)
        for element in entities(relation, "RelatedObjects"):
            related[element.id()] += targets
    return related
