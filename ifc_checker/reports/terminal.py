"""Tables for the terminal. Everything is printed as plain text, so no name is ever taken for markup."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from ifc_checker.engine.rules import Rule
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import Role
from ifc_checker.reports.rule_text import explanation
from ifc_checker.reports.type_table import TypeRow
from ifc_checker.review.understanding import Understanding

MOST_BLOCKS = 6
_MOST_TYPES_PER_ROLE = 25


def plain(text: str, style: str = "") -> Text:
    return Text(printable(text), style)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def print_building(console: Console, understanding: Understanding, warnings: Iterable[str] = ()) -> None:
    building = understanding.building
    names = ", ".join(file.name for file in building.model.files)
    console.print(plain(f"{names}: {counted(len(building.model.records), 'element')}", "bold"))
    for structure in understanding.structures[:MOST_BLOCKS]:
        lines = Counter(line.direction for line in structure.lines)
        console.print(
            plain(
                f"Block {structure.block.name}: {counted(len(structure.floors), 'floor')}, "
                f"{counted(lines['X'], 'line')} along X and {lines['Y']} along Y, "
                f"{counted(len(structure.panels), 'wall panel')}"
            )
        )
    if (unlisted := len(understanding.structures) - MOST_BLOCKS) > 0:
        console.print(plain(f"and {counted(unlisted, 'more block')}"))
    print_warnings(console, warnings or understanding.warnings)


def print_warnings(console: Console, warnings: Iterable[str]) -> None:
    for warning in warnings:
        console.print(plain(f"Warning: {warning}", "yellow"), soft_wrap=True)


def print_types(console: Console, rows: Sequence[TypeRow]) -> None:
    table = _table("Role", "Count", "Type", "Reason")
    for role in Role:
        own = [row for row in rows if row.role == role]
        for row in own[:_MOST_TYPES_PER_ROLE]:
            cells = (row.role + ("" if row.sure else "?"), str(len(row.indices)), row.label, row.reason)
            table.add_row(*(plain(cell, "" if row.sure else "magenta") for cell in cells))
        if rest := own[_MOST_TYPES_PER_ROLE:]:
            table.add_row(
                role, str(sum(len(row.indices) for row in rest)), counted(len(rest), "more type"), "see types.csv"
            )
    console.print(table)


def print_rules(console: Console, rules: Iterable[Rule]) -> None:
    table = _table("Rule", "Severity", "Provenance", "Finds")
    for rule in rules:
        table.add_row(*map(plain, (rule.id, rule.severity, rule.entry.source.provenance, rule.title)))
    console.print(table)


def print_rule(console: Console, rule: Rule) -> None:
    console.print(plain(f"{rule.id}: {rule.title}", "bold"))
    table = Table.grid(padding=(0, 2))
    table.add_column(no_wrap=True, style="bold")
    table.add_column(overflow="fold")
    for heading, text in explanation(rule):
        table.add_row(heading, plain(text))
    console.print(table)


def _table(*headings: str) -> Table:
    table = Table(box=None, pad_edge=False, header_style="bold")
    for position, heading in enumerate(headings):
        table.add_column(heading, no_wrap=position == 0, overflow="fold")
    return table
