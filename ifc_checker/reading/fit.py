"""How well the shapes of one file fit those of others."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ifc_checker.geometry import tolerances as tol
from ifc_checker.reading.frames import Matrix, transformed
from ifc_checker.reading.records import Model

# Files of one building overlap or adjoin.
WIDEST_GAP = 1.0
_MOST_CORNERS = 100_000
_CORNERS_TRIED = 2000
# Blocks of one building may interlock, but share less than this of the box round the smaller.
_INTERLOCKING = 0.25
# A place is clearly better where this share of the corners meets others, and this many times what does elsewhere.
_CLEAR_SHARE, _CLEAR_LEAD = 0.3, 2.0


@dataclass(frozen=True, eq=False)
class Outline:
    corners: NDArray[np.float64]
    stands_alone: bool  # it has floors, and walls or columns

    @staticmethod
    def of_nothing() -> "Outline":
        return Outline(np.zeros((1, 3)), False)

    @cached_property
    def bounds(self) -> NDArray[np.float64]:
        return np.array([self.corners.min(axis=0), self.corners.max(axis=0)])

    @property
    def centre(self) -> NDArray[np.float64]:
        return np.array(self.bounds.mean(axis=0))

    def moved(self, matrix: Matrix) -> "Outline":
        return Outline(transformed(self.corners, matrix), self.stands_alone)

    def gap(self, others: Sequence["Outline"]) -> float:
        return min(float(np.linalg.norm(self._overlap(other).clip(max=0))) for other in others)

    def may_be_own_block(self, others: Sequence["Outline"], within: float) -> bool:
        """Whether it is a building of its own, which stands beside the others or upon them."""
        if not (self.stands_alone and any(other.stands_alone for other in others)):
            return False
        for other in others:
            overlap = self._overlap(other)
            smaller = min(np.ptp(each.bounds, axis=0).prod() for each in (self, other))
            if overlap.clip(min=0).prod() > _INTERLOCKING * smaller:
                return False
        is_hovering = self.gap(others) > WIDEST_GAP and any(self._overlap(other)[:2].min() > 0 for other in others)
        return self.gap(others) <= within and not is_hovering

    def fits_clearly_better(self, elsewhere: "Outline", others: Sequence["Outline"]) -> bool:
        here, there = (max(max(own._met(other), other._met(own)) for other in others) for own in (self, elsewhere))
        return here > max(_CLEAR_SHARE, _CLEAR_LEAD * there)

    def _met(self, other: "Outline") -> float:
        """The share of its corners that lie at the other's: where a wall ends, a column or a beam usually does too."""
        sample = self.corners[:: len(self.corners) // _CORNERS_TRIED + 1]
        return float(np.isfinite(other._tree.query(sample, distance_upper_bound=tol.OFF_LINE)[0]).mean())

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import KDTree

        return KDTree(self.corners)

    def _overlap(self, other: "Outline") -> NDArray[np.float64]:
        """Along each axis; negative where there is air between."""
        return np.array(np.minimum(self.bounds[1], other.bounds[1]) - np.maximum(self.bounds[0], other.bounds[0]))


def outline_of(model: Model) -> Outline | None:
    drawn = [(record.family, record.mesh.vertices) for record in model.records if record.mesh]
    # Proxies are often survey markers and trees, far from the building.
    drawn = [each for each in drawn if each[0] != "proxy"] or drawn
    if not drawn:
        return None
    families = {family for family, _ in drawn}
    most = max(8, _MOST_CORNERS // len(drawn))
    corners = np.vstack([points if len(points) <= most else _spread(points, most) for _, points in drawn])
    return Outline(corners, bool(families & {"slab", "roof"} and families & {"wall", "column"}))


def _spread(points: NDArray[np.float64], count: int) -> NDArray[np.float64]:
    return np.vstack([points[points.argmin(axis=0)], points[points.argmax(axis=0)], points[:: len(points) // count]])
