"""What is stated about each element. The project file comes before the element's own properties."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from pydantic import ValidationError

from ifc_checker.inputs.choices import flag_of
from ifc_checker.inputs.problems import problems_of
from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.project.mappings import EXPORTED_FACTS, Mappings
from ifc_checker.project.project_file import (
    FloorStatement,
    PostStatement,
    Project,
    Selector,
    StairStatement,
    Statement,
    WallStatement,
)
from ifc_checker.reading.records import Record
from ifc_checker.wording.phrases import Phrase

FAMILIES = {
    "walls": ("wall", "proxy"),
    "floors": ("slab", "roof", "proxy", "beam"),
    "stairs": ("stair", "ramp", "slab"),
    "columns": ("column", "member", "beam", "proxy"),
    "posts": ("column", "member", "beam", "proxy"),
}
_STATEMENTS: dict[str, type[Statement]] = {
    "wall": WallStatement,
    "slab": FloorStatement,
    "roof": FloorStatement,
    "stair": StairStatement,
    "ramp": StairStatement,
}
# What tells one occurrence from the next: any word with a digit in it.
_SERIAL = re.compile(r"[\s:#_.-]*[^\s:#_.-]*\d[^\s:#_.-]*")


@dataclass(frozen=True)
class Stated:
    value: Any
    origin: str  # "the project file", or the property's name
    entry: tuple[str, int] | None = None  # the section of the project file, and the position in it


Statements = Mapping[str, Stated]


@dataclass(frozen=True)
class Declarations:
    by_record: tuple[Statements, ...]
    problems: tuple[str, ...]  # statements that could not be used


def type_label(record: Record) -> str:
    """The name by which a project file selects it. Without a type, that is its materials, or its name less numbers."""
    materials = " + ".join(dict.fromkeys(layer.material for layer in record.layers if layer.material))
    return record.type_name or materials or _SERIAL.sub("", record.name[:200]).strip() or record.ifc_class


def declare(records: Sequence[Record], project: Project, mappings: Mappings) -> Declarations:
    problems: dict[str, None] = {}
    stated = [dict(_from_properties(record, mappings, problems)) for record in records]
    entries: list[tuple[str, int, Selector]] = [
        (section, index, entry)
        for section in ("elements", "stairs", "columns", "posts", "floors", "walls")
        for index, entry in enumerate(getattr(project.file, section))
    ]
    catalogue = RecordIndex(records) if entries else None
    # The more particular entry is applied later, and so wins.
    for section, index, entry in sorted(entries, key=lambda item: _particularity(item[2])):
        assert catalogue and project.document
        chosen, misses = catalogue.select(entry, FAMILIES.get(section))
        problems.update(
            {
                Phrase("{line}: {problem}", line=project.document.place([section, index]), problem=miss): None
                for miss in misses
            }
        )
        values = entry.model_dump(exclude_none=True, exclude=set(Selector.model_fields))
        for position in chosen:
            stated[position] |= {
                fact: Stated(value, Phrase("the project file"), (section, index)) for fact, value in values.items()
            }
    return Declarations(tuple(stated), tuple(problems))


def _particularity(entry: Selector) -> tuple[bool, bool, bool]:
    exact_type = bool(entry.type) and not any("*" in written for written in entry.type)
    return bool(entry.guid), bool(entry.name), exact_type


def _from_properties(record: Record, mappings: Mappings, problems: dict[str, None]) -> Iterator[tuple[str, Stated]]:
    model = _STATEMENTS.get(record.family, PostStatement)
    for fact, (name, value) in mappings.facts(record).items():
        if fact in EXPORTED_FACTS:
            yield fact, Stated(flag_of(value) if fact in ("load_bearing", "external") else value, name)
        elif fact in model.model_fields and value != "":
            try:
                yield fact, Stated(getattr(model.model_validate({fact: value}), fact), name)
            except ValidationError as error:
                cause, label = problems_of(error)[0].message, quoted(type_label(record))
                problems[Phrase("the property {name} of {type}: {cause}", name=name, type=label, cause=cause)] = None


class RecordIndex:
    def __init__(self, records: Sequence[Record]) -> None:
        self._records = records
        self._keys: dict[str, dict[str, list[int]]] = {"type": {}, "name": {}, "guid": {}}
        for position, record in enumerate(records):
            label = fold(printable(type_label(record)))
            # Revit writes "Family:Type", and its users know the type by the second half.
            for key in {label, label.partition(":")[2].strip() or label, fold(record.type_name or record.name)}:
                self._keys["type"].setdefault(key, []).append(position)
            self._keys["name"].setdefault(fold(printable(record.name)), []).append(position)
            self._keys["guid"].setdefault(record.guid, []).append(position)

    def select(self, entry: Selector, families: Sequence[str] | None) -> tuple[set[int], list[str]]:
        """The records that meet every selector given, and a note for each value that matches nothing."""
        eligible = {index for index, record in enumerate(self._records) if not families or record.family in families}
        chosen, misses = set(eligible), list[str]()
        for key in self._keys:
            matches = {written: self._matches(key, written) & eligible for written in getattr(entry, key)}
            known = (type_label(self._records[index]) for index in sorted(eligible) if key == "type")
            for written in (written for written, found in matches.items() if not found):
                value = f"{key} {quoted(written)}"
                misses.append(
                    Phrase("the {value} matches nothing{advice}", value=value, advice=suggest(written, known))
                )
            if matches:
                chosen &= set().union(*matches.values())
        return chosen, misses or ([] if chosen else [Phrase("no element meets all of this entry's selectors")])

    def _matches(self, key: str, written: str) -> set[int]:
        positions = self._keys[key]
        wanted = written.strip() if key == "guid" else fold(written)
        if wanted in positions or key == "guid":
            return set(positions.get(wanted, ()))
        pattern = wanted.replace("[", "[[]")
        return {position for text, found in positions.items() if fnmatchcase(text, pattern) for position in found}
