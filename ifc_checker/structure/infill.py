"""Masonry that fills a frame's bay and touches both its columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.alignments import Alignments
from ifc_checker.geometry.intervals import overlap
from ifc_checker.project.terms import Role, WallType
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.structure import Floor, Structure

# Posts take up the rest of a bay.
_FILLED = 0.85


@dataclass(frozen=True, eq=False)
class Infill:
    floor: Floor  # the one above it
    line: ResistingLine
    bay: Segment
    panels: tuple[Panel, ...]
    declared: bool  # as infill; else it is meant to be separated, and is not

    @property
    def wall(self) -> Member:
        return max(self.panels, key=lambda panel: panel.length).walls[0]

    @property
    def length(self) -> float:
        return sum(panel.length for panel in self.panels)

    @property
    def height(self) -> float:
        return max(panel.head.height for panel in self.panels)

    @property
    def thickness(self) -> float:
        return self.wall.core_within(self.panels[0].thickness)

    @property
    def offset(self) -> float:
        """Of its middle from the axis through its columns."""
        strip = self.panels[0].strips[0]
        return round(abs(sum(strip.locate(column.shape.centre)[1] for column in self.bay.columns)) / 2, tol.DECIMALS)


def find_infill(structure: Structure, short_by: float) -> Iterator[Infill]:
    standing: dict[float, list[Panel]] = {}
    for panel in structure.panels:
        if (
            panel.head.gap is not None
            and panel.head.gap <= short_by + tol.NOISE
            and len(panel.strips) == 1
            and panel.walls[0].construction.value in (WallType.BLOCK, WallType.FIBRE_MESH)
        ):
            standing.setdefault(round(panel.floor + (panel.storey_height or 0), 1), []).append(panel)
    for floor in structure.floors:
        under = Alignments(
            (panel, panel.strips[0])
            for top, own in standing.items()
            if abs(top - floor.diaphragm.elevation) <= tol.SHORTEST_MEMBER
            for panel in own
        )
        for support in floor.supports if standing else ():
            axis = support.line.axis
            in_plane = [
                (each, axis.stations(each.strips[0])) for each in under.in_line_with(axis, tol.OFF_LINE + tol.JOINT)
            ]
            for bay in (each for each in support.segments if each.kind == Kind.FRAME):
                start, end = axis.stations(bay.strip)
                panels = [
                    each
                    for each, (first, last) in in_plane
                    if first < end
                    and last > start
                    and overlap((0, bay.strip.length), bay.strip.stations(each.strips[0])) > each.length / 2
                ]
                if panels and _fills(panels, bay):
                    declared = all(panel.walls[0].role == Role.INFILL for panel in panels)
                    if declared or _touches(panels, bay):
                        yield Infill(floor, support.line, bay, tuple(panels), declared)


def _fills(panels: Sequence[Panel], bay: Segment) -> bool:
    faces = [bay.strip.extent(column.shape.hull)[0] for column in bay.columns]
    return sum(panel.length for panel in panels) >= _FILLED * -overlap(*faces)


def _touches(panels: Sequence[Panel], bay: Segment) -> bool:
    ends = [
        end
        for panel in panels
        for end in panel.ends
        if end.neighbour and end.gap is not None and end.gap <= tol.FLUSH and not end.leaf.wall.declared("side_gap")
    ]
    return all(
        any(
            end.neighbour is column or (end.neighbour and end.neighbour.shape.hull.intersects(column.shape.hull))
            for end in ends
        )
        for column in bay.columns
    )
