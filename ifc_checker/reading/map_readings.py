"""The ways in which a file's place on the map can be read: as it is stated, then with exporters' known slips."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from ifc_checker.reading.frames import IDENTITY, Matrix, frame
from ifc_checker.reading.records import Georeference
from ifc_checker.wording.phrases import Phrase

_UNITS = {
    1.0: Phrase("its map coordinates are taken as metres"),
    0.001: Phrase("its map coordinates are taken as millimetres"),
    0.3048: Phrase("its map coordinates are taken as feet"),
}
_KNOWN_UNITS = (*_UNITS, 0.01, 0.0254)
_UNTURNED = Phrase("the turn in its map conversion is left out")
_TURNED_BACK = Phrase("the turn in its map conversion is reversed")
_ON_THE_MAP = Phrase("it is drawn on the map already, so its map conversion is left out")
_NO_OFFSET = Phrase("the offset of its world coordinate system is left out")
_OFFSET_ADDED = Phrase("the offset of its world coordinate system is added")
_OFFSET_TAKEN = Phrase("the offset of its world coordinate system is taken off")
# A projection's own scale is within this of one. Any other figure converts units, or is a slip.
_PROJECTION_SCALE = 0.01
_SHIFTS = (("Eastings", "FirstCoordinate"), ("Northings", "SecondCoordinate"), ("OrthogonalHeight", "Height"))
# WGS 84
_EQUATOR, _FLATTENING = 6378137.0, 1 / 298.257223563


class Reading(NamedTuple):
    to_map: Matrix
    slips: tuple[str, ...]  # none where it is as stated


def readings(place: Georeference) -> list[Reading]:
    found = [
        Reading(conversion.to_map @ offset.to_map, conversion.slips + offset.slips)
        for conversion, offset in product(_conversions(place), _offsets(place))
    ]
    return sorted(found, key=lambda reading: len(reading.slips))


def _offsets(place: Georeference) -> Iterator[Reading]:
    """A conversion starts from the world coordinate system. Without one, viewers take no notice of that system."""
    back = np.linalg.inv(place.origin).astype(np.float64)
    yield Reading(back if place.operation else IDENTITY, ())
    if not np.allclose(place.origin, IDENTITY):
        yield Reading(IDENTITY, (_NO_OFFSET,)) if place.operation else Reading(back, (_OFFSET_TAKEN,))
        yield Reading(place.origin, (_OFFSET_ADDED,))


def _conversions(place: Georeference) -> Iterator[Reading]:
    figures = place.figures
    if not place.operation:
        yield Reading(IDENTITY, ())
        return
    shift = np.array([figures.get(name, figures.get(rigid, 0.0)) for name, rigid in _SHIFTS])
    unit = _map_unit(place)
    if place.is_geographic:
        yield Reading(_on_the_globe(shift[0], shift[1], shift[2] * unit), ())
        return
    scales = [_projection_scale(figures.get("Scale", 1) * figures.get(f"Factor{axis}", 1)) for axis in "XYZ"]
    turn = math.atan2(figures.get("XAxisOrdinate", 0), figures.get("XAxisAbscissa", 1))
    sizes = [(unit, ()), *((size, (slip,)) for size, slip in _UNITS.items() if not math.isclose(size, unit))]
    turns = [(turn, ()), *([(0.0, (_UNTURNED,)), (-turn, (_TURNED_BACK,))] if abs(turn) > 1e-9 else [])]
    for (size, in_unit), (angle, in_turn) in product(sizes if shift.any() else sizes[:1], turns):
        placed = frame((shift * size).tolist(), (math.cos(angle), math.sin(angle), 0.0))
        yield Reading(placed @ np.diag([*scales, 1]), (*in_unit, *in_turn))
    yield Reading(IDENTITY, (_ON_THE_MAP,))


def _map_unit(place: Georeference) -> float:
    """Where none is named, Scale tells it, since Scale takes the file's unit to the map's."""
    if place.map_unit:
        return place.map_unit
    implied = place.file_unit / (place.figures.get("Scale") or 1)
    if abs(implied / place.file_unit - 1) <= _PROJECTION_SCALE:
        return place.file_unit
    return next((size for size in _KNOWN_UNITS if abs(implied / size - 1) <= _PROJECTION_SCALE), place.file_unit)


def _projection_scale(scale: float) -> float:
    """What is left of it after any change of unit."""
    rests = (scale * one / other for one, other in product(_KNOWN_UNITS, repeat=2))
    return next((rest for rest in rests if abs(rest - 1) <= _PROJECTION_SCALE), 1.0)


def _on_the_globe(longitude: float, latitude: float, height: float) -> Matrix:
    up = np.array(
        [math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)]
    )
    squashed = (1 - _FLATTENING) ** 2
    radius = _EQUATOR / math.sqrt(1 - (1 - squashed) * up[2] ** 2)
    origin = up * (np.array([radius, radius, radius * squashed]) + height)
    return frame(origin.tolist(), (-math.sin(longitude), math.cos(longitude), 0.0), (up[0], up[1], up[2]))
