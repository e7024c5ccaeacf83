"""A one-storey brick school of three classrooms, with the steel of its jack-arch roof drawn.

With `faulty`, the third room has no braces, the second room's are 12 mm bars, the beams are 1.45 m apart, and the
east wall has no ring beam.
"""

from itertools import pairwise

import numpy as np
import shapely

from samples.builder import STEEL, Builder
from samples.solids import i_section

XS = (0.0, 4.2, 8.4, 12.6)
DEPTH = 5.8
TOP = 3.5
_WALL = 0.35
_RING = 0.25


def jack_arch_school(faulty: bool = True) -> Builder:
    model, half = Builder("Jack-arch school"), _WALL / 2
    model.storey("Ground floor", 0)
    model.storey("Roof", TOP)
    plan = shapely.box(-half, -half, XS[-1] + half, DEPTH + half)
    model.slab("Roof slab", plan, TOP, 0.2, material="Brick", type_name="Jack arch roof", properties={})
    windows = [(x + 1.5, 1.0, 1.4, 1.4) for x in XS[:-1]]
    walls = [(f"long {y}", (-half, y), (XS[-1] + half, y), windows) for y in (0.0, DEPTH)]
    walls += [(f"cross {x}", (x, half), (x, DEPTH - half), []) for x in XS]
    for name, start, end, openings in walls:
        ringed = not (faulty and name == f"cross {XS[-1]}")
        brick = {"material": "Solid brick", "type_name": "Brick wall 350", "properties": {}}
        model.wall(f"Wall {name}", start, end, 0, TOP - (_RING if ringed else 0.2), _WALL, openings, **brick)
        if ringed:
            model.beam(f"Ring beam {name}", start, end, TOP, (_WALL, _RING), type_name="Ring beam 350x250")
    for room, (west, east) in enumerate(pairwise(XS), 1):
        for y in np.linspace(0, DEPTH, 5 if faulty else 7)[1:-1].round(3).tolist():
            section = i_section(0.082, 0.16, 0.005, 0.0074)
            model.beam(
                f"Joist {room} {y}", (west, y), (east, y), TOP - 0.04, section, material=STEEL, type_name="IPE 160"
            )
        bar = shapely.Point(0, 0).buffer(0.006 if faulty and room == 2 else 0.018)
        for first, last in () if faulty and room == 3 else ((0.0, DEPTH), (DEPTH, 0.0)):
            model.bar(
                f"Brace {room} {first}",
                (west, first, TOP - 0.02),
                (east, last, TOP - 0.02),
                bar,
                type_name="Roof brace",
            )
    return model
