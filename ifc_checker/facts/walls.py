"""Facts about non-structural wall panels and their ends."""

from collections.abc import Iterator
from dataclasses import dataclass

from ifc_checker.building import tolerances as tol
from ifc_checker.building.building import Building
from ifc_checker.building.construction import wall_type
from ifc_checker.building.elements import Element
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.subjects import Measure, Subject, assumed, declared_or, measure
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Hint, Role, WallType
from ifc_checker.structure.panels import Panel
from ifc_checker.structure.structure import Structure
from ifc_checker.structure.wall_ends import WallEnd

_FREE = "none"


@dataclass(frozen=True)
class _Wall:
    element: Element
    panel: Panel
    structure: Structure
    building: Building


@dataclass(frozen=True)
class _End:
    end: WallEnd
    role: Role | None  # the neighbour's


def _role(wall: _Wall) -> Role | None:
    """The part of a taller wall that rises above the roof is a parapet too."""
    head = wall.panel.head
    return Role.PARAPET if head.above is None and head.height < tol.HEADROOM else wall.building.roles.of(wall.element)


def _separated(wall: _Wall) -> Fact:
    if wall.building.roles.of(wall.element) == Role.INFILL:
        return Fact(False, Basis.DECLARED)
    return declared_or(wall.element, "separated", assumed(True))


def _existing(wall: _Wall) -> bool:
    return Hint.EXISTING in wall.building.mappings.hints.find(str(wall.element.declared("phase") or ""))


def _at_most_declared(wall: _Wall, fact: str, drawn: float) -> Fact:
    """Supports that are declared but not drawn shorten a panel, if all its walls declare them."""
    declared = [each.declared(fact) for each in wall.panel.walls]
    return Fact(drawn) if None in declared or max(declared) >= drawn else Fact(max(declared), Basis.DECLARED)


def _top_gap(wall: _Wall) -> Fact:
    drawn = wall.panel.head.gap
    declared = [each.declared("top_gap") for each in wall.panel.walls]
    is_short = drawn is not None and drawn > wall.building.criteria.short_wall_clearance
    return Fact(drawn) if is_short or None in declared else _gap(drawn, min(declared))


def _gap(drawn: float | None, declared: float | None) -> Fact:
    """Architects draw walls flush and leave the gap to a detail, so a declared gap outweighs a smaller drawn one."""
    if drawn is None or declared is None or drawn >= declared:
        return Fact(drawn)
    return Fact(
        declared, Basis.DECLARED, f"The gap is declared; it is drawn as {format_quantity(drawn, 'length', 'mm')}."
    )


WALL: dict[str, Measure[_Wall]] = {
    "wall.type": Measure("text", "The name of its type.", lambda wall: wall.element.type_label),
    "wall.role": Measure("text", "Its role.", _role, OTHER_WALLS),
    "wall.construction": Measure(
        "text",
        "How it is built. Assumed to be block, unless its core is of studs, timber or steel.",
        lambda wall: wall_type(wall.element, wall.building.mappings),
        tuple(WallType),
    ),
    "wall.separated": Measure("flag", "Whether it is meant to be separated from the frame. Assumed true.", _separated),
    "wall.existing": Measure("flag", "Whether its phase marks it as existing.", _existing),
    "wall.thickness": Measure("length", "With all its layers.", lambda wall: wall.panel.thickness),
    "wall.designed_height": Measure(
        "length",
        "The height for which a factory panel is designed.",
        lambda wall: declared_or(wall.element, "designed_height", Fact(None)),
        supply="Give 'designed_height' for the wall type in the project file.",
    ),
    "panel.length": Measure(
        "length",
        "Its free length between supports or free ends, or the declared post spacing if that is less.",
        lambda wall: _at_most_declared(wall, "post_spacing", wall.panel.length),
    ),
    "panel.height": Measure("length", "From its foot to its highest exposed top.", lambda wall: wall.panel.head.height),
    "panel.free_height": Measure(
        "length",
        "Its greatest height between floor, rails and top, or the declared rail spacing if that is less.",
        lambda wall: _at_most_declared(wall, "rail_spacing", wall.panel.head.free_height),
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
    "panel.short": Measure(
        "flag",
        "Whether it is short of full height.",
        lambda wall: wall.panel.head.gap is None or wall.panel.head.gap > wall.building.criteria.short_wall_clearance,
    ),
    "storey.height": Measure(
        "length",
        "From the floor that it stands on to the next; where none is drawn, to the top of the frame.",
        lambda wall: wall.panel.storey_height,
        supply="Draw the floor above.",
    ),
    "block.walls_only": Measure(
        "flag", "Whether the structure is of walls, with no frame.", lambda wall: wall.structure.walls_only
    ),
}
END: dict[str, Measure[_End]] = {
    "gap": Measure(
        "length",
        "The clear distance to the neighbour in the wall's plane, or the declared gap.",
        lambda found: _gap(found.end.gap, found.end.leaf.wall.declared("side_gap")),
        supply="A free end has no gap: add 'when: neighbour.structural' to the rule.",
    ),
    "drawn_gap": Measure(
        "length",
        "That distance as drawn, whatever is declared.",
        lambda found: found.end.gap,
        supply="A free end has no gap: add 'when: neighbour.structural' to the rule.",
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
}


def wall_subjects(structure: Structure, building: Building) -> Iterator[Subject]:
    places, block = building.places, structure.block
    for panel in structure.panels:
        heights = (
            panel.floor,
            min(panel.top, panel.head.above.shape.bottom if panel.head.above else panel.top) - tol.FLUSH,
        )
        main = panel.walls[0]
        facts = measure(WALL, _Wall(main, panel, structure, building))
        around = tuple(each for each in (panel.head.above, *(end.neighbour for end in panel.ends)) if each)
        place = places.stretch(max(panel.strips, key=lambda strip: strip.length))
        yield Subject(
            "wall_panel", block.name, panel.level, place, facts, panel.walls, around, heights, (), main.type_label
        )
        for end in panel.ends:
            wall, neighbour = end.leaf.wall, end.neighbour
            own = facts if wall is main else measure(WALL, _Wall(wall, panel, structure, building))
            own = own | measure(END, _End(end, building.roles.of(neighbour) if neighbour else None))
            at_column = neighbour is not None and building.roles.of(neighbour) == Role.COLUMN
            on_grid = places.point(neighbour.shape.centre, block.angle) if neighbour and at_column else ""
            place = (
                f"{on_grid}, {_side(end, panel)} side"
                if on_grid.startswith("grid")
                else places.point(end.point, block.angle)
            )
            related = (neighbour,) if neighbour else ()
            yield Subject(
                "wall_end", block.name, panel.level, place, own, (wall,), related, heights, (), wall.type_label
            )


def _side(end: WallEnd, panel: Panel) -> str:
    """Which way the wall runs from its neighbour, in the building's axes."""
    x, y = (middle - tip for middle, tip in zip(panel.strips[0].middle, end.point, strict=True))
    return f"{'+' if x > 0 else '−'}X" if abs(x) >= abs(y) else f"{'+' if y > 0 else '−'}Y"
