"""An IFC4 file in SI units, with the source's place on the map, whose GlobalIds are the same on every run."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from ifcopenshell.api import project

from ifc_checker.inputs.spelling import ifc_label
from ifc_checker.posts.map_place import add_map_place
from ifc_checker.posts.overlay import stable_guid
from ifc_checker.reading.map_readings import readings
from ifc_checker.reading.records import Georeference, SourceFile
from ifc_checker.version import __version__

Entity = Any
Properties = Mapping[str, tuple[str, float]]  # by name: the type of measure, and the value

_UNITS = {
    "LENGTH": (None, "METRE"),
    "AREA": (None, "SQUARE_METRE"),
    "PLANEANGLE": (None, "RADIAN"),
    "MASS": ("KILO", "GRAM"),
    "TIME": (None, "SECOND"),
    "FORCE": (None, "NEWTON"),
    "PRESSURE": (None, "PASCAL"),
}
_DERIVED_UNITS = {
    "MODULUSOFELASTICITY": {"FORCE": 1, "LENGTH": -2},
    "SHEARMODULUS": {"FORCE": 1, "LENGTH": -2},
    "MOMENTOFINERTIA": {"LENGTH": 4},
    "TORQUE": {"FORCE": 1, "LENGTH": 1},
}
# No map's coordinates are larger, in metres. Those that seem so are in another unit than they say.
_WIDEST_MAP = 1e8


class IfcFile:
    def __init__(self, source: SourceFile, name: str) -> None:
        self._file: Any = project.create_file("IFC4")
        self._seed, self._made = (name, source.project_guid, source.project_name), Counter[object]()
        header = self._file.header
        header.file_name.name, header.file_name.originating_system = name, f"ifc-checker {__version__}"
        header.file_description.description = ("ViewDefinition [StructuralAnalysisView]",)
        self.origin = self.add("IfcAxis2Placement3D", self.add("IfcCartesianPoint", (0.0, 0.0, 0.0)))
        self.context = self.add("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.origin)
        add_map_place(self._file, self.context, _in_metres(source.georeference))
        self.project = self.named(
            "IfcProject",
            source.project_name or "Structure",
            RepresentationContexts=[self.context],
            UnitsInContext=self._units(),
        )
        self.building = self.named("IfcBuilding", "Building")
        self.relate("IfcRelAggregates", self.project, [self.building])

    def add(self, ifc_class: str, *attributes: object, **by_name: object) -> Entity:
        return self._file.create_entity(ifc_class, *attributes, **by_name)

    def named(self, ifc_class: str, name: str, *identity: object, **attributes: object) -> Entity:
        """Its GlobalId follows from its name and identity, and from how many before it had the same."""
        return self.add(ifc_class, self.guid(ifc_class, name, *identity), None, ifc_label(name), **attributes)

    def relate(self, ifc_class: str, *attributes: object) -> Entity:
        """The attributes are those that follow Description."""
        return self.add(ifc_class, self.guid(ifc_class), None, None, None, *attributes)

    def guid(self, *identity: object) -> str:
        self._made[identity] += 1
        return stable_guid(*self._seed, *identity, self._made[identity])

    def group(self, group: Entity, members: Sequence[Entity]) -> None:
        if members:
            self.relate("IfcRelAssignsToGroup", members, None, group)

    def properties(self, values: Properties) -> list[Entity]:
        return [
            self.add("IfcPropertySingleValue", name, None, self.add(measure, float(value)))
            for name, (measure, value) in values.items()
        ]

    def to_bytes(self) -> bytes:
        return bytes(self._file.to_string().encode())

    def _units(self) -> Entity:
        units = {kind: self.add("IfcSIUnit", None, f"{kind}UNIT", *unit) for kind, unit in _UNITS.items()}
        derived = [
            self.add(
                "IfcDerivedUnit",
                [self.add("IfcDerivedUnitElement", units[part], power) for part, power in parts.items()],
                f"{kind}UNIT",
            )
            for kind, parts in _DERIVED_UNITS.items()
        ]
        return self.add("IfcUnitAssignment", [*units.values(), *derived])


def _in_metres(place: Georeference) -> Georeference:
    """The same place, as IFC4 states it for a file in metres. IFC4 has no way to give a longitude and latitude."""
    if not place.operation or place.is_geographic:
        return replace(place, file_unit=1.0, operation="")
    conversions = (reading.to_map @ place.origin for reading in readings(place))
    matrix = next(each for each in conversions if np.abs(each[:3, 3]).max() < _WIDEST_MAP)
    unit, scale = place.map_unit or 1.0, math.hypot(*matrix[:2, 0])
    names = ("Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale")
    values = (*matrix[:3, 3] / unit, *matrix[:2, 0] / scale, scale / unit)
    return replace(
        place,
        file_unit=1.0,
        operation="IfcMapConversion",
        figures={name: round(float(value), 12) for name, value in zip(names, values, strict=True)},
        map_unit=unit,
        crs={name: value for name, value in place.crs.items() if name != "MapUnit"},
    )
