"""Bars and shells against closed forms: patch tests, rigid movements, and convergence."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ifc_checker.analysis.bars import bar_matrices
from ifc_checker.analysis.shells import shell_matrices
from ifc_checker.geometry.triangles import triangulate
from ifc_checker.structure.model import Bars, BarSection, Elastic, Shells, ShellSection

E, NU, T = 30e9, 0.2, 0.2
CONCRETE = Elastic("concrete", E, NU)
SHELL = ShellSection(CONCRETE, T, 1, 1)
BAR = BarSection(CONCRETE, 0.15, 3e-3, 1e-3, 2e-3, 0.12, 0.125, 0.5)
PLATE = E * T**3 / 12 / (1 - NU**2)
SEEDS = st.integers(0, 10**6)


def assembled(points, triangles, section=SHELL):
    zeros = np.zeros(len(triangles), int)
    matrix = np.zeros((6 * len(points),) * 2)
    for nodes, own in zip(triangles, shell_matrices(points, Shells(triangles, *[zeros] * 4), [section]), strict=True):
        freedoms = (6 * nodes[:, None] + range(6)).ravel()
        matrix[np.ix_(freedoms, freedoms)] += own
    return matrix


def bar(points, hinges=(False, False)):
    zero = np.zeros(1, int)
    bars = Bars(np.array([[0, 1]]), zero, zero, zero, np.array([[0.0, 0, 1]]), np.array([hinges]))
    return bar_matrices(np.array(points, float), bars, [BAR])[0]


def sheet(width, depth, columns, rows):
    x, y = np.meshgrid(np.linspace(0, width, columns + 1), np.linspace(0, depth, rows + 1))
    flat = np.column_stack([x.ravel(), y.ravel()])
    return np.pad(flat, ((0, 0), (0, 1))), triangulate(flat)


def solved(matrix, fixed, loads=0, moved=0):
    free, found = ~fixed.ravel(), (fixed * moved).astype(float).ravel()
    found[free] = np.linalg.solve(matrix[np.ix_(free, free)], (np.ravel(loads) - matrix @ found)[free])
    return found.reshape(-1, 6)


@given(SEEDS)
def test_a_distorted_patch_keeps_any_uniform_strain_and_curvature(seed):
    random = np.random.default_rng(seed)
    points, triangles = sheet(3, 2, 3, 3)
    edge = ((points[:, :2] == 0) | (points[:, :2] == (3, 2))).any(axis=1)
    points[~edge, :2] += random.uniform(-0.2, 0.2, (4, 2))
    (x, y, _), (a, b, c, d, p, q, r) = points.T, random.uniform(-1, 1, 7)
    turns = q * x + 2 * r * y, -2 * p * x - q * y, np.full(len(x), (c - b) / 2)
    exact = np.column_stack([a * x + b * y, c * x + d * y, p * x**2 + q * x * y + r * y**2, *turns])
    found = solved(assembled(points, triangles), np.repeat(edge[:, None], 6, axis=1), moved=exact)
    assert found == pytest.approx(exact, abs=1e-8)


@given(SEEDS)
def test_only_the_six_rigid_movements_strain_nothing(seed):
    random = np.random.default_rng(seed)
    points = np.array([[0, 0, 0], [2, 0.5, 1], [0.3, 1.5, 2]]) + random.uniform(-0.4, 0.4, (3, 3))
    shift, turn = random.uniform(-1, 1, (2, 3))
    rigid = np.hstack([shift + np.cross(turn, points), np.tile(turn, (3, 1))]).ravel()
    for matrix in (assembled(points, np.array([[0, 1, 2]]), ShellSection(CONCRETE, T, 0.7, 1)), bar(points[:2])):
        assert matrix @ rigid[: len(matrix)] == pytest.approx(0, abs=1e-9 * matrix.max())
        assert np.linalg.matrix_rank(matrix, 1e-9 * matrix.max()) == len(matrix) - 6


@pytest.mark.parametrize("length", [0.2, 1, 6])
def test_one_cell_of_any_proportion_has_the_energy_of_pure_bending(length):
    points, triangles = sheet(length, 1, 1, 1)
    x, y = points[:, 0], points[:, 1] - 0.5
    bent = np.column_stack([-x * y, (x**2 + NU * y**2) / 2, *np.zeros((3, 4)), x]).ravel()
    assert bent @ assembled(points, triangles) @ bent == pytest.approx(E * T * length / 12)


def test_a_cracked_wall_converges_to_timoshenkos_cantilever():
    length, height, errors = 3, 12, []
    exact = 4 * height**3 / (0.7 * E * T * length**3) + 1.2 * height / (CONCRETE.shear_modulus * T * length)
    for across in (1, 2, 6):
        points, triangles = sheet(length, height, across, 4 * across)
        points = points[:, [0, 2, 1]]
        loads = np.zeros((len(points), 6))
        loads[points[:, 2] == height, 0] = 1 / (across + 1)
        matrix = assembled(points, triangles, ShellSection(CONCRETE, T, 0.7, 1))
        moved = solved(matrix, np.repeat(points[:, 2:] == 0, 6, axis=1), loads)
        errors.append(abs((moved * loads).sum() / exact - 1))
    assert errors[0] < 0.04
    assert errors[2] < min(errors[1], 0.005)


def test_a_plate_converges_to_naviers():
    """A simply supported square sags 0.01160·P·a²/D under a load at its centre."""
    errors = []
    for cells in (4, 8, 16):
        points, triangles = sheet(5, 5, cells, cells)
        fixed, loads = np.zeros((len(points), 6), bool), np.zeros((len(points), 6))
        fixed[np.isin(points[:, :2], (0, 5)).any(axis=1), :3], loads[len(points) // 2, 2] = True, 1
        errors.append(abs(solved(assembled(points, triangles), fixed, loads)[:, 2].max() * PLATE / 25 / 0.0116 - 1))
    assert errors[2] < errors[1] / 2 < errors[0] / 4
    assert errors[2] < 0.01


def test_a_cantilever_bar():
    shear, tip = CONCRETE.shear_modulus, np.linalg.inv(bar([(0, 0, 0), (0, 4, 0)])[6:, 6:]).diagonal()
    sideways, down = 64 / (1.5 * E * 1e-3) + 4 / (shear * 0.12), 64 / (1.5 * E * 3e-3) + 4 / (shear * 0.125)
    assert [*tip[:3], tip[4]] == pytest.approx([sideways, 4 / (E * 0.15), down, 4 / (shear * 1e-3)], rel=1e-9)


def test_a_hinge_passes_no_moment():
    propped, strut = (bar([(0, 0, 0), (4, 0, 0)], hinges) for hinges in ((False, True), (True, True)))
    assert propped[8, 8] == pytest.approx(1 / (64 / (1.5 * E * 3e-3) + 4 / (CONCRETE.shear_modulus * 0.125)), rel=1e-4)
    assert max(propped[10, 10], strut[8, 8]) < 1e-4 * propped[8, 8]
