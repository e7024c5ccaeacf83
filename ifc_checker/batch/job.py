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

from ifc_checker.batch.submissions import Submission
from ifc_checker.inputs.spelling import printable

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


@dataclass(frozen=True)
class Outcome:
    status: Literal["pass", "fail", "incomplete", "broken", "timed-out", "crashed"]
    cause: str = ""  # why it was not reviewed
    issues: dict[str, int] = field(default_factory=dict)  # the open ones, by severity

    @property
    def reviewed(self) -> bool:
        return self.status in ("pass", "fail", "incomplete")


def run_job(job: Job, stop: threading.Event | None = None) -> Outcome:
    submission = job.submission
    if submission.fault:
        return Outcome("broken", submission.fault)
    project = ("--project", str(submission.project)) if submission.project else ()
    command = [*CHECKER, "check", *map(str, submission.models), *project, *job.options, "--out", str(job.out)]
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            [*command, "--fail-on", "never"], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors
        )
        finished = _wait(process, job.seconds, stop or threading.Event())
        errors.seek(0)
        last_line = printable(errors.read().decode(errors="replace").strip().rpartition("\n")[2])
    if not finished:
        return Outcome("timed-out", f"it was stopped after {job.seconds:g} seconds; --timeout allows more")
    if process.returncode == _UNUSABLE_INPUT:
        return Outcome("broken", last_line.partition(": ")[2] or last_line)
    if process.returncode:
        return Outcome("crashed", f"it ended with status {process.returncode}. {last_line}".strip())
    report = json.loads((job.out / "report.json").read_bytes())
    still_open = Counter(issue["severity"] for issue in report["issues"] if issue["state"] in ("new", "open"))
    return Outcome(report["verdict"], issues=dict(still_open))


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
