"""Boolean operations and openings, in a wall 4 m long, 0.2 m thick and 3 m high."""

import math

from shapely import box

from tests.reading.catalogue.maker import FOUR, Drawn, Truth, block, case, prism
from tests.reading.catalogue.solids import brep, cube, face_set, faces

LOW, HIGH = (0, 0, 0), (4, 0.2, 3)
WINDOW = (1, 0, 1), (2, 0.2, 2)
WITH_WINDOW = Truth(2.2, LOW, HIGH, ((2.4 * 2 - 0.2 * 1.5) / 2.2, 0.1, 1.5))


def wall(m):
    return m.box(LOW, HIGH)


def clipped(m, half_space, solid=None):
    return m.BooleanClippingResult("DIFFERENCE", solid or wall(m), half_space)


def level(m, z):
    return m.Plane(m.axes((0, 0, z)))


@case()
def half_space_above(m):
    return Drawn([clipped(m, m.HalfSpaceSolid(level(m, 2.57), False))], block(LOW, (4, 0.2, 2.57)))


@case()
def half_space_below(m):
    return Drawn([clipped(m, m.HalfSpaceSolid(level(m, 1), True))], block((0, 0, 1), HIGH))


@case()
def half_space_that_misses(m):
    return Drawn([clipped(m, m.HalfSpaceSolid(level(m, 3), False))], block(LOW, HIGH))


@case()
def gable(m):
    slopes = [m.HalfSpaceSolid(m.Plane(m.axes((2, 0, 3), (side, 0, 2), (0, 1, 0))), False) for side in (-1, 1)]
    return Drawn([clipped(m, slopes[0], clipped(m, slopes[1]))], Truth(2, LOW, HIGH, (2, 0.1, (8 + 2 * 7 / 3) / 10)))


@case()
def boxed_half_space(m):
    half_space = m.BoxedHalfSpace(level(m, 2.57), False, m.BoundingBox(m.point(-1, -1, 2), 6.0, 2.0, 2.0))
    return Drawn([clipped(m, half_space)], block(LOW, (4, 0.2, 2.57)))


@case()
def bounded_half_space(m):
    """Its boundary lies in the wall's own faces."""
    bounded = m.PolygonalBoundedHalfSpace(
        level(m, 2), False, m.axes((3, 0, 2)), m.ring((0, 0), (1, 0), (1, 0.2), (0, 0.2))
    )
    return Drawn([clipped(m, bounded)], Truth(2.2, LOW, HIGH, ((4.8 - 0.7) / 2.2, 0.1, (3.6 - 0.5) / 2.2)))


@case(*FOUR)
def cut_by_a_cylinder(m):
    return Drawn([clipped(m, m.HalfSpaceSolid(m.CylindricalSurface(m.axes(), 1.0), True))], None)


@case()
def difference(m):
    return Drawn([m.CsgSolid(m.BooleanResult("DIFFERENCE", wall(m), m.box(*WINDOW)))], WITH_WINDOW)


@case()
def union(m):
    joined = m.BooleanResult("UNION", wall(m), m.box((1, 0, 0), (1.2, 2, 3)))
    return Drawn([joined], prism(box(0, 0, 4, 0.2) | box(1, 0, 1.2, 2), 3))


@case()
def intersection(m):
    return Drawn(
        [m.BooleanResult("INTERSECTION", wall(m), m.box((1, -1, 1), (9, 1, 2)))], block((1, 0, 1), (4, 0.2, 2))
    )


@case()
def intersection_with_a_half_space(m):
    return Drawn(
        [m.BooleanResult("INTERSECTION", wall(m), m.HalfSpaceSolid(level(m, 1), True))], block(LOW, (4, 0.2, 1))
    )


@case()
def cutter_that_is_itself_clipped(m):
    cutter = clipped(m, m.HalfSpaceSolid(level(m, 2), False), m.box(WINDOW[0], (2, 0.2, 9)))
    return Drawn([m.BooleanResult("DIFFERENCE", wall(m), cutter)], WITH_WINDOW)


