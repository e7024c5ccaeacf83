"""Facts about each column in one storey."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ifc_checker.building.members import Member
from ifc_checker.engine.facts import Fact, under
from ifc_checker.facts.block_view import BlockView
from ifc_checker.facts.settings import DUCTILITIES, SUPPLY_SYSTEM
from ifc_checker.facts.subjects import Measure, Subject, assumed, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import total
from ifc_checker.project.terms import Material
from ifc_checker.seismic.column_demands import Bending, LoadedColumn
from ifc_checker.structure.column_lifts import Lift, find_lifts
from ifc_checker.structure.lines import DIRECTIONS, direction_axis, nearer_direction
from ifc_checker.structure.segments import Segment
from ifc_checker.structure.structure import Floor
from ifc_checker.structure.tiers import Tier

# Where many columns are short, the typical one is still a tall one.
_TYPICAL = 0.75
# Of the area of a circle with the same perimeter. An octagon has 0.95, and a square 0.79.
_ROUND = 0.92


@dataclass(frozen=True)
class _Freedom:
    """A free length in one direction, and the column's depth that way."""

    direction: str
    height: float
    depth: float


def _depth(lift: Lift, direction: str) -> float:
    return total([direction_axis(lift.floor.diaphragm.block, direction).extent(lift.column.outline())[0]])


class _Storey:
    def __init__(self, view: BlockView, floor: Floor, lifts: Sequence[Lift]) -> None:
        self.view, self.floor = view, floor
        self.bays: defaultdict[Member, list[Segment]] = defaultdict(list)
        for bay in floor.moment_bays:
            for column in bay.columns:
                self.bays[column].append(bay)
        self.typical: dict[str, tuple[float, float]] = {}
        for direction in DIRECTIONS:
            own = [(each.clear_height(direction), _depth(each, direction)) for each in lifts if each.free[direction]]
            if own:
                heights, depths = np.array(own).T
                height, shape = np.quantile([heights, heights / depths], _TYPICAL, axis=1, method="higher").tolist()
                self.typical[direction] = height, shape

    @cached_property
    def carries_unknown_floor(self) -> bool:
        floors, tiers = self.view.stack.floors, self.view.tiers
        own = floors.index(self.floor)
        slabs = (floor.diaphragm.slabs for index, floor in enumerate(floors) if own in tiers.under(index))
        mains = (max(each, key=lambda slab: slab.shape.plan.area) for each in slabs)
        return not all(
            slab.material or slab.construction.value or slab.declared("self_weight") or slab.declared("seismic_weight")
            for slab in mains
        )

    def drift(self, direction: str) -> float:
        index = self.view.stack.floors.index(self.floor)
        return float(self.view.analysis.as_designed.demands[direction].drifts[index])


@dataclass(frozen=True)
class _Column:
    storey: _Storey
    own: LoadedColumn
    above: LoadedColumn | None

    @property
    def view(self) -> BlockView:
        return self.storey.view

    @cached_property
    def bays(self) -> list[Segment]:
        return [bay for part in self.own.lift.parts for bay in self.storey.bays.get(part, ())]

    @cached_property
    def shortest(self) -> _Freedom | None:
        """Against the typical column's."""
        lift, typical = self.own.lift, self.storey.typical
        found = (_Freedom(way, end - start, _depth(lift, way)) for way in DIRECTIONS for start, end in lift.free[way])
        return min(found, key=lambda each: round(each.height / typical[each.direction][0], 3), default=None)

    @cached_property
    def bent(self) -> Bending | None:
        return max(self.own.bendings, key=lambda each: each.utilisation, default=None)

    @cached_property
    def head_joint(self) -> tuple[float, float] | None:
        return self.own.head_joint(self.bays, self.above) if self.above else None

    @cached_property
    def ductility(self) -> Fact:
        block = self.view.structure.block
        ways = {nearer_direction(block, bay.strip.angle) for bay in self.bays}
        classes = [self.view.of_system("frame_ductility", way) for way in sorted(ways)]
        order = [*DUCTILITIES, None]
        return max(
            classes, key=lambda each: order.index(each.value) if each.value in order else 0, default=Fact("none")
        )


_IN_WALL = "A wall holds it all the way: test it with known()."
_AT_ROOF = "It has no concrete beams there, or no column above: test it with known()."


def _free(kind: str, description: str, read: Callable[[_Column, _Freedom], Fact | float]) -> Measure[_Column]:
    return Measure(kind, description, lambda each: each.shortest and read(each, each.shortest), supply=_IN_WALL)


def _bent(kind: str, description: str, read: Callable[[Bending], float]) -> Measure[_Column]:
    return Measure(kind, description, lambda each: each.bent and assumed(read(each.bent)), supply=_IN_WALL)


def _setting(kind: str, description: str, name: str) -> Measure[_Column]:
    return Measure(kind, description, lambda each: each.view.setting(name))


def _sides(column: _Column) -> list[float]:
    outline = column.own.column.outline()
    return sorted(round(end - start, 3) for start, end in column.own.column.shape.strip.extent(outline))


def _is_weighed(column: _Column) -> bool | None:
    is_guessed = column.own.column.structural_material == Material.STEEL and column.storey.carries_unknown_floor
    return None if is_guessed else True


def _is_round(column: _Column) -> bool:
    hull = column.own.column.outline().convex_hull
    return bool(4 * math.pi * hull.area > _ROUND * hull.length**2)


