"""Every command that writes, on a simulated Windows."""

import os
from pathlib import Path

import pytest

from ifc_checker.reports import output
from tests import windows
from tests.buildings import frame

# Each with an output that is not its first.
COMMANDS = {
    "check model.ifc --out خروجی": "issues.bcf",
    "inspect model.ifc --out خروجی": "elements.csv",
    "posts model.ifc --out خروجی": "posts.csv",
    "ids --out خروجی/seismic.ids": "seismic.ids",
    "extension --out خروجی/extension.zip": "extension.zip",
    "batch queue --out خروجی": "index.csv",
    "init model.ifc --out خروجی/project.yaml": None,  # it replaces nothing
}
OUT = Path("خروجی")


@pytest.fixture(autouse=True)
def inputs(saved, monkeypatch):
    saved(frame(), "model.ifc")
    saved("", "queue/empty/notes.txt")
    monkeypatch.setattr(output, "_PAUSES", (0, 0))
    earlier = os.umask(0o022)
    yield
    os.umask(earlier)


@pytest.mark.parametrize("command", COMMANDS)
def test_outputs_are_not_private_and_one_held_open_is_named_and_nothing_changes(cli, monkeypatch, command):
    private = windows.private_files(monkeypatch)
    assert cli(*command.split())[0] in (0, 1)
    assert (private, {path.stat().st_mode & 0o044 for path in OUT.iterdir()}) == ([], {0o044})
    if held := COMMANDS[command]:
        earlier = {path: b"earlier" for path in OUT.iterdir() if path.is_file() and path.write_bytes(b"earlier")}
        windows.hold_open(monkeypatch, OUT / held)
        status, _, errors = cli(*command.split())
        assert (status, f"{OUT / held}: cannot be replaced" in errors) == (2, True)
        assert {path: path.read_bytes() for path in OUT.iterdir()} == earlier


@pytest.mark.parametrize("command", COMMANDS)
def test_a_folder_that_denies_writing_is_tried_once(cli, monkeypatch, tmp_path, command):
    (tmp_path / OUT).mkdir()
    attempts = windows.deny_writing(monkeypatch, tmp_path / OUT)
    status, _, errors = cli(*command.split())
    assert (status, len(attempts), f"{OUT}: cannot be written: Access is denied" in errors) == (2, 1, True)
