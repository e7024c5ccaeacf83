"""Buildings described once, from which both an IFC file and an OpenSees model are made."""

from dataclasses import dataclass, field
from itertools import pairwise, product

import shapely

from samples.builder import CONCRETE, STEEL, Builder
from samples.solids import box_section, i_section

STOREY = 3.2
SLAB = 0.15
WALL = 0.25
BRICK = 0.22
# Kilonewtons for each square metre, stated for the whole floor so that both programs have the same masses.
WEIGHT = 9.0


@dataclass(frozen=True)
class Case:
    xs: tuple
    ys: tuple
    storeys: int
    steel: bool = False
    column: float = 0.5
    walls: tuple = ()  # (start, end): each fills a bay, with no beam, and stands in for its columns
    doors: tuple = ()  # in every wall: (distance from its start, width, height)
    braces: tuple = ()  # (start, end, "single" or "chevron")
    infill: tuple = ()  # (start, end): brick that fills a bay in every storey
    setback: dict = field(default_factory=dict)  # from this storey on, only x up to that

    def xs_at(self, storey):
        widest = min((x for start, x in self.setback.items() if storey >= start), default=self.xs[-1])
        return [x for x in self.xs if x <= widest]

    def plan(self, storey):
        return shapely.box(self.xs[0], self.ys[0], self.xs_at(storey)[-1], self.ys[-1])

    def columns(self, storey):
        return [
            point for point in product(self.xs_at(storey), self.ys) if not any(point in wall for wall in self.walls)
        ]

    def beams(self, storey):
        xs = self.xs_at(storey)
        bays = [((a, y), (b, y)) for y in self.ys for a, b in pairwise(xs)] + [
            ((x, a), (x, b)) for x in xs for a, b in pairwise(self.ys)
        ]
        return [bay for bay in bays if bay not in self.walls]

    def brace_ends(self):
        for start, end, kind in self.braces:
            middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
            yield from [(start, end)] if kind == "single" else [(start, middle), (end, middle)]


CASES = {
    "concrete frame": Case((0, 6, 12, 18), (0, 5, 10), 5),
    "wall-frame": Case((0, 6, 12, 18), (0, 5, 10, 15), 8, walls=(((0, 5), (0, 10)), ((18, 5), (18, 10)))),
    "eccentric": Case((0, 6, 12, 18), (0, 5, 10, 15), 4, walls=(((0, 5), (0, 10)),)),
    "braced steel": Case(
        (0, 5, 10, 15),
        (0, 5, 10),
        5,
        steel=True,
        braces=(
            ((0, 0), (0, 5), "single"),
            ((15, 0), (15, 5), "single"),
            ((5, 0), (10, 0), "chevron"),
            ((5, 10), (10, 10), "chevron"),
        ),
    ),
    "coupled wall": Case(
        (0, 6, 12, 18), (0, 9), 8, walls=(((0, 0), (0, 9)), ((18, 0), (18, 9))), doors=((3.5, 2.0, 2.6),)
    ),
    "setback": Case((0, 6, 12, 18, 24), (0, 5, 10), 6, setback={4: 12}),
}
PROJECT = f"floors: [{{name: Slab *, seismic_weight: {WEIGHT} kN/m2}}]"
INFILLED = Case(
    (0, 5, 10),
    (0, 4, 8),
    3,
    column=0.35,
    infill=(((0, 0), (5, 0)), ((5, 0), (10, 0)), ((0, 8), (5, 8)), ((0, 0), (0, 4)), ((10, 4), (10, 8))),
)


def ifc_model(case):
    model = Builder()
    column, beam = (
        (box_section(0.25, 0.012), i_section(0.15, 0.3, 0.007, 0.011)) if case.steel else (case.column, (0.3, 0.5))
    )
    material = STEEL if case.steel else CONCRETE
    for storey in range(1, case.storeys + 1):
        bottom, top = STOREY * (storey - 1), STOREY * storey
        model.slab(f"Slab {storey}", case.plan(storey), top, SLAB)
        for point in case.columns(storey):
            model.column(f"Column {storey} {point}", point, bottom, top, column, material=material)
        for start, end in case.beams(storey):
            model.beam(f"Beam {storey} {start} {end}", start, end, top, beam, material=material)
        for start, end in case.walls:
            doors = [(at, 0, width, height) for at, width, height in case.doors]
            model.wall(f"Wall {storey} {start}", start, end, bottom, top, WALL, doors, material=CONCRETE)
        for start, end in case.infill:
            faces = shapely.LineString([start, end]).interpolate([case.column / 2, -case.column / 2])
            ends = (each.coords[0] for each in faces)
            model.wall(
                f"Infill {storey} {start} {end}", *ends, bottom, top - 0.5, BRICK, material="Perforated clay brick"
            )
        for foot, head in case.brace_ends():
            # Drawn short at both ends, as gusset plates leave it.
            ends = shapely.LineString([(*foot, bottom), (*head, top)]).interpolate([0.08, 0.88], normalized=True)
            model.bar(f"Brace {storey} {foot} {head}", *(each.coords[0] for each in ends), box_section(0.12, 0.006))
    return model
