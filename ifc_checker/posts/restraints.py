"""What a proposal is made of."""

from dataclasses import dataclass, field

from ifc_checker.facts.panels import Wall
from ifc_checker.geometry.strips import Point, Strip
from ifc_checker.posts.course import Course
from ifc_checker.posts.demands import Load
from ifc_checker.posts.stock import Clip, Profile
from ifc_checker.seismic.wall_loads import BedJoint


@dataclass(eq=False)
class Restraint:
    """A post or a rail. Its section, clip and mark are settled once all are placed."""

    wall: Wall
    purpose: str
    strip: Strip  # along the wall; a post's has no length
    heights: tuple[float, float]  # a rail's are both its axis
    loads: list[Load] = field(default_factory=list)
    profile: Profile | None = None
    clip: Clip | None = None
    mark: str = ""
    guid: str = ""

    @property
    def is_rail(self) -> bool:
        return self.strip.length > 0

    @property
    def point(self) -> Point:
        return self.strip.start

    @property
    def length(self) -> float:
        return self.strip.length or self.heights[1] - self.heights[0]


@dataclass(eq=False)
class Layout:
    """One panel with what it is given."""

    wall: Wall
    course: Course
    posts: dict[float, Restraint] = field(default_factory=dict)  # by distance along it
    rails: list[Restraint] = field(default_factory=list)
    steel: BedJoint | None = None  # proposed, where none is stated
    obstacles: list[str] = field(default_factory=list)  # why a post or a rail that it needs could not be placed
