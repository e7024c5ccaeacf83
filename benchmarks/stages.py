"""A whole default check, which also writes how long each stage took: python -m benchmarks.stages MODEL FOLDER"""

import json
import sys
import time
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

seconds, current = Counter(), ["Starting", time.perf_counter()]


def begin(stage):
    seconds[current[0]] += time.perf_counter() - current[1]
    current[:] = stage.split()[0], time.perf_counter()


@contextmanager
def timed(voice):
    yield begin
    begin("Printing")
    Path(sys.argv[-1], "stages.json").write_text(json.dumps(seconds))


def main(model, folder):
    from ifc_checker.cli.process import leave_garbage_to_exit, tune_for_arrays

    tune_for_arrays()
    leave_garbage_to_exit()
    from ifc_checker.cli import commands
    from ifc_checker.cli.main import run

    commands.shown_progress = timed
    sys.argv = ["ifc-checker", "check", model, "--fail-on", "never", "--out", folder]
    run()


if __name__ == "__main__":
    main(*sys.argv[1:])
