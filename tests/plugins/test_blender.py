"""The extension, installed from its zip into real Blender. BLENDER_PYTHON names a Python that has bpy."""

import json
import os
import re
import subprocess
import sysconfig
import zipfile
from pathlib import Path

import pytest

from samples.ifc_file import guid
from tests.buildings import frame


@pytest.mark.parametrize("year", ["2024", "2026"])
def test_the_extension(cli, saved, tmp_path, year):
    if not (python := os.environ.get("BLENDER_PYTHON")):
        pytest.skip("needs BLENDER_PYTHON: a Python with bpy, in an environment of its own")
    assert cli("extension", "--out", "extension.zip")[0] == 0
    edited = frame()
    edited.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7)
    program = Path(sysconfig.get_path("scripts"), "ifc-checker")
    arguments = [
        tmp_path / "extension.zip",
        saved(frame(), "مدرسه.ifc"),
        saved(edited, "other.ifc"),
        program,
        tmp_path / "seen.json",
        year,
    ]
    script = Path(__file__).with_name("in_blender.py")
    subprocess.run(
        [python, script, *arguments], env={**os.environ, "BLENDER_USER_RESOURCES": str(tmp_path)}, timeout=300
    )
    seen, folder = json.loads((tmp_path / "seen.json").read_text()), tmp_path / "مدرسه-review"

    assert "Bonsai is not installed" in seen["without Bonsai"]
    assert "ifc-checker was not found" in seen["without the checker"]
    assert seen["cancelled"] == [True, False, "Cancelled.", True]
    assert "missing.yaml" in seen["bad project"][0] and seen["bad project"][1]
    # The wall is only in the unsaved model.
    assert seen["status"].startswith("Verdict: fail")
    assert seen["titles"] == [issue["title"] for issue in seen["report"]["issues"]]
    # One gap at the sides, 1% of 3.2 m, and not also the smaller one that the drift asks for.
    assert re.findall(r"at least ([\d.]+) mm short", seen["fix"]) == ["32"] and "25 mm below" in seen["fix"]
    assert seen["selected"] == [guid("Wall")]
    assert seen["opened"] == [(folder / "report.html").as_uri()]
    assert all((folder / name).is_file() for name in ("issues.bcf", "posts.ifc", "report.html"))
    assert set(seen["buttons"]) == {
        f"ifc_checker.{name}" for name in ("check", "show_issue", "load_bcf", "open_report", "posts")
    }
    assert seen["unregistered"]

    # Bonsai lets go of the BCF while it is replaced, and what was typed there goes into the next round.
    assert seen["BCF"] == [True, seen["status"], str(folder / "issues.bcf")]
    with zipfile.ZipFile(folder / "issues.bcf") as archive:
        assert any(b"Typed in Bonsai" in archive.read(name) for name in archive.namelist())
    assert seen["saving fails"] == ["Bonsai could not save and unload issues.bcf: OSError: the disk is full", True]

    status, shows_the_posts = seen["linked"]
    assert (status.startswith("Linked the posts"), "in the model" in status) == (True, year == "2026")
    assert shows_the_posts
    both = ["other.ifc", "posts.ifc"]
    references = both if year == "2026" else []
    assert seen["linked again"] == {"links": both, "references": references, "shown": "The second round"}
    assert seen["after failures"] == {"links": both[:1], "references": references[:1]}

    for failure, cause in {
        "loading raises": "a fault within",
        "loading reports": "An error reported",
        "loading cancels": "bim.load_bcf_project was cancelled",
        "unlinking cancels": "bim.unlink_ifc was cancelled",
        "linking raises": "a fault within",
        "linking reports": "An error reported",
        "linking cancels": "bim.link_ifc was cancelled",
        "linking loads nothing": "it was not loaded",
        "linking is absent": "has no bim.link_ifc",
        "writing raises": "division by zero",
    }.items():
        assert seen[failure].startswith("Bonsai could not") and cause in seen[failure], failure
