"""How one floor's force in one direction reaches its lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.linalg

from ifc_checker.analysis.lateral_model import LateralModel
from ifc_checker.analysis.plate import Plate, Spring
from ifc_checker.analysis.static_method import Response
from ifc_checker.formulas.rigid_floor import centre_of_rigidity, line_shares
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge
from ifc_checker.structure.lines import DIRECTIONS, ResistingLine, direction_axis
from ifc_checker.structure.spans import Span
from ifc_checker.structure.supports import Support

# A line whose storey drifts backwards, or hardly at all, has no storey stiffness of its own to speak of.
_GREATEST_STIFFENING = 20.0


@dataclass(frozen=True)
class Case:
    """One sign of accidental torsion. Each force acts along its line."""

    reactions: Mapping[Support, float]
    transfers: Mapping[ResistingLine, float]  # from the lines that stop on this floor


def storey_stiffnesses(model: LateralModel) -> dict[Support, float]:
    """Storey shear ÷ drift, of each line by itself under a load that grows with height."""
    base = model.floors[0].diaphragm.block.levels[0].elevation
    pattern = np.array(
        [
            mass.weight * max(floor.diaphragm.elevation - base, tol.JOINT)
            for floor, mass in zip(model.floors, model.masses, strict=True)
        ]
    )
    below = [model.floor_below(index) for index in range(len(model.floors))]
    found = {}
    for line, matrix in model.lines.items():
        supports = {
            index: each for index, floor in enumerate(model.floors) for each in floor.supports if each.line is line
        }
        free = [index for index in range(min(supports), len(pattern)) if matrix[index, index] > 0]
        load, sway = pattern * [index in supports for index in range(len(pattern))], np.zeros(len(pattern))
        sway[free] = scipy.linalg.pinvh(matrix[np.ix_(free, free)]) @ load[free] if free else 0
        for index, support in supports.items():
            lower = below[index]
            drift, shear = sway[index] - (0.0 if lower is None else sway[lower]), load[index:].sum()
            found[support] = (
                shear / drift if drift * _GREATEST_STIFFENING * support.stiffness > shear else support.stiffness
            )
    return found


class Distributor:
    def __init__(
        self, model: LateralModel, index: int, stiffness: Mapping[Support, float], rigidity: float | None
    ) -> None:
        self._model, self._index, self._rigidity = model, index, rigidity
        self._floor = model.floors[index]
        self._rows = np.array([model.row(support.line, index) for support in self._floor.supports])
        self._stiffness = [stiffness[support] for support in self._floor.supports]

    @cached_property
    def centre_of_rigidity(self) -> tuple[float, float]:
        x, y = centre_of_rigidity(self._rows, self._stiffness)
        offset = direction_axis(self._floor.diaphragm.block, "X").at(x, y)
        centre = self._model.masses[self._index].centre
        return centre[0] + offset[0], centre[1] + offset[1]

    @cached_property
    def plate(self) -> Plate:
        assert self._rigidity
        drawn = {collector.support: collector.drawn for collector in self._floor.collectors}
        springs = [
            Spring(
                [
                    support.line.axis.part(each)
                    for each in merge([*support.resisted, *drawn.get(support, ())], tol.JOINT)
                ],
                stiffness,
            )
            for support, stiffness in zip(self._floor.supports, self._stiffness, strict=True)
        ]
        return Plate(self._floor.diaphragm.outline, self._rigidity, springs)

    def plate_load(self, response: Response, sign: int) -> Floats:
        """Spread by area, and varying across the floor so as to act at the centre of mass plus the eccentricity."""
        plate, frame = self.plate, direction_axis(self._floor.diaphragm.block, response.direction)
        offsets = frame.locate_all(plate.points)[:, 1]
        arms = offsets - np.average(offsets, weights=plate.areas)
        wanted = frame.locate(self._model.masses[self._index].centre)[1] - sign * response.eccentricities[self._index]
        shift = wanted - np.average(offsets, weights=plate.areas)
        shares = plate.areas / plate.areas.sum() + shift * plate.areas * arms / (plate.areas @ arms**2)
        return np.outer(response.floor_forces[self._index] * shares, frame.axes[:, 0])

    def cases(self, response: Response, behaviour: str, spans: Sequence[Span]) -> list[Case]:
        index, supports = self._index, self._floor.supports
        force, cases = response.floor_forces[index], []
        for number, sign in ((1, 1), (2, -1)):
            if behaviour == "flexible" and spans:
                own = _tributary(force, spans, supports, self._rows[:, DIRECTIONS.index(response.direction)])
            elif behaviour == "semi-rigid":
                own = self.plate.respond(self.plate_load(response, sign))[1]
            else:
                load = force * np.array(
                    [
                        *(direction == response.direction for direction in DIRECTIONS),
                        sign * response.eccentricities[index],
                    ]
                )
                own = line_shares(self._rows, self._stiffness, load)
            transfers = self._transfers(response, number)
            passed = sum((self._model.row(line, index) * each for line, each in transfers.items()), np.zeros(3))
            reactions = own + line_shares(self._rows, self._stiffness, passed)
            cases.append(Case(dict(zip(supports, reactions.tolist(), strict=True)), transfers))
        return cases

    def _transfers(self, response: Response, case: int) -> dict[ResistingLine, float]:
        index, model = self._index, self._model
        above = [
            floor for upper, floor in enumerate(model.floors) if upper > index and model.floor_below(upper) == index
        ]
        stopped = {support.line for floor in above for support in floor.supports} - {
            each.line for each in self._floor.supports
        }
        return {line: -float(forces[case, index]) for line, forces in response.line_forces.items() if line in stopped}


def _tributary(force: float, spans: Sequence[Span], supports: Sequence[Support], cosines: Floats) -> Floats:
    """Each span's share, by its area, goes half to each of its lines."""
    shares = dict.fromkeys(supports, 0.0)
    for span in spans:
        for support in span.supports:
            shares[support] += span.length * span.depth / len(span.supports)
    along_load = force * np.array(list(shares.values())) / sum(shares.values())
    along_lines: Floats = np.divide(along_load, cosines, out=np.zeros(len(supports)), where=along_load != 0)
    return along_lines
