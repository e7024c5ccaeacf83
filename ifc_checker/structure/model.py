"""The structural model of one block: nodes, bars, shells, supports and masses. Every analysis and export reads this.

Coordinates are the building's own, in metres. A node's six freedoms are x, y, z and the turns about them.
"""

from dataclasses import dataclass, fields, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from ifc_checker.formulas.static_forces import Floats

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Ring = tuple[tuple[float, float], ...]

NO_FLOOR = -1
IN_PLAN = (0, 1, 5)  # the freedoms of a floor in its own plane
OUT_OF_PLAN = (2, 3, 4)
# A hinge keeps this share of its stiffness, so that a joint of pinned bars can still be solved.
HINGE_REMAINDER = 1e-6


@dataclass(frozen=True)
class Elastic:
    name: str
    modulus: float
    poisson: float

    @property
    def shear_modulus(self) -> float:
        return self.modulus / (2 + 2 * self.poisson)


@dataclass(frozen=True)
class BarSection:
    """Gross figures. A bar's x runs along it, its z is towards `Bars.upwards`, and y completes them."""

    material: Elastic
    area: float
    inertia_y: float  # about y, against bending that moves it along z
    inertia_z: float
    torsion: float
    shear_area_y: float
    shear_area_z: float
    cracking: float  # the factor on both inertias and on the torsion constant
    outlines: tuple[tuple[Ring, ...], ...] = ()  # in y and z: each solid part's outer ring, and then its holes
    is_joint: bool = False  # it is no member, and only keeps a joint's face plane


@dataclass(frozen=True)
class ShellSection:
    material: Elastic
    thickness: float
    cracking: float  # the factor on a wall's vertical modulus
    bending: float  # the factor on its stiffness out of plane; zero for a membrane

    @property
    def moduli(self) -> Floats:
        """Stresses from the strains along its x, which is level, along its y, and in shear."""
        modulus, poisson, root = self.material.modulus, self.material.poisson, self.cracking**0.5
        plain = np.array([[1, poisson * root, 0], [poisson * root, self.cracking, 0], [0, 0, (1 - poisson) / 2]])
        moduli: Floats = modulus / (1 - poisson**2) * plain
        return moduli


@dataclass(frozen=True, eq=False)
class Elements:
    """Each array has a row for each element."""

    nodes: Indices
    section: Indices
    member: Indices  # into Building.members: what it is a part of
    floor: Indices  # into StructuralModel.floors, where it lies in one

    def __len__(self) -> int:
        return len(self.nodes)

    def where(self, chosen: Flags | Indices) -> Self:
        return replace(self, **{each.name: getattr(self, each.name)[chosen] for each in fields(self)})

    def joined(self, other: Self) -> Self:
        names = [each.name for each in fields(self)]
        return replace(self, **{name: np.concatenate([getattr(self, name), getattr(other, name)]) for name in names})


@dataclass(frozen=True, eq=False)
class Bars(Elements):
    upwards: Floats  # a direction in each one's x-z plane
    hinges: Flags  # at each end: whether it is free to bend there, both ways


@dataclass(frozen=True, eq=False)
class Shells(Elements):
    """Flat triangles."""

    panel: Indices  # the same for those of one floor, or of one wall's plane between two levels


@dataclass(frozen=True, eq=False)
class FloorMass:
    """It moves with its nodes in plan only."""

    name: str
    elevation: float
    nodes: Indices  # none where nothing joins the floor to the ground
    masses: Floats


@dataclass(frozen=True, eq=False)
class StructuralModel:
    name: str
    angle: float  # of the block's own X
    points: Floats
    supports: Indices  # nodes that are fixed to the ground
    flat: Indices  # nodes that only a membrane holds, which have no freedoms out of its plane
    bars: Bars
    shells: Shells
    bar_sections: tuple[BarSection, ...]
    shell_sections: tuple[ShellSection, ...]
    floors: tuple[FloorMass, ...]  # from the bottom up
    dead: Floats  # downwards, at each node
    live: Floats
    loose: tuple[int, ...]  # the members that were left out, since nothing joins them to the ground

    @property
    def fixed(self) -> Flags:
        fixed = np.zeros((len(self.points), 6), dtype=bool)
        fixed[self.supports] = True
        fixed[np.ix_(self.flat, OUT_OF_PLAN)] = True
        return fixed

    @property
    def axes(self) -> Floats:
        """Rows: the block's X and Y."""
        cos, sin = np.cos(self.angle), np.sin(self.angle)
        return np.array([[cos, sin], [-sin, cos]])
