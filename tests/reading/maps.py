"""Puts a building's file on the map, in each of the ways that IFC has."""

import math

from ifcopenshell.api import pset, unit

EAST, NORTH, HEIGHT = 535_000.0, 3_950_000.0, 1200.0


def context_of(model):
    return model.file.by_type("IfcGeometricRepresentationContext", include_subtypes=False)[0]


def with_origin(model, x, y):
    """Its world coordinate system, in the file's unit."""
    file = model.file
    context_of(model).WorldCoordinateSystem = file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((x, y, 0.0)))
    return model


def converted(model, east=EAST, north=NORTH, height=HEIGHT, degrees=0, scale=None, map_unit=None, factors=()):
    """The figures are written as they are given. `map_unit` is a prefix of the metre, or empty for the metre."""
    file, turn = model.file, math.radians(degrees)
    figures = {"Eastings": float(east), "Northings": float(north), "OrthogonalHeight": float(height)}
    figures |= {"XAxisAbscissa": math.cos(turn), "XAxisOrdinate": math.sin(turn), "Scale": scale}
    if file.schema == "IFC2X3":
        project = file.by_type("IfcProject")[0]
        held = {name: file.createIfcLengthMeasure(value) for name, value in list(figures.items())[:3]}
        pset.edit_pset(file, pset.add_pset(file, project, "ePSet_MapConversion"), properties=figures | held)
        names = {"Name": "EPSG:32639", "MapUnit": None if map_unit is None else f"{map_unit}METRE"}
        pset.edit_pset(file, pset.add_pset(file, project, "ePSet_ProjectedCRS"), properties=names)
        return model
    crs = file.createIfcProjectedCRS("EPSG:32639")
    crs.MapUnit = None if map_unit is None else unit.add_si_unit(file, "LENGTHUNIT", map_unit or None)
    figures |= dict(zip(("FactorX", "FactorY", "FactorZ"), factors, strict=False))
    file.create_entity("IfcMapConversionScaled" if factors else "IfcMapConversion", context_of(model), crs, **figures)
    return model


def shifted_rigidly(model, first, second, in_degrees=False):
    file = model.file
    measure = file.createIfcPlaneAngleMeasure if in_degrees else file.createIfcLengthMeasure
    crs = file.createIfcGeographicCRS("EPSG:4326") if in_degrees else file.createIfcProjectedCRS("EPSG:32639")
    if in_degrees:
        crs.AngleUnit = unit.add_conversion_based_unit(file, "degree")
    file.createIfcRigidOperation(context_of(model), crs, measure(float(first)), measure(float(second)), 0.0)
    return model
