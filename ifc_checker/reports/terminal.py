"""Tables for the terminal. Everything is printed as plain text, so no name is ever taken for markup."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from rich.console import Console
from rich.table import Table
from rich.text import Text

from ifc_checker.engine.rules import Rule
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import Role
from ifc_checker.reports.rule_text import explanation
from ifc_checker.reports.type_table import TypeRow
from ifc_checker.review.understanding import Understanding
from ifc_checker.wording.phrases import Phrase, joined
from ifc_checker.wording.voice import Voice, without_marks

MOST_BLOCKS = 6
_MOST_TYPES_PER_ROLE = 25


def plain(text: str, style: str = "") -> Text:
    """Without direction marks, which consoles draw as boxes, count as columns or take into a file's name."""
    return Text(printable(without_marks(text)), style)


def print_line(console: Console, voice: Voice, text: str, style: str = "") -> None:
    console.print(plain(voice.say(text), style), soft_wrap=True)


def counted(count: int, noun: str) -> str:
    """A Persian noun stays singular after a number."""
    template = "{count} {noun}" if count == 1 else "{count} {noun}s"
    return Phrase(template, {"fa": "{count} {noun}"}, count=count, noun=Phrase(noun))


def tally(counts: Mapping[str, int]) -> str:
    return joined(", ", (Phrase("{count} {kind}", count=count, kind=Phrase(kind)) for kind, count in counts.items()))


def print_building(console: Console, understanding: Understanding, voice: Voice, warnings: Iterable[str] = ()) -> None:
    model = understanding.building.model
    names = ", ".join(file.name for file in model.files)
    print_line(console, voice, joined(": ", (names, counted(len(model.records), "element"))), "bold")
    for structure in understanding.structures[:MOST_BLOCKS]:
        lines = Counter(line.direction for line in structure.lines)
        summary = Phrase(
            "Block {name}: {floors}, {x} along X and {y} along Y, {panels}",
            name=structure.block.name,
            floors=counted(len(structure.floors), "floor"),
            x=counted(lines["X"], "line"),
            y=lines["Y"],
            panels=counted(len(structure.panels), "wall panel"),
        )
        print_line(console, voice, summary)
    if (unlisted := len(understanding.structures) - MOST_BLOCKS) > 0:
        print_line(console, voice, Phrase("and {blocks}", blocks=counted(unlisted, "more block")))
    print_warnings(console, warnings or understanding.warnings, voice)


def print_warnings(console: Console, warnings: Iterable[str], voice: Voice) -> None:
    for warning in warnings:
        print_line(console, voice, Phrase("Warning: {warning}", warning=warning), "yellow")


def print_written(console: Console, voice: Voice, names: Iterable[str], folder: Path | None) -> None:
    print_line(console, voice, Phrase("Wrote {files} to {folder}", files=", ".join(names), folder=folder))


def print_types(console: Console, rows: Sequence[TypeRow], voice: Voice) -> None:
    table = _table(*map(voice.unmarked, (Phrase("Role"), Phrase("Count"), Phrase("Type"), Phrase("Reason"))))

    def add_row(*cells: str, style: str = "") -> None:
        table.add_row(*(plain(voice.say(cell), style) for cell in cells))

    for role in Role:
        own, name = [row for row in rows if row.role == role], Phrase(role.value)
        for row in own[:_MOST_TYPES_PER_ROLE]:
            shown = name if row.sure else Phrase("{role}?", {"fa": "{role}؟"}, role=name)
            add_row(shown, str(len(row.indices)), row.label, row.reason, style="" if row.sure else "magenta")
        if rest := own[_MOST_TYPES_PER_ROLE:]:
            count = sum(len(row.indices) for row in rest)
            add_row(name, str(count), counted(len(rest), "more type"), Phrase("see types.csv"))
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
