"""The name of a span, from the lines that support it."""

from ifc_checker.building.lasting_names import renamed
from ifc_checker.building.model_grid import ModelGrid
from ifc_checker.building.places import Places
from ifc_checker.geometry.strips import Strip
from ifc_checker.structure.spans import Span
from ifc_checker.wording.phrases import Phrase, joined


def span_place(span: Span, places: Places, block_angle: float) -> str:
    lines = [places.line(support.centre, support.line.axis.angle) for support in span.supports]
    across = Strip(span.frame.at(span.across[0], sum(span.along) / 2), span.frame.angle, span.depth, 0)
    name = joined(", ", (_between(lines), places.extent(across)))
    return renamed(name, _lasting(span, places.model_grid, block_angle))


def _lasting(span: Span, grid: ModelGrid, block_angle: float) -> str:
    tags = [grid.grid_line(support.centre, support.line.axis.angle) for support in span.supports]
    lines = [f"grid {tag}" if tag else f"line {each.line.id}" for tag, each in zip(tags, span.supports, strict=True)]
    if all(tags) and len(lines) > 1:
        return _between(lines)
    return f"{_between(lines)}, around {grid.point(span.axis.middle, block_angle)}"


def _between(lines: list[str]) -> str:
    lines = sorted(lines, key=lambda name: (len(name), name))
    if len(lines) == 2:
        return Phrase("between {one} and {other}", one=lines[0], other=lines[1])
    return Phrase("beyond {line}", line=lines[0])
