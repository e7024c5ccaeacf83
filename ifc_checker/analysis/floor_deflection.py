"""How far a floor bends in its own plane, relative to its supports."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.analysis.basis import Design, concrete_modulus
from ifc_checker.analysis.plate import Plate
from ifc_checker.formulas.floor_beam import span_deflection
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import crossings, edge_array
from ifc_checker.project.terms import CONCRETE_FLOORS, FloorType
from ifc_checker.structure.jack_arch import ArchFraming
from ifc_checker.structure.spans import Span
from ifc_checker.structure.structure import Floor

SHEAR_TO_YOUNG = 0.4
_PIECES = 100
_ARCH_STIFFNESS = {FloorType.JACK_ARCH: "jack_arch_stiffness", FloorType.JACK_ARCH_BRACED: "braced_jack_arch_stiffness"}


@dataclass(frozen=True)
class Sheet:
    """What a floor is, as a membrane."""

    rigidity: float | None  # E·t; None where it is not known
    presumed_flexible: bool  # whatever its deflection, or because that is not known
    always_flexible: bool


def sheet_of(whole: Floor, design: Design) -> Sheet:
    """Of the slabs that make up most of the floor."""
    floor = whole.diaphragm
    areas: dict[str, float] = {}
    for slab in floor.slabs:
        areas[slab.type_label] = areas.get(slab.type_label, 0.0) + slab.shape.footprint.area
    slab = max(floor.slabs, key=lambda slab: (round(areas[slab.type_label], 2), slab.shape.footprint.area))
    kind = slab.construction.value
    if kind == FloorType.JACK_ARCH and (bays := ArchFraming(whole).bays) and all(bay.braces for bay in bays):
        kind = FloorType.JACK_ARCH_BRACED
    is_arch = kind in _ARCH_STIFFNESS
    if stated := slab.declared("shear_stiffness") or (is_arch and design[_ARCH_STIFFNESS[FloorType(str(kind))]]):
        return Sheet(stated / SHEAR_TO_YOUNG, is_arch, is_arch)
    thickness = slab.working_thickness.value
    if kind not in CONCRETE_FLOORS or not thickness:
        return Sheet(None, kind is not None and kind not in CONCRETE_FLOORS, False)
    modulus = concrete_modulus(slab.makeup.strength or design["concrete_strength"])
    return Sheet(
        modulus * float(thickness) * (design["jointed_stiffness"] if kind == FloorType.PRECAST else 1), False, False
    )


def arch_retrofits(design: Design) -> dict[str, float]:
    """E·t of a jack arch after each retrofit. Cross beams tie the arches, but no stiffening by them is known."""
    plain, braced = (design[name] / SHEAR_TO_YOUNG for name in _ARCH_STIFFNESS.values())
    return {
        "cross-beams": plain,
        "bracing": braced,
        "topping": design["retrofit_topping"] * concrete_modulus(design["concrete_strength"]),
    }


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


def plate_deflection(span: Span, plate: Plate, movements: Floats) -> float:
    """From the straight line between its two supports; a cantilever's, from its root. Rigid movement is left out."""
    frame = span.frame
    (stations, offsets), along_load = frame.locate_all(plate.points).T, movements @ frame.axes[:, 0]
    inside = (np.abs(stations - sum(span.across) / 2) <= span.depth / 2 + tol.JOINT) & (
        np.abs(offsets - sum(span.along) / 2) <= span.length / 2 + tol.JOINT
    )
    if not inside.any():
        return 0.0
    lines = [frame.locate(support.centre)[1] for support in span.supports]
    held = [_along_line(plate, along_load, span, offset) for offset in lines]
    if len(lines) == 2 and not math.isclose(lines[0], lines[1]):
        chord = held[0] + (held[1] - held[0]) * (offsets - lines[0]) / (lines[1] - lines[0])
    else:
        chord = held[0]
    return float(np.abs(along_load - chord)[inside].max())


def _along_line(plate: Plate, along_load: Floats, span: Span, offset: float) -> float:
    places = np.array([span.frame.at(station, offset) for station in np.linspace(*span.across, 9).tolist()])
    return float(along_load[plate.nearest(places)].mean())
