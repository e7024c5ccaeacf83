"""What is on a drawing, in metres with y up. Things are painted in the order given, and text last."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from shapely import LineString
from shapely.geometry.base import BaseGeometry

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]  # xmin, ymin, xmax, ymax

INK = "#222222"


@dataclass(frozen=True)
class Pen:
    stroke: str | None = None  # "#RRGGBB"
    fill: str | None = None
    width: float = 1.0  # px
    dash: tuple[float, ...] = ()  # px drawn, px left out, and so on
    opacity: float = 1.0


@dataclass(frozen=True)
class Shape:
    geometry: BaseGeometry
    pen: Pen
    legend: str


@dataclass(frozen=True)
class Label:
    text: str
    at: Point
    colour: str
    size: float
    angle: float


@dataclass(frozen=True)
class Bubble:
    text: str
    at: Point


@dataclass(frozen=True)
class Dimension:
    start: Point
    end: Point
    text: str
    pen: Pen


@dataclass
class Sheet:
    title: str
    notes: Sequence[str]
    bounds: Bounds  # what lies well outside is cut off
    shapes: list[Shape] = field(default_factory=list, init=False)
    labels: list[Label] = field(default_factory=list, init=False)
    bubbles: list[Bubble] = field(default_factory=list, init=False)
    dimensions: list[Dimension] = field(default_factory=list, init=False)
    symbols: list[tuple[Label, str]] = field(default_factory=list, init=False)

    def said(self, say: Callable[[str], str]) -> "Sheet":
        """With all its text put through `say`."""
        sheet = Sheet(say(self.title), [say(note) for note in self.notes], self.bounds)
        sheet.shapes = [replace(shape, legend=say(shape.legend)) for shape in self.shapes]
        sheet.labels = [replace(label, text=say(label.text)) for label in self.labels]
        sheet.bubbles, sheet.dimensions = self.bubbles, self.dimensions
        sheet.symbols = [(sample, say(meaning)) for sample, meaning in self.symbols]
        return sheet

    def shape(self, geometry: BaseGeometry, pen: Pen, legend: str = "") -> None:
        """Draw any geometry. The legend lists each name once, if anything under it is really drawn."""
        self.shapes.append(Shape(geometry, pen, legend))

    def label(self, text: str, at: Point, colour: str = INK, size: float = 12, angle: float = 0) -> None:
        """Centred text on a white halo, turned anticlockwise by `angle` degrees."""
        self.labels.append(Label(text, at, colour, size, angle))

    def symbol(self, sample: str, meaning: str, colour: str = INK) -> None:
        """Says in the legend what labels like this one mean."""
        self.symbols.append((Label(sample, (0, 0), colour, 11, 0), meaning))

    def bubble(self, text: str, at: Point) -> None:
        """A grid line's tag in a circle."""
        self.bubbles.append(Bubble(text, at))

    def dimension(self, start: Point, end: Point, text: str, pen: Pen, legend: str = "") -> None:
        """A line with a tick at each end and its text alongside."""
        self.shape(LineString([start, end]), pen, legend)
        self.dimensions.append(Dimension(start, end, text, pen))
