import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from ifc_checker.geometry.projection import projection
from ifc_checker.geometry.unions import united


def test_no_piece_of_a_wall_is_lost_where_its_two_faces_differ_by_rounding():
    """With seed 200, GEOS 3.14 by itself drops a square metre."""
    windows = shapely.MultiPolygon([shapely.box(x, 0.9, x + 1.3, 2.4) for x in (1.1, 3.7, 6.3, 8.9)])
    face = shapely.constrained_delaunay_triangles(shapely.box(0, 0, 12, 3) - shapely.union_all(windows.geoms))
    faces = np.concatenate([shapely.get_coordinates(face).reshape(-1, 4, 2)[:, :3]] * 2)
    for seed in range(180, 220):
        triangles = faces + np.random.default_rng(seed).integers(-1, 2, faces.shape) * 2e-15
        areas = projection(triangles).area, united(shapely.polygons(triangles)).area
        assert areas == pytest.approx((12 * 3 - 4 * 1.3 * 1.5,) * 2, abs=1e-3)


@given(st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6), st.booleans()), min_size=1, max_size=60))
def test_a_projection_covers_each_square_once_however_it_is_wound_or_repeated(squares):
    halves = np.array([[(0, 0), (1, 0), (1, 1)], [(0, 0), (1, 1), (0, 1)]], dtype=float)
    triangles = np.concatenate([halves[:, :: -1 if turned else 1] + (x, y) for x, y, turned in squares])
    assert projection(triangles).area == pytest.approx(len({square[:2] for square in squares}), abs=1e-3)
