"""Separate structures, and the levels of each."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building import tolerances as tol
from ifc_checker.building.axes import main_angle
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.levels import Level, find_levels
from ifc_checker.building.neighbours import Neighbours, groups
from ifc_checker.building.unions import united
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.reading.records import Storey

_FRAME = (Role.FLOOR, Role.COLUMN, Role.BEAM, Role.BRACE, *STRUCTURAL_WALLS)
_ATTACHED = (
    Role.GROUND_SLAB,
    Role.ROOF_COVERING,
    Role.LANDING,
    Role.STAIR,
    Role.FLOOR_BRACE,
    Role.POST,
    Role.RAIL,
    Role.TIE,
    *OTHER_WALLS,
)


@dataclass(frozen=True, eq=False)
class Block:
    name: str
    elements: tuple[Element, ...]
    plates: tuple[tuple[Element, ...], ...]  # the slabs of each floor
    levels: tuple[Level, ...]  # from the base up
    angle: float  # of its own main axes, from the building's

    def level_at(self, z: float) -> Level:
        """The level on which something with its foot at this height stands."""
        return next(
            (level for level in reversed(self.levels) if level.lowest <= z + tol.SHORTEST_MEMBER), self.levels[0]
        )


def find_blocks(
    elements: Sequence[Element],
    plates: Sequence[Sequence[Element]],
    storeys: Sequence[Storey],
    step: float,
    roles: Roles,
) -> list[Block]:
    frame = roles.having(elements, *_FRAME)
    attached = roles.having(elements, *_ATTACHED)
    parts = _structures(frame, plates, roles)
    cores = [part for part in parts if roles.having(part, Role.FLOOR)]
    if not cores:
        cores, parts = [frame] if frame or attached else [], []
    plans = [_plan(roles.having(core, Role.FLOOR)) for core in cores]
    order = sorted(range(len(cores)), key=lambda index: _precedence(cores[index], roles))
    members = [list(core) for core in cores]
    strays = [element for part in parts if not roles.having(part, Role.FLOOR) for element in part]
    for element in (*strays, *attached):
        distances = shapely.distance(plans, shapely.Point(element.shape.centre)) if len(cores) > 1 else [0]
        members[int(np.argmin(distances))].append(element)
    blocks = []
    for position, index in enumerate(order):
        own = sorted(members[index], key=hash)
        held = set(own)
        floors = tuple(tuple(plate) for plate in plates if plate[0] in held)
        levels = find_levels(own, floors, storeys, step, roles)
        blocks.append(Block(_letters(position), tuple(own), floors, levels, _angle(own, roles)))
    return blocks


def _structures(frame: Sequence[Element], plates: Sequence[Sequence[Element]], roles: Roles) -> list[list[Element]]:
    neighbours = Neighbours(frame)
    first_of_plate = {slab: plate[0] for plate in plates for slab in plate}
    floor_tops = [slab.shape.slab_top for slab in first_of_plate]
    lowest_floor = min(floor_tops, default=0.0)

    def linked(element: Element) -> list[Element]:
        # Ground beams tie footings together, not buildings.
        def buried(member: Element) -> bool:
            return roles.of(member) == Role.BEAM and member.shape.top < lowest_floor - tol.HEADROOM

        touching = [] if buried(element) else neighbours.touching(element, tol.CONTACT)
        return [first_of_plate.get(element, element), *(other for other in touching if not buried(other))]

    parts = [tuple(part) for part in groups(frame, linked)]
    plans = {part: _plan(floors) for part in parts if (floors := roles.having(part, Role.FLOOR))}

    # Floors above each other are one building, even where what joins them is not drawn.
    def stacked(part: tuple[Element, ...]) -> list[tuple[Element, ...]]:
        return [
            other
            for other, plan in (plans.items() if part in plans else ())
            if plan.intersection(plans[part]).area > min(plan.area, plans[part].area) / 2
        ]

    return [[element for part in joined for element in part] for joined in groups(parts, stacked)]


def _plan(floors: Sequence[Element]) -> BaseGeometry:
    return united([floor.shape.footprint for floor in floors])


def _precedence(core: Sequence[Element], roles: Roles) -> tuple[float, ...]:
    floors = roles.having(core, Role.FLOOR)
    corner = min((floor.shape.hull.bounds[:2] for floor in floors), default=(0, 0))
    return -round(sum(floor.shape.footprint.area for floor in floors)), round(corner[0], 1), round(corner[1], 1)


def _angle(elements: Sequence[Element], roles: Roles) -> float:
    strips = [strip for wall in roles.having(elements, *STRUCTURAL_WALLS) for strip in wall.shape.wall_strips]
    strips += [beam.shape.strip for beam in roles.having(elements, Role.BEAM)]
    strips = strips or [floor.shape.strip for floor in roles.having(elements, Role.FLOOR)]
    angle = main_angle(np.array([strip.angle for strip in strips]), np.array([strip.length for strip in strips]))
    return 0.0 if abs(angle) < 1e-4 else angle


def _letters(position: int) -> str:
    earlier, last = divmod(position, len(ascii_uppercase))
    return (_letters(earlier - 1) if earlier else "") + ascii_uppercase[last]
