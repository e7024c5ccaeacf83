import ast
import json

import numpy as np
import pytest

from ifc_checker.analysis.stiffness import Stiffness
from ifc_checker.export.opensees import SCRIPT_NAME
from samples.ifc_file import guid
from tests.export.cases import BUILDINGS, HOSTILE, REAL
from tests.export.exported import printed_periods, run_python

GOING_ON = """
from opensees_model import BLOCKS, apply, build, ops, periods

build(BLOCKS[0])
periods(BLOCKS[0])
for case in ("Dead", "Earthquake X"):
    apply(BLOCKS[0], case)
    assert ops.analyze(1) == 0
print([ops.nodeDisp(row[0])[:3] for row in BLOCKS[0]["nodes"]])
"""


def assert_our_periods(export):
    theirs = printed_periods(run_python(export.folder, SCRIPT_NAME))
    assert list(theirs) == [block.model.name for block in export.blocks]
    for block in export.blocks:
        assert len(theirs[block.model.name]) == 6
        assert theirs[block.model.name][:3] == pytest.approx(block.periods[:3], rel=0.03)


@pytest.mark.parametrize("name", BUILDINGS)
def test_small_buildings_have_our_periods(opensees, exported, name):
    assert_our_periods(exported(name))


@pytest.mark.parametrize("name", REAL)
def test_real_models_have_our_periods(opensees, exported, shared, name):
    assert_our_periods(exported(shared / "models" / f"{name}.ifczip"))


@pytest.mark.parametrize("name", ["walls", "braced", "two_storeys"])
def test_load_cases_add_up_and_give_our_displacements(opensees, exported, name):
    export = exported(name)
    (block,) = export.blocks
    loads = np.pad(block.load_cases["Dead"] + block.load_cases["Earthquake X"], ((0, 0), (0, 3)))
    ours = Stiffness(block.model).solve(loads[:, :, None])[:, :3, 0]
    theirs = np.array(json.loads(run_python(export.folder, "-c", GOING_ON).splitlines()[0]))
    assert theirs == pytest.approx(ours, abs=0.005 * np.abs(ours).max())


def test_names_and_global_ids_stay_text(exported):
    tree = ast.parse((exported("hostile").folder / SCRIPT_NAME).read_bytes())
    tables = next(each.value for each in tree.body if ast.unparse(each).startswith("BLOCKS ="))
    (block,) = ast.literal_eval(tables)
    sources = [(name, guids) for name, guids, _ in block["bars"]]
    assert (HOSTILE, [guid("C 1 0,0")]) in sources
    assert ("C 1 6,0", ["not'a\\guid\""]) in sources
    assert [(name, guids) for name, guids, _ in block["shells"]] == [("Slab 1", [guid("Slab 1")])]
