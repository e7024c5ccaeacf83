"""A run: members that continue each other, as one line of bars through the nodes at which others meet it."""

from abc import ABC, abstractmethod
from bisect import bisect, insort
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval
from ifc_checker.structure.modelling.mesh import Nodes, Place
from ifc_checker.structure.modelling.sides import Side


class Run(ABC):
    _reach: float  # within which a station shares the node of a stop

    def __init__(
        self, pieces: Sequence[tuple[Interval, Member]], side: Side, nodes: Nodes, station: Callable[[Place], float]
    ) -> None:
        self.pieces = sorted(pieces, key=lambda piece: (round(piece[0][0], 2), round(piece[0][1], 2)))
        self.side, self._nodes, self._station = side, nodes, station
        self.extent = min(start for (start, _), _ in pieces), max(end for (_, end), _ in pieces)
        self._changes = [(one[0][1] + other[0][0]) / 2 for one, other in pairwise(self.pieces)]
        self.stops: list[tuple[float, int]] = []  # stations and their nodes, in order

    @abstractmethod
    def place(self, station: float, /) -> Place: ...

    def node_at(self, station: float, reach: float | None = None) -> int:
        node = self.stop_near(station, self._reach if reach is None else reach)
        return self.stop_at(self._nodes.at(self.place(station), self.side)) if node is None else node

    def nearest_stop(self, station: float) -> tuple[float, int]:
        after = bisect(self.stops, (station,))
        if after == len(self.stops) or (
            after and station - self.stops[after - 1][0] < self.stops[after][0] - station + tol.NOISE
        ):
            return self.stops[after - 1]
        return self.stops[after]

    def stop_near(self, station: float, reach: float) -> int | None:
        if not self.stops:
            return None
        own, node = self.nearest_stop(station)
        return node if abs(own - station) <= reach + tol.NOISE else None

    def stop_at(self, node: int) -> int:
        if (stop := (self._station(self._nodes.places[node]), node)) not in self.stops:
            insort(self.stops, stop)
        return node

    def member_at(self, station: float) -> Member:
        return self.pieces[bisect(self._changes, station + tol.NOISE)][1]

    def bars(self) -> Iterator[tuple[tuple[int, int], Member]]:
        places = self._nodes.places
        for (_, first), (_, last) in pairwise(self.stops):
            for one, other in pairwise(self._nodes.between(first, last, self.side)):
                yield (one, other), self.member_at((self._station(places[one]) + self._station(places[other])) / 2)
