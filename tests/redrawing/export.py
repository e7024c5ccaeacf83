"""Writes parts as an IFC model."""

from collections import defaultdict
from pathlib import Path

from ifcopenshell.api import pset

from samples.builder import Builder
from samples.ifc_file import Style
from samples.solids import Solid, placed
from tests.redrawing.buildings import Building
from tests.redrawing.parts import Part, Prism


def write(building: Building, parts: list[Part], path: Path | str) -> Path:
    model = Builder(building.name, Style(rotation=building.rotation))
    for number, elevation in enumerate(building.levels):
        model.storey(f"Level {number}", elevation)
    flagged = defaultdict(list)
    for part in parts:
        first, *more = map(_solid, part.solids)
        element = model.element(
            part.ifc_class,
            part.name,
            first,
            more_solids=more,
            voids=[_solid(opening) for opening in part.openings],
            material=part.material,
            type_name=part.type_name,
        )
        if part.load_bearing is not None:
            flagged[part.ifc_class, part.load_bearing].append(element)
    # A property set for each element would be slow to write.
    for (ifc_class, flag), (first, *others) in flagged.items():
        common = pset.add_pset(model.file, first, f"Pset_{ifc_class.removeprefix('Ifc')}Common")
        value = model.file.createIfcBoolean(flag)
        common.HasProperties = [model.file.createIfcPropertySingleValue("LoadBearing", None, value)]
        common.DefinesOccurrence[0].RelatedObjects = [first, *others]
    return model.write(Path(path))


def _solid(prism: Prism) -> Solid:
    return Solid(prism.outline, prism.top - prism.bottom, placed((0, 0, prism.bottom)))
