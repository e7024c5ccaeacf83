"""Columns, beams, braces, posts and rails, told apart by their slope, size and surroundings."""

import math
from collections.abc import Sequence

import shapely

from ifc_checker.building import tolerances as tol
from ifc_checker.building.duplicates import drop_repeated_columns, drop_repeated_strips
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.neighbours import Neighbours
from ifc_checker.building.strips import turn
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.project.terms import Hint, Material, Role

_SMALLEST_COLUMN_HEIGHT = 1.0
_UPRIGHT_ASPECT = 3.0


def assign_bars(bars: Sequence[Element], walls: Neighbours, slabs: Neighbours, roles: Roles) -> None:
    upright: list[Element] = []
    level: list[Element] = []
    sloping: list[Element] = []
    for bar in roles.undecided(bars):
        shape = bar.shape
        is_stub = shape.is_prism and bar.core.material == Material.CONCRETE
        if bar.record.family == "column" and (is_stub or shape.height >= _UPRIGHT_ASPECT * shape.strip.length):
            upright.append(bar)
        elif shape.slope.length < tol.SHORTEST_MEMBER and not _is_concrete_stub(bar):
            roles.decide(bar, Role.IGNORED, "a plate or a fitting, by its size")
        elif bar.core.material == Material.GLASS:
            roles.decide(bar, Role.IGNORED, "glass or aluminium framing")
        elif shape.slope.angle <= tol.BRACE_SLOPES[0] or _is_concrete_stub(bar):
            level.append(bar)
        else:
            (upright if shape.slope.angle >= tol.BRACE_SLOPES[1] else sloping).append(bar)
    drop_repeated_columns([*upright, *roles.having(bars, Role.COLUMN)], roles)
    drop_repeated_strips([*level, *roles.having(bars, Role.BEAM)], roles)
    beams = Neighbours(roles.having(level, None, Role.BEAM))
    has_main_columns = any(bar.shape.strip.length > tol.WIDEST_POST for bar in roles.undecided(upright))
    for bar in roles.undecided(upright):
        _assign_upright(bar, has_main_columns, beams, walls, roles)
    columns = Neighbours(roles.having(bars, Role.COLUMN))
    posts = Neighbours(roles.having(bars, Role.POST))
    for bar in roles.undecided(level):
        _assign_level(bar, posts, walls, slabs, roles)
    for bar in sloping:
        _assign_sloping(bar, columns, beams, slabs, roles)


def assign_ground_beams(elements: Sequence[Element], roles: Roles) -> None:
    slabs = Neighbours(roles.having(elements, Role.GROUND_SLAB, Role.FLOOR))
    for beam in roles.having(elements, Role.BEAM):
        shape = beam.shape
        above = slabs.near(shape.footprint, shape.top - tol.JOINT, shape.top + tol.DEEPEST_BEAM, tol.CONTACT)
        if above and not roles.having(above, Role.FLOOR) and not beam.declared("role"):
            roles.revise(beam, Role.FOUNDATION, "a beam under the ground slab")


def _is_concrete_stub(bar: Element) -> bool:
    """A short, deep concrete beam, such as one between two walls."""
    shape = bar.shape
    is_beam = bar.record.family == "beam" or Hint.BEAM in bar.hints
    return is_beam and bar.core.material == Material.CONCRETE and shape.is_prism and shape.height < tol.DEEPEST_BEAM


def _assign_upright(bar: Element, has_main_columns: bool, beams: Neighbours, walls: Neighbours, roles: Roles) -> None:
    shape = bar.shape
    slender = shape.strip.length <= tol.WIDEST_POST
    in_wall = slender and any(
        min(wall.shape.top, shape.top) - max(wall.shape.bottom, shape.bottom) >= shape.height / 2
        and abs(wall.shape.strip.locate(shape.centre)[1]) <= wall.shape.strip.width / 2
        for wall in walls.touching(bar, tol.JOINT)
    )
    is_column = bar.record.family == "column"
    if in_wall and shape.height >= tol.SHORTEST_MEMBER and not _carries_a_beam_end(bar, beams):
        steel = bar.core.material in (Material.STEEL, None)
        if steel and (not is_column or (has_main_columns and not bar.declared("load_bearing"))):
            return roles.decide(bar, Role.POST, "a slender upright in a wall, with no beam ending on it")
    if shape.height < _SMALLEST_COLUMN_HEIGHT and not (is_column and bar.core.material == Material.CONCRETE):
        return roles.decide(bar, Role.IGNORED, "a stub or a plate, by its size")
    if shape.strip.width < tol.SLENDEREST_FRAME:
        return roles.decide(bar, Role.IGNORED, "too slender to be a column")
    if is_column:
        return roles.decide(bar, Role.COLUMN, "an upright IfcColumn")
    if shape.height >= tol.HEADROOM and (
        Hint.COLUMN in bar.hints or beams.near(shape.hull, shape.top - tol.JOINT, shape.top + tol.JOINT, tol.JOINT)
    ):
        return roles.decide(bar, Role.COLUMN, "an upright, a storey high, named as a column or carrying a beam")
    return roles.decide(bar, Role.IGNORED, "an upright that carries no beam")


