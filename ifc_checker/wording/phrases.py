"""Text that is English in SI units, and remembers enough to be said otherwise. Any other string is a user's own."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Self

from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.inputs.units import Dimension
from ifc_checker.phrase import PLACEHOLDER as PLACEHOLDER
from ifc_checker.phrase import Phrase as Phrase
from ifc_checker.phrase import filled as filled
from ifc_checker.phrase import joined as joined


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


def and_joined(parts: Sequence[str]) -> str:
    return reduce(lambda one, other: Phrase("{one} and {other}", one=one, other=other), parts) if parts else ""


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
