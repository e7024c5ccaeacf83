import json
import subprocess
import sys
from functools import cache

import pytest

import ifc_checker


@pytest.fixture(scope="session")
def batched(shared, tmp_path_factory):
    """Every model, reviewed once by local processes. Tests that use it share the xdist group "real"."""
    out = tmp_path_factory.mktemp("batched")
    subprocess.run([sys.executable, "-m", "ifc_checker", "batch", shared / "models", "--out", out], check=False)
    return out


@pytest.fixture(scope="session")
def report_of(shared, batched):
    """The report of a building, by the names of its files with spaces between them."""

    @cache
    def report(names):
        if " " in names:
            return ifc_checker.check([shared / "models" / f"{name}.ifczip" for name in names.split()])
        return json.loads((batched / f"{names}.ifczip" / "report.json").read_bytes())

    return report
