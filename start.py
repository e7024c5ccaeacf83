"""Try ifc-checker from a fresh clone, with nothing but Python 3.11 or later.

python3 start.py sample                  review the sample school
python3 start.py test [pytest options]   run the tests

The first run installs the package and its libraries into .venv, beside this file.
"""

# Older Pythons must be able to parse this file, so that they can say that they are too old.
from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")


def run(*command: str | Path) -> int:
    try:
        return subprocess.run([str(part) for part in command], cwd=ROOT).returncode
    except OSError as error:
        sys.exit(f"Could not run {command[0]}: {error.strerror}. Delete {VENV} and try again.")


def has_pip() -> bool:
    """False also for an environment that was left half made, or whose Python has been removed."""
    return PYTHON.exists() and run(PYTHON, "-c", "import pip") == 0


def make_environment() -> None:
    print(f"Making a Python environment in {VENV}", flush=True)
    if run(sys.executable, "-m", "venv", "--clear", VENV) != 0:
        sys.exit("Could not make the environment. On Debian and Ubuntu, install the package python3-venv first.")


def install(extra: str | None) -> None:
    # An editable install records where the checkout is, so moving it calls for a new one too.
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    base_stamp, stamp = VENV / "installed-base", VENV / f"installed-{extra or 'base'}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    if not has_pip():
        make_environment()
    print("Installing ifc-checker and its libraries; this takes a minute or two, once.", flush=True)
    target = f".[{extra}]" if extra else "."
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target) != 0:
        sys.exit("The install failed; pip's reason is above. It needs to reach PyPI, and a 64-bit Python.")
    for done in (base_stamp, stamp):
        done.write_text(wanted)


def sample(options: list[str]) -> int:
    install(None)
    return run(SCRIPTS / "ifc-checker", "check", "samples/school.ifc", "--fail-on", "never", *options)


def test(options: list[str]) -> int:
    install("test")
    workers = min(max(os.cpu_count() or 2, 2), 8)
    return run(PYTHON, "-m", "pytest", "--numprocesses", str(workers), *options)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
        sys.exit(f"ifc-checker needs Python {needed} or later, and this is {found}. Get one from python.org.")
    commands = {"sample": sample, "test": test}
    if arguments and arguments[0] in commands:
        return commands[arguments[0]](arguments[1:])
    print(__doc__)
    return 0 if arguments in ([], ["-h"], ["--help"]) else 2


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
