"""The picture that a viewpoint's camera sees, drawn on the CPU."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ifc_checker.reports.topics import Focus, Solid, View
from ifc_checker.reports.views.camera import HEIGHT, NEAR_PLANE, WIDTH, Camera, to_screen
from ifc_checker.reports.views.palette import ALSO_RELATED, LEADING, OTHERS, RELATED, SHADES, TONES, WHITE
from ifc_checker.reports.views.raster import NOTHING, Floats, Indices, clip, nearest_triangles

# Of each colour of the palette.
_PRECEDENCE = np.array([0.4, 0.6, 0.2, 0.1, 0, 0.3, 1, 1.5, 2])
_LIGHT = np.array([0.33, 0.45, 0.83])
_CUT_SHADE = 9
_SECTIONS_KEPT = 4


@dataclass(frozen=True)
class _Section:
    """The triangles between two heights."""

    triangles: Floats
    owners: Indices
    normals: Floats
    offsets: Floats  # of each one's plane, along its normal
    shades: Indices
    closed: NDArray[np.bool_]  # whether its solid is whole, so that only its outside can be seen


class Scene:
    def __init__(self, solids: Sequence[Solid]) -> None:
        self._solids = solids
        self._tones = np.array([list(TONES).index(solid.tone) for solid in solids], dtype=np.int64)
        self._heights = np.array(
            [(solid.mesh.vertices[:, 2].min(), solid.mesh.vertices[:, 2].max()) for solid in solids]
        ).reshape(-1, 2)
        self._drawn = np.array([solid.drawn for solid in solids], dtype=bool)
        self._section = lru_cache(_SECTIONS_KEPT)(self._cut)

    def pixels(self, view: View, camera: Camera, hidden: Sequence[int]) -> NDArray[np.uint8]:
        """As places in the palette."""
        cast, colours = view.cast, np.array(self._tones)
        coloured = {ALSO_RELATED: cast.also_related, RELATED: cast.related, OTHERS: cast.others, LEADING: cast.leading}
        for colour, solids in coloured.items():
            colours[list(solids)] = colour
        undrawn = tuple(each for each in (*cast.leading, *cast.others) if not self._solids[each].drawn)
        section = self._section(view.focus.heights, undrawn)
        shown = np.ones(len(colours), dtype=bool)
        shown[list(hidden)] = False
        # Through a cut one sees a solid's inner faces. Painted alike, they read as the face of the cut.
        inner = section.offsets > section.normals @ camera.position
        faced = np.flatnonzero(~(inner & section.closed) & shown[section.owners])
        triangles, faced, paints = _split(section.triangles[faced], faced, colours[section.owners[faced]], view.focus)
        seen = camera.view(triangles.reshape(-1, 3)).reshape(-1, 3, 3)
        seen, kept = clip(seen, np.arange(len(faced)), seen[:, :, 2] - NEAR_PLANE)
        source, paints = faced[kept], paints[kept]
        owners, inner, screen = section.owners[source], inner[source], to_screen(seen)
        shades = np.where(inner, _CUT_SHADE, section.shades[source])
        # Where faces coincide, what is at fault shows; and an inner face shows before what it stands on.
        precedence = _PRECEDENCE[paints] + 3 * inner
        screen[:, :, 2] *= (1 + 1.5e-5 * precedence)[:, None]
        front = nearest_triangles(screen, WIDTH, HEIGHT)
        paint = np.append(paints * SHADES + shades, WHITE).astype(np.uint8)[front]
        face = np.append(owners * SHADES + shades // 3, NOTHING).astype(np.int32)[front]
        edge = np.zeros_like(face, dtype=bool)
        edge[:, :-1] = face[:, :-1] != face[:, 1:]
        edge[:-1] |= face[:-1] != face[1:]
        paint[edge] = paint[edge] % WHITE // SHADES * SHADES + _CUT_SHADE // 2
        return paint

    def _cut(self, heights: tuple[float, float] | None, undrawn: tuple[int, ...]) -> _Section:
        low, high = heights or (-math.inf, math.inf)
        bottoms, tops = self._heights.T
        shown = self._drawn.copy()
        shown[list(undrawn)] = True
        indices = np.flatnonzero(shown & (bottoms < high) & (tops > low))
        parts = [self._solids[index].mesh for index in indices.tolist()]
        triangles = np.concatenate([np.empty((0, 3, 3)), *(mesh.vertices[mesh.faces] for mesh in parts)])
        owners = np.repeat(indices, [len(mesh.faces) for mesh in parts])
        normals, closed = _outward_normals(triangles, owners)
        triangles, source = clip(triangles, np.arange(len(owners)), high - triangles[:, :, 2])
        triangles, source = clip(triangles, source, triangles[:, :, 2] - low)
        normals, owners = normals[source], owners[source]
        return _Section(
            triangles=triangles,
            owners=owners,
            normals=normals,
            offsets=np.einsum("ij,ij->i", normals, triangles[:, 0]),
            shades=(13 + 11.9 * np.abs(normals @ _LIGHT)).clip(0, SHADES - 1).astype(np.int64),
            closed=closed[source] & (bottoms[owners] >= low) & (tops[owners] <= high),
        )


def _outward_normals(triangles: Floats, owners: Indices) -> tuple[Floats, NDArray[np.bool_]]:
    """With whether each triangle's solid is closed and wound one way. `owners` is in order."""
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    sizes = np.sqrt(np.einsum("ij,ij->i", normals, normals))
    arms = triangles[:, 0] - triangles[np.searchsorted(owners, owners), 0]
    volumes = np.bincount(owners, np.einsum("ij,ij->i", normals, arms))
    leaks = sum(np.abs(np.bincount(owners, component)) for component in normals.T)
    closed = leaks <= 1e-4 * np.bincount(owners, sizes)
    return normals * (np.where(volumes < 0, -1, 1)[owners] / sizes.clip(1e-12))[:, None], closed[owners]


def _split(triangles: Floats, sources: Indices, paints: Indices, focus: Focus) -> tuple[Floats, Indices, Indices]:
    """One wall may run past many columns and floors. Only the part that is meant keeps the strong colour."""
    edges = pairwise((*focus.within, *focus.within[:1]))
    planes = [((x0, y0, 0.0), (y0 - y1, x1 - x0, 0.0)) for (x0, y0, _), (x1, y1, _) in edges]
    planes += [((0.0, 0.0, z), (0.0, 0.0, way)) for z, way in zip(focus.band or (), (1.0, -1.0), strict=False)]
    leading = paints == LEADING
    if not (planes and leading.any()):
        return triangles, sources, paints
    parts = [(triangles[~leading], sources[~leading], paints[~leading])]
    inside, owners = triangles[leading], sources[leading]
    for point, inward in planes:
        depths = (inside - point) @ inward
        outside, theirs = clip(inside, owners, -depths)
        parts.append((outside, theirs, np.full(len(theirs), OTHERS)))
        inside, owners = clip(inside, owners, depths)
    parts.append((inside, owners, np.full(len(owners), LEADING)))
    triangles, sources, paints = map(np.concatenate, zip(*parts, strict=True))
    return triangles, sources, paints
