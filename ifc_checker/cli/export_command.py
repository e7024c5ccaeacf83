"""What `export` does."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from rich.console import Console

from ifc_checker.building.building import Building
from ifc_checker.cli.progress import shown_progress
from ifc_checker.export.blocks import ExportedBlock, exported_blocks
from ifc_checker.export.ifc import IFC_NAME, ifc_bytes
from ifc_checker.export.opensees import SCRIPT_NAME, script_bytes
from ifc_checker.reports import terminal
from ifc_checker.reports.output import check_no_model_is_replaced, check_writable, write_files
from ifc_checker.reports.terminal import counted
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.phrases import Phrase, joined
from ifc_checker.wording.voice import Voice

_PERIODS_SHOWN = 3
_OUTPUTS = (IFC_NAME, SCRIPT_NAME)


def export(models: Sequence[Path], project: Path | None, rules: Sequence[str], out: Path, voice: Voice) -> None:
    check_writable(out, _OUTPUTS)
    check_no_model_is_replaced(out, _OUTPUTS, models)
    with shown_progress(voice) as progress:
        understanding = read_building(models, project, rules, progress)
        building, blocks = understanding.building, exported_blocks(understanding, progress)
        progress(Phrase("Writing the structural model"))
        write_files(out, {IFC_NAME: ifc_bytes(blocks, building), SCRIPT_NAME: script_bytes(blocks, building)})
    console = Console(highlight=False, soft_wrap=True)
    terminal.print_building(console, understanding, voice)
    for block in blocks:
        for line, style in _lines(block, building):
            terminal.print_line(console, voice, line, style)
    terminal.print_written(console, voice, _OUTPUTS, out)


def _lines(block: ExportedBlock, building: Building) -> Iterator[tuple[str, str]]:
    """Each with its style."""
    model = block.model
    parts = (counted(len(model.points), "node"), counted(len(model.bars), "bar"), counted(len(model.shells), "shell"))
    size = Phrase("Block {name}: {size}", name=model.name, size=joined(", ", parts))
    periods = ", ".join(f"{period:#.4g}" for period in block.periods[:_PERIODS_SHOWN])
    yield Phrase("{size}; first periods {periods} s", size=size, periods=periods) if periods else size, "bold"
    for remark in block.remarks:
        yield Phrase("Block {name} {remark}.", name=model.name, remark=remark), "yellow"
    if model.loose:
        count = counted(len(model.loose), "member")
        yield (
            Phrase(
                "Block {name} leaves out {members} that nothing joins to the ground:", name=model.name, members=count
            ),
            "yellow",
        )
    for index in model.loose:
        member = building.members[index]
        yield Phrase("  {label} ({guid})", label=member.label, guid=member.record.guid), ""
