"""Stiffness of straight members that deform in bending and shear."""

CANTILEVER = 3
FIXED_ENDS = 12


def pier_stiffness(height: float, bending: float, shear: float, fixity: float = CANTILEVER) -> float:
    """k = 1 / (h³/(fixity·EI) + h/GA)"""
    return 1 / (height**3 / (fixity * bending) + height / shear)
