"""Which joints of a block's frames are pinned. A model does not show it, so this is an assumption."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import nearer_direction
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.supports import reaching


@dataclass(frozen=True, eq=False)
class Joints:
    """Concrete joints are rigid, and timber ones pinned. Steel ones are pinned in a braced direction."""

    block: Block
    braced: Mapping[Member, set[str]]  # the directions, by beam

    def is_pinned(self, beam: Member, upright: Member, angle: float) -> bool:
        """`angle` is the beam's."""
        if upright.role not in (Role.COLUMN, Role.TIE):
            return beam.structural_material != Material.CONCRETE
        materials = {upright.structural_material, beam.structural_material}
        if materials & {Material.TIMBER, Material.MASONRY}:
            return True
        return Material.STEEL in materials and nearer_direction(self.block, angle) in self.braced.get(beam, ())

    def pin(self, segment: Segment) -> bool:
        """Whether they keep it from being a frame's bay."""
        return any(self.is_pinned(segment.members[0], column, segment.strip.angle) for column in segment.columns)


def find_joints(block: Block, segments: Sequence[Segment], floors: Sequence[Diaphragm]) -> Joints:
    """A direction is braced on every storey where it has braces or walls among steel frames on any."""
    if not floors:
        everywhere = {nearer_direction(block, each.strip.angle) for each in segments if each.kind != Kind.FRAME}
        return Joints(block, dict.fromkeys(block.members, everywhere))
    own = {floor: _braced_in(floor, reaching(segments, floor)) for floor in floors if not floor.at_grade}
    braced: dict[Member, set[str]] = {}
    for floor in floors:
        # Not a wing beside it, nor a penthouse.
        stacked = (
            directions
            for other, directions in own.items()
            if directions and other.gross_outline.intersection(floor.gross_outline).area >= floor.gross_outline.area / 3
        )
        directions = set().union(*stacked)
        for member in floor.members if directions else ():
            braced.setdefault(member, set()).update(directions)
    return Joints(block, braced)


def _braced_in(floor: Diaphragm, segments: Sequence[Segment]) -> set[str]:
    """Where walls and braces alone would let the floor turn, the frames must be meant to work."""
    stiff = [segment.strip for segment in segments if segment.kind != Kind.FRAME]
    has_steel = any(
        member.structural_material == Material.STEEL for member in having(floor.members, Role.COLUMN, Role.BEAM)
    )
    return {nearer_direction(floor.block, strip.angle) for strip in stiff} if has_steel and _has_lever(stiff) else set()


def _has_lever(strips: Sequence[Strip]) -> bool:
    return any(
        turn(one.angle, other.angle) <= tol.ALONG and abs(one.locate(other.middle)[1]) >= tol.SHORTEST_LEVER
        for one, other in combinations(strips, 2)
    )
