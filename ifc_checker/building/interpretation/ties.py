"""Tied masonry. Its ties are drawn as columns and beams, but are cast within walls that carry the floor."""

from ifc_checker.building.interpretation.decks import Deck
from ifc_checker.building.interpretation.drafts import Draft, with_role
from ifc_checker.building.interpretation.graph import BearingGraph
from ifc_checker.building.interpretation.storeys import Storeys
from ifc_checker.building.members import Form
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import Hint, Material, Role
from ifc_checker.wording.phrases import Phrase

# Where more of a storey's columns than this stand clear of masonry, or carry real beams, they are all a frame.
_PROPS = 0.25
_DEEPEST_RING_BEAM = 0.25 + tol.CONTACT


def find_ties(graph: BearingGraph, storeys: Storeys) -> None:
    for deck in (*storeys.floors, *storeys.roofs):
        columns = with_role(deck.uprights, Role.COLUMN, Role.TIE)
        ties = [column for column in columns if column.role == Role.TIE or _is_tie(column, deck, graph)]
        for column in ties if len(ties) >= (1 - _PROPS) * len(columns) else ():
            column.revise(Role.TIE, Phrase("it is cast within a masonry wall, and no stouter than that"))


def _is_tie(column: Draft, deck: Deck, graph: BearingGraph) -> bool:
    walls = [wall for wall in graph.near.to(column, tol.TOUCH, -tol.HEADROOM / 2, Form.WALL) if _can_bear(wall, graph)]
    if not walls or column.material not in (Material.CONCRETE, Material.STEEL):
        return False
    thickness = max(wall.shape.wall_thickness for wall in walls) + 2 * tol.CONTACT
    if column.shape.strip.width > thickness:
        return False
    if any(wall.said_to_bear or wall.role == Role.BEARING_WALL for wall in walls):
        return True
    beams = [beam for beam in with_role(graph.over(column), Role.BEAM) if beam.material == Material.CONCRETE]
    depths = (
        max(beam.shape.top, min(deck.elevation, beam.shape.top + tol.JOINT)) - beam.shape.bottom for beam in beams
    )
    widths = (beam.shape.strip.width + tol.CONTACT for beam in beams)
    is_ringed = all(depth <= max(width, _DEEPEST_RING_BEAM) for depth, width in zip(depths, widths, strict=True))
    return column.material == Material.CONCRETE and column.shape.strip.length <= thickness and bool(beams) and is_ringed


def _can_bear(wall: Draft, graph: BearingGraph) -> bool:
    is_denied = Hint.PARTITION in wall.hints or wall.declared("separated") is not None
    is_packed = any(graph.gap(each, wall) <= tol.FLUSH for each in graph.over(wall))
    is_masonry = wall.material == Material.MASONRY and wall.core >= tol.THINNEST_BEARING_WALL
    return wall.role in (None, Role.BEARING_WALL) and is_masonry and is_packed and not is_denied