def _carries_a_beam_end(bar: Element, beams: Neighbours) -> bool:
    shape = bar.shape
    return any(
        beam.shape.bottom < shape.top - tol.CONTACT and beam.shape.height > shape.strip.length
        for beam in beams.near(shape.hull, shape.bottom + tol.HEADROOM, shape.top, tol.CONTACT)
    )


def _assign_level(bar: Element, posts: Neighbours, walls: Neighbours, slabs: Neighbours, roles: Roles) -> None:
    shape = bar.shape
    if Hint.FOOTING in bar.hints:
        return roles.decide(bar, Role.FOUNDATION, f"its name says '{bar.hints[Hint.FOOTING]}'")
    if shape.height <= tol.WIDEST_POST and posts.touching(bar, tol.CONTACT) and not slabs.touching(bar, tol.JOINT):
        axis = shape.strip
        if any(turn(wall.shape.strip.angle, axis.angle) <= tol.PARALLEL for wall in walls.touching(bar, 0)):
            return roles.decide(bar, Role.RAIL, "a slender level member in a wall, ending on a post")
    is_light = max(shape.slope.depth, shape.strip.width) < tol.SLENDEREST_FRAME
    is_diagonal = min(turn(shape.strip.angle, 0), turn(shape.strip.angle, math.pi / 2)) > tol.ALONG * 0.75
    if (
        (is_light or Hint.BRACE in bar.hints)
        and is_diagonal
        and shape.strip.length > tol.HEADROOM
        and slabs.touching(bar, tol.JOINT)
    ):
        return roles.decide(bar, Role.FLOOR_BRACE, "a light diagonal in a floor")
    if is_light:
        return roles.decide(bar, Role.IGNORED, "a rod or a light angle")
    return roles.decide(bar, Role.BEAM, "a level member")


def _assign_sloping(bar: Element, columns: Neighbours, beams: Neighbours, slabs: Neighbours, roles: Roles) -> None:
    shape, slope = bar.shape, bar.shape.slope
    angle = format_quantity(slope.angle, "angle", digits=2)
    middle, middle_z = shapely.Point(shape.strip.middle), (slope.start_z + slope.end_z) / 2
    under_roof = any(
        slab.shape.slab_rise > tol.JOINT
        and abs(slab.shape.heights_near(middle)[0] - middle_z) <= slope.depth + tol.JOINT
        for slab in slabs.near(middle, shape.bottom, shape.top, tol.JOINT)
    )
    named = Hint.BRACE in bar.hints or bar.record.predefined_type == "BRACE"
    if not named and (under_roof or Hint.RAFTER in bar.hints):
        return roles.decide(bar, Role.BEAM, f"a rafter or a stair beam, sloping at {angle}")
    # Gusset plates, which are seldom drawn as members, hold a brace's ends clear of the frame.
    reach = tol.WIDEST_JOINT * 0.7
    ends = [(shapely.Point(shape.strip.start), slope.start_z), (shapely.Point(shape.strip.end), slope.end_z)]
    on_column = [bool(columns.near(end, z - reach, z + reach, reach)) for end, z in ends]
    framed = on_column[0] or on_column[1] or all(beams.near(end, z - reach, z + reach, reach) for end, z in ends)
    if shape.height >= tol.BRACE_RISE and (framed or named):
        if bar.core.material == Material.CONCRETE and not named:
            return roles.decide(bar, Role.BEAM, f"a concrete beam sloping at {angle}")
        return roles.decide(bar, Role.BRACE, f"it slopes at {angle} within a frame")
    return roles.decide(bar, Role.IGNORED, f"it slopes at {angle}, but braces no bay")
