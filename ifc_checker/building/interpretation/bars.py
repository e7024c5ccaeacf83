"""Columns, beams, braces, posts and rails, told apart by what they carry and what they end on."""

import math

import shapely

from ifc_checker.building.interpretation.drafts import Draft, with_form, with_role
from ifc_checker.building.interpretation.graph import SPANNING, BearingGraph, heights, touch
from ifc_checker.building.members import BARS, Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import turn
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.project.terms import Hint, Material, Role
from ifc_checker.wording.phrases import Phrase

_LOWEST_COLUMN = 1.0
_WIDEST_FLIGHT = 1.8


def drop_fittings(drafts: list[Draft]) -> None:
    for bar in with_role(with_form(drafts, *BARS), None):
        is_cast = bar.shape.is_prism and bar.named_material == Material.CONCRETE
        if bar.named_material == Material.GLASS:
            bar.decide(Role.IGNORED, Phrase("glass or aluminium framing"))
        elif not is_cast and math.hypot(bar.shape.strip.length, bar.shape.height) < tol.SHORTEST_MEMBER:
            bar.decide(Role.IGNORED, Phrase("a plate or a fitting, by its size"))
        elif bar.form is Form.UPRIGHT and bar.shape.strip.width < tol.THINNEST_WALL / 2:
            bar.decide(Role.IGNORED, Phrase("a rod or a flat, too slender to stand"))


def assign_bars(graph: BearingGraph) -> None:
    uprights = with_role(with_form(graph.drafts, Form.UPRIGHT), None)
    has_main_columns = any(bar.shape.strip.length > tol.WIDEST_POST for bar in uprights)
    for bar in uprights:
        bar.decide(*_upright(bar, has_main_columns, graph))
    for bar in with_role(with_form(graph.drafts, Form.LEVEL), None):
        bar.decide(*_level(bar, graph))
    frame = Neighbours(with_role(graph.drafts, Role.COLUMN, Role.BEAM))
    sloping = Neighbours(with_role(with_form(graph.drafts, Form.SLOPING), None))
    for bar in sloping.items:
        bar.decide(*_sloping(bar, frame, sloping, graph))


def _upright(bar: Draft, has_main_columns: bool, graph: BearingGraph) -> tuple[Role, str]:
    shape, is_named = bar.shape, bar.family == "column" or Hint.COLUMN in bar.hints
    if _is_post(bar, graph) and (bar.family != "column" or (has_main_columns and not bar.declared("load_bearing"))):
        return Role.POST, Phrase("a slender upright in a wall, with no beam ending on it")
    is_cast = bar.named_material == Material.CONCRETE
    if shape.height < _LOWEST_COLUMN and not (is_named and is_cast):
        return Role.IGNORED, Phrase("a stub or a plate, by its size")
    if shape.strip.width < tol.SLENDEREST_FRAME:
        return Role.IGNORED, Phrase("too slender to be a column")
    if graph.over(bar) and (is_named or is_cast or shape.height >= tol.HEADROOM):
        return Role.COLUMN, Phrase("an upright under a load")
    if bar.family == "column" or (shape.height >= tol.HEADROOM and (is_named or is_cast)):
        return Role.COLUMN, Phrase("an upright that is drawn as a column")
    return Role.IGNORED, Phrase("an upright that carries nothing")


def _is_post(bar: Draft, graph: BearingGraph) -> bool:
    shape = bar.shape
    if shape.strip.length > tol.WIDEST_POST or bar.named_material not in (Material.STEEL, None):
        return False
    in_wall = any(
        min(wall.shape.top, shape.top) - max(wall.shape.bottom, shape.bottom) >= shape.height / 2
        and abs(wall.shape.strip.locate(shape.centre)[1]) <= wall.shape.strip.width / 2
        for wall in graph.near.to(bar, tol.JOINT, 0, Form.WALL)
    )
    return in_wall and not any(
        shape.bottom + tol.HEADROOM <= beam.shape.top
        and beam.shape.bottom < shape.top - tol.CONTACT
        and beam.shape.height > shape.strip.length
        for beam in graph.near.to(bar, tol.CONTACT, 0, Form.LEVEL)
    )


