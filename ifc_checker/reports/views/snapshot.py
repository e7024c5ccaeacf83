"""The picture that a viewpoint's camera sees, drawn on the CPU."""

import io
import math
from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageColor, ImageDraw

from ifc_checker.reports.topics import Focus, Solid
from ifc_checker.reports.views.camera import FIELD_OF_VIEW, HEIGHT, WIDTH, Camera
from ifc_checker.reports.views.raster import NOTHING, Floats, Indices, clip, nearest_triangles

FAULT_COLOURS = {"error": "E5352B", "warning": "F28C00", "needs-info": "9B51E0", "info": "1FA2A6"}
RELATED_COLOUR = "4A86C8"
_TONES = {"floor": "E4E2DC", "frame": "A9AFB7", "structural-wall": "B9B4AA", "wall": "EFE6D2", "other": "D5D8DC"}
_MARK_COLOUR = "#101010"
_NEAR_PLANE = 0.1
_LIGHT = np.array([0.33, 0.45, 0.83])
# The picture has a palette: this many shades of each colour, the darkest being for outlines.
_SHADES = 24
_CUT_SHADE = 9
_FOCAL_LENGTH = HEIGHT / 2 / math.tan(math.radians(FIELD_OF_VIEW) / 2)


class Scene:
    def __init__(self, solids: Sequence[Solid]) -> None:
        self._solids = solids
        self._tones = np.array([list(_TONES).index(solid.tone) for solid in solids], dtype=np.int64)
        self._heights = np.array(
            [(solid.mesh.vertices[:, 2].min(), solid.mesh.vertices[:, 2].max()) for solid in solids]
        )
        self._triangles: dict[int, Floats] = {}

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
        world, owners = self._sectioned(focus)
        normals = np.cross(world[:, 1] - world[:, 0], world[:, 2] - world[:, 0])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-12)
        # Through a cut one sees a solid's inner faces. Painted alike, they read as the face of the cut.
        inner = ((world[:, 0] - camera.position) * normals).sum(axis=1) > 0
        shades = np.where(inner, _CUT_SHADE, (13 + 11.9 * np.abs(normals @ _LIGHT)).clip(0, _SHADES - 1)).astype(
            np.int64
        )
        seen = camera.view(world)
        seen, source = clip(seen, np.arange(len(seen)), seen[:, :, 2] - _NEAR_PLANE)
        screen = _to_screen(seen)
        # Where faces coincide, what is at fault shows; and an inner face shows before what it stands on.
        screen[:, :, 2] *= 1 + 2e-5 * (colours[owners[source]] >= len(_TONES))[:, None] + 4e-5 * inner[source][:, None]
        front = nearest_triangles(screen, WIDTH, HEIGHT)
        paint = np.append((colours[owners] * _SHADES + shades)[source], background)[front]
        face = np.append((owners * _SHADES + shades // 3)[source], NOTHING)[front]
        edge = np.zeros_like(face, dtype=bool)
        edge[:, :-1] = face[:, :-1] != face[:, 1:]
        edge[:-1] |= face[:-1] != face[1:]
        outline = np.where(front == NOTHING, _CUT_SHADE // 2, paint - paint % _SHADES + _CUT_SHADE // 2)
        return np.where(edge, outline, paint).astype(np.uint8)

    def _sectioned(self, focus: Focus) -> tuple[Floats, Indices]:
        low, high = focus.heights or (-math.inf, math.inf)
        shown = [index for index, (bottom, top) in enumerate(self._heights.tolist()) if bottom < high and top > low]
        faulty = set(focus.at_fault)
        shown = [index for index in shown if self._solids[index].drawn or index in faulty]
        if not shown:
            return np.empty((0, 3, 3)), np.empty(0, dtype=np.int64)
        parts = [self._outward(index) for index in shown]
        triangles, owners = np.concatenate(parts), np.repeat(shown, [len(part) for part in parts])
        if focus.heights:
            triangles, owners = clip(triangles, owners, high - triangles[:, :, 2])
            triangles, owners = clip(triangles, owners, triangles[:, :, 2] - low)
        return triangles, owners

    def _outward(self, index: int) -> Floats:
        if index not in self._triangles:
            mesh = self._solids[index].mesh
            triangles = mesh.vertices[mesh.faces]
            volume = np.linalg.det(triangles - mesh.vertices.mean(axis=0)).sum()
            self._triangles[index] = triangles if volume >= 0 else triangles[:, ::-1]
        return self._triangles[index]


def _to_screen(seen: Floats) -> Floats:
    nearness = 1 / seen[..., 2]
    x, y = seen[..., 0] * nearness * _FOCAL_LENGTH, seen[..., 1] * nearness * _FOCAL_LENGTH
    return np.stack([WIDTH / 2 + x, HEIGHT / 2 - y, nearness], axis=-1)
