"""A masonry wall under pressure on its face. Moments and strengths are for each unit of width."""

import math

SIMPLE_SPAN = 1 / 8
CANTILEVER = 1 / 2


def hollow_strength(rupture: float, thickness: float, shell: float) -> float:
    """Mn = fr·ts·(h − ts)²/h"""
    return rupture * shell * (thickness - shell) ** 2 / thickness


def solid_strength(rupture: float, thickness: float) -> float:
    return rupture * thickness**2 / 6


def reinforced_strength(wire: float, spacing: float, wire_strength: float, depth: float, block_stress: float) -> float:
    """With one wire of that diameter in tension in each reinforced joint. `block_stress` is β·f'm."""
    pull = math.pi * wire**2 / 4 * wire_strength / spacing
    # Beyond this much steel the masonry crushes first, and more adds nothing.
    pull = min(pull, block_stress * depth / 2)
    return pull * (depth - pull / (2 * block_stress))


def two_way_coefficient(length: float, height: float, orthotropy: float) -> float:
    """α in Mu = α·w·L², by yield lines, for a panel simply supported on four sides.

    `orthotropy` is its vertical strength over its horizontal one. It bends like an isotropic panel of height H/√μ.
    """
    if orthotropy <= 0:
        return SIMPLE_SPAN
    short, long = sorted((length, height / math.sqrt(orthotropy)))
    return (short / length) ** 2 / 24 * (math.sqrt(3 + (short / long) ** 2) - short / long) ** 2
