"""Each storey's stiffness, strength and drift, for comparing it with its neighbours."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.lateral_model import LateralModel
from ifc_checker.analysis.static_method import Response
from ifc_checker.analysis.struts import Strut
from ifc_checker.geometry.intervals import total
from ifc_checker.project.terms import Material
from ifc_checker.structure.lines import direction_axis
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.supports import Support

# A floor with less than this share of the weight of the one under it is a penthouse, not a storey.
_PENTHOUSE = 0.25
# A column's bars act at a lever of about this share of its depth, half of them in tension.
_BAR_LEVER = 0.8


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
    for index, floor in enumerate(model.floors):
        standing = [upper for upper in range(count) if below[upper] == index and not minor[upper]]
        along = [(each, math.cos(each.line.axis.angle - frame.angle) ** 2) for each in floor.supports]
        infill = sum(
            each.strength * math.cos(each.infill.line.axis.angle - frame.angle) ** 2
            for each in struts
            if each.infill.floor is floor
        )
        ends = [
            end
            for each, share in along
            if share >= 0.5
            for stretch in each.resisted
            for end in frame.stations(each.line.axis.part(stretch))
        ]
        # A raking column holds a floor sideways too, though the analysis leaves that out.
        ends += [end for each in floor.diaphragm.members if each.rakes for end in frame.extent(each.shape.hull)[0]]
        storeys.append(
            Storey(
                floor=floor,
                weight=weights[index],
                stiffness=float(shears[index] / max(abs(response.drifts[index]), 1e-12)),
                strength=infill
                + sum(share * _strength(each, floor.diaphragm.storey_height, design) for each, share in along),
                width=round(max(ends, default=0.0) - min(ends, default=0.0), 3),
                inelastic_drift=abs(float(response.inelastic_drifts[index])),
                torsion_ratio=float(response.torsion_ratios[index]),
                below=below[index],
                above=max(standing, key=weights.__getitem__, default=None),
                is_penthouse=minor[index],
            )
        )
    return storeys


def _strength(support: Support, height: float, design: Design) -> float:
    """An estimate: walls in shear, columns hinged at both ends, and braces at yield. Light walls add nothing."""
    strength = sum(
        wall.thickness
        * total(wall.piers)
        * design["concrete_wall_shear" if wall.material == Material.CONCRETE else "masonry_wall_shear"]
        for wall in support.walls
        if wall.material in (Material.CONCRETE, Material.MASONRY)
    )
    for column in {column for segment in support.segments for column in segment.columns}:
        section, depth = column.section, total([support.line.axis.extent(column.shape.hull)[0]])
        if column.structural_material == Material.CONCRETE:
            moment = design["column_steel_ratio"] * section.area / 2 * design["bar_strength"] * _BAR_LEVER * depth
        else:
            moment = design["section_strength"] * section.inertia(support.line.axis.angle) / (depth / 2)
        strength += 2 * moment / height
    for brace in (segment.members[0] for segment in support.segments if segment.kind == Kind.BRACED):
        slope = brace.shape.slope
        strength += (
            design["section_strength"]
            * brace.section.area
            * math.cos(slope.angle)
            * min(1.0, slope.length * math.sin(slope.angle) / height)
        )
    return strength
