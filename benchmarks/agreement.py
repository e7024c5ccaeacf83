"""Agreement with the labels in tests/real: python -m benchmarks.agreement FOLDER_OF_MODELS"""

import sys
from pathlib import Path

import ifc_checker
from tests.real import agreement

print(
    "| Model | Floors | Largest area error | Lines X, Y: found (labelled) | Roles as labelled |\n|---|---|---|---|---|"
)
for name, expected in agreement.EXPECTED.items():
    report = ifc_checker.check(Path(sys.argv[1], f"{name}.ifczip"))
    errors, count = agreement.area_errors(report, expected["floors"]), len(report["building"]["elements"])
    lines = "{}, {} ({}, {})".format(*agreement.line_counts(report), *expected["lines"])
    right = count - len(agreement.misread_elements(report, expected["roles"]))
    print(f"| `{name}` | {len(errors)} | {max(errors, key=abs):+.0%} | {lines} | {right} of {count} |")
