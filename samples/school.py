"""A two-storey school with a concrete frame, a covered link beyond a seismic joint, and an entrance canopy.

With `faulty`, it has these faults and no others:

- the link has no cross beam at grid G, so its roof spans 12 m on a depth of 3.35 m;
- the roof has no edge beam on grid 1 from B to C, which leaves it without a chord and a collector;
- the roof's topping is 45 mm thick;
- the canopy's ribbed slab stands on four columns with no beams;
- on the ground floor, one wall is 12 mm from its column, one is 10 mm below its beam, one has no post, and the
  store's wall, which rises to the slab, has no rail.
"""

from itertools import pairwise, product

import shapely

from samples.builder import CLIPPED, CONCRETE, STEEL, Builder, Opening, Point
from samples.ifc_file import Style
from samples.solids import box_section

XS = {"A": 0.0, "B": 6.0, "C": 12.0, "D": 18.0, "E": 24.0}
LINK_XS = {"F": 24.7, "G": 30.7, "H": 36.7}
YS = {"1": 0.0, "2": 7.0, "3": 10.0}
STOREYS = {"Ground floor": 0.0, "First floor": 3.9, "Roof": 7.3}
COLUMN = 0.45
BEAM = (0.35, 0.5)
SIDE_GAP = 0.06
TOP_GAP = 0.03
_WINDOWS = [(0.6, 0.9, 1.6, 1.5), (3.23, 0.9, 1.6, 1.5)]
_DOOR = [(0.6, 0.0, 1.0, 2.1)]
_POST = box_section(0.1, 0.004)


def school(faulty: bool, style: Style | None = None) -> Builder:
    model = Builder("Sample school", style)
    for name, elevation in STOREYS.items():
        model.storey(name, elevation)
    model.grid(XS | LINK_XS, YS)
    _floors(model, faulty)
    for number, (bottom, top) in enumerate(pairwise(STOREYS.values())):
        _frame(model, number, bottom, top, faulty)
        _walls(model, number, bottom, top, faulty)
    _link(model, faulty)
    _store(model, faulty)
    _canopy(model, faulty)
    return model


def _floors(model: Builder, faulty: bool) -> None:
    edge = BEAM[0] / 2
    main = shapely.box(-edge, -edge, 24 + edge, 10 + edge)
    stair = shapely.box(18.175, 0.175, 21.0, 5.5)
    model.slab("Ground slab", main, 0, type_name="Slab on grade 150", properties={})
    model.beam("Stair trimmer", (21.15, 0.175), (21.15, 6.825), 3.9, (0.3, 0.4), type_name="Beam 300x400")
    model.beam("Stair header", (18.175, 5.65), (21.0, 5.65), 3.9, (0.3, 0.4), type_name="Beam 300x400")
    model.slab("First floor slab", main.difference(stair), 3.9, type_name="Solid slab 150")
    topping = 0.045 if faulty else 0.05
    layers = [(CONCRETE, topping), ("Clay block", 0.3 - topping)]
    model.slab("Roof slab", main, 7.3, 0.3, type_name="Joist and block 300", material=layers)


def _column(model: Builder, name: str, at: Point, bottom: float, top: float) -> None:
    model.column(f"Column {name}", at, bottom, top, COLUMN, type_name="Column 450")
    if bottom == 0:
        pad = shapely.Point(at).buffer(0.9, cap_style="square")
        model.prism(
            "IfcFooting", f"Footing {name}", pad, -0.75, -0.15, material=CONCRETE, predefined_type="PAD_FOOTING"
        )


def _beam(model: Builder, name: str, start: Point, end: Point, top: float) -> None:
    model.beam(f"Beam {name}", *_inset(start, end, COLUMN / 2, COLUMN / 2), top, BEAM, type_name="Beam 350x500")


def _bays() -> list[tuple[str, Point, Point]]:
    along = [(f"{row}/{a}-{b}", (XS[a], y), (XS[b], y)) for row, y in YS.items() for a, b in pairwise(XS)]
    return along + [(f"{line}/{a}-{b}", (x, YS[a]), (x, YS[b])) for line, x in XS.items() for a, b in pairwise(YS)]


