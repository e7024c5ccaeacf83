"""Every kind of solid and surface model."""

import math

from shapely import Polygon, box

from tests.reading.catalogue.maker import FOUR, Drawn, Truth, block, case, disc, floats, prism
from tests.reading.catalogue.profiles import ELL, FACETS, HOLE, MAP, SQUARE

CUBE_FACES = ((0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7))
LOW, HIGH = (1, 2, 3), (5, 4, 4)


def corners(low, high):
    plan = [(low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])]
    return [(*each, z) for z in (low[2], high[2]) for each in plan]


def rings(outer, *inner):
    """The faces of a prism one metre high, each as its loops of points, all facing outwards."""
    faces = [
        [[(*p, 0) for p in ring[::-1]] for ring in (outer, *inner)],
        [[(*p, 1) for p in ring] for ring in (outer, *inner)],
    ]
    for ring in (outer, *inner):
        faces += [[[(*a, 0), (*b, 0), (*b, 1), (*a, 1)]] for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)]
    return faces


def cube(low=LOW, high=HIGH):
    points = corners(low, high)
    return [[[points[index] for index in face]] for face in CUBE_FACES]


def faces(m, loops_of_faces, flipped=()):
    """A flipped face has its points the other way round, and says so by its Orientation."""
    made = []
    for number, loops in enumerate(loops_of_faces):
        way = -1 if number in flipped else 1
        polygons = [m.PolyLoop([m.point(*point) for point in loop[::way]]) for loop in loops]
        bounds = [m.FaceOuterBound(polygons[0], way > 0), *(m.FaceBound(each, way > 0) for each in polygons[1:])]
        made.append(m.Face(bounds[::way]))
    return made


def brep(m, loops_of_faces, flipped=()):
    return m.FacetedBrep(m.ClosedShell(faces(m, loops_of_faces, flipped)))


def face_set(m, loops_of_faces, by_index=False):
    points = sorted({point for loops in loops_of_faces for loop in loops for point in loop})
    made = []
    for loops in loops_of_faces:
        outer, *inner = ([points.index(point) + 1 for point in loop] for loop in loops)
        made.append(m.IndexedPolygonalFaceWithVoids(outer, inner) if inner else m.IndexedPolygonalFace(outer))
    listed = m.CartesianPointList3D(floats(points[::-1] if by_index else points))
    return m.PolygonalFaceSet(listed, True, made, list(range(len(points), 0, -1)) if by_index else None)


def triangles(m, kind="TriangulatedFaceSet", by_index=False, **more):
    points, indices = (
        corners(LOW, HIGH),
        [[face[0] + 1, face[i] + 1, face[i + 1] + 1] for face in CUBE_FACES for i in (1, 2)],
    )
    if by_index:
        points, more["PnIndex"] = [(9, 9, 9), *points], list(range(2, 10))
    return getattr(m, kind)(Coordinates=m.CartesianPointList3D(floats(points)), CoordIndex=indices, **more)


def advanced_shell(m, loops_of_faces):
    vertices, edges, made = {}, {}, []

    def oriented(a, b):
        if (b, a) in edges:
            return m.OrientedEdge(EdgeElement=edges[b, a], Orientation=False)
        ends = [vertices.setdefault(each, m.VertexPoint(m.point(*each))) for each in (a, b)]
        edges[a, b] = m.EdgeCurve(*ends, m.line(a, [q - p for p, q in zip(a, b, strict=True)]), True)
        return m.OrientedEdge(EdgeElement=edges[a, b], Orientation=True)

    def edge_loop(loop):
        return m.EdgeLoop([oriented(*pair) for pair in zip(loop, [*loop[1:], loop[0]], strict=True)])

    for loop, *holes in loops_of_faces:
        u, v = ([q - p for p, q in zip(loop[0], other, strict=True)] for other in (loop[1], loop[-1]))
        normal = [u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3)]
        bounds = [m.FaceOuterBound(edge_loop(loop), True), *(m.FaceBound(edge_loop(hole), True) for hole in holes)]
        kind = m.FaceSurface if m.schema == "IFC2X3" else m.AdvancedFace
        made.append(kind(bounds, m.Plane(m.axes(loop[0], normal, u)), True))
    return m.ClosedShell(made)


def hollow():
    return Truth(8 - 0.5, LOW, HIGH), cube((2, 2.5, 3.25), (3, 3.5, 3.75))


