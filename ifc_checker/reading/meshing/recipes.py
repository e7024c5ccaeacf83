"""An item of a body, taken apart into what a kernel must build and how that is then placed and cut."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

import numpy as np

from ifc_checker.reading.attributes import Entity, Unreadable
from ifc_checker.reading.frames import IDENTITY, Matrix, frame, normalised, operator_matrix, placement_matrix, vector
from ifc_checker.reading.meshing.prisms import CUBE, Prisms
from ifc_checker.reading.records import Mesh
from ifc_checker.reading.units import Units
from ifc_checker.wording.phrases import Phrase

# Maps within maps can multiply a small file into any number of solids.
_MOST_STEPS = 30_000
_NO_SOLIDS = ("IfcGeometricSet", "IfcCurve", "IfcPoint", "IfcAnnotationFillArea", "IfcTextLiteral", "IfcStyledItem")
_MIRROR = np.diag([-1.0, 1, 1, 1])


class Kind(Enum):
    PROFILE = "profile"  # extruded by one metre
    OUTLINE = "outline"  # a closed curve, likewise
    SHELL = "shell"  # the solid that it encloses
    ITEM = "item"


class Blank(NamedTuple):
    """What a kernel builds, once however often it is used."""

    kind: Kind
    id: int


class Placed(NamedTuple):
    blank: Blank | Mesh  # the latter where no kernel is needed
    matrix: Matrix


class HalfSpace(NamedTuple):
    matrix: Matrix  # its material lies below the xy plane
    boundary: Placed | None  # it reaches no further sideways than this prism


class Combined(NamedTuple):
    """A solid after a chain of operations, in their order."""

    first: list["Recipe"]
    steps: list[tuple[str, list["Recipe"]]]  # DIFFERENCE, UNION or INTERSECTION, and the other operand


Recipe = Placed | HalfSpace | Combined


class Recipes:
    def __init__(self, units: Units) -> None:
        self._scale, self._prisms = units.length, Prisms(units)
        self._outlines: dict[Blank, Blank | Mesh] = {}
        self._steps = 0

    def of(self, item: Entity, matrix: Matrix = IDENTITY) -> list[Recipe]:
        self._steps = 0
        return list(self._solids(item, matrix))

    def _solids(self, item: Entity, matrix: Matrix) -> Iterator[Recipe]:
        self._count()
        kind = item.is_a()
        if kind == "IfcExtrudedAreaSolid":
            yield from self._extruded(item, matrix)
        elif kind == "IfcMappedItem":
            source = item.MappingSource
            target = operator_matrix(item.MappingTarget, self._scale)
            mapped = matrix @ target @ placement_matrix(source.MappingOrigin, self._scale)
            for inner in source.MappedRepresentation.Items:
                yield from self._solids(inner, mapped)
        elif kind in ("IfcBlock", "IfcRightCircularCylinder", "IfcRightCircularCone"):
            yield self._primitive(item, matrix)
        elif kind in ("IfcFacetedBrepWithVoids", "IfcAdvancedBrepWithVoids"):
            outer, *voids = (Placed(Blank(Kind.SHELL, each.id()), matrix) for each in (item.Outer, *item.Voids))
            yield Combined([outer], [("DIFFERENCE", list(voids))])
        elif kind == "IfcCsgSolid":
            yield from self._solids(item.TreeRootExpression, matrix)
        elif item.is_a("IfcBooleanResult"):
            yield self._combined(item, matrix)
        elif item.is_a("IfcHalfSpaceSolid"):
            yield self._half_space(item, matrix)
        elif not any(item.is_a(name) for name in _NO_SOLIDS):
            yield Placed(Blank(Kind.ITEM, item.id()), matrix)

    def _extruded(self, solid: Entity, matrix: Matrix) -> Iterator[Placed]:
        profile, position, direction, depth = (solid[index] for index in range(4))
        sweep = IDENTITY.copy()
        sweep[:3, 2] = [each * depth * self._scale for each in normalised(vector(direction))]
        return self._profiled(profile, matrix @ placement_matrix(position, self._scale) @ sweep)

    def _profiled(self, profile: Entity, matrix: Matrix) -> Iterator[Placed]:
        self._count()
        kind = profile.is_a()
        if kind == "IfcRectangleProfileDef":
            position = placement_matrix(profile[2], self._scale)
            yield Placed(CUBE, matrix @ position * self._sizes(profile[3], profile[4], 1 / self._scale))
        elif kind == "IfcCompositeProfileDef":
            for part in profile.Profiles:
                yield from self._profiled(part, matrix)
        elif kind == "IfcMirroredProfileDef":
            yield from self._profiled(profile.ParentProfile, matrix @ _MIRROR)
        elif kind == "IfcDerivedProfileDef":
            yield from self._profiled(profile.ParentProfile, matrix @ operator_matrix(profile.Operator, self._scale))
        else:
            yield Placed(self._outline(Kind.PROFILE, profile), matrix)

    def _outline(self, kind: Kind, outline: Entity) -> Blank | Mesh:
        blank = Blank(kind, outline.id())
        if blank not in self._outlines:
            self._outlines[blank] = self._prisms.of(outline) or blank
        return self._outlines[blank]

    def _sizes(self, x: float, y: float, z: float) -> tuple[float, ...]:
        return x * self._scale, y * self._scale, z * self._scale, 1.0

    def _primitive(self, item: Entity, matrix: Matrix) -> Placed:
        matrix = matrix @ placement_matrix(item.Position, self._scale)
        if item.is_a("IfcBlock"):
            return Placed(CUBE, matrix * self._sizes(item.XLength, item.YLength, item.ZLength) @ frame((0.5, 0.5, 0)))
        _, height, radius = (item[index] for index in range(3))
        round_ = self._prisms.cylinder(radius * self._scale)
        if item.is_a("IfcRightCircularCone"):
            round_.vertices[:, :2] *= 1 - round_.vertices[:, 2:]
        return Placed(round_, matrix * (1, 1, height * self._scale, 1))

    def _combined(self, result: Entity, matrix: Matrix) -> Combined:
        # A loop, since a wall under a roof can have a chain of a thousand clippings.
        steps = []
        while result.is_a("IfcBooleanResult"):
            steps.append((result.Operator, list(self._solids(result.SecondOperand, matrix))))
            result = result.FirstOperand
        return Combined(list(self._solids(result, matrix)), steps[::-1])

    def _half_space(self, solid: Entity, matrix: Matrix) -> HalfSpace:
        """The box of an IfcBoxedHalfSpace is only a hint, and changes nothing."""
        surface = solid.BaseSurface
        if not surface.is_a("IfcPlane"):
            raise Unreadable(Phrase("it is defined by an {kind}, which cannot be read", kind=surface.is_a()))
        plane = matrix @ placement_matrix(surface.Position, self._scale)
        boundary = None
        if solid.is_a("IfcPolygonalBoundedHalfSpace"):
            position = matrix @ placement_matrix(solid.Position, self._scale)
            boundary = Placed(self._outline(Kind.OUTLINE, solid.PolygonalBoundary), position)
        return HalfSpace(plane if solid.AgreementFlag else plane @ np.diag([1.0, -1, -1, 1]), boundary)

    def _count(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise Unreadable(Phrase("its shape has over {count} parts", count=_MOST_STEPS))


def blanks_in(recipes: list[Recipe]) -> Iterator[Blank]:
    for recipe in recipes:
        if isinstance(recipe, Combined):
            for operand in (recipe.first, *(other for _, other in recipe.steps)):
                yield from blanks_in(operand)
        elif (placed := recipe if isinstance(recipe, Placed) else recipe.boundary) and isinstance(placed.blank, Blank):
            yield placed.blank
