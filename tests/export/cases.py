"""Small buildings to export."""

from itertools import product

import shapely

from samples.builder import CONCRETE, STEEL, Builder
from samples.ifc_file import Style, guid
from samples.solids import box_section, i_section
from tests.buildings import box_of_walls, frame
from tests.reading.maps import converted

HOSTILE = "\"\"\"'''\\\n]); raise SystemExit(7) # $blocks {0} \\X2\\ ستون\u202e"
TURN, ORIGIN = 30, (4200.0, -1300.0, 0.0)


def two_storeys(model=None):
    return frame(tops=(3.2, 6.4), model=model)


def walls():
    """The south wall has a window of 2 by 1.2 m, and the north wall a door."""
    model = Builder()
    for name, y, opening in (("South", 0, (3.1, 1.0, 2.0, 1.2)), ("North", 6, (1.1, 0.0, 1.0, 2.1))):
        model.wall(name, (-0.1, y), (9.1, y), 0, 2.85, 0.2, [opening], material=CONCRETE)
    for name, x in (("West", 0), ("East", 9)):
        model.wall(name, (x, 0.1), (x, 5.9), 0, 2.85, 0.2, material=CONCRETE)
    model.slab("Slab", shapely.box(-0.1, -0.1, 9.1, 6.1), 3.0)
    return model


def braced():
    model, corners = Builder(), [(0, 0), (6, 0), (6, 5), (0, 5)]
    model.slab("Slab", shapely.box(-0.15, -0.15, 6.15, 5.15), 3.4, 0.1)
    for number, (start, end) in enumerate(zip(corners, [*corners[1:], corners[0]], strict=True)):
        model.column(f"Column {number}", start, 0, 3.4, box_section(0.25, 0.012), material=STEEL)
        model.beam(f"Beam {number}", start, end, 3.3, i_section(0.15, 0.3, 0.007, 0.011), material=STEEL)
        model.bar(f"Brace {number}", (*start, 0.1), (*end, 3.1), box_section(0.14, 0.008))
    return model


def flat_slab():
    return frame(omit=("B",), thickness=0.25)


def two_blocks():
    return frame(xs=(30, 36), ys=(0, 5), model=box_of_walls(), prefix="East ")


def on_the_map():
    model = two_storeys(Builder(style=Style(rotation=TURN, origin=ORIGIN)))
    return converted(model, degrees=10, scale=0.001, map_unit="")


def hostile():
    model = converted(frame(), scale=0.001, map_unit="")
    columns = [model.file.by_guid(guid(f"C 1 {x},{y}")) for x, y in product((0, 6), (0, 5))]
    columns[0].Name, columns[1].Name = HOSTILE, "ستون " * 100
    columns[2].GlobalId, columns[3].GlobalId = "not'a\\guid\"", columns[0].GlobalId
    model.storey(HOSTILE, 3.2)
    model.file.by_type("IfcProject")[0].Name = HOSTILE + "project"
    return model


def bare_frame():
    return frame(slab=None)


BUILDINGS = {each.__name__: each for each in (two_storeys, walls, braced, flat_slab, two_blocks, on_the_map, hostile)}
REAL = ("cype_rc", "etabs_walls", "navarra_str", "it_house_costs")
