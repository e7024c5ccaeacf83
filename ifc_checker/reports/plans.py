"""A plan of each level, showing what was understood: its floor, the structure under it and the walls on it."""

import math
from collections.abc import Iterator, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Building, Level
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.reports.drawing.sheet import Pen, Sheet
from ifc_checker.reports.plan_axes import draw_axes
from ifc_checker.reports.plan_marks import draw_marks
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.segments import Kind
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor, Structure
from ifc_checker.wording.phrases import Amount, Phrase, joined

_DIAPHRAGM = Pen("#5B6470", "#E9EDF2", 1.2)
_GROUND = Pen("#C9C2B2", "#F6F3EA", 0.8)
_OPENING = Pen("#5B6470", "#FFFFFF", 0.8, (3, 3))
_BEAM = Pen("#9AA3AE", "#D3D8DF", 0.5)
_UNSURE = Pen("#E040FB", width=2.2, dash=(4, 3))
_SOLIDS = {
    Role.SHEAR_WALL: (Pen("#1C1F24", "#3A3F47", 0.5), Phrase("Shear wall")),
    Role.BEARING_WALL: (Pen("#5C3317", "#96603A", 0.5), Phrase("Bearing wall")),
    Role.COLUMN: (Pen("#000000", "#1C1F24", 0.8), Phrase("Column")),
    Role.TIE: (Pen("#000000", "#6B7280", 0.8), Phrase("Tie")),
    Role.POST: (Pen("#C2007A", "#C2007A", 2.5), Phrase("Wall post")),
}
_PANELS = {
    Role.PARTITION: (Pen("#B8860B", "#F5D98B", 0.6), Phrase("Partition")),
    Role.INFILL: (Pen("#B45309", "#F6B26B", 0.6), Phrase("Infill")),
    Role.PARAPET: (Pen("#7A8B2B", "#D9E59B", 0.6), Phrase("Parapet")),
}
_LINES = {"X": "#1565C0", "Y": "#00897B"}
_WEAK_LINE = Pen("#8A94A0", width=1, dash=(2, 3))
_BRACE = Pen("#EF6C00", width=3.5)
_CHORD, _NO_CHORD = Pen("#7CB342", width=4, opacity=0.7), Pen("#E53935", width=2.5, dash=(6, 3))
_COLLECTOR, _NO_COLLECTOR = Pen("#7E57C2", width=4), Pen("#D81B60", width=2.5, dash=(2, 3))
_MARGIN = 0.07
_DIMENSION_COLUMN = 0.04


def plans_of(structure: Structure, building: Building) -> Iterator[tuple[str, Sheet]]:
    """With a file name for each."""
    block = structure.block
    for number, level in enumerate(block.levels):
        floors = [floor for floor in structure.floors if floor.diaphragm.level is level]
        panels = [panel for panel in structure.panels if panel.level is level]
        yield f"plan-{block.name}-{number:02}", _Plan(structure, building, level).draw(floors, panels)


def _height(z: float) -> str:
    return f"{z:+z.2f} m"


def _level_above(structure: Structure, level: Level) -> Level | None:
    return next((other for other in structure.block.levels if other.elevation > level.elevation), None)


