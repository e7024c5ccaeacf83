"""One thing drawn twice: by architect and engineer, or as a column inside its casing."""

from collections import Counter
from collections.abc import Callable, Sequence

import shapely

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.intervals import overlap
from ifc_checker.building.neighbours import Neighbours
from ifc_checker.building.strips import shared_parts, turn
from ifc_checker.building.unions import united
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.terms import COVERINGS, Material, Role

_CASING_SHARE = 0.5


def drop_repeated_strips(elements: Sequence[Element], roles: Roles) -> None:
    """Of walls or beams that coincide, keeps the one that is likeliest to be the structure."""
    rank, neighbours = _ranking(elements, roles), Neighbours(elements)
    for element in sorted(roles.undecided(elements), key=rank):
        shape = element.shape
        others = [
            other
            for other in neighbours.near(shape.strip.line, shape.bottom, shape.top, shape.strip.width / 2)
            if rank(other) < rank(element) and roles.of(other) != Role.IGNORED and _same_place(element, other)
        ]
        if not others:
            continue
        face = shapely.box(0, shape.bottom, shape.strip.length, shape.top)
        boxes = [(shape.strip.stations(other.shape.strip), other.shape) for other in others]
        cover = united([shapely.box(start, box.bottom, end, box.top) for (start, end), box in boxes])
        if cover.intersection(face).area >= tol.DUPLICATE_SHARE * face.area:
            roles.decide(element, Role.IGNORED, f"it repeats {quoted(others[0].type_label)}")


def drop_repeated_slabs(slabs: Sequence[Element], roles: Roles) -> None:
    rank, neighbours = _ranking(slabs, roles), Neighbours(slabs)
    for slab in sorted(roles.undecided(slabs), key=rank):
        shape = slab.shape
        others = [
            other
            for other in neighbours.touching(slab, 0)
            if rank(other) < rank(slab)
            and roles.of(other) != Role.IGNORED
            and abs(other.shape.slab_rise - shape.slab_rise) <= tol.JOINT
            and overlap(_depth_of(slab), _depth_of(other))
            >= _CASING_SHARE * max(shape.slab_thickness, other.shape.slab_thickness)
        ]
        cover = united([other.shape.footprint for other in others]).intersection(shape.footprint)
        # A floor's edges matter, so one that reaches beyond its double is kept, and the two are united.
        if others and cover.area >= (1 + tol.DUPLICATE_SHARE) / 2 * shape.footprint.area:
            roles.decide(slab, Role.IGNORED, f"it repeats {quoted(others[0].type_label)}")


def _depth_of(slab: Element) -> tuple[float, float]:
    return slab.shape.slab_top - slab.shape.slab_thickness, slab.shape.slab_top


def drop_repeated_columns(columns: Sequence[Element], roles: Roles) -> None:
    rank, neighbours = _ranking(columns, roles), Neighbours(columns)
    for column in sorted(roles.undecided(columns), key=rank):
        shape = column.shape
        inside = [
            other
            for other in neighbours.touching(column, 0)
            if rank(other) < rank(column)
            and roles.of(other) not in (Role.IGNORED, Role.FINISH)
            and sum(part.area for part in shared_parts(shape.hull, other.shape.hull))
            >= tol.DUPLICATE_SHARE * min(shape.hull.area, other.shape.hull.area)
        ]
        heights = [overlap((shape.bottom, shape.top), (other.shape.bottom, other.shape.top)) for other in inside]
        if sum(max(0.0, height) for height in heights) >= _CASING_SHARE * shape.height:
            core = inside[heights.index(max(heights))]
            if shape.hull.area > 1.02 * core.shape.hull.area:
                roles.decide(column, Role.FINISH, f"it is a casing around {quoted(core.type_label)}")
            else:
                roles.decide(column, Role.IGNORED, f"it repeats {quoted(core.type_label)}")


def _same_place(element: Element, other: Element) -> bool:
    strip, theirs = element.shape.strip, other.shape.strip
    if turn(strip.angle, theirs.angle) > tol.PARALLEL:
        return False
    if element.record.family != "wall" and abs(element.shape.slope.angle - other.shape.slope.angle) > tol.ALONG:
        return False
    length = overlap((0, strip.length), strip.stations(theirs))
    thinner = min(element.shape.wall_thickness, other.shape.wall_thickness)
    comparable = other.shape.wall_thickness >= element.shape.wall_thickness / 4
    if not comparable or length <= tol.CONTACT:
        return False
    shared = sum(part.area for part in shared_parts(element.shape.footprint, other.shape.footprint))
    return shared >= _CASING_SHARE * length * thinner


def _ranking(elements: Sequence[Element], roles: Roles) -> Callable[[Element], tuple[float, ...]]:
    """Lower is likelier to be the structure. An engineer's file has the larger share flagged as bearing."""
    counts = Counter(element.record.file for element in elements)
    bearing = Counter(element.record.file for element in elements if element.declared("load_bearing"))
    ranks = {
        element: (
            roles.of(element) is None,
            element.core.material in COVERINGS,
            -round(bearing[element.record.file] / counts[element.record.file], 2),
            element.core.material != Material.CONCRETE,
            element.core.material is None,
            not element.declared("load_bearing"),
            len(element.record.layers),
            round(element.shape.strip.width, 3),
            -round(element.shape.strip.length * element.shape.height, 2),
            element.index,
        )
        for element in elements
    }
    return ranks.__getitem__
