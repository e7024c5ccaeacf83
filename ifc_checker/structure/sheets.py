"""What a floor is, as a plate."""

from dataclasses import dataclass

from ifc_checker.building.members import Member
from ifc_checker.project.basis import Design, concrete_modulus
from ifc_checker.project.terms import CONCRETE_FLOORS, FloorType
from ifc_checker.structure.jack_arch import ArchFraming
from ifc_checker.structure.structure import Floor

SHEAR_TO_YOUNG = 0.4
_ARCH_STIFFNESS = {FloorType.JACK_ARCH: "jack_arch_stiffness", FloorType.JACK_ARCH_BRACED: "braced_jack_arch_stiffness"}


@dataclass(frozen=True)
class Sheet:
    slab: Member  # of the type that makes up most of the floor
    rigidity: float | None  # E·t; None where it is not known
    presumed_flexible: bool  # whatever its deflection, or because that is not known
    always_flexible: bool


def sheet_of(whole: Floor, design: Design) -> Sheet:
    floor = whole.diaphragm
    areas: dict[str, float] = {}
    for slab in floor.slabs:
        areas[slab.type_label] = areas.get(slab.type_label, 0.0) + slab.shape.footprint.area
    slab = max(floor.slabs, key=lambda slab: (round(areas[slab.type_label], 2), slab.shape.footprint.area))
    kind = slab.construction.value
    if kind == FloorType.JACK_ARCH and (bays := ArchFraming(whole).bays) and all(bay.braces for bay in bays):
        kind = FloorType.JACK_ARCH_BRACED
    is_arch = kind in _ARCH_STIFFNESS
    if stated := slab.declared("shear_stiffness") or (is_arch and design[_ARCH_STIFFNESS[FloorType(str(kind))]]):
        return Sheet(slab, stated / SHEAR_TO_YOUNG, is_arch, is_arch)
    thickness = slab.working_thickness.value
    if kind not in CONCRETE_FLOORS or not thickness:
        return Sheet(slab, None, kind is not None and kind not in CONCRETE_FLOORS, False)
    modulus = slab_modulus(slab, design)
    return Sheet(
        slab,
        modulus * float(thickness) * (design["jointed_stiffness"] if kind == FloorType.PRECAST else 1),
        False,
        False,
    )


def slab_modulus(slab: Member, design: Design) -> float:
    return concrete_modulus(slab.makeup.strength or design["concrete_strength"])


def arch_retrofits(design: Design) -> dict[str, float]:
    """E·t of a jack arch after each retrofit. Cross beams tie the arches, but no stiffening by them is known."""
    plain, braced = (design[name] / SHEAR_TO_YOUNG for name in _ARCH_STIFFNESS.values())
    return {
        "cross-beams": plain,
        "bracing": braced,
        "topping": design["retrofit_topping"] * concrete_modulus(design["concrete_strength"]),
    }
