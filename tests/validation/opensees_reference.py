"""What OpenSees finds for a case, in a form that needs OpenSees no more. Units are SI."""

from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from tests.validation.opensees_model import GRAVITY, Model

DAMPING = 0.05
_SPECTRUM_MODES = 15
_BEHAVIOUR_FACTORS = {"concrete-frame-intermediate": 5, "frame-wall-intermediate": 5}


@dataclass(frozen=True)
class Spectrum:
    """Unscaled CQC values along one direction, from the lowest floor up."""

    displacements: np.ndarray
    shears: np.ndarray
    mass_share: float


@dataclass(frozen=True)
class Reference:
    weights: np.ndarray
    flexibility: dict  # by direction: [i, j] is floor i's displacement under a unit force on floor j
    periods: np.ndarray
    cut_shears: dict  # by each of the case's cuts: its signed shear under a unit force on each floor
    spectrum: dict  # by direction, where the case asks for it
    nodes: int


def reference(case, fineness=1):
    import openseespy.opensees as ops

    model = Model(ops, case, fineness)
    prepare_statics(ops)
    flexibility, cut_shears = {"X": [], "Y": []}, {cut: [] for cut in case.cuts}
    for (axis, direction), masses in product(enumerate("XY"), model.masses.values()):
        total = sum(masses.values())
        solve(ops, axis, {node: mass / total for node, mass in masses.items()})
        flexibility[direction].append(_displacements(model, axis))
        for cut in case.cuts:
            if cut[0] == direction:
                cut_shears[cut].append(_cut_shear(model, axis, *cut[1:]))
    periods = 2 * np.pi / np.sqrt(ops.eigen(_SPECTRUM_MODES if case.spectrum else 3))
    return Reference(
        weights=GRAVITY * _masses(model),
        flexibility={direction: np.transpose(columns) for direction, columns in flexibility.items()},
        periods=periods,
        cut_shears={cut: np.array(shears) for cut, shears in cut_shears.items()},
        spectrum=_spectra(model, periods) if case.spectrum else {},
        nodes=len(model.nodes),
    )


def prepare_statics(ops):
    ops.constraints("Plain")
    ops.numberer("Plain")
    # SparseSYM is as quick, but eigen gives wrong periods with it.
    ops.system("Mumps")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)


def solve(ops, axis, forces):
    """Leaves the model displaced by these nodal forces alone."""
    ops.pattern("Plain", 1, 1)
    for node, force in forces.items():
        ops.load(node, *(float(force * (freedom == axis)) for freedom in range(6)))
    assert ops.analyze(1) == 0
    ops.remove("loadPattern", 1)


def acceleration(period, system):
    """A·B1·N·I/Ru in g, by Standard 2800's 4th edition, for very high hazard, soil II and group 3."""
    a, importance, t0, ts, s, s0 = 0.35, 1.0, 0.1, 0.5, 1.5, 1.0
    b1 = s0 + (s - s0 + 1) * period / t0 if period < t0 else (s + 1) * min(1, ts / period)
    n = 1 + 0.7 * min(1, max(0, (period - ts) / (4 - ts)))
    return a * b1 * n * importance / _BEHAVIOUR_FACTORS[system]


def cqc(responses, periods):
    """Combines one row of responses for each mode, by Der Kiureghian's correlations."""
    r = np.divide.outer(periods, periods)
    correlation = 8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2)
    return np.sqrt(np.einsum("ik,ij,jk->k", responses, correlation, responses))


def _masses(model):
    return np.array([sum(masses.values()) for masses in model.masses.values()])


def _displacements(model, axis):
    moments = [
        sum(mass * model.ops.nodeDisp(node, axis + 1) for node, mass in masses.items())
        for masses in model.masses.values()
    ]
    return moments / _masses(model)


def _cut_shear(model, axis, floor, at):
    """With loads lumped at nodes, a row of elements carries the shear at its middle. The cut lies between two rows."""
    lines = model.lines[floor][1 - axis]
    place = lines.index(at)
    rows = list(pairwise(lines[place - 1 : place + 2]))
    shears = [
        sum(
            model.ops.eleForce(tag)[6 * number + axis]
            for tag, corners in model.floor_elements[floor]
            if {corner[1 - axis] for corner in corners} == set(row)
            for number, corner in enumerate(corners)
            if corner[1 - axis] == row[1]
        )
        for row in rows
    ]
    return np.interp(at, np.mean(rows, axis=1), shears)


def _spectra(model, periods):
    ops, spectra = model.ops, {}
    properties = ops.modalProperties("-return")
    for axis, direction in enumerate("XY"):
        displacements = []
        for mode, period in enumerate(periods.tolist(), 1):
            level = GRAVITY * acceleration(period, model.case.system)
            ops.responseSpectrumAnalysis(axis + 1, "-Tn", 0.0, 100.0, "-Sa", level, level, "-mode", mode)
            displacements.append(_displacements(model, axis))
        inertia = (2 * np.pi / periods[:, None]) ** 2 * _masses(model) * displacements
        shears = np.cumsum(inertia[:, ::-1], axis=1)[:, ::-1]
        share = properties[f"partiMassRatiosCumuM{direction}"][-1] / 100
        spectra[direction] = Spectrum(cqc(np.array(displacements), periods), cqc(shears, periods), share)
    return spectra