@case()
def window(m):
    return Drawn([wall(m)], WITH_WINDOW, openings=[[m.box(*WINDOW)]])


@case()
def recess(m):
    return Drawn([wall(m)], Truth(2.35, LOW, HIGH), openings=[[m.box((1, -1, 1), (2, 0.05, 2))]])


@case()
def round_window(m):
    hole = m.extruded(m.CircleProfileDef("AREA", None, m.axes2(), 1.0), 2, m.axes((2, -1, 1.5), (0, 1, 0), (1, 0, 0)))
    return Drawn([wall(m)], Truth(2.4 - 0.2 * math.pi, LOW, HIGH, curved=True), openings=[[hole]])


@case()
def openings_that_overlap_and_adjoin(m):
    holes = [
        [m.box((1, 0, 1), (1.6, 0.2, 2))],
        [m.box((1.4, 0, 1), (1.8, 0.2, 2)), brep(m, cube((1.8, 0, 1), (2, 0.2, 2)))],
    ]
    return Drawn([wall(m)], WITH_WINDOW, openings=holes)


@case()
def opening_that_takes_the_end_off(m):
    return Drawn([wall(m)], block(LOW, (3, 0.2, 3)), openings=[[m.box((3, 0, 0), HIGH)]])


@case()
def opening_that_just_misses_the_tip_of_a_mitre(m):
    mitred = m.extruded(m.area(m.ring((0, 0), (4, 0), (3.8, 0.2), (0, 0.2))), 3)
    return Drawn([mitred], block(LOW, (3.8, 0.2, 3)), openings=[[m.box((3.8, -1, -1), (4 - 1e-6, 1, 4))]])


@case()
def opening_that_takes_one_solid_whole(m):
    return Drawn([wall(m), m.box((5, 0, 0), (6, 1, 1))], block(LOW, HIGH), openings=[[m.box((5, 0, 0), (6, 1, 1))]])


@case()
def window_in_layers(m):
    return Drawn([m.box(LOW, (4, 0.05, 3)), m.box((0, 0.05, 0), HIGH)], WITH_WINDOW, openings=[[m.box(*WINDOW)]])


@case()
def window_in_a_brep_that_is_inside_out(m):
    return Drawn([brep(m, [[loop[::-1]] for (loop,) in cube(LOW, HIGH)])], WITH_WINDOW, openings=[[m.box(*WINDOW)]])


@case()
def window_in_faces_that_turn_either_way(m):
    loops = [[loop[:: 1 if number % 2 else -1]] for number, (loop,) in enumerate(cube(LOW, HIGH))]
    return Drawn(
        [m.FaceBasedSurfaceModel([m.ConnectedFaceSet(faces(m, loops))])], WITH_WINDOW, openings=[[m.box(*WINDOW)]]
    )


@case()
def window_in_faces_that_are_not_sewn(m):
    """The front is in two halves, whose shared corners no other face has."""
    loops = cube(LOW, HIGH)
    loops[2:3] = [[[(a, 0, 0), (b, 0, 0), (b, 0, 3), (a, 0, 3)]] for a, b in ((0, 3), (3, 4))]
    return Drawn([brep(m, loops)], WITH_WINDOW, openings=[[m.box(*WINDOW)]])


@case()
def window_in_a_shell_with_no_bottom(m):
    shell = m.ShellBasedSurfaceModel([m.OpenShell(faces(m, cube(LOW, HIGH)[1:]))])
    return Drawn([shell], WITH_WINDOW, openings=[[m.box(*WINDOW)]])


@case(*FOUR)
def tessellated_window_in_a_tessellated_wall(m):
    return Drawn([face_set(m, cube(LOW, HIGH))], WITH_WINDOW, openings=[[face_set(m, cube(*WINDOW))]])


@case()
def window_that_cannot_be_built(m):
    return Drawn([wall(m)], None, openings=[[m.extruded(m.area(None))]])