class _Plan:
    def __init__(self, structure: Structure, building: Building, level: Level) -> None:
        self._structure, self._building, self._level = structure, building, level
        block = structure.block
        framing = having(block.members, Role.FLOOR, *_SOLIDS, *_PANELS) or list(block.members)
        x0, y0, x1, y1 = shapely.total_bounds([element.shape.hull for element in framing]).tolist()
        self._size = max(x1 - x0, y1 - y0, 5)
        self._plan, margin = shapely.box(x0, y0, x1, y1), _MARGIN * self._size
        self._bounds = (x0 - margin, y0 - margin, x1 + margin, y1 + margin)

    def draw(self, floors: Sequence[Floor], panels: Sequence[Panel]) -> Sheet:
        level, block = self._level, self._structure.block
        title = Phrase(
            "Block {block}, {title}", block=block.name, title=joined(", ", (level.name, _height(level.elevation)))
        )
        self._sheet = Sheet(title, list(self._notes(floors)), self._bounds)
        for slab in () if floors else having(block.members, Role.GROUND_SLAB):
            self._sheet.shape(slab.shape.footprint, _GROUND, Phrase("Slab on the ground"))
        for floor in floors:
            self._slab(floor)
        draw_axes(self._sheet, self._building.places, self._plan)
        members = [member for floor in floors for member in floor.diaphragm.members] or self._standing()
        for beam in having(members, Role.BEAM):
            self._sheet.shape(beam.shape.footprint, _BEAM, Phrase("Beam"))
        self._walls(members, panels)
        for floor in floors:
            self._chords(floor)
            self._lines(floor)
            for span in floor.spans:
                self._span(span)
        if not self._structure.floors:
            self._bare_lines(members)
        if self._sheet.labels:
            first = self._sheet.labels[0]
            self._sheet.symbol(first.text, Phrase("A line's name in report.json"), first.colour)
        draw_marks(self._sheet, self._building.places, having(members, *STRUCTURAL_WALLS), panels)
        return self._sheet

    def _notes(self, floors: Sequence[Floor]) -> Iterator[str]:
        if floors:
            yield Phrase("The floor, the structure under it, and the partitions on it.")
        else:
            yield Phrase("No suspended floor: what stands on this level.")
        for floor in (each.diaphragm for each in floors[:4]):
            area = Amount(floor.outline.area, "area", "m2")
            yield Phrase("Floor {id}: {area} at {height}", id=floor.id, area=area, height=_height(floor.elevation))
        turned, (x, y) = math.degrees(self._building.axes.angle), self._building.axes.origin
        if abs(turned) >= 0.05:
            yield Phrase("X is turned {angle} from the model's X.", angle=f"{turned:.1f}°")
        if x or y:
            yield Phrase("The plan's origin is at {at} in the model.", at=f"({x:.0f}, {y:.0f})")

    def _standing(self) -> list[Member]:
        above = _level_above(self._structure, self._level)
        low, high = self._level.elevation + tol.SHORTEST_MEMBER, above.elevation if above else math.inf
        standing = [
            each
            for each in self._structure.block.members
            if each.shape.top > low and each.shape.bottom < high - tol.JOINT / 2
        ]
        return having(standing, *_SOLIDS, *(() if self._structure.floors else (Role.BEAM, Role.BRACE)))

    def _slab(self, floor: Floor) -> None:
        self._sheet.shape(floor.diaphragm.outline, _DIAPHRAGM, Phrase("Diaphragm"))
        for opening in floor.diaphragm.openings:
            self._sheet.shape(opening, _OPENING, Phrase("Opening"))

    def _walls(self, members: Sequence[Member], panels: Sequence[Panel]) -> None:
        for panel in panels:
            outline = shapely.MultiPolygon([strip.polygon for strip in panel.strips])
            self._solid(panel.walls[0], outline, *_PANELS[panel.role])
        posts = dict.fromkeys(end.neighbour for panel in panels for end in panel.ends if end.neighbour)
        for role, (pen, legend) in _SOLIDS.items():
            for element in having(dict.fromkeys([*members, *having(posts, Role.POST)]), role):
                self._solid(element, element.shape.footprint, pen, legend)

    def _solid(self, element: Member, outline: BaseGeometry, pen: Pen, legend: str) -> None:
        if element.doubt:
            self._sheet.shape(outline.buffer(self._size / 250, join_style="mitre"), _UNSURE, Phrase("Unsure role"))
        self._sheet.shape(outline, pen, legend)

    def _chords(self, floor: Floor) -> None:
        for chords in floor.spans.values():
            for chord in chords:
                for stretches, pen, legend in (
                    (chord.drawn, _CHORD, Phrase("Chord")),
                    (chord.missing, _NO_CHORD, Phrase("No chord")),
                ):
                    for stretch in stretches:
                        self._sheet.shape(stretch.line, pen, legend)

    def _lines(self, floor: Floor) -> None:
        supporting = {collector.support for collector in floor.collectors}
        for support in floor.supports:
            line = support.line
            pen, legend = (
                Pen(_LINES[line.direction], width=1.8),
                Phrase("Supporting line, {direction}", direction=line.direction),
            )
            for stretch in support.resisted:
                self._sheet.shape(
                    line.axis.part(stretch).line,
                    *((pen, legend) if support in supporting else (_WEAK_LINE, Phrase("Line too soft to support"))),
                )
            for segment in support.segments:
                if segment.kind == Kind.BRACED:
                    self._sheet.shape(segment.strip.line, _BRACE, Phrase("Brace"))
        for collector in floor.collectors:
            line = collector.support.line
            for stretches, pen, legend in (
                (collector.drawn, _COLLECTOR, Phrase("Collector")),
                (collector.missing, _NO_COLLECTOR, Phrase("No collector")),
            ):
                for stretch in (each for each in stretches if each[1] - each[0] > tol.JOINT):
                    self._sheet.shape(line.axis.part(stretch).line, pen, legend)
            self._name(
                line.id, line.direction, line.axis.part(collector.floor_stretches[-1 if line.direction == "X" else 0])
            )

    def _bare_lines(self, members: Sequence[Member]) -> None:
        shown = set(members)
        for line in self._structure.lines:
            segments = [segment for segment in line.segments if shown.intersection(segment.members)]
            for segment in segments:
                braced = segment.kind == Kind.BRACED
                pen = Pen(_LINES[line.direction], width=1.8)
                self._sheet.shape(
                    segment.strip.line,
                    *(
                        (_BRACE, Phrase("Brace"))
                        if braced
                        else (pen, Phrase("Line, {direction}", direction=line.direction))
                    ),
                )
            if segments:
                self._name(line.id, line.direction, line.axis)

    def _name(self, line_id: str, direction: str, axis: Strip) -> None:
        beyond = _DIMENSION_COLUMN * self._size * 0.7
        steps = (beyond * (1 + 0.6 * step) for step in range(3))
        spots = [axis.at(axis.length + step if direction == "X" else -step * 0.7) for step in steps]
        free = (at for at in spots if all(math.dist(at, each.at) > beyond / 2 for each in self._sheet.labels))
        at = next(free, spots[0])
        self._sheet.label(line_id.partition("-")[2], at, _LINES[direction], 11)

    def _span(self, span: Span) -> None:
        # Off centre, so that the two directions' labels do not cross.
        station = span.across[0] + span.depth * (0.31 if span.direction == "X" else 0.58)
        start, end = (span.frame.at(station, offset) for offset in span.along)
        text = f"{span.length:.1f} × {span.depth:.1f}" if span.length >= self._size / 14 else ""
        pen = Pen(_LINES[span.direction], width=0.8, dash=(5, 3) if span.kind == "cantilever" else ())
        if span.kind == "cantilever":
            legend = Phrase("Cantilever span for load along {direction}, length × depth", direction=span.direction)
        else:
            legend = Phrase("Interior span for load along {direction}, length × depth", direction=span.direction)
        self._sheet.dimension(start, end, text, pen, legend)
