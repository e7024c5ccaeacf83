"""One submission's review. It runs as a child process, so that a hang or a crash costs nothing else."""

import json
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import psutil

from ifc_checker.batch.office import OfficeFile
from ifc_checker.batch.submissions import Submission
from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.phrases import Phrase, joined

# -P keeps a stranger's folder out of the import path.
CHECKER = (sys.executable, "-P", "-m", "ifc_checker")
_UNUSABLE_INPUT = 2
_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Job:
    submission: Submission
    options: tuple[str, ...]
    out: Path
    seconds: float
    office: OfficeFile | None = None


@dataclass(frozen=True)
class Outcome:
    status: Literal["pass", "fail", "incomplete", "broken", "timed-out", "crashed"]
    cause: str = ""  # why it was not reviewed
    issues: dict[str, int] = field(default_factory=dict)  # the open ones, by severity
    summary: dict[str, list[str]] = field(default_factory=dict)  # lines for the index, by topic

    @property
    def reviewed(self) -> bool:
        return self.status in ("pass", "fail", "incomplete")


def run_job(job: Job, stop: threading.Event | None = None) -> Outcome:
    if job.submission.fault:
        return Outcome("broken", job.submission.fault)
    # On Windows a child that was just killed may still hold a file in it.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        return _review(job, Path(scratch), stop or threading.Event())


def _review(job: Job, scratch: Path, stop: threading.Event) -> Outcome:
    summary = scratch / "summary" / "summary.json"
    command = [*CHECKER, "check", *map(str, job.submission.models), *job.options, "--out", str(job.out)]
    command += ("--fail-on", "never", "--summary", str(summary))
    if job.submission.project:
        command += ("--project", str(job.submission.project))
    if job.office:
        office = scratch / job.office.name
        office.write_bytes(job.office.text.encode())
        command += ("--office", str(office))
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors)
        finished = _wait(process, job.seconds, stop)
        errors.seek(0)
        last_line = printable(errors.read().decode(errors="replace").strip().rpartition("\n")[2])
    if not finished:
        cause = Phrase("it was stopped after {seconds} seconds; --timeout allows more", seconds=f"{job.seconds:g}")
        return Outcome("timed-out", cause)
    if process.returncode == _UNUSABLE_INPUT:
        return Outcome("broken", last_line.partition(": ")[2] or last_line)
    if process.returncode:
        ended = Phrase("it ended with status {status}.", status=process.returncode)
        return Outcome("crashed", joined(" ", (ended, last_line)))
    report = json.loads((job.out / "report.json").read_bytes())
    still_open = Counter(issue["severity"] for issue in report["issues"] if issue["state"] in ("new", "open"))
    return Outcome(report["verdict"], issues=dict(still_open), summary=json.loads(summary.read_bytes()))


def _wait(process: "subprocess.Popen[bytes]", seconds: float, stop: threading.Event) -> bool:
    deadline = time.monotonic() + seconds
    while process.poll() is None:
        if stop.wait(_POLL_SECONDS) or time.monotonic() > deadline:
            # Its geometry kernel is a process too.
            with suppress(psutil.Error):
                for child in psutil.Process(process.pid).children(recursive=True):
                    child.kill()
            process.kill()
            process.wait()
            return False
    return True
