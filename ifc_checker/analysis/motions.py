"""How the points of floors move, and how far the columns and walls between them drift."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ifc_checker.analysis.dynamics import Dynamics
from ifc_checker.analysis.statics import turned
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.memory import remembered
from ifc_checker.structure.model import NO_FLOOR, Flags, Indices

# A column or a wall stands on a floor that has a node this near in plan, and at least the second figure lower.
_UNDER, _LOWEST_STOREY = 1.0, 1.7


@dataclass(frozen=True, eq=False)
class Heads:
    """The nodes of a floor that a column, a wall or a brace holds up."""

    nodes: Indices
    places: Floats
    feet: Indices  # the floor that each stands on, or NO_FLOOR for the ground
    heights: Floats


class _Plan:
    def __init__(self, places: Floats) -> None:
        self.places, self.tree = places, cKDTree(places)

    @cached_property
    def _triangles(self) -> Delaunay:
        return Delaunay(self.places)

    def locate(self, points: Floats) -> tuple[Indices, Floats]:
        """Three nodes for each point, and their weights. Off the floor, the nearest node has all."""
        distances, nearest = self.tree.query(points)
        nodes, weights = np.repeat(nearest[:, None], 3, axis=1), np.full((len(points), 3), 1 / 3)
        if len(between := np.flatnonzero(distances > 1e-3)):
            cells = self._triangles.find_simplex(points[between], tol=1e-6)
            inside, cells = between[cells >= 0], cells[cells >= 0]
            maps = self._triangles.transform[cells]
            two = np.einsum("pab,pb->pa", maps[:, :2], points[inside] - maps[:, 2])
            nodes[inside], weights[inside] = (
                self._triangles.simplices[cells],
                np.column_stack([two, 1 - two.sum(axis=1)]),
            )
        return nodes, weights


@remembered
def _plan(places: bytes) -> _Plan:
    return _Plan(np.frombuffer(places).reshape(-1, 2))


class Motions:
    """Each answer has a last axis with a value for each column of `blends`."""

    def __init__(self, dynamics: Dynamics, floors: list[int]) -> None:
        self.dynamics, self.model = dynamics, dynamics.model
        points = self.model.points
        self._plans = {index: _plan(points[self.model.floors[index].nodes, :2].round(6).tobytes()) for index in floors}
        is_head = np.zeros(len(points), dtype=bool)
        for elements in (self.model.bars, self.model.shells):
            nodes = elements.nodes[elements.floor == NO_FLOOR]
            is_head[nodes[points[nodes, 2] > points[nodes, 2].mean(axis=1, keepdims=True) + 0.01]] = True
        self.heads = {index: self._heads(index, is_head) for index in floors}

    def at(self, floor: int | None, points: Floats, blends: Floats) -> Floats:
        """(points, 2, blends). Beyond its edge a floor goes on as a rigid body, and the ground stands still."""
        if floor is None or floor == NO_FLOOR:
            return np.zeros((len(points), 2, blends.shape[1]))
        plan = self._plans[floor]
        corners, weights = plan.locate(points)
        own, corners_among = np.unique(corners, return_inverse=True)
        moved = (self.dynamics.shapes[self.model.floors[floor].nodes[own], :2] @ blends)[corners_among.reshape(-1, 3)]
        beyond = points - np.einsum("pc,pca->pa", weights, plan.places[corners])
        found: Floats = np.einsum("pc,pcab->pab", weights, moved) + turned(beyond)[:, :, None] * self.turn(
            floor, blends
        )
        return found

    def turn(self, floor: int | None, blends: Floats) -> Floats:
        return np.zeros(blends.shape[1]) if floor is None else self.dynamics.means[floor, 2] @ blends

    def drifts(self, floor: int, below: int | None, points: Floats, blends: Floats) -> Floats:
        return self.at(floor, points, blends) - self.at(below, points, blends)

    def drift_ratios(self, floor: int, blends: Floats) -> Floats:
        """Of each of its columns and walls, from its own foot."""
        heads = self.heads[floor]
        moved = self.at(floor, heads.places, blends)
        for foot in np.unique(heads.feet).tolist():
            moved[heads.feet == foot] -= self.at(foot, heads.places[heads.feet == foot], blends)
        return moved / heads.heights[:, None, None]

    def _heads(self, index: int, is_head: Flags) -> Heads:
        model, floor = self.model, self.model.floors[index]
        nodes = floor.nodes[is_head[floor.nodes]] if is_head[floor.nodes].any() else floor.nodes
        places, feet = model.points[nodes, :2], np.full(len(nodes), NO_FLOOR)
        ground = model.points[model.supports]
        ground = ground[ground[:, 2] <= max(floor.elevation - _LOWEST_STOREY, ground[:, 2].min())]
        bottoms = ground[cKDTree(ground[:, :2]).query(places)[1], 2]
        for lower in sorted(self._plans, reverse=True):
            elevation, waiting = model.floors[lower].elevation, feet == NO_FLOOR
            if elevation <= floor.elevation - _LOWEST_STOREY and waiting.any():
                stands = waiting & (self._plans[lower].tree.query(places)[0] <= _UNDER) & (elevation > bottoms)
                feet[stands], bottoms[stands] = lower, elevation
        return Heads(nodes, places, feet, (floor.elevation - bottoms).clip(_LOWEST_STOREY))
