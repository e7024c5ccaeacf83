"""Combining the peak responses of modes."""

import numpy as np

from ifc_checker.formulas.static_forces import Floats

# Design spectra are drawn for this share of critical damping.
DAMPING = 0.05


def correlations(periods: Floats, damping: float = DAMPING) -> Floats:
    """Der Kiureghian's, for modes of equal damping."""
    ratio = periods[:, None] / periods
    found: Floats = (
        8 * damping**2 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2)
    )
    return found


def cqc(peaks: Floats, correlation: Floats) -> Floats:
    """The complete quadratic combination, over the last axis."""
    combined: Floats = np.sqrt(((peaks @ correlation) * peaks).sum(axis=-1).clip(0))
    return combined
