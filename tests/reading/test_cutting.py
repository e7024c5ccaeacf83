"""Random boxes cut from a wall, against the cells of the lattice that they lie on."""

import math
import random

import numpy as np
import pytest

from ifc_checker.reading.model import read_model
from tests.reading.catalogue.maker import Maker
from tests.reading.catalogue.profiles import MAP
from tests.reading.catalogue.solids import brep, cube

CELLS = (6, 3, 5)


def surface(filled, cell):
    padded = np.pad(filled, 1).astype(int)
    return sum(np.abs(np.diff(padded, axis=axis)).sum() * cell.prod() / cell[axis] for axis in range(3))


def turned(maker, draw, angle, cell, low, high):
    """As single precision would leave it, in axes that are turned in plan."""
    cos, sin = math.cos(angle), math.sin(angle)
    turn = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
    faces = cube(low * cell, high * cell)
    return draw(
        maker, [[[tuple((np.array(point) @ turn).astype(np.float32).tolist()) for point in loop]] for (loop,) in faces]
    )


@pytest.mark.parametrize("seed", range(4))
def test_flush_openings_leave_the_right_volume_and_no_skin(saved, seed):
    chance, maker, expected = random.Random(seed), Maker("IFC4"), {}
    for number in range(40):
        cell = np.array([chance.uniform(0.3, 1.5), chance.uniform(0.03, 0.1), chance.uniform(0.3, 0.8)])
        angle, filled = chance.uniform(0, math.tau), np.ones(CELLS, dtype=bool)
        place = maker.local(maker.axes((*MAP, 0), (0, 0, 1), (math.cos(number), math.sin(number), 0)))
        body = turned(maker, brep, angle, cell, np.zeros(3), np.array(CELLS))
        wall = maker.product(f"wall {number}", [maker.shape([body])], place)
        for _ in range(chance.randint(1, 4)):
            low, high = np.array([sorted(chance.sample(range(count + 1), 2)) for count in CELLS]).T
            filled[tuple(map(slice, low, high))] = False
            maker.void(wall, [maker.shape([turned(maker, brep, angle, cell, low, high)])])
        expected[wall.Name] = filled.sum() * cell.prod(), surface(filled, cell)
    found = {}
    for record in read_model([saved(maker.content())]).records:
        corners = (
            record.mesh.vertices[record.mesh.faces] - record.mesh.vertices[0] if record.mesh else np.zeros((0, 3, 3))
        )
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        found[record.name] = np.linalg.det(corners).sum() / 6, np.linalg.norm(normals, axis=1).sum() / 2
    assert found == {name: pytest.approx(each, rel=0.01) for name, each in expected.items()}


def test_maps_that_multiply_are_refused(saved):
    maker = Maker("IFC4")
    items = [maker.box((0, 0, 0), (1, 1, 1))]
    for _ in range(12):
        items = [maker.mapped(items, maker.CartesianTransformationOperator3D(None, None, maker.point(0, 0, 0)))] * 10
    maker.product("wall", [maker.shape(items[:1])])
    assert "parts" in read_model([saved(maker.content())]).records[0].problem
