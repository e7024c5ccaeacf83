"""Which joints of a block's frames are pinned. A model does not show it, so this is an assumption."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import nearer_direction
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.supports import reaching

# A floor with less than this share of the largest one's area roofs a penthouse.
_PENTHOUSE = 0.25


@dataclass(frozen=True, eq=False)
class Joints:
    """Concrete joints are rigid, and timber ones pinned. Steel ones are pinned in a braced direction."""

    block: Block
    braced: frozenset[str]

    def is_pinned(self, beam: Member, upright: Member, angle: float) -> bool:
        """`angle` is the beam's."""
        if upright.role not in (Role.COLUMN, Role.TIE):
            return beam.structural_material != Material.CONCRETE
        materials = {upright.structural_material, beam.structural_material}
        if materials & {Material.TIMBER, Material.MASONRY}:
            return True
        return Material.STEEL in materials and nearer_direction(self.block, angle) in self.braced

    def pin(self, segment: Segment) -> bool:
        """Whether they keep it from being a frame's bay."""
        return any(self.is_pinned(segment.members[0], column, segment.strip.angle) for column in segment.columns)


def find_joints(block: Block, segments: Sequence[Segment], floors: Sequence[Diaphragm]) -> Joints:
    """A direction is braced on every storey where it has braces or walls among steel frames on any."""
    largest = max((floor.outline.area for floor in floors), default=0.0)
    main = [floor for floor in floors if not floor.at_grade and floor.outline.area >= _PENTHOUSE * largest]
    braced: set[str] = set()
    for storey in [reaching(segments, floor) for floor in main] if floors else [segments]:
        stiff = [segment.strip for segment in storey if segment.kind != Kind.FRAME]
        # Where walls and braces alone would let the floor turn, the frames must be meant to work.
        if (not floors or _has_lever(stiff)) and any(map(_has_steel, storey)):
            braced.update(nearer_direction(block, strip.angle) for strip in stiff)
    return Joints(block, frozenset(braced))


def _has_steel(segment: Segment) -> bool:
    bars = () if segment.kind == Kind.WALL else (*segment.members, *segment.columns)
    return any(bar.structural_material == Material.STEEL for bar in bars)


def _has_lever(strips: Sequence[Strip]) -> bool:
    return any(
        turn(one.angle, other.angle) <= tol.ALONG and abs(one.locate(other.middle)[1]) >= tol.SHORTEST_LEVER
        for one, other in combinations(strips, 2)
    )
