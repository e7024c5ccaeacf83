"""Resisting lines: the walls, frame bays and braces that lie in one vertical plane."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.building.building import Block
from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.structure.segments import Kind, Segment

DIRECTIONS = ("X", "Y")


@dataclass(frozen=True, eq=False)
class ResistingLine:
    id: str
    direction: str  # the nearer of the block's axes; a skew line keeps its own angle in `axis`
    axis: Strip
    segments: tuple[Segment, ...]

    @property
    def kind(self) -> str:
        kinds = {segment.kind for segment in self.segments}
        if Kind.BRACED in kinds:
            kinds.discard(Kind.FRAME)
        return "mixed" if len(kinds) > 1 else kinds.pop().value

    @property
    def elements(self) -> list[Member]:
        return sorted({each for segment in self.segments for each in (*segment.members, *segment.columns)}, key=hash)

    def stations(self, segment: Segment) -> Interval:
        return self.axis.stations(segment.strip)


def direction_axis(block: Block, direction: str) -> Strip:
    """Stations run along the load, and offsets across it."""
    return Strip((0.0, 0.0), block.angle + DIRECTIONS.index(direction) * math.pi / 2, 1, 0)


def nearer_direction(block: Block, angle: float) -> str:
    return "X" if turn(angle, block.angle) <= math.pi / 4 + tol.NOISE else "Y"


def find_lines(block: Block, segments: Sequence[Segment]) -> list[ResistingLine]:
    found = [(_axis(group), tuple(group)) for group in _coplanar(segments)]
    lines = []
    for across, direction in zip((1, -1), DIRECTIONS, strict=True):
        frame = direction_axis(block, direction)
        own = [(axis, group) for axis, group in found if nearer_direction(block, axis.angle) == direction]
        own.sort(key=lambda line: (across * round(frame.locate(line[0].middle)[1], 2), frame.locate(line[0].middle)[0]))
        lines += [
            ResistingLine(f"{block.name}-{direction}{number}", direction, *line) for number, line in enumerate(own, 1)
        ]
    return lines


def _coplanar(segments: Sequence[Segment]) -> list[list[Segment]]:
    """The longest segments found the lines, and each shorter one joins the nearest."""
    groups: list[list[Segment]] = []
    planes = np.empty((0, 3))  # angle, and a point
    for segment in sorted(segments, key=_precedence):
        strip = segment.strip
        angles, x, y = planes.T
        offsets = np.max(
            [np.abs((py - y) * np.cos(angles) - (px - x) * np.sin(angles)) for px, py in (strip.start, strip.end)],
            axis=0,
        )
        offsets[np.abs(np.sin(angles - strip.angle)) > math.sin(tol.PARALLEL)] = math.inf
        if len(offsets) and offsets.min() <= tol.OFF_LINE:
            groups[int(offsets.round(3).argmin())].append(segment)
        else:
            groups.append([segment])
            planes = np.vstack([planes, (strip.angle, *strip.start)])
    return groups


def _precedence(segment: Segment) -> tuple[float, ...]:
    x, y = segment.strip.middle
    return -round(segment.strip.length, 2), segment.members[0].index, round(x, 2), round(y, 2)


def _axis(segments: Sequence[Segment]) -> Strip:
    leader = segments[0].strip
    ends = [station for segment in segments for station in leader.stations(segment.strip)]
    lengths = [segment.strip.length for segment in segments]
    offset = float(np.average([leader.locate(segment.strip.middle)[1] for segment in segments], weights=lengths))
    return Strip(leader.at(min(ends), offset), leader.angle, max(ends) - min(ends), leader.width)
