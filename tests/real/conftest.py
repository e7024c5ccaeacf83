import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def batched(shared, tmp_path_factory):
    """Every model, reviewed once by local processes. Tests that use it share the xdist group "real"."""
    out = tmp_path_factory.mktemp("batched")
    subprocess.run([sys.executable, "-m", "ifc_checker", "batch", shared / "models", "--out", out], check=False)
    return out
