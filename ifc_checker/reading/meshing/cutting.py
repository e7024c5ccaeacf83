"""Solids placed, clipped and pierced. Manifold does the cutting, in double precision."""

from collections.abc import Mapping, Sequence

import numpy as np
from manifold3d import Manifold, ManifoldError, Mesh64, OpType
from numpy.typing import NDArray

from ifc_checker.geometry.tolerances import NOISE
from ifc_checker.reading.attributes import Unreadable
from ifc_checker.reading.frames import Matrix, transformed
from ifc_checker.reading.meshing.recipes import Blank, Combined, HalfSpace, Placed, Recipe
from ifc_checker.reading.meshing.sewing import sewn
from ifc_checker.reading.records import Mesh, merged
from ifc_checker.wording.phrases import Phrase

Array = NDArray[np.float64]

_PARALLEL = 1 - 1e-6
_MOST_PAIRS = 500_000  # of triangles compared at once
_ALIKE = 7  # decimals
_NOT_CLOSED = Phrase("it has cuts or openings, but is no closed solid")


class Cutter:
    def __init__(self, blanks: Mapping[Blank, Mesh | str]) -> None:
        self._blanks = blanks
        self._cut: dict[tuple[tuple[bytes, bytes], ...], list[Mesh]] = {}  # typical floors repeat their walls

    def meshes(self, recipes: Sequence[Recipe], within: Sequence[Mesh] = ()) -> list[Mesh]:
        """A half-space is made large enough for the meshes that it is to cut."""
        return [mesh for recipe in recipes for mesh in self._meshes(recipe, within)]

    def pierced(self, meshes: Sequence[Mesh], holes: Sequence[Mesh]) -> list[Mesh]:
        if not holes:
            return list(meshes)
        bounds = np.array([(hole.vertices.min(axis=0), hole.vertices.max(axis=0)) for hole in holes])
        left = []
        for mesh in meshes:
            overlap = np.minimum(bounds[:, 1], mesh.vertices.max(axis=0)) - np.maximum(
                bounds[:, 0], mesh.vertices.min(axis=0)
            )
            own = [holes[index] for index in np.flatnonzero(overlap.min(axis=1) > NOISE).tolist()]
            key = tuple((each.vertices.round(_ALIKE).tobytes(), each.faces.tobytes()) for each in (mesh, *own))
            if key not in self._cut:
                self._cut[key] = _subtracted(mesh, own) if own else [mesh]
            left += self._cut[key]
        return left

    def _meshes(self, recipe: Recipe, within: Sequence[Mesh]) -> list[Mesh]:
        if isinstance(recipe, Placed):
            return [self._placed(recipe)]
        if isinstance(recipe, HalfSpace):
            return self._half_space(recipe, within)
        return self._combined(recipe, within)

    def _placed(self, placed: Placed) -> Mesh:
        blank = self._blanks[placed.blank] if isinstance(placed.blank, Blank) else placed.blank
        if isinstance(blank, str):
            raise Unreadable(blank)
        return moved(blank, placed.matrix)

    def _combined(self, recipe: Combined, within: Sequence[Mesh]) -> list[Mesh]:
        meshes = self.meshes(recipe.first, within)
        for operator, operand in recipe.steps:
            others = self.meshes(operand, within if operator == "UNION" else meshes)
            if operator == "DIFFERENCE":
                meshes = self.pierced(meshes, others)
            elif operator == "UNION":
                meshes = _as_meshes(Manifold.batch_boolean([_solid(each) for each in meshes + others], OpType.Add))
            else:
                meshes = [
                    found for one in meshes for other in others for found in _as_meshes(_solid(one) ^ _solid(other))
                ]
        return meshes

    def _half_space(self, half: HalfSpace, within: Sequence[Mesh]) -> list[Mesh]:
        if not within:
            return []
        points = np.vstack([mesh.vertices for mesh in within])
        low, high = _bounds_in(half.matrix, points)
        if low[2] >= 0:
            return []
        block = Manifold.cube([*(high - low)[:2], -low[2]]).translate(low).transform(half.matrix[:3])
        if half.boundary:
            low, high = _bounds_in(half.boundary.matrix, points)
            stretch = np.diag([1, 1, high[2] - low[2], 1])
            stretch[2, 3] = low[2]
            block ^= _solid(self._placed(Placed(half.boundary.blank, half.boundary.matrix @ stretch)))
        return _as_meshes(block)


