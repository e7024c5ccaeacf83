"""The units of one file."""

from functools import cached_property
from typing import Any

from ifcopenshell.util.unit import get_prefix_multiplier

from ifc_checker.reading.attributes import Entity, attribute, entities, follow, number, text

# For each kind of measure: its unit's type in the project, and its SI unit as the project file writes it.
_MEASURES = {
    "IfcLengthMeasure": ("LENGTHUNIT", "m"),
    "IfcPositiveLengthMeasure": ("LENGTHUNIT", "m"),
    "IfcNonNegativeLengthMeasure": ("LENGTHUNIT", "m"),
    "IfcAreaMeasure": ("AREAUNIT", "m2"),
    "IfcVolumeMeasure": ("VOLUMEUNIT", "m3"),
    "IfcMassMeasure": ("MASSUNIT", "kg"),
    "IfcMassDensityMeasure": ("MASSDENSITYUNIT", "kg/m3"),
    "IfcAreaDensityMeasure": ("AREADENSITYUNIT", "kg/m2"),
    "IfcForceMeasure": ("FORCEUNIT", "N"),
    "IfcLinearForceMeasure": ("LINEARFORCEUNIT", "N/m"),
    "IfcPlanarForceMeasure": ("PLANARFORCEUNIT", "Pa"),
    "IfcPressureMeasure": ("PRESSUREUNIT", "Pa"),
    "IfcModulusOfElasticityMeasure": ("MODULUSOFELASTICITYUNIT", "Pa"),
    "IfcShearModulusMeasure": ("SHEARMODULUSUNIT", "Pa"),
    "IfcTorqueMeasure": ("TORQUEUNIT", "N.m"),
    "IfcMomentOfInertiaMeasure": ("MOMENTOFINERTIAUNIT", "m4"),
    "IfcSectionModulusMeasure": ("SECTIONMODULUSUNIT", "m3"),
    "IfcPlaneAngleMeasure": ("PLANEANGLEUNIT", "rad"),
    "IfcPositivePlaneAngleMeasure": ("PLANEANGLEUNIT", "rad"),
    "IfcTimeMeasure": ("TIMEUNIT", "s"),
}
# A prefix is raised with its unit: a square millimetre is a millionth of a square metre.
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_DEEPEST_DEFINITION = 8  # a broken file can define a unit by itself


class Units:
    def __init__(self, file: Any) -> None:
        assigned = [
            unit for project in file.by_type("IfcProject") for unit in follow(project, "UnitsInContext", "Units")
        ]
        self._sizes = {text(unit, "UnitType"): unit_size(unit) for unit in reversed(assigned)}
        self.has_length = "LENGTHUNIT" in self._sizes

    @cached_property
    def length(self) -> float:
        return self._sizes.get("LENGTHUNIT", 1.0)

    @cached_property
    def angle(self) -> float:
        return self._sizes.get("PLANEANGLEUNIT", 1.0)

    def quantity(self, value: float, measure: str, own_unit: Entity) -> str | float:
        """Text in SI, such as `0.04 m`. A number whose unit the file leaves unsaid stays a bare number."""
        kind, symbol = _MEASURES.get(measure, ("", ""))
        if own_unit is not None:
            stated = text(own_unit, "UnitType")
            symbol = next((each for known, each in _MEASURES.values() if known == stated), symbol)
            size: float | None = unit_size(own_unit)
        else:
            size = self.length if kind == "LENGTHUNIT" else self._sizes.get(kind)
        return f"{value * size:.12g} {symbol}" if symbol and size else float(value)


def unit_size(unit: Entity, depth: int = 0) -> float:
    """In SI, for an SI unit with its prefix, a unit defined by conversion, or a product of such units."""
    if depth > _DEEPEST_DEFINITION:
        return 1.0
    if (factor := attribute(unit, "ConversionFactor")) is not None:
        times = number(attribute(factor, "ValueComponent"), "wrappedValue") or 1
        return times * unit_size(attribute(factor, "UnitComponent"), depth + 1)
    size = 1.0
    for element in entities(unit, "Elements")[:_DEEPEST_DEFINITION]:
        exponent = number(element, "Exponent") or 0
        base = attribute(element, "Unit")
        if abs(exponent) <= _DEEPEST_DEFINITION and not entities(base, "Elements"):
            size *= unit_size(base, depth + 1) ** exponent
    name = text(unit, "Name")
    prefix = float(get_prefix_multiplier(text(unit, "Prefix"))) ** _POWERS.get(name, 1)
    return size * prefix * (0.001 if name == "GRAM" else 1)
