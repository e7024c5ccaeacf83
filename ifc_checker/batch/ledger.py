"""What has been reviewed already, noted in each submission's output folder."""

import json
from contextlib import suppress
from pathlib import Path

from ifc_checker.api import OUTPUTS
from ifc_checker.batch.job import Outcome
from ifc_checker.reports.output import write_files

_NOTE = "submission.json"
_FORMAT = 1


def recall(out: Path, fingerprint: str) -> Outcome | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        note = json.loads((out / _NOTE).read_bytes())
        if fingerprint and note["fingerprint"] == fingerprint and all((out / name).is_file() for name in OUTPUTS):
            return Outcome(note["verdict"], issues=note["issues"])
    return None


def forget(out: Path) -> None:
    """Before its outputs are replaced, so that an interrupted run cannot leave the note with other outputs."""
    with suppress(FileNotFoundError, NotADirectoryError):
        (out / _NOTE).unlink()


def note(out: Path, fingerprint: str, outcome: Outcome) -> None:
    written = {"format": _FORMAT, "fingerprint": fingerprint, "verdict": outcome.status, "issues": outcome.issues}
    write_files(out, {_NOTE: json.dumps(written).encode()})
