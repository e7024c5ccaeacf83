"""A sample of a building's elements, which a topic keeps to tell later what an export lost, or that it is another's."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeVar

import shapely

from ifc_checker.building.building import Building
from ifc_checker.building.members import Member, Piece
from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role

Item = TypeVar("Item")

FLOOR, PARTITION = "floor", "partition"
KINDS: dict[Role, str] = {
    Role.FLOOR: FLOOR,
    Role.COLUMN: "column",
    Role.BEAM: "beam",
    **dict.fromkeys((Role.BRACE, Role.FLOOR_BRACE), "brace"),
    **dict.fromkeys(STRUCTURAL_WALLS, "structural-wall"),
    **dict.fromkeys(OTHER_WALLS, PARTITION),
    Role.STAIR: "stair",
}
_SAMPLE = 5


class Witness(NamedTuple):
    """An element, told well enough to be found again under another GlobalId."""

    guid: str
    family: str
    kind: str
    point: tuple[float, float, float]  # within it, in world coordinates
    size: tuple[float, float]  # its length and width in plan


@dataclass(frozen=True)
class Sample:
    """Of the members of one kind on one level."""

    block: str
    level: str
    witnesses: tuple[Witness, ...]


@dataclass(frozen=True)
class Survey:
    projects: tuple[str, ...]  # the name and the GlobalId of each file's IfcProject
    extent: tuple[float, float]  # the diagonal of its plan, and its height
    counts: tuple[tuple[str, int], ...]  # of the members of each kind, and of the elements of each family
    samples: tuple[Sample, ...]


class Surveyor:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.witness = cache(self._witness)

    def _witness(self, member: Member) -> Witness:
        piece = member.pieces[0]
        record, shape = self.building.model.records[piece.record], piece.shape
        inside = shapely.Point(shape.centre)
        if not shape.plan.intersects(inside):
            inside = shape.plan.point_on_surface()
        x, y = self.building.axes.to_world((inside.x, inside.y))
        point = round(x, 2), round(y, 2), round((shape.bottom + shape.top) / 2, 2)
        return Witness(printable(record.guid), record.family, KINDS[member.role], point, size_of(piece))

    def survey(self) -> Survey:
        building = self.building
        groups: defaultdict[tuple[str, str, str], list[Member]] = defaultdict(list)
        for block in building.blocks:
            for member in (each for each in block.members if each.role in KINDS):
                level = block.level_at(member.shape.top if member.role == Role.FLOOR else member.shape.bottom)
                groups[block.name, printable(level.name), KINDS[member.role]].append(member)
        samples = (
            Sample(block, level, tuple(map(self.witness, spread(members, _SAMPLE))))
            for (block, level, _), members in groups.items()
        )
        counts = Counter(KINDS[member.role] for member in building.members if member.role in KINDS)
        counts.update(family_key(record.family) for record in building.model.records if record.mesh)
        names = (each for file in building.model.files for each in (fold(file.project_name), file.project_guid))
        return Survey(
            projects=tuple(dict.fromkeys(printable(name) for name in names if name)),
            extent=_extent(member for members in groups.values() for member in members),
            counts=tuple(sorted(counts.items())),
            samples=tuple(samples),
        )


def family_key(family: str) -> str:
    return f"ifc-{family}"


def size_of(piece: Piece) -> tuple[float, float]:
    return round(piece.shape.strip.length, 2), round(piece.shape.strip.width, 2)


def spread(items: Sequence[Item], most: int) -> list[Item]:
    """Evenly through the list."""
    count = min(most, len(items))
    return [items[(2 * step + 1) * len(items) // (2 * count)] for step in range(count)]


def _extent(members: Iterable[Member]) -> tuple[float, float]:
    shapes = [member.shape for member in members]
    if not shapes:
        return 0.0, 0.0
    plan = shapely.GeometryCollection([shape.hull for shape in shapes])
    height = max(shape.top for shape in shapes) - min(shape.bottom for shape in shapes)
    return round(2 * float(shapely.minimum_bounding_radius(plan)), 2), round(height, 2)
