"""What a rule can read, and how a program describes that to the engine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

Value = float | bool | str
Key = tuple[str, str]  # a section of the project file, and a key in it


class Basis(StrEnum):
    """From firmest to weakest. A result is as weak as the weakest fact it rests on."""

    MEASURED = "measured"
    DECLARED = "declared"
    ASSUMED = "assumed"


class Fact(NamedTuple):
    value: Value | None  # SI; None is unknown
    basis: Basis = Basis.MEASURED
    note: str = ""  # said with every result that rests on it
    lacks: tuple[Key, ...] = ()  # where it is unknown for want of only some of its keys


UNKNOWN = Fact(None)


@dataclass(frozen=True)
class FactSpec:
    kind: str  # flag, text, or a kind of quantity: number, length, area, force, stress, angle ...
    description: str
    choices: tuple[str, ...] = ()  # the values that a text can take; empty is any
    supply: str = ""  # what a user can do when it is unknown, besides giving its keys
    range: tuple[float, float] = (0, 1e12)  # of a setting or a code's result: what lies outside is a slip
    keys: tuple[Key, ...] = ()  # that state it, or what it is worked out from
    asked_with: str = ""  # the fact whose question it shares, as long as that is unknown too


def under(section: str, *names: str) -> tuple[Key, ...]:
    return tuple((section, name) for name in names)


@dataclass(frozen=True)
class SubjectSpec:
    description: str
    facts: Mapping[str, FactSpec]  # by dotted name, such as wall.thickness


@dataclass(frozen=True, eq=False)
class Catalogue:
    subjects: Mapping[str, SubjectSpec]
    settings: Mapping[str, FactSpec] = field(default_factory=dict)  # what a set gives the measuring code
    code_givens: Mapping[str, FactSpec] = field(default_factory=dict)  # what the analysis tells a code's formulas
    code_results: Mapping[str, FactSpec] = field(default_factory=dict)  # and what it needs from them