@case()
def oblique_extrusion(m):
    return Drawn([m.extruded(m.rectangle(2, 1), 5, along=(3, 0, 4))], Truth(8, (-1, -0.5, 0), (4, 0.5, 4), (1.5, 0, 2)))


@case()
def downward_extrusion(m):
    return Drawn([m.extruded(m.area(m.ring(*ELL)), 2, along=(0, 0, -1))], prism(Polygon(ELL), 2, -2))


@case()
def extrusion_on_its_side(m):
    return Drawn(
        [m.extruded(m.rectangle(2, 1, (1, 0.5)), 5, m.axes((1, 1, 1), (1, 0, 0), (0, 1, 0)))],
        block((1, 1, 1), (6, 3, 2)),
    )


@case()
def extrusion_on_the_map(m):
    low, high = (*MAP, 1200), (MAP[0] + 4, MAP[1] + 0.15, 1203)
    return Drawn([m.box(low, high)], block(low, high))


@case(*FOUR)
def extrusion_with_no_position(m):
    return Drawn(
        [m.ExtrudedAreaSolid(m.rectangle(2, 2), None, m.direction((0, 0, 1)), 3.0)], block((-1, -1, 0), (1, 1, 3))
    )


@case(*FOUR)
def tapered_extrusion(m):
    solid = m.ExtrudedAreaSolidTapered(m.rectangle(2, 2), m.axes(), m.direction((0, 0, 1)), 3.0, m.rectangle(1, 1))
    return Drawn([solid], Truth(7, (-1, -1, 0), (1, 1, 3), (0, 0, 33 / 28)))


@case(*FOUR)
def tapered_outline(m):
    """A haunch: one side slopes, from 2 m deep to 1 m."""
    start, end = (m.area(m.ring((0, 0), (1, 0), (1, depth), (0, depth))) for depth in (2, 1))
    solid = m.ExtrudedAreaSolidTapered(start, m.axes((1, 0, 0)), m.direction((0, 0, 1)), 3.0, end)
    return Drawn([solid], Truth(4.5, (1, 0, 0), (2, 2, 3), (1.5, 7 / 9, 4 / 3)))


@case(*FOUR)
def tapered_i_section(m):
    start, end = (m.IShapeProfileDef("AREA", None, m.axes2(), 0.2, depth, 0.01, 0.02) for depth in (0.8, 0.4))
    solid = m.ExtrudedAreaSolidTapered(start, m.axes(), m.direction((0, 0, 1)), 3.0, end)
    return Drawn([solid], Truth(3 * (0.008 + 0.0056), (-0.1, -0.4, 0), (0.1, 0.4, 3)))


def axis(m):
    return m.Axis1Placement(m.point(0, 0, 0), m.direction((0, 1, 0)))


@case()
def revolution(m):
    solid = m.RevolvedAreaSolid(m.rectangle(0.2, 1, (3, 0)), m.axes((0, 0, 5)), axis(m), m.angle(90))
    return Drawn([solid], Truth(0.2 * 3 * math.pi / 2, (0, -0.5, 1.9), (3.1, 0.5, 5), curved=True))


@case(*FOUR)
def tapered_revolution(m):
    solid = m.RevolvedAreaSolidTapered(
        m.rectangle(0.2, 1, (3, 0)), m.axes(), axis(m), m.angle(90), m.rectangle(0.2, 0.5, (3, 0))
    )
    return Drawn([solid], Truth(0.2 * 0.75 * 3 * math.pi / 2, (0, -0.5, -3.1), (3.1, 0.5, 0), curved=True))


@case()
def swept_disk(m):
    solid = m.SweptDiskSolid(m.polyline((0, 0, 0), (4, 0, 0)), 0.1, 0.08, 0.0, 1.0)
    return Drawn([solid], Truth(4 * math.pi * 0.0036, (0, -0.1, -0.1), (4, 0.1, 0.1), curved=True))


@case()
def part_of_a_swept_disk(m):
    solid = m.SweptDiskSolid(m.polyline((0, 0, 0), (4, 0, 0)), 0.1, None, 0.25, 0.75)
    return Drawn([solid], Truth(2 * math.pi * 0.01, (1, -0.1, -0.1), (3, 0.1, 0.1), curved=True))


@case(*FOUR)
def swept_disk_with_a_bend(m):
    solid = m.SweptDiskSolidPolygonal(m.polyline((0, 0, 0), (2, 0, 0), (2, 2, 0)), 0.1, FilletRadius=1.0)
    return Drawn([solid], Truth((2 + math.pi / 2) * math.pi * 0.01, (0, -0.1, -0.1), (2.1, 2, 0.1), curved=True))


