"""A concrete frame of 14 by 12 m with brick in its outer frames, after Shooshtari and Samiei.

The brick is drawn flush with the columns, and the ground storey is left open for parking.
"""

from itertools import pairwise, product

import shapely

from samples.builder import Builder

XS = {"A": 0.0, "B": 5.0, "C": 9.0, "D": 14.0}
YS = {"1": 0.0, "2": 4.0, "3": 8.0, "4": 12.0}
# The top of each storey, its columns' side and its beams' depth.
STOREYS = ((3.8, 0.35, 0.45), (7.0, 0.3, 0.4), (10.2, 0.3, 0.4))
BRICK = 0.22


def apartments(open_ground: bool = True, brick: str = "Perforated clay brick", gap: float = 0.0) -> Builder:
    model, bottom = Builder("Apartment block"), 0.0
    model.grid(XS, YS)
    xs, ys = list(XS.values()), list(YS.values())
    for storey, (top, column, depth) in enumerate(STOREYS):
        model.storey(f"Level {storey}", bottom)
        model.slab(f"Slab {storey}", shapely.box(-0.175, -0.175, 14.175, 12.175), top, type_name="Solid slab 150")
        for x, y in product(xs, ys):
            model.column(
                f"Column {storey} {x},{y}", (x, y), bottom, top, column, type_name=f"Column {column * 1000:.0f}"
            )
        bays = [((a, y), (b, y), y in (0, 12)) for y in ys for a, b in pairwise(xs)]
        bays += [((x, a), (x, b), x in (0, 14)) for x in xs for a, b in pairwise(ys)]
        for start, end, outer in bays:
            line, name = shapely.LineString([start, end]), f"{storey} {start} {end}"
            faces, ends = ([line.interpolate(at).coords[0] for at in (d, -d)] for d in (column / 2, column / 2 + gap))
            model.beam(f"Beam {name}", *faces, top, (0.35, depth))
            if outer and (storey or not open_ground):
                model.wall(f"Wall {name}", *ends, bottom, top - depth, BRICK, material=brick, type_name="Brick 220")
        bottom = top
    model.storey("Roof", bottom)
    return model
