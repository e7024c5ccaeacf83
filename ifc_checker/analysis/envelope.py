"""The greatest that anything becomes in an earthquake along one direction."""

from dataclasses import dataclass

import numpy as np

from ifc_checker.formulas.modal import cqc
from ifc_checker.formulas.static_forces import Floats


@dataclass(frozen=True, eq=False)
class Envelope:
    """Of one static case or of several modes, with accidental torsion of either sign."""

    blends: Floats  # a column for the case or for each mode, and a last one for the torsion
    correlation: Floats

    def greatest(self, values: Floats) -> Floats:
        """The last axis has a value for each blend."""
        found: Floats = cqc(values[..., :-1], self.correlation) + np.abs(values[..., -1])
        return found
