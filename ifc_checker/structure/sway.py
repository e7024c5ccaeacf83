"""Whether a frame really sways in a storey, or walls carry and hold its floor."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Member, having
from ifc_checker.geometry.unions import hull_of
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.supports import Support

# Columns that carry less of a floor than this are props among its walls, and no frame.
_PROPS_AMONG_CONCRETE = 0.15
_PROPS_AMONG_MASONRY = 0.5
_SAMPLES = 24


def has_frame(floor: Diaphragm, supports: Sequence[Support]) -> bool:
    walls, columns = having(floor.members, *STRUCTURAL_WALLS), having(floor.members, Role.COLUMN)
    kinds = {segment.kind for support in supports for segment in support.segments}
    if not walls or not columns:
        return bool(columns) or Kind.BRACED in kinds
    if _is_mostly_concrete(walls) and kinds != {Kind.WALL}:
        return True
    return not _are_props(columns, walls, floor.outline)


def stands_on_walls(members: Sequence[Member]) -> bool:
    """For a block with no floors, which are taken to lie between its walls and columns."""
    walls, columns = having(members, *STRUCTURAL_WALLS), having(members, Role.COLUMN)
    outline = hull_of(each.shape.hull for each in (*walls, *columns))
    return bool(walls) and (not columns or _are_props(columns, walls, outline))


def _is_mostly_concrete(walls: Sequence[Member]) -> bool:
    concrete = sum(wall.shape.strip.length for wall in having(walls, Role.SHEAR_WALL))
    return concrete >= sum(wall.shape.strip.length for wall in walls) / 2


def _are_props(columns: Sequence[Member], walls: Sequence[Member], outline: BaseGeometry) -> bool:
    """By the share of the floor that is nearer to a column than to any structural wall."""
    x0, y0, x1, y1 = outline.bounds
    steps = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    x, y = (each.ravel() for each in np.meshgrid(x0 + (x1 - x0) * steps, y0 + (y1 - y0) * steps))
    points = np.asarray(shapely.points(x, y))[shapely.contains_xy(outline, x, y)]
    nearest = shapely.STRtree([each.shape.plan for each in (*walls, *columns)]).nearest(points)
    share = float((nearest >= len(walls)).mean()) if len(points) else 0.0
    return share < (_PROPS_AMONG_CONCRETE if _is_mostly_concrete(walls) else _PROPS_AMONG_MASONRY)
