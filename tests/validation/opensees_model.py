"""A case as an OpenSees model of shells and bars. It shares no code with the product."""

import math
from collections import defaultdict
from itertools import count, pairwise, product

from tests.validation import opensees_sections as sections
from tests.validation.description import BRACE, STEEL_COLUMN, WEIGHT
from tests.validation.opensees_mesh import levels, plan_lines, tributary_widths

GRAVITY = 9.80665
_LYING, _UPRIGHT = 1, 2
# A thin plate whose membrane bends well on a coarse mesh. Its local x is its first side, as the walls' material needs.
_SHELL = "ShellDKGQ"


class Model:
    """Builds it in OpenSees's one domain. A fineness of 2 halves every element."""

    def __init__(self, ops, case, fineness=1):
        self.ops, self.case, self.nodes, self._tags = ops, case, {}, count(1)
        self.lines = {floor: [plan_lines(case, floor, axis, fineness) for axis in (0, 1)] for floor in case.numbers}
        # For each floor: the mass at each node, and its shells and beams with their corners in plan.
        self.masses = {floor: {} for floor in case.numbers}
        self.floor_elements = defaultdict(list)
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.geomTransf("Linear", _LYING, 0, 0, 1)
        ops.geomTransf("Linear", _UPRIGHT, 1, 0, 0)
        ops.uniaxialMaterial("Elastic", 1, sections.STEEL[0])
        sections.define_shells(ops, case)
        for storey in case.numbers:
            heights = levels(case, storey, fineness)
            self._floor(storey, heights[-1])
            for wall in case.walls_in(storey):
                self._wall(wall, storey, heights)
            self._columns(storey, heights)
            self._beams(storey, heights)
            self._diagonals(heights[0], heights[-1])
        self.base = [tag for (_, _, z), tag in self.nodes.items() if z == 0]
        for tag in self.base:
            ops.fix(tag, 1, 1, 1, 1, 1, 1)

    def node(self, point, z):
        key = (round(point[0], 5), round(point[1], 5), round(z, 5))
        if key not in self.nodes:
            self.nodes[key] = len(self.nodes) + 1
            self.ops.node(self.nodes[key], *map(float, key))
        return self.nodes[key]

    def _element(self, kind, *arguments):
        tag = next(self._tags)
        self.ops.element(kind, tag, *arguments)
        return tag

    def _upright(self, point, heights, section):
        for ends in pairwise(self.node(point, z) for z in heights):
            self._element("ElasticTimoshenkoBeam", *ends, *map(float, section), _UPRIGHT)

    def _points(self, floor, start, end):
        """The floor's mesh points within a box, or along a line."""
        spans = zip(self.lines[floor], start, end, strict=True)
        return list(product(*([at for at in lines if low - 1e-6 < at < high + 1e-6] for lines, low, high in spans)))

    def _floor(self, floor, z):
        for (x0, x1), (y0, y1) in product(*map(pairwise, self.lines[floor])):
            corners = (x0, y0), (x1, y0), (x1, y1), (x0, y1)
            nodes = [self.node(corner, z) for corner in corners]
            self.floor_elements[floor].append((self._element(_SHELL, *nodes, sections.FLOOR_SHELL), corners))
        for (x, width), (y, depth) in product(*(tributary_widths(lines).items() for lines in self.lines[floor])):
            node, mass = self.node((x, y), z), width * depth * WEIGHT / GRAVITY
            self.masses[floor][node] = mass
            self.ops.mass(node, mass, mass, 0.0, 0.0, 0.0, 0.0)

    def _wall(self, wall, storey, heights):
        points = self._points(storey, wall.start, wall.end)
        for (one, other), (low, high) in product(pairwise(points), pairwise(heights)):
            along = (one[wall.axis] + other[wall.axis]) / 2 - wall.start[wall.axis]
            up = (low + high) / 2 - heights[0]
            if not any(at < along < at + width and up < height for at, width, height in wall.doors):
                nodes = self.node(one, low), self.node(other, low), self.node(other, high), self.node(one, high)
                self._element(_SHELL, *nodes, sections.WALL_SHELL)

    def _in_wall(self, storey, point):
        return any(wall.holds(point) for wall in self.case.walls_in(storey))

    def _columns(self, storey, heights):
        case, top = self.case, heights[-1]
        section = sections.tube(*STEEL_COLUMN) if case.steel else sections.rectangle(case.column, case.column, 0.7)
        for point in case.columns(storey):
            self._upright(point, heights if self._in_wall(storey, point) else (heights[0], top), section)
            if case.beam:
                continue
            # On one node alone, the slab's hold on the column would fade as the mesh is refined.
            corners = ([at + side * case.slab_hold / 2 for at in point] for side in (-1, 1))
            for other in self._points(storey, *corners):
                if other != point:
                    ends = self.node(point, top), self.node(other, top)
                    self._element("ElasticTimoshenkoBeam", *ends, *map(float, sections.RIGID), _LYING)

    def _beams(self, storey, heights):
        case, top, columns, ties = self.case, heights[-1], self.case.columns(storey), {}
        for start, end, size in case.beams(storey):
            section = sections.i_beam(*size) if case.steel else sections.rectangle(*size, 0.35)
            for piece in pairwise(self._points(storey, start, end)):
                pinned = [number for number, point in enumerate(piece, 1) if case.steel and point in columns]
                self.floor_elements[storey].append((self._beam_piece(piece, top, section, pinned), piece))
            ties |= {point: size[1] for point in (start, end) if point not in columns and self._in_wall(storey, point)}
        # Likewise a wall's hold on a beam, which is therefore tied to it over its depth.
        for point, depth in ties.items():
            self._upright(point, [z for z in heights if z > top - depth - 1e-6], sections.TIE)

    def _beam_piece(self, piece, z, bar, pinned):
        ends = [self.node(point, z) for point in piece]
        if not pinned:
            return self._element("ElasticTimoshenkoBeam", *ends, *map(float, bar), _LYING)
        # Only the Euler beam has releases. With a pin it bends in one way, so a lesser inertia gives its shear exactly.
        shear = 3 * bar.young * bar.strong / (bar.shear_modulus * bar.shear_in_depth * math.dist(*piece) ** 2)
        properties = bar.area, bar.young, bar.shear_modulus, bar.torsion, bar.strong / (1 + shear), bar.weak
        return self._element("elasticBeamColumn", *ends, *properties, _LYING, "-releasey", sum(pinned))

    def _diagonals(self, bottom, top):
        diagonals = [(foot, head, sections.tube(*BRACE).area) for foot, head in self.case.brace_ends()]
        for start, end in self.case.infill:
            half = sections.strut_area(self.case, math.dist(start, end)) / 2
            diagonals += [(start, end, half), (end, start, half)]
        for foot, head, area in diagonals:
            self._element("Truss", self.node(foot, bottom), self.node(head, top), area, 1)
