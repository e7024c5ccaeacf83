"""Whether an element is shaped like a wall, a slab, a column or a beam, whatever its class."""

from enum import Enum

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element
from ifc_checker.project.terms import Hint, Material

_THICKEST_PLATE = 0.6
_STOUTEST_BAR = 1.5
_WIDEST_BEAM = 1.1


class Form(Enum):
    WALL = "wall"
    SLAB = "slab"
    BAR = "bar"


def form_of(element: Element) -> Form | None:
    """None for a proxy that nothing marks as structure."""
    family = element.record.family
    if family == "proxy":
        return _proxy_form(element)
    if family == "wall" or (family in ("column", "beam", "member") and _is_blade(element)):
        return Form.WALL
    if family in ("slab", "roof") or (family in ("beam", "member") and _is_plank(element)):
        return Form.SLAB
    return Form.BAR


def _is_blade(element: Element) -> bool:
    strip = element.shape.strip
    return (
        element.core.material == Material.CONCRETE
        and element.shape.height >= tol.HEADROOM
        and element.shape.slope.depth >= min(tol.HEADROOM, strip.length) - tol.JOINT
        and strip.length > max(1.0, tol.WALL_ASPECT * strip.width) + tol.NOISE
    )


def _is_plank(element: Element) -> bool:
    """Fabricators export floor planks as beams."""
    shape = element.shape
    if Hint.BEAM in element.hints or shape.strip.width < 2.5 * shape.height:
        return False
    wide = shape.strip.width > _WIDEST_BEAM and element.core.material == Material.CONCRETE
    return Hint.SLAB in element.hints or (wide and shape.strip.width >= 2 * tol.WALL_ASPECT * shape.height)


def _proxy_form(element: Element) -> Form | None:
    hints, shape = element.hints, element.shape
    if Hint.TRIM in hints:
        return None
    # Steel and timber are also what furniture is made of, so for those a name must speak.
    solid = element.core.material == Material.CONCRETE or element.declared("load_bearing")
    strip = shape.strip
    upright = shape.height >= tol.HEADROOM
    if (
        upright
        and Hint.BEAM not in hints
        and strip.length >= tol.WALL_ASPECT * strip.width
        and strip.width <= _THICKEST_PLATE
    ):
        named = hints.keys() & {Hint.WALL, Hint.SHEAR_WALL, Hint.BEARING_WALL, Hint.PARTITION}
        if named or solid or element.core.material == Material.MASONRY:
            return Form.WALL
    if strip.width >= _STOUTEST_BAR and shape.slab_thickness <= _THICKEST_PLATE:
        return Form.SLAB if Hint.SLAB in hints or solid else None
    slender = strip.width <= _STOUTEST_BAR and shape.slope.length >= 2 * max(strip.width, shape.slope.depth)
    named = hints.keys() & {Hint.COLUMN, Hint.BEAM, Hint.BRACE}
    return Form.BAR if (named and strip.width <= _STOUTEST_BAR) or (slender and solid) else None
