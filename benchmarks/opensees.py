"""How far the lateral model is from full 3D OpenSees models: python -m benchmarks.opensees"""

import tempfile
from pathlib import Path

import openseespy.opensees as ops

import ifc_checker
from tests.validation.cases import CASES, PROJECT, ifc_model
from tests.validation.opensees_model import differences

print("| Building | Displacement | Period |\n|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    project = Path(folder, "project.yaml")
    for name, shells in [*((name, False) for name in CASES), ("wall-frame", True), ("coupled wall", True)]:
        # A shell cannot be cracked in bending alone, so those two are compared with uncracked walls and beams.
        project.write_text(PROJECT + ("\nsettings: {wall_cracking: 1, beam_cracking: 1}" if shells else ""))
        (analysis,) = ifc_checker.check(ifc_model(CASES[name]).write(Path(folder, "case.ifc")), project=project)[
            "analysis"
        ]
        displacement, period = differences(ops, CASES[name], analysis, shells)
        print(f"| {name}{', walls as shells' if shells else ''} | {displacement:+.1%} | {period:+.1%} |")
