import pytest

from tests.validation.cases import CASES, PROJECT, ifc_model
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
