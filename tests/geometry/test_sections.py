import math

import numpy as np
import pytest
import shapely

from ifc_checker.geometry.sections import section_of, upright_section
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.solids import prism
from samples.solids import box_section, i_section


@pytest.mark.parametrize("seed", range(3))
def test_a_tube_whose_faces_are_not_sewn_stays_hollow(seed):
    tube = prism(shapely.box(0, 0, 0.14, 0.14) - shapely.box(0.005, 0.005, 0.135, 0.135), 0, 3)
    points = tube.vertices + np.random.default_rng(seed).uniform(-1e-5, 1e-5, tube.vertices.shape)
    points[:, 2] *= 1 + points[:, 0]  # a sloping head, so that it must be cut to be measured
    assert upright_section(Shape(points, tube.faces)).area == pytest.approx(0.14**2 - 0.13**2, rel=0.01)


def test_torsion_and_shear_areas_against_tables():
    """IPE 300 without its fillets has J = 15.6 cm⁴; a rectangle of 2 by 1 has 0.229·a·b³; a tube has b³·t."""
    beam, tube = section_of(i_section(0.15, 0.3, 0.0071, 0.0107)), section_of(box_section(0.2, 0.01))
    solid = section_of(shapely.box(0, 0, 0.3, 0.6))
    assert [tube.torsion, solid.torsion] == pytest.approx([0.19**3 * 0.01, 0.229 * 0.6 * 0.3**3], rel=0.06)
    assert beam.torsion == pytest.approx(15.6e-8, rel=0.4)
    assert [solid.shear_area(0), beam.shear_area(math.pi / 2)] == pytest.approx([0.15, 0.29 * 0.0071], rel=0.02)
