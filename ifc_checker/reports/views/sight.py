"""Chooses the side from which a fault is best seen, and finds what still hides it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ifc_checker.reports.topics import Solid, View
from ifc_checker.reports.views.camera import Camera, frame
from ifc_checker.reports.views.raster import Floats

# Shares of the points that are to be seen: an element that hides more is hidden, and a later side must show more.
_IN_THE_WAY = 0.15
_WORTH_TURNING = 0.1


@dataclass(frozen=True)
class Shot:
    camera: Camera
    hidden: tuple[int, ...] = ()


class Sight:
    def __init__(self, solids: Sequence[Solid]) -> None:
        self._solids = solids
        boxes = [(each.mesh.vertices.min(axis=0), each.mesh.vertices.max(axis=0)) for each in solids]
        self._boxes = np.array(boxes).reshape(-1, 2, 3)

    def shot(self, view: View) -> Shot:
        focus, cast = view.focus, view.cast
        framed = np.array(focus.framed) if focus.framed else self._boxes.reshape(-1, 3)
        cameras = (frame(framed, heading, focus.pitch) for heading in focus.headings)
        if not (focus.sights and focus.heights):
            return Shot(next(cameras))
        shots: list[tuple[float, Shot]] = []
        for camera in cameras:
            blocked = self._blocked(np.array(focus.sights), camera.position, focus.heights[1], cast.leading)
            drawn = [hits for index, hits in blocked.items() if self._solids[index].drawn]
            share = float(np.any(drawn, axis=0).mean()) if drawn else 0.0
            if not shots or share < shots[-1][0] - _WORTH_TURNING:
                # A viewer has the finishes that the picture leaves out.
                in_the_way = (
                    each for each, hits in blocked.items() if hits.mean() > _IN_THE_WAY or not self._solids[each].drawn
                )
                shots.append((share, Shot(camera, tuple(each for each in in_the_way if each not in cast.kept))))
            if share <= _WORTH_TURNING:
                break
        return shots[-1][1]

    def _blocked(self, sights: Floats, eye: Floats, cut: float, own: Sequence[int]) -> dict[int, NDArray[np.bool_]]:
        """For each solid in the way, the points that it hides. Rays end where the model is cut away."""
        rays = eye - sights
        rays *= ((cut - sights[:, 2]) / np.maximum(rays[:, 2], 1e-6)).clip(0, 1)[:, None]
        ends = np.vstack([sights, sights + rays])
        near = ((self._boxes[:, 0] <= ends.max(axis=0)) & (self._boxes[:, 1] >= ends.min(axis=0))).all(axis=1)
        near[list(own)] = False
        indices = np.flatnonzero(near).tolist()
        if not indices:
            return {}
        meshes = [self._solids[index].mesh for index in indices]
        hits = _hits(sights, rays, np.concatenate([mesh.vertices[mesh.faces] for mesh in meshes]))
        parts = np.split(hits, np.cumsum([len(mesh.faces) for mesh in meshes])[:-1], axis=1)
        return {index: np.asarray(part.any(axis=1)) for index, part in zip(indices, parts, strict=True) if part.any()}


def _hits(starts: Floats, rays: Floats, triangles: Floats) -> NDArray[np.bool_]:
    """For each ray and triangle. After Möller and Trumbore, with the products turned so that they are of matrices."""
    triangles, starts = triangles - starts[0], starts - starts[0]
    corner, one, other = triangles[:, 0], triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    normals, moments = np.cross(one, other), np.cross(starts, rays)
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = -1 / (rays @ normals.T)
        u = (moments @ other.T - rays @ np.cross(other, corner).T) * scale
        v = (rays @ np.cross(one, corner).T - moments @ one.T) * scale
        along = (starts @ normals.T - np.einsum("ij,ij->i", corner, normals)) * scale
        hit: NDArray[np.bool_] = (u >= 0) & (v >= 0) & (u + v <= 1) & (along > 0.02) & (along < 1)
    return hit
