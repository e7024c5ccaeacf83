"""Section cuts through a floor and its beams, and what passes between it and the members above and below."""

from dataclasses import dataclass

import numpy as np

from ifc_checker.analysis.statics import Statics, turned
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import IN_PLAN, NO_FLOOR, Flags, Indices


@dataclass(frozen=True, eq=False)
class Cuts:
    """Straight cuts along one direction, in stations along it and offsets to its left."""

    direction: Floats
    offsets: Floats
    limits: Floats  # (cuts, 2): the stations between which each runs
    centres: Floats  # the stations about which moments are taken


class FloorBody:
    """Each floor's own shells and bars, and the elements that hold it up, found once for all load cases."""

    def __init__(self, statics: Statics, floor: int) -> None:
        self._model, self._kinds = statics.model, (statics.stiffness.shells, statics.stiffness.bars)
        points = self._model.points
        self.nodes = self._model.floors[floor].nodes
        self._numbers = np.full(len(points), -1)
        self._numbers[self.nodes] = np.arange(len(self.nodes))
        self._own = [np.flatnonzero(each.elements.floor == floor) for each in self._kinds]
        self._under = []
        for elements in (each.elements for each in self._kinds):
            touching = np.flatnonzero((self._numbers[elements.nodes] >= 0).any(axis=1) & (elements.floor == NO_FLOOR))
            is_lower = points[elements.nodes[touching], 2].mean(axis=1) < self._model.floors[floor].elevation - 0.01
            self._under.append(touching[is_lower])

    def held(self, displacements: Floats) -> Floats:
        """What each node passes down into the storey below, as (nodes, 2, cases)."""
        return self._gathered(displacements, self._under)

    def passed(self, displacements: Floats, loads: Floats) -> Floats:
        """What each node passes out of the floor, upwards, downwards or into the ground, under these loads on it."""
        return loads - self._gathered(displacements, self._own)

    def _gathered(self, displacements: Floats, chosen: list[Indices]) -> Floats:
        found = np.zeros((len(self.nodes) + 1, 2, displacements.shape[2]))
        for kind, own in zip(self._kinds, chosen, strict=True):
            np.add.at(found, self._numbers[kind.elements.nodes[own]], kind.forces(displacements, own)[:, :, :2])
        return found[:-1]

    def across(self, cuts: Cuts, displacements: Floats) -> Floats:
        """(cuts, 3, cases): the force along each cut, that across it, and the moment, of all that acts on its left."""
        axes = np.array([cuts.direction, turned(cuts.direction)])
        found = np.zeros((len(cuts.offsets), 3, displacements.shape[2]))
        for kind, own in zip(self._kinds, self._own, strict=True):
            places = self._model.points[kind.elements.nodes[own], :2] @ axes.T
            forces = kind.forces(displacements, own)[:, :, IN_PLAN]
            forces[:, :, :2] = axes @ forces[:, :, :2]
            forces[:, :, 2] += places[:, :, :1] * forces[:, :, 1] - places[:, :, 1:] * forces[:, :, 0]
            cut, element = np.nonzero(_crossed(cuts, places))
            on_left = places[element, :, 1] > cuts.offsets[cut, None]
            np.add.at(found, cut, np.einsum("ec,ecfk->efk", on_left, forces[element]))
        found[:, 2] -= cuts.centres[:, None] * found[:, 1] - cuts.offsets[:, None] * found[:, 0]
        return found

    def unlumped(self, cuts: Cuts) -> Floats:
        """The area of floor that lies to the left of each cut, less that whose load the nodes on its left take."""
        axes = np.array([cuts.direction, turned(cuts.direction)])
        places = self._model.points[self._model.shells.nodes[self._own[0]], :2] @ axes.T
        cut, element = np.nonzero(_crossed(cuts, places))
        areas = np.abs(np.linalg.det(places[element, 1:] - places[element, :1])) / 2
        low, middle, high = np.sort(places[element, :, 1] - cuts.offsets[cut, None]).T
        tip, far = np.where(middle > 0, low, high), np.where(middle > 0, high, low)
        # The corner that is alone on its side has a third of the load, and this share of the area.
        alone = tip**2 / ((tip - middle) * (tip - far))
        return np.bincount(cut, areas * (alone - 1 / 3) * np.where(middle > 0, -1, 1), len(cuts.offsets)).astype(float)


def _crossed(cuts: Cuts, places: Floats) -> Flags:
    """(cuts, elements)"""
    stations, offsets = places[:, :, 0].mean(axis=1), cuts.offsets[:, None]
    within = (stations >= cuts.limits[:, :1]) & (stations < cuts.limits[:, 1:])
    crossed: Flags = within & (places[:, :, 1].min(axis=1) <= offsets) & (places[:, :, 1].max(axis=1) > offsets)
    return crossed
