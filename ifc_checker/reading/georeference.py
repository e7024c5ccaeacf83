"""What a file states about its place on the map."""

from contextlib import suppress
from typing import Any

from ifc_checker.inputs.quantities import read_quantity
from ifc_checker.reading.attributes import MALFORMED, Entity, Unreadable, attribute, entities, follow, number, text
from ifc_checker.reading.descriptions import property_sets
from ifc_checker.reading.frames import IDENTITY, Matrix, on_earth, placement_matrix
from ifc_checker.reading.records import Georeference
from ifc_checker.reading.units import Units, unit_size

_CONVERSION_SET = "ePSet_MapConversion"
_CRS_SET = "ePSet_ProjectedCRS"
_FIGURES = ("Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale")
_FACTORS = ("FactorX", "FactorY", "FactorZ")
_RIGID_FIGURES = ("FirstCoordinate", "SecondCoordinate", "Height")
_CRS_NAMES = ("Name", "Description", "GeodeticDatum", "VerticalDatum", "MapProjection", "MapZone")
_NAMED_UNITS = {("MILLI", "MM"): 0.001, ("CENTI", "CM"): 0.01, ("US",): 1200 / 3937, ("F",): 0.3048, ("M",): 1.0}


def read_georeference(file: Any, units: Units) -> Georeference:
    contexts = [
        context
        for context in file.by_type("IfcGeometricRepresentationContext", include_subtypes=False)
        if number(context, "CoordinateSpaceDimension") == 3
    ]
    contexts.sort(key=lambda context: text(context, "ContextType").lower() != "model")
    origin = _origin(contexts[0], units) if contexts else IDENTITY
    operations = [] if file.schema == "IFC2X3" else file.by_type("IfcCoordinateOperation")
    if operations:
        operation = min(operations, key=lambda each: attribute(each, "SourceCRS") not in contexts[:1])
        return _from_operation(operation, origin, units)
    return _from_property_sets(file, origin, units)


def _origin(context: Entity, units: Units) -> Matrix:
    with suppress(Unreadable, *MALFORMED):
        return on_earth(placement_matrix(context.WorldCoordinateSystem, units.length))
    return IDENTITY


def _from_operation(operation: Entity, origin: Matrix, units: Units) -> Georeference:
    target, first = attribute(operation, "TargetCRS"), entities(operation, "FirstCoordinate")
    names = _RIGID_FIGURES if first else (*_FIGURES, *_FACTORS)
    figures = {name: value for name in names if (value := _figure(attribute(operation, name))) is not None}
    is_geographic = any(each.is_a("IfcPlaneAngleMeasure") for each in first)
    if is_geographic:
        radians = next((unit_size(unit) for unit in follow(target, "AngleUnit")), units.angle)
        figures |= {name: figures.get(name, 0) * radians for name in _RIGID_FIGURES[:2]}
    stated = [*follow(target, "MapUnit"), *follow(target, "HeightUnit")]
    return Georeference(
        origin=origin,
        file_unit=units.length,
        operation=operation.is_a(),
        figures=figures,
        map_unit=unit_size(stated[0]) if stated else None,
        crs={name: text(target, name) for name in _CRS_NAMES if text(target, name)},
        is_geographic=is_geographic,
    )


def _from_property_sets(file: Any, origin: Matrix, units: Units) -> Georeference:
    """IFC2X3 has no entity for it. Its figures are in the map's unit, whatever measure they are written as."""
    held: dict[str, Entity] = {}
    for holder in (*file.by_type("IfcSite"), *file.by_type("IfcProject")):
        for relation in entities(holder, "IsDefinedBy"):
            for found in property_sets(relation):
                for member in entities(found, "HasProperties"):
                    held[f"{text(found, 'Name')}.{text(member, 'Name')}".lower()] = member

    def value(set_name: str, name: str) -> Any:
        return attribute(held.get(f"{set_name}.{name}".lower()), "NominalValue")

    figures = {name: found for name in _FIGURES if (found := _figure(value(_CONVERSION_SET, name))) is not None}
    crs = {name: found for name in (*_CRS_NAMES, "MapUnit") if (found := text(value(_CRS_SET, name), "wrappedValue"))}
    sizes = [unit_size(unit) for unit in entities(held.get(f"{_CONVERSION_SET}.Eastings".lower()), "Unit")]
    sizes += [size for starts, size in _NAMED_UNITS.items() if crs.get("MapUnit", "").upper().startswith(starts)]
    return Georeference(origin, units.length, _CONVERSION_SET if figures else "", figures, next(iter(sizes), None), crs)


def _figure(held: Any) -> float | None:
    value = attribute(held, "wrappedValue") if hasattr(held, "is_a") else held
    with suppress(ValueError):
        return None if value is None else value if isinstance(value, float) else read_quantity(value)[0]
    return None