COLUMN: dict[str, Measure[_Column]] = {
    "column.type": Measure("text", "The name of its type.", lambda each: each.own.column.type_label),
    "column.material": Measure(
        "text", "Its material.", lambda each: each.own.column.structural_material, tuple(Material)
    ),
    "storey.kind": Measure("text", "Of its storey.", lambda each: each.view.tier[each.storey.floor].value, tuple(Tier)),
    "frame.ductility": Measure(
        "text",
        "The class of the moment frames that it is in. Assumed with the system.",
        lambda each: each.ductility,
        DUCTILITIES,
        SUPPLY_SYSTEM,
    ),
    "column.width": Measure("length", "Its lesser side.", lambda each: _sides(each)[0]),
    "column.depth": Measure("length", "Its greater side.", lambda each: _sides(each)[1]),
    "column.area": Measure("area", "Of its section.", lambda each: round(each.own.column.section.area, 6)),
    "column.plate": Measure(
        "length",
        "Twice its area over its perimeter: the mean thickness of a steel section's plates.",
        lambda each: round(each.own.column.section.wall, 4),
    ),
    "column.round": Measure("flag", "Whether its outline is a circle.", _is_round),
    "column.free_height": _free(
        "length",
        "Its shortest, between floors, beams, landings and structural walls.",
        lambda _, free: round(free.height, 3),
    ),
    "column.free_depth": _free("length", "Its depth in that direction.", lambda _, free: round(free.depth, 3)),
    "column.typical_height": _free(
        "length",
        "The clear height that three in four of its storey's columns stay within.",
        lambda each, free: round(each.storey.typical[free.direction][0], 3),
    ),
    "column.typical_shape": _free(
        "number",
        "The same, of their clear height over their depth.",
        lambda each, free: round(each.storey.typical[free.direction][1], 3),
    ),
    "storey.inelastic_drift": _free(
        "length", "Of its storey, in that direction.", lambda each, free: assumed(each.storey.drift(free.direction))
    ),
    "column.slenderness": Measure(
        "number", "Its longest free length over its radius of gyration.", lambda each: round(each.own.slenderness, 1)
    ),
    "floor.weighed": Measure(
        "flag",
        "True, unless it is of steel under a floor of no known material, which may be far lighter than was taken.",
        _is_weighed,
        supply="Or give it a material in the model.",
        keys=under("floors", "self_weight"),
    ),
    "column.dead_load": Measure("force", "Axial, as are the next two.", lambda each: assumed(each.own.dead)),
    "column.live_load": Measure("force", "Unreduced.", lambda each: assumed(each.own.live)),
    "column.quake_load": Measure(
        "force", "From overturning and vertical shaking.", lambda each: assumed(each.own.quake)
    ),
    "column.buckling_stress": Measure(
        "stress", "If it is of steel, with pinned ends.", lambda each: assumed(each.own.buckling_stress)
    ),
    "column.moment": _bent(
        "moment", "The earthquake's, in the direction that is nearer its strength.", lambda bent: bent.moment
    ),
    "column.moment_strength": _bent(
        "moment", "Nominal, under its axial force; of concrete, with the most steel.", lambda bent: bent.strength
    ),
    "column.bent_depth": _bent("length", "Its depth in that direction.", lambda bent: bent.depth),
    "column.shear_force": Measure(
        "force",
        "The earthquake's, up to what hinges at both its ends can give.",
        lambda each: assumed(max((bent.shear for bent in each.own.bendings), default=0.0)),
    ),
    "head.column_moments": Measure(
        "moment",
        "Its strength and that of the column above, with the most steel.",
        lambda each: each.head_joint and assumed(each.head_joint[0]),
        supply=_AT_ROOF,
    ),
    "head.beam_moments": Measure(
        "moment",
        "That of the concrete beams at its head, with usual steel.",
        lambda each: each.head_joint and assumed(each.head_joint[1]),
        supply=_AT_ROOF,
    ),
    "concrete.strength": Measure(
        "stress", "f'c, by its grade or the setting.", lambda each: each.view.concrete_strength(each.own.column)
    ),
    "bar.strength": _setting("stress", "The yield strength of bars.", "bar_strength"),
    "steel.strength": _setting("stress", "The yield strength of sections.", "section_strength"),
    "steel.modulus": _setting("stress", "Young's modulus.", "steel_modulus"),
    "column.greatest_steel": _setting("number", "The most steel that its section can hold.", "greatest_column_steel"),
}


def column_subjects(view: BlockView) -> Iterator[Subject]:
    floors, places, angle = view.stack.floors, view.building.places, view.structure.block.angle
    loaded: defaultdict[Floor, list[LoadedColumn]] = defaultdict(list)
    for lift in find_lifts(view.structure, floors, view.building):
        if (column := LoadedColumn(lift, view.analysis, view.design)).is_analysed:
            loaded[lift.floor].append(column)
    for index, floor in enumerate(floors):
        storey = _Storey(view, floor, [each.lift for each in loaded[floor]])
        uppers = [
            each
            for upper, below in zip(floors, view.tiers.below, strict=True)
            if below == index
            for each in loaded[upper]
        ]
        centres = np.array([each.column.shape.centre for each in uppers]).reshape(-1, 2)
        for own in loaded[floor]:
            over = np.flatnonzero(np.linalg.norm(centres - own.column.shape.centre, axis=1) <= tol.OFF_LINE)
            facts = measure(COLUMN, _Column(storey, own, uppers[over[0]] if len(over) else None))
            place, (foot, head) = places.point(own.column.shape.centre, angle), own.lift.heights
            under_the_slab = foot, max(head - tol.OFF_LINE, foot + tol.JOINT)
            subject = view.member("column", place, facts, own.lift.parts, under_the_slab)
            yield replace(subject, related=own.lift.holders)
