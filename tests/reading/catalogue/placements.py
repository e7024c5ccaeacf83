"""Every kind of placement and map, each of a block 2 by 1 by 3 m with a corner at its origin."""

import math

from shapely import affinity, box

from tests.reading.catalogue.maker import FOUR, Drawn, block, case, prism
from tests.reading.catalogue.profiles import MAP

PLAN = box(0, 0, 2, 1)


def at(m, placement, x, y, z=0, degrees=0):
    plan = affinity.translate(affinity.rotate(PLAN, degrees, (0, 0)), x, y)
    return Drawn([m.box((0, 0, 0), (2, 1, 3))], prism(plan, 3, z), placement)


def nowhere(m, placement):
    return Drawn([m.box((0, 0, 0), (2, 1, 3))], None, placement)


@case()
def nested_placements(m):
    site = m.local(m.axes((*MAP, 1200), (0, 0, 1), (0, 1, 0)))
    return at(m, m.local(m.axes((5, 0, 3), (0, 0, 1), (0, 1, 0)), site), MAP[0], MAP[1] + 5, 1203, 180)


@case()
def plane_placement(m):
    return at(m, m.local(m.axes2((5, 6), (1, 1))), 5, 6, 0, 45)


@case()
def directions_that_are_neither_unit_nor_square(m):
    return at(m, m.local(m.axes((5, 6, 7), (0, 0, 4), (0, 3, 9))), 5, 6, 7, 90)


@case()
def axis_along_x_with_no_reference(m):
    """The reference then defaults to y."""
    return Drawn([m.box((0, 0, 0), (2, 1, 3))], block((0, 0, 0), (3, 2, 1)), m.local(m.axes(z=(1, 0, 0))))


@case()
def placement_within_itself(m):
    placement = m.local()
    placement.PlacementRelTo = m.local(within=placement)
    return nowhere(m, placement)


def grid(m, *curves, reversed_=()):
    """At (100, 200, 3). The first axis is the U axis."""
    axes = [m.GridAxis(f"A{number}", curve, number not in reversed_) for number, curve in enumerate(curves)]
    placed = m.product(f"grid {axes[0].id()}", [], m.local(m.axes((100, 200, 3))), "Grid")
    placed.UAxes, placed.VAxes = axes[:1], axes[1:]
    return axes


def on_grid(m, axes, offsets=(0, 0), towards=None):
    crossing = m.VirtualGridIntersection(axes[:2], [float(each) for each in offsets])
    within = {"PlacementRelTo": axes[0].PartOfU[0].ObjectPlacement} if m.schema == "IFC4X3" else {}
    return m.GridPlacement(PlacementLocation=crossing, PlacementRefDirection=towards, **within)


def square_axes(m, **options):
    return grid(m, m.polyline((4, 0), (4, 10)), m.polyline((0, 5), (10, 5)), m.polyline((0, 8), (10, 8)), **options)


@case()
def grid_crossing(m):
    """Its x runs along the first axis."""
    return at(m, on_grid(m, square_axes(m)), 104, 205, 3, 90)


@case()
def grid_crossing_with_offsets(m):
    """Each is to the left of its axis, and the third is upwards."""
    return at(m, on_grid(m, square_axes(m), (1, 0.5, 2)), 103, 205.5, 5, 90)


@case()
def grid_axis_against_its_curve(m):
    return at(m, on_grid(m, square_axes(m, reversed_=[0]), (1, 0)), 105, 205, 3, -90)


@case()
def grid_crossing_beyond_the_ends(m):
    return at(m, on_grid(m, square_axes(m), (-7, 6)), 111, 211, 3, 90)


@case()
def grid_crossing_towards_another(m):
    axes = square_axes(m)
    return at(m, on_grid(m, axes, towards=m.VirtualGridIntersection([axes[0], axes[2]], [-3.0, 0.0])), 104, 205, 3, 45)


@case(*FOUR)
def grid_crossing_with_a_direction(m):
    return at(m, on_grid(m, square_axes(m), towards=m.direction((1, 0))), 104, 205, 3)


@case()
def placement_within_a_grid_crossing(m):
    return at(m, m.local(m.axes((1, 0, 0)), on_grid(m, square_axes(m))), 104, 206, 3, 90)


@case()
def radial_grid(m):
    """The left of an anticlockwise arc is its inside."""
    arc = m.trimmed(m.Circle(m.axes2(), 11.0), 0, m.angle(90))
    axes = grid(m, m.trimmed(m.line((0, 0), (math.sqrt(3), 1)), 0, 20), arc)
    return at(m, on_grid(m, axes, (0, 1)), 100 + 5 * math.sqrt(3), 205, 3, 30)


@case()
def parallel_grid_axes(m):
    return nowhere(m, on_grid(m, grid(m, m.polyline((0, 0), (9, 0)), m.polyline((0, 1), (9, 1)))))


def along(m, fallback=None, reference=None):
    path = m.polyline((0, 0, 0), (10, 0, 0), (10, 20, 0))
    place = m.PointByDistanceExpression(m.LengthMeasure(15.0), 2.0, 1.0, None, path)
    return m.LinearPlacement(m.local(m.axes((100, 0, 0))), m.Axis2PlacementLinear(place, None, reference), fallback)


@case("IFC4X3")
def linear_placement(m):
    return at(m, along(m), 108, 5, 1, 90)


@case("IFC4X3")
def linear_placement_with_its_position(m):
    return at(m, along(m, m.axes((8, 5, 1), (0, 0, 1), (0, 1, 0)), m.direction((1, 0, 0))), 108, 5, 1, 90)


@case("IFC4X3")
def linear_placement_with_a_doubtful_direction(m):
    return nowhere(m, along(m, reference=m.direction((1, 0, 0))))


def operator(m, origin=(0, 0, 0), x=None, y=None, z=None, scales=(None,)):
    kind = m.CartesianTransformationOperator3D if len(scales) == 1 else m.CartesianTransformationOperator3DnonUniform
    return kind(m.direction(x), m.direction(y), m.point(*origin), scales[0], m.direction(z), *scales[1:])


def mapped(m, *more):
    return m.mapped([m.box((0, 0, 0), (2, 1, 3))], *more)


@case()
def map_with_an_origin(m):
    item = mapped(m, operator(m, (10, 0, 0), (0, 1, 0)), m.axes((1, 0, 0)))
    return Drawn([item], block((9, 1, 0), (10, 3, 3)))


@case()
def stretched_map(m):
    return Drawn([mapped(m, operator(m, (1, 0, 0), scales=(2.0, 3.0, None)))], block((1, 0, 0), (5, 3, 6)))


@case()
def mirrored_map_with_an_opening(m):
    item = mapped(m, operator(m, x=(1, 0, 0), y=(0, -1, 0), z=(0, 0, 1)))
    return Drawn([item], block((0, -1, 0), (1.5, 0, 3)), openings=[[m.box((1.5, -1, 0), (2, 0, 3))]])


@case()
def map_within_a_map_on_the_map(m):
    item = m.mapped([mapped(m, operator(m, (1, 0, 0)))], operator(m, (*MAP, 0), scales=(2.0,)))
    return Drawn([item], block((MAP[0] + 2, MAP[1], 0), (MAP[0] + 6, MAP[1] + 2, 6)))


@case()
def map_within_itself(m):
    item = mapped(m, operator(m))
    item.MappingSource.MappedRepresentation.Items = [item]
    return Drawn([item], None)
