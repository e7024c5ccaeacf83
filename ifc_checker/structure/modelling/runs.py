"""A run: members that continue each other, as one line of bars through the nodes at which others meet it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ifc_checker.building.members import Member
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.structure.modelling.mesh import Nodes, Place
from ifc_checker.structure.modelling.sides import Side


class Run:
    def __init__(
        self, pieces: Sequence[tuple[Interval, Member]], side: Side, station: Callable[[Place], float]
    ) -> None:
        self.pieces, self.side, self._station = pieces, side, station
        self.extent = min(start for (start, _), _ in pieces), max(end for (_, end), _ in pieces)
        self.stops: dict[int, float] = {}  # nodes, with their stations

    def stop_near(self, station: float, reach: float) -> int | None:
        node = min(self.stops, key=lambda node: round(abs(self.stops[node] - station), 3), default=None)
        return node if node is not None and abs(self.stops[node] - station) <= reach else None

    def stop_at(self, node: int, nodes: Nodes) -> int:
        self.stops.setdefault(node, self._station(nodes.places[node]))
        return node

    def member_at(self, station: float) -> Member:
        return max(self.pieces, key=lambda piece: round(overlap(piece[0], (station, station)), 3))[1]

    def bars(self, nodes: Nodes) -> Iterator[tuple[tuple[int, int], Member]]:
        for stops in pairwise(sorted(self.stops, key=self.stops.__getitem__)):
            for one, other in pairwise(nodes.between(*stops, self.side)):
                middle = (self._station(nodes.places[one]) + self._station(nodes.places[other])) / 2
                yield (one, other), self.member_at(middle)
