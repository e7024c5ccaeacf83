"""A masonry panel that fills a frame's bay, after Shooshtari and Samiei."""

import math

from ifc_checker.formulas.members import pier_stiffness

_SHEAR_SHAPE = 1.2


def panel_stiffness(
    length: float, height: float, thickness: float, modulus: float, shear_modulus: float, fixity: float
) -> float:
    """K = 1 / (h³/(CF·E·I) + 1.2·h/(G·A))"""
    return pier_stiffness(
        height, modulus * thickness * length**3 / 12, shear_modulus * thickness * length / _SHEAR_SHAPE, fixity
    )


def panel_strength(length: float, height: float, thickness: float, tensile_strength: float) -> float:
    """Horizontal, by Zarnic and Gostic, with no vertical stress."""
    interaction = 1.925 * length / height
    return 0.9 * thickness * length * tensile_strength / (1.1 * interaction) * (1 + math.sqrt(interaction**2 + 1))


def opening_factor(open_share: float) -> float:
    """By Asteris. The fit turns up again past its zero, where nothing is left of the strut."""
    return max(0.0, float(1 - 2 * open_share**0.54 + open_share**1.14)) if open_share < 1 else 0.0


def backbone(stiffness: float, strength: float, slope: float, ductility: float) -> list[tuple[float, float]]:
    """The strut's shortening and force at cracking, at yield and at its end. `stiffness` is its secant to yield."""
    axial, force = stiffness / math.cos(slope) ** 2, strength / math.cos(slope)
    return [(force / 3 / axial, force / 3), (force / axial, force), (ductility * force / axial, force)]
