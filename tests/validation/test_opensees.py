"""The analysis against OpenSees shell models, and those models against hand values."""

from functools import cache

import pytest

from tests.validation import comparison
from tests.validation.cases import CASES
from tests.validation.description import STOREY, WALL, Case, Wall
from tests.validation.opensees_model import Model
from tests.validation.opensees_reference import prepare_statics, reference, solve
from tests.validation.opensees_sections import CONCRETE

pytestmark = pytest.mark.usefixtures("ops")


@pytest.fixture(scope="module")
def ops():
    try:
        import openseespy.opensees
    except (ImportError, RuntimeError):
        pytest.skip("needs OpenSeesPy: the extra 'opensees', with the system's BLAS and LAPACK")
    return openseespy.opensees


@cache
def both(name):
    analysis = comparison.analyse(CASES[name])
    assert analysis, "the building was not analysed"
    return analysis, reference(CASES[name])


def buildings(names):
    """A building's tests go to one worker, so that it is analysed once."""
    groups = [pytest.param(name, marks=pytest.mark.xdist_group(f"opensees {name}")) for name in names]
    return pytest.mark.parametrize("name", groups)


@buildings(CASES)
def test_both_programs_have_the_same_weights(name):
    assert comparison.weight_differences(*both(name)) == pytest.approx(0, abs=0.001)


@buildings(CASES)
def test_displacements(name):
    # The roof of a walled basement moves a fifth of a millimetre, and our walls are too coarse to follow that.
    allowed = 0.15 if name == "basement" else 0.05
    assert comparison.displacement_differences(*both(name)) == pytest.approx(0, abs=allowed)


@buildings(CASES)
def test_periods(name):
    assert comparison.period_differences(*both(name)) == pytest.approx(0, abs=0.05)


@buildings(name for name, case in CASES.items() if case.cuts)
def test_floor_shear_includes_transfers(name):
    for cut in CASES[name].cuts:
        ours, theirs = comparison.floor_shears(*both(name), CASES[name], cut)
        assert ours == pytest.approx(theirs, rel=0.15)


@buildings(name for name, case in CASES.items() if case.spectrum)
@pytest.mark.parametrize("direction", "XY")
def test_response_spectrum(name, direction):
    analysis, theirs = both(name)
    assert theirs.spectrum[direction].mass_share > 0.95
    for quantity, differences in comparison.spectrum_differences(analysis, theirs, direction).items():
        assert differences == pytest.approx(0, abs=0.03), quantity


@buildings(["infilled frame"])
def test_walls_that_merely_touch_are_the_same_struts_in_the_analysis_as_drawn(name):
    infilled, bare = both(name)[0], comparison.analyse(CASES[name], infill_stated=False)
    assert infilled["X"]["period"] < 0.85 * bare["X"]["period"]
    assert bare["as_drawn"]["X"]["period"] == pytest.approx(infilled["X"]["period"])


def test_the_reference_cracks_a_cantilever_wall_in_bending_but_not_in_shear():
    length, height, (young, shear) = 4, 3 * STOREY, CONCRETE
    wall = Case((0,), (0, length), 3, beam=None, slab=0.01, edge=0.1, walls=(Wall((0, 0), (0, length)),))
    flexibility = reference(wall).flexibility
    bending = 4 * height**3 / (0.7 * young * WALL * length)
    in_plane = bending / length**2 + 1.2 * height / (shear * WALL * length)
    assert flexibility["Y"][-1, -1] == pytest.approx(in_plane, rel=0.01)
    assert flexibility["X"][-1, -1] == pytest.approx(bending / WALL**2, rel=0.02)


def test_the_reference_has_a_channels_shear_centre_behind_its_web(ops):
    flange, web = 2.4, 4
    walls = Wall((0, 0), (0, web)), Wall((0, 0), (flange, 0)), Wall((0, web), (flange, web))
    model = Model(ops, Case((0, flange), (0, web), 8, beam=None, slab=0.02, walls=walls, wall_mesh=0.8))
    prepare_statics(ops)
    # By reciprocity, the point that a torque leaves at rest is the one through which a force causes no twist.
    near, far, tip = (model.node(point, 8 * STOREY) for point in ((0, 0), (0, web), (flange, 0)))
    solve(ops, 0, {near: 1, far: -1})
    at_web, at_tip = ops.nodeDisp(near, 2), ops.nodeDisp(tip, 2)
    assert flange * at_web / (at_tip - at_web) == pytest.approx(3 * flange**2 / (6 * flange + web), rel=0.03)


def test_the_reference_cuts_a_quarter_of_the_load_at_a_quarter_of_the_span():
    walls, cut = tuple(Wall((x, 0), (x, 4)) for x in (0, 16)), ("Y", 1, 4)
    (shear,) = reference(Case((0, 16), (0, 4), 1, walls=walls, cuts=(cut,))).cut_shears[cut]
    assert abs(shear) == pytest.approx(0.25, rel=0.02)
