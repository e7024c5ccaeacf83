"""Draws and writes over a snapshot: axes, marks, the dimension, the callout, the caption and the key plan."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
import shapely
from PIL import Image, ImageDraw

from ifc_checker.reports.topics import Line, Notes, Point
from ifc_checker.reports.views.camera import HEIGHT, NEAR_PLANE, WIDTH, Camera, Vector, to_screen
from ifc_checker.reports.views.key_plan import arrow
from ifc_checker.reports.views.lettering import bubble, lettered
from ifc_checker.reports.views.palette import BLACK, LEADING, OTHERS, RELATED, SHADES, WHITE, YELLOW, grey, pure

Box = tuple[float, float, float, float]

# In pixels.
_CAPTION, _PAD, _WIDEST_CALLOUT, _TAG_SIZE, _LEADER, _BESIDE = 62, 8, 480, 17, 60, 30
_FIELD = (22, _CAPTION + 22, WIDTH - 22, HEIGHT - 22)
_DASHES = (16, 21, 24, 29)  # where a dash ends, a dot starts and ends, and the next dash starts


class Annotation:
    def __init__(self, image: Image.Image, notes: Notes, camera: Camera) -> None:
        self._image, self._pen, self._notes, self._camera = image, ImageDraw.Draw(image), notes, camera
        self._taken: list[Box] = []

    def draw(self, key_plan: Image.Image | None, is_cut: bool, on_members: bool) -> None:
        notes, pen = self._notes, self._pen
        self._lines(notes.supports, pure(RELATED), 3)
        self._lines(notes.other_marks, pure(OTHERS), 5, pure(LEADING) - 4)
        self._lines(notes.marks, YELLOW if on_members else pure(LEADING), 6, BLACK)
        # Text keeps clear of whatever has the strong colour, and of the rest of the model where it can.
        coarse = np.asarray(self._image)[::4, ::4]
        strong = (coarse // SHADES == LEADING) + 0.02 * (coarse < WHITE)
        covered = np.pad(strong.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        corner = self._corner(key_plan, covered) if key_plan else (0, 0)
        load = self._on_screen(notes.load) if notes.load else None
        if load is not None:
            self._taken.append((*load.min(axis=0), *load.max(axis=0)))
        callout, labels = self._callout(), self._labels()
        place = self._callout_place(callout, covered)
        bubbles = self._axes(is_cut)
        if load is not None:
            arrow(pen, load[0], load[1], BLACK, 8)
        self._dimension()
        if (spot := self._spot()) is not None:
            self._leader(np.clip(spot, place, np.add(place, callout.size)), spot)
        for label, at in (*labels, (callout, place), *([(key_plan, corner)] if key_plan else [])):
            self._image.paste(label, at)
        for tag, at in bubbles:
            self._image.paste(bubble(tag, _TAG_SIZE)[0], at, bubble(tag, _TAG_SIZE)[1])
        self._caption()

    def _on_screen(self, line: Line) -> Vector | None:
        """The part of it that is in the picture."""
        start, end = self._camera.view(np.array(line))
        if max(start[2], end[2]) <= NEAR_PLANE:
            return None
        ends = [
            one if one[2] >= NEAR_PLANE else one + (other - one) * (NEAR_PLANE - one[2]) / (other[2] - one[2])
            for one, other in ((start, end), (end, start))
        ]
        inside = shapely.clip_by_rect(shapely.linestrings(to_screen(np.array(ends))[:, :2]), *_FIELD)
        return None if inside.is_empty else shapely.get_coordinates(inside)

    def _pixel(self, point: Point) -> Vector:
        return to_screen(self._camera.view(np.array(point)))[:2]

    def _spot(self) -> Vector | None:
        notes = self._notes
        return self._pixel(notes.spot) if notes.spot else None

    def _lines(self, lines: Sequence[Line], colour: int, width: int, edge: int | None = None) -> None:
        shown = [ends.ravel().tolist() for ends in map(self._on_screen, lines) if ends is not None]
        for paint, thickness in [*([] if edge is None else [(edge, width + 2)]), (colour, width)]:
            for ends in shown:
                self._pen.line(ends, paint, thickness)

    def _corner(self, key_plan: Image.Image, covered: Vector) -> tuple[int, int]:
        corners = [(x, HEIGHT - key_plan.height - _PAD) for x in (WIDTH - key_plan.width - _PAD, _PAD)]
        return self._take(min(corners, key=lambda at: _cover(covered, at, key_plan.size)), key_plan.size)

    def _callout(self) -> Image.Image:
        texts = zip(self._notes.callout, (18, 23), strict=True)
        lines = [lettered(text, size, _WIDEST_CALLOUT) for text, size in texts if text]
        size = (
            max((each.width for each in lines), default=0) + 3 * _PAD,
            sum(each.height for each in lines) + 2 * _PAD,
        )
        box, y = Image.new("L", size, WHITE), _PAD
        for line in lines:
            box.paste(line, (size[0] - line.width - 3 * _PAD // 2 if self._notes.right_to_left else 3 * _PAD // 2, y))
            y += line.height
        ImageDraw.Draw(box).rectangle((0, 0, size[0] - 1, size[1] - 1), outline=pure(LEADING), width=3)
        return box

    def _callout_place(self, callout: Image.Image, covered: Vector) -> tuple[int, int]:
        spot, (width, height) = self._spot(), callout.size

        def cost(at: tuple[int, int]) -> float:
            x, y = at
            hides = _cover(covered, at, callout.size) + 1e5 * (not self._is_free(at, callout.size))
            if spot is None:
                return hides + (x + y) / 10
            reach = math.hypot(max(x - spot[0], 0, spot[0] - x - width), max(y - spot[1], 0, spot[1] - y - height))
            # An upright leader would run along a wall's end or a column.
            upright = x - _LEADER < spot[0] < x + width + _LEADER
            return hides + abs(reach - 2 * _LEADER) + 1e4 * (reach < _LEADER) + 150 * upright + y / 20

        places = product(range(50, WIDTH - width - 40, 48), range(_CAPTION + 50, HEIGHT - height - 40, 36))
        return self._take(min(places, key=cost), callout.size)

    def _leader(self, start: Vector, spot: Vector) -> None:
        for colour, width in ((WHITE, 5), (BLACK, 2)):
            self._pen.line([*start.tolist(), *spot.tolist()], colour, width)
        x, y = spot.tolist()
        self._pen.ellipse((x - 7, y - 7, x + 7, y + 7), BLACK, WHITE, 2)

    def _dimension_line(self) -> Vector | None:
        """Beside a mark, which it would otherwise cover."""
        notes = self._notes
        ends = self._on_screen(notes.dimension[1]) if notes.dimension else None
        if ends is None or not notes.dimension or notes.dimension[1] not in notes.marks:
            return ends
        x, y = (ends[1] - ends[0]) / max(math.dist(*ends), 1)
        beside: Vector = ends + np.array([-y, x]) * math.copysign(_BESIDE, x)
        return beside

    def _dimension(self) -> None:
        if (ends := self._dimension_line()) is not None:
            for colour, width in ((WHITE, 6), (BLACK, 3)):
                for end in ends:
                    arrow(self._pen, ends.mean(axis=0), end, colour, width)
        for _, point in self._notes.tags:
            x, y = self._pixel(point).tolist()
            self._pen.ellipse((x - 8, y - 8, x + 8, y + 8), BLACK, WHITE, 2)

    def _labels(self) -> list[tuple[Image.Image, tuple[int, int]]]:
        """The dimension's value on its line, and the tags above and below their points."""
        notes, wanted = self._notes, []
        if notes.dimension and (ends := self._dimension_line()) is not None:
            wanted.append((notes.dimension[0], 0.68 * ends[0] + 0.32 * ends[1]))
        tags = sorted(((text, self._pixel(at)) for text, at in notes.tags), key=lambda tag: tag[1][1])
        wanted += [(text, np.add(at, (0, 24 if number else -24))) for number, (text, at) in enumerate(tags)]
        labels = [(lettered(f" {text} ", 19, _WIDEST_CALLOUT), at) for text, at in wanted]
        return [(label, self._take(_centred(at, label.size), label.size)) for label, at in labels]

    def _axes(self, is_cut: bool) -> list[tuple[str, tuple[int, int]]]:
        """Those nearest the spot first. An axis is drawn only where there is room for its name."""
        spot, bubbles = self._spot(), []
        lines = [(tag, ends) for tag, line in self._notes.grid if (ends := self._on_screen(line)) is not None]
        if spot is not None:
            lines.sort(key=lambda axis: shapely.LineString(axis[1]).distance(shapely.Point(spot)))
        for tag, ends in lines:
            size, length = bubble(tag, _TAG_SIZE)[0].size, math.dist(*ends)
            near, far = ends if ends[0, 1] > ends[1, 1] else ends[::-1]
            along, named = (far - near) / max(length, 1), len(bubbles)
            for end, inward in ((near, along), (far, -along))[: 2 if is_cut else 1]:
                places = (_centred(end + inward * step, size) for step in range(0, round(length / 2), 18))
                if at := next((each for each in places if self._is_free(each, size)), None):
                    bubbles.append((tag, self._take(at, size)))
            # A building that is not cut open would hide all but their ends.
            for start in range(0, round(length if is_cut else min(length, 30)), _DASHES[3]) if bubbles[named:] else ():
                for first, last in ((0, _DASHES[0]), _DASHES[1:3]):
                    dash = near + along * np.minimum([[start + first], [start + last]], length)
                    self._pen.line(dash.ravel().tolist(), grey(0.72))
        return bubbles

    def _caption(self) -> None:
        self._pen.rectangle((0, 0, WIDTH, _CAPTION), WHITE)
        self._pen.line((0, _CAPTION, WIDTH, _CAPTION), grey(0.5))
        for text, size, y in zip(self._notes.caption, (22, 15), (4, 37), strict=True):
            line = lettered(text, size, WIDTH - 4 * _PAD)
            self._image.paste(line, (WIDTH - 2 * _PAD - line.width if self._notes.right_to_left else 2 * _PAD, y))

    def _is_free(self, at: tuple[int, int], size: tuple[int, int]) -> bool:
        x, y = at
        return not any(x < x1 and x + size[0] > x0 and y < y1 and y + size[1] > y0 for x0, y0, x1, y1 in self._taken)

    def _take(self, at: tuple[int, int], size: tuple[int, int]) -> tuple[int, int]:
        self._taken.append((at[0] - 2, at[1] - 2, at[0] + size[0] + 2, at[1] + size[1] + 2))
        return at


def _centred(centre: Vector, size: tuple[int, int]) -> tuple[int, int]:
    return round(centre[0] - size[0] / 2), round(centre[1] - size[1] / 2)


def _cover(covered: Vector, at: tuple[int, int], size: tuple[int, int]) -> float:
    """How much a box would hide. `covered` holds running sums, of every fourth pixel."""
    x0, y0, x1, y1 = at[0] // 4, at[1] // 4, (at[0] + size[0]) // 4, (at[1] + size[1]) // 4
    return float(covered[y1, x1] - covered[y0, x1] - covered[y1, x0] + covered[y0, x0])