def quarter(m):
    return m.trimmed(m.Circle(m.axes(), 3.0), 0, m.angle(90))


def curved_beam():
    """The profile's x, of 0.5 m, lies along the reference."""
    return prism((disc(3.1) - disc(2.9)) & box(0, 0, 4, 4), 0.5, -0.25, curved=True)


@case()
def sweep_on_a_surface(m):
    ends = (0.0, m.angle(90)) if m.schema == "IFC2X3" else (None, None)
    return Drawn(
        [m.SurfaceCurveSweptAreaSolid(m.rectangle(0.5, 0.2), m.axes(), quarter(m), *ends, m.Plane(m.axes()))],
        curved_beam(),
    )


@case(*FOUR)
def sweep_with_a_fixed_reference(m):
    solid = m.FixedReferenceSweptAreaSolid(
        m.rectangle(0.5, 0.2), m.axes(), quarter(m), None, None, m.direction((0, 0, 1))
    )
    return Drawn([solid], curved_beam())


@case("IFC4X3")
def sweep_with_a_derived_reference(m):
    solid = m.DirectrixDerivedReferenceSweptAreaSolid(
        m.rectangle(0.5, 0.2), m.axes(), quarter(m), None, None, m.direction((0, 0, 1))
    )
    return Drawn([solid], curved_beam())


@case("IFC4X3")
def sectioned_solid(m):
    path = m.polyline((0, 0, 0), (10, 0, 0))
    places = [
        m.Axis2PlacementLinear(m.PointByDistanceExpression(m.LengthMeasure(at), BasisCurve=path)) for at in (0.0, 10.0)
    ]
    return Drawn(
        [m.SectionedSolidHorizontal(path, [m.rectangle(2, 1)] * 2, places)], block((0, -1, -0.5), (10, 1, 0.5))
    )


@case()
def sectioned_spine(m):
    spine = m.chain(m.polyline((0, 0, 0), (0, 0, 3)))
    solid = m.SectionedSpine(spine, [m.rectangle(2, 1)] * 2, [m.axes(), m.axes((0, 0, 3))])
    return Drawn([solid], block((-1, -0.5, 0), (1, 0.5, 3)))


@case()
def csg_block(m):
    return Drawn([m.CsgSolid(m.Block(m.axes(LOW), 4.0, 2.0, 1.0))], block(LOW, HIGH))


@case()
def pyramid(m):
    return Drawn([m.RectangularPyramid(m.axes(), 2.0, 4.0, 3.0)], Truth(8, (0, 0, 0), (2, 4, 3), (1, 2, 0.75)))


@case()
def cone(m):
    return Drawn(
        [m.RightCircularCone(m.axes(), 3.0, 1.0)], Truth(math.pi, (-1, -1, 0), (1, 1, 3), (0, 0, 0.75), curved=True)
    )


@case()
def cylinder(m):
    return Drawn([m.RightCircularCylinder(m.axes(), 3.0, 1.0)], prism(disc(1), 3, curved=True))


@case()
def sphere(m):
    return Drawn([m.Sphere(m.axes((1, 1, 1)), 1.0)], Truth(4 * math.pi / 3, (0, 0, 0), (2, 2, 2), curved=True))


@case()
def faceted_brep(m):
    return Drawn([brep(m, rings(ELL))], prism(Polygon(ELL)))


@case()
def faceted_brep_with_a_hole_and_flipped_loops(m):
    return Drawn([brep(m, rings(SQUARE, HOLE), flipped=(1, 3))], prism(Polygon(SQUARE, [HOLE])))


@case()
def faceted_brep_with_a_dent(m):
    """Its ends have four corners, and are not convex."""
    dart = ((0, 0), (2, 1), (4, 0), (2, 3))
    return Drawn([brep(m, rings(dart))], prism(Polygon(dart)))


@case()
def faceted_brep_of_many_facets(m):
    return Drawn([brep(m, rings(FACETS, HOLE))], prism(Polygon(FACETS, [HOLE])))


