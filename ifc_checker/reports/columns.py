"""Tables of numbers, with the unit in each column's heading."""

from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.inputs.units import parse_unit
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice

Cell = str | float | None  # a number is in SI


@dataclass(frozen=True)
class Column:
    name: str
    unit: str = ""  # none for text
    decimals: int = 1


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]

    def headings(self, voice: Voice) -> list[str]:
        return [
            Phrase("{name} ({unit})", name=each.name, unit=parse_unit(voice.unit(each.unit)).symbol)
            if each.unit
            else each.name
            for each in self.columns
        ]

    def cells(self, voice: Voice) -> list[list[str | float]]:
        sizes = [parse_unit(voice.unit(each.unit)).size if each.unit else 1 for each in self.columns]
        return [
            [
                cell or ""
                if cell is None or isinstance(cell, str)
                else round(float(cell) / size, column.decimals) + 0.0
                for cell, size, column in zip(row, sizes, self.columns, strict=True)
            ]
            for row in self.rows
        ]
