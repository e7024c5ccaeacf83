"""Each storey's stiffness, strength and drift, for comparing it with its neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.lateral_model import LateralModel
from ifc_checker.analysis.static_method import Response
from ifc_checker.analysis.storey_resistance import Resistance
from ifc_checker.analysis.struts import Strut
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.structure import Floor

# A floor with less than this share of the weight of the one under it is a penthouse, not a storey.
_PENTHOUSE = 0.25


@dataclass(frozen=True, eq=False)
class Storey:
    """The one under a floor, in one direction."""

    floor: Floor
    weight: float
    stiffness: float
    strength: float
    width: float  # of its resisting system
    inelastic_drift: float
    torsion_ratio: float
    below: int | None  # as indices among the storeys
    above: int | None
    is_penthouse: bool


def find_storeys(model: LateralModel, response: Response, struts: Sequence[Strut], design: Design) -> list[Storey]:
    count, weights = len(model.floors), [mass.weight for mass in model.masses]
    below = [model.floor_below(index) for index in range(count)]
    shears = np.array(response.forces)
    for index in reversed(range(count)):
        if (lower := below[index]) is not None:
            shears[lower] += shears[index]
    minor = [lower is not None and weights[index] < _PENTHOUSE * weights[lower] for index, lower in enumerate(below)]
    frame, storeys = direction_axis(model.floors[0].diaphragm.block, response.direction), []
    standing = [
        [upper for upper in range(count) if below[upper] == index and not minor[upper]] for index in range(count)
    ]
    main = [max(own, key=weights.__getitem__, default=None) for own in standing]

    def stack_on(index: int) -> list[Floor]:
        return [] if (above := main[index]) is None else [model.floors[above], *stack_on(above)]

    for index, (floor, above) in enumerate(zip(model.floors, main, strict=True)):
        upper = None if above is None else model.floors[above]
        resistance = Resistance(floor, stack_on(index), frame)
        beside = _beside(floor, upper, model.floors) if upper else []
        storeys.append(
            Storey(
                floor=floor,
                weight=weights[index] + sum(weights[other] for other in beside),
                stiffness=float(shears[index] / max(abs(response.drifts[index]), 1e-12)),
                strength=resistance.strength(struts, design),
                width=resistance.width,
                inelastic_drift=abs(float(response.inelastic_drifts[index])),
                torsion_ratio=float(response.torsion_ratios[index]),
                below=below[index],
                above=above,
                is_penthouse=minor[index],
            )
        )
    return storeys


def _beside(floor: Floor, upper: Floor, floors: Sequence[Floor]) -> list[int]:
    """The other parts of its level that lie under the same floor."""
    return [
        index
        for index, other in enumerate(floors)
        if other is not floor
        and other.diaphragm.level is floor.diaphragm.level
        and upper.diaphragm.gross_outline.contains(other.diaphragm.outline.representative_point())
    ]