def moved(mesh: Mesh, matrix: Matrix) -> Mesh:
    return Mesh(transformed(mesh.vertices, matrix), mesh.faces)


def _subtracted(mesh: Mesh, holes: Sequence[Mesh]) -> list[Mesh]:
    solid = _solid(mesh)
    for hole in holes:
        host, cutter = _as_meshes(solid), _as_meshes(_solid(hole))
        if host and cutter:
            solid -= _solid(_broken_through(cutter[0], host[0]))
    # Where a hole just fails to reach an edge, a needle is left, which would close a gap.
    pieces = [
        each for each in solid.simplify(NOISE / 10).decompose() if abs(each.volume()) > NOISE * each.surface_area() / 2
    ]
    return [merged(found)] if (found := [mesh for piece in pieces for mesh in _as_meshes(piece)]) else []


def _broken_through(hole: Mesh, host: Mesh) -> Mesh:
    """A hole's face that lies in a face of its host is pushed out, so that rounding leaves no skin over the hole."""
    normals, corners = _faces(hole)
    pushes = 2 * NOISE * _lie_in(normals, corners, host)
    if not pushes.any():
        return hole
    # Each corner goes where the faces around it meet again.
    stiffness, load = np.tile(1e-6 * np.eye(3), (len(hole.vertices), 1, 1)), np.zeros_like(hole.vertices)
    np.add.at(stiffness, hole.faces, (normals[:, :, None] * normals[:, None, :])[:, None])
    np.add.at(load, hole.faces, (normals * pushes[:, None])[:, None])
    shifts = np.linalg.solve(stiffness, load[:, :, None])[:, :, 0]
    return Mesh(hole.vertices + shifts.clip(-10 * NOISE, 10 * NOISE), hole.faces)


def _lie_in(normals: Array, corners: Array, host: Mesh) -> NDArray[np.bool_]:
    """For each triangle, whether it lies in a face of the host that looks the same way."""
    host_normals, host_corners = _faces(host)
    low, high = corners.min(axis=(0, 1)) - NOISE, corners.max(axis=(0, 1)) + NOISE
    near = ((host_corners.max(axis=1) >= low) & (host_corners.min(axis=1) <= high)).all(axis=1)
    host_normals, host_corners = host_normals[near], host_corners[near]
    found, step = np.zeros(len(normals), dtype=bool), max(1, _MOST_PAIRS // max(1, len(host_normals)))
    for start in range(0, len(normals), step):
        own, other = np.nonzero(normals[start : start + step] @ host_normals.T > _PARALLEL)
        own += start
        # The smaller triangle is held against the plane of the larger, whichever that is.
        apart = np.minimum(
            np.abs(np.einsum("ijk,ik->ij", corners[own] - host_corners[other, :1], host_normals[other])).max(axis=1),
            np.abs(np.einsum("ijk,ik->ij", host_corners[other] - corners[own, :1], normals[own])).max(axis=1),
        )
        found[own[apart < NOISE]] = True
    return found


def _faces(mesh: Mesh) -> tuple[Array, Array]:
    """Each triangle's normal, which is zero for a sliver, and its corners."""
    corners = mesh.vertices[mesh.faces]
    one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    normals = one[:, [1, 2, 0]] * other[:, [2, 0, 1]] - one[:, [2, 0, 1]] * other[:, [1, 2, 0]]
    sizes = np.linalg.norm(normals, axis=1, keepdims=True)
    return np.divide(normals, sizes, out=np.zeros_like(normals), where=sizes > NOISE**2), corners


def _bounds_in(matrix: Matrix, points: Array) -> tuple[Array, Array]:
    local = transformed(points, np.linalg.inv(matrix).astype(np.float64))
    return local.min(axis=0) - 1, local.max(axis=0) + 1


def _solid(mesh: Mesh) -> Manifold:
    try:
        return _outwards(mesh)
    except ManifoldError:
        try:
            return _outwards(sewn(mesh))
        except ManifoldError:
            raise Unreadable(_NOT_CLOSED) from None


def _outwards(mesh: Mesh) -> Manifold:
    for faces in (mesh.faces, mesh.faces[:, ::-1]):
        solid = Manifold(Mesh64(np.ascontiguousarray(mesh.vertices), faces.astype(np.uint64, order="C")))
        if solid.volume() >= 0:
            break
    return solid


def _as_meshes(solid: Manifold) -> list[Mesh]:
    made = solid.to_mesh64()
    return [] if solid.is_empty() else [Mesh(np.array(made.vert_properties), made.tri_verts.astype(np.int32))]
