import numpy as np
import pytest
import shapely
import skfem
from skfem.helpers import ddot, sym_grad, trace

from ifc_checker.seismic.plate import POISSON, Plate, Spring
from ifc_checker.geometry.strips import Strip

RIGIDITY = 23.5e9 * 0.1
LOAD = 3000.0
L_FLOOR = shapely.box(0, 0, 30, 6).union(shapely.box(0, 0, 8, 16)).difference(shapely.box(14, 2, 18, 4))
# Each line: its ends, and its stiffness.
L_LINES = [((0, 0), (0, 16), 9e8), ((30, 0), (30, 6), 4e8), ((0, 0), (8, 0), 5e8), ((0, 16), (8, 16), 5e8)]


def our_plate(outline, lines, cells=900):
    plate = Plate(
        outline, RIGIDITY, [Spring([Strip.between(start, end)], stiffness) for start, end, stiffness in lines], cells
    )
    return plate, *plate.respond(np.outer(plate.areas * LOAD, (0, 1)))


def test_a_slender_rectangle_converges_to_the_beam():
    span, depth, load = 36, 4, LOAD * 4
    bending = 5 * load * span**4 / (384 * RIGIDITY * depth**3 / 12)
    shear = 1.2 * load * span**2 / (8 * RIGIDITY / 2.4 * depth)
    lines = [((0, 0), (0, depth), 1e13), ((span, 0), (span, depth), 1e13), ((17.9, 2), (18.1, 2), 1e3)]
    errors = [
        abs(our_plate(shapely.box(0, 0, span, depth), lines, cells)[1][:, 1].max() / (bending + shear) - 1)
        for cells in (12, 100, 900)
    ]
    assert errors[0] > errors[1] and errors[2] < 0.01


def scikit_fem_plate():
    """Quadratic triangles, with each line a bed of springs under the floor's edge."""
    mesh = skfem.MeshTri.init_tensor(np.arange(0, 30.1, 0.5), np.arange(0, 16.1, 0.5))
    mesh = mesh.restrict(lambda centre: shapely.contains_xy(L_FLOOR, *centre))
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTriP2()))
    shear, stretch = RIGIDITY / (2 + 2 * POISSON), RIGIDITY * POISSON / (1 - POISSON**2)
    form = skfem.BilinearForm(
        lambda u, v, _: 2 * shear * ddot(sym_grad(u), sym_grad(v)) + stretch * trace(sym_grad(u)) * trace(sym_grad(v))
    )
    matrix, beds = form.assemble(basis), []
    for start, end, stiffness in L_LINES:
        line, axis = shapely.LineString([start, end]), int(start[0] == end[0])
        edge = basis.boundary(lambda middle, line=line: shapely.dwithin(line, shapely.points(middle.T), 1e-6))
        beds.append(
            stiffness / line.length * skfem.BilinearForm(lambda u, v, _, axis=axis: u[axis] * v[axis]).assemble(edge)
        )
    movement = skfem.solve(matrix + sum(beds), skfem.LinearForm(lambda v, _: LOAD * v[1]).assemble(basis))
    return mesh.p.T, movement[basis.nodal_dofs[1]], [(bed @ movement).sum() for bed in beds]


def sag(points, movement):
    """Of the long edge, from the straight line between its ends."""
    edge = np.flatnonzero(np.abs(points[:, 1]) < 1e-9)
    x, along = points[edge, 0], movement[edge]
    return (along - np.interp(x, (0, 30), (along[x.argmin()], along[x.argmax()]))).max()


def test_an_l_with_an_opening_agrees_with_another_solver():
    plate, movement, reactions = our_plate(L_FLOOR, L_LINES)
    points, theirs, their_reactions = scikit_fem_plate()
    assert movement[:, 1].max() == pytest.approx(theirs.max(), rel=0.1)
    assert sag(plate.points, movement[:, 1]) == pytest.approx(sag(points, theirs), rel=0.1)
    assert list(reactions) == pytest.approx(their_reactions, rel=0.1)
