"""The storeys and the grid of one file."""

from contextlib import suppress
from typing import Any

from ifc_checker.geometry.tolerances import TOUCH
from ifc_checker.reading.attributes import MALFORMED, Unreadable, entities, text
from ifc_checker.reading.curves import Curves
from ifc_checker.reading.frames import on_earth, transformed
from ifc_checker.reading.placements import Placements
from ifc_checker.reading.records import GridAxis, Storey
from ifc_checker.reading.units import Units


def read_storeys(file: Any, placements: Placements) -> list[Storey]:
    storeys = []
    for storey in file.by_type("IfcBuildingStorey"):
        elevation = None
        with suppress(Unreadable, *MALFORMED):
            if storey.ObjectPlacement:
                elevation = float(on_earth(placements.of(storey))[2, 3])
        storeys.append(Storey(text(storey, "Name"), elevation))
    return storeys


def read_grid(file: Any, units: Units, placements: Placements) -> list[GridAxis]:
    """An axis that cannot be read only leaves its places to be named by coordinates."""
    axes, curves = [], Curves(units, TOUCH)
    for grid in file.by_type("IfcGrid"):
        for axis in (axis for name in ("UAxes", "VAxes", "WAxes") for axis in entities(grid, name)):
            with suppress(Unreadable, *MALFORMED):
                points = on_earth(transformed(curves.points(axis.AxisCurve), placements.of(grid)))[:, :2].tolist()
                if len(points) > 1 and text(axis, "AxisTag"):
                    is_endless = axis.AxisCurve.is_a("IfcLine")
                    axes.append(GridAxis(text(axis, "AxisTag"), tuple((x, y) for x, y in points), is_endless))
    return axes
