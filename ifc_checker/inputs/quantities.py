"""Numbers with units: read into SI, and printed as an engineer would write them."""

import math
import re
from contextlib import suppress
from functools import cache

from ifc_checker.errors import message_of
from ifc_checker.inputs.numbers import as_written, parse_number
from ifc_checker.inputs.problems import describe
from ifc_checker.inputs.suggestions import either, name_key, quoted
from ifc_checker.inputs.text_file import plain_spaces
from ifc_checker.inputs.units import FORCE, MASS, NUMBER, Dimension, Unit, UnknownUnit, parse_unit
from ifc_checker.phrase import Phrase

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
# What a message calls each kind, then examples of it.
_ASKED_FOR: dict[str, tuple[str, ...]] = {
    "number": (Phrase("a plain number"), "0.2", "20%"),
    "length": (Phrase("a length"), "25 mm", "2.5 cm", "3 m"),
    "area": (Phrase("an area"), "600 mm2", "6 cm2", "20 m2"),
    "volume": (Phrase("a volume"), "50 cm3", "2 m3"),
    "second_moment": (Phrase("a second moment"), "200 cm4"),
    "force": (Phrase("a force"), "50 kN", "5 ton", "500 kg"),
    "stress": (Phrase("a stress or a load on an area"), "25 MPa", "250 kg/cm2", "2 kN/m2", "200 kg/m2"),
    "line_load": (Phrase("a line load"), "6 kN/m", "600 kg/m"),
    "moment": (Phrase("a moment"), "20 kN.m", "2 ton.m"),
    "unit_weight": (Phrase("a unit weight"), "25 kN/m3", "2500 kg/m3"),
    "mass": (Phrase("a mass"), "500 kg", "5 t"),
    "density": (Phrase("a density"), "850 kg/m3"),
    "time": (Phrase("a time"), "0.7 s"),
    "angle": (Phrase("an angle"), "30 deg"),
}
_NO_UNIT = Unit("", 1, NUMBER)
_QUANTITY = re.compile(r"([-+−]?[.٫]?\d(?:[\d.,٫٬،/']| (?=\d)|[eE][-+]?\d)*) *(.*)", re.DOTALL)
_UNIT_FIRST = re.compile(r"([%٪] *|[^\W\d]\S* +)(\d[\d.٫/]*)")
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
    if dimension in _KIND_OF:
        return _ASKED_FOR[_KIND_OF[dimension]][0]
    if dimension * FORCE / MASS in _KIND_OF and dimension.mass == 1:
        return Phrase("a quantity in {unit} (a weight is written in kgf or tf)", unit=si_symbol(dimension))
    return Phrase("a quantity in {unit}", unit=si_symbol(dimension))


def read_quantity(written: object) -> tuple[float, Unit]:
    """The value in SI and the unit that it was written in, whatever its dimension."""
    text = plain_spaces(as_written(written)).replace("\t", " ").strip()
    # Right-to-left text shows the unit on the left, so it is often typed first.
    if reversed_order := _UNIT_FIRST.fullmatch(text):
        with suppress(UnknownUnit):
            parse_unit(unit_first := reversed_order[1].strip())
            text = f"{reversed_order[2]} {unit_first}"
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise ValueError(Phrase("expected a number, found {found}", found=describe(written)))
    unit = _unit(match[2])
    value = parse_number(match[1]) * unit.size
    if not math.isfinite(value):
        raise ValueError(Phrase("{text} is too large", text=quoted(text)))
    return value, unit


def parse_quantity(text: object, kind: str | Dimension) -> float:
    """The value in SI. Only zero and plain numbers may go without a unit."""
    wanted = _dimension(kind)
    try:
        value, unit = read_quantity(text)
    except UnknownUnit as error:
        raise _needing(Phrase("unknown unit {unit}", unit=error.unit), wanted) from None
    except ValueError as error:
        raise _needing(message_of(error), wanted) from None
    if (size := unit.size_as(wanted)) is not None:
        return value if size == unit.size else value * size / unit.size
    if unit is _NO_UNIT and value == 0:
        return value
    written = as_written(text).strip()
    if unit is _NO_UNIT:
        examples = either(f"{written} {example.partition(' ')[2]}" for example in _examples(wanted))
        raise ValueError(Phrase("{text} needs a unit, as in {examples}", text=quoted(written), examples=examples))
    raise _needing(Phrase("{text} is {kind}", text=quoted(written), kind=describe_dimension(unit.dimension)), wanted)


def _needing(cause: str, wanted: Dimension) -> ValueError:
    kind, examples = describe_dimension(wanted), either(_examples(wanted))
    return ValueError(Phrase("{cause}; {kind} is needed, as in {examples}", cause=cause, kind=kind, examples=examples))


def _examples(dimension: Dimension) -> tuple[str, ...]:
    return _ASKED_FOR[_KIND_OF[dimension]][1:] if dimension in _KIND_OF else (f"1 {si_symbol(dimension)}",)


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
