"""What the earthquake asks of chords, collectors, floors, connectors and anchors, as one table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ifc_checker.facts.subjects import Subject
from ifc_checker.reports.columns import Column, Table
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.review.review import Review
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice

MOST_ON_PAGE = 200
_PARTS = {
    "loaded_span": Phrase("chords and slab"),
    "loaded_line": Phrase("collector"),
    "structural_wall": Phrase("wall anchors"),
}
_COLUMNS = (
    Column(Phrase("Block")),
    Column(Phrase("Level")),
    Column(Phrase("Part")),
    Column(Phrase("Place")),
    Column(Phrase("Load along")),
    Column(Phrase("Force"), "kN", 2),
    Column(Phrase("Steel needed"), "cm²", 2),
    Column(Phrase("Shear flow"), "kN/m", 2),
    Column(Phrase("Connectors"), "kN/m", 2),
    Column(Phrase("Anchors"), "kN/m", 2),
)


class _Row(NamedTuple):
    block: str
    level: str
    part: str
    place: str
    direction: str
    force: float | None
    steel: float | None
    shear_flow: float | None
    connectors: float | None
    anchors: float | None


def demands_csv(review: Review, voice: Voice) -> bytes:
    table = Table(_COLUMNS, list(_rows(review)))
    return csv_bytes([table.headings(voice), *table.cells(voice)], voice)


def page_demands(review: Review) -> tuple[Table, bool]:
    """Also whether it is whole. A long one keeps the rows that govern a column, for each level and direction."""
    rows = list(_rows(review))
    if len(rows) <= MOST_ON_PAGE:
        return _filled(rows), True
    greatest: dict[tuple[object, ...], tuple[float, int]] = {}
    for index, row in enumerate(rows):
        for column, demand in enumerate(row):
            key = (row.block, row.level, row.part, row.direction, column)
            if isinstance(demand, float) and (key not in greatest or demand > greatest[key][0]):
                greatest[key] = demand, index
    return _filled([rows[index] for index in sorted({index for _, index in greatest.values()})]), False


def _filled(rows: Sequence[_Row]) -> Table:
    """Without its empty columns."""
    kept = [index for index in range(len(_COLUMNS)) if any(row[index] not in (None, "") for row in rows)]
    return Table([_COLUMNS[index] for index in kept], [[row[index] for index in kept] for row in rows])


def _rows(review: Review) -> Iterator[_Row]:
    """A demand is given where some rule measures it, so the rules decide which parts have one."""
    measures = {rule.id: set(rule.measure.names()) for rule in review.understanding.rules.rules}
    measured: dict[Subject, set[str]] = {}
    for result in review.results:
        if result.subject and result.subject.kind in _PARTS:
            measured.setdefault(result.subject, set()).update(measures.get(result.rule, ()))

    def order(subject: Subject) -> tuple[object, ...]:
        return subject.block, -subject.level.elevation, list(_PARTS).index(subject.kind), _direction(subject)

    for subject in sorted(measured, key=order):
        row = _row(subject, measured[subject])
        if any(isinstance(cell, float) for cell in row):
            yield row


def _row(subject: Subject, measured: set[str]) -> _Row:
    def number(name: str) -> float:
        return float(subject.facts[name].value or 0)

    def demand(name: str) -> float | None:
        return number(name) if name in measured else None

    member = "chord" if subject.kind == "loaded_span" else "collector"
    force, handed_over = demand(f"{member}.force"), demand("line.force")
    return _Row(
        subject.block,
        subject.level.name,
        _PARTS[subject.kind],
        subject.place,
        _direction(subject),
        force,
        None if force is None else number(f"{member}.steel_needed"),
        demand("span.shear_flow"),
        None if handed_over is None else handed_over / number("line.tied_length"),
        demand("anchor.load"),
    )


def _direction(subject: Subject) -> str:
    return str(subject.facts["load.direction"].value) if "load.direction" in subject.facts else ""
