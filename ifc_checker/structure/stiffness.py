"""Storey stiffness by hand formulas. It only ranks parallel lines, to tell which of them support a floor."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ifc_checker.building.members import Member
from ifc_checker.formulas.members import CANTILEVER, FIXED_ENDS, pier_stiffness
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.segments import Segment

_MODULI = {Material.CONCRETE: 23.5e9, Material.STEEL: 200e9, Material.TIMBER: 10e9, Material.MASONRY: 2.2e9}
_CRACKED_BEAM = 0.35
_CRACKED_UPRIGHT = 0.7
# Of the span: a flat slab works over about 0.4 of it, at a quarter of its gross stiffness.
_WORKING_SLAB = 0.1
_SHEAR_TO_YOUNG = 1 / 2.4
_SHEAR_SHAPE = 1.2


def wall_stiffness(
    length: float, thickness: float, height: float, material: Material, piers: Sequence[float], opening_height: float
) -> float:
    """A cantilever in bending and shear, in which the band with the openings is replaced by its piers."""
    flexibility = _flexibility(length, thickness, height, material, CANTILEVER)
    if opening_height > 0:
        in_piers = sum(1 / _flexibility(pier, thickness, opening_height, material, FIXED_ENDS) for pier in piers)
        if not in_piers:
            return 0.0
        flexibility += 1 / in_piers - _flexibility(length, thickness, opening_height, material, FIXED_ENDS)
    return 1 / flexibility


def _flexibility(length: float, thickness: float, height: float, material: Material, fixity: float) -> float:
    modulus = _modulus(material)
    inertia = _cracked(material, _CRACKED_UPRIGHT) * thickness * length**3 / 12
    shear = _SHEAR_TO_YOUNG * modulus * thickness * length / _SHEAR_SHAPE
    return 1 / pier_stiffness(height, modulus * inertia, shear, fixity)


def frame_stiffness(bays: Sequence[Segment], height: float) -> float:
    """Each column fixed at both ends, softened by the rotation that its beams allow (Muto's D-values)."""
    restraint: defaultdict[Member, float] = defaultdict(float)
    for bay in bays:
        for column in bay.columns:
            restraint[column] += _bay_rigidity(bay) / bay.strip.length
    total = 0.0
    for column, beams in restraint.items():
        own = _rigidity(column, bays[0].strip.angle, _CRACKED_UPRIGHT) / height
        total += 12 * own / height**2 * beams / (2 * own + beams) if own + beams > 0 else 0.0
    return total


def brace_stiffness(brace: Member, height: float) -> float:
    """A piece that climbs part of the storey strains under that part of the drift."""
    section, slope = brace.section, brace.shape.slope
    share = min(1.0, slope.length * math.sin(slope.angle) / height)
    return _modulus(brace.structural_material) * section.area * (math.cos(slope.angle) * share) ** 2 / slope.length


def _bay_rigidity(bay: Segment) -> float:
    beam = max(bay.members, key=lambda member: member.shape.strip.length)
    if beam.role != Role.FLOOR:
        return _rigidity(beam, math.pi / 2, _CRACKED_BEAM)
    return _MODULI[Material.CONCRETE] * _WORKING_SLAB * bay.strip.length * beam.shape.slab_thickness**3 / 12


def _rigidity(bar: Member, angle: float, cracked: float) -> float:
    material = bar.structural_material
    return _modulus(material) * bar.section.inertia(angle) * _cracked(material, cracked)


def _modulus(material: Material) -> float:
    return _MODULI.get(material, _MODULI[Material.MASONRY])


def _cracked(material: Material, factor: float) -> float:
    return factor if material == Material.CONCRETE else 1.0
