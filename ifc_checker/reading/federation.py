"""Several files as one building, in the first file's coordinates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ifc_checker.reading.records import GridAxis, Mesh, Model, Storey
from ifc_checker.reading.site import Matrix
from ifc_checker.wording.phrases import Amount, Phrase

# Files of one building overlap or adjoin; a gap wider than this is reported.
_WIDEST_GAP = 1.0


@dataclass(frozen=True)
class Part:
    model: Model
    to_map: Matrix


def federate(parts: Sequence[Part]) -> Model:
    models = [parts[0].model]
    for part in parts[1:]:
        models.append(_aligned(part, parts[0]))
    return Model(
        files=tuple(file for model in models for file in model.files),
        records=tuple(record for model in models for record in model.records),
        storeys=tuple(storey for model in models for storey in model.storeys),
        grid=tuple(axis for model in models for axis in model.grid),
        warnings=(*(warning for model in models for warning in model.warnings), *_strays(models)),
    )


def _aligned(part: Part, first: Part) -> Model:
    if np.array_equal(part.to_map, first.to_map):
        return part.model
    moved = _moved(part.model, np.linalg.solve(first.to_map, part.to_map).astype(np.float64))
    both_georeferenced = not any(np.array_equal(matrix, np.eye(4)) for matrix in (part.to_map, first.to_map))
    # A file without a conversion is drawn either on the map or in the other file's coordinates.
    if both_georeferenced or _gap(_bounds(moved), _bounds(first.model)) < _gap(
        _bounds(part.model), _bounds(first.model)
    ):
        return moved
    return part.model


def _moved(model: Model, matrix: Matrix) -> Model:
    turn, shift = matrix[:3, :3], matrix[:3, 3]
    records = [
        replace(record, mesh=Mesh(record.mesh.vertices @ turn.T + shift, record.mesh.faces)) if record.mesh else record
        for record in model.records
    ]
    storeys = [
        Storey(storey.name, None if storey.elevation is None else storey.elevation + float(shift[2]))
        for storey in model.storeys
    ]
    grid = [
        GridAxis(axis.tag, tuple((x, y) for x, y in (np.array(axis.points) @ turn[:2, :2].T + shift[:2]).tolist()))
        for axis in model.grid
    ]
    return replace(model, records=tuple(records), storeys=tuple(storeys), grid=tuple(grid))


def _strays(models: Sequence[Model]) -> list[str]:
    """A warning for each file that no chain of touching files joins to the first."""
    placed = [(model.files[0].name, box) for model in models if (box := _bounds(model)) is not None]
    joined, apart = placed[:1], placed[1:]
    while near := [entry for entry in apart if min(_gap(entry[1], box) for _, box in joined) <= _WIDEST_GAP]:
        joined += near
        apart = [entry for entry in apart if not any(entry is other for other in near)]
    return [
        Phrase(
            "{file} does not line up with {first}: they lie {gap} apart. "
            "Export both with the same origin, or check them separately.",
            file=name,
            first=joined[0][0],
            gap=Amount(min(_gap(box, other) for _, other in joined), "length", "m"),
        )
        for name, box in apart
    ]


def _bounds(model: Model) -> NDArray[np.float64] | None:
    meshes = [record.mesh for record in model.records if record.mesh and record.family != "proxy"]
    if not meshes:
        return None
    vertices = np.vstack([mesh.vertices for mesh in meshes])
    return np.array([vertices.min(axis=0), vertices.max(axis=0)])


def _gap(one: NDArray[np.float64] | None, other: NDArray[np.float64] | None) -> float:
    if one is None or other is None:
        return 0.0
    return float(np.linalg.norm(np.maximum(0, np.maximum(one[0] - other[1], other[0] - one[1]))))
