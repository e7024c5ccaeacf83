"""A floor as a deep beam lying on its lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ifc_checker.formulas.static_forces import Floats

Interval = tuple[float, float]

# The factor on shear deformation in the beam model of a floor, above the 1.2 of a plain rectangle.
SHEAR_FACTOR = 1.5
_CLOSE = 1e-9


@dataclass(frozen=True)
class Diagram:
    """Each piece between two stations has its own values at both ends, since they jump at a line."""

    stations: Floats  # (n + 1,)
    load: Floats  # (n, 2)
    shear: Floats  # (n, 2)
    moment: Floats  # (n + 1,)

    def extremes(self, start: float, end: float) -> tuple[float, float]:
        """The greatest shear and moment between two stations."""
        middles = (self.stations[:-1] + self.stations[1:]) / 2
        inside = np.flatnonzero((middles > start) & (middles < end))
        if not len(inside):
            return 0.0, 0.0
        return float(np.abs(self.shear[inside]).max()), float(np.abs(self.moment[inside[0] : inside[-1] + 2]).max())


def balanced_diagram(stations: Floats, depths: ArrayLike, places: ArrayLike, forces: ArrayLike) -> Diagram:
    """Under the load depth·(a + b·x) that balances the forces. Each force acts at the station nearest to its place."""
    at_station = np.zeros(len(stations))
    np.add.at(
        at_station,
        np.abs(stations[:, None] - np.asarray(places, dtype=float)).argmin(axis=0),
        np.asarray(forces, dtype=float),
    )
    x, depth = stations - stations[0], np.asarray(depths, dtype=float)
    area, first, second = (depth @ np.diff(x**power) / power for power in (1, 2, 3))
    a, b = np.linalg.solve([[area, first], [first, second]], [at_station.sum(), at_station @ x])
    load = depth[:, None] * (a + b * np.column_stack([x[:-1], x[1:]]))
    lengths = np.diff(x)
    carried = load.mean(axis=1) * lengths
    after = np.cumsum(at_station[:-1] - carried)
    before = after + carried
    gained = before * lengths - (2 * load[:, 0] + load[:, 1]) * lengths**2 / 6
    return Diagram(stations, load, np.column_stack([before, after]), np.concatenate([[0.0], np.cumsum(gained)]))


def span_deflection(
    lengths: Floats, load: Floats, bending: Floats, shear: Floats, cantilever: bool
) -> tuple[float, float]:
    """The bending and shear parts of the greatest deflection of a simple span, or of a cantilever held at its start.

    Each piece has its own length, load, EI and GA. For a uniform span they are 5wL⁴/384EI and 1.5·wL²/8GA.
    """
    ends = np.cumsum(lengths)
    middles, forces, span = ends - lengths / 2, load * lengths, ends[-1]
    reaction = forces.sum() if cantilever else forces @ (span - middles) / span
    shears = reaction - np.cumsum(forces) + forces / 2
    moments = np.cumsum(shears * lengths) - shears * lengths / 2 - (forces @ middles if cantilever else 0)
    curvature = moments / bending * lengths
    bent = -np.cumsum((np.cumsum(curvature) - curvature / 2) * lengths)
    sheared = np.cumsum(SHEAR_FACTOR * shears / shear * lengths)
    if not cantilever:
        bent, sheared = bent - bent[-1] * ends / span, sheared - sheared[-1] * ends / span
    worst = np.abs(bent + sheared).argmax()
    return float(bent[worst]), float(sheared[worst])


def collector_diagram(stations: Floats, floor: Sequence[Interval], takers: ArrayLike, forces: Floats) -> Floats:
    """The axial force at stations of a line: the running floor shear, less what the walls and bays have taken.

    Each taker has a stretch, and a force or a row of them. The floor delivers their sum evenly over its stretches.
    """

    def passed(stretches: ArrayLike) -> tuple[Floats, Floats]:
        starts, ends = np.asarray(stretches, dtype=float).reshape(-1, 2).T
        lengths = (ends - starts).clip(_CLOSE)
        return (stations[:, None] - starts).clip(0, lengths), lengths

    (delivered, depths), (taken, lengths) = passed(floor), passed(takers)
    pull: Floats = (delivered.sum(axis=1, keepdims=True) / depths.sum() - taken / lengths) @ forces
    return pull


def chord_force(moment: float, lever: float) -> float:
    return moment / lever


def steel_area(tension: float, yield_strength: float) -> float:
    return tension / yield_strength


def brace_force(bay_force: float, along: float, across: float) -> float:
    """In one diagonal of a bay with these sides, along the load and across it."""
    return bay_force * float(np.hypot(along, across)) / along
