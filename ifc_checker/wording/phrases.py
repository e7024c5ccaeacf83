"""Text that is English in SI units, and remembers enough to be said otherwise. Any other string is a user's own."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Self

from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.inputs.units import Dimension

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Phrase(str):
    """Its template is looked up under `languages/`, unless it brings its own translations."""

    __slots__ = ("template", "translations", "values")
    template: str
    values: Mapping[str, object]
    translations: Mapping[str, str]

    def __new__(cls, template: str, translations: Mapping[str, str] | None = None, /, **values: object) -> Self:
        phrase = super().__new__(cls, filled(template, lambda name: str(values[name])) if values else template)
        phrase.template, phrase.values, phrase.translations = template, values, translations or {}
        return phrase


class Amount(str):
    __slots__ = ("digits", "value")
    value: float
    digits: int

    def __new__(cls, value: float, kind: str | Dimension, unit: str | None = None, digits: int = 3) -> Self:
        amount = super().__new__(cls, format_quantity(value, kind, unit, digits))
        amount.value, amount.digits = value, digits
        return amount


class Formula(str):
    """Written by a function that is given the way to show an amount."""

    __slots__ = ("write",)
    write: Callable[[Callable[[str], str]], str]

    def __new__(cls, write: Callable[[Callable[[str], str]], str]) -> Self:
        formula = super().__new__(cls, write(str))
        formula.write = write
        return formula


def filled(template: str, value_of: Callable[[str], str]) -> str:
    pieces = list(_pieces(template))
    pieces[1::2] = map(value_of, pieces[1::2])
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _pieces(template: str) -> tuple[str, ...]:
    return tuple(PLACEHOLDER.split(template))


def joined(separator: str, parts: Iterable[str]) -> str:
    kept = {str(number): part for number, part in enumerate(parts) if part}
    if len(kept) < 2:
        return next(iter(kept.values()), "")
    return Phrase(separator.join(f"{{{name}}}" for name in kept), **kept)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
