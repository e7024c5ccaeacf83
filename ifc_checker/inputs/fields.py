"""Quantities as fields of a file, with bounds that are reported in units."""

import math

from pydantic import BeforeValidator

from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.quantities import format_quantity, parse_quantity
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.phrase import Phrase


def quantity(kind: str, least: float = 0, most: float = math.inf, *, positive: bool = False) -> BeforeValidator:
    """The bounds are in SI."""

    def read(written: object) -> float:
        value, text = parse_quantity(written, kind), quoted(as_written(written))
        if positive and value <= 0:
            raise ValueError(Phrase("{text} must be more than zero", text=text))
        if value < least:
            raise ValueError(Phrase("{text} must be at least {least}", text=text, least=format_quantity(least, kind)))
        if value > most:
            shown = format_quantity(most, kind, "%" if kind == "number" else None)
            raise ValueError(Phrase("{text} must be at most {most}; check its unit", text=text, most=shown))
        return value

    return BeforeValidator(read)
