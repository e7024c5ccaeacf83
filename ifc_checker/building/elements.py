"""An element with its shape and everything said about it, and the roles given to elements."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ifc_checker.building.cores import Core
from ifc_checker.building.shapes import Shape
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import Hint, Role
from ifc_checker.reading.records import Record


@dataclass(frozen=True, eq=False)
class Element:
    index: int  # into Model.records, since GlobalIds can repeat
    record: Record
    shape: Shape
    type_label: str
    wording: str  # its name and its type's
    core: Core
    hints: Mapping[Hint, str]
    stated: Statements

    def __hash__(self) -> int:
        # Sets of elements then iterate in the same order on every run.
        return self.index

    def declared(self, fact: str) -> Any:
        return self.stated[fact].value if fact in self.stated else None

    @property
    def label(self) -> str:
        return self.record.name or self.type_label


@dataclass(frozen=True)
class Decision:
    role: Role
    reason: str
    sure: bool = True


class Roles:
    """The first decision about an element stands, unless it is revised."""

    def __init__(self) -> None:
        self.decisions: dict[int, Decision] = {}

    def decide(self, element: Element, role: Role, reason: str, sure: bool = True) -> None:
        self.decisions.setdefault(element.index, Decision(role, reason, sure))

    def revise(self, element: Element, role: Role, reason: str) -> None:
        self.decisions[element.index] = Decision(role, reason)

    def of(self, element: Element) -> Role | None:
        decision = self.decisions.get(element.index)
        return decision.role if decision else None

    def having(self, elements: Iterable[Element], *roles: Role | None) -> list[Element]:
        return [element for element in elements if self.of(element) in roles]

    def undecided(self, elements: Iterable[Element]) -> list[Element]:
        return self.having(elements, None)
