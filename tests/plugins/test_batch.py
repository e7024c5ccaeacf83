import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from lxml import html

from ifc_checker.batch import job
from tests import windows
from tests.batches import index
from tests.buildings import frame

# Stands in for the checker: it does what the model's name says, and otherwise is the checker.
MISBEHAVING = """
import os, sys, time
if "hangs" in sys.argv[2]: time.sleep(600)
if "crashes" in sys.argv[2]: os._exit(139)
if "starves" in sys.argv[2]:
    from ifc_checker.cli import commands
    commands.run_check = lambda *arguments: bytearray(2**60)
from ifc_checker.cli.main import run
run()
"""


@pytest.fixture
def queue(saved):
    saved(frame(), "queue/good.IFC")
    saved(frame(omit=["BY"], material=None), "queue/=پرونده #2/structure/model.ifc")
    saved("waivers: [{rule: diaphragm.support, reason: Agreed}]", "queue/=پرونده #2/Project.yaml")
    saved(b"ISO-10303-21;", "queue/truncated.ifc")
    saved("Dear office", "queue/letter.txt")
    return saved("", "queue/empty/notes.txt").parents[1]


def test_each_submission_costs_only_itself(cli, queue, monkeypatch):
    monkeypatch.setattr(job, "CHECKER", (sys.executable, "-c", MISBEHAVING))
    for name in ("hangs", "crashes"):
        shutil.copy(queue / "good.IFC", queue / f"{name}.ifc")
    status, out, _ = cli("batch", queue, "--out", "out", "--timeout", 20)
    expected = {"good.IFC": "pass", "'=پرونده #2": "incomplete", "truncated.ifc": "broken", "empty": "broken"}
    assert {name: row["status"] for name, row in index().items()} == expected | {
        "hangs.ifc": "timed-out",
        "crashes.ifc": "crashed",
    }
    assert "letter.txt" in Path("out/index.html").read_text(encoding="utf-8")
    assert (status, index()["hangs.ifc"]["error"]) == (1, "")
    assert all(told in out for told in ("hangs.ifc: timed-out", "crashes.ifc: crashed", "truncated.ifc: broken"))
    links = html.parse("out/index.html").xpath("//a/@href")
    assert len(links) == 4 and all("#" not in link for link in links)


def test_what_is_unchanged_is_skipped_and_an_interrupted_run_resumes(cli, queue, monkeypatch):
    from ifc_checker.cli import batch_command

    with monkeypatch.context() as patch:
        patch.setattr(batch_command, "_told", lambda outcome: (_ for _ in ()).throw(KeyboardInterrupt))
        cli("batch", queue, "--out", "out", "--jobs", 1)
    assert [row["status"] for row in index().values()] == ["incomplete", *["waiting"] * 3]
    assert "4 submissions, 1 unchanged" in cli("batch", queue, "--out", "out")[1]
    written = Path("out/good.IFC/report.json").stat().st_mtime_ns
    (queue / "=پرونده #2" / "Project.yaml").write_text("format: 1")
    assert "4 submissions, 1 unchanged" in cli("batch", queue, "--out", "out")[1]
    assert (index()["'=پرونده #2"]["status"], Path("out/good.IFC/report.json").stat().st_mtime_ns) == ("fail", written)


def test_bad_arguments(cli, queue, saved):
    for arguments, cause in (
        ((queue / "none",), "not a folder"),
        ((queue, "--out", queue), "a folder of its own"),
        ((queue, "--rules", "x"), "neither"),
        ((queue, "--project", saved("seismic: {soil: IX}", "site.yaml")), "site.yaml:1"),
        ((queue, "--project", saved("walls: [{type: W, role: ignored}]")), "'walls' belongs in a submission's own"),
    ):
        status, _, errors = cli("batch", *arguments)
        assert (status, cause in errors) == (2, True)


