import errno
import os
from pathlib import Path

import pytest

from ifc_checker import InputError
from ifc_checker.reports import output
from ifc_checker.reports.output import check_writable, write_files
from tests import windows

OLD = {"one": b"old", "two": b"old"}
NEW = {"new": b"new", "one": b"new", "two": b"new"}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(output, "_PAUSES", (0, 0))
    write_files(tmp_path, OLD)
    return tmp_path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def before_replacing(monkeypatch, name, event):
    real = Path.replace
    monkeypatch.setattr(Path, "replace", lambda source, target: (source.name == name and event(), real(source, target)))


def test_every_file_that_is_open_is_named_before_the_work(folder, monkeypatch):
    windows.hold_open(monkeypatch, folder / "one", folder / "two")
    with pytest.raises(InputError, match=r"one, .*two: cannot be replaced"):
        check_writable(folder, NEW)


def test_a_file_opened_half_way_leaves_the_earlier_review_as_it_was(folder, monkeypatch):
    held = windows.hold_open(monkeypatch)
    before_replacing(monkeypatch, "two", lambda: held.add(folder / "two"))
    with pytest.raises(InputError, match=r"two: cannot be replaced.*close any program"):
        write_files(folder, NEW)
    assert contents(folder) == OLD


def test_a_mix_that_cannot_be_undone_is_said_and_loses_nothing(folder, monkeypatch):
    held = windows.hold_open(monkeypatch)
    before_replacing(monkeypatch, "two", lambda: held.update({folder / "one", folder / "two"}))
    with pytest.raises(InputError, match=r"Only these are new: one\.") as raised:
        write_files(folder, NEW)
    (kept,) = folder.glob("*/one.earlier")
    assert (kept.read_bytes(), str(kept.parent) in str(raised.value)) == (b"old", True)


def test_a_file_that_is_held_for_a_moment_is_waited_for(folder, monkeypatch):
    held = windows.hold_open(monkeypatch, folder / "two")
    monkeypatch.setattr(output.time, "sleep", lambda seconds: held.clear())
    write_files(folder, NEW)
    assert contents(folder) == NEW


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), MemoryError()])
def test_an_interruption_leaves_the_earlier_review_as_it_was(folder, monkeypatch, failure):
    def fail():
        raise failure

    before_replacing(monkeypatch, "two", fail)
    with pytest.raises(type(failure)):
        write_files(folder, NEW)
    assert contents(folder) == OLD


def test_a_full_disk_is_named(folder, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="cannot be written: No space left"):
        write_files(folder, NEW)
    assert contents(folder) == OLD
