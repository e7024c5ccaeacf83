"""Numbers with units: read into SI, and printed as an engineer would write them."""

import math
import re
from functools import cache
from typing import Annotated

from pydantic import BeforeValidator

from ifc_checker.inputs.numbers import as_written, parse_number
from ifc_checker.inputs.problems import describe
from ifc_checker.inputs.suggestions import name_key, quoted
from ifc_checker.inputs.text_file import plain_spaces
from ifc_checker.inputs.units import FORCE, MASS, NUMBER, Dimension, Unit, parse_unit

# Each kind's SI symbol, then the units that it prints in, from small to large.
_KINDS = {
    "number": ("", ""),
    "length": ("m", "mm", "m"),
    "area": ("m2", "mm2", "cm2", "m2"),
    "volume": ("m3", "cm3", "m3"),
    "second_moment": ("m4", "cm4", "m4"),
    "force": ("N", "N", "kN"),
    "stress": ("Pa", "Pa", "kPa", "MPa"),
    "line_load": ("N/m", "N/m", "kN/m"),
    "moment": ("N.m", "N.m", "kN.m"),
    "unit_weight": ("N/m3", "kN/m3"),
    "mass": ("kg", "kg", "t"),
    "density": ("kg/m3", "kg/m3"),
    "time": ("s", "s"),
    "angle": ("rad", "deg"),
}
_NO_UNIT = Unit("", 1, NUMBER)
_QUANTITY = re.compile(r"([-+−]?[.٫]?\d(?:[\d.,٫٬،/']| (?=\d)|[eE][-+]?\d)*) *(.*)", re.DOTALL)
# Above this a number is printed with an exponent.
_LONGEST_NUMBER = 1e12


@cache
def dimension_of(kind: str) -> Dimension:
    return _unit(_KINDS[name_key(kind)][0]).dimension


_KIND_OF = {parse_unit(units[0]).dimension if units[0] else NUMBER: kind for kind, units in _KINDS.items()}


def si_symbol(dimension: Dimension) -> str:
    if dimension in _KIND_OF:
        return _KINDS[_KIND_OF[dimension]][0]
    powers = zip(("m", "kg", "s", "rad"), dimension.exponents, strict=True)
    return ".".join(symbol if power == 1 else f"{symbol}{power:g}" for symbol, power in powers if power)


def describe_dimension(dimension: Dimension) -> str:
    """For messages: `a length`, `an area`, `a plain number`."""
    if dimension == NUMBER:
        return "a plain number"
    if dimension not in _KIND_OF:
        return f"a quantity in {si_symbol(dimension)}"
    name = _KIND_OF[dimension].replace("_", " ")
    return f"an {name}" if name.startswith("a") else f"a {name}"


def read_quantity(written: object) -> tuple[float, Unit]:
    """The value in SI and the unit that it was written in, whatever its dimension."""
    text = plain_spaces(as_written(written)).replace("\t", " ").strip()
    # Persian sets the percent sign on the left, so it is often typed first.
    if text.startswith(("٪", "%")):
        text = text[1:].lstrip() + "%"
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise ValueError(f"expected a number, found {describe(written)}")
    unit = _unit(match[2])
    value = parse_number(match[1]) * unit.size
    if not math.isfinite(value):
        raise ValueError(f"{quoted(text)} is too large")
    return value, unit


def parse_quantity(text: object, kind: str | Dimension) -> float:
    """The value in SI. Only zero and plain numbers may go without a unit."""
    wanted = _dimension(kind)
    value, unit = read_quantity(text)
    if unit.dimension == wanted or (unit is _NO_UNIT and value == 0):
        return value
    written = as_written(text).strip()
    if unit is _NO_UNIT:
        examples = " or ".join(quoted(f"{written} {usual.symbol}") for usual in _usual_units(wanted))
        raise ValueError(f"{quoted(written)} needs a unit, as in {examples}")
    advice = "; a weight is written in kgf or tf" if wanted / unit.dimension == FORCE / MASS else ""
    raise ValueError(
        f"{quoted(written)} is {describe_dimension(unit.dimension)}, but {describe_dimension(wanted)} is needed{advice}"
    )


def format_quantity(value: float, kind: str | Dimension, unit: str | None = None, digits: int = 3) -> str:
    """To `digits` significant digits, or to the nearest whole unit where that is finer."""
    shown = parse_unit(unit) if unit else _fitting_unit(value, _dimension(kind))
    # Fractions of a tenth of a millimetre are noise in any model.
    most_decimals = digits - 2 if shown.symbol == "mm" else digits + 3
    number = _format_number(value / shown.size, digits, most_decimals)
    if shown.symbol == "deg":
        return f"{number}°"
    return number + shown.symbol if shown.symbol in ("", "%") else f"{number} {shown.symbol}"


def _format_number(number: float, digits: int, most_decimals: int) -> str:
    if not abs(number) < _LONGEST_NUMBER:
        return f"{number:.{digits}g}"
    decimals = digits - 1 - math.floor(math.log10(abs(number))) if number else 0
    text = f"{number:z.{max(0, min(decimals, most_decimals))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _fitting_unit(value: float, dimension: Dimension) -> Unit:
    smallest, *larger = _usual_units(dimension)
    for unit in reversed(larger):
        # 999.9 mm would print as 1000 mm, and 0.5 m² reads better than 5000 cm².
        if abs(value) >= unit.size * (0.9995 if unit.dimension.length <= 1 else 0.1):
            return unit
    return smallest


@cache
def _usual_units(dimension: Dimension) -> tuple[Unit, ...]:
    if dimension not in _KIND_OF:
        return (Unit(si_symbol(dimension), 1, dimension),)
    return tuple(_unit(symbol) for symbol in _KINDS[_KIND_OF[dimension]][1:])


def _unit(symbol: str) -> Unit:
    return parse_unit(symbol) if symbol else _NO_UNIT


def _dimension(kind: str | Dimension) -> Dimension:
    return dimension_of(kind) if isinstance(kind, str) else kind


def _reading(kind: str) -> BeforeValidator:
    return BeforeValidator(lambda written: parse_quantity(written, kind))


Number = Annotated[float, _reading("number")]
Length = Annotated[float, _reading("length")]
Area = Annotated[float, _reading("area")]
Force = Annotated[float, _reading("force")]
Stress = Annotated[float, _reading("stress")]
LineLoad = Annotated[float, _reading("line_load")]
Density = Annotated[float, _reading("density")]
