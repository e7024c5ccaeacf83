"""The equivalent static method. Floors are given from the bottom up."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

GRAVITY = 9.80665


def storey_forces(base_shear: float, weights: ArrayLike, heights: ArrayLike, exponent: float) -> Floats:
    """F_i = V·W_i·h_i^k / ΣW_j·h_j^k"""
    moments = np.asarray(weights, dtype=float) * np.asarray(heights, dtype=float) ** exponent
    forces: Floats = base_shear * moments / moments.sum()
    return forces


def floor_forces(forces: ArrayLike, weights: ArrayLike, least: float = 0, most: float = np.inf) -> Floats:
    """F_pi = W_i·ΣF_j / ΣW_j over j ≥ i, with the ratio kept between `least` and `most`."""
    own = np.asarray(weights, dtype=float)
    ratios = np.cumsum(np.asarray(forces, dtype=float)[::-1]) / np.cumsum(own[::-1])
    bounded: Floats = own * ratios[::-1].clip(least, most)
    return bounded
