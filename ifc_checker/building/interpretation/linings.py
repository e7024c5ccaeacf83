"""Plates that are only a layer of another: plaster, insulation, veneers, screeds and membranes."""

from collections.abc import Callable, Sequence

from ifc_checker.building.interpretation.drafts import Draft, Nearness, with_form, with_role
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge, overlap, subtract, total
from ifc_checker.geometry.strips import turn
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import COVERINGS, STRUCTURAL_WALLS, Material, Role
from ifc_checker.wording.phrases import Amount, Phrase

_THICKEST_LINING = 0.125
_THICKEST_COVERING = 0.11
_MOSTLY = 0.7
_HEAVY = (Material.CONCRETE, Material.MASONRY)
_SHEETS = (Material.GLASS, Material.STEEL, Material.STUD, *COVERINGS)


def find_linings(drafts: Sequence[Draft], near: Nearness) -> None:
    for wall in with_role(with_form(drafts, Form.WALL), None):
        _judge_wall(wall, near)
    for slab in with_role(with_form(drafts, Form.SLAB), None):
        _judge_slab(slab, near)


def find_veneers(walls: Sequence[Draft], near: Nearness) -> None:
    """Once it is known which walls bear: a leaf that carries nothing is held by the stronger wall behind it."""

    def strength(wall: Draft) -> tuple[bool, float, float, int]:
        return wall.role in STRUCTURAL_WALLS, round(wall.core, 2), -round(wall.shape.height, 1), -wall.index

    for wall in sorted(with_role(walls, None), key=strength):
        # A low wall beside another is a parapet, and light partitions back to back each stand by themselves.
        backing = _backing(wall, near, lambda other: strength(other) > strength(wall))  # noqa: B023
        is_leaf = wall.material in _HEAVY
        if (
            backing
            and (is_leaf or backing.role in STRUCTURAL_WALLS)
            and (wall.shape.height >= tol.HEADROOM or wall.core < backing.core / 3)
        ):
            wall.decide(Role.FINISH, Phrase("a leaf or a facing, held by {wall}", wall=backing.label))
            wall.backing = backing


def _judge_wall(wall: Draft, near: Nearness) -> None:
    thickness, material = wall.shape.wall_thickness, wall.material
    if material == Material.GLASS:
        wall.decide(Role.IGNORED, Phrase("glazing"))
    elif thickness < tol.THINNEST_WALL:
        wall.decide(Role.FINISH, Phrase("only {thickness} thick", thickness=Amount(thickness, "length")))
    elif wall.shape.height < tol.JOINT and material not in _HEAVY:
        wall.decide(Role.FINISH, Phrase("a skirting or a kerb"))
    elif material in COVERINGS or (material not in _HEAVY and thickness <= _THICKEST_LINING):
        thinner = 0 if material in COVERINGS else thickness + tol.NOISE
        if backing := _backing(wall, near, lambda other: other.shape.wall_thickness > thinner):
            wall.decide(Role.FINISH, Phrase("a layer against {label}", label=backing.label))


def _backing(wall: Draft, near: Nearness, can_hold: Callable[[Draft], bool]) -> Draft | None:
    shape, strip = wall.shape, wall.shape.strip
    behind = [
        other
        for other in near.to(wall, tol.JOINT, 0, Form.WALL)
        if turn(other.shape.strip.angle, strip.angle) <= tol.PARALLEL
        and other.material not in COVERINGS
        and abs(other.shape.strip.locate(strip.middle)[1]) > max(strip.width, other.shape.strip.width) / 2
        and overlap((shape.bottom, shape.top), (other.shape.bottom, other.shape.top))
        > min(shape.height, other.shape.height) / 2
        and can_hold(other)
    ]
    bare = subtract([(0, strip.length)], merge(strip.stations(other.shape.strip) for other in behind))
    free = subtract([(shape.bottom, shape.top)], merge((other.shape.bottom, other.shape.top) for other in behind))
    if not behind or total(bare) > strip.length / 2 or total(free) > shape.height / 2:
        return None
    return max(behind, key=lambda other: overlap((0, strip.length), strip.stations(other.shape.strip)))


def _judge_slab(slab: Draft, near: Nearness) -> None:
    shape, material, record = slab.shape, slab.material, slab.evidence.record
    stronger = [
        other
        for other in (near.to(slab, 0, tol.JOINT, Form.SLAB) if material != Material.CONCRETE else ())
        if _slab_strength(other) > _slab_strength(slab)
        and abs(other.shape.slab_rise - shape.slab_rise) <= tol.SHORTEST_MEMBER
        and other.role != Role.ROOF_COVERING
    ]
    if (
        stronger
        and united([each.shape.plan for each in stronger]).intersection(shape.plan).area >= _MOSTLY * shape.plan.area
    ):
        return slab.decide(
            Role.FINISH, Phrase("it lies against {label}, which is the structure", label=stronger[0].label)
        )
    if _is_deck(slab):
        return None
    is_roof = record.family not in ("slab", "wall") or record.predefined_type == "ROOF" or shape.slab_rise > tol.JOINT
    is_built_up = (
        material in COVERINGS and shape.slab_thickness > _THICKEST_COVERING and shape.slab_rise <= tol.WIDEST_JOINT
    )
    if material in _SHEETS and is_roof and not is_built_up:
        slab.decide(Role.ROOF_COVERING, Phrase("a light roof, of {material}", material=Phrase(str(material))))
    elif material == Material.GLASS or shape.slab_thickness < tol.THINNEST_SLAB:
        slab.decide(Role.FINISH, Phrase("a sheet or a membrane"))
    elif material in COVERINGS and shape.slab_thickness <= _THICKEST_COVERING:
        slab.decide(Role.FINISH, Phrase("a thin layer of {material}", material=Phrase(str(material))))
    return None


def _is_deck(slab: Draft) -> bool:
    return bool(slab.declared("construction") or slab.evidence.floor_type)


def _slab_strength(slab: Draft) -> tuple[bool, bool, float]:
    is_structural = slab.material == Material.CONCRETE or _is_deck(slab)
    return is_structural, slab.material not in COVERINGS, round(slab.shape.slab_thickness, 3)
