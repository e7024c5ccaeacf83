"""The corner from which axes and walls are counted. It turns and moves with the building."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
import shapely

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Array, Strip
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role

# In metres: a plain difference between the corners decides first, and then any that is more than noise.
_ALIKE = (0.02, 5 * tol.NOISE)


def reading_frame(blocks: Sequence[Block]) -> Strip:
    """It runs along the longer side, from the heavier end. Where symmetry leaves the choice open, along X."""
    if not blocks:
        return Strip((0.0, 0.0), 0.0, 0, 0)
    members = [member for block in blocks for member in block.members]
    # The structure decides if it can, since partitions move from round to round.
    kinds = [having(members, *roles) for roles in ((Role.COLUMN, *STRUCTURAL_WALLS), (Role.FLOOR,), OTHER_WALLS)]
    kinds = [kind for kind in kinds if kind] or [members or [each for block in blocks for each in block.appendages]]
    corners = shapely.get_coordinates([member.shape.hull for member in kinds[0]])
    frames = [_round(corners, blocks[0].angle + quarter * math.pi / 2) for quarter in (0, 1, -1, 2)]
    scores = np.array([[-frame.length, *(each for kind in kinds for each in _centre(kind, frame))] for frame in frames])
    best = np.arange(len(frames))
    for alike, score in product(_ALIKE, scores.T):
        best = best[score[best] <= score[best].min() + alike]
    return frames[int(best[0])]


def _round(corners: Array, angle: float) -> Strip:
    through_origin = Strip((0.0, 0.0), angle, 0, 0)
    located = through_origin.locate_all(corners)
    length, width = np.ptp(located, axis=0).tolist()
    return Strip(through_origin.at(*located.min(axis=0).tolist()), angle, length, width)


def _centre(members: Sequence[Member], frame: Strip) -> list[float]:
    """From the middle of the frame."""
    centres = frame.locate_all(np.array([member.shape.centre for member in members]))
    sizes = [member.shape.hull.area * (member.shape.top - member.shape.bottom) + tol.NOISE for member in members]
    return list(np.average(centres, axis=0, weights=sizes) - (frame.length / 2, frame.width / 2))
