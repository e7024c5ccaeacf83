"""The seismic weight of each floor, from the shapes of its members and from loads that are not drawn."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Building
from ifc_checker.building.members import Form, Member, having
from ifc_checker.formulas.static_forces import GRAVITY
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.sections import section_of
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.project.basis import Design
from ifc_checker.project.terms import Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.structure import Structure
from ifc_checker.structure.unit_weights import UnitWeights, has_coverings


class Lump(NamedTuple):
    weight: float
    centre: Point
    radius_squared: float  # of gyration, about that
    place: BaseGeometry | Strip  # over which it is spread


@dataclass(frozen=True, eq=False)
class Mass:
    weight: float
    centre: Point
    radius_squared: float
    lumps: Sequence[Lump]
    live: float  # all of its live load, of which the weight holds the code's share

    @classmethod
    def of(cls, lumps: Sequence[Lump], live: float = 0.0) -> "Mass":
        weights, x, y, own = np.array([(each.weight, *each.centre, each.radius_squared) for each in lumps]).T
        centre = float(np.average(x, weights=weights)), float(np.average(y, weights=weights))
        spread = own + (x - centre[0]) ** 2 + (y - centre[1]) ** 2
        return cls(float(weights.sum()), centre, float(np.average(spread, weights=weights)), lumps, live)


def floor_masses(structure: Structure, building: Building, design: Design) -> dict[Diaphragm, Mass]:
    floors = [floor.diaphragm for floor in structure.floors]
    block, units = structure.block, UnitWeights(design)
    finishes = Neighbours(
        each
        for each in having(building.members, Role.FINISH)
        if each.form is Form.SLAB and each.shape.slab_thickness >= tol.THINNEST_FINISH
    )
    live_share = design.code_for("X").number("live_share")
    partitioned = {panel.level for panel in structure.panels if panel.head.above} if structure.panels else set()
    lumps, live = {}, {}
    for floor in floors:
        is_roof, stated = _is_roof(floor, floors), _main_slab(floor).declared("live_load")
        live[floor] = design["roof_live_load" if is_roof else "live_load"] if stated is None else stated
        partitions = 0.0 if is_roof or floor.level in partitioned else design["partition_load"]
        lumps[floor] = list(_floor_loads(floor, units, finishes, design, live_share * live[floor] + partitions))
    lumping = _Lumping(floors, block.levels[0].elevation)
    balcony_load = design["floor_finishes"] + live_share * design["live_load"]
    for member in (*block.members, *block.appendages):
        if member.role == Role.GROUND_SLAB or (member.role == Role.FLOOR and not member.appendage):
            continue
        shape = member.shape
        weight = units.whole(member) + (balcony_load * shape.plan.area if member.role == Role.FLOOR else 0)
        for floor, share in lumping.shares(member):
            lumps[floor].append(_member_lump(member, weight * share))
    return {
        floor: _stated_mass(floor) or Mass.of(own, live[floor] * floor.outline.area) for floor, own in lumps.items()
    }


def _member_lump(member: Member, weight: float) -> Lump:
    strip = member.shape.strip
    return Lump(weight, member.shape.centre, (strip.length**2 + strip.width**2) / 12, strip)


def _stated_mass(floor: Diaphragm) -> Mass | None:
    stated = [slab.declared("seismic_weight") for slab in floor.slabs]
    if not all(stated):
        return None
    return Mass.of([_spread(slab.shape.footprint, load) for slab, load in zip(floor.slabs, stated, strict=True)])


def _is_roof(floor: Diaphragm, floors: Sequence[Diaphragm]) -> bool:
    above = [
        other.gross_outline
        for other in floors
        if 0 < other.elevation - floor.elevation - tol.HEADROOM < 4 * tol.HEADROOM
    ]
    return bool(united(above).intersection(floor.outline).area < floor.outline.area / 2)


def _main_slab(floor: Diaphragm) -> Member:
    return max(floor.slabs, key=lambda slab: slab.shape.footprint.area)


def _floor_loads(
    floor: Diaphragm, units: UnitWeights, finishes: Neighbours[Member], design: Design, undrawn: float
) -> Iterator[Lump]:
    main = _main_slab(floor)
    drawn = 0.0
    for slab in floor.slabs:
        yield _spread(slab.shape.footprint, units.slab(slab))
        drawn += slab.shape.footprint.area if has_coverings(slab) else 0
    for finish in finishes.near(floor.outline, floor.elevation - tol.CONTACT, floor.elevation + tol.SHORTEST_MEMBER):
        if main.declared("finishes") is None and floor.outline.contains(finish.shape.footprint.representative_point()):
            yield _spread(finish.shape.footprint, units.slab(finish))
            drawn += finish.shape.footprint.area
    finish_load = main.declared("finishes")
    load = design["floor_finishes"] * max(0.0, 1 - drawn / floor.outline.area) if finish_load is None else finish_load
    yield _spread(floor.outline, load + undrawn)


def _spread(outline: BaseGeometry, load: float) -> Lump:
    centre = outline.centroid
    # A floor of no weight would have no centre.
    return Lump(max(load, GRAVITY) * outline.area, (centre.x, centre.y), section_of(outline).radius_squared, outline)


class _Lumping:
    """Each floor takes what lies nearer to it than to the floors above and below; the ground takes the lowest part."""

    def __init__(self, floors: Sequence[Diaphragm], ground: float) -> None:
        self._floors, self._ground = floors, ground
        self._outlines = shapely.STRtree([floor.gross_outline for floor in floors])

    def shares(self, member: Member) -> Iterator[tuple[Diaphragm, float]]:
        shape = member.shape
        stack, limits = self._stack(shape.original, member.appendage and not member.grounded)
        if member.appendage and member.grounded:
            # It spans from the ground to what it carries, and each takes half.
            yield from ((floor, 0.5) for floor in stack[: bisect(limits, shape.top)][-1:])
            return
        for index in range(max(bisect(limits, shape.bottom) - 1, 0), min(bisect(limits, shape.top), len(stack))):
            if (height := overlap((shape.bottom, shape.top), (limits[index], limits[index + 1]))) > 0:
                yield stack[index], height / shape.height

    @remembered
    def _stack(self, shape: Shape, is_hung: bool) -> tuple[list[Diaphragm], list[float]]:
        """The floors around it in plan, and the heights at which one's share ends and the next one's starts."""
        near = sorted(self._outlines.query(shape.hull, "dwithin", tol.WIDEST_JOINT).tolist())
        if is_hung and not near:
            near = sorted(self._outlines.query(shape.hull, "dwithin", 2 * tol.LONGEST_OVERHANG).tolist())
        stack = [self._floors[index] for index in near]
        elevations = [self._ground, *(floor.elevation for floor in stack)]
        return stack, [*((low + high) / 2 for low, high in pairwise(elevations)), np.inf]