@case(*FOUR)
def advanced_brep_with_a_round_face(m):
    ends = [m.VertexPoint(m.point(3, 0, z)) for z in (0, 1)]
    rims = [m.EdgeCurve(end, end, m.Circle(m.axes((0, 0, z)), 3.0), True) for z, end in enumerate(ends)]
    seam = m.EdgeCurve(*ends, m.line((3, 0, 0), (0, 0, 1)), True)

    def face(surface, *edges):
        loop = m.EdgeLoop([m.OrientedEdge(EdgeElement=edge, Orientation=way) for edge, way in edges])
        return m.AdvancedFace([m.FaceOuterBound(loop, True)], surface, True)

    side = face(m.CylindricalSurface(m.axes(), 3.0), (rims[0], True), (seam, True), (rims[1], False), (seam, False))
    bottom = face(m.Plane(m.axes(z=(0, 0, -1), x=(1, 0, 0))), (rims[0], False))
    top = face(m.Plane(m.axes((0, 0, 1))), (rims[1], True))
    return Drawn([m.AdvancedBrep(m.ClosedShell([side, bottom, top]))], prism(disc(3), curved=True))


@case()
def faceted_brep_on_the_map(m):
    low, high = (*MAP, 0), (MAP[0] + 4, MAP[1] + 0.15, 3)
    return Drawn([brep(m, cube(low, high))], block(low, high))


@case()
def faceted_brep_with_a_cavity(m):
    truth, cavity = hollow()
    shells = (m.ClosedShell(faces(m, each)) for each in (cube(), [[loop[::-1]] for (loop,) in cavity]))
    return Drawn([m.FacetedBrepWithVoids(next(shells), list(shells))], truth)


@case(*FOUR)
def advanced_brep(m):
    return Drawn([m.AdvancedBrep(advanced_shell(m, rings(SQUARE, HOLE)))], prism(Polygon(SQUARE, [HOLE])))


@case(*FOUR)
def advanced_brep_with_a_cavity(m):
    truth, cavity = hollow()
    inner = advanced_shell(m, [[loop[::-1]] for (loop,) in cavity])
    return Drawn([m.AdvancedBrepWithVoids(advanced_shell(m, cube()), [inner])], truth)


@case()
def shell_of_faces_on_surfaces(m):
    return Drawn([m.ShellBasedSurfaceModel([advanced_shell(m, cube())])], block(LOW, HIGH))


@case()
def shells(m):
    open_shell = m.OpenShell(faces(m, rings(SQUARE, HOLE), flipped=(1,)))
    model = m.ShellBasedSurfaceModel([open_shell, m.ClosedShell(faces(m, cube((5, 0, 0), (6, 1, 1))))])
    return Drawn([model], prism(Polygon(SQUARE, [HOLE]) | box(5, 0, 6, 1)))


@case()
def connected_faces(m):
    model = m.FaceBasedSurfaceModel([m.ConnectedFaceSet(faces(m, rings(SQUARE, HOLE), flipped=(0,)))])
    return Drawn([model], prism(Polygon(SQUARE, [HOLE])))


@case()
def connected_faces_that_are_not_convex(m):
    return Drawn(
        [m.FaceBasedSurfaceModel([m.ConnectedFaceSet(faces(m, rings([*ELL[1:], ELL[0]])))])], prism(Polygon(ELL))
    )


@case(*FOUR)
def polygonal_faces(m):
    return Drawn([face_set(m, rings(SQUARE, HOLE))], prism(Polygon(SQUARE, [HOLE])))


@case(*FOUR)
def polygonal_faces_with_a_dent(m):
    dart = ((0, 0), (2, 1), (4, 0), (2, 3))
    return Drawn([face_set(m, rings(dart))], prism(Polygon(dart)))


@case(*FOUR)
def polygonal_faces_by_index(m):
    return Drawn([face_set(m, rings(ELL), by_index=True)], prism(Polygon(ELL)))


@case(*FOUR)
def triangulated_faces(m):
    return Drawn([triangles(m)], block(LOW, HIGH))


@case(*FOUR)
def triangulated_faces_by_index(m):
    return Drawn([triangles(m, by_index=True)], block(LOW, HIGH))


@case("IFC4X3")
def irregular_network(m):
    return Drawn([triangles(m, "TriangulatedIrregularNetwork", Flags=[0] * 12)], block(LOW, HIGH))


@case()
def bounding_box(m):
    return Drawn([m.BoundingBox(m.point(*LOW), 4.0, 2.0, 1.0)], block(LOW, HIGH))


@case()
def solid_beside_a_curve(m):
    return Drawn([m.box(LOW, HIGH), m.polyline((0, 0, 0), (9, 9, 9))], block(LOW, HIGH))


@case()
def one_solid_of_two_is_broken(m):
    return Drawn([m.box(LOW, HIGH), m.extruded(m.area(None))], None)
