"""Several files as one building, in the first file's coordinates."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ifc_checker.reading.fit import WIDEST_GAP, Outline, outline_of
from ifc_checker.reading.frames import IDENTITY, Matrix, frame, transformed
from ifc_checker.reading.map_readings import readings
from ifc_checker.reading.records import Mesh, Model, Storey
from ifc_checker.wording.phrases import Amount, Phrase, joined

# Buildings of one site lie within this of each other.
_WIDEST_SITE = 1000.0
_ASTRAY = Phrase("its file does not line up with the others")


@dataclass(frozen=True, eq=False)
class _Part:
    model: Model
    outline: Outline | None

    @property
    def name(self) -> str:
        return self.model.files[0].name

    @property
    def has_only_proxies(self) -> bool:
        """As a landscape has, which need not touch the building."""
        return all(record.family == "proxy" for record in self.model.records if record.mesh)


@dataclass(frozen=True, eq=False)
class _Placing:
    matrix: Matrix  # into the first file's coordinates
    outline: Outline  # once it is there
    slips: tuple[str, ...]


def federate(models: Sequence[Model]) -> Model:
    parts = [_Part(model, outline_of(model) if len(models) > 1 else None) for model in models]
    drawn = sorted((part for part in parts if part.outline), key=lambda part: part.has_only_proxies)
    placed = {part: _Placing(IDENTITY, part.outline, ()) for part in drawn[:1] if part.outline}
    # Files that fit as stated go first, since one of them may be what another adjoins.
    while found := _next_fit(drawn, placed, as_stated=True) or _next_fit(drawn, placed, as_stated=False):
        placed[found[0]] = found[1]
    models = [_settled(part, placed) for part in parts]
    return Model(
        files=tuple(file for model in models for file in model.files),
        records=tuple(record for model in models for record in model.records),
        storeys=tuple(storey for model in models for storey in model.storeys),
        grid=tuple(axis for model in models for axis in model.grid),
        warnings=tuple(warning for model in models for warning in model.warnings),
        notes=tuple(note for model in models for note in model.notes),
    )


def _next_fit(parts: Sequence[_Part], placed: dict[_Part, _Placing], as_stated: bool) -> tuple[_Part, _Placing] | None:
    others = [placing.outline for placing in placed.values()]
    for part in (part for part in parts if part not in placed):
        placings = _placings(part, placed)
        stated = placings[0].outline
        fitting = [placing for placing in placings if placing.outline.gap(others) <= WIDEST_GAP]
        if not fitting or (as_stated and fitting[0].slips):
            continue
        # A file that stands beside or upon the others may well be another block, which a slip would lay over them.
        if stated.may_be_own_block(others, _WIDEST_SITE) and _both_on_the_map(part, placed):
            fitting = [placing for placing in fitting if not placing.slips]
        # Files that state the same place and meet there are not shifted, however well a few posts might fit columns.
        if placings[0] in fitting and any(np.allclose(placings[0].matrix, each.matrix) for each in placed.values()):
            turn = placings[0].matrix[:2, :2]
            fitting = [each for each in fitting if not each.slips or not np.allclose(each.matrix[:2, :2], turn)]
        if fitting:
            return part, _best(fitting, others)
    return None


def _best(fitting: Sequence[_Placing], others: Sequence[Outline]) -> _Placing:
    """Among enough readings one fits by chance, so no more slips are supposed than it takes to fit at all."""
    best, most = fitting[0], max(1, len(fitting[0].slips))
    for placing in fitting[1:]:
        if len(placing.slips) <= most and placing.outline.fits_clearly_better(best.outline, others):
            best = placing
    return best


def _both_on_the_map(part: _Part, placed: dict[_Part, _Placing]) -> bool:
    return _is_on_the_map(part) and any(map(_is_on_the_map, placed))


def _is_on_the_map(part: _Part) -> bool:
    return bool(part.model.files[0].georeference.operation)


def _placings(part: _Part, placed: dict[_Part, _Placing]) -> list[_Placing]:
    """Every different one, the likeliest first."""
    anchors = [anchor for anchor in placed if _is_on_the_map(anchor) == _is_on_the_map(part)] or list(placed)
    found = [each for anchor in anchors for each in _beside(part, anchor, placed[anchor].matrix)]
    distinct: dict[bytes, _Placing] = {}
    for matrix, slips in sorted(found, key=lambda each: len(each[1])):
        centre = part.outline.centre if part.outline else np.zeros(3)
        rigid = _rigid(matrix, centre)
        key = (rigid.round(5) + 0.0).tobytes()
        if key not in distinct:
            distinct[key] = _Placing(rigid, (part.outline or Outline.of_nothing()).moved(rigid), slips)
    return list(distinct.values())


def _beside(part: _Part, anchor: _Part, anchored: Matrix) -> Iterator[tuple[Matrix, tuple[str, ...]]]:
    own, other = (readings(each.model.files[0].georeference) for each in (part, anchor))
    as_drawn = Phrase("{file} is taken as drawn, in the coordinates of {other}", file=part.name, other=anchor.name)
    # A file with no conversion is drawn either in the other file's coordinates or on the map.
    if not (_is_on_the_map(part) and _is_on_the_map(anchor)):
        yield anchored, ()
    for ours, theirs in product(own, other):
        slips = [(part.name, slip) for slip in ours.slips] + [(anchor.name, slip) for slip in theirs.slips]
        said = tuple(Phrase("for {file}, {slip}", file=name, slip=slip) for name, slip in slips)
        yield anchored @ np.linalg.solve(theirs.to_map, ours.to_map), said
    yield anchored, (as_drawn,)


def _rigid(matrix: Matrix, centre: Matrix) -> Matrix:
    """A map's scale moves a building, but never stretches or tilts it."""
    if np.allclose(matrix, IDENTITY, rtol=0, atol=1e-8):
        return IDENTITY
    angle = math.atan2(matrix[1, 0], matrix[0, 0])
    turned = frame((0, 0, 0), (math.cos(angle), math.sin(angle), 0.0))
    turned[:3, 3] = transformed(centre, matrix) - transformed(centre, turned)
    return turned


