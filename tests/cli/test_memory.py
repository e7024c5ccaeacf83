"""Running out of memory gives status 3 and says so. Status 1 would say that the building fails."""

import errno
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import psutil
import pytest
from shapely.errors import GEOSException

from ifc_checker import InputError
from ifc_checker.cli import commands
from ifc_checker.inputs import spelling

SCHOOL = Path(__file__).parents[2] / "samples" / "school.ifc"
# The program, with its command replaced by a line of Python.
REPLACED = """
import ctypes, os, signal, sys, time, types
sys.modules["ifc_checker.cli.main"] = types.SimpleNamespace(run=lambda: exec(sys.argv[1]))
from ifc_checker.cli.supervisor import main
main()
"""
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs the signals of POSIX")


def raising(error, during=None):
    def fail(*arguments):
        error.__context__ = during
        raise error

    return fail


def paging_file():
    error = OSError(errno.EINVAL, "فایل صفحه‌بندی کوچک است")
    error.winerror = 1455
    return error


@pytest.mark.parametrize(
    "fail",
    [
        lambda *arguments: bytearray(2**60),
        lambda *arguments: np.empty(2**57),
        raising(GEOSException("std::bad_alloc")),
        raising(RuntimeError("bad allocation")),
        raising(RuntimeError("can't start new thread")),
        raising(
            ImportError("not built for linux"), ImportError("libTKBool.so: failed to map segment from shared object")
        ),
        raising(ImportError("DLL load failed: The paging file is too small for this operation to complete.")),
        raising(paging_file()),
        raising(InputError("out: cannot be written"), OSError(errno.ENOMEM, "Cannot allocate memory")),
    ],
)
def test_each_way_of_saying_it(cli, monkeypatch, fail):
    monkeypatch.setattr(commands, "run_check", fail)
    status, _, errors = cli("check", SCHOOL)
    assert (status, errors.startswith("ifc-checker ran out of memory"), errors.count("\n")) == (3, True, 1)


def test_what_only_looks_like_it_is_the_fault_of_the_input(cli, saved):
    rule = "id: x\nsubject: span\nat_most: 9 m\nsource: {document: Ours, provenance: screening}\n"
    assert cli("rules", saved(f"{rule}measure: '{'a<(' * 199}a'"))[0] == 2  # the parser raises MemoryError
    assert cli("check", "out of memory.ifc")[0] == 2


def test_with_no_memory_for_the_message(cli, monkeypatch):
    monkeypatch.setattr(commands, "run_check", raising(MemoryError()))
    monkeypatch.setattr(spelling, "printable", raising(MemoryError()))
    written = []
    monkeypatch.setattr(os, "write", lambda stream, words: written.append((stream, words[:29])))
    assert (cli("check", SCHOOL)[0], written) == (3, [(2, b"ifc-checker ran out of memory")])


@posix
@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        *((f"sys.exit({status})", status, "") for status in range(4)),
        ("ctypes.CDLL(None).exit(1)", 3, "ran out of memory"),
        ("os.kill(os.getpid(), signal.SIGKILL)", 3, "ran out of memory"),
        ("os.kill(os.getpid(), signal.SIGUSR1)", 3, "crashed with signal"),
        ("raise BaseException('a panic')", 3, "a fault of its own"),
    ],
)
def test_only_the_command_gives_a_verdict(command, status, words):
    done = subprocess.run([sys.executable, "-c", REPLACED, command], capture_output=True, text=True)
    assert (done.returncode, words in done.stderr, bool(done.stderr)) == (status, True, bool(words))


@posix
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_stopping_the_program_stops_its_work(name, status):
    command = [sys.executable, "-c", REPLACED, "print(flush=True); time.sleep(600)"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as program:
        program.stdout.readline()
        assert psutil.Process(program.pid).children()
        program.send_signal(getattr(signal, name))
        program.wait(60)
        program.communicate(timeout=60)  # its output ends only when the work has ended too
    assert program.returncode == status


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
@pytest.mark.parametrize("megabytes", [30, 80, 120, 200, 340])
def test_under_a_real_limit(tmp_path, megabytes):
    """Too little for Python's own modules, for numpy, for its OpenBLAS, for that of SciPy, and for IfcOpenShell."""
    limited = ["sh", "-c", f'ulimit -v {megabytes * 1024}; exec "$@"', "sh", sys.executable, "-m", "ifc_checker"]
    done = subprocess.run([*limited, "check", SCHOOL, "--out", tmp_path], capture_output=True, text=True, timeout=120)
    assert (done.returncode, "ran out of memory" in done.stderr, list(tmp_path.iterdir())) == (3, True, [])
