"""What has been reviewed already, noted in each submission's output folder."""

import json
import threading
from contextlib import suppress
from pathlib import Path

from ifc_checker.api import OUTPUTS
from ifc_checker.batch.job import Job, Outcome, run_job
from ifc_checker.reports.output import check_replaceable, write_files

_NOTE = "submission.json"
_FORMAT = 1


def recall(out: Path, fingerprint: str) -> Outcome | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        note = json.loads((out / _NOTE).read_bytes())
        if fingerprint and note["fingerprint"] == fingerprint and all((out / name).is_file() for name in OUTPUTS):
            return Outcome(note["verdict"], issues=note["issues"], summary=note.get("summary", {}))
    return None


def forget(out: Path) -> None:
    """Before its outputs are replaced, so that an interrupted run cannot leave the note with other outputs.

    Where one of them is open in another program, it raises FileInUse and all stays as it is.
    """
    check_replaceable(out, (*OUTPUTS, _NOTE))
    with suppress(FileNotFoundError, NotADirectoryError):
        (out / _NOTE).unlink()


def run_and_note(job: Job, fingerprint: str, stop: threading.Event | None = None) -> Outcome:
    """Noted where it ran, so that the work is kept even if its outcome never gets back."""
    outcome = run_job(job, stop)
    if outcome.reviewed:
        written = {"format": _FORMAT, "fingerprint": fingerprint, "verdict": outcome.status, "issues": outcome.issues}
        write_files(job.out, {_NOTE: json.dumps(written | {"summary": outcome.summary}).encode()})
    return outcome
