"""Whether the two geometry kernels lead to the same review: python -m benchmarks.kernels FOLDER_OF_MODELS"""

import os
import sys
from collections import Counter
from itertools import permutations
from pathlib import Path
from typing import Any

import ifc_checker


def review(model: Path, kernel: str) -> dict[str, Any]:
    os.environ["IFC_CHECKER_GEOMETRY"] = kernel
    return ifc_checker.check(model)


def outcomes(report: dict[str, Any]) -> Counter[tuple[str, ...]]:
    return Counter((each["rule"], each["status"], each["level"], *each["elements"][:1]) for each in report["results"])


totals: Counter[str] = Counter()
for path in sorted(Path(sys.argv[1]).glob("*.ifc*")):
    try:
        first, second = review(path, "ifclite"), review(path, "ifcopenshell")
    except ifc_checker.InputError:
        continue
    roles = zip(first["building"]["elements"], second["building"]["elements"], strict=True)
    counts = {
        "models": 1,
        "verdicts that differ": int(first["verdict"] != second["verdict"]),
        "elements": len(first["building"]["elements"]),
        "roles that differ": sum(one["role"] != other["role"] for one, other in roles),
        "results": len(first["results"]),
        "results that differ": max(
            (one - other).total() for one, other in permutations(map(outcomes, (first, second)))
        ),
    }
    totals.update(counts)
    print(path.stem, counts, flush=True)
print("All", dict(totals))
