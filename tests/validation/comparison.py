"""The shares by which the product's analysis differs from a reference. Positive means that the product's is more."""

import tempfile
from pathlib import Path

import numpy as np

import ifc_checker
from tests.validation.drawing import ifc_model, project_file


def analyse(case, infill_stated=True):
    """The report's analysis, or None where the product declines to make one."""
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "project.yaml")
        project.write_text(project_file(case, infill_stated))
        report = ifc_checker.check(ifc_model(case).write(Path(folder, "case.ifc")), project=project)
    return next(iter(report["analysis"]), None)


def greatest(differences):
    return float(max(np.ravel(differences), key=abs))


def column(floors, key):
    return np.array([floor[key] for floor in floors])


def weight_differences(analysis, reference):
    return column(analysis["X"]["floors"], "weight") / reference.weights - 1


def displacement_differences(analysis, reference):
    """A row for each direction, and a column for each floor."""
    return np.array(
        [
            column(analysis[each]["floors"], "displacement") / (matrix @ column(analysis[each]["floors"], "force")) - 1
            for each, matrix in reference.flexibility.items()
        ]
    )


def period_differences(analysis, reference):
    return column(analysis["modes"][:3], "period") / reference.periods[:3] - 1


def floor_shears(analysis, reference, case, cut):
    """The product's shear at a cut, and the reference's under the same loads."""
    direction, number, at = cut
    floors = analysis[direction]["floors"]
    forces, floor = column(floors, "force"), floors[number - 1]
    forces[number - 1] = floor["floor_force"]
    stations, edge = np.array(floor["diagram"]["stations"]), case.bounds(number)[direction == "X"]
    ours = np.interp(at - edge, (stations[:-1] + stations[1:]) / 2, floor["diagram"]["shear"])
    return float(ours), float(abs(reference.cut_shears[cut] @ forces))


def spectrum_differences(analysis, reference, direction):
    ours, theirs = analysis[direction]["spectrum"], reference.spectrum[direction]
    return {
        "base shear": ours["base_shear"] / theirs.shears[:1] - 1,
        "storey shears": column(ours["floors"], "shear") / theirs.shears - 1,
        "displacements": column(ours["floors"], "displacement") / theirs.displacements - 1,
    }
