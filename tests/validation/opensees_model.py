"""A case as a full 3D OpenSees model. It shares no code with the product, and its sections are worked out here."""

import math
from itertools import count, pairwise

import numpy as np

from tests.validation.cases import BRICK, STOREY, WALL, WEIGHT

CONCRETE = 23.5e9, 23.5e9 / 2.4
STEEL = 200e9, 200e9 / 2.6
INFILL = 589.5e6, 0.2 * 589.5e6
_SHELL = 0.5


def rectangle(width, depth, cracking):
    """Area, torsion constant, the second moments about its strong and weak axes, and shear area."""
    short, long = sorted((width, depth))
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long)
    return (
        width * depth,
        0.1 * torsion,
        cracking * width * depth**3 / 12,
        cracking * depth * width**3 / 12,
        width * depth / 1.2,
    )


STEEL_COLUMN = (0.25**2 - 0.226**2, 1.6e-4, *[(0.25**4 - 0.226**4) / 12] * 2, 2 * 0.25 * 0.012)
STEEL_BEAM = (0.15 * 0.3 - 0.143 * 0.278, 1.6e-7, (0.15 * 0.3**3 - 0.143 * 0.278**3) / 12, 6.2e-6, 0.3 * 0.007)
BRACE_AREA = 0.12**2 - 0.108**2


