"""A building by its centre lines, in metres. Storeys count from 1, and a floor has the number of the storey below."""

from dataclasses import dataclass
from itertools import pairwise, product

import shapely

STOREY = 3.2
WALL = 0.25
BRICK = 0.22
# Newtons for each square metre, stated for the whole floor so that both programs have the same masses.
WEIGHT = 9000.0
# Width and wall thickness of square tubes.
STEEL_COLUMN = (0.25, 0.012)
BRACE = (0.12, 0.006)


@dataclass(frozen=True)
class Wall:
    """It runs along +x or +y, and takes the place of the beams at its head."""

    start: tuple
    end: tuple
    storeys: range = range(1, 100)
    doors: tuple = ()  # (distance from its start, width, height)
    keeps_columns: bool = False

    @property
    def line(self):
        return shapely.LineString([self.start, self.end])

    @property
    def axis(self):
        return int(self.start[0] == self.end[0])

    def holds(self, point):
        return all(low <= at <= high for low, at, high in zip(self.start, point, self.end, strict=True))


@dataclass(frozen=True)
class Case:
    xs: tuple
    ys: tuple
    storeys: int
    column: float = 0.5
    beam: tuple | None = (0.3, 0.5)  # width and depth; in steel also the thicknesses of web and flange
    slab: float = 0.15
    edge: float = 0.0  # how far slabs reach beyond the outer axes
    steel: bool = False
    walls: tuple = ()
    wall_cracking: float = 0.7
    transfer_beams: tuple = ()  # (start, end, section) in the first floor
    braces: tuple = ()  # (start, end, link): None for one diagonal, 0 for a chevron
    infill: tuple = ()  # (start, end): brick that fills a bay in every storey
    tower: tuple = ()  # (first storey, greatest x, greatest y)
    base: float = 0.0  # the level at which the lowest storey is drawn
    to_faces: bool = False  # members are drawn up to each other's faces, and otherwise overlap
    system: str = "concrete-frame-intermediate"
    cuts: tuple = ()  # (direction of the load, floor, coordinate across the load)
    spectrum: bool = False
    wall_mesh: float = 0.4
    held_share: float = 0.25  # of a column's width, over which it holds a flat slab
    floor_mesh: float = 1.5

    @property
    def slab_hold(self):
        return self.held_share * self.column

    @property
    def numbers(self):
        return range(1, self.storeys + 1)

    def axes(self, storey):
        if not self.tower or storey < self.tower[0]:
            return self.xs, self.ys
        return [x for x in self.xs if x <= self.tower[1]], [y for y in self.ys if y <= self.tower[2]]

    def bounds(self, storey):
        xs, ys = self.axes(storey)
        return xs[0] - self.edge, ys[0] - self.edge, xs[-1] + self.edge, ys[-1] + self.edge

    def walls_in(self, storey):
        return [wall for wall in self.walls if storey in wall.storeys]

    def columns(self, storey):
        bare = [wall for wall in self.walls_in(storey) if not wall.keeps_columns]
        return [point for point in product(*self.axes(storey)) if not any(wall.holds(point) for wall in bare)]

    def beams(self, storey):
        """Start, end and section of each."""
        if not self.beam:
            return []
        xs, ys = self.axes(storey)
        bays = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
        bays += [((x, a), (x, b)) for x in xs for a, b in pairwise(ys)]
        sections = dict.fromkeys(bays, self.beam)
        if storey == 1:
            sections |= {(start, end): section for start, end, section in self.transfer_beams}
        walls = shapely.MultiLineString([wall.line for wall in self.walls_in(storey)])
        return [
            (*sorted([piece.coords[0], piece.coords[-1]]), section)
            for bay, section in sections.items()
            for piece in shapely.get_parts(shapely.LineString(bay).difference(walls))
            if not piece.is_empty
        ]

    def brace_ends(self):
        """The work points of each in plan: foot, then head."""
        for start, end, link in self.braces:
            if link is None:
                yield start, end
                continue
            for bay in (shapely.LineString([start, end]), shapely.LineString([end, start])):
                yield bay.coords[0], bay.interpolate((bay.length - link) / 2).coords[0]
