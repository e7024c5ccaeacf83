"""Materials and sections, worked out here so that they share no code with the product."""

import math
from typing import NamedTuple

from tests.validation.description import BRICK, STOREY, WALL

POISSON = 0.2
CONCRETE = 23.5e9, 23.5e9 / (2 + 2 * POISSON)
STEEL = 200e9, 200e9 / 2.6
INFILL = 589.5e6, 0.2 * 589.5e6
WALL_SHELL, FLOOR_SHELL = 1, 2


class Bar(NamedTuple):
    """In the order of ElasticTimoshenkoBeam's arguments. The section's depth lies along its local z."""

    young: float
    shear_modulus: float
    area: float
    torsion: float
    strong: float
    weak: float
    shear_across: float
    shear_in_depth: float


# It keeps a line of a wall straight, and leaves it free to stretch and twist.
TIE = Bar(*CONCRETE, 1e-6, 1e-9, 10, 10, 1e3, 1e3)
RIGID = Bar(*CONCRETE, 1e2, 10, 10, 10, 1e3, 1e3)


def rectangle(width, depth, cracking):
    short, long = sorted((width, depth))
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    area = width * depth
    cracked = (cracking * each for each in (torsion, area * depth**2 / 12, area * width**2 / 12))
    return Bar(*CONCRETE, area, *cracked, area / 1.2, area / 1.2)


def tube(width, wall):
    hollow = width - 2 * wall
    inertia, webs = (width**4 - hollow**4) / 12, 2 * width * wall
    return Bar(*STEEL, width**2 - hollow**2, wall * (width - wall) ** 3, inertia, inertia, webs, webs)


def i_beam(width, depth, web, flange):
    clear = depth - 2 * flange
    return Bar(
        *STEEL,
        area=2 * width * flange + clear * web,
        torsion=(2 * width * flange**3 + clear * web**3) / 3,
        strong=(width * depth**3 - (width - web) * clear**3) / 12,
        weak=(2 * flange * width**3 + clear * web**3) / 12,
        shear_across=2 * width * flange / 1.2,
        shear_in_depth=depth * web,
    )


def strut_area(case, bay):
    """Of a steel diagonal that is as stiff sideways as the panel is as a cantilever."""
    length, height, diagonal = bay - case.column, STOREY - case.beam[1], math.hypot(bay, STOREY)
    bending = height**3 / (3 * INFILL[0] * BRICK * length**3 / 12)
    sideways = 1 / (bending + 1.2 * height / (INFILL[1] * BRICK * length))
    return sideways * (diagonal / bay) ** 2 * diagonal / STEEL[0]


def define_shells(ops, case):
    young, shear = CONCRETE
    # A wall's local y is vertical. Cracks add to that one compliance, and leave the Poisson term at -nu / E.
    moduli = young, case.wall_cracking * young, young
    ops.nDMaterial("ElasticOrthotropic", 1, *moduli, POISSON, 0.0, 0.0, shear, shear, shear)
    ops.section("PlateFiber", WALL_SHELL, 1, WALL)
    bending = 1e-5 if case.beam else 0.25
    ops.section("ElasticMembranePlateSection", FLOOR_SHELL, young, POISSON, case.slab, 0.0, bending)
