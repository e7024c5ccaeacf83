"""Pieces that are built as one become one member: lifts, lengths, sills, lintels, and a beam with its slab."""

from collections.abc import Iterator, Sequence

import numpy as np

from ifc_checker.building.interpretation.drafts import SET_ASIDE, Draft, Nearness, with_form
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.shapes import Shape, find_originals
from ifc_checker.geometry.solids import fused, prism
from ifc_checker.geometry.strips import shared_parts
from ifc_checker.project.mappings import EXPORTED_FACTS
from ifc_checker.project.terms import FloorType, Material

# A thinner slab is a ceiling or a shelf, and a wall's lifts may well meet at its height.
_THINNEST_FLOOR = 0.08


def join_pieces(drafts: Sequence[Draft], near: Nearness) -> list[Draft]:
    def partners(draft: Draft) -> Iterator[Draft]:
        is_joined = {Form.WALL: _one_wall, Form.UPRIGHT: _one_column, Form.LEVEL: _one_beam}.get(draft.form)
        if is_joined and draft.role not in SET_ASIDE:
            for other in near.to(draft, tol.TOUCH, None, draft.form):
                if other.index > draft.index and _alike(draft, other) and is_joined(draft, other, near):
                    yield other

    slabs = {beam: slab for beam in with_form(drafts, Form.LEVEL) if (slab := _cast_on(beam, near))}
    joined = groups(drafts, partners)
    for beam, slab in slabs.items():
        beam.shape = prism(beam.shape.hull, beam.shape.bottom, slab.top)
    members = [_member(group) for group in joined]
    find_originals(member.shape for member in members if member.shape is not member.pieces[0].shape)
    holder = {piece: group[0] for group in joined for piece in group}
    for index, member in enumerate(members):
        member.index, member.backing = index, member.backing and holder[member.backing]
    return members


def _member(group: list[Draft]) -> Draft:
    if len(group) == 1:
        return group[0]
    group.sort(key=lambda draft: (draft.named_material is None, -round(draft.shape.bulk, 4)))
    main = group[0]
    main.shape = fused([draft.shape for draft in group], are_measured=True)
    main.pieces = [draft.pieces[0] for draft in group]
    main.casing = next((draft.casing for draft in group if draft.casing), None)
    return main


def _alike(one: Draft, other: Draft) -> bool:
    """What is stated for one piece alone, such as a gap, must stay with that piece."""

    def details(draft: Draft) -> dict[str, object]:
        return {fact: each.value for fact, each in draft.evidence.stated.items() if fact not in EXPORTED_FACTS}

    own, theirs = one.evidence, other.evidence
    return (
        (one.role, one.named_material, own.makeup.core, own.makeup.unit, own.wall_type, own.existing)
        == (other.role, other.named_material, theirs.makeup.core, theirs.makeup.unit, theirs.wall_type, theirs.existing)
        and (one.named_material is not None or own.type_label == theirs.type_label)
        and details(one) == details(other)
    )


def _are_flush(one: Shape, other: Shape) -> bool:
    longer, shorter = sorted((one.strip, other.strip), key=lambda strip: -strip.length)
    # A pier shorter than it is thick has its strip across the wall.
    _, (right, left) = longer.extent(shorter.polygon)
    return max(abs(right + longer.width / 2), abs(left - longer.width / 2)) <= 2 * tol.TOUCH


def _one_wall(one: Draft, other: Draft, near: Nearness) -> bool:
    if max(one.shape.strip.width, other.shape.strip.width) > tol.THICKEST_PLATE or not _are_flush(
        one.shape, other.shape
    ):
        return False
    lower, upper = sorted((one, other), key=lambda draft: draft.shape.bottom)
    if upper.shape.bottom >= lower.shape.top - tol.CONTACT:
        is_over = any(part.area > tol.TOUCH for part in shared_parts(one.shape.hull, other.shape.hull))
        is_low = upper.shape.top - lower.shape.bottom < tol.HEADROOM
        return is_over and (is_low or not _floor_between(lower, upper, near, Form.SLAB))
    if abs(one.shape.bottom - other.shape.bottom) + abs(one.shape.top - other.shape.top) <= tol.FLUSH:
        return True
    low, pier = sorted((one, other), key=lambda draft: draft.shape.height)
    return low.shape.height < tol.HEADROOM and _is_between_piers(low, pier, near)


