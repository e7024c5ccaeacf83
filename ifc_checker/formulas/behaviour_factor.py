"""The behaviour factor from base shears or a capacity curve, after Beheshti-Aval and Mohsenian."""

from dataclasses import dataclass

import numpy as np

from ifc_checker.formulas.static_forces import Floats

# The elastic branch passes through the curve at this share of the yield shear.
_SECANT = 0.6
# The curve has left its first slope where it is this much softer.
_FIRST_YIELD = 0.95
_ROUNDS = 60


@dataclass(frozen=True)
class Shears:
    elastic: float
    yielding: float
    first_yield: float
    design: float

    @property
    def factor(self) -> float:
        """R = Rμ·Ωs·Rd"""
        return (
            self.elastic / self.yielding * self.yielding / self.first_yield * max(1.0, self.first_yield / self.design)
        )


def bilinear(displacements: Floats, shears: Floats, target: float) -> tuple[float, float]:
    """The stiffness and yield shear of the elastic-plastic curve with the same area, up to the target."""
    x = np.append(displacements[displacements < target], target)
    y = np.interp(x, displacements, shears)
    area, rising = float(np.trapezoid(y, x)), np.maximum.accumulate(y)
    yielding, stiffness = float(y.max()), float(y[-1] / target)
    for _ in range(_ROUNDS):
        stiffness = _SECANT * yielding / float(np.interp(_SECANT * yielding, rising, x))
        yielding = stiffness * (target - np.sqrt(max(target**2 - 2 * area / stiffness, 0.0)))
    return stiffness, float(yielding)


def first_yield(displacements: Floats, shears: Floats) -> float:
    slopes = shears[1:] / displacements[1:]
    softer = np.flatnonzero(slopes < _FIRST_YIELD * slopes[0])
    return float(shears[softer[0]] if len(softer) else shears[-1])
