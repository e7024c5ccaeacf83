"""What is really joined to the ground."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ifc_checker.structure.model import NO_FLOOR, Flags, Indices, StructuralModel
from ifc_checker.structure.modelling.mesh import Mesh


def joined_model(name: str, angle: float, mesh: Mesh, first_strut: int) -> tuple[StructuralModel, Flags]:
    """Without what is loose, and which of the mesh's nodes that leaves."""
    points, bars, shells = mesh.nodes.points, mesh.bars, mesh.shells
    count, supports = len(points), np.array(sorted(mesh.nodes.supports), dtype=np.intp)
    drawn = {*mesh.unplaced, *bars.member[:first_strut].tolist(), *shells.member.tolist()}
    is_strut = np.arange(len(bars)) >= first_strut
    bends = np.array([each.bending > 0 for each in mesh.shell_sections], dtype=bool)[shells.section]
    # A membrane holds what lies in it, and nothing that stands on it.
    upright = _held(count, [bars.nodes[~is_strut], shells.nodes[bends]], supports)
    floor_of = np.full(count, NO_FLOOR)
    floor_of[shells.nodes[shells.floor != NO_FLOOR]] = shells.floor[shells.floor != NO_FLOOR, None]
    ends = floor_of[bars.nodes]
    bars = replace(bars, floor=np.where(ends[:, 0] == ends[:, 1], ends[:, 0], NO_FLOOR))
    bars_kept, shells_kept = (upright[each.nodes].all(axis=1) | (each.floor != NO_FLOOR) for each in (bars, shells))
    joined = _held(count, [bars.nodes[bars_kept & ~is_strut], shells.nodes[shells_kept]], supports)
    bars = bars.where(bars_kept & joined[bars.nodes].all(axis=1))
    shells = shells.where(shells_kept & joined[shells.nodes].all(axis=1))

    kept = np.bincount(np.concatenate([bars.nodes.ravel(), shells.nodes.ravel()]), minlength=count) > 0
    numbers = np.cumsum(kept) - 1
    present = {*bars.member.tolist(), *shells.member.tolist()}
    model = StructuralModel(
        name=name,
        angle=angle,
        points=points[kept],
        supports=numbers[supports[kept[supports]]],
        flat=numbers[kept & ~upright],
        bars=replace(bars, nodes=numbers[bars.nodes]),
        shells=replace(shells, nodes=numbers[shells.nodes]),
        bar_sections=tuple(mesh.bar_sections),
        shell_sections=tuple(mesh.shell_sections),
        floors=(),
        dead=np.zeros(kept.sum()),
        live=np.zeros(kept.sum()),
        loose=tuple(sorted(drawn - present)),
    )
    return model, kept


def _held(count: int, elements: Sequence[Indices], supports: Indices) -> Flags:
    """The nodes from which these elements lead to a support."""
    links = np.concatenate([each[:, [0, corner]] for each in elements for corner in range(1, each.shape[1])])
    graph = sparse.coo_array((np.ones(len(links)), (links[:, 0], links[:, 1])), shape=(count, count))
    parts = connected_components(graph, directed=False)[1]
    return np.isin(parts, parts[supports])