class Model:
    """With `shells`, walls are meshed and uncracked; otherwise they are wide columns on stiff arms."""

    def __init__(self, ops, case, shells=False):
        self.ops, self.case, self._tags, self._nodes = ops, case, count(1), {}
        self._beam_cracking = 1 if shells else 0.35
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        for tag, vector in enumerate([(0, 0, 1), (1, 0, 0), (0, 1, 0)], 1):
            ops.geomTransf("Linear", tag, *vector)
        ops.uniaxialMaterial("Elastic", 1, STEEL[0])
        ops.section("ElasticMembranePlateSection", 1, CONCRETE[0], 0.2, WALL, 0)
        for storey in range(1, case.storeys + 1):
            self._frame(storey)
            for start, end in case.walls:
                (self._meshed_wall if shells else self._wide_columns)(start, end, storey)
        self.masters = [self._floor(storey) for storey in range(1, case.storeys + 1)]
        for (_, _, z), tag in self._nodes.items():
            if z == 0:
                ops.fix(tag, 1, 1, 1, 1, 1, 1)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")

    def node(self, point, z):
        key = (round(point[0], 4), round(point[1], 4), round(z, 4))
        if key not in self._nodes:
            self._nodes[key] = next(self._tags)
            self.ops.node(self._nodes[key], *map(float, key))
        return self._nodes[key]

    def _bar(self, one, other, section, moduli, transformation):
        area, torsion, strong, weak, shear = section
        self.ops.element(
            "ElasticTimoshenkoBeam",
            next(self._tags),
            one,
            other,
            *moduli,
            area,
            torsion,
            strong,
            weak,
            shear,
            shear,
            transformation,
        )

    def _frame(self, storey):
        case, bottom, top = self.case, STOREY * (storey - 1), STOREY * storey
        for point in case.columns(storey):
            section = STEEL_COLUMN if case.steel else rectangle(case.column, case.column, 0.7)
            self._bar(self.node(point, bottom), self.node(point, top), section, STEEL if case.steel else CONCRETE, 2)
        for start, end in case.beams(storey):
            if not case.steel:
                self._bar(
                    self.node(start, top), self.node(end, top), rectangle(0.3, 0.5, self._beam_cracking), CONCRETE, 1
                )
                continue
            middle, (area, torsion, strong, weak, _) = np.mean([start, end], axis=0), STEEL_BEAM
            for pinned_end in (start, end):
                ends = self.node(pinned_end, top), self.node(middle, top)
                self.ops.element(
                    "elasticBeamColumn", next(self._tags), *ends, area, *STEEL, torsion, strong, weak, 1, "-releasey", 1
                )
        for foot, head in case.brace_ends():
            self.ops.element("Truss", next(self._tags), self.node(foot, bottom), self.node(head, top), BRACE_AREA, 1)

        for start, end in case.infill:
            bay = math.dist(start, end)
            length, height, diagonal = bay - case.column, STOREY - 0.5, math.hypot(bay, STOREY)
            bending = height**3 / (3 * INFILL[0] * BRICK * length**3 / 12)
            sideways = 1 / (bending + 1.2 * height / (INFILL[1] * BRICK * length))
            area = sideways * (diagonal / bay) ** 2 * diagonal / STEEL[0]
            self.ops.element("Truss", next(self._tags), self.node(start, bottom), self.node(end, top), area, 1)

    def _wide_columns(self, start, end, storey):
        bottom, top = STOREY * (storey - 1), STOREY * storey
        edges = [start[1], *(start[1] + edge for at, width, _ in self.case.doors for edge in (at, at + width)), end[1]]
        for number, (first, last) in enumerate(pairwise(edges)):
            ends = [self.node((start[0], y), top) for y in (first, last)]
            if number % 2:
                self._bar(*ends, rectangle(WALL, STOREY - self.case.doors[0][2], 0.35), CONCRETE, 1)
                continue
            centre = (start[0], (first + last) / 2)
            self._bar(
                self.node(centre, bottom), self.node(centre, top), rectangle(WALL, last - first, 0.7), CONCRETE, 3
            )
            for edge in ends:
                self._bar(self.node(centre, top), edge, (100, 0.01, 1000, 1, 1000), CONCRETE, 1)

    def _meshed_wall(self, start, end, storey):
        doors, x = self.case.doors, start[0]
        heights = [0, 0.65, 1.3, 1.95, 2.6, 2.9, STOREY]
        for y0, y1 in pairwise(np.arange(start[1], end[1] + _SHELL / 2, _SHELL).tolist()):
            for z0, z1 in pairwise(STOREY * (storey - 1) + height for height in heights):
                if not any(
                    at <= y0 - start[1] < at + width and z0 - STOREY * (storey - 1) < height - 0.01
                    for at, width, height in doors
                ):
                    corners = [self.node((x, y), z) for y, z in ((y0, z0), (y1, z0), (y1, z1), (y0, z1))]
                    self.ops.element("ShellDKGQ", next(self._tags), *corners, 1)

    def _floor(self, storey):
        plan, z, master = self.case.plan(storey), round(STOREY * storey, 4), next(self._tags)
        x0, y0, x1, y1 = plan.bounds
        mass = plan.area * WEIGHT * 1000 / 9.80665
        self.ops.node(master, plan.centroid.x, plan.centroid.y, z)
        self.ops.mass(master, mass, mass, 0, 0, 0, mass * ((x1 - x0) ** 2 + (y1 - y0) ** 2) / 12)
        self.ops.fix(master, 0, 0, 1, 1, 1, 0)
        self.ops.rigidDiaphragm(3, master, *(tag for point, tag in self._nodes.items() if point[2] == z))
        return master

    def periods(self):
        return [2 * math.pi / math.sqrt(square) for square in self.ops.eigen(3)]

    def displacements(self, axis, forces):
        ops = self.ops
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for master, force in zip(self.masters, forces, strict=True):
            ops.load(master, *(force * (freedom == axis) for freedom in range(6)))
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1)
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        return [ops.nodeDisp(master, axis + 1) for master in self.masters]


def differences(ops, case, analysis, shells=False):
    """The greatest share by which a floor's displacement, and one of the first three periods, differs from OpenSees."""
    displacements = []
    for axis, direction in enumerate("XY"):
        floors = analysis[direction]["floors"]
        theirs = Model(ops, case, shells).displacements(axis, [floor["force"] for floor in floors])
        displacements += [floor["displacement"] / other - 1 for floor, other in zip(floors, theirs, strict=True)]
    periods = [
        mode["period"] / other - 1
        for mode, other in zip(analysis["modes"], Model(ops, case, shells).periods(), strict=False)
    ]
    return max(displacements, key=abs), max(periods, key=abs)
