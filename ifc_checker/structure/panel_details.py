"""What else there is to know about a wall panel: its openings, what it stands on, and the walls that it meets."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import Point, Strip, grown, point_at, polygons_of, turn
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Material, Role
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.structure import Structure

_BEARERS = (Role.FLOOR, Role.GROUND_SLAB, Role.LANDING, Role.BEAM, Role.FOUNDATION, *STRUCTURAL_WALLS)


@dataclass(frozen=True)
class Opening:
    strip: Strip
    stations: Interval
    heights: Interval

    @property
    def width(self) -> float:
        return round(self.stations[1] - self.stations[0], tol.DECIMALS)


@dataclass(frozen=True)
class Junction:
    panels: tuple[Panel, Panel]
    point: Point
    gap: float


@remembered
def openings_of(panel: Panel) -> list[Opening]:
    """Doors and windows. The air above a stepped or sloping top is none: a wall or its floor must enclose them."""
    found = []
    for strip, face in zip(panel.strips, panel.faces, strict=True):
        _, foot, _, top = face.bounds
        if face.area >= strip.length * (top - foot) - tol.SMALLEST_OPENING:
            continue
        voids = shapely.box(0, foot, strip.length, top).difference(face)
        for void in polygons_of(grown(grown(voids, -tol.CONTACT), tol.CONTACT)):
            first, low, last, high = void.bounds
            has_jambs = first > tol.CONTACT and last < strip.length - tol.CONTACT
            # One that runs up to the beam is closed by the beam, unless it is only a notch for another.
            is_closed = has_jambs and panel.head.gap is not None and panel.head.gap <= tol.WIDEST_GAP
            sill = min(panel.head.height - tol.WIDEST_JOINT, tol.HEADROOM)
            is_deep = low < foot + sill and void.area > 0.9 * (last - first) * (high - low)
            # The air under a wall that steps up with its floor is not one either.
            is_step = not has_jambs and low < foot + tol.CONTACT and high - low < tol.WIDEST_JOINT
            if (high < top - tol.CONTACT and not is_step) or (is_closed and is_deep):
                found.append(Opening(strip, (first, last), (low, high)))
    return found


class Surroundings:
    """Answers about the panels of one block."""

    def __init__(self, structure: Structure, elements: Sequence[Member]) -> None:
        own = structure.block.members
        self._structure = structure
        self._bearers = Neighbours(
            each for each in elements if each.role in _BEARERS or each.facing in STRUCTURAL_WALLS
        )
        self._walls = Neighbours(having(own, *OTHER_WALLS))
        self._cover = Neighbours(having((*own, *structure.block.appendages), Role.FLOOR, Role.ROOF_COVERING))
        self.columns = Neighbours(having(own, Role.COLUMN))
        self.posts = Neighbours(having(own, Role.POST, Role.TIE))
        self.uprights = Neighbours(having(own, Role.COLUMN, *STRUCTURAL_WALLS))
        self.overhead = Neighbours(having(own, Role.FLOOR, Role.BEAM, Role.RAIL))

    def is_exterior(self, panel: Panel) -> bool:
        """Whether the sky is over one of its sides. With no roof drawn, that is taken to be so."""
        strip = max(panel.strips, key=lambda strip: strip.length)
        sides = (point_at(strip.at(strip.length / 2, side * (strip.width / 2 + tol.WIDEST_JOINT))) for side in (-1, 1))
        low = panel.floor + tol.HEADROOM
        return not all(self._highest_cover(side) >= low - tol.NOISE / 2 for side in sides)

    @remembered
    def _highest_cover(self, place: shapely.Point) -> float:
        return max((each.shape.top for each in self._cover.near(place, -math.inf, math.inf)), default=-math.inf)

    def bearing(self, plan: BaseGeometry, foot: float) -> BaseGeometry:
        """The part of a plan that stands on a beam, a slab or a structural wall; all of it, on the ground."""
        if foot <= self._structure.block.levels[0].elevation + tol.SHORTEST_MEMBER:
            return plan
        near = self._bearers.near(plan, foot - tol.JOINT, foot + tol.JOINT)
        return _over(plan, tuple(each.shape.original for each in near if each.shape.bottom < foot + tol.CONTACT))

    def seating(self, panel: Panel) -> float:
        plan = _plan_of(panel.strips)
        seat = self.bearing(plan, panel.floor)
        if seat.area < plan.area - tol.NOISE:
            seat = united([seat, _over(plan, self._stacked_under(panel, plan))])
        return round(seat.area / plan.area, 3)

    def _stacked_under(self, panel: Panel, plan: BaseGeometry) -> tuple[Shape, ...]:
        """A facade may pass the floor's edge and stand on the wall below, which is then judged in its turn."""
        near = self._walls.near(plan, panel.floor - tol.CONTACT, panel.floor + tol.CONTACT)
        return tuple(wall.shape.original for wall in near if wall.shape.bottom < panel.floor - tol.HEADROOM)

    def posts_at(self, point: Point, panel: Panel, reach: float) -> list[Member]:
        return self.posts.near(point_at(point), panel.floor + tol.SHORTEST_MEMBER, panel.top - tol.CONTACT, reach)

    def has_return(self, point: Point, panel: Panel) -> bool:
        """Whether a cross wall as tall as the panel, and long enough to brace it, touches it there."""
        near = self._walls.near(point_at(point), panel.top - tol.JOINT, panel.top, panel.thickness / 2 + tol.CONTACT)
        return any(
            turn(strip.angle, panel.strips[0].angle) > 3 * tol.ALONG
            and strip.length >= tol.SHORTEST_MEMBER
            and strip.polygon.dwithin(point_at(point), panel.thickness / 2 + tol.CONTACT)
            for wall in near
            if wall.shape.bottom <= panel.floor + tol.SHORTEST_MEMBER and wall.material == Material.MASONRY
            for strip in wall.shape.wall_strips
        )

    def top_of_stack(self, point: Point, panel: Panel) -> float:
        """Of the walls that carry the panel on upwards there, in its own plane, as lifts of another type do."""
        top, strip = panel.top, panel.strips[0]
        while above := [
            wall.shape.top
            for wall in self._walls.near(point_at(point), top, top + tol.JOINT, panel.thickness / 2)
            if wall.shape.top > top + tol.JOINT
            and any(
                each.is_in_line_with(strip, panel.thickness / 2) and each.polygon.dwithin(point_at(point), tol.CONTACT)
                for each in wall.shape.wall_strips
            )
            and (wall not in panel.walls or wall.shape.heights_near(point_at(point))[1] > top + tol.JOINT)
        ]:
            top = max(above)
        return top

    def has_lintel(self, opening: Opening) -> bool:
        middle = point_at(opening.strip.at(sum(opening.stations) / 2))
        return any(
            overlap(opening.strip.stations(member.shape.strip), opening.stations) >= opening.width - tol.JOINT
            for member in self.overhead.near(
                middle, opening.heights[1] - tol.CONTACT, opening.heights[1] + tol.JOINT, opening.strip.width / 2
            )
        )

    def junctions(self) -> Iterator[Junction]:
        """Where two panels meet at an angle, and no column or structural wall stands between them."""
        panels = self._structure.panels
        by_level: dict[float, list[tuple[Panel, Strip]]] = {}
        for panel in panels:
            by_level.setdefault(panel.level.elevation, []).extend((panel, strip) for strip in panel.strips)
        for pieces in by_level.values():
            tree = shapely.STRtree([strip.polygon for _, strip in pieces])
            seen: set[tuple[frozenset[int], float, float]] = set()
            for one, other in tree.query(tree.geometries, "dwithin", tol.JOINT).T.tolist():
                (first, strip), (second, crossing) = pieces[one], pieces[other]
                if (
                    one >= other
                    or first is second
                    or turn(strip.angle, crossing.angle) <= 1.5 * tol.ALONG
                    or overlap((first.floor, first.top), (second.floor, second.top)) < tol.SHORTEST_MEMBER
                ):
                    continue
                station = strip.locate(crossing.start)[0] - strip.locate(crossing.start)[1] / math.tan(
                    crossing.angle - strip.angle
                )
                point = strip.at(station)
                key = (frozenset((first.walls[0].index, second.walls[0].index)), round(point[0], 1), round(point[1], 1))
                if key not in seen and not self.uprights.near(
                    point_at(point), first.floor + tol.SHORTEST_MEMBER, first.top, tol.CONTACT
                ):
                    seen.add(key)
                    yield Junction(
                        (first, second), point, round(strip.polygon.distance(crossing.polygon), tol.DECIMALS)
                    )


@remembered
def _plan_of(strips: tuple[Strip, ...]) -> BaseGeometry:
    return united([strip.polygon for strip in strips])


@remembered
def _over(plan: BaseGeometry, bearers: tuple[Shape, ...]) -> BaseGeometry:
    return united([each.footprint for each in bearers]).intersection(plan)
