"""Where the posts and rails of one block go."""

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.facts.panels import Wall
from ifc_checker.facts.wall_strength import cantilever_utilisation
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, subtract
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.geometry.unions import united
from ifc_checker.posts.course import Course
from ifc_checker.posts.demands import Demands
from ifc_checker.posts.restraints import Layout, Restraint
from ifc_checker.posts.spacing import divide, nearest_allowed
from ifc_checker.project.terms import Role, WallType
from ifc_checker.structure.panel_details import Junction
from ifc_checker.wording.phrases import Amount, Phrase

_CLEARANCE = 0.005
_BLOCKED = Phrase("a column's hinge zone, an opening or a void in the floor is in the way")


def lay_out(walls: Sequence[Wall], demands: Demands) -> list[Layout]:
    planners = {wall.panel: _Planner(wall, demands) for wall in walls if _takes_posts(wall, demands)}
    for junction in walls[0].site.around.junctions() if planners else ():
        _place_at_junction(
            junction,
            [planners[panel] for panel in junction.panels if panel in planners],
            list(planners.values()),
            demands,
        )
    for planner in planners.values():
        planner.complete()
    return [planner.layout for planner in planners.values()]


def _takes_posts(wall: Wall, demands: Demands) -> bool:
    if wall.role == Role.PARAPET:
        return wall.construction.value == WallType.BLOCK and cantilever_utilisation(wall) > 1
    is_tall = wall.construction.value != WallType.PANEL and wall.panel.head.free_height > demands.highest + tol.NOISE
    return bool(wall.separated.value) and (wall.construction.value == WallType.BLOCK or is_tall)


def _place_at_junction(
    junction: Junction, pair: Sequence["_Planner"], everyone: Sequence["_Planner"], demands: Demands
) -> None:
    """One post where two walls meet serves both, and any others that end there."""
    if len(pair) < 2 or not all(each.is_block for each in pair):
        return
    wall = pair[0].wall
    apart = junction.gap >= demands.gap_ratio * (wall.panel.storey_height or 0) - tol.NOISE
    if (
        apart
        or wall.site.around.posts_at(junction.point, wall.panel, tol.JOINT)
        or any(each.post_near(junction.point) for each in pair)
    ):
        return
    if all(each.allows(each.course.locate(junction.point)[0]) for each in pair):
        tallest = max(pair, key=lambda each: each.wall.panel.top)
        post = tallest.make_post(junction.point, tallest.course.locate(junction.point)[0], "junction")
        for planner in everyone:
            if planner.wall.panel.level is wall.panel.level:
                planner.adopt(post)
    elif wall.role != Role.PARAPET:
        for planner in pair:
            planner.layout.obstacles.append(
                Phrase("No post fits where it meets another wall: {why}. Leave the side gap there.", why=_BLOCKED)
            )


