"""Whether a frame really sways in a storey, or walls carry and hold its floor."""

from collections.abc import Sequence

import numpy as np
import shapely

from ifc_checker.building.members import Member, having
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.supports import Support

# Columns that carry less of a floor than this are props among concrete walls; among masonry, less than the second.
_PROPS = (0.15, 0.5)
_SAMPLES = 24
# With fewer columns than one to this many metres of structural wall, they are a porch and not a frame.
_WALL_PER_COLUMN = 50.0


def has_frame(floor: Diaphragm, supports: Sequence[Support]) -> bool:
    walls, columns = having(floor.members, *STRUCTURAL_WALLS), having(floor.members, Role.COLUMN)
    kinds = {segment.kind for support in supports for segment in support.segments}
    if not walls or not columns:
        return bool(columns) or Kind.BRACED in kinds
    concrete = sum(wall.shape.strip.length for wall in having(walls, Role.SHEAR_WALL))
    if concrete < sum(wall.shape.strip.length for wall in walls) / 2:
        return _column_share(floor, columns, walls) >= _PROPS[1]
    return kinds != {Kind.WALL} or _column_share(floor, columns, walls) >= _PROPS[0]


def stands_on_walls(members: Sequence[Member]) -> bool:
    """For a block with no floors, whose loads cannot be followed."""
    wall_length = sum(wall.shape.strip.length for wall in having(members, *STRUCTURAL_WALLS))
    return len(having(members, Role.COLUMN, Role.BRACE)) * _WALL_PER_COLUMN < wall_length


def _column_share(floor: Diaphragm, columns: Sequence[Member], walls: Sequence[Member]) -> float:
    """Of the floor: what is nearer to a column than to any structural wall."""
    x0, y0, x1, y1 = floor.outline.bounds
    steps = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    x, y = (each.ravel() for each in np.meshgrid(x0 + (x1 - x0) * steps, y0 + (y1 - y0) * steps))
    points = np.asarray(shapely.points(x, y))[shapely.contains_xy(floor.outline, x, y)]
    nearest = shapely.STRtree([each.shape.plan for each in (*walls, *columns)]).nearest(points)
    return float((nearest >= len(walls)).mean()) if len(points) else 0.0
