"""A floor's shear and moment along its length, for load in one direction."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.analysis.cuts import Cuts, FloorBody
from ifc_checker.formulas.floor_beam import Diagram, balanced_diagram
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import merge, overlap, total
from ifc_checker.geometry.strips import Strip, crossings, edge_array, without_holes
from ifc_checker.memory import remembered
from ifc_checker.structure.model import Indices
from ifc_checker.structure.spans import Span

_PIECES = 60
# A span with less of the floor's whole depth than this is one of several wings.
_WHOLE_DEPTH = 0.75


@dataclass(frozen=True)
class SpanForces:
    shear_flow: float  # for each unit of depth
    moment: float  # where the chords pull most
    lever: float  # between them there


@dataclass(frozen=True, eq=False)
class Slicing:
    """The floor in pieces along its length. Each is cut through its middle, a wing at a time."""

    stations: Floats  # between the pieces
    cuts: Cuts
    pieces: Indices  # of each cut
    stretches: Floats  # (cuts, 2), from edge to edge of its wing
    depths: Floats  # of the floor in each cut, without its openings

    @property
    def whole_depths(self) -> Floats:
        return np.bincount(self.pieces, self.depths, len(self.stations) - 1).astype(float)

    def within(self, span: Span) -> Indices:
        """Its cuts, clear of its lines and of the tips of the floor."""
        offsets, (starts, ends) = self.cuts.offsets, self.stretches.T
        margins = np.minimum(offsets - span.along[0], span.along[1] - offsets)
        shared = np.minimum(ends, span.across[1]) - np.maximum(starts, span.across[0])
        inside = (margins > 0) & (shared > min(tol.SHORTEST_MEMBER, span.depth / 2))
        clear = inside & (margins > tol.JOINT)
        return np.flatnonzero(clear if clear.any() else inside)


@remembered
def slice_floor(outline: BaseGeometry, frame: Strip, lines: tuple[float, ...]) -> Slicing:
    """`lines` are the offsets at which spans end. What stands on a line may be beside it, so no cut comes close."""
    straight = frame.straighten(outline)
    first, last = frame.extent(outline)[1]
    corners = shapely.get_coordinates(straight.simplify(tol.SHORTEST_MEMBER))[:, 1].tolist()
    marks = [start for start, _ in merge(((mark, mark) for mark in (first, *lines, last)), tol.CONTACT)]
    between = np.array(sorted([*np.linspace(first, last, _PIECES).tolist(), *corners]))
    between = between[np.abs(between[:, None] - marks).min(axis=1) > 2 * tol.OFF_LINE]
    stations = np.union1d(marks, between[np.diff(between, prepend=-np.inf) > tol.CONTACT])
    net, gross = (edge_array(each)[:, :, ::-1] for each in (straight, without_holes(straight)))
    rows = []
    for piece, (low, high) in enumerate(pairwise(stations.tolist())):
        solid, wings = crossings(net, (low + high) / 2), merge(crossings(gross, (low + high) / 2), tol.WIDEST_JOINT)
        limits = [-np.inf, *((one[1] + other[0]) / 2 for one, other in pairwise(wings)), np.inf]
        rows += [
            (piece, (low + high) / 2, *own, *wing, total([each for each in solid if overlap(each, wing) > 0]))
            for wing, own in zip(wings, pairwise(limits), strict=False)
        ]
    table = np.array(rows).reshape(-1, 7)
    cuts = Cuts(frame.axes[:, 0], table[:, 1], table[:, 2:4], table[:, 4:6].mean(axis=1))
    return Slicing(stations, cuts, table[:, 0].astype(np.intp), table[:, 4:6], table[:, 6])


class ModelCuts:
    """From the structural model, with all that the floor transfers."""

    def __init__(self, slicing: Slicing, body: FloorBody, displacements: Floats, load: float) -> None:
        """`load` is the floor's own, for each unit of area."""
        self._slicing, self._load = slicing, load
        forces = body.across(slicing.cuts, displacements)
        self._across, shears = forces[:, 1], forces[:, 0] + load * body.unlumped(slicing.cuts)[:, None]
        # From the middle of each piece out to its ends: (cuts, 2, cases).
        reach = (np.diff(slicing.stations)[slicing.pieces, None] * [-0.5, 0.5])[:, :, None]
        own = load * slicing.depths[:, None, None] * reach
        self._shears = shears[:, None] - own
        self._moments = forces[:, None, 2] + (shears[:, None] - own / 2) * reach

    @property
    def diagrams(self) -> list[Diagram]:
        slicing = self._slicing
        depths = slicing.whole_depths
        centres = np.bincount(slicing.pieces, slicing.depths * slicing.cuts.centres, len(depths)) / depths.clip(
            tol.NOISE
        )
        couples = (slicing.cuts.centres - centres[slicing.pieces])[:, None] * self._across
        shears, moments = np.zeros((2, len(depths), *self._shears.shape[1:]))
        np.add.at(shears, slicing.pieces, self._shears)
        np.add.at(moments, slicing.pieces, self._moments + couples[:, None])
        loads = np.repeat(self._load * depths[:, None], 2, axis=1)
        return [
            Diagram(slicing.stations, loads, shears[:, :, case], np.append(moments[:, 0, case], moments[-1, 1, case]))
            for case in range(shears.shape[2])
        ]

    def span_forces(self, span: Span, lever: float, spread: float) -> SpanForces:
        """`spread` is the lever of steel in a neck that the span's own chords do not cross, as a share of its depth."""
        cuts = self._slicing.within(span)
        if not len(cuts):
            return SpanForces(0.0, 0.0, lever)
        least = min(tol.SHORTEST_LEVER, span.depth)
        depths = np.diff(self._slicing.stretches[cuts])[:, 0].clip(least)
        flow = (np.abs(self._shears[cuts]).max(axis=(1, 2)) / self._slicing.depths[cuts].clip(least)).max()
        moments = np.abs(self._moments[cuts]).max(axis=(1, 2)) * (span.depth / depths).clip(max=1)
        levers = np.where(depths >= lever - tol.OFF_LINE, lever, spread * depths)
        worst = (moments / levers).argmax()
        return SpanForces(float(flow), float(moments[worst]), float(levers[worst]))


class SimpleSpans:
    """By hand, for a flexible floor: a beam under its own load, on the lines' shares of that."""

    def __init__(self, slicing: Slicing, places: Sequence[float], reactions: Sequence[float], load: float) -> None:
        self._slicing, self._load = slicing, load
        self.diagrams = [balanced_diagram(slicing.stations, slicing.whole_depths, places, reactions)]

    def span_forces(self, span: Span, lever: float, spread: float) -> SpanForces:
        pieces = np.unique(self._slicing.pieces[self._slicing.within(span)])
        if not len(pieces):
            return SpanForces(0.0, 0.0, lever)
        depths = self._slicing.whole_depths[pieces].clip(min(tol.SHORTEST_LEVER, span.depth))
        flow = float((np.abs(self.diagrams[0].shear[pieces]).max(axis=1) / depths).max())
        share = min(1.0, span.depth / float(np.median(depths)))
        moment = share * self.diagrams[0].extremes(*span.along)[1]
        if share < _WHOLE_DEPTH:
            # The whole floor's diagram knows nothing of lines that hold only the other wing.
            reach = span.length if span.kind == "cantilever" else span.length / 2
            flow, moment = max(flow, self._load * reach), max(moment, self._load * span.depth * reach**2 / 2)
        return SpanForces(flow, moment, lever)
