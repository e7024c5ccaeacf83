"""What is really joined to the ground."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ifc_checker.structure.model import Flags, Indices


def held(count: int, elements: Sequence[Indices], supports: Indices) -> Flags:
    """The nodes from which these elements lead to a support."""
    links = np.concatenate([each[:, [0, corner]] for each in elements for corner in range(1, each.shape[1])])
    graph = sparse.coo_array((np.ones(len(links)), (links[:, 0], links[:, 1])), shape=(count, count))
    parts = connected_components(graph, directed=False)[1]
    return np.isin(parts, parts[supports])
