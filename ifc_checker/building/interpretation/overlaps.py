"""What is drawn as two members at once, as a beam is within its slab, is weighed once."""

from ifc_checker.building.interpretation.drafts import Draft, Nearness
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.shapes import Shape
from ifc_checker.memory import remembered
from ifc_checker.project.terms import Material, Role

# Each form gives way to those before it.
_PRECEDENCE = (Form.SLAB, Form.UPRIGHT, Form.LEVEL, Form.WALL)
_SOLID = (Material.CONCRETE, Material.MASONRY, None)


def own_share(draft: Draft, near: Nearness) -> float:
    if draft.form not in _PRECEDENCE[1:] or draft.role in (Role.IGNORED, Role.FINISH, Role.FOUNDATION):
        return 1.0 - draft.repeats
    shape, left = draft.shape, 1.0
    for form in _PRECEDENCE[: _PRECEDENCE.index(draft.form)]:
        others = [each for each in near.to(draft, 0, -tol.FLUSH, form) if _fills_its_box(each)]
        taken = sum(
            _share_in_plan(shape.original, other.shape.original)
            * overlap((shape.bottom, shape.top), (other.shape.bottom, other.shape.top))
            for other in others
        )
        left *= max(0.0, 1 - taken / shape.height)
    return left if _fills_its_box(draft) or draft.form is Form.WALL else 1.0


def _fills_its_box(draft: Draft) -> bool:
    shape = draft.shape
    is_plain = shape.is_prism or (draft.form is Form.SLAB and shape.height <= shape.slab_thickness + tol.CONTACT)
    return is_plain and draft.named_material in _SOLID and draft.role != Role.GROUND_SLAB and draft.material in _SOLID


@remembered
def _share_in_plan(shape: Shape, other: Shape) -> float:
    return float(shape.plan.intersection(other.plan).area / max(shape.plan.area, tol.NOISE**2))
