"""Flat triangular shells with six freedoms at each corner.

In its plane each is Felippa's optimal triangle (Comput. Methods Appl. Mech. Eng. 192, 2003), whose corners turn: a
pier one element wide bends rightly, and a beam can be fixed to it. Out of its plane it is the discrete Kirchhoff
triangle of Batoz, Bathe and Ho (Int. J. Numer. Methods Eng. 15, 1980).
"""

from collections.abc import Sequence

import numpy as np

from ifc_checker.analysis.bars import to_global
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import IN_PLAN, OUT_OF_PLAN, Shells, ShellSection

_NEXT, _LAST = [1, 2, 0], [2, 0, 1]
# Felippa's free parameters, at their optimum.
_DRILLING = 1.5
_CORNER_STRAINS = np.array([[1, 2, 1], [0, 1, -1], [-1, -1, -2]])


def shell_axes(corners: Floats) -> Floats:
    """Rows: each triangle's x, which is level, its y, and its normal."""
    normal = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    level = np.cross([0, 0, 1], normal)
    level[np.linalg.norm(level, axis=1) < 1e-9] = (1, 0, 0)
    axes = np.stack([level, np.cross(normal, level), normal], axis=1)
    unit: Floats = axes / np.linalg.norm(axes, axis=2, keepdims=True)
    return unit


def shell_matrices(points: Floats, shells: Shells, sections: Sequence[ShellSection]) -> Floats:
    """(shells, 18, 18), in the building's axes."""
    corners = points[shells.nodes]
    axes = shell_axes(corners)
    flat = (corners - corners[:, :1]) @ axes[:, :2].transpose(0, 2, 1)
    moduli = np.array([each.moduli for each in sections])[shells.section]
    thickness, bending, poisson = np.array(
        [(each.thickness, each.bending * each.thickness**3 / 12, each.material.poisson) for each in sections]
    )[shells.section].T
    local = np.zeros((len(shells), 18, 18))
    for freedoms, block in (
        (IN_PLAN, membrane_matrices(flat, moduli * thickness[:, None, None], poisson)),
        (OUT_OF_PLAN, plate_matrices(flat, moduli * bending[:, None, None])),
    ):
        places = np.add.outer([0, 6, 12], freedoms).ravel()
        local[:, places[:, None], places] = block
    return to_global(local, axes)


def gradients(flat: Floats) -> tuple[Floats, Floats]:
    """Of each corner's linear shape function, as (triangles, corners, 2), and the areas. Corners run anticlockwise."""
    opposite = flat[:, _LAST] - flat[:, _NEXT]
    area = (opposite[:, 0, 0] * opposite[:, 1, 1] - opposite[:, 0, 1] * opposite[:, 1, 0]) / 2
    return opposite[:, :, ::-1] * [-1, 1] / (2 * area[:, None, None]), area


def membrane_matrices(flat: Floats, rigidity: Floats, poisson: Floats) -> Floats:
    """For x, y and the turn of each corner."""
    slopes, area = gradients(flat)
    edges = flat[:, _NEXT] - flat
    x, y = edges[:, :, 0], edges[:, :, 1]
    # An edge bulges by the difference of its two ends' turns.
    bulge = np.stack([y * y, x * x, -2 * x * y], axis=1) * _DRILLING / (12 * area[:, None, None])
    mean = _strains(slopes, 3)
    mean[:, :, 2::3] = bulge[:, :, _LAST] - bulge

    own_turns = np.zeros((len(flat), 3, 9))
    own_turns[:, :, 0::3], own_turns[:, :, 1::3] = slopes[:, None, :, 1] / 2, -slopes[:, None, :, 0] / 2
    own_turns[:, :, 2::3] = np.eye(3)
    # Strains along the edges, each times its length squared, give the ordinary ones.
    from_edges = np.linalg.inv(np.stack([x * x, y * y, x * y], axis=2)) * (2 * area / 3)[:, None, None]
    at_corners = [np.roll(_CORNER_STRAINS, corner, axis=(0, 1)) for corner in range(3)]
    varying = sum(
        _energy(from_edges @ (at_corners[one] + at_corners[other]) / 2 @ own_turns, rigidity)
        for one, other in enumerate(_NEXT)
    )
    weight = 0.75 * np.maximum((1 - 4 * poisson**2) / 2, 0.01)
    matrices: Floats = (_energy(mean, rigidity) + weight[:, None, None] * varying) * area[:, None, None]
    return matrices


def plate_matrices(flat: Floats, rigidity: Floats) -> Floats:
    """For the deflection of each corner, and its turns about x and y."""
    slopes, area = gradients(flat)
    # The surface's slope is quadratic, through its values at the corners and at the middles of the edges.
    tilts = np.zeros((len(flat), 6, 2, 9))
    for corner in range(3):
        tilts[:, corner, 0, 3 * corner + 2], tilts[:, corner, 1, 3 * corner + 1] = -1, 1
    for one, other in enumerate(_NEXT):
        edge = flat[:, other] - flat[:, one]
        reach = edge / (edge**2).sum(axis=1, keepdims=True)
        # Along an edge the deflection is cubic, and the slope across it linear.
        tilts[:, 3 + one] = (np.eye(2) / 2 - 0.75 * edge[:, :, None] * reach[:, None]) @ (
            tilts[:, one] + tilts[:, other]
        )
        tilts[:, 3 + one, :, 3 * other] += 1.5 * reach
        tilts[:, 3 + one, :, 3 * one] -= 1.5 * reach
    matrices = np.zeros((len(flat), 9, 9))
    for place in (1 - np.eye(3)) / 2:
        middles = 4 * (place[:, None] * slopes[:, _NEXT] + place[_NEXT, None] * slopes)
        quadratic = np.concatenate([(4 * place[:, None] - 1) * slopes, middles], axis=1)
        matrices += _energy(_strains(quadratic, 2) @ tilts.reshape(-1, 12, 9), rigidity)
    return matrices * area[:, None, None] / 3


def _strains(slopes: Floats, freedoms: int) -> Floats:
    """From a field whose x and y are the first two freedoms of each node."""
    strains = np.zeros((len(slopes), 3, freedoms * slopes.shape[1]))
    strains[:, 0, 0::freedoms] = strains[:, 2, 1::freedoms] = slopes[:, :, 0]
    strains[:, 1, 1::freedoms] = strains[:, 2, 0::freedoms] = slopes[:, :, 1]
    return strains


def _energy(strains: Floats, rigidity: Floats) -> Floats:
    energy: Floats = strains.transpose(0, 2, 1) @ rigidity @ strains
    return energy
