"""Where things stand in one file: its unit, storeys, grid, and place on the map."""

from contextlib import suppress
from typing import Any

import numpy as np
from ifcopenshell.util.placement import get_local_placement
from numpy.typing import NDArray

from ifc_checker.inputs.quantities import read_quantity
from ifc_checker.reading.attributes import Entity, attribute, entities, follow, number, text
from ifc_checker.reading.descriptions import Descriptions, unit_size
from ifc_checker.reading.records import GridAxis, Storey

Matrix = NDArray[np.float64]  # 4 by 4, in metres

_MALFORMED = (AttributeError, TypeError, ValueError, IndexError, RuntimeError, AssertionError)


def metres_per_unit(file: Any) -> float | None:
    for project in file.by_type("IfcProject"):
        for unit in follow(project, "UnitsInContext", "Units"):
            if text(unit, "UnitType") == "LENGTHUNIT":
                return unit_size(unit)
    return None


def read_storeys(file: Any, scale: float) -> list[Storey]:
    storeys = []
    for storey in file.by_type("IfcBuildingStorey"):
        placement = _placement(storey, scale)
        storeys.append(Storey(text(storey, "Name"), None if placement is None else float(placement[2, 3])))
    return storeys


def read_grid(file: Any, scale: float) -> list[GridAxis]:
    axes = []
    for grid in file.by_type("IfcGrid"):
        placement = _placement(grid, scale)
        for axis in (axis for name in ("UAxes", "VAxes", "WAxes") for axis in entities(grid, name)):
            with suppress(*_MALFORMED):
                points = np.array([(x * scale, y * scale, 0, 1) for x, y, *_ in _points(axis.AxisCurve)])
                placed = points if placement is None else points @ placement.T
                if len(placed) > 1 and text(axis, "AxisTag"):
                    axes.append(GridAxis(text(axis, "AxisTag"), tuple((x, y) for x, y in placed[:, :2].tolist())))
    return axes


def map_conversion(file: Any, scale: float, descriptions: Descriptions) -> Matrix:
    """From the file's world to the map; the identity where it gives none. A map's scale never stretches a building."""
    names = ("Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate")
    values: list[float | None] = [None] * len(names)
    conversions = [] if file.schema == "IFC2X3" else file.by_type("IfcMapConversion")
    if conversions:
        values = [number(conversions[0], name) for name in names]
        scale = next((unit_size(unit) for unit in follow(conversions[0], "TargetCRS", "MapUnit")), scale)
    for holder in () if conversions else (*file.by_type("IfcProject"), *file.by_type("IfcSite")):
        # IFC2X3 has no such entity, and carries the same values in a property set.
        held = {name.lower(): value for name, value in descriptions.properties(holder).items()}
        stated = [held.get(f"epset_mapconversion.{name.lower()}") for name in names]
        if any(stated):
            with suppress(ValueError):
                values, scale = [read_quantity(value or 0)[0] for value in stated], 1
    east, north, height, abscissa, ordinate = (value or 0.0 for value in values)
    angle = np.arctan2(ordinate, abscissa)
    matrix = np.eye(4)
    matrix[:2, :2] = [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
    matrix[:3, 3] = np.array([east, north, height]) * scale
    return matrix


def _placement(product: Entity, scale: float) -> Matrix | None:
    with suppress(*_MALFORMED):
        if placement := attribute(product, "ObjectPlacement"):
            matrix: Matrix = np.array(get_local_placement(placement), dtype=float)
            matrix[:3, 3] *= scale
            return matrix if np.isfinite(matrix).all() else None
    return None


def _points(curve: Entity) -> list[tuple[float, ...]]:
    """Of a straight or polygonal axis. Curved ones name no places."""
    if curve.is_a("IfcPolyline"):
        return [point.Coordinates for point in curve.Points]
    if curve.is_a("IfcIndexedPolyCurve"):
        return list(curve.Points.CoordList)
    if curve.is_a("IfcTrimmedCurve") and curve.BasisCurve.is_a("IfcLine"):
        return [trim.Coordinates for trim in (*curve.Trim1, *curve.Trim2) if trim.is_a("IfcCartesianPoint")]
    return []
