"""Members drawn with the wrong tool, and so exported in the wrong class."""

from dataclasses import replace

from tests.redrawing.parts import FRAME, STRUCTURE, Kind


def columns_as_walls(parts):
    return _as(parts, "IfcWall", Kind.COLUMN)


def beams_as_slabs(parts):
    return _as(parts, "IfcSlab", Kind.BEAM)


def beams_as_walls(parts):
    return _as(parts, "IfcWall", Kind.BEAM)


def slabs_as_roofs(parts):
    return _as(parts, "IfcRoof", Kind.SLAB)


def structure_as_proxies(parts):
    return _as(parts, "IfcBuildingElementProxy", *STRUCTURE)


def frame_as_members(parts):
    return _as(parts, "IfcMember", *FRAME)


def shear_walls_as_footings(parts):
    return _as(parts, "IfcFooting", Kind.SHEAR_WALL)


def shear_walls_as_columns(parts):
    return _as(parts, "IfcColumn", Kind.SHEAR_WALL)


def _as(parts, ifc_class, *kinds):
    return [replace(part, ifc_class=ifc_class) if part.kind in kinds else part for part in parts]


REDRAWINGS = (
    columns_as_walls,
    beams_as_slabs,
    beams_as_walls,
    slabs_as_roofs,
    structure_as_proxies,
    frame_as_members,
    shear_walls_as_footings,
    shear_walls_as_columns,
)
