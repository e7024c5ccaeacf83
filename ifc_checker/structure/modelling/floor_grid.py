"""Triangles over a floor's outline, through the nodes at which members meet it.

No edge has to follow the outline: each triangle is as stiff as the share of it that is floor. So a sliver, a
sleeve or a curve can cost a little accuracy, and never the mesh.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point, Strip, grown, polygons_of, without_holes
from ifc_checker.geometry.triangles import areas_of, divided, triangulate
from ifc_checker.geometry.unions import united
from ifc_checker.memory import remembered
from ifc_checker.structure.model import Indices

# Shares are rounded to this, so that there are few sections.
_SHARE_STEP = 0.1
_LEAST_SHARE = 0.25
# An opening under this, in m², only weakens the triangles that it lies in.
_SMALLEST_MESHED = 1.0
# A strip of floor beyond a row of nodes is kept from this width, and unless its triangles would be thinner than that.
_NARROWEST_RIM, _THINNEST = 0.09, 13
_AROUND = np.column_stack([np.cos(np.arange(8) * np.pi / 4), np.sin(np.arange(8) * np.pi / 4)])


@dataclass(frozen=True, eq=False)
class FloorGrid:
    added: Floats  # points in plan
    triangles: Indices  # into the given points, and then those added
    shares: Floats


@remembered
def floor_grid(
    outline: BaseGeometry, given: tuple[Point, ...], rings: tuple[tuple[Point, float], ...], size: float, angle: float
) -> FloorGrid:
    """`rings` are centres and radii of circles that are to have nodes. The grid runs at that angle."""
    # To the millimetre and in one order, so that noise in a drawing does not change its mesh.
    turned = Strip((0.0, 0.0), angle, 1, 0)
    frame = Strip(turned.at(*(low for low, _ in turned.extent(outline))), angle, 1, 0)
    points = frame.locate_all(np.array(given).reshape(-1, 2)).round(3)
    outline = _reaching(shapely.set_precision(shapely.set_precision(frame.straighten(outline), 0.001), 0), points)
    meshed = without_holes(outline, _SMALLEST_MESHED).simplify(tol.TOUCH).normalize().simplify(tol.BEARING_GAP)
    narrowest = max(_NARROWEST_RIM, size / _THINNEST)
    points = _with(points, _corners(meshed), narrowest)
    points = _with(points, _rim(meshed, points, size), narrowest)
    for centre, radius in rings:
        points = _with(points, _inside(meshed, frame.locate(centre) + radius * _AROUND, radius / 3), radius / 2)
    left, bottom, right, top = meshed.bounds
    x, y = np.meshgrid(*(divided(low, high, size) for low, high in ((left, right), (bottom, top))))
    points = _with(points, _inside(meshed, np.column_stack([x.ravel(), y.ravel()]), 0.45 * size), 0.55 * size)

    triangles = triangulate(points)
    cells, shares = np.asarray(shapely.polygons(points[triangles])), np.ones(len(triangles))
    shapely.prepare(outline)
    partly = ~shapely.contains(outline, cells)
    shares[partly] = shapely.area(shapely.intersection(cells[partly], outline)) / areas_of(points[triangles[partly]])
    kept = shares >= _LEAST_SHARE
    rounded = (shares[kept] / _SHARE_STEP + 0.01).round() * _SHARE_STEP
    return FloorGrid(points[len(given) :] @ frame.axes.T + frame.start, triangles[kept], rounded)


def _reaching(outline: BaseGeometry, points: Floats) -> BaseGeometry:
    """A floor that stops at a wall's face runs on to its axis."""
    located = np.asarray(shapely.points(points))
    outside = located[~shapely.dwithin(outline, located, tol.CONTACT)]
    if not len(outside):
        return outline
    links = shapely.buffer(shapely.shortest_line(outside, outline), tol.OFF_LINE, cap_style="square")
    return grown(grown(united([outline, *links]), tol.ONE_NODE), -tol.ONE_NODE)


def _corners(outline: BaseGeometry) -> Floats:
    corners = np.unique(shapely.get_coordinates(outline).round(6), axis=0)
    dropped: set[int] = set()
    for one, other in sorted(cKDTree(corners).query_pairs(tol.FINEST_MESH)):
        if one not in dropped:
            dropped.add(other)
    return np.delete(corners, sorted(dropped), axis=0)


def _rim(outline: BaseGeometry, points: Floats, size: float) -> Floats:
    """Along its edges, square on to the nodes close by, so that the strip between has no flattened triangles."""
    found = []
    for ring in shapely.get_rings(polygons_of(outline)):
        for start, end in pairwise(ring.coords):
            edge = Strip.between((start[0], start[1]), (end[0], end[1]))
            stations, offsets = edge.locate_all(points).T
            close = np.flatnonzero((np.abs(offsets) < 0.3 * size) & (stations > 0) & (stations < edge.length))
            marks = [0.0, edge.length]
            for index in sorted(close.tolist(), key=lambda index: (round(abs(offsets[index]), 4), stations[index])):
                if all(abs(stations[index] - mark) > max(abs(offsets[index]) * 1.2, tol.ONE_NODE) for mark in marks):
                    marks.append(float(stations[index]))
            for low, high in pairwise(sorted(marks)):
                found += [edge.at(station) for station in divided(low, high, size)[:-1]]
    corners = cKDTree(shapely.get_coordinates(outline))
    rim = np.array(found).reshape(-1, 2)
    between: Floats = rim[corners.query(rim)[0] > tol.NOISE]
    return between


def _inside(outline: BaseGeometry, points: Floats, margin: float) -> Floats:
    return points[shapely.contains_xy(grown(outline, -margin), *points.T)]


def _with(points: Floats, more: Floats, clearance: float) -> Floats:
    clear = cKDTree(points).query(more)[0] >= clearance + tol.NOISE
    return np.vstack([points, more[clear]])
