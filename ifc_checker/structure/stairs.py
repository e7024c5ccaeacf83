"""Stairs that join two floors."""

from collections.abc import Iterator
from dataclasses import dataclass

import shapely

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.project.terms import Role

# A wider gap than this is a joint that was drawn on purpose.
_CAST_TOGETHER = 0.01


@dataclass(frozen=True)
class Stair:
    """The flights and landings that touch each other in one storey."""

    parts: tuple[Member, ...]  # a flight first
    foot: float
    head: float
    joins_floors: bool


def find_stairs(block: Block) -> Iterator[Stair]:
    slabs = Neighbours(having(block.members, Role.FLOOR, Role.GROUND_SLAB, Role.BEAM))
    parts = having((*block.members, *block.appendages), Role.STAIR, Role.LANDING)
    near = Neighbours(parts)

    def storey(part: Member) -> float:
        return block.level_at((part.shape.bottom + part.shape.top) / 2 - tol.SHORTEST_MEMBER - tol.JOINT / 2).elevation

    for group in groups(
        parts, lambda part: (each for each in near.touching(part, tol.FLUSH) if storey(each) == storey(part))
    ):
        flights = [each for each in group if each.shape.height > tol.WIDEST_JOINT * 0.8]
        foot, head = min(each.shape.bottom for each in group), max(each.shape.top for each in group)
        if flights and head - foot >= tol.HEADROOM:
            met = [
                other.shape.top for part in group for other in slabs.touching(part, tol.FLUSH) if _meets(part, other)
            ]
            on_ground = foot <= block.levels[0].elevation + tol.JOINT
            joins = (on_ground or any(abs(z - foot) <= tol.SHORTEST_MEMBER for z in met)) and any(
                abs(z - head) <= tol.SHORTEST_MEMBER for z in met
            )
            yield Stair((*flights, *(each for each in group if each not in flights)), foot, head, joins)


def _meets(part: Member, floor: Member) -> bool:
    """At the floor's own height: in plan, a flight also touches the floor that its foot lies under."""
    corners = part.shape.vertices
    level = corners[abs(corners[:, 2] - floor.shape.top) <= tol.SHORTEST_MEMBER, :2]
    return len(level) > 0 and shapely.MultiPoint(level).convex_hull.dwithin(floor.shape.footprint, _CAST_TOGETHER)
