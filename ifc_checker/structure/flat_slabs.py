"""Flat slabs: where columns have no beams, the solid slab that is cast with them makes their frames' bays."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, point_at
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm, is_solid
from ifc_checker.structure.lines import DIRECTIONS, direction_axis
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.supports import reaching

# Of the straight line between two columns, this share runs in the slab.
_IN_SLAB = 0.8


def slab_bays(floor: Diaphragm, others: Sequence[Segment]) -> Iterator[Segment]:
    """None is in line with a wall or a brace, which takes that line's load and needs a collector for it."""
    slabs = [slab for slab in floor.slabs if is_solid(slab)]
    columns = [
        column
        for column in having(floor.members, Role.COLUMN)
        if column.structural_material == Material.CONCRETE and column.shape.height >= tol.HEADROOM
    ]
    own = reaching(others, floor) if slabs and columns else []
    beamless = set(columns).difference(column for segment in own for column in segment.columns)
    stiff = [segment.strip for segment in own if segment.kind != Kind.FRAME]
    for pair in _neighbours(columns, floor) if slabs and beamless else ():
        strip = Strip.between(pair[0].shape.centre, pair[1].shape.centre)
        slab = min(slabs, key=lambda slab: slab.shape.footprint.distance(point_at(strip.middle)))
        if (
            beamless.intersection(pair)
            and floor.outline.intersection(strip.line).length >= _IN_SLAB * strip.length
            and slab.shape.footprint.dwithin(point_at(strip.middle), tol.OFF_LINE)
            and not any(each.is_in_line_with(strip, tol.OFF_LINE) for each in stiff)
        ):
            yield Segment(Kind.FRAME, strip, (slab,), pair)


def _neighbours(columns: Sequence[Member], floor: Diaphragm) -> Iterator[tuple[Member, Member]]:
    """Each with the next along either of the block's axes."""
    centres = np.array([column.shape.centre for column in columns])
    for direction in DIRECTIONS:
        located = direction_axis(floor.block, direction).locate_all(centres)
        for column, place in zip(columns, located, strict=True):
            ahead, aside = (located - place).T
            in_line = (ahead >= tol.SHORTEST_LEVER) & (np.abs(aside) <= ahead * math.tan(tol.PARALLEL))
            if (near := np.flatnonzero(in_line & (ahead <= tol.LONGEST_BAY))).size:
                yield column, columns[near[ahead[near].round(3).argmin()]]
