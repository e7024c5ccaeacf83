"""Time and peak memory of a whole check on a tower of 11,271 elements: python -m benchmarks.memory (Linux)"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from samples.tower import tower


def resident_megabytes(process: int) -> float:
    """Of a process and all below it, since the geometry kernel runs in a child."""
    with suppress(OSError, StopIteration):
        status = Path(f"/proc/{process}/status").read_text().splitlines()
        own = next(int(line.split()[1]) for line in status if line.startswith("VmRSS")) / 1024
        children = [
            pid for path in Path(f"/proc/{process}/task").glob("*/children") for pid in path.read_text().split()
        ]
        return own + sum(resident_megabytes(int(child)) for child in children)
    return 0


with tempfile.TemporaryDirectory() as folder:
    model = tower(39).write(Path(folder, "tower.ifc"))
    started, peak = time.monotonic(), 0.0
    check = subprocess.Popen(
        [sys.executable, "-m", "ifc_checker", "check", model, "--out", folder], stdout=subprocess.DEVNULL
    )
    while check.poll() is None:
        peak = max(peak, resident_megabytes(check.pid))
        time.sleep(0.02)
    print(f"{model.stat().st_size / 1e6:.0f} MB file: {time.monotonic() - started:.0f} s, {peak:.0f} MB at the peak")
