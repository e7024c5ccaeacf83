"""One thing that was stated, with where it was stated and what it applies to."""

from dataclasses import dataclass
from typing import Any, Literal

from ifc_checker.engine.expressions import FLAG, Kind, show
from ifc_checker.engine.facts import Value
from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.suggestions import name_key
from ifc_checker.inputs.yaml_file import Document, Location
from ifc_checker.wording.phrases import Phrase

Subject = Literal["site", "input", "factor", "setting", "rule", "role", "element", "waiver", "acceptance", "project"]
Author = Literal["project", "office", "rules", "model", "topic"]
_DIGITS = 4


@dataclass(frozen=True)
class Statement:
    kind: Subject
    name: str
    value: Value | None
    shown: str
    by: Author
    origin: str  # file:line, or the property's name
    applies_to: str
    instead_of: str = ""  # what the code would give, where that is something else
    overruled_by: str = ""  # the office's file:line
    elements: tuple[int, ...] = ()  # indices into Model.records
    types: tuple[str, ...] = ()
    findings: int | None = None  # that it accepts


def line_of(document: Document, *location: str | int) -> str:
    """Without the folder, which is no business of a report's reader."""
    return f"{document.path.name}:{document.place(location).rpartition(':')[2]}"


def written_at(document: Document, location: Location) -> Any:
    found = document.data
    for step in location:
        if isinstance(found, dict):
            found = next((value for key, value in found.items() if name_key(key) == name_key(str(step))), None)
        else:
            found = found[step] if isinstance(found, list) and isinstance(step, int) else None
    return found


def in_words(value: Any, kind: Kind | None = None) -> str:
    """Without a kind, as it was written."""
    if isinstance(value, bool):
        return show(value, FLAG)
    if kind is None:
        return as_written(value)
    return Phrase(str(value)) if isinstance(value, str) else show(value, kind, digits=_DIGITS)