def _frame(model: Builder, storey: int, bottom: float, top: float, faulty: bool) -> None:
    for (line, x), (row, y) in product(XS.items(), YS.items()):
        _column(model, f"{storey} {line}{row}", (x, y), bottom, top)
    for bay, start, end in _bays():
        if not (faulty and (storey, bay) == (1, "1/B-C")):
            _beam(model, f"{storey} {bay}", start, end, top)


def _walls(model: Builder, storey: int, bottom: float, top: float, faulty: bool) -> None:
    for bay, start, end in _bays():
        if bay.endswith("2-3") and bay != "A/2-3":
            continue
        fault = bay if faulty and storey == 0 else ""
        ends = _inset(start, end, COLUMN / 2 + (0.012 if fault == "1/A-B" else SIDE_GAP), COLUMN / 2 + SIDE_GAP)
        head = top - BEAM[1] - (0.01 if fault == "1/C-D" else TOP_GAP)
        openings: list[Opening] = _DOOR if bay[0] == "2" else _WINDOWS if bay[0] in "13" else []
        model.wall(f"Wall {storey} {bay}", *ends, bottom, head, openings=openings, type_name="Block wall 200")
        if bay != "A/2-3" and fault != "A/1-2":
            _post(model, f"{storey} {bay}", ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), bottom, top - BEAM[1])


def _post(model: Builder, name: str, at: Point, bottom: float, top: float) -> None:
    model.bar(
        f"Post {name}", (*at, bottom), (*at, top - TOP_GAP), _POST, type_name="Wall post 100x4", properties=CLIPPED
    )


def _link(model: Builder, faulty: bool) -> None:
    plan = shapely.box(LINK_XS["F"], YS["2"], LINK_XS["H"], YS["3"]).buffer(BEAM[0] / 2, join_style="mitre")
    model.slab("Link slab", plan, 3.9, type_name="Solid slab 150")
    for line, x in LINK_XS.items():
        for row in "23":
            _column(model, f"0 {line}{row}", (x, YS[row]), 0, 3.9)
        if not (faulty and line == "G"):
            _beam(model, f"0 {line}/2-3", (x, 7), (x, 10), 3.9)
    for row, (one, other) in product("23", pairwise(LINK_XS)):
        _beam(model, f"0 {row}/{one}-{other}", (LINK_XS[one], YS[row]), (LINK_XS[other], YS[row]), 3.9)


def _store(model: Builder, faulty: bool) -> None:
    soffit = 3.9 - 0.15
    model.wall("Store wall", (22.0, 2.0), (22.0, 5.0), 0, soffit - TOP_GAP, 0.15, type_name="Block wall 150")
    for y in (1.95, 5.05):
        _post(model, f"store {y}", (22.0, y), 0, soffit)
    if not faulty:
        model.bar("Store rail", (22, 2, 2.2), (22, 5, 2.2), _POST, type_name="Wall rail 100x4", material=STEEL)


def _canopy(model: Builder, faulty: bool) -> None:
    corners = [(28.0, -1.0), (33.0, -1.0), (33.0, 3.0), (28.0, 3.0)]
    model.slab(
        "Canopy slab",
        shapely.Polygon(corners).buffer(0.3, join_style="mitre"),
        3.2,
        type_name="Joist and block 150",
        material=[(CONCRETE, 0.05), ("Clay block", 0.1)],
    )
    for number, (corner, following) in enumerate(pairwise([*corners, corners[0]]), 1):
        _column(model, f"canopy {number}", corner, 0, 3.2)
        if not faulty:
            _beam(model, f"canopy {number}", corner, following, 3.2)


def _inset(start: Point, end: Point, at_start: float, at_end: float) -> tuple[Point, Point]:
    line = shapely.LineString([start, end])
    first, last = line.interpolate(at_start), line.interpolate(-at_end)
    return (first.x, first.y), (last.x, last.y)
