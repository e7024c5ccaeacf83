"""One member drawn as several elements."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from tests.redrawing.parts import FAR, FRAME, GRID, WALLS, Kind, Prism, box, of_kind, plan, polygons, strip


def walls_in_two_lifts(parts):
    return _cut(parts, WALLS, lambda wall: _lifts(wall, 0.55))


def walls_in_lengths(parts):
    return _cut(parts, WALLS, lambda wall: _lengths(wall, 0.35))


def walls_as_piers_sills_and_lintels(parts):
    def regions(wall):
        axis = wall.axis
        jambs = sorted((*hole.outline.bounds[axis::2], hole.bottom, hole.top) for hole in wall.openings)
        ends = [-FAR, *(at for jamb in jambs for at in jamb[:2]), FAR]
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            yield strip(axis, start, end)
        for start, end, sill, head in jambs:
            yield strip(axis, start, end, top=sill)
            yield strip(axis, start, end, bottom=head)

    return _cut(parts, WALLS, regions)


def slabs_by_bays(parts):
    bearers = [part for part in of_kind(parts, Kind.BEAM, Kind.BEARING_WALL) if not part.outer]
    lines = [sorted({part.middle(axis) for part in bearers if part.axis != axis}) for axis in (0, 1)]
    # The first and last lines of beams are the slab's edges.
    xs, ys = ([-FAR, *(each[1:-1] if of_kind(parts, Kind.BEAM) else each), FAR] for each in lines)
    bays = [box(x0, y0, x1, y1) for (x0, x1), (y0, y1) in product(pairwise(xs), pairwise(ys))]
    return _cut(parts, [Kind.SLAB], lambda _: bays)


def slabs_as_planks(parts):
    def planks(slab):
        start, end = slab.bounds[::2]
        return [strip(0, *edges) for edges in pairwise(np.linspace(start, end, round((end - start) / 1.2) + 1))]

    return _cut(parts, [Kind.SLAB], planks)


def slabs_stopped_at_beam_faces(parts):
    def panels(slab):
        frame = plan(part for part in of_kind(parts, *FRAME) if part.storey == slab.storey)
        return [Prism(panel, -FAR, FAR) for panel in polygons(plan([slab]).difference(frame, grid_size=GRID))]

    return _cut(parts, [Kind.SLAB], panels)


def frame_only_below_the_slabs(parts):
    soffits = {slab.storey: slab.bottom for slab in of_kind(parts, Kind.SLAB)}

    def redrawn(part):
        if part.kind in FRAME:
            return part.reshaped(replace(solid, top=soffits[part.storey]) for solid in part.solids)
        if part.kind == Kind.SLAB and (columns := of_kind(parts, Kind.COLUMN)):
            # The outer columns stand proud of the slab's edge, so it takes their heads too.
            return part.reshaped(Prism(each, part.bottom, part.top) for each in polygons(plan([part, *columns])))
        return part

    return [redrawn(part) for part in parts]


def beams_cut_at_mid_span(parts):
    return _cut(parts, [Kind.BEAM], lambda beam: _lengths(beam, 0.5))


def columns_cut_at_mid_height(parts):
    return _cut(parts, [Kind.COLUMN], lambda column: _lifts(column, 0.5))


def _lifts(part, share):
    joint = round(part.bottom + share * (part.top - part.bottom), 2)
    return strip(0, -FAR, FAR, top=joint), strip(0, -FAR, FAR, bottom=joint)


def _lengths(part, share):
    start, end = part.bounds[part.axis :: 2]
    joint = round(start + share * (end - start), 2)
    return strip(part.axis, -FAR, joint), strip(part.axis, joint, FAR)


def _cut(parts, kinds, regions):
    def pieces(part):
        solids = [piece for region in regions(part) for solid in part.solids for piece in solid.within(region)]
        if len(solids) < 2:
            return [part]
        return [part.reshaped([solid], name=f"{part.name}/{number}") for number, solid in enumerate(solids, 1)]

    return [piece for part in parts for piece in (pieces(part) if part.kind in kinds else [part])]


REDRAWINGS = (
    walls_in_two_lifts,
    walls_in_lengths,
    walls_as_piers_sills_and_lintels,
    slabs_by_bays,
    slabs_as_planks,
    slabs_stopped_at_beam_faces,
    frame_only_below_the_slabs,
    beams_cut_at_mid_span,
    columns_cut_at_mid_height,
)
