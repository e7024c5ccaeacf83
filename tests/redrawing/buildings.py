"""Three small buildings of two bays by two, drawn plainly, with their weights worked out by hand.

Their walls touch what is around them and are over 4 m long and under 3.5 m high, so no size is near a rule's limit.
"""

import random
from dataclasses import dataclass
from itertools import pairwise, product

from samples.builder import BLOCK, CONCRETE
from tests.redrawing.parts import STRUCTURE, WALLS, Kind, Part, around, box, strip

SEED = 2800
COLUMN, BEAM_WIDTH, BEAM_DEPTH, SLAB, PARAPET = 0.4, 0.3, 0.5, 0.15, 1.0
SILL, WINDOW_WIDTH, WINDOW_HEIGHT = 0.9, 1.2, 1.2
WINDOW = WINDOW_WIDTH * WINDOW_HEIGHT
# In N/m3 and N/m2, from rules/parts/defaults.yaml. A fifth of the live load is seismic weight.
CONCRETE_WEIGHT, BLOCK_WEIGHT, BRICK_WEIGHT, CLAY_WEIGHT = (9.81 * each for each in (2500, 1250, 1850, 850))
PLASTER, FINISHES, LIVE, ROOF_LIVE = 600, 2000, 0.2 * 2000, 0.2 * 1500


@dataclass(frozen=True)
class Building:
    name: str
    levels: tuple[float, ...]
    rotation: float
    parts: tuple[Part, ...]
    weight: float
    must_fail: frozenset[str]


@dataclass(frozen=True)
class Layout:
    grid: tuple[tuple[float, ...], tuple[float, ...]]
    height: float
    storeys: int
    rotation: float

    @classmethod
    def drawn(cls, name: str, seed: int, storeys: tuple[int, ...] = (2,)) -> "Layout":
        rng = random.Random(f"{name} {seed}")

        def lines():
            first, second = (rng.randrange(520, 600, 10) for _ in range(2))
            return 0.0, first / 100, (first + second) / 100

        return cls((lines(), lines()), rng.randrange(300, 335, 5) / 100, rng.choice(storeys), rng.uniform(-40, 40))

    @property
    def levels(self) -> tuple[float, ...]:
        return tuple(round(number * self.height, 2) for number in range(self.storeys + 1))

    @property
    def size(self) -> tuple[float, float]:
        return self.grid[0][-1], self.grid[1][-1]

    def each_storey(self):
        return enumerate(pairwise(self.levels), 1)

    def bay(self, axis: int, line: int, number: int) -> tuple[float, float, float]:
        """Its start and end between the columns' faces, and where its line lies."""
        return self.grid[axis][number] + COLUMN / 2, self.grid[axis][number + 1] - COLUMN / 2, self.grid[1 - axis][line]

    def clear_length(self, bays) -> float:
        return sum(end - start for start, end, _ in (self.bay(*bay) for bay in bays))

    def weight(self, edge: float, upright: float, on_roof: float = 0.0, beams: float = 0.0) -> float:
        """From what stands in one storey and what lies under one floor. The ground takes half the lowest storey."""
        area = (self.size[0] + 2 * edge) * (self.size[1] + 2 * edge)
        floors = self.storeys * (area * (SLAB * CONCRETE_WEIGHT + FINISHES) + beams)
        return floors + area * ((self.storeys - 1) * LIVE + ROOF_LIVE) + (self.storeys - 0.5) * upright + on_roof


# A bay is its axis, which of the three lines along that axis it is on, and which of the line's two bays it is.
BAYS = list(product((0, 1), (0, 1, 2), (0, 1)))


def frame(seed: int = SEED) -> Building:
    """A concrete frame with block walls in one bay of each side, windows in those along x, and a parapet."""
    layout = Layout.drawn("frame", seed)
    walled = [(0, 0, 0), (0, 2, 1), (1, 0, 1), (1, 2, 0)]
    roof = layout.levels[-1]
    parts = [
        *_skeleton(layout),
        *_in_bays(layout, walled[:2], Kind.PARTITION, BLOCK, 0.2, windows=(0.5,)),
        *_in_bays(layout, walled[2:], Kind.PARTITION, BLOCK, 0.2),
        *_ring(layout, Kind.PARAPET, BLOCK, 0.2, layout.storeys + 1, roof, roof + PARAPET),
    ]
    face = 0.2 * BLOCK_WEIGHT + PLASTER
    walls = (layout.clear_length(walled) * (layout.height - BEAM_DEPTH) - 2 * WINDOW) * face
    weight = _framed_weight(layout, walls, on_roof=2 * sum(layout.size) * PARAPET * face)
    return _building("frame", layout, parts, weight, "wall.side-gap", "wall.top-gap", "post.spacing", "parapet.posts")


def wall_frame(seed: int = SEED) -> Building:
    """A concrete frame with a shear wall in one bay of each side, and two block partitions within."""
    layout = Layout.drawn("wall-frame", seed)
    shear, partitions = [(0, 0, 0), (0, 2, 0), (1, 0, 1), (1, 2, 1)], [(0, 1, 0), (1, 1, 1)]
    parts = [
        *_skeleton(layout),
        *_in_bays(layout, shear, Kind.SHEAR_WALL, CONCRETE, 0.25),
        *_in_bays(layout, partitions, Kind.PARTITION, BLOCK, 0.15),
    ]
    walls = (layout.height - BEAM_DEPTH) * (
        layout.clear_length(shear) * 0.25 * CONCRETE_WEIGHT
        + layout.clear_length(partitions) * (0.15 * BLOCK_WEIGHT + PLASTER)
    )
    weight = _framed_weight(layout, walls)
    return _building("wall-frame", layout, parts, weight, "wall.side-gap", "wall.top-gap", "post.spacing")


