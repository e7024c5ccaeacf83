"""Several members drawn as one element."""

from collections import defaultdict

from tests.redrawing.parts import WALLS, Kind, Prism, box, of_kind, plan, polygons


def columns_of_a_storey_as_one(parts):
    return _fuse(parts, of_kind(parts, Kind.COLUMN), lambda column: column.storey, _side_by_side)


def beams_of_a_storey_as_one(parts):
    return _fuse(parts, of_kind(parts, Kind.BEAM), lambda beam: beam.storey, _side_by_side)


def columns_through_all_storeys(parts):
    return _fuse(parts, of_kind(parts, Kind.COLUMN), lambda column: column.bounds, _end_to_end)


def beams_through_the_columns(parts):
    def line(beam):
        return beam.storey, beam.axis, beam.middle(1 - beam.axis)

    return _fuse(parts, of_kind(parts, Kind.BEAM), line, _end_to_end)


def outer_walls_of_a_storey_as_one(parts):
    outer = [wall for wall in of_kind(parts, *WALLS) if wall.outer]
    return _fuse(parts, outer, lambda wall: (wall.storey, wall.type_name), _welded)


def slabs_of_all_storeys_as_one(parts):
    return _fuse(parts, of_kind(parts, Kind.SLAB), lambda slab: slab.type_name, _side_by_side)


def _side_by_side(group):
    return [solid for part in group for solid in part.solids]


def _end_to_end(group):
    return [box(*plan(group).bounds, min(part.bottom for part in group), max(part.top for part in group))]


def _welded(group):
    """Walls that meet at corners become one bent solid, or a ring."""
    lifts = _grouped(group, lambda part: (part.bottom, part.top))
    return [Prism(outline, lift[0].bottom, lift[0].top) for lift in lifts for outline in polygons(plan(lift))]


def _grouped(parts, key):
    groups = defaultdict(list)
    for part in parts:
        groups[key(part)].append(part)
    return list(groups.values())


def _fuse(parts, chosen, key, solids):
    fused = {
        group[0].name: group[0].reshaped(solids(group), openings=sum((part.openings for part in group), ()))
        for group in _grouped(chosen, key)
    }
    absorbed = {part.name for part in chosen} - set(fused)
    return [fused.get(part.name, part) for part in parts if part.name not in absorbed]


REDRAWINGS = (
    columns_of_a_storey_as_one,
    beams_of_a_storey_as_one,
    columns_through_all_storeys,
    beams_through_the_columns,
    outer_walls_of_a_storey_as_one,
    slabs_of_all_storeys_as_one,
)
