"""The marks of walls on a plan: each is written along its wall, clear of other lettering."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ifc_checker.building.members import Member
from ifc_checker.building.places import Places
from ifc_checker.geometry.strips import Array, Point, Strip
from ifc_checker.reports.drawing.frame import Frame
from ifc_checker.reports.drawing.layout import BUBBLE_RADIUS
from ifc_checker.reports.drawing.sheet import Pen, Sheet
from ifc_checker.structure.panels import Panel
from ifc_checker.wording.phrases import Phrase

Circle = tuple[float, float, float]  # x, y and radius

MARK_COLOUR = "#4A2C82"
_SIZE = 14  # px; a sheet is shrunk by a third or more to fit a page
_LETTER = 0.68  # its width, against its height
# Where a mark may stand: a share of the way along its wall, and some lines of text away from the face.
_SPOTS = np.array(
    [
        (share, side * lines)
        for lines, shares in ((0.7, (0.5, 0.35, 0.65, 0.2, 0.8)), *((far, (0.5, 0.2, 0.8)) for far in (1.9, 3.1, 4.3)))
        for share in shares
        for side in (1, -1)
    ]
)
_IS_BESIDE = np.abs(_SPOTS[:, 1]) < 1


@dataclass(frozen=True)
class WallLabel:
    text: str
    at: Point
    angle: float  # in degrees, anticlockwise
    leader: shapely.LineString | None  # to its wall, where it had to stand off


def draw_marks(
    sheet: Sheet,
    places: Places,
    walls: Sequence[Member],
    panels: Sequence[Panel],
    suffixes: Mapping[Panel, str] | None = None,
) -> None:
    """It comes last, to keep clear of what is written already."""
    pixel = 1 / Frame(sheet.bounds, 0, 0).scale
    labels, left_out = place_labels(
        wanted_labels(places, walls, panels, suffixes), _SIZE * pixel, _written(sheet, pixel)
    )
    for label in labels:
        sheet.label(label.text, label.at, MARK_COLOUR, _SIZE, label.angle)
        if label.leader:
            sheet.shape(label.leader, Pen(MARK_COLOUR, width=0.7))
    if labels:
        sheet.symbol(labels[0].text.partition(" ")[0], Phrase("A wall's mark"), MARK_COLOUR)
    sheet.notes = [*sheet.notes, *marks_note(left_out)]


def wanted_labels(
    places: Places,
    walls: Iterable[Member],
    panels: Sequence[Panel],
    suffixes: Mapping[Panel, str] | None = None,
    first: Iterable[Member] = (),
) -> list[tuple[str, Strip]]:
    """Each panel is lettered, since a wall may run on past many columns. Those that matter most come first."""
    urgent, suffixes = set(map(places.mark, first)), suffixes or {}
    once = {places.mark(wall): wall for wall in walls}
    wanted = [(mark, "", _longest(wall.shape.wall_strips)) for mark, wall in once.items()]
    for panel in panels:
        wanted.append((places.mark(panel.walls[0]), suffixes.get(panel, ""), _longest(panel.strips)))
    lettered = {mark for mark, _, _ in wanted}
    others = {places.mark(wall): wall for panel in panels for wall in panel.walls}
    wanted += [(mark, "", _longest(wall.shape.wall_strips)) for mark, wall in others.items() if mark not in lettered]
    # A short wall has the fewest places for its mark.
    wanted.sort(key=lambda each: (not (each[1] or each[0] in urgent), round(each[2].length, 2)))
    return [(f"{mark} ({suffix})" if suffix else mark, strip) for mark, suffix, strip in wanted if mark]


def place_labels(
    wanted: Sequence[tuple[str, Strip]], height: float, taken: Iterable[Circle]
) -> tuple[list[WallLabel], int]:
    """With the number of marks for which there is no room. Lettering is kept apart as chains of circles."""
    walls = shapely.STRtree([strip.polygon for _, strip in wanted])
    circles, labels = np.array(list(taken)).reshape(-1, 3), []
    for text, wall in wanted:
        # Text reads from the bottom or from the right of the sheet.
        angle = (math.degrees(wall.angle) + 89) % 180 - 89
        stations = _SPOTS[:, 0] * wall.length
        offsets = _SPOTS[:, 1] * height + np.sign(_SPOTS[:, 1]) * wall.width / 2
        chains = (np.column_stack([stations, offsets])[:, None] + _chain(text, height)) @ wall.axes.T + wall.start
        near = circles[np.hypot(*(circles[:, :2] - wall.middle).T) < wall.length + (len(text) + 7) * height]
        gaps = np.linalg.norm(chains[:, :, None] - near[:, :2], axis=3) - near[:, 2]
        if not (is_free := (gaps >= 0.55 * height).all(axis=(1, 2))).any():
            continue
        crosses = np.zeros(len(_SPOTS), dtype=bool)
        crosses[walls.query(shapely.linestrings(chains[:, [0, -1]]), "dwithin", 0.5 * height)[0]] = True
        best = int(np.lexsort((crosses, ~_IS_BESIDE, ~is_free))[0])
        station, offset = float(stations[best]), float(offsets[best])
        ends = wall.at(station), wall.at(station, offset - math.copysign(height / 2, offset))
        labels.append(
            WallLabel(text, wall.at(station, offset), angle, None if _IS_BESIDE[best] else shapely.LineString(ends))
        )
        circles = np.vstack([circles, np.column_stack([chains[best], np.full(chains.shape[1], 0.55 * height)])])
    return labels, len({text for text, _ in wanted} - {label.text for label in labels})


def marks_note(left_out: int) -> Iterator[str]:
    if left_out:
        yield Phrase("Marks of walls left out for lack of room: {count}.", count=left_out)


def _chain(text: str, height: float) -> Array:
    reach = max(0.1, _LETTER * len(text) - 0.7) * height / 2
    stations = np.linspace(-reach, reach, len(text) + 1)
    return np.column_stack([stations, np.zeros_like(stations)])


def _longest(strips: Sequence[Strip]) -> Strip:
    return max(strips, key=lambda strip: round(strip.length, 2))


def _written(sheet: Sheet, pixel: float) -> Iterator[Circle]:
    yield from ((*bubble.at, BUBBLE_RADIUS * pixel) for bubble in sheet.bubbles)
    yield from ((*label.at, _LETTER * len(label.text) * label.size * pixel / 2) for label in sheet.labels)
    for dimension in (each for each in sheet.dimensions if each.text):
        line = Strip.between(dimension.start, dimension.end)
        for station, _ in _chain(dimension.text, 11 * pixel).tolist():
            yield (*line.at(line.length / 2 + station), 16 * pixel)
