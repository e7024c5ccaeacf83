import pytest

from tests.validation.cases import CASES, INFILLED, PROJECT, ifc_model
from tests.validation.opensees_model import differences


@pytest.fixture(scope="module")
def ops():
    try:
        import openseespy.opensees
    except (ImportError, RuntimeError):
        pytest.skip("needs OpenSeesPy: the extra 'opensees', with the system's BLAS and LAPACK")
    return openseespy.opensees


@pytest.mark.parametrize("name", CASES)
def test_displacements_and_periods_agree_with_a_3d_model(ops, review, name):
    (analysis,) = review(ifc_model(CASES[name]), project=PROJECT)["analysis"]
    displacement, period = differences(ops, CASES[name], analysis)
    assert abs(displacement) < 0.10
    assert abs(period) < 0.05


def test_an_infilled_frame_agrees_with_a_strut_model(ops, review):
    model = ifc_model(INFILLED)
    (bare,) = review(model, project=PROJECT)["analysis"]
    (infilled,) = review(model, project=PROJECT + "\nwalls: [{name: Infill *, separated: false}]")["analysis"]
    displacement, period = differences(ops, INFILLED, infilled)
    assert abs(displacement) < 0.10
    assert abs(period) < 0.05
    # The struts matter here, and walls that merely touch are the same struts in the analysis as drawn.
    assert infilled["X"]["period"] < 0.85 * bare["X"]["period"]
    assert bare["as_drawn"]["X"]["period"] == pytest.approx(infilled["X"]["period"])
