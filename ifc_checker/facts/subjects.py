"""Subjects: the things that rules judge, each with its facts and its place in the model."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Level
from ifc_checker.building.members import Member
from ifc_checker.engine.facts import Basis, Fact, FactSpec, Key, Value
from ifc_checker.engine.rule_file import Aspect
from ifc_checker.geometry.strips import Point, Strip

Thing = TypeVar("Thing")


@dataclass(frozen=True)
class Mark:
    """A line to draw over the model, where something is missing."""

    strip: Strip
    z: float


@dataclass(frozen=True, eq=False)
class Subject:
    kind: str
    block: str
    level: Level
    place: str
    facts: Mapping[str, Fact]
    elements: tuple[Member, ...]
    related: tuple[Member, ...]
    heights: tuple[float, float]  # the slice of the building that shows it
    marks: tuple[Mark, ...] = ()
    assumptions_for: str = ""  # the type for which its defaults were taken
    region: BaseGeometry | None = None  # where it is in plan, if its members reach beyond that
    needs: tuple[Aspect, ...] = ()  # what some rule must have judged of it, before the review can pass
    judged_with: object = None  # subjects that share this are judged together
    point: Point | None = None  # where it is in plan, if that is one end of its members

    @property
    def is_whole_block(self) -> bool:
        return self.kind in ("block", "joint", "tunnel", "damage_state")

    @property
    def is_wide(self) -> bool:
        """About a whole storey or more, so that marking all its members would point at no place."""
        return self.kind == "storey" or self.is_whole_block

    def records(self, members: Iterable[Member]) -> tuple[int, ...]:
        return tuple(dict.fromkeys(record for member in members for record in member.records_at(self.region)))


@dataclass(frozen=True)
class Measure(Generic[Thing]):
    """A fact's definition, together with how it is found."""

    kind: str
    description: str
    read: Callable[[Thing], Fact | Value | None]
    choices: tuple[str, ...] = ()
    supply: str = ""
    keys: tuple[Key, ...] = ()
    asked_with: str = ""


def specs(measures: Mapping[str, Measure[Any]]) -> dict[str, FactSpec]:
    return {
        name: FactSpec(
            each.kind, each.description, each.choices, each.supply, keys=each.keys, asked_with=each.asked_with
        )
        for name, each in measures.items()
    }


def measure(measures: Mapping[str, Measure[Thing]], thing: Thing) -> dict[str, Fact]:
    found = {name: each.read(thing) for name, each in measures.items()}
    return {name: value if isinstance(value, Fact) else Fact(value) for name, value in found.items()}


def declared_or(element: Member, fact: str, otherwise: Fact) -> Fact:
    value = element.declared(fact)
    return otherwise if value is None else Fact(value, Basis.DECLARED)


def assumed(value: Value) -> Fact:
    return Fact(value, Basis.ASSUMED)
