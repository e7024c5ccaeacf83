import numpy as np
import pytest
import shapely

from ifc_checker.geometry.sections import upright_section
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.solids import prism


@pytest.mark.parametrize("seed", range(3))
def test_a_tube_whose_faces_are_not_sewn_stays_hollow(seed):
    tube = prism(shapely.box(0, 0, 0.14, 0.14) - shapely.box(0.005, 0.005, 0.135, 0.135), 0, 3)
    points = tube.vertices + np.random.default_rng(seed).uniform(-1e-5, 1e-5, tube.vertices.shape)
    points[:, 2] *= 1 + points[:, 0]  # a sloping head, so that it must be cut to be measured
    assert upright_section(Shape(points, tube.faces)).area == pytest.approx(0.14**2 - 0.13**2, rel=0.01)
