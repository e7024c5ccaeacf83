import re
from pathlib import Path

import ifcopenshell
import pytest
import shapely

from ifc_checker.cli import export_command
from samples.builder import Builder
from samples.ifc_file import guid
from tests.buildings import frame
from tests.export.cases import bare_frame
from tests.export.exported import run_python, validation_errors

OUTPUTS = ["opensees_model.py", "structure.ifc"]


def written(folder):
    return {path.name: re.sub(rb"FILE_NAME\(.*", b"", path.read_bytes()) for path in Path(folder).iterdir()}


def on_needles():
    """Columns so slender that their storey cannot stand."""
    model = Builder()
    for number, corner in enumerate([(0, 0), (12, 0), (12, 12), (0, 12)]):
        model.column(f"Column {number}", corner, 0, 9, 0.2)
    model.slab("Slab", shapely.box(-0.1, -0.1, 12.1, 12.1), 9, 0.4)
    return model


def test_it_writes_two_files_that_are_the_same_in_another_process(cli, exported):
    export = exported("two_blocks")
    status, output, _ = cli("export", export.source, "--out", "out")
    assert (status, sorted(written("out"))) == (0, OUTPUTS)
    for block in export.blocks:
        model = block.model
        counts = f"{len(model.points)} nodes, {len(model.bars)} bars, {len(model.shells)} shells"
        assert f"Block {model.name}: {counts}; first periods {block.periods[0]:#.4g}, " in output
    run_python(Path(__file__).parents[2], "-m", "ifc_checker", "export", export.source, "--out", Path.cwd() / "again")
    assert written("again") == written("out")


@pytest.mark.parametrize(("building", "cause"), [(bare_frame, "it has no floors"), (on_needles, "no floor stands")])
def test_a_block_without_masses_is_exported_and_says_why(opensees, cli, saved, building, cause):
    status, output, _ = cli("export", saved(building()), "--out", "out")
    assert status == 0
    assert f"Block A has no periods, since {cause}" in output
    printed = run_python("out", "opensees_model.py")
    assert f"has no periods, since {cause}" in printed and " mode " not in printed
    file = ifcopenshell.open("out/structure.ifc")
    assert file.by_type("IfcStructuralCurveMember")
    assert validation_errors(file, express_rules=False) == []


def test_loose_members_are_named(cli, saved):
    model = frame()
    model.beam("Adrift", (2, 2.5), (4, 2.5), 1.8)
    status, output, _ = cli("export", saved(model))
    assert status == 0
    assert f"leaves out 1 member that nothing joins to the ground:\n  Adrift ({guid('Adrift')})" in output


def test_a_model_without_structure_is_refused(cli, saved):
    model = Builder()
    model.slab("Slab", shapely.box(0, 0, 8, 8), 3)
    status, _, errors = cli("export", saved(model, "slab.ifc"), "--out", "out")
    assert (status, Path("out").exists()) == (2, False)
    assert "slab.ifc: there is no structure to export" in errors


@pytest.mark.parametrize("name", OUTPUTS)
def test_a_model_is_never_replaced(cli, saved, name):
    source = saved(b"a model", name)
    status, _, errors = cli("export", source, "--out", ".")
    assert (status, source.read_bytes()) == (2, b"a model")
    assert "this is one of the models" in errors


def test_a_failure_leaves_the_earlier_files(cli, exported, saved, monkeypatch):
    def fail(*_):
        raise RuntimeError

    saved(b"earlier", "out/structure.ifc")
    monkeypatch.setattr(export_command, "script_bytes", fail)
    assert cli("export", exported("braced").source, "--out", "out")[0] == 3
    assert written("out") == {"structure.ifc": b"earlier"}