def _level(bar: Draft, graph: BearingGraph) -> tuple[Role, str]:
    shape, strip = bar.shape, bar.shape.strip
    in_floor = bool(graph.near.to(bar, tol.JOINT, None, Form.SLAB))
    if (
        shape.height <= tol.WIDEST_POST
        and not in_floor
        and with_role(graph.near.to(bar, tol.CONTACT), Role.POST)
        and any(
            turn(wall.shape.strip.angle, strip.angle) <= tol.PARALLEL for wall in graph.near.to(bar, 0, 0, Form.WALL)
        )
    ):
        return Role.RAIL, Phrase("a slender level member in a wall, ending on a post")
    is_light = max(shape.slope.depth, strip.width) < tol.SLENDEREST_FRAME
    is_diagonal = min(turn(strip.angle, 0), turn(strip.angle, math.pi / 2)) > tol.ALONG * 0.75
    if (is_light or Hint.BRACE in bar.hints) and is_diagonal and in_floor and strip.length > tol.HEADROOM:
        return Role.FLOOR_BRACE, Phrase("a light diagonal in a floor")
    return (Role.IGNORED, Phrase("a rod or a light angle")) if is_light else (Role.BEAM, Phrase("a level member"))


def _sloping(bar: Draft, frame: Neighbours[Draft], sloping: Neighbours[Draft], graph: BearingGraph) -> tuple[Role, str]:
    shape, slope = bar.shape, bar.shape.slope
    angle = format_quantity(slope.angle, "angle", digits=2)
    is_named = bar.evidence.is_named_brace
    if not is_named and (Hint.RAFTER in bar.hints or _carries_a_roof(bar, graph) or _has_twin(bar, sloping)):
        return Role.BEAM, Phrase("a rafter or a stair beam, sloping at {angle}", angle=angle)
    # Gusset plates, which are seldom drawn as members, hold a brace's ends clear of the frame.
    reach = tol.WIDEST_JOINT * 0.7
    ends = [
        frame.near(shapely.Point(end), z - reach, z + reach, reach)
        for end, z in ((shape.strip.start, slope.start_z), (shape.strip.end, slope.end_z))
    ]
    at_column = any(with_role(end, Role.COLUMN) for end in ends)
    on_walls = any(touch(bar, wall, tol.JOINT) for wall in graph.under(bar, Form.WALL))
    is_rafter = bar.named_material == Material.TIMBER and (on_walls or not at_column)
    if not is_named and (bar.named_material == Material.CONCRETE or is_rafter):
        return Role.BEAM, Phrase("a beam sloping at {angle}", angle=angle)
    if shape.height >= tol.BRACE_RISE and (all(ends) or at_column or is_named):
        return Role.BRACE, Phrase("it slopes at {angle} within a frame", angle=angle)
    return Role.IGNORED, Phrase("it slopes at {angle}, but braces no bay", angle=angle)


def _has_twin(bar: Draft, sloping: Neighbours[Draft]) -> bool:
    """Stringers and rafters run side by side. Braces are a bay apart, or back to back."""
    shape = bar.shape
    return shape.slope.angle <= math.pi / 4 + tol.PARALLEL and any(
        tol.SHORTEST_MEMBER <= math.dist(shape.strip.start, other.shape.strip.start) <= _WIDEST_FLIGHT
        and tol.SHORTEST_MEMBER <= abs(shape.strip.locate(other.shape.strip.end)[1]) <= _WIDEST_FLIGHT
        and turn(shape.strip.angle, other.shape.strip.angle) <= tol.PARALLEL
        and abs(shape.slope.start_z - other.shape.slope.start_z) + abs(shape.slope.end_z - other.shape.slope.end_z)
        <= tol.JOINT
        for other in sloping.near(shape.strip.line, shape.bottom, shape.top, _WIDEST_FLIGHT)
    )


def _carries_a_roof(bar: Draft, graph: BearingGraph) -> bool:
    """A pitched plate lies along it, or purlins lie on it between its ends."""
    shape, middle = bar.shape, (bar.shape.top + bar.shape.bottom) / 2
    centre = shapely.Point(shape.strip.middle)
    if any(
        slab.shape.slab_rise > tol.JOINT
        and abs(slab.shape.heights_near(centre)[0] - middle) <= shape.slope.depth + tol.OFF_LINE
        for slab in graph.near.to(bar, tol.JOINT, None, Form.SLAB)
    ):
        return True
    purlins = [
        beam
        for beam in graph.over(bar, *SPANNING)
        if turn(beam.shape.strip.angle, shape.strip.angle) > 3 * tol.ALONG
        and abs(heights(beam, bar)[0] - middle) < shape.height * 0.4
    ]
    return len(purlins) > 1 and shape.slope.angle < math.pi / 4 + tol.PARALLEL


def rakes(column: Draft) -> bool:
    shape = column.shape
    if column.role != Role.COLUMN or shape.is_prism:
        return False
    if shape.height < tol.HEADROOM or shape.strip.length < tol.PLUMB * shape.height:
        return False
    low, high = (shape.section(shape.bottom + share * shape.height).centroid for share in (0.25, 0.75))
    return bool(low.distance(high) > tol.PLUMB * shape.height / 2)
