"""The extension, installed from its zip into real Blender. BLENDER_PYTHON names a Python that has bpy."""

import json
import os
import subprocess
import sysconfig
from pathlib import Path

import pytest

from samples.ifc_file import guid
from tests.buildings import frame


def test_the_extension(cli, saved, tmp_path):
    if not (python := os.environ.get("BLENDER_PYTHON")):
        pytest.skip("needs BLENDER_PYTHON: a Python with bpy, in an environment of its own")
    assert cli("extension", "--out", "extension.zip")[0] == 0
    edited = frame()
    edited.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7)
    program = Path(sysconfig.get_path("scripts"), "ifc-checker")
    arguments = [
        tmp_path / "extension.zip",
        saved(frame(), "مدرسه.ifc"),
        saved(edited),
        program,
        tmp_path / "seen.json",
    ]
    script = Path(__file__).with_name("in_blender.py")
    subprocess.run(
        [python, script, *arguments], env={**os.environ, "BLENDER_USER_RESOURCES": str(tmp_path)}, timeout=300
    )
    seen, folder = json.loads((tmp_path / "seen.json").read_text()), tmp_path / "مدرسه-review"

    assert "Bonsai is not installed" in seen["without Bonsai"]
    assert "ifc-checker was not found" in seen["without the checker"]
    assert seen["cancelled"] == [True, False, "Cancelled."]
    assert "missing.yaml" in seen["bad project"]
    # The wall is only in the unsaved model.
    assert seen["status"].startswith("Verdict: fail")
    assert seen["severities"] == sorted(seen["severities"], key=["error", "warning", "needs-info", "info"].index)
    assert seen["selected"] == [guid("Wall")]
    assert seen["calls"] == [["bcf", str(folder / "issues.bcf")], ["link", str(folder / "posts.ifc")]]
    assert seen["opened"] == [(folder / "report.html").as_uri()]
    assert all((folder / name).is_file() for name in ("issues.bcf", "posts.ifc", "report.html"))
    assert set(seen["buttons"]) == {
        f"ifc_checker.{name}" for name in ("check", "show_issue", "load_bcf", "open_report", "posts")
    }
    assert seen["unregistered"]
