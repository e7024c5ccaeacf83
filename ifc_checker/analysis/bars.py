"""Straight bars in space, with Timoshenko's shear strain."""

from collections.abc import Sequence

import numpy as np

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import HINGE_REMAINDER, Bars, BarSection, Flags


def bar_axes(ends: Floats, upwards: Floats) -> Floats:
    """Rows: each bar's x, y and z."""
    along = ends[:, 1] - ends[:, 0]
    across = np.cross(upwards, along)
    axes = np.stack([along, across, np.cross(along, across)], axis=1)
    unit: Floats = axes / np.linalg.norm(axes, axis=2, keepdims=True)
    return unit


def bar_matrices(points: Floats, bars: Bars, sections: Sequence[BarSection]) -> Floats:
    """(bars, 12, 12), in the building's axes."""
    ends = points[bars.nodes]
    length = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    axial, twist, bending_y, bending_z, shear_y, shear_z = np.array([_rigidities(each) for each in sections])[
        bars.section
    ].T
    local = np.zeros((len(bars), 12, 12))
    for freedoms, block in (
        ((0, 6), (axial / length)[:, None, None] * [[1, -1], [-1, 1]]),
        ((3, 9), (twist / length)[:, None, None] * [[1, -1], [-1, 1]]),
        ((1, 5, 7, 11), _bending(length, bending_z, shear_y, bars.hinges, 1)),
        ((2, 4, 8, 10), _bending(length, bending_y, shear_z, bars.hinges, -1)),
    ):
        local[:, np.array(freedoms)[:, None], freedoms] = block
    return to_global(local, bar_axes(ends, bars.upwards))


def to_global(local: Floats, axes: Floats) -> Floats:
    turning = np.zeros_like(local)
    for start in range(0, local.shape[1], 3):
        turning[:, start : start + 3, start : start + 3] = axes
    turned: Floats = turning.transpose(0, 2, 1) @ local @ turning
    return turned


def _rigidities(section: BarSection) -> tuple[float, ...]:
    young, shear, cracking = section.material.modulus, section.material.shear_modulus, section.cracking
    return (
        young * section.area,
        shear * section.torsion * cracking,
        young * section.inertia_y * cracking,
        young * section.inertia_z * cracking,
        shear * section.shear_area_y,
        shear * section.shear_area_z,
    )


def _bending(length: Floats, bending: Floats, shear: Floats, hinges: Flags, sense: int) -> Floats:
    """For the deflection and turn at each end. `sense` is the sign of the slope that a positive turn gives."""
    sheared = (1 / (shear * length))[:, None, None]
    flexibility = (length / (6 * bending))[:, None, None] * [[2, -1], [-1, 2]] + sheared
    hinged = np.eye(2) * ~hinges[:, None] / flexibility[:, :1, :1]
    rigid = np.linalg.inv(flexibility)
    moments = np.where(hinges[:, :1, None] | hinges[:, 1:, None], hinged + HINGE_REMAINDER * rigid, rigid)
    # Each end's turn from the chord.
    turns = np.zeros((len(length), 2, 4))
    turns[:, :, 0], turns[:, :, 2] = sense / length[:, None], -sense / length[:, None]
    turns[:, 0, 1] = turns[:, 1, 3] = 1
    matrices: Floats = turns.transpose(0, 2, 1) @ moments @ turns
    return matrices
