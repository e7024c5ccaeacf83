import pytest

from tests.buildings import frame


def test_an_unnamed_core_weighs_as_blockwork_and_an_unnamed_leaf_as_the_heavier_finish(review):
    def weight(layers):
        model = frame()
        if layers:
            model.wall("Wall", (0.25, 0), (5.75, 0), 0, 2.6, 0.35, material=layers)
        return review(model)["analysis"][0]["X"]["floors"][0]["weight"]

    # The floor takes the metre above mid-storey: 200 mm at 850 kg/m³, 100 mm at 2000 kg/m³, and 0.6 kN/m² of plaster.
    share = 5.5 * 1.0 * ((0.2 * 850 + 0.1 * 2000) * 9.81 + 600)
    layers = [("M-1", 0.1), ("Insulation", 0.05), ("M-2", 0.2)]
    assert weight(layers) - weight(None) == pytest.approx(share, rel=0.01)
