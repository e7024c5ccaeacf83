"""Plans of the proposed posts, and an elevation of each kind of wall."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import shapely

from ifc_checker.building.bearings import tag_order
from ifc_checker.building.building import Level
from ifc_checker.building.members import having
from ifc_checker.facts.panels import Wall
from ifc_checker.geometry import tolerances as tol
from ifc_checker.posts.proposal import Proposal
from ifc_checker.posts.restraints import Layout
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.reports.drawing.sheet import Pen, Sheet
from ifc_checker.reports.plan_axes import draw_axes
from ifc_checker.reports.plan_marks import MARK_COLOUR, draw_marks
from ifc_checker.structure.structure import Structure
from ifc_checker.wording.phrases import Amount, Phrase

_WALL, _OTHER_WALL = Pen("#B8860B", "#F5E3B0", 0.7), Pen("#B0B0B0", "#EEEEEE", 0.5)
_UNSOLVED = Pen("#C62828", "#F8B4B0", 0.9)
_STRUCTURE = Pen("#1C1F24", "#4A4F57", 0.5)
_POST, _RAIL = Pen("#0D47A1", "#1565C0", 1.5), Pen("#00695C", "#26A69A", 1)
_DIMENSION = Pen("#444444", width=0.8)
_SIDE_RULES, _TOP_RULES = ("wall.side-gap", "wall.drift-gap"), ("wall.top-gap",)
_NEIGHBOUR_WIDTH = 0.25


@dataclass
class WallKind:
    """Panels that are built alike, and so drawn once."""

    mark: str
    side_gap: float
    top_gap: float
    layouts: list[Layout] = field(default_factory=list)


def wall_kinds(proposal: Proposal) -> list[WallKind]:
    gaps: dict[tuple[int, Level | None, bool], float] = {}
    for result in proposal.before.results:
        if result.rule in (*_SIDE_RULES, *_TOP_RULES) and result.outcome and result.outcome.limit:
            for member in result.subject.elements if result.subject else ():
                key = (member.index, result.level, result.rule in _TOP_RULES)
                gaps[key] = max(gaps.get(key, 0.0), result.outcome.limit)
    kinds: dict[tuple[object, ...], WallKind] = {}
    for layout in (each for each in proposal.layouts if each.posts or each.rails):
        # Gaps are built to the next 5 mm.
        side, top = (
            -(-round(gaps.get((layout.wall.element.index, layout.wall.panel.level, is_top), 0.0) * 1000, 1) // 5)
            * 0.005
            for is_top in (False, True)
        )
        kind = kinds.setdefault((side, top, *_signature(layout)), WallKind(f"E{len(kinds) + 1}", side, top))
        kind.layouts.append(layout)
    return list(kinds.values())


def _signature(layout: Layout) -> tuple[object, ...]:
    wall, course = layout.wall, layout.course
    foot = wall.panel.faces[0].bounds[1]
    openings = sorted(
        tuple(round(value, 2) for value in (*course.span_of(each), *(z - foot for z in each.heights)))
        for each in wall.openings
    )
    posts = sorted((round(distance, 2), post.mark) for distance, post in layout.posts.items())
    rails = sorted((round(rail.heights[0] - foot, 2), rail.mark) for rail in layout.rails)
    sizes = (round(course.length, 2), round(wall.panel.head.height, 2), round(wall.panel.thickness, 3))
    return (
        wall.element.type_label,
        sizes,
        tuple(openings),
        tuple(posts),
        tuple(rails),
        tuple(_ends(layout)),
        layout.steel,
        bool(layout.obstacles),
    )


def _ends(layout: Layout) -> Iterator[bool]:
    return (
        bool(end and end.neighbour and end.neighbour.role in (Role.COLUMN, *STRUCTURAL_WALLS))
        for end in layout.course.ends
    )


def plans(proposal: Proposal, kinds: Sequence[WallKind]) -> Iterator[Sheet]:
    for structure in proposal.before.understanding.structures:
        for level in structure.block.levels:
            own = {layout: kind.mark for kind in kinds for layout in kind.layouts if layout.wall.panel.level is level}
            if own:
                yield _plan(structure, level, own, proposal)


def _plan(structure: Structure, level: Level, marks: dict[Layout, str], proposal: Proposal) -> Sheet:
    building = proposal.before.understanding.building
    panels = [panel for panel in structure.panels if panel.level is level]
    x0, y0, x1, y1 = shapely.total_bounds([strip.polygon for panel in panels for strip in panel.strips]).tolist()
    margin = max(2, 0.06 * max(x1 - x0, y1 - y0))
    sheet = Sheet(
        Phrase("Block {block}, {title}", block=structure.block.name, title=level.name),
        [],
        (x0 - margin, y0 - margin, x1 + margin, y1 + margin),
    )
    dot = max(x1 - x0, y1 - y0, 20) / 260
    draw_axes(sheet, building.places, shapely.box(x0, y0, x1, y1))
    unsolved = {each.wall for each in proposal.unsolved if each.level.elevation == level.elevation}
    posted = {layout.wall.panel for layout in marks}
    for panel in panels:
        style = (
            (_UNSOLVED, Phrase("Not solved"))
            if unsolved.intersection(panel.walls)
            else (_WALL, Phrase("Wall"))
            if panel in posted
            else (_OTHER_WALL, Phrase("Needs no post"))
        )
        sheet.shape(shapely.MultiPolygon([strip.polygon for strip in panel.strips]), *style)
    uprights = having(structure.block.members, Role.COLUMN, *STRUCTURAL_WALLS)
    uprights = [each for each in uprights if each.shape.bottom < level.elevation + tol.WIDEST_JOINT < each.shape.top]
    for upright in uprights:
        sheet.shape(upright.shape.footprint, _STRUCTURE, Phrase("Structure"))
    for post in (post for layout in marks for post in layout.posts.values()):
        sheet.shape(shapely.Point(post.point).buffer(dot, cap_style="square"), _POST, Phrase("Post"))
    elevations = {layout.wall.panel: mark for layout, mark in marks.items()}
    draw_marks(sheet, building.places, having(uprights, *STRUCTURAL_WALLS), panels, elevations)
    sheet.symbol("(E1)", Phrase("The elevation that shows this panel"), MARK_COLOUR)
    return sheet


def wall_marks(walls: Iterable[Wall]) -> str:
    marks = {wall.site.building.places.mark(member) for wall in walls for member in wall.panel.walls}
    return ", ".join(sorted(marks - {""}, key=tag_order))


def elevation(kind: WallKind) -> Sheet:
    layout = kind.layouts[0]
    wall, course = layout.wall, layout.course
    foot, height, length = wall.panel.faces[0].bounds[1], wall.panel.head.height, course.length
    sheet = Sheet(
        f"{kind.mark}: {wall.element.type_label}",
        [Phrase("Walls: {marks}.", marks=wall_marks(each.wall for each in kind.layouts)), *_notes(kind)],
        (-1.0, -0.9, max(length, 2.2 * height) + 0.5, height + 0.6),
    )
    face = shapely.transform(course.face(), lambda points: points - (0, foot))
    sheet.shape(face.intersection(shapely.box(0, 0, length, height)), _WALL)
    for x, is_structure in zip((-_NEIGHBOUR_WIDTH - kind.side_gap, length + kind.side_gap), _ends(layout), strict=True):
        if is_structure:
            sheet.shape(shapely.box(x, 0, x + _NEIGHBOUR_WIDTH, height), _STRUCTURE)
    for rail in layout.rails:
        z, (first, last) = (
            rail.heights[0] - foot,
            sorted(course.locate(end)[0] for end in (rail.strip.start, rail.strip.end)),
        )
        sheet.shape(shapely.box(first, z - 0.025, last, z + 0.025), _RAIL)
        sheet.label(
            Phrase("{mark} at {height}", mark=rail.mark, height=f"{z * 1000:.0f}"),
            ((first + last) / 2, z + 0.15),
            "#00695C",
            14,
        )
    for distance, post in layout.posts.items():
        half = post.profile.width / 2 if post.profile else 0.03
        sheet.shape(
            shapely.box(distance - half, post.heights[0] - foot, distance + half, post.heights[1] - foot), _POST
        )
        sheet.label(post.mark, (distance, height + 0.2), "#0D47A1", 15)
    for first, last in pairwise(sorted({0.0, length, *layout.posts})):
        sheet.dimension(
            (first, -0.3), (last, -0.3), f"{(last - first) * 1000:.0f}" if last - first > tol.JOINT else "", _DIMENSION
        )
    sheet.dimension((0, -0.7), (length, -0.7), f"{length * 1000:.0f}", _DIMENSION)
    sheet.dimension((-0.7, 0), (-0.7, height), f"{height * 1000:.0f}", _DIMENSION)
    return sheet


def _notes(kind: WallKind) -> Iterator[str]:
    layout = kind.layouts[0]
    levels = ", ".join(dict.fromkeys(each.wall.panel.level.name for each in kind.layouts))
    yield Phrase("{count} off, on {levels}.", count=len(kind.layouts), levels=levels)
    yield Phrase("Dimensions are in millimetres, of the wall as drawn and to the posts' centres.")
    if kind.side_gap:
        yield Phrase("Leave {gap} at columns and structural walls.", gap=Amount(kind.side_gap, "length", "mm"))
    if kind.top_gap:
        yield Phrase("Leave {gap} above.", gap=Amount(kind.top_gap, "length", "mm"))
    if steel := layout.steel:
        wire, spacing = (Amount(size, "length", "mm") for size in (steel.wire, steel.spacing))
        yield Phrase("Proposed bed-joint steel: two wires of {wire} every {spacing}.", wire=wire, spacing=spacing)
    if layout.obstacles:
        yield Phrase("Not solved in full: see the list of such walls.")
