"""Infill as diagonal struts."""

import math
from dataclasses import dataclass

from ifc_checker.formulas import infill as formulas
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import MasonryUnit
from ifc_checker.structure.infill import Infill, find_infill
from ifc_checker.structure.panel_details import openings_of
from ifc_checker.structure.structure import Structure


@dataclass(frozen=True, eq=False)
class Strut:
    infill: Infill
    stiffness: float  # horizontal, as is the strength
    strength: float
    modulus: float

    @property
    def slope(self) -> float:
        return math.atan2(self.infill.floor.diaphragm.storey_height, self.infill.bay.strip.length)


def find_struts(structure: Structure, design: Design) -> tuple[Strut, ...]:
    struts = (_strut_of(each, design) for each in find_infill(structure, design["short_wall_clearance"]))
    return tuple(strut for strut in struts if strut.stiffness > 0)


def _strut_of(infill: Infill, design: Design) -> Strut:
    kind = "solid" if infill.wall.makeup.unit == MasonryUnit.SOLID_BRICK else "perforated"
    modulus, size = design[f"{kind}_infill_modulus"], (infill.length, infill.height, infill.thickness)
    opened = sum(
        each.width * (each.heights[1] - each.heights[0]) for panel in infill.panels for each in openings_of(panel)
    )
    left = formulas.opening_factor(opened / (infill.length * infill.height))
    stiffness = formulas.panel_stiffness(
        *size, modulus, design["infill_shear_share"] * modulus, design["infill_fixity"]
    )
    strength = formulas.panel_strength(*size, design["infill_tension_share"] * design[f"{kind}_infill_strength"])
    return Strut(infill, left * stiffness, left * strength, modulus)
