"""How far the lateral model is from full 3D OpenSees models: python -m benchmarks.opensees"""

import tempfile
from pathlib import Path

import openseespy.opensees as ops

import ifc_checker
from tests.validation.cases import CASES, INFILLED, PROJECT, ifc_model
from tests.validation.opensees_model import differences

# A shell cannot be cracked in bending alone, so those are compared with uncracked walls and beams.
UNCRACKED = "settings: {wall_cracking: 1, beam_cracking: 1}"
RUNS = [
    *((name, case, "", False) for name, case in CASES.items()),
    ("infilled frame", INFILLED, "walls: [{name: Infill *, separated: false}]", False),
    *((f"{name}, walls as shells", CASES[name], UNCRACKED, True) for name in ("wall-frame", "coupled wall")),
]

print("| Building | Displacement | Period |\n|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    project = Path(folder, "project.yaml")
    for name, case, stated, shells in RUNS:
        project.write_text(f"{PROJECT}\n{stated}")
        report = ifc_checker.check(ifc_model(case).write(Path(folder, "case.ifc")), project=project)
        displacement, period = differences(ops, case, report["analysis"][0], shells)
        print(f"| {name} | {displacement:+.1%} | {period:+.1%} |")
