"""What each kernel may be given. Both return wrong shapes without a word; tests/reading/catalogue shows where."""

from collections.abc import Collection

import numpy as np

from ifc_checker.reading.attributes import Entity, attribute, entities, number
from ifc_checker.reading.meshing.sewing import has_folds, sewn
from ifc_checker.reading.records import Mesh

# The solids and profiles that ifclite builds rightly, each with the attributes that it takes no notice of.
IFCLITE_BUILDS = {
    "IfcFacetedBrep": (),
    "IfcAdvancedBrep": (),
    "IfcShellBasedSurfaceModel": (),
    "IfcFaceBasedSurfaceModel": (),
    "IfcPolygonalFaceSet": (),
    "IfcTriangulatedFaceSet": ("PnIndex",),
    "IfcRectangleHollowProfileDef": (),
    "IfcRoundedRectangleProfileDef": (),
    "IfcIShapeProfileDef": ("FlangeEdgeRadius", "FlangeSlope"),
    "IfcLShapeProfileDef": ("LegSlope",),
    "IfcUShapeProfileDef": ("EdgeRadius", "FlangeSlope"),
    "IfcTShapeProfileDef": ("FlangeEdgeRadius", "WebEdgeRadius", "WebSlope", "FlangeSlope"),
    "IfcCShapeProfileDef": ("InternalFilletRadius",),
}
# What they may be made of.
IFCLITE_READS = (
    *("IfcCartesianPoint", "IfcCartesianPointList3D", "IfcDirection", "IfcAxis2Placement2D", "IfcAxis2Placement3D"),
    *("IfcClosedShell", "IfcOpenShell", "IfcConnectedFaceSet", "IfcFace", "IfcFaceBound", "IfcFaceOuterBound"),
    *("IfcPolyLoop", "IfcIndexedPolygonalFace", "IfcIndexedPolygonalFaceWithVoids", "IfcAdvancedFace", "IfcPlane"),
    *("IfcEdgeLoop", "IfcOrientedEdge", "IfcEdgeCurve", "IfcVertexPoint", "IfcLine", "IfcVector"),
)
_FIT_FOR_IFCLITE = frozenset(name.upper() for name in (*IFCLITE_BUILDS, *IFCLITE_READS))
# It rounds to single precision, which within this distance of the origin is good to 0.03 mm.
_NEAR = 500.0
_IFCOPENSHELL_MISREADS = (
    "IfcRevolvedAreaSolidTapered",
    "IfcCenterLineProfileDef",
    "IfcCraneRailAShapeProfileDef",
    "IfcSectionedSolidHorizontal",
)
_SPLINES = ("IfcBSplineCurveWithKnots", "IfcRationalBSplineCurveWithKnots", "IfcBezierCurve", "IfcRationalBezierCurve")


def is_fit_for_ifclite(entity: Entity, classes: Collection[str]) -> bool:
    """`classes` are those of all that it is made of, in capitals."""
    unnoticed = IFCLITE_BUILDS.get(entity.is_a(), ())
    return _FIT_FOR_IFCLITE.issuperset(classes) and not any(attribute(entity, name) for name in unnoticed)


def is_sound(mesh: Mesh) -> bool:
    """Of ifclite's meshes: the faults that no class or attribute foretells."""
    return bool(np.abs(mesh.vertices).max() < _NEAR) and not has_folds(mesh)


def misread_by_ifcopenshell(entity: Entity, classes: Collection[str]) -> str:
    """The class that it would get wrong, if any. It straightens a spline that is no edge of a face."""
    if entity.is_a("IfcSweptDiskSolid") and _is_partial(entity):
        return "IfcSweptDiskSolid"
    wrong = _IFCOPENSHELL_MISREADS if "IFCEDGECURVE" in classes else (*_IFCOPENSHELL_MISREADS, *_SPLINES)
    return next((name for name in wrong if name.upper() in classes), "")


def mended(mesh: Mesh | str, entity: Entity) -> Mesh | str:
    """Of IfcOpenShell's meshes. It gives the ends of a tapered solid twice."""
    if isinstance(mesh, str) or not entity.is_a("IfcExtrudedAreaSolidTapered"):
        return mesh
    once = np.unique(np.sort(mesh.faces, axis=1), axis=0, return_index=True)[1]
    return sewn(Mesh(mesh.vertices, mesh.faces[once]))


def _is_partial(sweep: Entity) -> bool:
    start, end = number(sweep, "StartParam"), number(sweep, "EndParam")
    is_polyline = any(path.is_a("IfcPolyline") for path in entities(sweep, "Directrix"))
    return is_polyline and bool(start or (end is not None and end < 1))