class _Planner:
    def __init__(self, wall: Wall, demands: Demands) -> None:
        self.wall, self._demands = wall, demands
        self.course = Course(wall.panel)
        self.layout = Layout(wall, self.course)
        self.is_block = wall.construction.value == WallType.BLOCK
        self._edge = demands.half_width + _CLEARANCE
        self._forbidden = merge(self._zones())
        self._allowed = subtract([(self._edge, self.course.length - self._edge)], self._forbidden, -tol.NOISE)

    def allows(self, distance: float) -> bool:
        """Also just beyond its ends, in the wall that it meets."""
        beyond = not 0 <= distance <= self.course.length
        return not any(first < distance < last for first, last in self._forbidden) and (
            not beyond or not self._hinges().intersects(shapely.Point(self.course.at(distance)))
        )

    def post_near(self, point: Point) -> bool:
        return any(math.dist(post.point, point) <= tol.JOINT for post in self.layout.posts.values())

    def adopt(self, post: Restraint) -> None:
        distance, offset = self.course.locate(post.point)
        if (
            offset <= self.wall.panel.thickness / 2
            and -tol.WIDEST_GAP <= distance <= self.course.length + tol.WIDEST_GAP
        ):
            self.layout.posts[distance] = post

    def make_post(self, point: Point, distance: float, purpose: str) -> Restraint:
        panel = self.wall.panel
        foot = min(face.bounds[1] for face in panel.faces)
        top, place = foot + panel.head.height, shapely.Point(point)
        for above in self.wall.site.around.overhead.near(
            place, foot + panel.head.height / 2, top + tol.JOINT, self._demands.least_width / 2
        ):
            if above.role != Role.RAIL:
                top = min(
                    top, max(above.shape.heights_near(place)[0] - self._demands.top_gap, foot + panel.head.height * 0.6)
                )
        return Restraint(self.wall, purpose, Strip(point, self.course.angle(distance), 0, 0), (foot, top))

    def complete(self) -> None:
        wall, demands, head = self.wall, self._demands, self.wall.panel.head
        is_tall = head.free_height > demands.highest + tol.NOISE and wall.role != Role.PARAPET and not self._is_stub()
        spacing = math.inf
        if self.is_block:
            self.layout.steel = (
                None if wall.steel else demands.steel_for(wall, min(demands.longest, self.course.length))
            )
            steel = wall.steel or self.layout.steel
            assert steel
            spacing = demands.spacing_for(wall, steel)
            unsafe = self.course.length > spacing or wall.utilisation(self.course.length, wall.supports, steel) > 1
            self._place_at_jambs()
            if head.height > demands.braced_above + tol.NOISE or wall.role == Role.PARAPET or unsafe:
                self._place_at_free_ends()
        if is_tall:
            self._place_for_rails()
        self._fill(spacing)
        if is_tall:
            self._place_rails()

    def _hinges(self) -> BaseGeometry:
        panel, reach = self.wall.panel, self._demands.hinge + self._edge
        if not self._demands.hinge:
            return shapely.Polygon()
        plan = shapely.MultiLineString([strip.line for strip in panel.strips])
        near = self.wall.site.around.columns.near(
            plan, panel.floor + tol.SHORTEST_MEMBER, panel.top - tol.CONTACT, reach + tol.WIDEST_GAP
        )
        # A section's corner reaches further than its face.
        return united([column.outline().buffer(reach + self._demands.half_width / 2) for column in near])

    def _zones(self) -> list[Interval]:
        edge, panel = self._edge, self.wall.panel
        zones = [(first - edge, last + edge) for first, last in map(self.course.span_of, self.wall.openings)]
        zones += self.course.within(self._hinges())
        plan = united([strip.polygon for strip in panel.strips])
        borne = self.course.within(self.wall.site.around.bearing(plan, panel.floor).buffer(tol.CONTACT))
        return zones + subtract([(0, self.course.length)], borne, tol.CONTACT)

    def _is_stub(self) -> bool:
        roles = {end.neighbour.role for end in self.wall.panel.ends if end.neighbour}
        return roles == {Role.COLUMN, Role.POST} and self.course.length <= self._demands.longest_stub

    def _place(self, wanted: float, slack: float, purpose: str) -> bool:
        if any(
            abs(distance - wanted) <= slack + self._demands.least_width * (purpose == "jamb")
            for distance in self.layout.posts
        ):
            return True
        distance = nearest_allowed(wanted, self._allowed)
        if distance is None or abs(distance - wanted) > slack:
            return False
        self.layout.posts[distance] = self.make_post(self.course.at(distance), distance, purpose)
        return True

    def _end_role(self, side: int) -> Role | None:
        end = self.course.ends[side]
        return end.neighbour.role if end and end.neighbour else None

    def _place_at_end(self, side: int, purpose: str) -> bool:
        beyond = [
            distance for distance in self.layout.posts if (distance > self.course.length if side else distance < 0)
        ]
        return bool(beyond) or self._place(
            side * self.course.length, self._edge + tol.CONTACT + self._demands.least_width / 4, purpose
        )

    def _place_at_free_ends(self) -> None:
        for side in (0, 1):
            if self._end_role(side) is None and not self._place_at_end(side, "end"):
                self.layout.obstacles.append(Phrase("No post fits at its free end: {why}.", why=_BLOCKED))

    def _place_at_jambs(self) -> None:
        for opening in (each for each in self.wall.openings if each.width > self._demands.wide_opening + tol.NOISE):
            for side, jamb in enumerate(self.course.span_of(opening)):
                held = self._end_role(side) is not None and abs(jamb - side * self.course.length) <= tol.WIDEST_GAP
                if not held and not self._place(jamb, tol.JOINT - tol.CONTACT, "jamb"):
                    self.layout.obstacles.append(
                        Phrase(
                            "No post fits at a jamb of its {width} opening: {why}.",
                            width=Amount(opening.width, "length"),
                            why=_BLOCKED,
                        )
                    )

    def _place_for_rails(self) -> None:
        for side in (0, 1):
            role = self._end_role(side)
            if role == Role.COLUMN:
                placed = self._place(side * self.course.length, self._demands.longest_stub, "rail's end")
            else:
                placed = role in (Role.POST, Role.TIE) or self._place_at_end(side, "rail's end")
            if not placed:
                self.layout.obstacles.append(
                    Phrase(
                        "It is too tall without a rail, and no post fits near its end to carry one: {why}.",
                        why=_BLOCKED,
                    )
                )

    def _fill(self, spacing: float) -> None:
        stops = sorted(
            {
                0.0,
                self.course.length,
                *(distance for distance in self.layout.posts if 0 < distance < self.course.length),
            }
        )
        for start, end in pairwise(stops):
            if end - start <= spacing + tol.NOISE:
                continue
            # Spacing is between faces, so each post gives its own half width to both sides.
            slack = self._demands.least_width / 2
            distances, enough = divide(
                start - slack * (start == 0), end + slack * (end == stops[-1]), spacing + 2 * slack, self._allowed
            )
            for distance in distances:
                self._place(distance, tol.NOISE, "spacing")
            if not enough:
                self.layout.obstacles.append(
                    Phrase(
                        "Posts cannot stand {spacing} apart: {why}.", spacing=Amount(spacing, "length"), why=_BLOCKED
                    )
                )

    def _place_rails(self) -> None:
        panel, course = self.wall.panel, self.course
        if len(panel.strips) > 1:
            return self.layout.obstacles.append(Phrase("It is too tall without a rail, and curved."))
        foot = panel.faces[0].bounds[1]
        drawn = [
            course.locate(end.neighbour.shape.centre)[0]
            for side, end in enumerate(course.ends)
            if end and end.neighbour and self._end_role(side) in (Role.POST, Role.TIE)
        ]
        for start, end in pairwise(sorted([*self.layout.posts, *drawn])):
            crossed = [
                each.heights
                for each in self.wall.openings
                if course.span_of(each)[0] < end and course.span_of(each)[1] > start
            ]
            allowed = subtract(
                [(foot + tol.SHORTEST_MEMBER, foot + panel.head.height - tol.JOINT)],
                [(low - self._edge, high + self._edge) for low, high in crossed],
            )
            heights, enough = divide(foot, foot + panel.head.height, self._demands.highest, allowed)
            inset = self._demands.least_width / 2
            for z in heights if end - start > tol.JOINT / 2 else ():
                strip = Strip.between(course.at(start + inset), course.at(end - inset))
                load = self.wall.pressure * panel.head.height / (len(heights) + 1)
                self.layout.rails.append(
                    Restraint(self.wall, "rail", strip, (z, z), [(load, strip.length, False, False)])
                )
            if not enough:
                self.layout.obstacles.append(
                    Phrase("It is too tall without a rail, and an opening is in a rail's way.")
                )
        return None
