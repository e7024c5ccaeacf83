"""A four-storey steel office of 18 by 15 m, with chevron braces in the middle bay of each side.

With `faulty`, the south side's braces stop above the ground storey, to make room for the entrance.
"""

from itertools import pairwise, product

import shapely

from samples.builder import STEEL, Builder
from samples.solids import box_section, i_section

XS = {"A": 0.0, "B": 6.0, "C": 12.0, "D": 18.0}
YS = {"1": 0.0, "2": 5.0, "3": 10.0, "4": 15.0}
_STOREY = 3.4
_SLAB = 0.1
_BRACED = {
    "south": ((6.0, 0.0), (12.0, 0.0)),
    "north": ((6.0, 15.0), (12.0, 15.0)),
    "west": ((0.0, 5.0), (0.0, 10.0)),
    "east": ((18.0, 5.0), (18.0, 10.0)),
}


def braced_frame(faulty: bool = True) -> Builder:
    model = Builder("Braced steel frame")
    model.grid(XS, YS)
    xs, ys = list(XS.values()), list(YS.values())
    column, beam, brace = box_section(0.25, 0.012), i_section(0.15, 0.3, 0.007, 0.011), box_section(0.14, 0.008)
    bays = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
    bays += [((x, a), (x, b)) for x in xs for a, b in pairwise(ys)]
    for storey in range(4):
        bottom, top = _STOREY * storey, _STOREY * (storey + 1)
        model.storey(f"Level {storey}", bottom)
        model.slab(
            f"Slab {storey}", shapely.box(-0.15, -0.15, 18.15, 15.15), top, _SLAB, type_name="Composite slab 100"
        )
        for x, y in product(xs, ys):
            model.column(
                f"Column {storey} {x},{y}", (x, y), bottom, top, column, material=STEEL, type_name="Box 250x12"
            )
        for start, end in bays:
            model.beam(
                f"Beam {storey} {start} {end}", start, end, top - _SLAB, beam, material=STEEL, type_name="IPE 300"
            )
        for side, (start, end) in _BRACED.items():
            apex = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, top - 0.4)
            for foot in () if faulty and (storey, side) == (0, "south") else (start, end):
                model.bar(f"Brace {storey} {side} {foot}", (*foot, bottom + 0.1), apex, brace, type_name="Brace 140x8")
    model.storey("Roof", _STOREY * 4)
    return model
