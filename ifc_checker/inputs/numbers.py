"""Numbers in Latin or Persian digits."""

import math
import re

from ifc_checker.inputs.spelling import latin_digits
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.phrase import Phrase

PERSIAN_DECIMAL_SLASH = re.compile("(?<=[۰-۹٠-٩])/(?=[۰-۹٠-٩])")
_PLAIN = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[,٬ '][0-9]{3})+(?:\.[0-9]+)?")
_SLASHED = re.compile(r"[-+]?[0-9]+/[0-9]+")
# In Latin digits a slash may make a fraction, but nobody writes one of zero.
_SLASH_AFTER_ZERO = re.compile(r"^([-+]?0)/(?=[0-9]+$)")
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+")


class WrittenInt(int):
    """A number that remembers its spelling, since `007` may turn out to be a name."""

    written: str


class WrittenFloat(float):
    """A number that remembers its spelling, since `1.10` may turn out to be a clause."""

    written: str


def number_or_text(text: str) -> WrittenInt | WrittenFloat | str:
    latin = _latin(text)
    if not _PLAIN.fullmatch(latin) or not math.isfinite(value := float(latin)):
        return text
    number = WrittenInt(value) if latin.lstrip("+-").isdigit() else WrittenFloat(value)
    number.written = text
    return number


def as_written(scalar: object) -> str:
    if isinstance(scalar, WrittenInt | WrittenFloat):
        return scalar.written
    return str(scalar).lower() if isinstance(scalar, bool) else str(scalar)


def parse_number(text: str) -> float:
    """Also reads a decimal comma and groups of thousands, unless it could be either."""
    latin = _SLASH_AFTER_ZERO.sub(r"\1.", _latin(text.strip())).replace("،", ",")
    grouped, decimal_comma = _GROUPED.fullmatch(latin), _DECIMAL_COMMA.fullmatch(latin)
    if grouped and decimal_comma:
        raise ValueError(
            Phrase(
                "{text} is ambiguous; write {value} or {other_value}",
                text=quoted(text),
                value=latin.replace(",", ""),
                other_value=latin.replace(",", "."),
            )
        )
    if grouped:
        latin = re.sub("[,٬ ']", "", latin)
    elif decimal_comma:
        latin = latin.replace(",", ".")
    if _SLASHED.fullmatch(latin):
        raise ValueError(
            Phrase(
                "{text} may be a fraction; for a decimal, write {decimal}",
                text=quoted(text),
                decimal=latin.replace("/", "."),
            )
        )
    if not _PLAIN.fullmatch(latin):
        raise ValueError(Phrase("{text} is not a number such as 12 or 0.25", text=quoted(text)))
    if not math.isfinite(value := float(latin)):
        raise ValueError(Phrase("{text} is too large", text=quoted(text)))
    return value


def _latin(text: str) -> str:
    return latin_digits(PERSIAN_DECIMAL_SLASH.sub(".", text))
