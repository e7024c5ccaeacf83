"""Whether what resists load in a storey has something of its kind under it."""

import shapely

from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.elements import Roles
from ifc_checker.geometry.intervals import subtract, total
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.structure import Floor, Structure
from ifc_checker.structure.supports import Support


def floor_under(floor: Floor, structure: Structure) -> Floor | None:
    own = floor.diaphragm
    under = [
        each
        for each in structure.floors
        if abs(each.diaphragm.elevation - own.elevation + own.storey_height) <= tol.CONTACT
    ]
    return max(under, key=lambda each: each.diaphragm.outline.intersection(own.outline).area, default=None)


def continuity(support: Support, lower: Floor, roles: Roles) -> float:
    """The least share, of its walls' length, its columns or its bracing, that continues under its floor."""
    axis, below = support.line.axis, lower.diaphragm
    uprights = roles.having(below.members, Role.COLUMN, *STRUCTURAL_WALLS)
    shares = [1.0]
    over = [
        wall.stations for wall in support.walls if below.gross_outline.dwithin(axis.part(wall.stations).line, tol.JOINT)
    ]
    if over:
        strips = (strip for wall in roles.having(uprights, *STRUCTURAL_WALLS) for strip in wall.shape.wall_strips)
        under = [axis.stations(strip) for strip in strips if axis.is_in_line_with(strip, tol.OFF_LINE + tol.JOINT)]
        shares.append(1 - total(subtract(over, under, tol.SHORTEST_MEMBER)) / total(over))
    columns = {
        column
        for segment in support.segments
        for column in segment.columns
        if below.gross_outline.dwithin(column.shape.hull, tol.JOINT)
    }
    if columns:
        standing = shapely.GeometryCollection([each.shape.footprint for each in uprights])
        shares.append(
            float(
                all(not standing.is_empty and standing.distance(column.shape.hull) <= tol.CONTACT for column in columns)
            )
        )
    if any(segment.kind == Kind.BRACED for segment in support.segments):
        same = [segment.kind for each in lower.supports if each.line is support.line for segment in each.segments]
        shares.append(float(Kind.BRACED in same or Kind.WALL in same))
    return round(min(shares), 3)
