"""The forces in each member: a bar's at its nodes, and a wall's across its foot on each level."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ifc_checker.analysis.bars import bar_axes
from ifc_checker.analysis.dynamics import Dynamics
from ifc_checker.analysis.envelope import Envelope
from ifc_checker.analysis.shells import shell_axes
from ifc_checker.analysis.statics import Statics
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.structure.model import NO_FLOOR, Indices


@dataclass(frozen=True)
class MemberForces:
    """Each is the greatest along it. The last three are the earthquake's, in whichever direction gives most."""

    dead: float  # axial, with compression positive
    live: float
    axial: float
    shear: float
    moment: float


def member_forces(dynamics: Dynamics, envelopes: Sequence[Envelope]) -> dict[int, MemberForces]:
    statics = dynamics.statics
    members, gravity = _sections(statics, statics.gravity)
    shaken = np.max([each.greatest(_sections(statics, dynamics.shapes @ each.blends)[1]) for each in envelopes], axis=0)
    figures = np.column_stack([gravity[:, 0], shaken[:, 0], shaken[:, 1:3].max(axis=1), shaken[:, 3:].max(axis=1)])
    own, among = np.unique(members, return_inverse=True)
    greatest = np.full((len(own), 5), -np.inf)
    np.maximum.at(greatest, among, figures)
    return {member: MemberForces(*row) for member, row in zip(own.tolist(), greatest.tolist(), strict=True)}


def _sections(statics: Statics, displacements: Floats) -> tuple[Indices, Floats]:
    """Their members, and (sections, 7, cases): the compression, two shears, and two moments at each of two ends."""
    found = [_of_bars(statics, displacements), _of_walls(statics, displacements)]
    return np.concatenate([members for members, _ in found]), np.concatenate([forces for _, forces in found])


def _of_bars(statics: Statics, displacements: Floats) -> tuple[Indices, Floats]:
    model = statics.model
    real = np.array([not each.is_joint for each in model.bar_sections], dtype=bool)[model.bars.section]
    bars, forces = model.bars.where(real), statics.stiffness.bars.forces(displacements, real)
    axes = bar_axes(statics.model.points[bars.nodes], bars.upwards)
    parts = axes @ forces[:, 0, :3], axes[:, 1:] @ forces[:, 0, 3:], axes[:, 1:] @ forces[:, 1, 3:]
    return bars.member, np.concatenate(parts, axis=1)


def _of_walls(statics: Statics, displacements: Floats) -> tuple[Indices, Floats]:
    """In their own planes."""
    points, shells = statics.model.points, statics.model.shells
    walls = np.flatnonzero(shells.floor == NO_FLOOR)
    keys = shells.panel[walls] * (shells.member.max(initial=0) + 1) + shells.member[walls]
    _, first, pier = np.unique(keys, return_index=True, return_inverse=True)
    heights, feet = points[shells.nodes[walls], 2], np.full(len(first), np.inf)
    np.minimum.at(feet, pier, heights.min(axis=1))
    at_foot = heights < feet[pier, None] + 0.01
    low = at_foot.any(axis=1)
    forces = statics.stiffness.shells.forces(displacements, walls[low])[at_foot[low]]
    places, pier = points[shells.nodes[walls[low]][at_foot[low]]], np.repeat(pier[low], at_foot[low].sum(axis=1))
    along = shell_axes(points[shells.nodes[walls[first]]])[pier, 0]
    stations, ends = (places * along).sum(axis=1), np.full((2, len(first)), -np.inf)
    for end, sense in zip(ends, (1, -1), strict=True):
        np.maximum.at(end, pier, sense * stations)
    arms = stations - (ends[0] - ends[1])[pier] / 2
    turning = np.einsum("pa,pak->pk", np.cross(along, [0, 0, 1]), forces[:, 3:]) + arms[:, None] * forces[:, 2]
    found = np.zeros((len(first), 7, displacements.shape[2]))
    for row, own in ((0, forces[:, 2]), (1, np.einsum("pa,pak->pk", along, forces[:, :3])), (3, turning)):
        np.add.at(found[:, row], pier, own)
    return shells.member[walls[first]], found
