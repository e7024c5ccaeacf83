"""One thing drawn twice: by architect and engineer, or as a column inside its casing."""

import math
from collections import Counter
from collections.abc import Sequence

import shapely

from ifc_checker.building.interpretation.drafts import SET_ASIDE, Draft, Nearness, with_form
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import shared_parts, turn
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import COVERINGS, Material, Role
from ifc_checker.wording.phrases import Phrase

_HALF = 0.5


def drop_copies(drafts: Sequence[Draft], near: Nearness) -> None:
    """Of pieces that coincide, keeps the one that is likeliest to be the structure."""
    for form, judge in (
        (Form.WALL, _drop_strip),
        (Form.LEVEL, _drop_strip),
        (Form.SLOPING, _drop_strip),
        (Form.UPRIGHT, _drop_upright),
        (Form.SLAB, _drop_slab),
    ):
        ranks = _ranks(with_form(drafts, form))
        for draft in sorted(ranks, key=ranks.__getitem__):
            better = [other for other in near.to(draft, 0, -tol.TOUCH, form) if ranks[other] < ranks[draft]]
            if better and draft.role is None:
                judge(draft, better)


def _drop_strip(draft: Draft, better: Sequence[Draft]) -> None:
    shape = draft.shape
    if others := [other for other in better if _in_one_place(draft, other)]:
        face = shapely.box(0, shape.bottom, shape.strip.length, shape.top)
        boxes = [(shape.strip.stations(other.shape.strip), other.shape) for other in others]
        cover = united([shapely.box(start, box.bottom, end, box.top) for (start, end), box in boxes])
        # What stands in another wall's opening is no copy of it.
        if draft.form is Form.WALL and shape.height < tol.HEADROOM and len(others) == 1:
            cover = others[0].shape.elevation(others[0].shape.strip)
            start, end = others[0].shape.strip.stations(shape.strip)
            face = shapely.box(start, shape.bottom, end, shape.top)
        if cover.intersection(face).area < tol.DUPLICATE_SHARE * face.area:
            return
        core = next((other for other in others if other.role not in SET_ASIDE), None)
        if core and draft.form is Form.WALL and shape.wall_thickness >= core.shape.wall_thickness + tol.THINNEST_CAST:
            draft.decide(Role.FINISH, Phrase("it repeats {label}, and adds its facing", label=core.label))
            draft.backing, draft.repeats = core, core.shape.wall_thickness / shape.wall_thickness
        else:
            draft.decide(Role.IGNORED, Phrase("it repeats {label}", label=others[0].label))


def _in_one_place(draft: Draft, other: Draft) -> bool:
    own, theirs = draft.shape, other.shape
    if turn(own.strip.angle, theirs.strip.angle) > tol.PARALLEL:
        return False
    length = overlap((0, own.strip.length), own.strip.stations(theirs.strip))
    if length <= tol.CONTACT:
        return False
    if draft.form is Form.WALL:
        thickness, their_thickness = own.wall_thickness, theirs.wall_thickness
    else:
        thickness, their_thickness = own.strip.width, theirs.strip.width
        # The two halves of a cross coincide in plan too.
        if abs(own.slope.start_z - theirs.slope.start_z) > tol.JOINT and draft.form is Form.SLOPING:
            return False
    shared = sum(part.area for part in shared_parts(own.plan, theirs.plan))
    return their_thickness >= thickness / 4 and shared >= _HALF * length * min(thickness, their_thickness)


