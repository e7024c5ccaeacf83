"""Expressions over facts. A value is None where it is unknown, and logic has three values."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ifc_checker.engine.facts import Value
from ifc_checker.inputs.quantities import describe_dimension
from ifc_checker.inputs.units import Dimension
from ifc_checker.wording.phrases import Amount, Phrase

FLAG = "flag"
TEXT = "text"
CONDITIONAL = "{} if {} else {}"
Kind = Dimension | str  # FLAG, TEXT or a dimension
Values = Mapping[str, Value | None]


@dataclass(frozen=True)
class Expression:
    kind: Kind
    evaluate: Callable[[Values], Any]
    layout: str  # how it prints, with {} for each part
    parts: tuple["Expression", ...] = ()
    name: str = ""  # where it is a single fact or parameter
    choices: tuple[str, ...] = ()
    constant: Value | None = None
    binding: int = 9  # how tightly it holds together when printed; lower needs brackets sooner
    operator: str = ""  # its sign, word or function

    def terms(self) -> Iterator["Expression"]:
        yield self
        for part in self.parts:
            yield from part.terms()

    def names(self) -> Iterator[str]:
        return (term.name for term in self.terms() if term.name)

    @cached_property
    def _branches(self) -> bool:
        return self.layout in (CONDITIONAL, "({})") or any(part._branches for part in self.parts)

    def taken(self, values: Values) -> "Expression":
        """With each `a if test else b` whose test is known replaced by the branch that it takes."""
        if not self._branches:
            return self
        if self.layout == CONDITIONAL and (chosen := self.parts[1].evaluate(values)) is not None:
            return self.parts[0 if chosen else 2].taken(values)
        parts = tuple(part.taken(values) for part in self.parts)
        return (
            parts[0] if self.layout == "({})" and not parts[0].parts else replace(self, parts=parts) if parts else self
        )

    def deciding(self, values: Values) -> Iterator[str]:
        """The names that its value is worked out from."""
        return self.taken(values).names()

    def unknowns(self, values: Values) -> Iterator[str]:
        """The facts whose absence leaves it without a value."""
        if self.evaluate(values) is None:
            if self.name:
                yield self.name
            taken = self.taken(values)
            for part in [taken] if self.layout == CONDITIONAL != taken.layout else self.parts:
                yield from part.unknowns(values)

    def written(self) -> str:
        return self.layout.format(*(part.written() for part in self.parts)) if self.parts else self.layout


def show(value: Value | None, kind: Kind, unit: str | None = None, digits: int = 3) -> str:
    if value is None:
        return Phrase("unknown")
    if isinstance(kind, Dimension):
        return Amount(float(value), kind, unit, digits)
    if kind == FLAG:
        return Phrase("yes") if value else Phrase("no")
    return value if isinstance(value, Phrase) else str(value)


def describe_kind(kind: Kind) -> str:
    if isinstance(kind, Dimension):
        return describe_dimension(kind)
    return Phrase("true or false") if kind == FLAG else Phrase("text")


def same(one: Any, other: Any) -> bool:
    """Equal but for floating-point noise, so that a value drawn exactly at its limit is at its limit."""
    if isinstance(one, str) or isinstance(other, str):
        return bool(one == other)
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-15)


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": lambda one, other: one < other and not same(one, other),
    "≤": lambda one, other: one < other or same(one, other),
    ">": lambda one, other: one > other and not same(one, other),
    "≥": lambda one, other: one > other or same(one, other),
    "=": same,
    "≠": lambda one, other: not same(one, other),
}
