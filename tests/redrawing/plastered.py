"""Finishes drawn as elements of their own. They weigh next to nothing, or what is assumed when they are not drawn."""

from dataclasses import replace

from tests.redrawing.parts import GRID, MASONRY, Kind, Part, Prism, of_kind, plan, polygons, strip

# On both faces, at 2000 kg/m3, this is the 0.6 kN/m2 that is assumed on bare masonry.
PLASTER = 0.015
CASING = 0.008
MEMBRANE = 0.003
PAINT = 0.001


def plaster_as_walls(parts):
    coats = []
    for wall in of_kind(parts, *MASONRY):
        across = 1 - wall.axis
        thickness = wall.bounds[across + 2] - wall.bounds[across]
        coated = strip(wall.axis, *wall.bounds[wall.axis :: 2], wall.middle(across), thickness + 2 * PLASTER)
        coats += _coats([*parts, *coats], wall, Prism(coated.outline, wall.bottom, wall.top), "IfcWall", "Plaster")
    return [*parts, *coats]


def plaster_casings_round_columns(parts):
    soffits = {beam.storey: beam.bottom for beam in of_kind(parts, Kind.BEAM)}
    casings = []
    for column in of_kind(parts, Kind.COLUMN):
        cased = Prism(plan([column]).buffer(CASING, join_style="mitre"), column.bottom, soffits[column.storey])
        # One element for each column, even where walls break its casing in two.
        pieces = _coats(parts, column, cased, "IfcColumn", "Plaster")
        casings.append(replace(pieces[0], solids=tuple(piece.solids[0] for piece in pieces)))
    return [*parts, *casings]


def membrane_and_paint_as_slabs(parts):
    *floors, roof = of_kind(parts, Kind.SLAB)
    sheets = _coats(parts, roof, Prism(plan([roof]), roof.top, roof.top + MEMBRANE), "IfcSlab", "Bitumen membrane")
    for slab in floors:
        sheets += _coats(parts, slab, Prism(plan([slab]), slab.bottom - PAINT, slab.bottom), "IfcSlab", "Paint")
    return [*parts, *sheets]


def _coats(parts, host, space, ifc_class, material):
    """What is left of a space once the parts in it are taken out."""
    taken = plan(part for part in parts if any(solid.within(space) for solid in part.solids))
    coat = Part("", Kind.EXTRA, ifc_class, material, (), material, openings=host.openings)
    # The name is not the host's, whose words would be taken as evidence.
    return [
        coat.reshaped([replace(space, outline=outline)], name=f"{material} {parts.index(host)}.{number}")
        for number, outline in enumerate(polygons(space.outline.difference(taken, grid_size=GRID)), 1)
    ]


REDRAWINGS = (plaster_as_walls, plaster_casings_round_columns, membrane_and_paint_as_slabs)
