"""Weights, shared out among the nodes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ifc_checker.formulas.static_forces import GRAVITY, Floats
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, grown
from ifc_checker.geometry.triangles import areas_of
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.model import Flags, FloorMass, Indices, StructuralModel
from ifc_checker.structure.weights import Mass

_SAMPLE_SPACING = 1.5
_LEAST_FACTOR = 0.2
# Points that each stand for a ninth of a triangle, as blends of its corners.
_SAMPLES = np.array([np.roll(each, turn) for each in ((7, 1, 1), (5, 2, 2), (4.01, 3.99, 1)) for turn in range(3)]) / 9


def loaded(
    model: StructuralModel,
    elevations: Mapping[Diaphragm, float],
    masses: Sequence[Mass],
    heads: Flags,
    live_share: float,
) -> StructuralModel:
    """Gravity goes straight to the heads of the nearest columns and walls, since a membrane cannot carry it there."""
    floors, dead, live = [], model.dead.copy(), model.live.copy()
    thicknesses = np.array([each.thickness for each in model.shell_sections])
    for index, ((floor, elevation), mass) in enumerate(zip(elevations.items(), masses, strict=True)):
        shells = model.shells.where(model.shells.floor == index)
        nodes, corners = np.unique(shells.nodes, return_inverse=True)
        weights = np.zeros(0)
        if len(nodes):
            places, triangles = model.points[nodes, :2], corners.reshape(-1, 3)
            areas = areas_of(places[triangles]) * thicknesses[shells.section]
            weights = _node_weights(mass, floor.outline, places, triangles, areas)
            imposed = mass.live * _tributary(areas / areas.sum(), triangles, len(nodes))
            bending = ~np.isin(nodes, model.flat)
            if (takers := heads[nodes] & bending if (heads[nodes] & bending).any() else bending).any():
                dead[nodes] += _carried_down(weights - live_share * imposed, places, triangles, areas, takers)
                live[nodes] += _carried_down(imposed, places, triangles, areas, takers)
        floors.append(FloorMass(floor.id, elevation, nodes, weights / GRAVITY))
    return replace(model, floors=tuple(floors), dead=dead, live=live)


def _node_weights(mass: Mass, outline: BaseGeometry, places: Floats, triangles: Indices, areas: Floats) -> Floats:
    """Of a floor's nodes. They have its weight, its centre and its radius of gyration."""
    middles, by_triangle = places[triangles].mean(axis=1), np.zeros(len(triangles))
    strips = []
    for lump in mass.lumps:
        if isinstance(lump.place, Strip):
            strips.append((lump.weight, *lump.centre, lump.place.angle, lump.place.length))
        elif (covered := areas * shapely.contains_xy(lump.place, *middles.T)).any():
            by_triangle += lump.weight * covered / covered.sum()
        else:
            strips.append((lump.weight, *lump.centre, 0.0, 0.0))
    # A narrow rim along a wall or an opening would flap under the wall's weight, so the floor's body takes that.
    body = grown(grown(outline, -tol.NARROWEST_WING / 2), tol.NARROWEST_WING / 2 + tol.JOINT)
    firm = shapely.contains_xy(body, *places.T)
    firm |= firm.sum() < 4
    weights = _tributary(by_triangle, triangles, len(places))
    weights = weights * firm + _gathered(weights[~firm], places[~firm], places, firm)
    if strips:
        own, x, y, angles, lengths = np.array(strips).T
        counts = np.ceil(lengths / _SAMPLE_SPACING).clip(1).astype(int)
        strip = np.repeat(np.arange(len(strips)), counts)
        stations = ((np.arange(len(strip)) - (counts.cumsum() - counts)[strip] + 0.5) / counts[strip] - 0.5) * lengths[
            strip
        ]
        samples = np.column_stack(
            [x[strip] + stations * np.cos(angles[strip]), y[strip] + stations * np.sin(angles[strip])]
        )
        weights += _gathered((own / counts)[strip], samples, places, firm)
    return _balanced(weights, places, mass)


def _tributary(by_triangle: Floats, triangles: Indices, count: int) -> Floats:
    return np.bincount(triangles.ravel(), np.repeat(by_triangle, 3) / 3, count).astype(float)


def _carried_down(weights: Floats, places: Floats, triangles: Indices, areas: Floats, takers: Flags) -> Floats:
    """What each of the takers carries of the nodes' weights, which lie over the floor around those nodes."""
    at_corners = weights[triangles] * areas[:, None] / (3 * _tributary(areas, triangles, len(places))[triangles])
    corner = _SAMPLES.argmax(axis=1)
    shares = at_corners[:, corner] / np.bincount(corner)[corner]
    return _gathered(shares.ravel(), (_SAMPLES @ places[triangles]).reshape(-1, 2), places, takers)


def _gathered(weights: Floats, sources: Floats, places: Floats, takers: Flags) -> Floats:
    """Each goes to the nearest taker, or is shared among those that are as near."""
    chosen = np.flatnonzero(takers)
    distances, nearest = cKDTree(places[chosen]).query(sources, k=list(range(1, min(4, len(chosen)) + 1)))
    shares = distances <= distances[:, :1] + 0.05
    shared = weights[:, None] * shares / shares.sum(axis=1, keepdims=True)
    return np.bincount(chosen[nearest].ravel(), shared.ravel(), len(places)).astype(float)


def _balanced(weights: Floats, places: Floats, mass: Mass) -> Floats:
    """Moving weights to nodes shifts them a little, which a factor that varies smoothly over the floor puts right."""
    arms = (places - mass.centre) / math.sqrt(mass.radius_squared)
    terms = np.column_stack([np.ones(len(arms)), arms, (arms**2).sum(axis=1)])
    for _ in range(3):
        missing = mass.weight * np.array([1, 0, 0, 1]) - weights @ terms
        factors = 1 + terms @ np.linalg.lstsq(terms.T @ (weights[:, None] * terms), missing, rcond=1e-9)[0]
        weights = weights * factors.clip(_LEAST_FACTOR)
    return weights * (mass.weight / float(weights.sum()))
