"""Weights and periods of real models beside the empirical period: python -m benchmarks.plausibility FOLDER_OF_MODELS"""

import sys
from contextlib import suppress
from pathlib import Path

import ifc_checker

print("| Model | kN/m² | Period X, Y in s | Empirical X, Y |\n|---|---|---|---|")
for path in sorted(Path(sys.argv[1]).glob("*.ifc*")):
    with suppress(ifc_checker.InputError):
        report = ifc_checker.check(path)
        areas = {floor["id"]: floor["area"] for floor in report["building"]["diaphragms"]}
        for block in report["analysis"]:
            floors = block["X"]["floors"]
            load = sum(floor["weight"] for floor in floors) / sum(areas[floor["diaphragm"]] for floor in floors) / 1000
            periods = (", ".join(f"{block[way][key]:.2f}" for way in "XY") for key in ("period", "empirical_period"))
            name = f"`{path.stem}`" + (f" {block['block']}" if len(report["analysis"]) > 1 else "")
            print(f"| {name} | {load:.1f} | {' | '.join(periods)} |")
