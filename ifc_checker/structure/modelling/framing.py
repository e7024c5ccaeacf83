"""What meets at each node of the frame and the walls, which tells the floors where to join them and where to bend."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ifc_checker.building.members import Member
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import Role
from ifc_checker.structure.model import Bars, Flags, Indices, Shells


class Framing:
    def __init__(
        self, points: Floats, bars: Bars, walls: Shells, members: Mapping[int, Member], supports: set[int]
    ) -> None:
        self.points, self.bars, self._walls = points, bars, walls
        roles = np.array([str(members[index].role) for index in bars.member.tolist()], dtype=str)
        self._is_column, self.is_beam = np.isin(roles, (Role.COLUMN, Role.TIE)), roles == Role.BEAM
        self.used = self._having(np.concatenate([bars.nodes.ravel(), walls.nodes.ravel()]))
        heights = points[walls.nodes, 2]
        self.wall_heads = self._having(walls.nodes[heights > heights.min(axis=1, keepdims=True) + tol.CONTACT])
        columns = bars.nodes[self._is_column]
        heads = np.where(points[columns[:, 0], 2] > points[columns[:, 1], 2], columns[:, 0], columns[:, 1])
        self.columns = dict(
            zip(heads.tolist(), map(members.__getitem__, bars.member[self._is_column].tolist()), strict=True)
        )
        self.heads = self.wall_heads | self._having(heads)
        self._carried = (
            self.heads | self._having(bars.nodes[self.is_beam]) | self._having(np.array(list(supports), dtype=np.intp))
        )

        beams = bars.nodes[self.is_beam]
        along = np.diff(points[beams, :2], axis=1)[:, 0]
        along /= np.linalg.norm(along, axis=1, keepdims=True).clip(tol.NOISE)
        spread = np.zeros((len(points), 2, 2))
        np.add.at(spread, beams, (along[:, :, None] * along[:, None])[:, None])
        self.framed = np.linalg.det(spread) > math.sin(2 * tol.ALONG) ** 2  # by beams in two directions

    def _having(self, nodes: Indices) -> Flags:
        return np.bincount(nodes.ravel(), minlength=len(self.points)) > 0

    def of(self, members: Sequence[Member]) -> Flags:
        own = [member.index for member in members]
        return self._having(
            np.concatenate([each.nodes[np.isin(each.member, own)].ravel() for each in (self.bars, self._walls)])
        )

    def planted(self, nodes: Indices) -> Indices:
        """Those of a floor's nodes on which a column stands, or most of a wall, with nothing under them."""
        bare = np.zeros(len(self.points), dtype=bool)
        bare[nodes] = ~self._carried[nodes]
        columns = self.bars.nodes[self._is_column]
        found = [columns[bare[columns]]]
        for panel in np.unique(self._walls.panel[bare[self._walls.nodes].any(axis=1)]):
            feet = np.intersect1d(self._walls.nodes[self._walls.panel == panel], nodes)
            found += [feet[bare[feet]]] if bare[feet].mean() > 0.5 else []
        return np.concatenate(found)
