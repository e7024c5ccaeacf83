"""Things drawn in and around a building that are no part of what resists an earthquake. The ground is at zero."""

from itertools import product

from samples.builder import CONCRETE, STEEL
from tests.redrawing.parts import STRUCTURE, WALLS, Kind, Part, around, box, of_kind, plan, strip


def fence_and_garden_wall(parts):
    x0, y0, x1, y1 = _extent(parts)
    posts = [around(x0 + 2.5 * number, y0 - 6, 0.2, 0, 2.0) for number in range(5)]
    wall = strip(1, y0, y1, x1 + 5, 0.22, 0, 2.0)
    return [*parts, *_extras("Fence post", "IfcColumn", CONCRETE, posts), *_extras("Yard", "IfcWall", "Brick", [wall])]


def paving_and_ground_slab(parts):
    x0, y0, x1, y1 = _extent(parts)
    return [
        *parts,
        *_extras("Base", "IfcSlab", CONCRETE, [box(x0, y0, x1, y1, -0.15, 0)]),
        *_extras("Paving", "IfcSlab", CONCRETE, [box(x0 - 3, y0 - 4, x1 + 3, y0, -0.15, -0.05)]),
    ]


def furniture_as_proxies(parts):
    """Shaped like a wall, a slab and a column, in the corner room of each storey."""
    floors = [0, *(slab.top for slab in of_kind(parts, Kind.SLAB)[:-1])]
    shapes = {
        "Bookcase": lambda floor: box(1, 3.5, 3.4, 3.8, floor, floor + 2.2),
        "Table": lambda floor: box(1, 1, 3.4, 2.2, floor + 0.7, floor + 0.75),
        "Locker": lambda floor: around(4.2, 1.5, 0.4, floor, floor + 2.0),
    }
    furniture = (_extras(name, "IfcBuildingElementProxy", None, map(at, floors)) for name, at in shapes.items())
    return [*parts, *(piece for pieces in furniture for piece in pieces)]


def footings_under_the_ground(parts):
    standing = (part for part in of_kind(parts, *STRUCTURE) if part.bottom == 0)
    footings = [box(*plan([part]).buffer(0.4, join_style="mitre").bounds, -0.6, 0) for part in standing]
    return [*parts, *_extras("Footing", "IfcFooting", CONCRETE, footings)]


def door_canopy_on_two_posts(parts):
    wall = min((each for each in of_kind(parts, *WALLS) if each.bottom == 0), key=lambda each: each.middle(1))
    x, face = wall.middle(0), wall.bounds[1]
    sheet = box(x - 1.3, face - 1.8, x + 1.3, face, 2.3, 2.32)
    posts = [around(x + side, face - 1.7, 0.06, 0, 2.3) for side in (-1.2, 1.2)]
    return [
        *parts,
        *_extras("Canopy", "IfcSlab", "Polycarbonate", [sheet]),
        *_extras("Canopy post", "IfcColumn", STEEL, posts),
    ]


def suspended_ceilings_as_slabs(parts):
    """In one room of each storey, which keeps their weight under half a percent of the whole."""
    sheets = [box(0.2, 0.2, 4.8, 4.8, slab.top - 0.6, slab.top - 0.585) for slab in of_kind(parts, Kind.SLAB)]
    return [*parts, *_extras("Suspended ceiling", "IfcSlab", "Gypsum", sheets)]


def bolts_and_small_plates(parts):
    soffits = [(at, slab.bottom) for at, slab in product((1.5, 3.5), of_kind(parts, Kind.SLAB)[:2])]
    plates = [around(at, 2, 0.25, soffit - 0.012, soffit) for at, soffit in soffits]
    bolts = [around(at, 2, 0.02, soffit - 0.04, soffit + 0.1) for at, soffit in soffits]
    return [
        *parts,
        *_extras("Fixing plate", "IfcPlate", STEEL, plates),
        *_extras("Bolt", "IfcMechanicalFastener", STEEL, bolts[::2]),
        *_extras("Anchor", "IfcMember", STEEL, bolts[1::2]),
    ]


def _extent(parts):
    return plan(of_kind(parts, *STRUCTURE)).bounds


def _extras(name, ifc_class, material, solids):
    return [
        Part(f"{name} {number}", Kind.EXTRA, ifc_class, material, (solid,), name)
        for number, solid in enumerate(solids, 1)
    ]


REDRAWINGS = (
    fence_and_garden_wall,
    paving_and_ground_slab,
    furniture_as_proxies,
    footings_under_the_ground,
    door_canopy_on_two_posts,
    suspended_ceilings_as_slabs,
    bolts_and_small_plates,
)
