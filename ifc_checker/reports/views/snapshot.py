"""The picture that a viewpoint's camera sees, drawn on the CPU."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageColor, ImageDraw

from ifc_checker.reports.topics import Focus, Solid
from ifc_checker.reports.views.camera import FOCAL_LENGTH, HEIGHT, WIDTH, Camera
from ifc_checker.reports.views.raster import NOTHING, Floats, Indices, clip, nearest_triangles

FAULT_COLOURS = {"error": "E5352B", "warning": "F28C00", "needs-info": "9B51E0", "info": "1FA2A6"}
RELATED_COLOUR = "4A86C8"
_TONES = {"floor": "E4E2DC", "frame": "A9AFB7", "structural-wall": "B9B4AA", "wall": "EFE6D2", "other": "D5D8DC"}
# Of each tone, then of what is related and at fault.
_PRECEDENCE = np.array([0.4, 0.6, 0.2, 0.1, 0, 1, 2])
_MARK_COLOUR = "#101010"
_NEAR_PLANE = 0.1
_LIGHT = np.array([0.33, 0.45, 0.83])
# The picture has a palette: this many shades of each colour, the darkest being for outlines.
_SHADES = 24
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
        self._tones = np.array([list(_TONES).index(solid.tone) for solid in solids], dtype=np.int64)
        self._heights = np.array(
            [(solid.mesh.vertices[:, 2].min(), solid.mesh.vertices[:, 2].max()) for solid in solids]
        ).reshape(-1, 2)
        self._drawn = np.array([solid.drawn for solid in solids], dtype=bool)
        self._section = lru_cache(_SECTIONS_KEPT)(self._cut)

    def snapshot(self, focus: Focus, camera: Camera, severity: str) -> bytes:
        colours = np.array(self._tones)
        colours[list(focus.related)] = len(_TONES)
        colours[list(focus.at_fault)] = len(_TONES) + 1
        palette = [*_TONES.values(), RELATED_COLOUR, FAULT_COLOURS[severity]]
        image = Image.fromarray(self._pixels(focus, camera, colours, background=len(palette) * _SHADES))
        shades = [ImageColor.getrgb(f"#{colour}") for colour in palette]
        ramp = np.array(shades)[:, None, :] * np.linspace(0.3, 1, _SHADES)[None, :, None]
        image.putpalette([*ramp.astype(int).ravel().tolist(), 255, 255, 255, *ImageColor.getrgb(_MARK_COLOUR)])
        pen = ImageDraw.Draw(image)
        for mark in focus.marks:
            ends = [(x, y) for x, y, _ in _to_screen(camera.view(np.array(mark))).tolist()]
            pen.line(ends, len(palette) * _SHADES, width=9)
            pen.line(ends, len(palette) * _SHADES + 1, width=5)
        encoded = io.BytesIO()
        image.save(encoded, "PNG", compress_level=4)
        return encoded.getvalue()

    def _pixels(self, focus: Focus, camera: Camera, colours: Indices, background: int) -> np.ndarray:
        section = self._section(focus.heights, tuple(each for each in focus.at_fault if not self._solids[each].drawn))
        # Through a cut one sees a solid's inner faces. Painted alike, they read as the face of the cut.
        inner = section.offsets > section.normals @ camera.position
        faced = np.flatnonzero(~(inner & section.closed))
        seen = camera.view(section.triangles[faced].reshape(-1, 3)).reshape(-1, 3, 3)
        seen, source = clip(seen, faced, seen[:, :, 2] - _NEAR_PLANE)
        owners, inner, screen = section.owners[source], inner[source], _to_screen(seen)
        shades = np.where(inner, _CUT_SHADE, section.shades[source])
        # Where faces coincide, what is at fault shows; and an inner face shows before what it stands on.
        precedence = _PRECEDENCE[colours[owners]] + 3 * inner
        screen[:, :, 2] *= (1 + 1.5e-5 * precedence)[:, None]
        front = nearest_triangles(screen, WIDTH, HEIGHT)
        paint = np.append(colours[owners] * _SHADES + shades, background).astype(np.uint8)[front]
        face = np.append(owners * _SHADES + shades // 3, NOTHING).astype(np.int32)[front]
        edge = np.zeros_like(face, dtype=bool)
        edge[:, :-1] = face[:, :-1] != face[:, 1:]
        edge[:-1] |= face[:-1] != face[1:]
        paint[edge] = paint[edge] % background // _SHADES * _SHADES + _CUT_SHADE // 2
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
            shades=(13 + 11.9 * np.abs(normals @ _LIGHT)).clip(0, _SHADES - 1).astype(np.int64),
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


def _to_screen(seen: Floats) -> Floats:
    nearness = 1 / seen[..., 2]
    x, y = seen[..., 0] * nearness * FOCAL_LENGTH, seen[..., 1] * nearness * FOCAL_LENGTH
    return np.stack([WIDTH / 2 + x, HEIGHT / 2 - y, nearness], axis=-1)
