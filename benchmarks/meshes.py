"""Our meshes against those that IfcOpenShell makes of the same file: python -m benchmarks.meshes FOLDER_OF_MODELS

Where they differ, random points decide. A point is truly inside if it lies in the uncut body and in none of the
openings, each as IfcOpenShell meshes it alone.
"""

import sys
from collections import Counter
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import numpy as np

from ifc_checker.reading.elements import Elements
from ifc_checker.reading.meshing.products import mesh_products, meshes_in
from ifc_checker.reading.meshing.sewing import sewn
from ifc_checker.reading.placements import Placements
from ifc_checker.reading.records import Mesh, merged
from ifc_checker.reading.sources import sources_in
from ifc_checker.reading.step_text import clean_step_text
from ifc_checker.reading.units import Units

NEAR, SHARE, POINTS = 0.002, 0.02, 20_000


def theirs(product, uncut=False):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", uncut)
    try:
        shape = ifcopenshell.geom.create_shape(settings, product)
    except RuntimeError:
        return None
    faces = np.array(shape.geometry.faces, dtype=np.int32).reshape(-1, 3)
    return Mesh(np.reshape(shape.geometry.verts, (-1, 3)), faces) if len(faces) else None


def bounds(mesh):
    return np.array([mesh.vertices[mesh.faces].min(axis=(0, 1)), mesh.vertices[mesh.faces].max(axis=(0, 1))])


def volume(mesh):
    return abs(np.linalg.det(mesh.vertices[mesh.faces] - mesh.vertices.mean(axis=0)).sum()) / 6


def areas(mesh):
    a, b, c = mesh.vertices[mesh.faces].transpose(1, 0, 2)
    return np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2


def inside(mesh, points):
    """By the solid angle that it fills round each point."""
    angles = np.zeros(len(points))
    for triangle in mesh.vertices[mesh.faces]:
        a, b, c = rays = triangle[:, None] - points
        rays /= np.linalg.norm(rays, axis=2, keepdims=True)
        angles += 2 * np.arctan2((a * np.cross(b, c)).sum(axis=1), 1 + (a * b + b * c + c * a).sum(axis=1))
    return np.abs(angles) > 2 * np.pi


def compared(solids, other):
    ours = merged(solids)
    if np.abs(bounds(ours) - bounds(other)).max() > NEAR:
        return "differ in extent"
    if abs(sum(map(volume, solids)) - volume(other)) <= SHARE * volume(other):
        return "agree"
    if abs(volume(sewn(ours)) - volume(sewn(other))) <= SHARE * volume(sewn(other)):
        return "agree once their faces turn alike"
    return "agree in area only" if abs(areas(ours).sum() / areas(other).sum() - 1) < 1e-3 else "differ in volume"


def refereed(wanted, ours, other):
    body = theirs(wanted.product, uncut=True)
    points = np.random.default_rng(0).uniform(*bounds(body), (POINTS, 3))
    truth = inside(body, points)
    for hole in filter(None, map(theirs, wanted.openings)):
        truth &= ~inside(hole, points)
    said = []
    for name, mesh, rival in (("ours", ours, other), ("IfcOpenShell's", other, ours)):
        corners, (low, high) = mesh.vertices[mesh.faces], bounds(rival)
        beyond = ((corners < low - NEAR) | (corners > high + NEAR)).any(axis=(1, 2))
        wrong = (inside(mesh, points) != truth).sum() / truth.sum()
        said.append(f"{name} is wrong at {wrong:.1%}, with {areas(mesh)[beyond].sum():.2g} m² beyond the other")
    return "; ".join(said)


totals = Counter()
for source in (source for path in sorted(Path(sys.argv[1]).glob("*.ifc*")) for source in sources_in(path)):
    step = clean_step_text(source.content, source.label)
    file = ifcopenshell.file.from_string(step.text)
    products, units = Elements(file).to_mesh(), Units(file)
    for id, found in mesh_products(products, file, step, units, Placements(units)).items():
        solids, other = [] if isinstance(found, str) else meshes_in(found), theirs(products[id].product)
        outcome = compared(solids, other) if solids and other else "only one has" if solids or other else "agree"
        totals[outcome] += 1
        if outcome.startswith(("differ", "only", "agree in area")):
            verdict = (
                refereed(products[id], merged(solids), other)
                if outcome.startswith("differ")
                else products[id].product.is_a()
            )
            print(source.label, f"#{id}", outcome, "-", verdict, flush=True)
print("All", dict(totals))
