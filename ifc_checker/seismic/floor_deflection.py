"""How far a floor bends in its own plane, relative to its supports."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.formulas.floor_beam import span_deflection
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import crossings, edge_array
from ifc_checker.seismic.stack import Stack
from ifc_checker.structure.sheets import SHEAR_TO_YOUNG
from ifc_checker.structure.spans import Span

_PIECES = 100
# A span is read on a grid of points, along it and across it.
_ALONG, _ACROSS = np.linspace(0, 1, 9), np.linspace(0.05, 0.95, 7)


def beam_deflection(span: Span, outline: BaseGeometry, rigidity: float, load: float) -> float:
    """`load` is for each unit of area. The section is what each cut across the span meets."""
    edges = edge_array(
        span.frame.straighten(outline).intersection(
            shapely.box(span.across[0], span.along[0], span.across[1], span.along[1])
        )
    )
    if not len(edges):
        return 0.0
    offsets = np.linspace(*span.along, _PIECES + 1)
    areas, inertias = np.array(
        [_section(crossings(edges[:, :, ::-1], (low + high) / 2)) for low, high in pairwise(offsets.tolist())]
    ).T
    root = span.frame.locate(span.supports[0].centre)[1]
    order = slice(None, None, -1 if span.kind == "cantilever" and root > sum(span.along) / 2 else 1)
    # Where a cut meets no floor, as at the axis of a wall beside it, the nearest real section stands in.
    solid = areas > tol.JOINT
    if not solid.any():
        return 0.0
    nearest = np.flatnonzero(solid)[np.abs(np.arange(_PIECES)[:, None] - np.flatnonzero(solid)).argmin(axis=1)]
    stiffness = rigidity * inertias[nearest][order], SHEAR_TO_YOUNG * rigidity * areas[nearest][order]
    return abs(sum(span_deflection(np.diff(offsets), load * areas[order], *stiffness, span.kind == "cantilever")))


def _section(stretches: Sequence[tuple[float, float]]) -> tuple[float, float]:
    area = sum(end - start for start, end in stretches)
    centre = sum((end**2 - start**2) / 2 for start, end in stretches) / max(area, tol.NOISE)
    return area, sum(((end - centre) ** 3 - (start - centre) ** 3) / 3 for start, end in stretches)


def model_deflection(stack: Stack, index: int, spans: Sequence[Span], blend: Floats) -> float:
    """The greatest, from the straight line between a span's supports, or from the tangent at a cantilever's root."""
    if not spans:
        return 0.0
    axes = spans[0].frame.axes
    grids = np.array([_grid(span) for span in spans])
    moved = stack.motions.at(stack.in_model[index], grids.reshape(-1, 2) @ axes.T, blend[:, None])[:, :, 0] @ axes
    greatest = 0.0
    for span, grid, own in zip(spans, grids, moved.reshape(grids.shape), strict=True):
        line, reach = own[:, :, 0].mean(axis=1), grid[:, 0, 1] - grid[0, 0, 1]
        # A root that turns moves across the load, more at one end than at the other.
        rise = (
            line[-1] - line[0]
            if span.kind == "interior"
            else -np.polyfit(grid[0, :, 0], own[0, :, 1], 1)[0] * reach[-1]
        )
        greatest = max(greatest, float(np.abs(line - line[0] - rise * _ALONG).max()))
    return greatest


def _grid(span: Span) -> Floats:
    """In stations and offsets, starting at a support."""
    root = span.frame.locate(span.supports[0].centre)[1]
    start, end = sorted(span.along, key=lambda offset: abs(offset - root))
    stations, offsets = np.meshgrid(span.across[0] + span.depth * _ACROSS, start + (end - start) * _ALONG)
    return np.stack([stations, offsets], axis=2)
