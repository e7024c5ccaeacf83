"""Stiffness of straight members that deform in bending and shear."""

import numpy as np

from ifc_checker.formulas.static_forces import Floats

CANTILEVER = 3
FIXED_ENDS = 12


def pier_stiffness(height: float, bending: float, shear: float, fixity: float = CANTILEVER) -> float:
    """k = 1 / (h³/(fixity·EI) + h/GA)"""
    return 1 / (height**3 / (fixity * bending) + height / shear)


def bending_matrix(length: float, bending: float, shear: float) -> Floats:
    """Timoshenko's, for the deflection and slope at one end and then at the other."""
    softening = 12 * bending / (shear * length**2)
    near, far, arm = (4 + softening) * length**2, (2 - softening) * length**2, 6 * length
    matrix = np.array([[12, arm, -12, arm], [arm, near, -arm, far], [-12, -arm, 12, -arm], [arm, far, -arm, near]])
    scaled: Floats = matrix * bending / (length**3 * (1 + softening))
    return scaled
