"""A building: its members, in blocks and levels."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ifc_checker.building.members import Member
from ifc_checker.building.places import Places
from ifc_checker.geometry.axes import Axes
from ifc_checker.geometry.tolerances import SHORTEST_MEMBER
from ifc_checker.project.terms import Role
from ifc_checker.reading.records import Model


@dataclass(frozen=True)
class Criteria:
    """The rule set's thresholds for reading structure from geometry. `Catalogue.settings` describes each."""

    floor_step: float
    structural_wall_thickness: float
    short_wall_clearance: float
    support_share: float
    shortest_overhang: float
    chord_zone: float


@dataclass(frozen=True)
class Decision:
    """What an element was taken for: the role of the member that most of it belongs to."""

    role: Role
    reason: str
    sure: bool = True
    appendage: bool = False


@dataclass(frozen=True)
class Level:
    name: str
    elevation: float
    lowest: float  # of the floors in it, which may be a step apart


@dataclass(frozen=True, eq=False)
class Plate:
    """The connected slabs of one storey's floor."""

    slabs: tuple[Member, ...]
    elevation: float
    touching: tuple[Member, ...]  # the beams, columns and walls that it lies on or against, whatever their role
    beneath: tuple[Member, ...]  # those, and what they lie on in turn
    at_ground: bool  # the ground beside it is about as high


@dataclass(frozen=True, eq=False)
class Unjudged:
    """A part that was read, and that no rule can judge."""

    members: tuple[Member, ...]
    why: str


@dataclass(frozen=True, eq=False)
class Block:
    name: str
    members: tuple[Member, ...]
    appendages: tuple[Member, ...]  # with veneers: they only add weight
    plates: tuple[Plate, ...]
    levels: tuple[Level, ...]  # from the base up
    angle: float  # of its own main axes, from the building's

    def level_at(self, z: float) -> Level:
        """The level on which something with its foot at this height stands."""
        return next((level for level in reversed(self.levels) if level.lowest <= z + SHORTEST_MEMBER), self.levels[0])

    def supposing(self, others: Mapping[Member, Member]) -> "Block":
        """The same block, with some members taken for something else."""

        def swapped(members: tuple[Member, ...]) -> tuple[Member, ...]:
            return tuple(others.get(member, member) for member in members)

        plates = (replace(each, touching=swapped(each.touching), beneath=swapped(each.beneath)) for each in self.plates)
        return replace(self, members=swapped(self.members), plates=tuple(plates))


@dataclass(frozen=True, eq=False)
class Building:
    model: Model
    criteria: Criteria
    axes: Axes
    places: Places
    members: tuple[Member, ...]
    decisions: tuple[Decision, ...]  # one for each record
    blocks: tuple[Block, ...]
    unjudged: tuple[Unjudged, ...]

    @cached_property
    def member_of(self) -> Mapping[int, Member]:
        """By record: the member that holds its largest piece."""
        pieces = [(piece, member) for member in self.members for piece in member.pieces]
        return {piece.record: member for piece, member in sorted(pieces, key=lambda each: each[0].shape.bulk)}

    @cached_property
    def centres(self) -> Mapping[int, tuple[float, float, float]]:
        """Of each element that has a shape, by its record, in world coordinates and to a centimetre."""
        centres = {}
        for record, member in self.member_of.items():
            shape = next(piece.shape for piece in member.pieces if piece.record == record)
            x, y = self.axes.to_world(shape.centre)
            centres[record] = round(x, 2), round(y, 2), round((shape.bottom + shape.top) / 2, 2)
        return centres
