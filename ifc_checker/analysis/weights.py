"""The seismic weight of each floor, from the shapes of its elements and from loads that are not drawn."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.analysis.basis import GRAVITY, Design
from ifc_checker.analysis.unit_weights import UnitWeights
from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.building import Building
from ifc_checker.building.elements import Element
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point, point_at
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.project.terms import COVERINGS, OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.sections import polar_radius_squared
from ifc_checker.structure.structure import Structure

_WALLS = (*STRUCTURAL_WALLS, *OTHER_WALLS)
_BARS = (Role.COLUMN, Role.BEAM, Role.BRACE, Role.POST, Role.RAIL, Role.TIE)
_OTHER_PLATES = (Role.LANDING, Role.STAIR, Role.ROOF_COVERING)

Lump = tuple[float, float, float, float]  # weight, x, y, and its own radius of gyration squared


@dataclass(frozen=True)
class Mass:
    weight: float
    centre: Point
    radius_squared: float

    @classmethod
    def of(cls, lumps: Sequence[Lump]) -> "Mass":
        weights, x, y, own = np.array(lumps).T
        centre = float(np.average(x, weights=weights)), float(np.average(y, weights=weights))
        spread = own + (x - centre[0]) ** 2 + (y - centre[1]) ** 2
        return cls(float(weights.sum()), centre, float(np.average(spread, weights=weights)))

    @property
    def lump(self) -> Lump:
        return self.weight, *self.centre, self.radius_squared


def floor_masses(structure: Structure, building: Building, design: Design) -> dict[Diaphragm, Mass]:
    floors = [floor.diaphragm for floor in structure.floors]
    roles, block = building.roles, structure.block
    units = UnitWeights(building.mappings, design, roles)
    finishes = Neighbours(
        each for each in roles.having(building.elements, Role.FINISH) if each.record.family in ("slab", "roof")
    )
    live_share = design.code_for("X").number("live_share")
    partitioned = {panel.level for panel in structure.panels if panel.head.above} if structure.panels else set()
    lumps = {
        floor: list(_floor_loads(floor, floors, units, finishes, design, live_share, floor.level not in partitioned))
        for floor in floors
    }
    lumping = _Lumping(floors, block.levels[0].elevation)
    slabs = Neighbours(slab for floor in floors for slab in floor.slabs)
    for element in roles.having(block.elements, *_WALLS, *_BARS, *_OTHER_PLATES):
        role, shape = roles.of(element), element.shape
        weight = (
            units.wall(element)
            if role in _WALLS
            else units.bar(element)
            if role in _BARS
            else units.slab(element) * shape.footprint.area
        )
        if role == Role.BEAM:
            weight *= 1 - _share_in_slab(element, slabs)
        for floor, share in lumping.shares(element):
            lumps[floor].append((weight * share, *shape.centre, (shape.strip.length**2 + shape.strip.width**2) / 12))
    return {floor: _stated_mass(floor) or Mass.of(own) for floor, own in lumps.items()}


def _stated_mass(floor: Diaphragm) -> Mass | None:
    stated = [slab.declared("seismic_weight") for slab in floor.slabs]
    if not all(stated):
        return None
    return Mass.of([_spread(slab.shape.footprint, load) for slab, load in zip(floor.slabs, stated, strict=True)])


def _floor_loads(
    floor: Diaphragm,
    floors: Sequence[Diaphragm],
    units: UnitWeights,
    finishes: Neighbours,
    design: Design,
    live_share: float,
    no_partitions: bool,
) -> Iterator[Lump]:
    above = [
        other.gross_outline
        for other in floors
        if 0 < other.elevation - floor.elevation - tol.HEADROOM < 4 * tol.HEADROOM
    ]
    is_roof = united(above).intersection(floor.outline).area < floor.outline.area / 2
    main = max(floor.slabs, key=lambda slab: slab.shape.footprint.area)
    drawn = 0.0
    for slab in floor.slabs:
        yield _spread(slab.shape.footprint, units.slab(slab))
        drawn += slab.shape.footprint.area if units.has_layer(slab, COVERINGS) else 0
    for finish in finishes.near(
        floor.outline, floor.elevation - tol.SHORTEST_MEMBER, floor.elevation + tol.SHORTEST_MEMBER
    ):
        if main.declared("finishes") is None and floor.outline.contains(finish.shape.footprint.representative_point()):
            yield _spread(finish.shape.footprint, units.slab(finish))
            drawn += finish.shape.footprint.area
    finish_load, live = main.declared("finishes"), main.declared("live_load")
    load = design["floor_finishes"] * max(0.0, 1 - drawn / floor.outline.area) if finish_load is None else finish_load
    load += live_share * (design["roof_live_load" if is_roof else "live_load"] if live is None else live)
    yield _spread(floor.outline, load + (design["partition_load"] if no_partitions and not is_roof else 0))


def _spread(outline: BaseGeometry, load: float) -> Lump:
    centre = outline.centroid
    # A floor of no weight would have no centre.
    return max(load, GRAVITY) * outline.area, centre.x, centre.y, polar_radius_squared(outline)


def _share_in_slab(beam: Element, slabs: Neighbours) -> float:
    """What is drawn both as beam and as slab is weighed once."""
    shape, middle = beam.shape, point_at(beam.shape.centre)
    depths = (
        overlap((shape.bottom, shape.top), slab.shape.heights_near(middle))
        for slab in slabs.near(middle, shape.bottom, shape.top)
    )
    return min(1.0, max([0.0, *depths]) / shape.height)


class _Lumping:
    """Each floor takes what lies nearer to it than to the floors above and below; the ground takes the lowest part."""

    def __init__(self, floors: Sequence[Diaphragm], ground: float) -> None:
        self._floors, self._ground = floors, ground
        self._outlines = shapely.STRtree([floor.gross_outline for floor in floors])

    def shares(self, element: Element) -> Iterator[tuple[Diaphragm, float]]:
        shape = element.shape
        stack, limits = self._stack(shape.original)
        for index in range(max(bisect(limits, shape.bottom) - 1, 0), min(bisect(limits, shape.top), len(stack))):
            if (height := overlap((shape.bottom, shape.top), (limits[index], limits[index + 1]))) > 0:
                yield stack[index], height / shape.height

    @remembered
    def _stack(self, shape: Shape) -> tuple[list[Diaphragm], list[float]]:
        """The floors around it in plan, and the heights at which one's share ends and the next one's starts."""
        near = sorted(self._outlines.query(shape.hull, "dwithin", tol.WIDEST_JOINT).tolist())
        stack = [self._floors[index] for index in near]
        elevations = [self._ground, *(floor.elevation for floor in stack)]
        return stack, [*((low + high) / 2 for low, high in pairwise(elevations)), np.inf]
