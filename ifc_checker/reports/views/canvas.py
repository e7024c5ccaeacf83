"""A snapshot that is being written on: where the model is in it, and what room is left. All is in pixels."""

from functools import cached_property

import numpy as np
import shapely
from PIL import Image, ImageDraw

from ifc_checker.reports.topics import Line, Point
from ifc_checker.reports.views.camera import HEIGHT, NEAR_PLANE, WIDTH, Camera, Vector, to_screen
from ifc_checker.reports.views.palette import LEADING, SHADES, WHITE

Pair = tuple[int, int]

CAPTION = 62
FIELD = (22, CAPTION + 22, WIDTH - 22, HEIGHT - 22)
_COARSE = 4
_REST_OF_THE_MODEL = 0.02


class Canvas:
    def __init__(self, image: Image.Image, camera: Camera) -> None:
        self.image, self.pen, self._camera = image, ImageDraw.Draw(image), camera
        self._taken: list[tuple[int, int, int, int]] = []

    def pixel(self, point: Point) -> Vector:
        return to_screen(self._camera.view(np.array(point)))[:2]

    def on_screen(self, line: Line) -> Vector | None:
        """The part of it that is in the picture."""
        start, end = self._camera.view(np.array(line))
        if max(start[2], end[2]) <= NEAR_PLANE:
            return None
        ends = [
            one if one[2] >= NEAR_PLANE else one + (other - one) * (NEAR_PLANE - one[2]) / (other[2] - one[2])
            for one, other in ((start, end), (end, start))
        ]
        inside = shapely.clip_by_rect(shapely.LineString(to_screen(np.array(ends))[:, :2]), *FIELD)
        return None if inside.is_empty else shapely.get_coordinates(inside)

    def cover(self, at: Pair, size: Pair) -> float:
        """How much a box would hide: of what has the strong colour, and far less of the rest."""
        x0, y0 = max(at[0], 0) // _COARSE, max(at[1], 0) // _COARSE
        x1, y1 = min(at[0] + size[0], WIDTH) // _COARSE, min(at[1] + size[1], HEIGHT) // _COARSE
        return float(self._sums[y1, x1] - self._sums[y0, x1] - self._sums[y1, x0] + self._sums[y0, x0])

    @cached_property
    def _sums(self) -> Vector:
        coarse = np.asarray(self.image)[::_COARSE, ::_COARSE]
        worth = (coarse // SHADES == LEADING) + _REST_OF_THE_MODEL * (coarse < WHITE)
        return np.pad(worth.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))

    def is_free(self, at: Pair, size: Pair) -> bool:
        x, y = at
        return not any(x < x1 and x + size[0] > x0 and y < y1 and y + size[1] > y0 for x0, y0, x1, y1 in self._taken)

    def take(self, at: Pair, size: Pair) -> Pair:
        self._taken.append((at[0] - 2, at[1] - 2, at[0] + size[0] + 2, at[1] + size[1] + 2))
        return at


def centred(centre: Vector, size: Pair) -> Pair:
    return round(centre[0] - size[0] / 2), round(centre[1] - size[1] / 2)


def arrow(pen: ImageDraw.ImageDraw, tail: Vector, tip: Vector, colour: int, width: int) -> None:
    along = (tip - tail) / max(float(np.linalg.norm(tip - tail)), 1e-9) * (6 + 2 * width)
    side = np.array([-along[1], along[0]]) * 0.45
    pen.line([*tail.tolist(), *(tip - along / 2).tolist()], colour, width)
    pen.polygon(np.array([tip, tip - along + side, tip - along - side]).ravel().tolist(), colour)
