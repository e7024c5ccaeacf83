"""A regular frame of any size, with its walls drawn flush and too long, as architects draw them."""

from itertools import pairwise, product

import shapely

from samples.builder import Builder

_BAY = 6.0
_STOREY = 3.2
_WINDOW = [(2.0, 0.9, 1.5, 1.4)]


def tower(storeys: int, bays: int = 7) -> Builder:
    """With 7 bays each way, a storey has 289 elements."""
    model, lines = Builder("Tower"), [_BAY * number for number in range(bays + 1)]
    for storey in range(storeys):
        bottom, top = _STOREY * storey, _STOREY * (storey + 1)
        model.storey(f"Level {storey}", bottom)
        model.slab(f"Slab {storey}", shapely.box(-0.15, -0.15, lines[-1] + 0.15, lines[-1] + 0.15), top)
        for x, y in product(lines, lines):
            model.column(f"Column {storey} {x} {y}", (x, y), bottom, top, 0.6)
        for number, (line, (first, last), along_x) in enumerate(product(lines, pairwise(lines), (True, False))):
            start, end = (((at, line) if along_x else (line, at)) for at in (first + 0.3, last - 0.3))
            model.beam(f"Beam {storey} {number}", start, end, top)
            model.wall(
                f"Wall {storey} {number}",
                start,
                end,
                bottom,
                top - 0.5,
                openings=_WINDOW if along_x else [],
                properties={},
            )
    return model
