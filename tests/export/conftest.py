from functools import cache
from importlib.util import find_spec
from types import SimpleNamespace

import ifcopenshell
import pytest

from ifc_checker.export.blocks import exported_blocks
from ifc_checker.export.ifc import IFC_NAME, ifc_bytes
from ifc_checker.export.opensees import SCRIPT_NAME, script_bytes
from ifc_checker.review.understanding import read_building
from tests.export.cases import BUILDINGS
from tests.export.exported import run_python


@pytest.fixture(scope="session")
def opensees(tmp_path_factory):
    """It is tried in a process of its own, as the scripts are run."""
    try:
        assert find_spec("openseespy")
        run_python(tmp_path_factory.getbasetemp(), "-c", "import openseespy.opensees")
    except AssertionError:
        pytest.skip("needs OpenSeesPy: the extra 'opensees', with the system's BLAS and LAPACK")


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    """Exports one of the small buildings by its name, or a model by its path, once."""

    @cache
    def export(name):
        folder = tmp_path_factory.mktemp("export")
        source = BUILDINGS[name]().write(folder / "model.ifc") if name in BUILDINGS else name
        understanding = read_building([source], None, [], lambda _: None)
        building, blocks = understanding.building, exported_blocks(understanding, lambda _: None)
        (folder / IFC_NAME).write_bytes(ifc_bytes(blocks, building))
        (folder / SCRIPT_NAME).write_bytes(script_bytes(blocks, building))
        file = ifcopenshell.open(folder / IFC_NAME)
        return SimpleNamespace(folder=folder, source=source, understanding=understanding, blocks=blocks, file=file)

    return export
