"""How a floor or a wall is built: as declared, else as its names and layers say."""

from collections.abc import Sequence

from ifc_checker.building import tolerances as tol
from ifc_checker.building.classification import full_wording
from ifc_checker.building.cores import material_of
from ifc_checker.building.elements import Element
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.terms import FloorType, Material, WallType

RIBBED = (
    FloorType.JOIST_AND_BLOCK,
    FloorType.OPEN_WEB_JOIST,
    FloorType.COMPOSITE,
    FloorType.PRECAST_TOPPED,
    FloorType.JACK_ARCH_TOPPED,
)
CONCRETE_FLOORS = (*RIBBED, FloorType.SOLID_CONCRETE, FloorType.PRECAST)
_FLOOR_OF_MATERIAL = {
    Material.CONCRETE: FloorType.SOLID_CONCRETE,
    Material.TIMBER: FloorType.TIMBER,
    Material.STEEL: FloorType.STEEL_DECK,
}
_WITH_CONCRETE = {FloorType.STEEL_DECK: FloorType.COMPOSITE, FloorType.JACK_ARCH: FloorType.JACK_ARCH_TOPPED}
# A ribbed floor drawn no thicker than this is its topping alone.
_THICKEST_TOPPING = 0.1
_MOSTLY = 0.7


def floor_type(slab: Element, mappings: Mappings) -> Fact:
    if isinstance(declared := slab.declared("construction"), FloorType):
        return Fact(declared, Basis.DECLARED)
    found = mappings.floors.find(full_wording(slab))
    named = next((each for each in FloorType if each in found), None)
    is_concrete = slab.core.material == Material.CONCRETE
    if named == FloorType.PRECAST and slab.declared("topping"):
        return Fact(FloorType.PRECAST_TOPPED, Basis.DECLARED)
    if named:
        return Fact(_WITH_CONCRETE.get(named, named) if is_concrete else named)
    if is_concrete and any(material_of(layer.material, mappings) == Material.MASONRY for layer in slab.record.layers):
        return Fact(FloorType.JOIST_AND_BLOCK)
    return Fact(_FLOOR_OF_MATERIAL.get(slab.core.material) if slab.core.material else None)


def working_thickness(slab: Element, floor: Sequence[Element], mappings: Mappings) -> Fact:
    """The concrete that carries shear: all of a solid slab, and only the topping of a ribbed one."""
    kind, whole = floor_type(slab, mappings).value, slab.shape.slab_thickness
    core = slab.core.within(whole)
    if kind is None:
        return Fact(None)
    if kind in RIBBED and slab.declared("topping") is not None:
        return Fact(slab.declared("topping"), Basis.DECLARED)
    if kind not in RIBBED:
        return Fact(round(core + sum(other.shape.slab_thickness for other in _cast_against(slab, floor)), tol.DECIMALS))
    # A deck layer of no thickness lies within the concrete layer, which then includes the ribs.
    ribs_apart = all(layer.thickness != 0 for layer in slab.record.layers)
    if slab.core.material == Material.CONCRETE and ribs_apart and core <= _THICKEST_TOPPING + tol.NOISE:
        return Fact(round(core, tol.DECIMALS))
    return Fact(None)


def _cast_against(slab: Element, floor: Sequence[Element]) -> list[Element]:
    """Concrete directly over or under most of a slab, as planks are under their topping."""
    shape = slab.shape
    stacked = [
        other
        for other in floor
        if min(abs(other.shape.top - shape.bottom), abs(other.shape.bottom - shape.top)) <= tol.FLUSH
        and other.core.material == Material.CONCRETE
        and other is not slab
    ]
    shared = {other: other.shape.footprint.intersection(shape.footprint).area for other in stacked}
    if sum(shared.values()) < _MOSTLY * shape.footprint.area:
        return []
    return [min((other for other in stacked if shared[other] > 0), key=lambda other: other.shape.slab_thickness)]


def wall_type(wall: Element, mappings: Mappings) -> Fact:
    if isinstance(declared := wall.declared("construction"), WallType):
        return Fact(declared, Basis.DECLARED)
    found = mappings.walls.find(full_wording(wall))
    if named := next((each for each in WallType if each in found), None):
        return Fact(named)
    if wall.core.material == Material.STUD:
        return Fact(WallType.STUD)
    if wall.core.material == Material.MASONRY:
        return Fact(WallType.BLOCK)
    is_light = wall.core.material in (Material.TIMBER, Material.STEEL)
    return Fact(WallType.STUD if is_light else WallType.BLOCK, Basis.ASSUMED)
