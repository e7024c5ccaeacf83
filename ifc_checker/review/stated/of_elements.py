"""What the project file, its mapping files and the model's own properties state about elements."""

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Any

from ifc_checker.inputs.yaml_file import load_shared_document
from ifc_checker.project.mappings import EXPORTED_FACTS, Mappings, read_mapping, wording_of
from ifc_checker.project.statements import type_label
from ifc_checker.reading.records import Record
from ifc_checker.review.stated.statement import Author, Statement, in_words, line_of, written_at
from ifc_checker.review.understanding import Understanding
from ifc_checker.wording.phrases import Phrase, joined

_TYPES_NAMED = 3


def element_statements(understanding: Understanding) -> Iterator[Statement]:
    records, document = understanding.building.model.records, understanding.project.document
    alike: dict[tuple[str, Any], list[int]] = {}
    for index, own in enumerate(understanding.stated):
        for fact, stated in own.items():
            if fact not in EXPORTED_FACTS:
                alike.setdefault((fact, stated), []).append(index)
    for (fact, stated), indices in sorted(alike.items(), key=lambda each: each[0][1].entry or ("~", 0)):
        if stated.entry and document:
            at = (*stated.entry, fact)
            yield _about(
                fact, stated.value, written_at(document, at), "project", line_of(document, *at), indices, records
            )
        else:
            written = records[indices[0]].properties.get(stated.origin)
            yield _about(fact, stated.value, written, "model", stated.origin, indices, records)
    yield from _mapped_roles(understanding)


def _mapped_roles(understanding: Understanding) -> Iterator[Statement]:
    building, project = understanding.building, understanding.project
    for path in map(project.beside, project.file.mappings):
        file, chosen = read_mapping(path), dict[int, list[int]]()
        mappings = Mappings([file])
        for index, record in enumerate(building.model.records if file.roles else ()):
            mapped = mappings.role(record, wording_of(record))
            decision = building.decisions[index]
            if mapped and decision.role == mapped.entry.role and "role" not in understanding.stated[index]:
                chosen.setdefault(file.roles.index(mapped.entry), []).append(index)
        document = load_shared_document(path)
        for position, indices in sorted(chosen.items()):
            origin = line_of(document, "roles", position)
            yield _about("role", file.roles[position].role, None, "project", origin, indices, building.model.records)


def _about(
    fact: str, value: Any, written: Any, by: Author, origin: str, indices: Sequence[int], records: Sequence[Record]
) -> Statement:
    shown: str
    if isinstance(value, Enum):
        value, shown = value.value, Phrase(value.value)
    else:
        shown = in_words(value if isinstance(value, bool) or written is None else written)
    types = tuple(dict.fromkeys(type_label(records[index]) for index in indices))
    return Statement(
        "role" if fact == "role" else "element",
        fact,
        value,
        shown,
        by,
        origin,
        types_in_words([records[index] for index in indices], len(types)),
        elements=tuple(indices),
        types=types,
    )


def types_in_words(records: Sequence[Record], most: int = _TYPES_NAMED) -> str:
    """The commonest types, each with its count."""
    counts = Counter(map(type_label, records)).most_common()
    named = [Phrase("{type} ({count})", type=f"'{label}'", count=count) for label, count in counts[:most]]
    rest = Phrase("other types ({count})", count=sum(count for _, count in counts[most:])) if counts[most:] else ""
    return joined(", ", (*named, rest))
