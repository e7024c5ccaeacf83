"""Facts about one end of a non-structural wall panel: what stands there, and the gap to it."""

import math
from dataclasses import dataclass

from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.panels import Wall
from ifc_checker.facts.subjects import Measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.wall_ends import WallEnd
from ifc_checker.wording.phrases import Amount, Phrase

_FREE = "none"
_NO_GAP = "A free end has no gap: add 'when: neighbour.structural' to the rule."


@dataclass(frozen=True)
class End:
    end: WallEnd
    wall: Wall

    @property
    def role(self) -> Role | None:
        return self.end.neighbour.role if self.end.neighbour else None


def gap_or_declared(drawn: float | None, declared: float | None) -> Fact:
    """Architects draw walls flush and leave the gap to a detail, so a declared gap outweighs a smaller drawn one."""
    if drawn is None or declared is None or drawn >= declared:
        return Fact(drawn)
    return Fact(
        declared,
        Basis.DECLARED,
        Phrase("The gap is declared; it is drawn as {gap}.", gap=Amount(drawn, "length", "mm")),
    )


def _window_at_end(found: End) -> float:
    """A nib between the window and the end holds nothing."""
    foot = found.wall.panel.floor
    return max(
        (
            round(each.heights[1] - each.heights[0], tol.DECIMALS)
            for each in found.wall.openings
            if each.heights[0] > foot + tol.SHORTEST_MEMBER
            and any(math.dist(each.strip.at(jamb), found.end.point) <= tol.BEARING_GAP for jamb in each.stations)
        ),
        default=0.0,
    )


def _rise(found: End) -> float:
    neighbour, wall = found.end.neighbour, found.wall
    if not neighbour:
        return 0.0
    top = wall.site.around.top_of_stack(found.end.point, wall.panel) if wall.is_short else wall.panel.top
    return round(neighbour.shape.top - top, tol.DECIMALS)


END: dict[str, Measure[End]] = {
    "gap": Measure(
        "length",
        "The clear distance to the neighbour in the wall's plane, or the declared gap.",
        lambda found: gap_or_declared(found.end.gap, found.wall.declared("side_gap")),
        supply=_NO_GAP,
    ),
    "drawn_gap": Measure(
        "length", "That distance as drawn, whatever is declared.", lambda found: found.end.gap, supply=_NO_GAP
    ),
    "neighbour.role": Measure(
        "text",
        "What stands at this end.",
        lambda found: found.role or _FREE,
        (Role.COLUMN, *STRUCTURAL_WALLS, Role.POST, Role.TIE, _FREE),
    ),
    "neighbour.structural": Measure(
        "flag",
        "Whether that is a column or a structural wall.",
        lambda found: found.role in (Role.COLUMN, *STRUCTURAL_WALLS),
    ),
    "end.returned": Measure(
        "flag",
        "Whether a masonry cross wall as tall as it touches this end.",
        lambda found: not found.end.neighbour and found.wall.site.around.has_return(found.end.point, found.wall.panel),
    ),
    "end.window": Measure(
        "length", "The height of a window over a sill that runs up to this end; else zero.", _window_at_end
    ),
    "neighbour.rise": Measure("length", "How far it rises above the wall, and any that stands on that.", _rise),
}