def _drop_slab(slab: Draft, better: Sequence[Draft]) -> None:
    shape = slab.shape
    others = [
        other
        for other in better
        if abs(other.shape.slab_rise - shape.slab_rise) <= tol.JOINT
        and (
            overlap(_depth_of(slab), _depth_of(other))
            >= _least_shared(shape.slab_thickness, other.shape.slab_thickness)
            or _is_cast_into(slab, other)
        )
    ]
    cover = united([other.shape.plan for other in others]).intersection(shape.plan)
    # A floor's edges matter, so one that reaches beyond its double is kept, and the two are united.
    if not others or cover.area < (1 + tol.DUPLICATE_SHARE) / 2 * shape.plan.area:
        return
    if shape.slab_top >= max(other.shape.slab_top for other in others) + tol.THINNEST_WALL:
        slab.decide(Role.FINISH, Phrase("it repeats {label}, and adds what lies on it", label=others[0].label))
        slab.repeats = min(1.0, others[0].shape.slab_thickness / shape.slab_thickness)
    else:
        slab.decide(Role.IGNORED, Phrase("it repeats {label}", label=others[0].label))


def _is_cast_into(slab: Draft, other: Draft) -> bool:
    """A precast shell or a deck is often drawn again within the full depth of its floor."""
    own, theirs = slab.shape.slab_thickness, other.shape.slab_thickness
    is_within = overlap(_depth_of(slab), _depth_of(other)) >= own - tol.FLUSH
    return is_within and own < min(tol.THINNEST_CAST, theirs / 2) and other.material == slab.material


def _least_shared(own: float, theirs: float) -> float:
    """An architect draws a floor with its build-up, round the engineer's bare slab."""
    is_around = tol.THINNEST_CAST <= theirs <= own <= tol.SHORTEST_MEMBER
    return min(_HALF * max(own, theirs), theirs - tol.FLUSH if is_around else math.inf)


def _depth_of(slab: Draft) -> Interval:
    return slab.shape.slab_top - slab.shape.slab_thickness, slab.shape.slab_top


def _drop_upright(upright: Draft, better: Sequence[Draft]) -> None:
    shape, heights = upright.shape, (upright.shape.bottom, upright.shape.top)
    inside = [
        other
        for other in better
        if sum(part.area for part in shared_parts(shape.hull, other.shape.hull))
        >= tol.DUPLICATE_SHARE * min(shape.hull.area, other.shape.hull.area)
    ]
    bare = subtract([heights], merge((other.shape.bottom, other.shape.top) for other in inside))
    if not inside or total(bare) > _HALF * shape.height:
        return
    core = max(inside, key=lambda other: overlap(heights, (other.shape.bottom, other.shape.top)))
    if shape.hull.area <= 1.02 * core.shape.hull.area:
        # What runs on beyond its double for a storey is the column there.
        if total(bare) < tol.HEADROOM:
            upright.decide(Role.IGNORED, Phrase("it repeats {label}", label=core.label))
        return
    upright.decide(Role.FINISH, Phrase("it is a casing around {label}", label=core.label))
    for other in inside if upright.named_material != Material.INSULATION else ():
        other.casing = shape.hull


def _ranks(drafts: Sequence[Draft]) -> dict[Draft, tuple[float, ...]]:
    """Lower is likelier to be the structure. An engineer's file has the larger share flagged as bearing."""
    counts = Counter(draft.evidence.record.file for draft in drafts)
    bearing = Counter(draft.evidence.record.file for draft in drafts if draft.declared("load_bearing"))
    ranks: dict[Draft, tuple[float, ...]] = {}
    for draft in drafts:
        record, material, strip = draft.evidence.record, draft.named_material, draft.shape.strip
        ranks[draft] = (
            draft.role is None,
            material in COVERINGS,
            -round(bearing[record.file] / counts[record.file], 2),
            material != Material.CONCRETE,
            material is None,
            not draft.declared("load_bearing"),
            len(record.layers),
            draft.form is Form.SLAB and draft.shape.slab_thickness < tol.THINNEST_CAST,
            # A casing or a finish is wider than its core, but a steel section is wider than what is fixed to it.
            round(strip.width, 3) * (-1 if material == Material.STEEL else 1),
            -round(strip.length * draft.shape.height, 2),
            draft.index,
        )
    return ranks
