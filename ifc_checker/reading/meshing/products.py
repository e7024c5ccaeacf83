"""The meshes of a file's products, in its world coordinates and with their openings cut."""

import time
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ifc_checker.errors import lack_of_memory
from ifc_checker.inputs.limits import MESHING_TIME
from ifc_checker.reading.attributes import MALFORMED, Entity, Unreadable
from ifc_checker.reading.frames import Matrix, on_earth
from ifc_checker.reading.meshing.bodies import beyond, body_representations
from ifc_checker.reading.meshing.cutting import Cutter, moved
from ifc_checker.reading.meshing.excerpt import Excerpts
from ifc_checker.reading.meshing.kernels import build_blanks, out_of_time
from ifc_checker.reading.meshing.recipes import Recipe, Recipes, blanks_in
from ifc_checker.reading.placements import Placements
from ifc_checker.reading.records import Mesh
from ifc_checker.reading.step_text import StepText
from ifc_checker.reading.units import Units
from ifc_checker.wording.phrases import Phrase

_BROKEN = Phrase("its shape or placement is not validly defined")

Solids = dict[int, list[Mesh]]  # by the id of the body's item; none where all is cut away


class Wanted(NamedTuple):
    product: Entity
    shapes: Sequence[Entity]  # the representations of its body
    openings: Sequence[Entity]


class _Plan(NamedTuple):
    matrix: Matrix
    bodies: list[dict[int, list[Recipe]]]  # for each representation, by the id of its item
    holes: list[Recipe]

    @property
    def solids(self) -> list[Recipe]:
        return [recipe for body in self.bodies for recipes in body.values() for recipe in recipes]


def mesh_products(
    wanted: Mapping[int, Wanted], file: Any, step: StepText, units: Units, placements: Placements
) -> dict[int, Solids | str]:
    """Each one's solids, or why it has none."""
    deadline = time.monotonic() + MESHING_TIME.value
    recipes = Recipes(units)
    plans: dict[int, _Plan] = {}
    meshed: dict[int, Solids | str] = {}
    for id, each in wanted.items():
        try:
            _keep_to(deadline)
            plans[id] = _plan(each, recipes, placements)
        except (Unreadable, *MALFORMED) as error:
            meshed[id] = _reason(error)
    blanks = blanks_in([recipe for plan in plans.values() for recipe in (*plan.solids, *plan.holes)])
    cutter = Cutter(build_blanks(dict.fromkeys(blanks), file, Excerpts(step, units), deadline))
    for id, plan in plans.items():
        try:
            _keep_to(deadline)
            meshed[id] = _built(plan, cutter)
        except (Unreadable, *MALFORMED) as error:
            meshed[id] = _reason(error)
    return meshed


def _plan(wanted: Wanted, recipes: Recipes, placements: Placements) -> _Plan:
    matrix = placements.of(wanted.product)
    bodies = [{item.id(): recipes.of(item) for item in shape.Items} for shape in wanted.shapes]
    plan = _Plan(matrix, bodies, list(_holes(wanted.openings, matrix, recipes, placements)))
    if not plan.solids:
        raise Unreadable(Phrase("its shape is empty"))
    return plan


def _holes(openings: Sequence[Entity], host: Matrix, recipes: Recipes, placements: Placements) -> Iterator[Recipe]:
    for opening in openings:
        matrix = np.linalg.solve(host, placements.of(opening)).astype(np.float64)
        for shape in body_representations(opening):
            for item in shape.Items:
                yield from recipes.of(item, matrix)


def _built(plan: _Plan, cutter: Cutter) -> Solids:
    whole: Solids = {}
    for body in plan.bodies:
        own = {id: cutter.meshes(recipes) for id, recipes in body.items()}
        # A second body is either the rest of the element, or a stale copy of it.
        if beyond(meshes_in(own), meshes_in(whole)):
            whole |= own
    holes = cutter.meshes(plan.holes, meshes_in(whole))
    solids = {id: [moved(mesh, plan.matrix) for mesh in cutter.pierced(meshes, holes)] for id, meshes in whole.items()}
    for mesh in meshes_in(solids):
        on_earth(mesh.vertices)
    return solids


def meshes_in(solids: Solids) -> list[Mesh]:
    return [mesh for meshes in solids.values() for mesh in meshes]


def _keep_to(deadline: float) -> None:
    if time.monotonic() >= deadline:
        raise Unreadable(out_of_time())


def _reason(error: Exception) -> str:
    if lack_of_memory(error):
        raise error
    return error.args[0] if isinstance(error, Unreadable) else _BROKEN
