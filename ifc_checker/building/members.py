"""Members: what is built as one, with the one interpretation of it that all later layers read."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any

from shapely.geometry.base import BaseGeometry

from ifc_checker.engine.facts import UNKNOWN, Fact
from ifc_checker.geometry.sections import Section, bar_section, upright_outline, upright_section
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.tolerances import CONTACT
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import MasonryUnit, Material, Role
from ifc_checker.reading.records import Record


class Form(Enum):
    WALL = "upright plate"
    SLAB = "level or pitched plate"
    UPRIGHT = "upright bar"
    LEVEL = "level bar"
    SLOPING = "sloping bar"
    OTHER = "other"


BARS = (Form.UPRIGHT, Form.LEVEL, Form.SLOPING)


@dataclass(frozen=True, eq=False)
class Piece:
    """An element, or one of the solids that it is made of."""

    record: int  # into Model.records, since GlobalIds can repeat
    guid: str
    shape: Shape


@dataclass(frozen=True)
class Makeup:
    material: Material | None  # of its core
    core: float | None = None  # its thickness; None where that is the whole
    layers: tuple[tuple[Material | None, float], ...] = ()
    unit: MasonryUnit | None = None
    strength: float | None = None  # of its concrete, by its grade
    construction: Fact = UNKNOWN


@dataclass(frozen=True)
class Doubt:
    """What else a member may be."""

    role: Role
    material: Material | None = None


@dataclass(frozen=True, eq=False)
class Member:
    index: int  # into Building.members
    pieces: tuple[Piece, ...]  # the largest first
    record: Record  # of that piece
    type_label: str
    stated: Statements
    shape: Shape
    form: Form
    makeup: Makeup
    role: Role
    reason: str
    doubt: Doubt | None
    appendage: bool  # it is weighed, and makes no level, block, frame or irregularity
    existing: bool
    rests_on: tuple[int, ...]  # members, by index
    grounded: bool  # it stands on the ground or on foundations
    rakes: bool  # of a column: it is out of plumb
    own_share: float  # of its volume, that is not also drawn as another member
    working_thickness: Fact  # of a floor slab: the concrete that carries shear
    casing: BaseGeometry | None  # the outline of a hard finish round a column
    facing: Role | None  # of a veneer: the role of the wall that holds it

    def __hash__(self) -> int:
        # Sets of members then iterate in the same order on every run.
        return self.index

    def declared(self, fact: str) -> Any:
        return self.stated[fact].value if fact in self.stated else None

    @property
    def label(self) -> str:
        return self.record.name or self.type_label

    @property
    def material(self) -> Material | None:
        return self.makeup.material

    @property
    def construction(self) -> Fact:
        return self.makeup.construction

    @property
    def structural_material(self) -> Material:
        """What it is analysed and weighed as. A bar's is always known, from its section if not from its name."""
        if self.role == Role.SHEAR_WALL:
            return Material.CONCRETE
        return self.material or (Material.MASONRY if self.form is Form.WALL else Material.CONCRETE)

    @cached_property
    def section(self) -> Section:
        is_upright = self.role in (Role.COLUMN, Role.POST, Role.TIE)
        return upright_section(self.shape.original) if is_upright else bar_section(self.shape.original)

    def outline(self, z: float | None = None) -> BaseGeometry:
        """Of an upright, clear of its capital and base plate."""
        return upright_outline(self.shape, z)

    def core_within(self, whole: float) -> float:
        return min(self.makeup.core or whole, whole)

    def records_at(self, place: BaseGeometry | None = None) -> list[int]:
        """The elements that draw it, or those of them that reach into a place in plan."""
        near = self.pieces
        if place is not None and len(near) > 1:
            near = tuple(piece for piece in near if piece.shape.hull.dwithin(place, CONTACT)) or near
        return list(dict.fromkeys(piece.record for piece in near))


def guids_of(members: Iterable[Member]) -> list[str]:
    return list(dict.fromkeys(piece.guid for member in members for piece in member.pieces))


def having(members: Iterable[Member], *roles: Role) -> list[Member]:
    return [member for member in members if member.role in roles]
