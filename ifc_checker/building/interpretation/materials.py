"""What an element is made of. A layered one is judged by its core, and a bar by its section too."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from ifc_checker.building.members import Makeup
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.sections import Section
from ifc_checker.inputs.spelling import latin_digits
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import COVERINGS, MasonryUnit, Material
from ifc_checker.reading.records import Layer, Record

# Layers thinner than this are faces of a core, not cores.
_THINNEST_CORE = 0.04
# Studs are no deeper than this, so a thicker layer of unknown material beside boards is something else.
_DEEPEST_STUD = 0.15
_HEAVY = (Material.CONCRETE, Material.MASONRY)
# Rolled and hollow sections fill less of their outline than this, and no concrete bar is thinner than that.
_STEEL_FILL = 0.5
_THINNEST_CONCRETE = 0.15
# A grade such as C25 or C30/37, whose first figure is the cylinder strength in MPa.
_GRADE = re.compile(r"(?<![A-Za-z0-9])C[ _]?(1[2-9]|[2-9]\d)(?![\d.])")

_Layers = list[tuple[Material | None, float]]


def read_makeup(record: Record, wording: str, stated: Statements, mappings: Mappings) -> Makeup:
    layers = [(_layer_material(layer, mappings), layer.thickness or 0.0) for layer in record.layers]
    material, core = _core(layers, record.family == "wall")
    if "material" in stated:
        material, layers = stated["material"].value, []
    elif material is None or material in COVERINGS:
        # A paint or a placeholder is often the only material given, while the type's name tells the truth.
        named = material_named(wording, mappings)
        if named and (named not in COVERINGS or (material is None and not core)):
            material = named
    names = " | ".join(layer.material for layer in record.layers)
    units = mappings.masonry.find(f"{names} | {wording}")
    grade = _GRADE.search(latin_digits(names or wording)) if material in (Material.CONCRETE, None) else None
    return Makeup(
        material,
        core,
        tuple(layers) if len(layers) > 1 else (),
        next((unit for unit in MasonryUnit if unit in units), None),
        float(grade[1]) * 1e6 if grade else None,
    )


def by_drawn_layers(makeup: Makeup, drawn: Sequence[float]) -> Makeup:
    """A list of materials gives no widths, but the body may. The list runs up or down: the heavier way is taken."""
    if len(drawn) != len(makeup.layers) or len(drawn) < 2 or any(size for _, size in makeup.layers):
        return makeup
    materials = [material for material, _ in makeup.layers]
    readings = [tuple(zip(materials, sizes, strict=True)) for sizes in (drawn, drawn[::-1])]
    cores = [sum(size for material, size in layers if material == makeup.material) for layers in readings]
    return replace(makeup, core=max(cores), layers=readings[cores.index(max(cores))])


def by_section(makeup: Makeup, section: Section, is_upright: bool) -> Makeup:
    """A bar's section outweighs its material's name, which is often only that of a fill pattern."""
    named, is_open = makeup.material, section.fill < _STEEL_FILL
    if named in (Material.STEEL, Material.TIMBER, Material.GLASS):
        return makeup
    if is_open and section.wall < tol.THICKEST_STEEL:
        return replace(makeup, material=Material.STEEL, strength=None)
    if named == Material.CONCRETE or (named == Material.MASONRY and is_upright):
        return makeup
    is_thin = section.area < _THINNEST_CONCRETE**2
    return replace(makeup, material=Material.STEEL if is_open or is_thin else Material.CONCRETE)


def material_named(text: str, mappings: Mappings) -> Material | None:
    found = mappings.materials.find(text)
    # Where steel is named, what looks like a concrete class is the steel's grade.
    if Material.STEEL in found and any(letter.isdigit() for letter in found.get(Material.CONCRETE, "")):
        return Material.STEEL
    return next((material for material in Material if material in found), None)


def _layer_material(layer: Layer, mappings: Mappings) -> Material | None:
    return material_named(layer.material, mappings) or material_named(layer.category, mappings)


def _core(layers: _Layers, is_wall: bool) -> tuple[Material | None, float | None]:
    merged = [(material, sum(size for _, size in run)) for material, run in groupby(layers, key=lambda layer: layer[0])]
    materials, whole = {material for material, _ in layers}, sum(size for _, size in layers)
    if len(merged) < 2 or not whole:
        ranked = [material for material in Material if material in materials]
        # In a list with no thicknesses, concrete beside masonry may be a lintel or a wall: that is unknown.
        if set(_HEAVY) <= materials:
            return None, None
        return next((material for material in ranked if material not in COVERINGS), next(iter(ranked), None)), None
    solid = [(material, size) for material, size in merged if material not in COVERINGS and size > 0]
    if not solid or (is_wall and all(material is None and size < _THINNEST_CORE for material, size in solid)):
        return max(merged, key=lambda layer: layer[1])[0], whole
    material, size = max(solid, key=lambda layer: layer[1])
    # A concrete leaf or topping is the core even beside thicker blocks, unless it is only a skin.
    concrete = max((size for material, size in solid if material == Material.CONCRETE), default=0.0)
    if concrete >= _THINNEST_CORE and (not is_wall or concrete >= size / 2):
        return Material.CONCRETE, concrete
    if material not in _HEAVY and Material.STUD in materials and is_wall:
        return (Material.STUD, None) if material or size < _DEEPEST_STUD else (None, size)
    return material, size
