"""The materials and sections that members have in the model."""

import math

import numpy as np
import shapely

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.sections import Section
from ifc_checker.geometry.strips import polygons_of
from ifc_checker.memory import remembered
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Material
from ifc_checker.structure.model import BarSection, Elastic, ShellSection

POISSON = 0.2
_STEEL_POISSON = 0.3
_RIGID = 100.0
# Masonry and framed walls are not relied on across their plane. This keeps their nodes in place.
_UNRELIABLE_BENDING = 0.01


def elastic(material: Material, design: Design) -> Elastic:
    return Elastic(str(material), design.modulus(material), _STEEL_POISSON if material == Material.STEEL else POISSON)


def bar_section(member: Member, kind: str, design: Design, angle: float = math.pi / 2) -> BarSection:
    """`kind` is beam or column, and `angle` the direction of the bar's z in the plane of its section."""
    material = member.structural_material
    return _bar_section(member.section, round(angle, 6), elastic(material, design), design.cracking(material, kind))


@remembered
def _bar_section(section: Section, angle: float, material: Elastic, cracking: float) -> BarSection:
    across = angle - math.pi / 2
    axes = np.array([[math.cos(across), math.cos(angle)], [math.sin(across), math.sin(angle)]])
    turned = shapely.transform(section.outline, lambda points: (points @ axes).round(tol.DECIMALS) + 0.0)
    outlines = tuple(
        tuple(tuple((y, z) for y, z in ring.coords[:-1]) for ring in (part.exterior, *part.interiors))
        for part in polygons_of(turned.normalize())
    )
    figures = (
        section.area,
        section.inertia(angle),
        section.inertia(across),
        section.torsion,
        section.shear_area(across),
        section.shear_area(angle),
    )
    # Rounded, so that members that differ by noise share a section.
    area, about_y, about_z, torsion, shear_y, shear_z = (float(f"{each:.5g}") for each in figures)
    return BarSection(material, area, about_y, about_z, torsion, shear_y, shear_z, cracking, outlines)


def joint_section(section: BarSection) -> BarSection:
    """For the face at which a bar meets a shell. On one node alone, its fixity would depend on the mesh."""
    stiff, slight = _RIGID * max(section.inertia_y, section.inertia_z), section.area / _RIGID**2
    shear = _RIGID * section.area
    return BarSection(section.material, slight, stiff, stiff, slight**2, shear, shear, 1.0, is_joint=True)


def wall_section(wall: Member, width: float, design: Design) -> ShellSection:
    material = wall.structural_material
    bending = 1.0 if material == Material.CONCRETE else _UNRELIABLE_BENDING
    thickness = round(max(wall.core_within(width), tol.THINNEST_SLAB), 3)
    return ShellSection(elastic(material, design), thickness, design.cracking(material, "wall"), bending)
