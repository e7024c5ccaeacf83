"""A sheet after layout: the few things that both renderers paint, in pixels with y down."""

from dataclasses import dataclass

from shapely import LineString, Polygon

from ifc_checker.reports.drawing.sheet import INK, Point

WHITE = "#FFFFFF"
HALO_WIDTH = 2.0
BASELINE_DROP = 0.35  # from the middle of a line of text to its baseline, as a share of its size


@dataclass(frozen=True)
class Area:
    polygon: Polygon
    colour: str
    opacity: float


@dataclass(frozen=True)
class Stroke:
    line: LineString
    colour: str
    width: float = 1.0
    dash: tuple[float, ...] = ()
    opacity: float = 1.0


@dataclass(frozen=True)
class Text:
    text: str  # one printable line
    at: Point  # at half its height
    size: float
    colour: str = INK
    align: float = 0.5  # the share of its length that lies before `at`: 0, 0.5 or 1
    angle: float = 0.0
    halo: bool = False


Item = Area | Stroke | Text


@dataclass(frozen=True)
class Page:
    title: str
    width: int
    height: int
    items: tuple[Item, ...]