def test_a_submission_that_runs_out_of_memory_is_no_finding(cli, saved, monkeypatch):
    monkeypatch.setattr(job, "CHECKER", (sys.executable, "-c", MISBEHAVING))
    for name in ("starves", "small"):
        saved(frame(), f"queue/{name}.ifc")
    status, _, errors = cli("batch", "queue", "--out", "out")
    assert (status, "ran out of memory on starves.ifc." in errors) == (3, True)
    assert [row["status"] for row in index().values()] == ["pass", "crashed"]

    monkeypatch.setattr(job.subprocess, "Popen", lambda *arguments, **options: bytearray(2**60))
    status, out, _ = cli("batch", "queue", "--out", "out", "--fail-on", "never")
    assert (status, "1 unchanged" in out, index()["starves.ifc"]["cause"]) == (3, True, "it ran out of memory")


def test_files_held_open_stop_no_other_review(cli, saved, monkeypatch):
    for name in ("first", "second", "third"):
        saved(frame(), f"queue/{name}.ifc")
    opened = ("out/index.csv", "out/first.ifc/issues.bcf", "out/second.ifc/submission.json")
    earlier = [saved("earlier", name) for name in opened]
    held = windows.hold_open(monkeypatch, *earlier)
    status, out, _ = cli("batch", "queue", "--out", "out")
    assert (status, "third.ifc: pass" in out, "Wrote index" in out) == (2, True, False)
    assert [(out.count(f"{path}: cannot be replaced"), path.read_text()) for path in earlier] == [(1, "earlier")] * 3

    held.remove(earlier[0])
    status, out, _ = cli("batch", "queue", "--out", "out")
    assert (status, "1 unchanged" in out) == (2, True)
    assert [row["status"] for row in index().values()] == ["waiting", "waiting", "pass"]


def test_zips_of_models_are_reviewed_and_other_files_are_named(cli, saved):
    model, letter = saved(frame()), saved("Dear office", "letter.txt")
    for name, member in (("sent.zip", model), ("folder/sent.zip", model), ("letters.zip", letter)):
        with zipfile.ZipFile(saved("", f"queue/{name}"), "w") as archive:
            archive.write(member, member.name)
    saved(b"PK", "queue/cut.zip"), saved(b"Rar!", "queue/packed.rar"), saved("format: 1", "queue/sent.yaml")
    saved(b"", "queue/villa.RVT"), saved(b"", "queue/sent.dwg"), saved(b"", "queue/Thumbs.db")
    out = cli("batch", "queue", "--out", "out")[1]
    assert "Left out, as no model: sent.dwg\n" in out and "villa.RVT: broken: a .rvt file cannot be read" in out
    statuses = {name: row["status"] for name, row in index().items()}
    assert statuses == {"folder": "pass", "sent.zip": "pass"} | dict.fromkeys(
        ("cut.zip", "letters.zip", "packed.rar", "villa.RVT"), "broken"
    )


def test_the_office_fixes_the_site_and_the_index_says_what_was_stated(cli, saved):
    saved(frame(omit=["BY"]), "queue/house.ifc")
    saved("rules: mild.yaml\nseismic: {a: 0.0123, ru: 7.5}", "queue/house.yaml")
    saved("{extends: ir-2800-4, code: {formulas: {b1: '0.1'}}}", "queue/mild.yaml")
    office = saved("seismic: {hazard: high}", "office.yaml")
    cli("batch", "queue", "--out", "out", "--project", office)
    row = index()["house.ifc"]
    assert row["building"].startswith("Block A: one storey, 3.2 m high") and row["gravest issues"]
    assert "hazard high (fixed by the office)" in row["site"]
    assert row["overruled statements"] == "Stated, but overruled: A = 0.0123; rules = mild.yaml."
    assert "Ru = 7.5 in place of 5" in row["overridden factors"]
    assert "1 unchanged" in cli("batch", "queue", "--out", "out", "--project", office)[1]
    assert index()["house.ifc"] == row

    office.write_text("seismic: {hazard: low}")
    assert "0 unchanged" in cli("batch", "queue", "--out", "out", "--project", office)[1]
    assert "hazard low (fixed by the office)" in html.parse("out/index.html").getroot().text_content()


def test_the_terminal_and_the_headings_in_persian(cli, saved):
    saved(b"", "queue/villa.rvt")
    assert "villa.rvt: خراب: فایل .rvt خوانده نمی‌شود" in cli("batch", "queue", "--out", "out", "--lang", "fa")[1]
    assert Path("out/index.csv").read_text(encoding="utf-8-sig").startswith("پرونده,وضعیت,خطا,")
