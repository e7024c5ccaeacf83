from pathlib import Path

import pytest

from ifc_checker import InputError
from ifc_checker.reports.output import write_files


def test_a_failure_half_way_leaves_the_earlier_review_as_it_was(tmp_path, monkeypatch):
    write_files(tmp_path, {"one": b"old", "two": b"old"})
    real = Path.replace

    def locked(source, target):
        if target.name == "two":
            raise PermissionError(13, "In use")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="In use; close any program"):
        write_files(tmp_path, {"new": b"new", "one": b"new", "two": b"new"})
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"one": b"old", "two": b"old"}
