"""Mapping files: which words, classes and properties mean what. The user's come before the shipped ones."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path
from typing import Literal, Self, TypeVar

from pydantic import model_validator

from ifc_checker.engine.rule_file import Names
from ifc_checker.inputs.models import StrictModel, VersionedModel
from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import name_key, quoted, suggest
from ifc_checker.inputs.yaml_file import FILES_KEPT, Document, load_shared_document
from ifc_checker.project.project_file import FloorStatement, PostStatement, StatedRole, WallStatement
from ifc_checker.project.terms import FloorType, Hint, MasonryUnit, Material, WallType
from ifc_checker.project.vocabulary import Vocabulary
from ifc_checker.reading.records import PropertyValue, Record
from ifc_checker.wording.phrases import Phrase, and_joined, joined

Family = Literal["wall", "slab", "roof", "column", "beam", "member", "stair", "ramp", "footing", "pile", "proxy"]
Meaning = TypeVar("Meaning")
# Revit ends each name with its element's number. Without that, a type's words are looked up once.
_INSTANCE_ID = re.compile(r":\d{4,}$")
_STATED_FACTS = tuple(
    dict.fromkeys([*WallStatement.model_fields, *FloorStatement.model_fields, *PostStatement.model_fields])
)
EXPORTED_FACTS = ("load_bearing", "external", "phase", "demolished")
PROPERTY_FACTS = (*_STATED_FACTS, *EXPORTED_FACTS)


class RoleEntry(StrictModel):
    role: StatedRole
    classes: list[Family] = []
    predefined: Names = []
    part_of: Names = []
    words: Names = []
    properties: dict[str, str] = {}
    reason: str = ""

    @model_validator(mode="after")
    def _has_a_condition(self) -> Self:
        if not (self.classes or self.predefined or self.part_of or self.words or self.properties):
            raise ValueError(
                Phrase("a role needs a condition: 'classes', 'predefined', 'part_of', 'words' or 'properties'")
            )
        return self


class MappingFile(VersionedModel):
    roles: list[RoleEntry] = []
    materials: dict[Material, Names] = {}
    floors: dict[FloorType, Names] = {}
    walls: dict[WallType, Names] = {}
    masonry: dict[MasonryUnit, Names] = {}
    hints: dict[Hint, Names] = {}
    properties: dict[str, Names] = {}


@dataclass(frozen=True)
class MappedRole:
    entry: RoleEntry
    reason: str


class Mappings:
    def __init__(self, files: Sequence[MappingFile]) -> None:
        """`files` run from the most general to the most particular."""
        self.materials = _vocabulary(files, lambda file: file.materials)
        self.floors = _vocabulary(files, lambda file: file.floors)
        self.walls = _vocabulary(files, lambda file: file.walls)
        self.masonry = _vocabulary(files, lambda file: file.masonry)
        self.hints = _vocabulary(files, lambda file: file.hints)
        self._roles = [
            (entry, Vocabulary((word, True) for word in entry.words))
            for file in reversed(files)
            for entry in file.roles
        ]
        self._properties = [
            (fold(pattern), name_key(fact))
            for file in reversed(files)
            for fact, patterns in file.properties.items()
            for pattern in patterns
        ]
        # Every fact that can be stated also has a property in our own set, named like Seismic.SideGap.
        self._properties += [(f"seismic.{fact.replace('_', '')}", fact) for fact in _STATED_FACTS]
        self._fact_of_property: dict[str, str] = {}

    def role(self, record: Record, wording: str) -> MappedRole | None:
        for entry, words in self._roles:
            if (found := _evidence(entry, words, record, wording)) is not None:
                return MappedRole(entry, joined(": ", (Phrase(entry.reason), found)))
        return None

    def facts(self, record: Record) -> dict[str, tuple[str, PropertyValue]]:
        """What its properties state, by fact, each with the property's name."""
        return {fact: (name, value) for name, value in record.properties.items() if (fact := self._fact(name))}

    def _fact(self, name: str) -> str:
        if name not in self._fact_of_property:
            folded = fold(name)
            matches = (fact for pattern, fact in self._properties if fnmatchcase(folded, pattern))
            self._fact_of_property[name] = next(matches, "")
        return self._fact_of_property[name]


def wording_of(record: Record) -> str:
    """The names in which words are looked for."""
    return " | ".join(dict.fromkeys([record.type_name, record.object_type, _INSTANCE_ID.sub("", record.name)]))


def load_mappings(own: Iterable[Path] = ()) -> Mappings:
    return Mappings([read_mapping(path) for path in (*sorted(shipped_folder("mappings").glob("*.yaml")), *own)])


def read_mapping(path: Path) -> MappingFile:
    return _mapping_in(load_shared_document(path))


@lru_cache(FILES_KEPT)
def _mapping_in(document: Document) -> MappingFile:
    file = document.validate(MappingFile)
    for fact in file.properties:
        if name_key(fact) not in PROPERTY_FACTS:
            raise document.error(
                ["properties", fact],
                Phrase("unknown fact {fact}{advice}", fact=quoted(fact), advice=suggest(fact, PROPERTY_FACTS)),
            )
    return file


def _vocabulary(
    files: Sequence[MappingFile], section: Callable[[MappingFile], dict[Meaning, list[str]]]
) -> Vocabulary[Meaning]:
    return Vocabulary((word, meaning) for file in files for meaning, words in section(file).items() for word in words)


def _evidence(entry: RoleEntry, words: Vocabulary[bool], record: Record, wording: str) -> str | None:
    """Why the entry fits the record, or None where it does not."""
    if entry.classes and record.family not in entry.classes:
        return None
    evidence: list[str] = []
    if entry.predefined:
        if record.predefined_type not in map(str.upper, entry.predefined):
            return None
        evidence.append(Phrase("its predefined type is {type}", type=record.predefined_type))
    if entry.part_of:
        if not record.parent or not record.parent.ifc_class.lower().startswith(tuple(map(str.lower, entry.part_of))):
            return None
        evidence.append(Phrase("it is part of an {ifc_class}", ifc_class=record.parent.ifc_class))
    if entry.words:
        if not (found := words.find(wording)):
            return None
        evidence.append(Phrase("its name says {word}", word=quoted(found[True])))
    for pattern, wanted in entry.properties.items():
        named = (value for name, value in record.properties.items() if fnmatchcase(fold(name), fold(pattern)))
        if not any(fold(f"{value:g}" if isinstance(value, float) else str(value)) == fold(wanted) for value in named):
            return None
        evidence.append(Phrase("its {name} is {value}", name=pattern, value=wanted))
    return and_joined(evidence) or Phrase("it is an {ifc_class}", ifc_class=record.ifc_class)
