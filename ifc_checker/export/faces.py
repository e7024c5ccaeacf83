"""Walls and floors as plane faces with holes, gathered from their triangles."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ifc_checker.analysis.shells import shell_axes
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import polygons_of, without_holes
from ifc_checker.geometry.triangles import areas_of
from ifc_checker.geometry.unions import united
from ifc_checker.structure.model import NO_FLOOR, Indices, Shells, ShellSection, StructuralModel

NO_NODE = -1


@dataclass(frozen=True)
class Corner:
    node: int  # NO_NODE where triangles overlap and their edges cross
    place: tuple[float, float]  # along the face's x and y
    starts_foot: bool  # the edge from here to the next corner is fixed to the ground


@dataclass(frozen=True, eq=False)
class Face:
    """One connected piece of a member in one panel."""

    member: int
    origin: Floats
    axes: Floats  # rows: its x, which is level, its y, and its normal
    rings: tuple[tuple[Corner, ...], ...]  # the outer one anticlockwise, and then its holes clockwise
    nodes: Indices  # of all its triangles
    feet: frozenset[int]  # the nodes along its fixed edges
    section: ShellSection  # the one that covers most of it
    bending: float  # the factor where it bends, and zero where none of it does
    bending_share: float  # of its area

    def locate(self, points: Floats) -> Floats:
        """Along its x and y, and off its plane."""
        return (points - self.origin) @ self.axes.T

    def at(self, place: Sequence[float]) -> Floats:
        point: Floats = self.origin + np.array(place[:2]) @ self.axes[:2]
        return point


def faces_of(model: StructuralModel) -> Iterator[Face]:
    supports = set(model.supports.tolist())
    for panel in np.unique(model.shells.panel):
        shells = model.shells.where(model.shells.panel == panel)
        origin, axes = _plane(model.points[shells.nodes], is_floor=shells.floor[0] != NO_FLOOR)
        for member in np.unique(shells.member):
            yield from _pieces(model, shells.where(shells.member == member), origin, axes, supports)


def _plane(corners: Floats, is_floor: bool) -> tuple[Floats, Floats]:
    """That of most of the triangles. A node that is shared with another member may lie a little off it."""
    axes = np.eye(3)
    if not is_floor:
        own = shell_axes(corners)
        _, first, alike = np.unique(own[:, 2].round(6) + 0.0, axis=0, return_index=True, return_inverse=True)
        axes = own[first[np.bincount(alike.ravel(), areas_of(corners)).argmax()]]
    points = corners.reshape(-1, 3)
    return points[np.argsort(points @ axes[2], kind="stable")[len(points) // 2]], axes


def _pieces(model: StructuralModel, shells: Shells, origin: Floats, axes: Floats, supports: set[int]) -> Iterator[Face]:
    flat = ((model.points[shells.nodes] - origin) @ axes[:2].T).round(6)
    node_at = dict(zip(map(tuple, flat.reshape(-1, 2).tolist()), shells.nodes.ravel().tolist(), strict=True))
    triangles = np.asarray(shapely.polygons(flat))
    areas = shapely.area(triangles)
    pieces = [piece for piece in polygons_of(united(triangles[areas > tol.NOISE**2])) if _is_wide(piece)]
    if not pieces:
        return
    piece_of = shapely.STRtree(pieces).nearest(shapely.points(flat.mean(axis=1)))
    bending = np.array([each.bending for each in model.shell_sections])
    for index in np.unique(piece_of).tolist():
        own = piece_of == index
        covered = np.bincount(shells.section[own], areas[own], len(bending))
        bent = covered * (bending > 0)
        outline = shapely.orient_polygons(without_holes(pieces[index], tol.SMALLEST_OPENING).normalize())
        rings = [_ring(shapely.get_coordinates(ring)[:-1], node_at, supports) for ring in shapely.get_rings(outline)]
        rings = [ring for ring in rings if len(ring[0]) >= 3]
        yield Face(
            member=int(shells.member[0]),
            origin=origin,
            axes=axes,
            rings=tuple(corners for corners, _ in rings),
            nodes=np.unique(shells.nodes[own]),
            feet=frozenset(node for _, feet in rings for node in feet),
            section=model.shell_sections[covered.argmax()],
            bending=float(bending[bent.argmax()]) if bent.any() else 0.0,
            bending_share=float(bent.sum() / covered.sum()),
        )


def _is_wide(piece: shapely.Polygon) -> bool:
    return piece.area > 10 * tol.NOISE * piece.length


def _ring(
    places: Floats, node_at: Mapping[tuple[float, ...], int], supports: set[int]
) -> tuple[tuple[Corner, ...], list[int]]:
    """Its corners, which are where it turns and where its support ends; and the nodes along its fixed edges."""
    nodes = np.array([node_at.get(tuple(place), NO_NODE) for place in places.tolist()])
    fixed = np.array([node in supports for node in nodes.tolist()])
    starts_foot = fixed & np.roll(fixed, -1)
    ends_foot = np.roll(starts_foot, 1)
    before, after = places - np.roll(places, 1, axis=0), np.roll(places, -1, axis=0) - places
    turn = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0])
    kept = (turn > tol.NOISE * np.linalg.norm(before + after, axis=1)) | (starts_foot != ends_foot)
    corners = tuple(
        Corner(node, (x, y), is_foot)
        for node, (x, y), is_foot in zip(*(each[kept].tolist() for each in (nodes, places, starts_foot)), strict=True)
    )
    return corners, nodes[starts_foot | ends_foot].tolist()
