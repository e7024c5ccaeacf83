"""The model's element types, each with its role and the reason for it."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from ifc_checker.building.building import Building
from ifc_checker.project.statements import type_label
from ifc_checker.project.terms import Role
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice


@dataclass(frozen=True)
class TypeRow:
    label: str
    ifc_class: str
    role: Role
    sure: bool
    reason: str  # the commonest
    indices: tuple[int, ...]


def type_rows(building: Building) -> list[TypeRow]:
    members: defaultdict[tuple[str, str, Role, bool], list[int]] = defaultdict(list)
    decisions = building.decisions
    for index, record in enumerate(building.model.records):
        ifc_class = record.ifc_class.removesuffix("StandardCase")
        members[type_label(record), ifc_class, decisions[index].role, decisions[index].sure].append(index)
    rows = [
        TypeRow(*key, Counter(decisions[index].reason for index in indices).most_common(1)[0][0], tuple(indices))
        for key, indices in members.items()
    ]
    return sorted(rows, key=lambda row: (list(Role).index(row.role), -len(row.indices), row.label))


def types_csv(rows: list[TypeRow], voice: Voice) -> bytes:
    headings = [Phrase("type"), Phrase("class"), Phrase("role"), Phrase("sure"), Phrase("count"), Phrase("reason")]
    cells: list[list[str | float]] = [
        [row.label, row.ifc_class, Phrase(row.role.value), _yes_or_no(row.sure), len(row.indices), row.reason]
        for row in rows
    ]
    return csv_bytes([headings, *cells], voice)


def elements_csv(building: Building, voice: Voice) -> bytes:
    headings = [Phrase("guid"), Phrase("name"), Phrase("type"), Phrase("role"), Phrase("sure"), Phrase("reason")]
    cells: list[list[str | float]] = [
        [record.guid, record.name, type_label(record), Phrase(each.role.value), _yes_or_no(each.sure), each.reason]
        for record, each in zip(building.model.records, building.decisions, strict=True)
    ]
    return csv_bytes([headings, *cells], voice)


def _yes_or_no(flag: bool) -> str:
    return Phrase("yes") if flag else Phrase("no")
