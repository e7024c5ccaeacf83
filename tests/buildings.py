"""Small buildings for tests, and ways to ask a report about them."""

from itertools import pairwise, product

import shapely

from samples.builder import Builder
from samples.ifc_file import guid


def frame(xs=(0, 6, 12), ys=(0, 5, 10), tops=(3.2,), *, model=None, outline=None, omit=(), prefix="", base=0, **slab):
    """400 mm columns, 300 x 500 beams between their faces, and 150 mm slabs out to the beams' faces.

    Members are named like "C 1 6,0", "BX 1 0,5" and "BY 1 6,0": by storey, and by the point where they start.
    `outline` keeps only those within it, `omit` drops those whose names start so, and `slab=None` draws no slabs.
    """
    model = model or Builder()
    outline = outline or shapely.box(xs[0], ys[0], xs[-1], ys[-1])
    area = shapely.Polygon(outline.exterior)
    for storey, (bottom, top) in enumerate(pairwise([base, *tops]), 1):
        members = [(f"C {storey} {x},{y}", (x, y), None) for x, y in product(xs, ys)]
        members += [(f"BX {storey} {a},{y}", (a + 0.2, y), (b - 0.2, y)) for y in ys for a, b in pairwise(xs)]
        members += [(f"BY {storey} {x},{a}", (x, a + 0.2), (x, b - 0.2)) for x in xs for a, b in pairwise(ys)]
        for name, start, end in members:
            if name.startswith(tuple(omit)) or not area.covers(
                shapely.LineString([start, end]) if end else shapely.Point(start)
            ):
                continue
            model.beam(prefix + name, start, end, top) if end else model.column(prefix + name, start, bottom, top)
        if "slab" not in slab:
            model.slab(
                f"{prefix}Slab {storey}",
                shapely.Polygon(area.buffer(0.15, join_style="mitre").exterior, outline.interiors),
                top,
                **slab,
            )
    return model


def box_of_walls(model=None, width=12, depth=8, bottom=0, top=3.0, thickness=0.35, prefix="", **details):
    """Four walls on the lines x = 0, x = width, y = 0 and y = depth, under a 150 mm slab."""
    model = model or Builder()
    half, head = thickness / 2, top - 0.15
    details = {"material": "Brick", **details}
    for name, y in (("South", 0), ("North", depth)):
        model.wall(prefix + name, (-half, y), (width + half, y), bottom, head, thickness, **details)
    for name, x in (("West", 0), ("East", width)):
        model.wall(prefix + name, (x, half), (x, depth - half), bottom, head, thickness, **details)
    model.slab(prefix + "Slab", shapely.box(-half, -half, width + half, depth + half), top)
    return model


def element(report, name):
    return next(row for row in report["building"]["elements"] if row["guid"] == guid(name))


def role(report, name):
    return element(report, name)["role"]


def results(report, rule, name=None, status=None):
    return [
        result
        for result in report["results"]
        if result["rule"] == rule
        and (not name or guid(name) in result["elements"])
        and status in (None, result["status"])
    ]


def values(report, rule, name=None, status=None):
    """In order, to a millimetre or a thousandth."""
    return sorted(round(result["value"], 3) for result in results(report, rule, name, status))


def failed(report):
    return sorted({result["rule"] for result in report["results"] if result["status"] != "pass"})


def floors(report):
    return [(round(floor["elevation"], 2), round(floor["area"], 1)) for floor in report["building"]["diaphragms"]]


def spans(report, direction, floor=0):
    found = report["building"]["diaphragms"][floor]["spans"]
    return sorted(
        (each["kind"], round(each["length"], 2), round(each["depth"], 2))
        for each in found
        if each["direction"] == direction
    )


def lines(report, direction):
    return [line["kind"] for line in report["building"]["lines"] if line["direction"] == direction]
