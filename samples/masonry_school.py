"""The masonry school of Borzouie and Mahdizadeh's worked example: 30 by 13 m, three storeys, jack-arch floors.

The source gives the plan's size and the floors' weights, which masonry-school.yaml states. The walls are ours.
"""

import shapely

from samples.builder import Builder

_STOREY = 3.5
_ARCH = 0.25
_WALL = 0.35
_CROSS_WALLS = (0.175, 7.5, 15.0, 22.5, 29.825)
_WINDOWS = [(1.2 + 3.7 * number, 1.0, 1.6, 1.5) for number in range(8)]
_DOORS = [(1.0 + 7.4 * number, 0.0, 1.1, 2.1) for number in range(4)]


def masonry_school() -> Builder:
    model = Builder("Masonry school")
    brick = {"material": "Solid brick", "type_name": "Brick wall 350", "properties": {}}
    for storey in range(3):
        bottom, top = _STOREY * storey, _STOREY * (storey + 1)
        model.storey(f"Level {storey}", bottom)
        kind = "Jack arch roof" if storey == 2 else "Jack arch floor"
        model.slab(
            f"Floor {storey + 1}",
            shapely.box(0, 0, 30, 13),
            top,
            _ARCH,
            material="Brick",
            type_name=kind,
            properties={},
        )
        for y, openings in ((0.175, _WINDOWS), (9.8, _DOORS), (12.825, _WINDOWS)):
            model.wall(f"Long wall {storey} {y}", (0, y), (30, y), bottom, top - _ARCH, _WALL, openings, **brick)
        for x in _CROSS_WALLS:
            end = 12.65 if x in (_CROSS_WALLS[0], _CROSS_WALLS[-1]) else 9.625
            model.wall(f"Cross wall {storey} {x}", (x, 0.35), (x, end), bottom, top - _ARCH, _WALL, **brick)
    model.storey("Roof", 3 * _STOREY)
    return model
