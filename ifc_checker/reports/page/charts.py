"""Small line charts, laid out for the page's template to draw."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.inputs.units import parse_unit
from ifc_checker.wording.voice import Voice

WIDTH, HEIGHT = 320, 200
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 304, 22, 164
_MOST_TICKS = 5

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Axis:
    unit: str
    size: float  # of the unit, in SI
    low: float
    step: float
    steps: int

    @classmethod
    def spanning(cls, values: Sequence[float], symbol: str) -> "Axis":
        unit = parse_unit(symbol)
        low, high = min(0, *values) / unit.size, max(0, *values) / unit.size
        least = (high - low or 1) / _MOST_TICKS
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= least)
        first = math.floor(low / step + 1e-9)
        return cls(unit.symbol, unit.size, first * step, step, max(1, math.ceil(high / step - 1e-9) - first))

    def place(self, value: float, start: float, end: float) -> float:
        return round(start + (end - start) * (value / self.size - self.low) / (self.step * self.steps), 1)

    def ticks(self, start: float, end: float) -> list[tuple[float, str]]:
        values = (self.low + number * self.step for number in range(self.steps + 1))
        return [(self.place(value * self.size, start, end), f"{value:z.7g}") for value in values]


@dataclass(frozen=True)
class Chart:
    title: str
    x_unit: str
    y_unit: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: list[tuple[str, str]]  # each one's name and its points
    box = (_LEFT, _TOP, _RIGHT, _BOTTOM)


def chart(title: str, series: dict[str, Points], x_unit: str, y_unit: str, voice: Voice) -> Chart:
    """Values are in SI, and the units are those to show them in."""
    points = [point for own in series.values() for point in own]
    across = Axis.spanning([x for x, _ in points], voice.unit(x_unit))
    up = Axis.spanning([y for _, y in points], voice.unit(y_unit))
    lines = [
        (name, " ".join(f"{across.place(x, _LEFT, _RIGHT)},{up.place(y, _BOTTOM, _TOP)}" for x, y in own))
        for name, own in series.items()
    ]
    return Chart(title, across.unit, up.unit, across.ticks(_LEFT, _RIGHT), up.ticks(_BOTTOM, _TOP), lines)
