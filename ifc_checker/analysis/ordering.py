"""The order in which nodes are eliminated, which decides how far the matrix fills in."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import Flags, Indices, StructuralModel

_SMALLEST_PART = 40
_CUTS_TRIED = (0.35, 0.43, 0.5, 0.57, 0.65)


def factored(matrix: sparse.csc_array, ordering: str = "NATURAL") -> SuperLU:
    return splu(matrix, ordering, diag_pivot_thresh=0, relax=1, options={"SymmetricMode": True})


def elimination_order(model: StructuralModel) -> Indices:
    """Least degree suits frames, and nested dissection walls and braced towers, so both are tried on the nodes alone."""
    count = len(model.points)
    pairs = np.hstack(
        [[each.ravel(), np.roll(each, 1, axis=1).ravel()] for each in (model.bars.nodes, model.shells.nodes)]
    )
    pairs = pairs[:, ~np.isin(pairs, model.supports).any(axis=0)]
    links = sparse.csc_array((np.ones(pairs.shape[1]), tuple(pairs)), shape=(count, count))
    links = links + links.T
    graph = (sparse.diags_array(links.sum(axis=0) + 1.0) - links).tocsc()
    by_degree = factored(graph, "MMD_AT_PLUS_A")
    places = np.column_stack([model.points[:, :2] @ model.axes.T, model.points[:, 2]]).round(3)
    dissected = np.concatenate(list(_dissected(np.arange(count), places, np.array(sparse.triu(links).nonzero()))))
    is_better = _work(factored(graph[dissected][:, dissected].tocsc())) < _work(by_degree)
    return dissected if is_better else np.argsort(by_degree.perm_c)


def _work(factors: SuperLU) -> float:
    return float((np.diff(factors.L.indptr).astype(float) ** 2).sum())


def _dissected(nodes: Indices, places: Floats, pairs: Indices) -> Iterator[Indices]:
    """Two halves, each in such an order, and then the nodes that part them."""
    cuts = list(_cuts(places, pairs)) if len(nodes) > _SMALLEST_PART else []
    if not cuts:
        yield nodes
        return
    *halves, between = min(cuts, key=lambda cut: (cut[2].sum() + 1) / (cut[0].sum() * cut[1].sum() + 1e-9))
    for half in halves:
        yield from _dissected(nodes[half], places[half], (half.cumsum() - 1)[pairs[:, half[pairs].all(axis=0)]])
    yield nodes[between]


def _cuts(places: Floats, pairs: Indices) -> Iterator[tuple[Flags, Flags, Flags]]:
    for along in places.T:
        for cut in np.unique(np.sort(along)[(len(along) * np.array(_CUTS_TRIED)).astype(int)]):
            if (beyond := along > cut).any():
                crossing = np.zeros(len(along), dtype=bool)
                crossing[pairs[:, beyond[pairs[0]] != beyond[pairs[1]]]] = True
                for between in (crossing & beyond, crossing & ~beyond):
                    yield beyond & ~between, ~beyond & ~between, between
