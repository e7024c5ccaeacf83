"""Facts about non-structural wall panels, their ends, their openings and their junctions."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ifc_checker.building.lasting_names import lasting_name, renamed
from ifc_checker.building.members import Member, having
from ifc_checker.engine.facts import Fact, under
from ifc_checker.facts.panels import Wall
from ifc_checker.facts.subjects import Mark, Measure, Subject, assumed, declared_or, measure
from ifc_checker.facts.wall_ends import END, End, gap_or_declared
from ifc_checker.facts.wall_strength import STRENGTH
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import OTHER_WALLS, Role, WallType
from ifc_checker.structure.panel_details import Junction, Opening
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.wall_ends import WallEnd
from ifc_checker.wording.phrases import Phrase


def _top_gap(wall: Wall) -> Fact:
    declared = [each.declared("top_gap") for each in wall.panel.walls]
    return (
        Fact(wall.panel.head.gap)
        if wall.is_short or None in declared
        else gap_or_declared(wall.panel.head.gap, min(declared))
    )


def _runs_through(wall: Wall) -> bool:
    panel = wall.panel
    posts = having((end.neighbour for end in panel.ends if end.neighbour), Role.POST)
    ceiling = panel.floor + (panel.storey_height or float("inf"))
    above = ceiling + tol.SHORTEST_MEMBER
    return any(post.shape.top > above for post in posts) or any(
        each.shape.top > above and each.shape.section(above).intersects(panel.plan) for each in panel.walls
    )


def _is_stub(wall: Wall) -> bool:
    ends = {end.neighbour.role for end in wall.panel.ends if end.neighbour}
    return ends == {Role.COLUMN, Role.POST}


WALL: dict[str, Measure[Wall]] = {
    "wall.type": Measure("text", "The name of its type.", lambda wall: wall.element.type_label),
    "wall.role": Measure("text", "Its role.", lambda wall: wall.role, OTHER_WALLS),
    "wall.construction": Measure(
        "text",
        "How it is built. Assumed to be block where its material is not known; what fails by that is a question.",
        lambda wall: wall.construction,
        tuple(WallType),
    ),
    "wall.separated": Measure(
        "flag", "Whether it is meant to be separated from the frame. Assumed true.", lambda wall: wall.separated
    ),
    "wall.existing": Measure("flag", "Whether its phase marks it as existing.", lambda wall: wall.element.existing),
    "wall.thickness": Measure("length", "With all its layers.", lambda wall: wall.panel.thickness),
    "wall.core": Measure(
        "length",
        "The thickness of its core.",
        lambda wall: round(wall.element.core_within(wall.panel.thickness), tol.DECIMALS),
    ),
    "wall.designed_height": Measure(
        "length",
        "The height for which a factory panel is designed.",
        lambda wall: declared_or(wall.element, "designed_height", Fact(None)),
        keys=under("walls", "designed_height"),
    ),
    "wall.end_posts": Measure(
        "flag",
        "Whether posts are declared at its free ends and junctions.",
        lambda wall: bool(wall.declared("end_posts")),
    ),
    "panel.length": Measure(
        "length",
        "Its free length between supports or free ends, or the declared post spacing if that is less.",
        lambda wall: wall.length,
    ),
    "panel.height": Measure("length", "From its foot to its highest exposed top.", lambda wall: wall.panel.head.height),
    "panel.free_height": Measure(
        "length",
        "Its greatest height between floor, rails and top, or the declared rail spacing if that is less.",
        lambda wall: wall.at_most_declared("rail_spacing", wall.panel.head.free_height),
    ),
    "panel.covered": Measure(
        "flag", "Whether a beam or a slab is above it.", lambda wall: wall.panel.head.above is not None
    ),
    "panel.top_gap": Measure(
        "length",
        "The least clear distance to the beam or slab above, or the declared gap.",
        _top_gap,
        supply="Draw the floor above.",
    ),
    "panel.short": Measure("flag", "Whether it is short of full height.", lambda wall: wall.is_short),
    "panel.stub": Measure("flag", "Whether it runs from a column to a post.", _is_stub),
    "floor.sag": Measure(
        "length",
        "The declared long-term deflection of the floor above; else zero.",
        lambda wall: declared_or(wall.element, "floor_sag", Fact(0.0)),
    ),
    "storey.height": Measure(
        "length",
        "From the floor that it stands on to the next; where none is drawn, to the top of the frame.",
        lambda wall: wall.panel.storey_height,
        supply="Draw the floor above.",
    ),
    "storey.inelastic_drift": Measure(
        "length",
        "In the wall's plane, at the centre of mass.",
        lambda wall: Fact(None) if wall.inelastic_drift is None else assumed(wall.inelastic_drift),
        supply="It comes from the analysis, which needs a floor above that is held.",
    ),
    "block.walls_only": Measure(
        "flag", "Whether walls hold its storey, and no frame sways in it.", lambda wall: wall.walls_only
    ),
    "block.must_separate": Measure(
        "flag", "Whether the code makes separation compulsory.", lambda wall: bool(wall.code["separation_compulsory"])
    ),
    "block.may_touch": Measure(
        "flag",
        "Whether the project lets walls touch where the drift is small.",
        lambda wall: bool(wall.code["walls_may_touch"]),
    ),
}
PANEL: dict[str, Measure[Wall]] = {
    "panel.seating": Measure(
        "number",
        "The share of its plan that stands on a beam, a slab or a structural wall.",
        lambda wall: wall.site.around.seating(wall.panel),
    ),
    "panel.supports": Measure("number", "How many of its two ends are held.", lambda wall: float(wall.supports)),
    "panel.runs_through": Measure(
        "flag", "Whether its wall, or a post of it, runs on through the floor above.", _runs_through
    ),
    "wall.storey_break": Measure(
        "flag", "Whether it is declared to be broken at each floor.", lambda wall: bool(wall.declared("storey_break"))
    ),
    "panel.framed": Measure(
        "flag",
        "Whether it is masonry that fills a moment frame's bay, and touches or is declared as infill.",
        lambda wall: wall.panel in wall.site.framed,
    ),
    "panel.drawn_length": Measure("length", "Between its supports as drawn.", lambda wall: wall.panel.length),
    "panel.column_ends": Measure(
        "number",
        "How many of its two ends are at a column.",
        lambda wall: float(len(having((end.neighbour for end in wall.panel.ends if end.neighbour), Role.COLUMN))),
    ),
    "panel.widest_opening": Measure(
        "length", "Zero where it has none.", lambda wall: max((each.width for each in wall.openings), default=0.0)
    ),
}


def _jamb_posts(found: tuple[Wall, Opening]) -> float:
    wall, opening = found
    around, panel = wall.site.around, wall.panel
    jambs = [opening.strip.at(station) for station in opening.stations]
    # A column or a structural wall right at the jamb holds it as well as a post.
    at_upright = [end.point for end in panel.ends if end.neighbour]
    return float(
        sum(
            bool(around.posts_at(jamb, panel, tol.JOINT))
            or any(math.dist(jamb, end) <= tol.WIDEST_GAP for end in at_upright)
            for jamb in jambs
        )
    )


OPENING: dict[str, Measure[tuple[Wall, Opening]]] = {
    "opening.width": Measure("length", "Between its jambs.", lambda found: found[1].width),
    "opening.jamb_posts": Measure("number", "How many of its two jambs have a post.", _jamb_posts),
    "opening.lintel": Measure(
        "flag", "Whether a member is drawn along its head.", lambda found: found[0].site.around.has_lintel(found[1])
    ),
    "opening.framed": Measure(
        "flag",
        "Whether lintels and frames are declared for the wall's openings.",
        lambda found: declared_or(found[0].element, "opening_frames", Fact(None)),
        supply="Or draw the lintels and frames.",
        keys=under("walls", "opening_frames"),
    ),
}


def _junction_gap(found: tuple[Wall, Junction]) -> Fact:
    declared = [panel.walls[0].declared("side_gap") or 0.0 for panel in found[1].panels]
    return gap_or_declared(found[1].gap, max(declared))


def _both_masonry(found: tuple[Wall, Junction]) -> bool:
    walls = [Wall(panel.walls[0], panel, found[0].site) for panel in found[1].panels]
    return all(
        each.construction.value == WallType.BLOCK and each.separated.value and each.role != Role.PARAPET
        for each in walls
    )


JUNCTION: dict[str, Measure[tuple[Wall, Junction]]] = {
    "junction.gap": Measure(
        "length", "The clear distance between the two walls, or the declared side gap.", _junction_gap
    ),
    "junction.post": Measure(
        "flag",
        "Whether a post stands there.",
        lambda found: bool(
            found[0].site.around.posts_at(found[1].point, found[0].panel, found[0].panel.thickness / 2 + tol.JOINT)
        ),
    ),
    "junction.masonry": Measure(
        "flag", "Whether both are separated block walls, and neither is a parapet.", _both_masonry
    ),
}


def wall_subjects(walls: Mapping[Panel, Wall]) -> Iterator[Subject]:
    measured = {panel: measure(WALL, wall) for panel, wall in walls.items()}
    for panel, wall in walls.items():
        facts, places = measured[panel], wall.site.building.places
        around = tuple(each for each in (panel.head.above, *(end.neighbour for end in panel.ends)) if each)
        place = places.stretch(max(panel.strips, key=lambda strip: strip.length))
        yield subject(
            "wall_panel", wall, place, facts | measure(PANEL, wall) | measure(STRENGTH, wall), panel.walls, around
        )
        yield from (_end_subject(end, wall, facts) for end in panel.ends)
        for opening in wall.openings:
            place = Phrase("the opening at {at}", at=wall.site.place(opening.strip.at(sum(opening.stations) / 2)))
            head = (Mark(opening.strip.part(opening.stations), opening.heights[1]),)
            yield subject(
                "wall_opening", wall, place, facts | measure(OPENING, (wall, opening)), panel.walls, marks=head
            )
    for junction in next(iter(walls.values())).site.around.junctions() if walls else ():
        wall = walls[junction.panels[0]]
        place = wall.site.place(junction.point)
        elements = tuple(dict.fromkeys(panel.walls[0] for panel in junction.panels))
        yield subject(
            "wall_junction", wall, place, measured[wall.panel] | measure(JUNCTION, (wall, junction)), elements
        )


def _end_subject(end: WallEnd, main: Wall, facts: dict[str, Fact]) -> Subject:
    wall = main if end.leaf.wall is main.element else Wall(end.leaf.wall, main.panel, main.site)
    found = End(end, wall)
    tip = wall.site.place(end.point)
    column = end.neighbour if found.role == Role.COLUMN else None
    at = wall.site.place(column.shape.centre) if column else tip
    is_on_grid = column and lasting_name(at).startswith("grid")
    lasting = f"{lasting_name(at)}, {_side(end, wall.panel)} side" if is_on_grid else tip
    place = renamed(Phrase("the end at {at}", at=at), lasting)
    own = facts if wall is main else measure(WALL, wall)
    whole = subject(
        "wall_end", wall, place, own | measure(END, found), (wall.element,), (end.neighbour,) if end.neighbour else ()
    )
    return replace(whole, point=end.point)


def subject(
    kind: str,
    wall: Wall,
    place: str,
    facts: dict[str, Fact],
    elements: tuple[Member, ...],
    related: tuple[Member, ...] = (),
    marks: tuple[Mark, ...] = (),
) -> Subject:
    panel = wall.panel
    top = min(panel.top, panel.head.above.shape.bottom if panel.head.above else panel.top)
    heights = (panel.floor, top - tol.FLUSH)
    return Subject(
        kind,
        wall.site.structure.block.name,
        panel.level,
        place,
        facts,
        elements,
        related,
        heights,
        marks,
        wall.element.type_label,
        panel.plan,
    )


def _side(end: WallEnd, panel: Panel) -> str:
    """Which way the wall runs from its neighbour, in the building's axes."""
    x, y = (middle - tip for middle, tip in zip(panel.strips[0].middle, end.point, strict=True))
    return f"{'+' if x > 0 else '−'}X" if abs(x) >= abs(y) else f"{'+' if y > 0 else '−'}Y"
