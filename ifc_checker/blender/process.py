"""The installed checker, as a process that Blender need not wait for."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from .errors import Unavailable

_NOT_FOUND = "ifc-checker was not found. Install it with pip, and give its path in this extension's preferences."


class Run:
    def __init__(self, program: str) -> None:
        found = shutil.which(program or "ifc-checker")
        if found is None:
            raise Unavailable(_NOT_FOUND)
        self._program, self.scratch = found, Path(tempfile.mkdtemp(prefix="ifc-checker-"))
        self._process: subprocess.Popen[bytes] | None = None

    def start(self, arguments: Sequence[str]) -> None:
        # Blender's own Python must not be mistaken for the checker's.
        environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PYTHONHOME")}
        with (self.scratch / "messages").open("wb") as messages:
            self._process = subprocess.Popen(
                [self._program, *arguments],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=messages,
                env=environment,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )

    @property
    def status(self) -> int | None:
        return self._process.poll() if self._process else None

    @property
    def last_message(self) -> str:
        return (self.scratch / "messages").read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]

    def close(self) -> None:
        """Stops it, with its geometry kernel, if it still runs."""
        if self._process and self.status is None:
            if sys.platform == "win32":
                subprocess.run(["taskkill", "/T", "/F", "/PID", str(self._process.pid)], capture_output=True)
            else:
                with suppress(ProcessLookupError):
                    os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
        shutil.rmtree(self.scratch, ignore_errors=True)
