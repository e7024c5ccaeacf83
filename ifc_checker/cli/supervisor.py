"""The program's entry. It runs the command in a second process, and answers for how that one ends.

A library that lacks memory may end the process itself, and OpenBLAS does so with status 1, which would say that the
building fails. No handler inside the process sees that, or the system killing it.
"""

import os
import sys

from ifc_checker.cli.failures import MEMORY_ADVICE, NOT_FINISHED, report_failure
from ifc_checker.errors import OUT_OF_MEMORY

_SUPERVISOR_VARIABLE = "IFC_CHECKER_SUPERVISOR"
_INTERRUPTED = 130
_OUTPUT_CLOSED = 120  # Python's own, where what it printed has no reader
# The statuses that the command chose, as it passes them up: in numbers that no library ends with.
_PASSED_AS = {0: 0, 1: 81, 2: 82, NOT_FINISHED: 83, _INTERRUPTED: 84, _OUTPUT_CLOSED: _OUTPUT_CLOSED}
# OpenBLAS giving up; the loader giving up; SIGKILL, as the system sends it; Windows' NO_MEMORY and COMMITMENT_LIMIT.
_ENDS_FOR_LACK_OF_MEMORY = (1, 127, -9, 0xC0000017, 0xC000012D)


def main() -> None:
    supervisor = os.environ.pop(_SUPERVISOR_VARIABLE, "")
    try:
        status = _work(int(supervisor)) if supervisor else _supervise()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BaseException as error:
        status = report_failure(error)
    sys.exit(_PASSED_AS[status] if supervisor else status)


def _supervise() -> int:
    import signal
    import subprocess

    environment = os.environ | {_SUPERVISOR_VARIABLE: str(os.getpid())}
    worker = subprocess.Popen([sys.executable, *sys.orig_argv[1:]], env=environment, close_fds=False)
    try:
        worker.wait()
    except KeyboardInterrupt:
        if sys.platform != "win32":  # there the console has told it already
            worker.send_signal(signal.SIGINT)
        worker.wait()
        return _INTERRUPTED
    for status, passed in _PASSED_AS.items():
        if worker.returncode == passed:
            return status
    print(_sudden_end(worker.returncode), file=sys.stderr)
    return NOT_FINISHED


def _sudden_end(code: int) -> str:
    from ifc_checker.cli.process import memory_is_limited

    how = f"signal {-code}" if code < 0 else f"status {code}"
    if code in _ENDS_FOR_LACK_OF_MEMORY or memory_is_limited():
        return f"ifc-checker was stopped with {how}, most likely since it {OUT_OF_MEMORY}. {MEMORY_ADVICE}"
    return f"ifc-checker crashed with {how}. Nothing was judged. Unless memory was short, please report it."


def _work(supervisor: int) -> int:
    from ifc_checker.cli import process

    process.tune_for_arrays()
    process.leave_garbage_to_exit()
    process.follow(supervisor)
    from ifc_checker.cli.main import run

    try:
        run()
    except SystemExit as stop:
        return int(stop.code or 0)
    return 0
