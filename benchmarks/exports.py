"""Exports real models, runs each script and validates each IFC file: python -m benchmarks.exports FOLDER_OF_MODELS"""

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import ifcopenshell

from ifc_checker.errors import InputError
from ifc_checker.export.blocks import exported_blocks
from ifc_checker.export.ifc import IFC_NAME, ifc_bytes
from ifc_checker.export.opensees import SCRIPT_NAME, script_bytes
from ifc_checker.review.understanding import read_building
from tests.export.exported import printed_periods, run_python, validation_errors

COLUMNS = (
    "Model",
    "Nodes",
    "Our first period",
    "Greatest difference in the first three",
    "Validation errors",
    "Writing",
    "Script",
)


def cells(path: Path, folder: Path) -> Iterator[str]:
    try:
        understanding = read_building([path], None, [], lambda _: None)
        blocks = exported_blocks(understanding, lambda _: None)
    except InputError:
        yield from ["refused", *[""] * (len(COLUMNS) - 2)]
        return
    started = time.perf_counter()
    (folder / IFC_NAME).write_bytes(ifc_bytes(blocks, understanding.building))
    (folder / SCRIPT_NAME).write_bytes(script_bytes(blocks, understanding.building))
    written = time.perf_counter()
    theirs = printed_periods(run_python(folder, SCRIPT_NAME))
    run = time.perf_counter()
    differences = [
        other / own - 1
        for block in blocks
        for own, other in zip(block.periods[:3], theirs.get(block.model.name, [])[:3], strict=True)
    ]
    yield str(sum(len(block.model.points) for block in blocks))
    yield ", ".join(f"{block.periods[0]:.3f} s" for block in blocks if block.periods) or "none"
    yield f"{max(differences, key=abs):+.2%}" if differences else ""
    yield str(len(validation_errors(ifcopenshell.open(folder / IFC_NAME))))
    yield from (f"{written - started:.1f} s", f"{run - written:.1f} s")


print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
for model in sorted(Path(sys.argv[1]).glob("*.ifc*")):
    with tempfile.TemporaryDirectory() as scratch:
        print(f"| `{model.stem}` | {' | '.join(cells(model, Path(scratch)))} |", flush=True)
