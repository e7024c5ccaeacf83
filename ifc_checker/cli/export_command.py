"""What `export` does."""

from collections.abc import Sequence
from pathlib import Path

from rich.console import Console

from ifc_checker.building.building import Building
from ifc_checker.cli.progress import shown_progress
from ifc_checker.errors import InputError
from ifc_checker.export.blocks import ExportedBlock, exported_blocks
from ifc_checker.export.ifc import IFC_NAME, ifc_bytes
from ifc_checker.export.opensees import SCRIPT_NAME, script_bytes
from ifc_checker.reports import terminal
from ifc_checker.reports.output import check_writable, write_files
from ifc_checker.reports.terminal import counted, plain
from ifc_checker.review.understanding import read_building

_PERIODS_SHOWN = 3


def export(models: Sequence[Path], project: Path | None, rules: Sequence[str], out: Path) -> None:
    check_writable(out, (IFC_NAME, SCRIPT_NAME))
    for target in (out / IFC_NAME, out / SCRIPT_NAME):
        if target.exists() and any(model.exists() and model.samefile(target) for model in models):
            raise InputError(f"{target}: this is one of the models, and would be replaced; choose another --out")
    with shown_progress() as progress:
        understanding = read_building(models, project, rules, progress)
        building, blocks = understanding.building, exported_blocks(understanding, progress)
        progress("Writing the structural model")
        write_files(out, {IFC_NAME: ifc_bytes(blocks, building), SCRIPT_NAME: script_bytes(blocks, building)})
    console = Console(highlight=False, soft_wrap=True)
    terminal.print_building(console, understanding)
    for block in blocks:
        _print_block(console, block, building)
    console.print(plain(f"Wrote {IFC_NAME} and {SCRIPT_NAME} to {out}"))


def _print_block(console: Console, block: ExportedBlock, building: Building) -> None:
    model = block.model
    line = ", ".join(
        counted(len(own), noun) for own, noun in ((model.points, "node"), (model.bars, "bar"), (model.shells, "shell"))
    )
    if block.periods:
        line += f"; first periods {', '.join(f'{period:#.4g}' for period in block.periods[:_PERIODS_SHOWN])} s"
    console.print(plain(f"Block {model.name}: {line}", "bold"))
    for remark in block.remarks:
        console.print(plain(f"Block {model.name} {remark}.", "yellow"))
    if model.loose:
        count = counted(len(model.loose), "member")
        console.print(plain(f"Block {model.name} leaves out {count} that nothing joins to the ground:", "yellow"))
    for index in model.loose:
        member = building.members[index]
        console.print(plain(f"  {member.label} ({member.record.guid})"))
