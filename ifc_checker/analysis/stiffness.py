"""The model's stiffness matrix, factored once."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from scipy import sparse

from ifc_checker.analysis.bars import bar_matrices
from ifc_checker.analysis.ordering import elimination_order, factored
from ifc_checker.analysis.shells import shell_matrices
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import Elements, Flags, Indices, StructuralModel

Kind = TypeVar("Kind", bound=Elements)

_AT_ONCE = 10_000


@dataclass(frozen=True, eq=False)
class ElementStiffness:
    """Of all bars or all shells. Those that are alike, as on typical floors, share a matrix."""

    elements: Elements
    matrices: Floats
    matrix_of: Indices

    def forces(self, displacements: Floats, chosen: Flags | Indices) -> Floats:
        """What the nodes do to those elements, as (elements, corners, 6, cases), from (nodes, 6, cases)."""
        own = displacements[self.elements.nodes[chosen]]
        size = self.matrices.shape[1]
        forces: Floats = self.matrices[self.matrix_of[chosen]] @ own.reshape(len(own), size, own.shape[-1])
        return forces.reshape(own.shape)

    def parts(self, numbers: Indices, size: int) -> Iterator[sparse.csc_array]:
        """`numbers` are those of each node's equations, and negative where it is fixed."""
        for start in range(0, len(self.elements), _AT_ONCE):
            matrices = self.matrices[self.matrix_of[start : start + _AT_ONCE]]
            own = numbers[self.elements.nodes[start : start + _AT_ONCE]].reshape(len(matrices), -1)
            rows, columns = np.broadcast_arrays(own[:, :, None], own[:, None])
            kept = (rows >= 0) & (columns >= 0) & (matrices != 0)
            yield sparse.csc_array((matrices[kept], (rows[kept], columns[kept])), shape=(size, size))


class Stiffness:
    def __init__(self, model: StructuralModel) -> None:
        points, bars = model.points, model.bars
        self.bars = _shared(
            points, bars, [bars.upwards, bars.hinges], lambda own: bar_matrices(points, own, model.bar_sections)
        )
        self.shells = _shared(points, model.shells, [], lambda own: shell_matrices(points, own, model.shell_sections))
        order = elimination_order(model)
        nodes, freedoms = np.nonzero(~model.fixed[order])
        self._free, size = (order[nodes], freedoms), len(nodes)
        numbers = np.full((len(points), 6), -1)
        numbers[self._free] = np.arange(size)
        parts = (part for each in (self.bars, self.shells) for part in each.parts(numbers, size))
        matrix = sum(parts, sparse.csc_array((size, size)))
        self._factors = factored(matrix)

    def close(self) -> None:
        """Frees the factors, which are most of a review's memory. SuperLU does so only in the thread that made them."""
        del self._factors

    def solve(self, loads: Floats) -> Floats:
        """Both are (nodes, 6, cases)."""
        displacements = np.zeros_like(loads)
        displacements[self._free] = self._factors.solve(loads[self._free])
        return displacements


def _shared(
    points: Floats, elements: Kind, details: list[Floats | Flags], matrices: Callable[[Kind], Floats]
) -> ElementStiffness:
    count, corners = elements.nodes.shape
    if not count:
        return ElementStiffness(elements, np.empty((0, 6 * corners, 6 * corners)), np.empty(0, dtype=np.intp))
    shapes = (points[elements.nodes[:, 1:]] - points[elements.nodes[:, :1]]).reshape(count, -1)
    keys = np.column_stack([shapes, elements.section, *details]).astype(float).round(7) + 0.0
    _, first, matrix_of = np.unique(keys.view(f"V{keys[0].nbytes}").ravel(), return_index=True, return_inverse=True)
    return ElementStiffness(elements, matrices(elements.where(first)), matrix_of)
