"""A whole check beside the baseline: python -m benchmarks.speed [FOLDER_OF_MODELS]

The towers take minutes to generate, and are kept in benchmarks/towers.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import psutil

from samples.tower import tower

# Storeys, and bays each way.
TOWERS = {"small": (4, 7), "tall": (40, 7), "wide": (4, 23), "huge": (40, 17)}
KEPT = Path(__file__).with_name("towers")


def measured(*arguments):
    """Seconds, and the peak in megabytes of the process together with its children."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while True:
        try:
            status = process.wait(0.1)
            return (time.perf_counter() - start, peak / 1e6) if status == 0 else None
        except psutil.TimeoutExpired:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children())))


def compared(model):
    """None for a model that either side refuses."""
    with tempfile.TemporaryDirectory() as folder:
        baseline, ours = (
            measured("-m", "benchmarks.baseline", model),
            measured("-m", "benchmarks.stages", model, folder),
        )
        return baseline and ours and (baseline[0], *ours, Counter(json.loads(Path(folder, "stages.json").read_text())))


def show(name, baseline, seconds, peak, stages):
    split = ", ".join(f"{stage.lower()} {each:.1f}" for stage, each in stages.items())
    print(f"| {name} | {baseline:.1f} | {seconds:.1f} | {seconds / baseline:.2f} | {peak:.0f} | {split} |", flush=True)


def tower_file(name):
    KEPT.mkdir(exist_ok=True)
    path = KEPT / f"{name}.ifc"
    return path if path.exists() else tower(*TOWERS[name]).write(path)


def main(folders):
    print("| Model | Baseline, s | Check, s | Ratio | Peak, MB | Stages, s |\n|---|---|---|---|---|---|")
    for name, (storeys, bays) in TOWERS.items():
        elements = storeys * (1 + (bays + 1) ** 2 + 4 * bays * (bays + 1))
        show(f"{name}: {storeys} storeys, {elements:,} elements", *compared(tower_file(name)))
    for folder in folders:
        runs = list(filter(None, map(compared, sorted(Path(folder).glob("*.ifc*")))))
        baselines, seconds, peaks, stages = zip(*runs, strict=True)
        show(f"{len(runs)} real models", sum(baselines), sum(seconds), max(peaks), sum(stages, Counter()))
    for name, arguments in (("import typer", ("-c", "import typer")), ("--help", ("-m", "ifc_checker", "--help"))):
        print(f"{name}: {min(measured(*arguments)[0] for _ in range(5)):.2f} s")


if __name__ == "__main__":
    main(sys.argv[1:])
