"""The same member drawn twice in the same place."""

from dataclasses import replace

from tests.redrawing.parts import FRAME, STRUCTURE, WALLS, Kind, of_kind


def walls_twice(parts):
    return _with_copies(parts, WALLS)


def columns_and_beams_twice(parts):
    return _with_copies(parts, FRAME)


def slabs_twice(parts):
    return _with_copies(parts, [Kind.SLAB])


def architects_copy_with_no_material(parts):
    # Architects seldom draw the beams.
    kinds = [kind for kind in STRUCTURE if kind != Kind.BEAM]
    return _with_copies(parts, kinds, material=None, type_name="Generic", load_bearing=None)


def _with_copies(parts, kinds, **changes):
    """The copies come first, so that keeping whichever is read first keeps the poorer one."""
    return [*(replace(part, name=f"{part.name} (2)", **changes) for part in of_kind(parts, *kinds)), *parts]


REDRAWINGS = (walls_twice, columns_and_beams_twice, slabs_twice, architects_copy_with_no_material)