def _is_between_piers(low: Draft, pier: Draft, near: Nearness) -> bool:
    """A sill or a lintel. A low wall that leads away from a tall one is a wall of its own."""
    shape, axis = low.shape, pier.shape.strip
    middle = axis.locate(shape.centre)[0]
    sides = {
        axis.locate(other.shape.centre)[0] > middle
        for other in near.to(low, tol.TOUCH, -tol.CONTACT, Form.WALL)
        if other.shape.height > shape.height + tol.JOINT
        and other.shape.bottom <= shape.bottom + tol.FLUSH
        and other.shape.top >= shape.top - tol.FLUSH
        and _are_flush(shape, other.shape)
    }
    return len(sides) == 2 and pier.shape.bottom - tol.FLUSH <= shape.bottom and shape.top <= pier.shape.top + tol.FLUSH


def _floor_between(lower: Draft, upper: Draft, near: Nearness, *forms: Form) -> bool:
    joint = upper.shape.bottom
    return any(
        each.shape.height >= _THINNEST_FLOOR and each.shape.bottom - tol.CONTACT <= joint <= each.shape.top + tol.JOINT
        for each in near.to(lower, tol.JOINT, None, *forms)
    )


def _one_column(one: Draft, other: Draft, near: Nearness) -> bool:
    lower, upper = sorted((one, other), key=lambda draft: draft.shape.bottom)
    shared = sum(part.area for part in shared_parts(one.shape.hull, other.shape.hull))
    if shared < 0.95 * max(one.shape.hull.area, other.shape.hull.area):
        return False
    # The piece within a floor's depth belongs to the column under it.
    return upper.shape.height < tol.THICKEST_PLATE or not _floor_between(lower, upper, near, Form.SLAB, Form.LEVEL)


def _one_beam(one: Draft, other: Draft, near: Nearness) -> bool:
    own, theirs = one.shape, other.shape
    if abs(own.bottom - theirs.bottom) + abs(own.top - theirs.top) > tol.TOUCH or not _are_flush(own, theirs):
        return False
    at_both = set(near.to(one, 0, tol.CONTACT, Form.UPRIGHT)) & set(near.to(other, 0, tol.CONTACT, Form.UPRIGHT))
    return not at_both and own.is_prism and theirs.is_prism


def _cast_on(beam: Draft, near: Nearness) -> Shape | None:
    """The slab that is cut out of a concrete beam, as programs join them. The beam works up to its top."""
    shape = beam.shape
    if beam.named_material != Material.CONCRETE:
        return None
    slabs = [
        slab.shape
        for slab in near.to(beam, 0, tol.TOUCH, Form.SLAB)
        if slab.material == Material.CONCRETE
        and slab.evidence.floor_type not in (FloorType.PRECAST, FloorType.PRECAST_TOPPED)
        and slab.shape.is_prism
        and slab.shape.top >= shape.top - tol.TOUCH
        and slab.shape.bottom > shape.bottom
    ]
    if not slabs or (shape.is_prism and slabs[0].top <= shape.top + tol.TOUCH) or shape.strip.width > tol.DEEPEST_BEAM:
        return None
    slab = slabs[0]
    steps = np.array([shape.bottom, slab.bottom, shape.top])
    is_plain = (np.abs(shape.vertices[:, 2, None] - steps).min(axis=1) <= tol.TOUCH).all()
    covered = sum(part.area for each in slabs for part in shared_parts(shape.hull, each.plan))
    is_flanged = overlap((shape.bottom, shape.top), (slab.bottom, slab.top)) >= -tol.TOUCH
    return slab if is_plain and is_flanged and covered >= 0.25 * shape.hull.area else None
