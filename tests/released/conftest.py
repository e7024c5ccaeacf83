from pathlib import Path

import pytest

import ifc_checker

STORED = Path(__file__).with_name("stored")


@pytest.fixture(scope="session")
def with_project():
    """Today's report of the stored model with the stored project file."""
    return ifc_checker.check(STORED / "kiosk.ifc", project=STORED / "project.yaml")
