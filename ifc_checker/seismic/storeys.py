"""Each storey's stiffness, strength and drift, for comparing it with its neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.geometry.strips import Strip
from ifc_checker.project.basis import Design
from ifc_checker.seismic.stack import Stack
from ifc_checker.seismic.static_method import Response
from ifc_checker.seismic.storey_resistance import Resistance
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.struts import Strut
from ifc_checker.structure.tiers import Tier

_STOREYS_COMPARED = 3


@dataclass(frozen=True, eq=False)
class Storey:
    """The one under a floor, in one direction. A ratio is None where it has no such neighbour."""

    floor: Floor
    kind: Tier
    shear: float
    shear_share: float  # of the shear at the base
    stability: float
    bays_each_side: float  # of its centre of mass, where they are fewer
    stiffness: float
    strength: float
    torsion_ratio: float
    loose_edge: Strip  # the one that drifts most
    stiffness_ratio: float | None  # to the next one up, as is the strength's
    mean_stiffness_ratio: float | None
    strength_ratio: float | None
    mass_ratio: float | None  # to the lesser neighbour, as is the width's
    width_ratio: float | None


def find_storeys(stack: Stack, response: Response, struts: Sequence[Strut], design: Design) -> list[Storey]:
    floors, below, own_weights = stack.floors, stack.below, stack.weights.tolist()
    indices = range(len(floors))
    kinds = stack.tiers.kinds
    standing = (
        [upper for upper in indices if below[upper] == index and kinds[upper] != Tier.PENTHOUSE] for index in indices
    )
    main = [max(own, key=own_weights.__getitem__, default=None) for own in standing]

    def above(index: int) -> list[int]:
        return [] if (upper := main[index]) is None else [upper, *above(upper)]

    frame = stack.frame(response.axis)
    resistances = [Resistance(floors[index], [floors[upper] for upper in above(index)], frame) for index in indices]
    strengths, widths = [each.strength(struts, design) for each in resistances], [each.width for each in resistances]
    shears, base_shear = stack.carried(response.forces), max(float(response.forces[stack.sways].sum()), 1e-12)
    stiffnesses = (shears / abs(response.drifts).clip(1e-12)).tolist()
    weights = [
        sum(own_weights[other] for other in [index, *(_beside(floors[index], floors[upper], floors) if upper else ())])
        for index, upper in enumerate(main)
    ]
    storeys = []
    for index, floor in enumerate(floors):
        # Only storeys proper are compared with each other.
        is_proper = kinds[index] == Tier.STOREY
        uppers = above(index)[:_STOREYS_COMPARED] if is_proper else []
        neighbours = (below[index], main[index]) if is_proper else ()
        beside = [each for each in neighbours if each is not None and kinds[each] == Tier.STOREY]
        mean = [sum(stiffnesses[each] for each in uppers) / len(uppers)] if len(uppers) == _STOREYS_COMPARED else []
        (first, last), sides = frame.extent(floor.diaphragm.outline)
        side = sides[response.loose_sides[index]]
        storeys.append(
            Storey(
                floor=floor,
                kind=kinds[index],
                shear=float(shears[index]),
                shear_share=float(shears[index]) / base_shear,
                stability=float(response.stabilities[index]),
                bays_each_side=resistances[index].bays_each_side(stack.centres[index]),
                stiffness=stiffnesses[index],
                strength=strengths[index],
                torsion_ratio=float(response.torsion_ratios[index]),
                loose_edge=Strip.between(frame.at(first, side), frame.at(last, side)),
                stiffness_ratio=_over_least(stiffnesses[index], [stiffnesses[each] for each in uppers[:1]]),
                mean_stiffness_ratio=_over_least(stiffnesses[index], mean),
                strength_ratio=_over_least(strengths[index], [strengths[each] for each in uppers[:1]]),
                mass_ratio=_over_least(weights[index], [weights[each] for each in beside if uppers and above(each)]),
                width_ratio=_over_least(widths[index], [widths[each] for each in beside]),
            )
        )
    return storeys


def _over_least(own: float, others: Sequence[float]) -> float | None:
    least = min((each for each in others if each > 0), default=None)
    return None if least is None else own / least


def _beside(floor: Floor, upper: Floor, floors: Sequence[Floor]) -> list[int]:
    """The other parts of its level that lie under the same floor."""
    return [
        index
        for index, other in enumerate(floors)
        if other is not floor
        and other.diaphragm.level is floor.diaphragm.level
        and upper.diaphragm.gross_outline.contains(other.diaphragm.outline.representative_point())
    ]
