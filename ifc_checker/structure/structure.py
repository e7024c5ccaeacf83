"""The load path of each block, derived from its elements."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

from ifc_checker.building.blocks import Block
from ifc_checker.building.building import Building
from ifc_checker.building.elements import Element, Roles
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.chords import Chord, ChordFinder
from ifc_checker.structure.collectors import Collector, find_collector
from ifc_checker.structure.diaphragms import Diaphragm, find_diaphragms
from ifc_checker.structure.floor_details import Corner, find_corners, tension_members
from ifc_checker.structure.lines import DIRECTIONS, ResistingLine, direction_axis, find_lines
from ifc_checker.structure.panels import Panel, find_panels
from ifc_checker.structure.segments import Kind, find_segments
from ifc_checker.structure.spans import Span, find_spans, supporting
from ifc_checker.structure.supports import Support, find_supports, freedoms_held, without_pinned_bays
from ifc_checker.wording.phrases import Phrase

# With fewer columns than one to this many metres of structural wall, they are a porch and not a frame.
_WALL_PER_COLUMN = 50.0

MOVEMENTS = (Phrase("along X"), Phrase("along Y"), Phrase("against turning"))


@dataclass(frozen=True, eq=False)
class Floor:
    """A diaphragm, and how its load reaches the lines."""

    diaphragm: Diaphragm
    supports: tuple[Support, ...]  # every line that meets it
    held: tuple[bool, bool, bool]  # along X, along Y, and against turning
    collectors: tuple[Collector, ...]  # of the lines stiff enough to support it
    spans: Mapping[Span, tuple[Chord, Chord]]
    tension_members: tuple[Element, ...]
    corners: tuple[Corner, ...]

    @property
    def not_held(self) -> str:
        """The movements that no line holds, in words."""
        free: list[str] = [movement for movement, held in zip(MOVEMENTS, self.held, strict=True) if not held]
        return reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), free) if free else ""


@dataclass(frozen=True, eq=False)
class Structure:
    block: Block
    lines: tuple[ResistingLine, ...]
    floors: tuple[Floor, ...]
    panels: tuple[Panel, ...]
    columns: tuple[Element, ...]
    has_uprights: bool
    walls_only: bool


def derive_structure(block: Block, building: Building) -> Structure:
    roles = building.roles
    diaphragms = find_diaphragms(block, roles)
    lines = find_lines(block, without_pinned_bays(find_segments(block, roles), diaphragms))
    return Structure(
        block=block,
        lines=tuple(lines),
        floors=tuple(_floor(diaphragm, lines, building) for diaphragm in diaphragms),
        panels=tuple(find_panels(block, diaphragms, roles)),
        columns=tuple(roles.having(block.elements, Role.COLUMN)),
        has_uprights=bool(roles.having(block.elements, Role.COLUMN, Role.BRACE, *STRUCTURAL_WALLS)),
        walls_only=_is_walls_only(block, lines, roles),
    )


def _floor(diaphragm: Diaphragm, lines: list[ResistingLine], building: Building) -> Floor:
    roles, criteria = building.roles, building.criteria
    collectors = [find_collector(diaphragm, support, roles) for support in find_supports(diaphragm, lines, roles)]
    collectors = [collector for collector in collectors if collector.floor_stretches]
    supports = tuple(collector.support for collector in collectors)
    stiff: dict[Collector, None] = {}
    spans: dict[Span, tuple[Chord, Chord]] = {}
    for direction in DIRECTIONS:
        chosen = supporting(diaphragm, collectors, direction, criteria.support_share)
        stiff |= dict.fromkeys(chosen)
        finder = ChordFinder(diaphragm, direction_axis(diaphragm.block, direction), criteria.chord_zone, roles)
        spans |= {span: finder.chords(span) for span in find_spans(diaphragm, direction, chosen, criteria)}
    ties = tuple(tension_members(diaphragm, roles))
    return Floor(
        diaphragm,
        supports,
        freedoms_held(supports, diaphragm),
        tuple(stiff),
        spans,
        ties,
        tuple(find_corners(diaphragm, ties)),
    )


def _is_walls_only(block: Block, lines: list[ResistingLine], roles: Roles) -> bool:
    wall_length = sum(wall.shape.strip.length for wall in roles.having(block.elements, *STRUCTURAL_WALLS))
    framed = any(segment.kind != Kind.WALL for line in lines for segment in line.segments)
    return not framed and len(roles.having(block.elements, Role.COLUMN)) * _WALL_PER_COLUMN < wall_length
