"""Buildings described once, from which both an IFC file and an OpenSees model are made."""

from tests.validation.description import Case, Wall

_FIRST, _UPPER = range(1, 2), range(2, 100)
_TRANSFER = (0.5, 0.8)


def _channel(web, tips, low, high):
    """Its web runs along y, and its flanges end at x = tips."""
    left, right = sorted((web, tips))
    return Wall((web, low), (web, high)), Wall((left, low), (right, low)), Wall((left, high), (right, high))


def _between_columns(*bays, storeys=range(1, 100)):
    return tuple(Wall(start, end, storeys, keeps_columns=True) for start, end in bays)


CASES = {
    "frame": Case((0, 6, 12, 18), (0, 5, 10), 5, edge=0.15, to_faces=True, spectrum=True),
    "wall-frame": Case(
        (0, 6, 12, 18),
        (0, 5, 10, 15),
        8,
        walls=_between_columns(((0, 5), (0, 10)), ((18, 5), (18, 10))),
        edge=0.25,
        to_faces=True,
        system="frame-wall-intermediate",
        spectrum=True,
    ),
    "coupled wall": Case(
        (0, 5, 10, 15),
        (0, 8),
        6,
        beam=(0.3, 0.6),
        walls=tuple(Wall((x, 0), (x, 8), doors=((3.2, 1.6, 2.4),)) for x in (0, 15)),
        system="frame-wall-intermediate",
        wall_mesh=0.29,
    ),
    "box core": Case(
        (0, 6, 10, 16),
        (0, 5, 9, 14),
        6,
        walls=(*_channel(6, 10, 5, 9), Wall((10, 5), (10, 9), doors=((1.4, 1.2, 2.2),))),
        system="frame-wall-intermediate",
    ),
    "channel core": Case(
        (0, 6, 12, 18),
        (0, 5, 9, 14),
        5,
        walls=_channel(6, 8.4, 5, 9),
        edge=0.15,
        to_faces=True,
        system="frame-wall-intermediate",
        spectrum=True,
    ),
    "two channel cores": Case(
        (0, 5, 12, 17),
        (0, 5, 9, 14),
        6,
        walls=(*_channel(5, 7, 5, 9), *_channel(12, 10, 5, 9)),
        wall_cracking=1,
        system="frame-wall-intermediate",
    ),
    "walls on transfer beams": Case(
        (0, 6, 12, 18),
        (0, 5, 10, 15),
        4,
        column=0.6,
        walls=(
            *(Wall((x, 6), (x, 9), _UPPER) for x in (3, 15)),
            *(Wall((7.5, y), (10.5, y), _UPPER) for y in (0, 15)),
        ),
        transfer_beams=(
            *(((x, 5), (x, 10), _TRANSFER) for x in (3, 15)),
            *(((x, y), (x + 6, y), _TRANSFER) for x in (0, 12) for y in (5, 10)),
            *(((6, y), (12, y), _TRANSFER) for y in (0, 15)),
        ),
        system="frame-wall-intermediate",
    ),
    "flat slab": Case((0, 6, 12, 18), (0, 5, 10), 3, beam=None, slab=0.24, edge=0.25, to_faces=True, floor_mesh=0.6),
    "podium": Case((0, 6, 12, 18, 24), (0, 5, 10, 15), 7, tower=(3, 12, 10), edge=0.15),
    "concentric braces": Case(
        (0, 5, 10, 15),
        (0, 5, 10),
        5,
        column=0.25,
        beam=(0.15, 0.3, 0.007, 0.011),
        slab=0.1,
        steel=True,
        braces=(((0, 0), (0, 5), None), ((15, 0), (15, 5), None), ((5, 0), (10, 0), 0), ((5, 10), (10, 10), 0)),
        system="concentric-braces-special",
    ),
    "eccentric braces": Case(
        (0, 6, 12, 18),
        (0, 5, 10, 15),
        4,
        column=0.25,
        beam=(0.17, 0.36, 0.008, 0.013),
        slab=0.1,
        edge=0.125,
        steel=True,
        braces=(*(((x, 5), (x, 10), 1.0) for x in (0, 18)), *(((6, y), (12, y), 1.0) for y in (0, 15))),
        to_faces=True,
        system="eccentric-braces-special",
    ),
    "flexible floor": Case(
        tuple(range(0, 49, 6)),
        (0, 7),
        3,
        column=0.4,
        slab=0.1,
        edge=0.15,
        walls=_between_columns(((0, 0), (0, 7)), ((48, 0), (48, 7))),
        wall_cracking=1,
        to_faces=True,
        system="frame-wall-intermediate",
    ),
    "infilled frame": Case(
        (0, 5, 10),
        (0, 4, 8),
        3,
        column=0.35,
        infill=(((0, 0), (5, 0)), ((5, 0), (10, 0)), ((0, 8), (5, 8)), ((0, 0), (0, 4)), ((10, 4), (10, 8))),
    ),
    "shifted walls": Case(
        (0, 6, 12, 18, 24),
        (0, 4, 9, 13),
        4,
        slab=0.2,
        edge=0.15,
        walls=(
            *_between_columns(((0, 4), (0, 9)), ((24, 4), (24, 9)), storeys=_FIRST),
            *_between_columns(((6, 4), (6, 9)), ((18, 4), (18, 9)), storeys=_UPPER),
        ),
        to_faces=True,
        system="frame-wall-intermediate",
        cuts=(("Y", 1, 3),),
    ),
    "basement": Case(
        (0, 6, 12, 18),
        (0, 4, 8, 12),
        5,
        slab=0.2,
        walls=(
            *_between_columns(((6, 4), (6, 8)), ((12, 4), (12, 8))),
            *_between_columns(*(((x, 0), (x, 12)) for x in (0, 18)), storeys=_FIRST),
            *_between_columns(*(((0, y), (18, y)) for y in (0, 12)), storeys=_FIRST),
        ),
        base=-3.2,
        system="frame-wall-intermediate",
        cuts=(("Y", 1, 3),),
    ),
}
