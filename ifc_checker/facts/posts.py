"""Facts about wall posts and rails."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from ifc_checker.building.members import Member, having
from ifc_checker.engine.facts import Fact, under
from ifc_checker.facts.panels import Wall
from ifc_checker.facts.subjects import Measure, Subject, assumed, declared_or, measure
from ifc_checker.facts.walls import subject
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.panels import Panel
from ifc_checker.wording.phrases import Phrase

# Columns further off than this are not looked for.
_FAR = 3.0


@dataclass(frozen=True)
class _Post:
    """A post in one storey, with the panels that it holds in one plane."""

    element: Member
    walls: Sequence[Wall]

    @property
    def across(self) -> float:
        return self.walls[0].panel.strips[0].angle + math.pi / 2

    @cached_property
    def height(self) -> float:
        panel, shape = self.walls[0].panel, self.element.shape
        return round(
            min(shape.top, panel.floor + (panel.storey_height or math.inf)) - max(shape.bottom, panel.floor),
            tol.DECIMALS,
        )

    @property
    def load(self) -> float:
        """Half of each panel, or all of one whose other end is free."""
        return sum(wall.pressure * float(wall.length.value or 0) / max(wall.supports, 1) for wall in self.walls)

    @property
    def modulus(self) -> float:
        outline, strip = self.element.outline(), self.walls[0].panel.strips[0]
        centre = strip.locate((outline.centroid.x, outline.centroid.y))[1]
        return self.element.section.inertia(self.across) / max(abs(edge - centre) for edge in strip.extent(outline)[1])

    @property
    def column_distance(self) -> float:
        panel, outline = self.walls[0].panel, self.element.outline()
        near = self.walls[0].site.around.columns.near(
            outline, panel.floor + tol.SHORTEST_MEMBER, panel.top - tol.CONTACT, _FAR
        )
        return round(min((column.outline().distance(outline) for column in near), default=_FAR), tol.DECIMALS)


def _clip(key: str, description: str) -> Measure[_Post]:
    return Measure(
        "length",
        description,
        lambda post: declared_or(post.element, key, Fact(None)),
        keys=under("posts", key),
        asked_with="clip.width",
    )


POST: dict[str, Measure[_Post]] = {
    "post.steel": Measure(
        "flag", "Whether it is of steel.", lambda post: post.element.structural_material == Material.STEEL
    ),
    "post.cantilever": Measure(
        "flag",
        "Whether it stands free, as in a parapet.",
        lambda post: all(wall.panel.head.above is None for wall in post.walls),
    ),
    "post.height": Measure("length", "Within its storey.", lambda post: post.height),
    "post.load": Measure("line_load", "The pressure times its share of wall.", lambda post: assumed(post.load)),
    "post.inertia": Measure(
        "second_moment",
        "Against bending out of the wall's plane.",
        lambda post: post.element.section.inertia(post.across),
    ),
    "post.modulus": Measure("volume", "Its elastic section modulus.", lambda post: post.modulus),
    "post.column_distance": Measure(
        "length", f"Between its face and the nearest column's, up to {_FAR:g} m.", lambda post: post.column_distance
    ),
    "post.sliding_head": Measure(
        "flag",
        "Whether its head slides in the wall's plane.",
        lambda post: declared_or(post.element, "sliding_head", Fact(None)),
        keys=under("posts", "sliding_head"),
    ),
    "clip.width": _clip("clip_width", "Of the clip that holds its head."),
    "clip.thickness": _clip("clip_thickness", "Of that clip."),
    "clip.lever": _clip("clip_lever", "From the clip's root to where the post bears on it."),
    "steel.strength": Measure(
        "stress", "The yield strength of sections.", lambda post: assumed(post.walls[0].site.design["section_strength"])
    ),
    "steel.modulus": Measure(
        "stress", "Young's modulus.", lambda post: assumed(post.walls[0].site.design["steel_modulus"])
    ),
    "wall.force_confirmed": Measure(
        "flag",
        "Whether a source confirms the force on it.",
        lambda post: all(wall.code["wall_force_confirmed"] for wall in post.walls),
    ),
    "wall.forces_bind": Measure(
        "flag",
        "Whether the code's wall forces are binding for this building.",
        lambda post: bool(post.walls[0].code["wall_forces_bind"]),
    ),
}


def _ends_on_posts(found: tuple[Member, Wall]) -> float:
    rail, wall = found
    around, strip, z = wall.site.around, rail.shape.strip, (rail.shape.bottom + rail.shape.top) / 2
    ends = [shapely.Point(end) for end in (strip.start, strip.end)]
    return float(
        sum(
            bool(around.posts.near(end, z, z, tol.JOINT / 2)) and not around.columns.near(end, z, z, tol.CONTACT)
            for end in ends
        )
    )


RAIL: dict[str, Measure[tuple[Member, Wall]]] = {
    "rail.length": Measure("length", "In plan.", lambda found: round(found[0].shape.strip.length, tol.DECIMALS)),
    "rail.ends_on_posts": Measure(
        "number", "How many of its two ends are on a post, and not on a column.", _ends_on_posts
    ),
}


def post_subjects(walls: Mapping[Panel, Wall]) -> Iterator[Subject]:
    held: dict[tuple[Member, float], list[list[Wall]]] = {}
    rails: dict[Member, Wall] = {}
    for panel, wall in walls.items():
        for post in having(dict.fromkeys(end.neighbour for end in panel.ends if end.neighbour), Role.POST):
            planes = held.setdefault((post, panel.level.elevation), [])
            same = (
                plane
                for plane in planes
                if turn(plane[0].panel.strips[0].angle, panel.strips[0].angle) <= 2 * tol.ALONG
            )
            if (plane := next(same, None)) is None:
                planes.append(plane := [])
            plane.append(wall)
        for strip in panel.strips:
            near = wall.site.around.overhead.near(
                strip.part((strip.length / 4, strip.length * 3 / 4)).polygon, panel.floor, panel.top
            )
            rails |= {rail: wall for rail in having(near, Role.RAIL) if rail not in rails}
    for (post, _), planes in held.items():
        for plane in planes:
            place = Phrase("the post at {at}", at=plane[0].site.place(post.shape.centre))
            elements = (post, *dict.fromkeys(wall.element for wall in plane))
            yield subject("wall_post", plane[0], place, measure(POST, _Post(post, plane)), elements)
    for rail, wall in rails.items():
        place = Phrase("the rail along {at}", at=wall.site.building.places.stretch(rail.shape.strip))
        yield subject("wall_rail", wall, place, measure(RAIL, (rail, wall)), (rail, wall.element))
