"""What an element is made of. A layered one is judged by its core."""

from dataclasses import dataclass
from itertools import groupby

from ifc_checker.project.mappings import Mappings
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import COVERINGS, Material
from ifc_checker.reading.records import Record

# Layers thinner than this are faces of a core, not cores.
_THINNEST_CORE = 0.04
_WHOLE_CORES = (Material.CONCRETE, Material.MASONRY)


@dataclass(frozen=True)
class Core:
    material: Material | None
    thickness: float | None = None  # None where it is the element's whole thickness

    def within(self, whole: float) -> float:
        return min(self.thickness or whole, whole)


def find_core(record: Record, wording: str, stated: Statements, mappings: Mappings) -> Core:
    core = _from_layers(record, mappings)
    if "material" in stated:
        return Core(stated["material"].value, core.thickness)
    if core.material is None or core.material in COVERINGS:
        # A paint or a placeholder is often the only material given, while the type's name tells the truth.
        named = material_of(wording, mappings)
        if named and (named not in COVERINGS or not core.thickness):
            return Core(named if core.material is None or named not in COVERINGS else core.material, core.thickness)
    return core


def material_of(text: str, mappings: Mappings) -> Material | None:
    found = mappings.materials.find(text)
    return next((material for material in Material if material in found), None)


def _from_layers(record: Record, mappings: Mappings) -> Core:
    layers = [(material_of(layer.material, mappings), layer.thickness or 0.0) for layer in record.layers]
    merged = [(material, sum(size for _, size in run)) for material, run in groupby(layers, key=lambda layer: layer[0])]
    materials = {material for material, _ in layers}
    if len(merged) < 2 or not any(size for _, size in merged):
        ranked = [material for material in Material if material in materials]
        # In a list with no thicknesses, concrete beside masonry may be a lintel or a wall: that is unknown.
        if set(_WHOLE_CORES) <= materials:
            return Core(None)
        return Core(next((material for material in ranked if material not in COVERINGS), next(iter(ranked), None)))
    solid = [(material, size) for material, size in merged if material not in COVERINGS and size > 0]
    if not solid:
        return Core(max(merged, key=lambda layer: layer[1])[0], sum(size for _, size in merged))
    material, size = max(solid, key=lambda layer: layer[1])
    # A concrete leaf or topping is the core even beside thicker blocks, unless it is only a skin.
    concrete = max((size for material, size in solid if material == Material.CONCRETE), default=0.0)
    if concrete >= _THINNEST_CORE and (record.family != "wall" or concrete >= size / 2):
        return Core(Material.CONCRETE, concrete)
    if material not in _WHOLE_CORES and Material.STUD in materials and record.family == "wall":
        return Core(Material.STUD) if material or size < 0.15 else Core(None, size)
    return Core(material, size)
