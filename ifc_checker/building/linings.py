"""Walls that are only a layer of another."""

from collections.abc import Sequence

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.intervals import merge, overlap, total
from ifc_checker.building.neighbours import Neighbours
from ifc_checker.building.strips import turn
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.terms import COVERINGS, Material, Role

_THICKEST_LINING = 0.125


def assign_linings(walls: Sequence[Element], roles: Roles) -> None:
    """Cladding, and the layers of a wall that is drawn as several."""
    neighbours = Neighbours(walls)
    for wall in roles.undecided(walls):
        thickness, material = wall.shape.wall_thickness, wall.core.material
        if material == Material.GLASS:
            roles.decide(wall, Role.IGNORED, "glazing")
        elif thickness < tol.THINNEST_WALL:
            roles.decide(wall, Role.FINISH, f"only {format_quantity(thickness, 'length')} thick")
        elif wall.shape.height < tol.JOINT and material != Material.CONCRETE:
            roles.decide(wall, Role.FINISH, "a skirting or a kerb")
        elif _could_be_lining(wall) and (backing := backing_of(wall, neighbours, any_thickness=material in COVERINGS)):
            roles.decide(wall, Role.FINISH, f"a layer against {quoted(backing.type_label)}")


def _could_be_lining(wall: Element) -> bool:
    material = wall.core.material
    is_light = material not in (Material.CONCRETE, Material.MASONRY)
    return material in COVERINGS or (is_light and wall.shape.wall_thickness <= _THICKEST_LINING)


def backing_of(wall: Element, neighbours: Neighbours, any_thickness: bool) -> Element | None:
    shape, strip = wall.shape, wall.shape.strip
    behind = [
        other
        for other in neighbours.touching(wall, tol.THINNEST_WALL)
        if turn(other.shape.strip.angle, strip.angle) <= tol.PARALLEL
        and other.core.material not in COVERINGS
        and abs(strip.locate(other.shape.strip.middle)[1]) > max(strip.width, other.shape.strip.width) / 2
        and (any_thickness or other.shape.wall_thickness > shape.wall_thickness + tol.NOISE)
        and overlap((shape.bottom, shape.top), (other.shape.bottom, other.shape.top))
        > min(shape.height, other.shape.height) / 2
    ]
    stretches = merge(strip.stations(other.shape.strip) for other in behind)
    covered = total([(0, max(0.0, overlap((0, strip.length), stretch))) for stretch in stretches])
    return behind[0] if behind and covered >= strip.length / 2 else None
