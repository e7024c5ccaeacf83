"""Quantities as fields of a file, with bounds that are reported in units."""

import math
from dataclasses import dataclass
from typing import Any

from pydantic import BeforeValidator, GetCoreSchemaHandler

from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.quantities import format_quantity, parse_quantity
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.phrase import Phrase


@dataclass(frozen=True)
class Quantity:
    """Annotates a float. The bounds are in SI."""

    kind: str
    least: float = 0
    most: float = math.inf
    positive: bool = False

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return BeforeValidator(self._read).__get_pydantic_core_schema__(source, handler)

    def _read(self, written: object) -> float:
        value, text = parse_quantity(written, self.kind), quoted(as_written(written))
        if self.positive and value <= 0:
            raise ValueError(Phrase("{text} must be more than zero", text=text))
        if value < self.least:
            least = format_quantity(self.least, self.kind)
            raise ValueError(Phrase("{text} must be at least {least}", text=text, least=least))
        if value > self.most:
            most = format_quantity(self.most, self.kind, "%" if self.kind == "number" else None)
            raise ValueError(Phrase("{text} must be at most {most}; check its unit", text=text, most=most))
        return value