def house(seed: int = SEED) -> Building:
    """Brick walls round the outside and along the middle, concrete floors with no ring beam, and thin partitions."""
    layout = Layout.drawn("house", seed, storeys=(2, 3))
    (_, x, width), (_, y, depth) = layout.grid
    brick, half, parts = 0.35, 0.175, []
    for storey, (bottom, top) in layout.each_storey():
        head = top - SLAB
        spine = strip(0, half, width - half, y, brick, bottom, head)
        partition = strip(1, half, y - half, x, 0.1, bottom, head)
        parts += [
            *_ring(layout, Kind.BEARING_WALL, "Brick", brick, storey, bottom, head, windows=(0.25, 0.75)),
            _part(Kind.BEARING_WALL, storey, "spine", "Brick", spine, brick),
            _part(Kind.PARTITION, storey, "inner", "Hollow clay block", partition, 0.1),
            _slab(layout, storey, half),
        ]
    clear = layout.height - SLAB
    bearing = ((2 * (width + depth) + width - brick) * clear - 4 * WINDOW) * (brick * BRICK_WEIGHT + PLASTER)
    weight = layout.weight(half, bearing + (y - brick) * clear * (0.1 * CLAY_WEIGHT + PLASTER))
    return _building("house", layout, parts, weight, "post.spacing", "chord.present")


def _building(name, layout, parts, weight, *must_fail):
    return Building(name, layout.levels, layout.rotation, tuple(parts), weight, frozenset(must_fail))


def _framed_weight(layout, walls, on_roof=0.0):
    columns = 9 * COLUMN**2 * (layout.height - SLAB) * CONCRETE_WEIGHT
    beams = layout.clear_length(BAYS) * BEAM_WIDTH * (BEAM_DEPTH - SLAB) * CONCRETE_WEIGHT
    return layout.weight(BEAM_WIDTH / 2, columns + walls, on_roof, beams)


def _skeleton(layout):
    """Columns from floor to floor, beams between their faces, and slabs out to the beams' faces."""
    for storey, (bottom, top) in layout.each_storey():
        for x, y in product(*layout.grid):
            yield _part(Kind.COLUMN, storey, f"{x},{y}", CONCRETE, around(x, y, COLUMN, bottom, top), COLUMN)
        for bay in BAYS:
            solid = strip(bay[0], *layout.bay(*bay), BEAM_WIDTH, top - BEAM_DEPTH, top)
            yield _part(Kind.BEAM, storey, _mark(*bay), CONCRETE, solid, BEAM_DEPTH)
        yield _slab(layout, storey, BEAM_WIDTH / 2)


def _slab(layout, storey, edge):
    top, (width, depth) = layout.levels[storey], layout.size
    solid = box(-edge, -edge, width + edge, depth + edge, top - SLAB, top)
    return _part(Kind.SLAB, storey, "top", CONCRETE, solid, SLAB)


def _in_bays(layout, bays, kind, material, thickness, windows=()):
    for (storey, (bottom, top)), bay in product(layout.each_storey(), bays):
        run = (bay[0], *layout.bay(*bay), thickness)
        solid, holes = strip(*run, bottom, top - BEAM_DEPTH), _windows(*run, bottom, windows)
        yield _part(kind, storey, _mark(*bay), material, solid, thickness, openings=holes, outer=bay[1] != 1)


def _ring(layout, kind, material, thickness, storey, bottom, top, windows=()):
    """The walls along x take the corners and the windows."""
    for axis, line in product((0, 1), (0, 2)):
        reach = -thickness / 2 if axis else thickness / 2
        run = (axis, -reach, layout.size[axis] + reach, layout.grid[1 - axis][line], thickness)
        solid, holes = strip(*run, bottom, top), _windows(*run, bottom, () if axis else windows)
        yield _part(kind, storey, f"{'XY'[axis]}{line}", material, solid, thickness, openings=holes, outer=True)


def _windows(axis, start, end, across, thickness, floor, shares):
    """They reach past the wall's faces, so that they also pierce its plaster."""
    jambs = (round(start + share * (end - start) - WINDOW_WIDTH / 2, 2) for share in shares)
    sill = floor + SILL
    return tuple(
        strip(axis, at, at + WINDOW_WIDTH, across, thickness + 0.1, sill, sill + WINDOW_HEIGHT) for at in jambs
    )


def _mark(axis, line, number):
    return f"{'XY'[axis]}{line}.{number}"


def _part(kind, storey, mark, material, solid, size, **details):
    word = kind.name.replace("_", " ").capitalize()
    return Part(
        f"{word} {storey} {mark}",
        kind,
        "IfcWall" if kind in WALLS else f"Ifc{word}",
        material,
        (solid,),
        type_name=f"{word} {1000 * size:.0f}",
        load_bearing=kind in STRUCTURE,
        storey=storey,
        **details,
    )


BUILDINGS = {building.name: building for building in (frame(), wall_frame(), house())}
