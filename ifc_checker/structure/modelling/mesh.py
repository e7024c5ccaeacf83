"""The model while it is being made. Members ask for nodes, and those that ask at one place are joined there."""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np
from scipy.spatial import cKDTree

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.triangles import divided
from ifc_checker.structure.model import NO_FLOOR, Bars, BarSection, Indices, Shells, ShellSection
from ifc_checker.structure.modelling.sides import Side, Sides

Place = tuple[float, float, float]
UP: Place = (0.0, 0.0, 1.0)

_CELL = 2 * tol.ONE_NODE


class Nodes:
    def __init__(self, sides: Sides) -> None:
        self.sides = sides
        self.places: list[Place] = []
        self.supports: set[int] = set()
        self._side: list[Side] = []
        self._cells: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
        self._tree, self._points = cKDTree(np.empty((0, 3))), np.empty((0, 3))

    def at(self, place: Place, side: Side) -> int:
        first = [math.floor(each / _CELL - 0.5) for each in place]
        near = [
            (round(distance, tol.DECIMALS), node)
            for cell in product(*((each, each + 1) for each in first))
            for node in self._cells.get(cell, ())
            if (distance := math.dist(place, self.places[node])) <= tol.ONE_NODE and self.may_join(node, side)
        ]
        if near:
            return min(near)[1]
        self._cells[tuple(math.floor(each / _CELL) for each in place)].append(len(self.places))
        return int(self.add([place], side)[0])

    def add(self, places: Sequence[Place], side: Side) -> Indices:
        """Nodes that nothing else will ask for."""
        self.places += places
        self._side += [side] * len(places)
        return np.arange(len(self.places) - len(places), len(self.places))

    def may_join(self, node: int, side: Side) -> bool:
        return not self.sides.apart(self._side[node], side)

    @property
    def points(self) -> Floats:
        if len(self._points) < len(self.places):
            self._points = np.vstack([self._points, self.places[len(self._points) :]])
        return self._points

    def around(self, centre: Sequence[float], radius: float, side: Side) -> list[int]:
        if self._tree.n < len(self.places):
            self._tree = cKDTree(self.points)
        found = self._tree.query_ball_point(centre, radius, return_sorted=True)
        return [node for node in found if self.may_join(node, side)]

    def between(self, one: int, other: int, side: Side) -> list[int]:
        """The nodes on the straight line from one to the other, in order and with both."""
        start, end = self.places[one], self.places[other]
        length = math.dist(start, end)
        middle = [(first + last) / 2 for first, last in zip(start, end, strict=True)]
        found = []
        for node in self.around(middle, max(length / 2 - tol.CONTACT, 0.0), side):
            near, far = math.dist(self.places[node], start), math.dist(self.places[node], end)
            station = (near**2 - far**2 + length**2) / (2 * length)
            if near**2 - station**2 <= tol.ONE_NODE**2:
                found.append((station, node))
        return [one, *(node for _, node in sorted(found)), other]


class Mesh:
    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.bar_sections: dict[BarSection, int] = {}
        self.shell_sections: dict[ShellSection, int] = {}
        self.unplaced: set[int] = set()  # members whose ends meet nothing
        self._bars: list[tuple[float, ...]] = []
        self._shells: list[Indices] = [np.empty((0, 7), dtype=np.intp)]

    def add_bar(
        self,
        ends: Sequence[int],
        section: BarSection,
        member: int,
        upwards: Place = UP,
        hinges: Sequence[bool] = (False, False),
    ) -> None:
        if math.dist(*(self.nodes.places[end] for end in ends)) > tol.CONTACT:
            number = self.bar_sections.setdefault(section, len(self.bar_sections))
            self._bars.append((*ends, number, member, *upwards, *hinges))

    def divide(self, chosen: Indices, size: float, side: Side) -> Indices:
        """Splits those bars into lengths of about that size, and returns the new nodes."""
        first = len(self.nodes.places)
        for index in chosen.tolist():
            one, other, *same, first_hinge, last_hinge = self._bars[index]
            start, end = self.nodes.places[int(one)], self.nodes.places[int(other)]
            places = np.linspace(start, end, len(divided(0, math.dist(start, end), size)))[1:-1].tolist()
            self._bars[index], *rest = (
                (near, far, *same, first_hinge and near == one, last_hinge and far == other)
                for near, far in pairwise([one, *self.nodes.add(places, side).tolist(), other])
            )
            self._bars += rest
        return np.arange(first, len(self.nodes.places))

    def shell_section(self, section: ShellSection) -> int:
        return self.shell_sections.setdefault(section, len(self.shell_sections))

    def add_panel(self, corners: Indices, sections: Indices, members: Indices, floor: int = NO_FLOOR) -> None:
        labels = np.tile([floor, len(self._shells) - 1], (len(corners), 1))
        self._shells.append(np.column_stack([corners, sections, members, labels]))

    @property
    def bars(self) -> Bars:
        rows = np.array(self._bars, dtype=float).reshape(-1, 9)
        whole, upwards = rows[:, :4].astype(np.intp), rows[:, 4:7]
        along = np.diff(self.nodes.points[whole[:, :2]], axis=1)[:, 0]
        along /= np.linalg.norm(along, axis=1, keepdims=True)
        # A short link between two nodes may point the very way that its member's section does.
        askew = np.linalg.norm(np.cross(along, upwards), axis=1) < 0.1
        upwards[askew] = np.eye(3)[np.abs(along[askew]).argmin(axis=1)]
        return Bars(whole[:, :2], whole[:, 2], whole[:, 3], np.full(len(rows), NO_FLOOR), upwards, rows[:, 7:] > 0)

    @property
    def shells(self) -> Shells:
        rows = np.concatenate(self._shells)
        return Shells(rows[:, :3], rows[:, 3], rows[:, 4], rows[:, 5], rows[:, 6])
