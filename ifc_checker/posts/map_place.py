"""The model's place on the map, stated again figure for figure, so that any viewer moves both files alike."""

import math
from typing import Any

from ifc_checker.inputs.spelling import ifc_label
from ifc_checker.reading.records import Georeference

_PREFIXES = {1.0: None, 0.1: "DECI", 0.01: "CENTI", 0.001: "MILLI"}
_NAMES = {0.3048: "foot", 0.0254: "inch"}
_LENGTHS = ("Eastings", "Northings", "OrthogonalHeight")


def length_unit(file: Any, size: float) -> Any:
    if size in _PREFIXES:
        return file.createIfcSIUnit(None, "LENGTHUNIT", _PREFIXES[size], "METRE")
    factor = file.createIfcMeasureWithUnit(file.createIfcLengthMeasure(size), length_unit(file, 1.0))
    name = next((name for known, name in _NAMES.items() if math.isclose(known, size, rel_tol=1e-9)), f"{size:.9g} m")
    return file.createIfcConversionBasedUnit(
        file.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0), "LENGTHUNIT", name, factor
    )


def add_map_place(file: Any, context: Any, place: Georeference) -> None:
    """The file must have the model's length unit, on which the meaning of the figures can rest."""
    x_axis, _, z_axis, origin = place.origin[:3].T.tolist()
    context.WorldCoordinateSystem = file.createIfcAxis2Placement3D(
        file.createIfcCartesianPoint([each / place.file_unit for each in origin]),
        file.createIfcDirection(z_axis),
        file.createIfcDirection(x_axis),
    )
    if not place.operation.startswith("Ifc"):
        return
    figures: dict[str, Any] = dict(place.figures)
    if place.operation == "IfcRigidOperation":
        measure = file.createIfcPlaneAngleMeasure if place.is_geographic else file.createIfcLengthMeasure
        figures |= {name: measure(figures.get(name, 0.0)) for name in ("FirstCoordinate", "SecondCoordinate")}
    file.create_entity(place.operation, context, _crs(file, place), **figures)


def map_property_sets(file: Any, place: Georeference) -> dict[str, dict[str, Any]]:
    """Where the model has them in place of an entity, as IFC2X3 does."""
    if not place.operation or place.operation.startswith("Ifc"):
        return {}
    figures = {
        name: file.createIfcLengthMeasure(value) if name in _LENGTHS else file.createIfcReal(value)
        for name, value in place.figures.items()
    }
    names = {name: file.createIfcLabel(ifc_label(value)) for name, value in place.crs.items()}
    return {place.operation: figures} | ({"ePSet_ProjectedCRS": names} if names else {})


def _crs(file: Any, place: Georeference) -> Any:
    crs = file.create_entity("IfcGeographicCRS" if place.is_geographic else "IfcProjectedCRS")
    unit = length_unit(file, place.map_unit) if place.map_unit else None
    if place.is_geographic:
        crs.AngleUnit, crs.HeightUnit = file.createIfcSIUnit(None, "PLANEANGLEUNIT", None, "RADIAN"), unit
    else:
        crs.MapUnit = unit
    for name, value in {"Name": "", **place.crs}.items():
        setattr(crs, name, ifc_label(value))
    return crs
