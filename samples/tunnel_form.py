"""A five-storey tunnel-form block of 21 by 12 m: concrete cross walls and two corridor walls, with no frame.

Its faults are those of the kind: doors leave deep coupling beams, and the long direction has less wall.
"""

from collections.abc import Sequence

import shapely

from samples.builder import CONCRETE, Builder

_STOREY = 2.9
_SLAB = 0.15
CROSS_WALLS = (0.1, 4.26, 8.42, 12.58, 16.74, 20.9)


def tunnel_form(
    storeys: int = 5, cross_walls: Sequence[float] = CROSS_WALLS, thickness: float = 0.2, door: float = 1.0
) -> Builder:
    model = Builder("Tunnel-form block")
    details = {"material": CONCRETE, "type_name": f"Concrete wall {thickness * 1000:.0f}", "properties": {}}
    doors = [(1.5 + 4.16 * number, 0.0, door, 2.1) for number in (0, 2, 4)]
    for storey in range(storeys):
        bottom, top = _STOREY * storey, _STOREY * (storey + 1)
        model.storey(f"Level {storey}", bottom)
        model.slab(f"Slab {storey}", shapely.box(0, 0, 21, 12), top, _SLAB, type_name="Solid slab 150")
        for y, edge in ((5.1, 0.0), (6.9, 12.0)):
            model.wall(f"Corridor wall {storey} {y}", (0, y), (21, y), bottom, top - _SLAB, thickness, doors, **details)
            face = y + (thickness / 2 if edge else -thickness / 2)
            for x in cross_walls:
                model.wall(
                    f"Cross wall {storey} {x} {y}", (x, edge), (x, face), bottom, top - _SLAB, thickness, **details
                )
    model.storey("Roof", _STOREY * storeys)
    return model
