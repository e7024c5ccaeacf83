"""A mark for each wall: the model's own where that is short and names one wall, else W1, W2 and so on."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count

import numpy as np
from scipy.spatial import cKDTree

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.rounding import settled
from ifc_checker.geometry.strips import Strip
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS

# Letters and then a number: a bare number or letter would be taken for an axis.
_SHORT_MARK = re.compile(r"[^\W\d_]{1,3}[-._]?\d{1,4}[a-zA-Z]?")


def wall_marks(members: Sequence[Member], blocks: Sequence[Block], frame: Strip) -> dict[int, str]:
    """By member. Ours count up the building, and row by row on each level."""
    floors = {member: block.level_at(member.shape.bottom).elevation for block in blocks for member in block.members}

    def position(wall: Member) -> tuple[object, ...]:
        along, across = frame.locate(wall.shape.centre)
        floor, size = floors.get(wall, np.inf), (wall.shape.bottom, wall.shape.top, wall.shape.strip.length)
        return settled(floor), settled(across, 1), settled(along), *map(settled, size), wall.type_label

    walls = sorted(having(members, *STRUCTURAL_WALLS, *OTHER_WALLS), key=position)
    stacks = _stacks(walls)
    own = {wall: mark for wall in walls if (mark := _own_mark(wall))}
    uses = Counter(mark for stack in stacks for mark in {own[wall].upper() for wall in stack if wall in own})
    ours = (mark for number in count(1) if (mark := f"W{number}") not in uses)
    marks: dict[int, str] = {}
    for stack in stacks:
        marks |= {wall.index: own[wall] for wall in stack if wall in own and uses[own[wall].upper()] == 1}
        if unmarked := [wall.index for wall in stack if wall.index not in marks]:
            marks |= dict.fromkeys(unmarked, next(ours))
    return marks


def _stacks(walls: Sequence[Member]) -> list[list[Member]]:
    """Walls of one type that stand one above another, and so are one wall on a typical plan."""
    if not walls:
        return []
    centres = np.array([wall.shape.centre for wall in walls])
    near = cKDTree(centres).query_ball_point(centres, tol.JOINT, return_sorted=True)
    stacks: defaultdict[int, list[Member]] = defaultdict(list)
    for index, wall in enumerate(walls):
        first = next((each for each in near[index] if each in stacks and _repeats(wall, stacks[each])), index)
        stacks[first].append(wall)
    return list(stacks.values())


def _repeats(wall: Member, stack: Sequence[Member]) -> bool:
    first, heights = stack[0], (wall.shape.bottom, wall.shape.top)
    return (
        (wall.type_label, wall.role in OTHER_WALLS) == (first.type_label, first.role in OTHER_WALLS)
        and wall.shape.hull.hausdorff_distance(first.shape.hull) <= tol.JOINT
        and all(overlap(heights, (each.shape.bottom, each.shape.top)) < tol.SHORTEST_MEMBER for each in stack)
    )


def _own_mark(wall: Member) -> str:
    stated = (str(value) for name, value in sorted(wall.record.properties.items()) if name.lower().endswith(".mark"))
    return next((text.strip() for text in (*stated, wall.record.name) if _SHORT_MARK.fullmatch(text.strip())), "")
