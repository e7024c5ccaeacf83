"""How a floor or a wall is built: as declared, else as its names and layers say."""

from dataclasses import replace

from ifc_checker.building.interpretation.drafts import Draft, Nearness, with_role
from ifc_checker.building.interpretation.walls import core_material
from ifc_checker.building.members import Form, Makeup
from ifc_checker.engine.facts import UNKNOWN, Basis, Fact
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import COVERINGS, RIBBED, FloorType, MasonryUnit, Material, Role, WallType

_FLOOR_OF_MATERIAL = {
    Material.CONCRETE: FloorType.SOLID_CONCRETE,
    Material.TIMBER: FloorType.TIMBER,
    Material.STEEL: FloorType.STEEL_DECK,
}
_WALL_OF_MATERIAL = {
    Material.STUD: WallType.STUD,
    Material.MASONRY: WallType.BLOCK,
    Material.CONCRETE: WallType.CONCRETE,
}
_WITH_CONCRETE = {FloorType.STEEL_DECK: FloorType.COMPOSITE, FloorType.JACK_ARCH: FloorType.JACK_ARCH_TOPPED}
# A ribbed floor drawn no thicker than this is its topping alone.
_THICKEST_TOPPING = 0.1
_MOSTLY = 0.7


def final_makeup(draft: Draft) -> Makeup:
    if draft.role == Role.IGNORED:
        return draft.evidence.makeup
    makeup = replace(draft.makeup, strength=draft.declared("concrete_strength") or draft.makeup.strength)
    if draft.form is Form.SLAB:
        # A floor that spans by itself is not made of its paint or its roofing.
        is_misnamed = draft.role == Role.FLOOR and makeup.material in COVERINGS
        return replace(makeup, construction=_floor_type(draft), material=None if is_misnamed else makeup.material)
    if draft.form is not Form.WALL:
        return makeup
    material = makeup.material if draft.role == Role.FINISH else core_material(draft)
    usual = MasonryUnit.SOLID_BRICK if draft.role == Role.BEARING_WALL else MasonryUnit.HOLLOW_CLAY
    unit = MasonryUnit(draft.declared("unit") or makeup.unit or usual)
    return replace(makeup, material=material, unit=unit, construction=_wall_type(draft, material))


def working_thickness(slab: Draft, near: Nearness) -> Fact:
    """The concrete that carries shear: all of a solid slab, and only the topping of a ribbed one."""
    if slab.role != Role.FLOOR or (kind := _floor_type(slab).value) is None:
        return UNKNOWN
    core = min(slab.makeup.core or slab.shape.slab_thickness, slab.shape.slab_thickness)
    if kind not in RIBBED:
        return Fact(round(core + _cast_against(slab, near), tol.DECIMALS))
    if slab.declared("topping") is not None:
        return Fact(slab.declared("topping"), Basis.DECLARED)
    # A deck layer of no thickness lies within the concrete layer, which then includes the ribs.
    ribs_apart = all(layer.thickness != 0 for layer in slab.evidence.record.layers)
    if slab.material == Material.CONCRETE and ribs_apart and core <= _THICKEST_TOPPING + tol.NOISE:
        return Fact(round(core, tol.DECIMALS))
    return UNKNOWN


def _floor_type(slab: Draft) -> Fact:
    if isinstance(declared := slab.declared("construction"), FloorType):
        return Fact(declared, Basis.DECLARED)
    named, is_concrete = slab.evidence.floor_type, slab.material == Material.CONCRETE
    if named == FloorType.PRECAST and slab.declared("topping"):
        return Fact(FloorType.PRECAST_TOPPED, Basis.DECLARED)
    if named:
        return Fact(_WITH_CONCRETE.get(named, named) if is_concrete else named)
    if is_concrete and any(material == Material.MASONRY for material, _ in slab.makeup.layers):
        return Fact(FloorType.JOIST_AND_BLOCK)
    return Fact(_FLOOR_OF_MATERIAL.get(slab.material) if slab.material else None)


def _cast_against(slab: Draft, near: Nearness) -> float:
    """The concrete directly over or under most of a slab, as planks are under their topping."""
    shape = slab.shape
    shared = {
        other.shape: other.shape.plan.intersection(shape.plan).area
        for other in with_role(near.to(slab, 0, tol.FLUSH, Form.SLAB), Role.FLOOR)
        if min(abs(other.shape.top - shape.bottom), abs(other.shape.bottom - shape.top)) <= tol.FLUSH
        and other.material == Material.CONCRETE
    }
    if sum(shared.values()) < _MOSTLY * shape.plan.area:
        return 0.0
    return min((other.slab_thickness for other, area in shared.items() if area > 0), default=0.0)


def _wall_type(wall: Draft, material: Material | None) -> Fact:
    """Block is only assumed of a wall of no known material, and no finding may rest on that."""
    if isinstance(declared := wall.declared("construction"), WallType):
        return Fact(declared, Basis.DECLARED)
    if known := wall.evidence.wall_type or (_WALL_OF_MATERIAL.get(material) if material else None):
        return Fact(known)
    if material is None and wall.declared("unit"):
        return Fact(WallType.BLOCK, Basis.DECLARED)
    return Fact(WallType.STUD if material else WallType.BLOCK, Basis.ASSUMED)