def _settled(part: _Part, placed: dict[_Part, _Placing]) -> Model:
    if part in placed:
        model, slips = _moved(part.model, placed[part].matrix), placed[part].slips
        note = Phrase(
            "As it is stated, the place of {file} does not fit the other files. It fits when {slips}.",
            file=part.name,
            slips=joined("; ", slips),
        )
        return replace(model, notes=(note,)) if slips else model
    if not placed:
        return part.model
    stated, others = _placings(part, placed)[0], [placing.outline for placing in placed.values()]
    if not part.outline or (part.has_only_proxies and stated.outline.gap(others) <= _WIDEST_SITE):
        return _moved(part.model, stated.matrix)
    apart = Phrase(
        "{file} does not line up with {first}: they lie {gap} apart. "
        "Export both with the same origin, or check them separately.",
        file=part.name,
        first=next(iter(placed)).name,
        gap=Amount(stated.outline.gap(others), "length", "m"),
    )
    model = replace(part.model, warnings=(*part.model.warnings, apart))
    if stated.outline.may_be_own_block(others, _WIDEST_SITE):
        return _moved(model, stated.matrix)
    records = tuple(replace(record, mesh=None, left_out=_ASTRAY) for record in model.records)
    return replace(model, files=(replace(model.files[0], is_astray=True),), records=records, storeys=(), grid=())


def _moved(model: Model, matrix: Matrix) -> Model:
    if matrix is IDENTITY:
        return model
    records = [
        replace(record, mesh=Mesh(transformed(mesh.vertices, matrix), mesh.faces)) if (mesh := record.mesh) else record
        for record in model.records
    ]
    storeys = [
        Storey(storey.name, None if storey.elevation is None else storey.elevation + float(matrix[2, 3]))
        for storey in model.storeys
    ]
    grid = [
        replace(
            axis, points=tuple((x, y) for x, y in (np.array(axis.points) @ matrix[:2, :2].T + matrix[:2, 3]).tolist())
        )
        for axis in model.grid
    ]
    return replace(model, records=tuple(records), storeys=tuple(storeys), grid=tuple(grid))
