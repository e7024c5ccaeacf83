"""The small plan in a snapshot's corner: the level, its axes, the spot, and the side that it is seen from."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from PIL import Image, ImageDraw

from ifc_checker.geometry.strips import polygons_of
from ifc_checker.reports.topics import Notes, Plan, Point
from ifc_checker.reports.views.camera import Camera, Vector
from ifc_checker.reports.views.canvas import arrow
from ifc_checker.reports.views.lettering import bubble, greyed
from ifc_checker.reports.views.palette import BLACK, LEADING, OTHERS, WHITE, grey, pure

# In pixels.
_WIDEST, _TALLEST, _MARGIN = 250, 170, 26
_OVERSAMPLING = 2
_TAG_SIZE = 10


class KeyPlan:
    def __init__(self, plan: Plan) -> None:
        x0, y0, x1, y1 = plan.bounds
        self._plan, self._scale = plan, min(_WIDEST / max(x1 - x0, 1), _TALLEST / max(y1 - y0, 1))
        size = [round(side * self._scale) + 2 * _MARGIN for side in (x1 - x0, y1 - y0)]
        ink = Image.new("L", (size[0] * _OVERSAMPLING, size[1] * _OVERSAMPLING))
        pen = ImageDraw.Draw(ink)
        for geometries, darkness, under in ((plan.floors, 26, 0), (plan.uprights, 150, 26)):
            for polygon in (part for each in geometries for part in polygons_of(each)):
                for number, ring in enumerate(shapely.get_rings(polygon)):
                    points = (self._pixels(shapely.get_coordinates(ring)) * _OVERSAMPLING).ravel().tolist()
                    pen.polygon(points, under if number else darkness)
        self._base = greyed(ink.reduce(_OVERSAMPLING))
        ImageDraw.Draw(self._base).rectangle((0, 0, size[0] - 1, size[1] - 1), outline=grey(0.5))

    def marked(self, notes: Notes, camera: Camera) -> Image.Image:
        image = self._base.copy()
        pen = ImageDraw.Draw(image)
        spot = self._place([notes.spot])[0] if notes.spot else None
        self._name_axes(image, notes.own_axes)
        for x, y in self._place(notes.other_spots).tolist():
            pen.ellipse((x - 3, y - 3, x + 3, y + 3), pure(OTHERS), pure(LEADING))
        for line in (*notes.marks, *notes.extent):
            pen.line(self._place(line).ravel().tolist(), pure(LEADING), 2)
        if spot is not None:
            x, y = spot.tolist()
            heading = math.atan2(camera.direction[1], camera.direction[0]) - self._plan.axes.angle
            ahead = np.array([math.cos(heading), -math.sin(heading)])
            arrow(pen, spot - 32 * ahead, spot - 10 * ahead, BLACK, 2)
            pen.ellipse((x - 8, y - 8, x + 8, y + 8), pure(LEADING), WHITE, 2)
        return image

    def _name_axes(self, image: Image.Image, own: frozenset[str]) -> None:
        """Along the top and the left: those through the spot, then the outermost, then all that there is room for."""
        ends = [(tag, self._pixels(np.array([strip.start, strip.end]))) for tag, strip in self._plan.grid]
        centre, taken = np.array(image.size) / 2, list[tuple[float, float, int]]()

        def rank(axis: tuple[str, Vector]) -> float:
            return -math.inf if axis[0] in own else -shapely.LineString(axis[1]).distance(shapely.Point(centre))

        for tag, line in sorted(ends, key=rank):
            start, end = sorted(line, key=sum)
            ring, mask = bubble(tag, _TAG_SIZE, tag in own)
            half = np.array(ring.size) / 2
            outward = (start - end) / max(float(np.linalg.norm(start - end)), 1e-9)
            x, y = (start + outward * _MARGIN).clip(half + 2, 2 * centre - half - 2).tolist()
            if all(abs(x - u) > (ring.width + width) / 2 or abs(y - v) > ring.height for u, v, width in taken):
                taken.append((x, y, ring.width))
                image.paste(ring, (round(x - half[0]), round(y - half[1])), mask)

    def _place(self, points: Sequence[Point]) -> Vector:
        return self._pixels(self._plan.axes.from_world(np.array(points).reshape(-1, 3))[:, :2])

    def _pixels(self, points: Vector) -> Vector:
        x0, _, _, y1 = self._plan.bounds
        pixels: Vector = (points - (x0, y1)) * (self._scale, -self._scale) + _MARGIN
        return pixels
