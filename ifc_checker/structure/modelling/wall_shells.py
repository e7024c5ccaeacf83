"""Each plane of walls as shells: a grid through its joints and the edges of its openings, between two levels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, overlap
from ifc_checker.geometry.strips import polygons_of
from ifc_checker.geometry.triangles import angles_of, divided, have_body, triangulate
from ifc_checker.geometry.unions import united
from ifc_checker.project.basis import Design
from ifc_checker.structure.model import Indices, ShellSection
from ifc_checker.structure.modelling.heights import Heights
from ifc_checker.structure.modelling.mesh import Mesh, Nodes
from ifc_checker.structure.modelling.sections import wall_section
from ifc_checker.structure.modelling.wall_planes import Leaf, WallPlanes

_VOID = -1
# The size of a cell. It grows where a block's walls have more face than the third figure, in m².
_FINEST, _COARSEST, _FINELY_MESHED = 0.55, 1.2, 700.0
# Stress is endless at the corner of an opening, and any mesh is too stiff there. Softening the triangles that touch
# it by a fixed factor cures that for every size of cell (Egger, Rüde and Wohlmuth, SIAM J. Numer. Anal. 52, 2014).
_AT_CORNERS = 0.65
# A notch in a wall's top this deep is a beam's or a slab's seat, and one in its foot a kerb's.
_DEEPEST_SEAT = 0.6


class WallPanel:
    def __init__(self, leaves: Sequence[Leaf], voids: Sequence[BaseGeometry], heights: Interval, size: float) -> None:
        self._leaves, self._axis, self._side = leaves, leaves[0].axis, leaves[0].side
        ends = [end for leaf in leaves for end in leaf.stations]
        joints = [station for leaf in leaves for station, _ in leaf.joints if min(ends) <= station <= max(ends)]
        band = shapely.box(-1e6, heights[0], 1e6, heights[1])
        corners = [shapely.get_coordinates(void.intersection(band)) for void in voids]
        jambs = [
            min(max(self._axis.locate(leaf.strip.at(station))[0], leaf.stations[0]), leaf.stations[1])
            for leaf, own in zip(leaves, corners, strict=True)
            for station in own[:, 0].tolist()
        ]
        edges = [z for leaf, own in zip(leaves, corners, strict=True) for z in (*leaf.heights, *own[:, 1].tolist())]
        self._stations = _grid([joints, ends, jambs], size)
        self._heights = _grid([heights, [z for z in edges if heights[0] < z < heights[1]]], size)
        self._owners = self._cells(voids)
        self._nodes: dict[int, tuple[float, float]] = {}

    @property
    def is_solid(self) -> bool:
        return bool((self._owners != _VOID).any())

    def _cells(self, voids: Sequence[BaseGeometry]) -> Indices:
        """The thickest leaf at the middle of each."""
        middles = ((lines[:-1] + lines[1:]) / 2 for lines in (self._stations, self._heights))
        stations, heights = np.meshgrid(*middles, indexing="ij")
        owners = np.full(stations.shape, _VOID)
        for index in sorted(range(len(self._leaves)), key=lambda index: round(self._leaves[index].strip.width, 3)):
            leaf = self._leaves[index]
            (start, end), (low, high), shape = leaf.stations, leaf.heights, leaf.wall.shape
            own = leaf.strip.locate(self._axis.start)[0] + stations * math.cos(leaf.strip.angle - self._axis.angle)
            # Where it is drawn out, it goes on as it ends.
            drawn = (
                own.clip(tol.CONTACT, leaf.strip.length - tol.CONTACT),
                heights.clip(shape.bottom + tol.CONTACT, shape.top - tol.CONTACT),
            )
            within = (stations > start) & (stations < end) & (heights > low) & (heights < high)
            owners[within & ~shapely.contains_xy(voids[index], *drawn)] = index
        return owners

    def place_nodes(self, nodes: Nodes, heights: Heights) -> None:
        solid = np.pad(self._owners != _VOID, 1)
        corners = solid[1:, 1:] | solid[:-1, 1:] | solid[1:, :-1] | solid[:-1, :-1]
        feet = [leaf for leaf in self._leaves if heights.is_grounded(leaf.wall)]
        for column, row in np.argwhere(corners).tolist():
            station, z = float(self._stations[column]), float(self._heights[row])
            node = nodes.at((*self._axis.at(station), z), self._side)
            self._nodes.setdefault(node, (station, z))
            if any(
                abs(z - leaf.heights[0]) < tol.FINEST_MESH
                and overlap(leaf.stations, (station, station)) >= -tol.FINEST_MESH
                for leaf in feet
            ):
                nodes.supports.add(node)

    def triangles(self, nodes: Nodes) -> tuple[Indices, Floats, list[Leaf]]:
        """Through whatever nodes other members have put on it: their corners, the angles at those, and their leaves."""
        found = self._others(nodes) | self._nodes
        own, flat = np.array(list(found), dtype=np.intp), np.array(list(found.values())).reshape(-1, 2)
        triangles = triangulate(flat)
        owners = self._owner_at(flat[triangles].mean(axis=1))
        kept = (owners != _VOID) & have_body(nodes.points[own[triangles]])
        return own[triangles[kept]], angles_of(flat[triangles[kept]]), [self._leaves[each] for each in owners[kept]]

    def _others(self, nodes: Nodes) -> dict[int, tuple[float, float]]:
        (start, end), (low, high) = self._stations[[0, -1]].tolist(), self._heights[[0, -1]].tolist()
        centre, radius = (*self._axis.at((start + end) / 2), (low + high) / 2), math.hypot(end - start, high - low) / 2
        near = np.array(nodes.around(centre, radius + tol.ONE_NODE, self._side), dtype=np.intp)
        stations, offsets = self._axis.locate_all(nodes.points[near]).T
        on_plane = np.abs(offsets) <= tol.ONE_NODE
        near = near[on_plane]
        flat = np.column_stack(
            [_drawn_to(stations[on_plane], self._stations), _drawn_to(nodes.points[near, 2], self._heights)]
        )
        steps = tol.NOISE * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
        on_wall = np.any([self._owner_at(flat + step) != _VOID for step in steps], axis=0)
        taken = set(self._nodes.values())
        places = {
            place: node for node, place in zip(near[on_wall].tolist(), map(tuple, flat[on_wall].tolist()), strict=True)
        }
        return {node: place for place, node in places.items() if place not in taken}

    def _owner_at(self, flat: Floats) -> Indices:
        columns, rows = np.searchsorted(self._stations, flat[:, 0]), np.searchsorted(self._heights, flat[:, 1])
        owners: Indices = np.pad(self._owners, 1, constant_values=_VOID)[columns, rows]
        return owners


def wall_panels(walls: WallPlanes, heights: Heights) -> Iterator[list[WallPanel]]:
    """Those of each plane."""
    face = sum(leaf.strip.length * (leaf.heights[1] - leaf.heights[0]) for leaf in walls.leaves)
    size = min(_FINEST * max(1.0, math.sqrt(face / _FINELY_MESHED)), _COARSEST)
    for plane in walls.planes:
        voids = {leaf: _voids(leaf, heights) for leaf in plane}
        low, high = min(leaf.heights[0] for leaf in plane), max(leaf.heights[1] for leaf in plane)
        bands = pairwise(_apart([[z for z in heights.levels if low <= z <= high], [low, high]]))
        within = {band: [leaf for leaf in plane if overlap(leaf.heights, band) > tol.CONTACT] for band in bands}
        panels = (WallPanel(own, [voids[leaf] for leaf in own], band, size) for band, own in within.items() if own)
        yield [panel for panel in panels if panel.is_solid]


def add_plane(panels: Sequence[WallPanel], mesh: Mesh, design: Design) -> None:
    meshed = [panel.triangles(mesh.nodes) for panel in panels]
    around = sum(np.bincount(corners.ravel(), angles.ravel(), len(mesh.nodes.places)) for corners, angles, _ in meshed)
    for corners, _, leaves in meshed:
        at_corner = (np.abs(np.asarray(around)[corners] - 1.5 * math.pi) < tol.ALONG).any(axis=1)
        kinds = list(zip(leaves, at_corner.tolist(), strict=True))
        sections = {kind: mesh.shell_section(_section(*kind, design)) for kind in dict.fromkeys(kinds)}
        members = [leaf.wall.index for leaf in leaves]
        mesh.add_panel(corners, np.array([sections[kind] for kind in kinds], np.intp), np.array(members, np.intp))


def _section(leaf: Leaf, at_corner: bool, design: Design) -> ShellSection:
    whole = wall_section(leaf.wall, leaf.strip.width, design)
    return (
        replace(whole, thickness=whole.thickness * _AT_CORNERS, bending=whole.bending / _AT_CORNERS**2)
        if at_corner
        else whole
    )


def _voids(leaf: Leaf, heights: Heights) -> BaseGeometry:
    """In its own stations and z. Under a pitched roof the air above it is none, since that roof is taken as level."""
    shape, kept = leaf.wall.shape, []
    is_pitched = any(floor.pitched for floor in heights.floors_of.get(leaf.wall, ()))
    whole = shapely.box(0, shape.bottom, leaf.strip.length, shape.top)
    for void in polygons_of(whole.difference(shape.elevation(leaf.strip))):
        start, low, end, high = void.bounds
        at_top, at_foot = high > shape.top - tol.CONTACT, low < shape.bottom + tol.CONTACT
        is_seat = (at_top or at_foot) and high - low <= _DEEPEST_SEAT
        if not is_seat and not (at_top and is_pitched and not at_foot) and min(end - start, high - low) > tol.JOINT:
            kept.append(void.simplify(tol.BEARING_GAP))
    return united(kept)


def _apart(ranks: Iterable[Iterable[float]]) -> list[float]:
    """In order, leaving out any that is close to one of an earlier rank."""
    kept: list[float] = []
    for rank in ranks:
        for line in sorted(set(rank)):
            if all(abs(line - other) >= tol.FINEST_MESH for other in kept):
                kept.append(line)
    return sorted(kept)


def _grid(ranks: Iterable[Iterable[float]], size: float) -> Floats:
    lines = _apart(ranks)
    return np.concatenate([lines[:1], *(divided(start, end, size)[1:] for start, end in pairwise(lines))])


def _drawn_to(values: Floats, lines: Floats) -> Floats:
    nearest = lines[np.abs(values[:, None] - lines).argmin(axis=1)]
    return np.where(np.abs(values - nearest) <= tol.ONE_NODE, nearest, values)
