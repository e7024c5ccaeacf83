"""Walls that carry no floor: partitions, parapets and site walls, and those that may yet be structure."""

import math
from collections import defaultdict

import shapely

from ifc_checker.building.building import Criteria
from ifc_checker.building.interpretation.drafts import Draft, with_form, with_role
from ifc_checker.building.interpretation.graph import BearingGraph
from ifc_checker.building.interpretation.storeys import Storeys
from ifc_checker.building.interpretation.walls import MAY_BE_CONCRETE, core_material, is_under_frame
from ifc_checker.building.members import Doubt, Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import reached
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import closed, grown, without_holes
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import STRUCTURAL_WALLS, Hint, Material, Role
from ifc_checker.wording.phrases import Amount, Phrase

_SHELTERS = (Role.FLOOR, Role.ROOF_COVERING, Role.LANDING, Role.STAIR, Role.BEAM)
_STOREY_HEADS = (Role.FLOOR, Role.BEAM)
_ON_GROUND = (Role.GROUND_SLAB, Role.FOUNDATION)


class IdleWalls:
    def __init__(self, graph: BearingGraph, storeys: Storeys, criteria: Criteria) -> None:
        self._graph, self._thinnest = graph, criteria.structural_wall_thickness - tol.NOISE
        self._has_floors = bool(storeys.floors)
        self._first_floor = min(
            (deck.elevation for deck in storeys.floors if deck.elevation > tol.DATUM), default=math.inf
        )
        self._building = united([grown(deck.gross, tol.WIDEST_JOINT) for deck in (*storeys.floors, *storeys.roofs)])
        shapely.prepare(self._building)
        self._carrying = {each for deck in (*storeys.floors, *storeys.roofs) for each in deck.uprights}
        self._overhead = Neighbours(with_role(graph.drafts, *_SHELTERS))
        self._walls = with_form(graph.drafts, Form.WALL)
        self._flags: defaultdict[str, set[bool | None]] = defaultdict(set)
        for wall in self._walls:
            self._flags[wall.evidence.type_label].add(wall.declared("load_bearing"))

    def find_unloaded_structure(self) -> None:
        """Where what a wall would carry is not drawn, its material and its flag must speak."""
        for wall in sorted(with_role(self._walls, None), key=lambda wall: wall.shape.bottom):
            material = core_material(wall)
            if self._is_site_wall(wall):
                wall.decide(Role.IGNORED, Phrase("site work: it stands outside the building, and carries no floor"))
            elif (
                self._is_low(wall)
                or Hint.PARAPET in wall.hints
                or any(not each.appendage and each.role in _STOREY_HEADS for each in self._cover(wall))
            ):
                continue
            elif material == Material.CONCRETE and wall.core >= self._thinnest:
                core = Phrase("a {size} concrete core", size=Amount(wall.core, "length"))
                wall.decide(Role.SHEAR_WALL, Phrase("{core}, a storey high", core=core))
            elif wall.said_to_bear and (material or len(self._flags[wall.evidence.type_label]) == 1):
                made_of = Phrase(material.value) if material else Phrase("unknown material")
                why = Phrase("a wall of {material}, said to bear load, with no frame beam above it", material=made_of)
                wall.decide(Role.BEARING_WALL, why, None if material else MAY_BE_CONCRETE)

    def assign(self) -> None:
        for wall in with_role(self._walls, None):
            wall.decide(*self._judge(wall))

    def _judge(self, wall: Draft) -> tuple[Role, str, Doubt | None]:
        graph, material = self._graph, core_material(wall)
        is_low, is_covered = self._is_low(wall), bool(self._cover(wall))
        if (
            wall.shape.height < tol.SHORTEST_MEMBER
            and not graph.over(wall)
            and graph.under(wall)
            and self._is_on_ground(wall)
        ):
            return Role.IGNORED, Phrase("a kerb on the ground"), None
        if is_low and self._closes_shaft(wall):
            why = Phrase("a low wall round the head of a shaft, whose lid may not be drawn")
            return Role.PARAPET, why, Doubt(Role.BEARING_WALL)
        if (is_low or Hint.PARAPET in wall.hints) and graph.under(wall) and not is_covered:
            return Role.PARAPET, Phrase("a low wall with nothing above it"), None
        role = Role.INFILL if wall.declared("separated") is False else Role.PARTITION
        is_known = wall.declared("construction") is not None or wall.declared("separated") is not None
        if is_low or (is_covered and not graph.over(wall)):
            return role, Phrase("it is not a full storey high"), None
        if material == Material.CONCRETE and wall.core >= self._thinnest:
            return role, Phrase("a concrete wall that stops just short of what is above it"), Doubt(Role.SHEAR_WALL)
        is_denied = is_known or Hint.PARTITION in wall.hints or self._flags[wall.evidence.type_label] == {False}
        if material is None and wall.core >= self._thinnest and not is_denied:
            return role, Phrase("its core is of unknown material, and would be structure if concrete"), MAY_BE_CONCRETE
        made_of = Phrase("a wall of {material}", material=Phrase(material.value)) if material else Phrase("a thin wall")
        is_framed = is_under_frame(wall, graph)
        if wall.said_to_bear:
            why = Phrase("{wall}, said to bear load, but a frame carries the floor", wall=made_of)
            return role, why, None if is_known or (is_framed and material) else Doubt(Role.BEARING_WALL)
        could_bear = material == Material.MASONRY and wall.core >= tol.THINNEST_BEARING_WALL
        if could_bear and not (self._has_floors or is_framed or is_denied):
            return (
                role,
                Phrase("{wall}, with no floor drawn to show whether it bears", wall=made_of),
                Doubt(Role.BEARING_WALL),
            )
        return role, Phrase("{made_of} that carries no floor", made_of=made_of), None

    def _closes_shaft(self, wall: Draft) -> bool:
        def adjoining(one: Draft) -> list[Draft]:
            near = self._graph.near.to(one, tol.CONTACT, -tol.CONTACT, Form.WALL)
            return [other for other in near if abs(other.shape.top - wall.shape.top) <= tol.JOINT]

        sides = [far for side in adjoining(wall) for far in (side, *adjoining(side))]
        if not any(with_role(self._graph.under(side), *STRUCTURAL_WALLS) for side in sides):
            return False
        ring = closed([side.shape.plan for side in sides], tol.CONTACT)
        return 0 < without_holes(ring).area - ring.area <= tol.LARGEST_LANDING

    def _is_on_ground(self, wall: Draft) -> bool:
        return all(each.role in _ON_GROUND or each.shape.top <= tol.DATUM for each in self._graph.under(wall))

    def _is_low(self, wall: Draft) -> bool:
        """A low wall is the top lift of a taller one only where something lies on it."""
        lifted = self._graph.foot(wall) if self._graph.over(wall) else wall.shape.bottom
        return wall.shape.top - lifted < tol.HEADROOM

    def _cover(self, wall: Draft) -> list[Draft]:
        shape = wall.shape
        strip = max(shape.wall_strips, key=lambda strip: strip.length)
        middle = strip.part((strip.length / 4, strip.length * 3 / 4)).polygon
        low = shape.bottom + min(tol.HEADROOM, shape.height) - tol.CONTACT
        return [
            other
            for other in self._overhead.near(middle, low, shape.top + 2 * tol.HEADROOM, tol.CONTACT)
            if other.shape.heights_near(middle)[1] > low + tol.CONTACT
        ]

    def _is_site_wall(self, wall: Draft) -> bool:
        axis = shapely.MultiLineString([strip.line for strip in wall.shape.wall_strips])
        if (
            not self._has_floors
            or self._building.contains(axis)
            or self._building.intersection(axis).length >= axis.length / 2
        ):
            return False
        columns = with_role(self._graph.near.to(wall, tol.CONTACT), Role.COLUMN)
        built = with_role(self._graph.near.to(wall, tol.CONTACT), Role.LANDING, Role.STAIR)
        is_built_in = any(wall.shape.bottom + tol.HEADROOM / 2 < each.shape.top < wall.shape.top for each in built)
        is_framed = sum(column in self._carrying for column in columns) > 1
        return self._is_on_ground(wall) and not (is_built_in or is_framed or self._is_tower(wall))

    def _is_tower(self, wall: Draft) -> bool:
        """A yard's walls stop at the first floor. Those of a shaft beside the building rise on, lift upon lift."""
        lifts = reached([wall], lambda lower: self._graph.over(lower, Form.WALL))
        return max(each.shape.top for each in lifts) >= self._first_floor + tol.HEADROOM
