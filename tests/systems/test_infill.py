import math

import pytest
import shapely
from pytest import approx

from samples.apartments import apartments
from samples.builder import CONCRETE, STEEL
from samples.solids import Solid, placed
from tests.buildings import frame, results, values

GROSS = "settings: {concrete_strength: 30 MPa, beam_cracking: 1, column_cracking: 1}"
DECLARED = "walls: [{name: Infill, separated: false}]\n"
# The panel below is 5.6 by 2.7 by 0.22 m, of perforated brick: E = 589.5 MPa, G = 0.2·E, ft = 6% of 2.95 MPa.
STIFFNESS = 1 / (2.7**3 / (3 * 589.5e6 * 0.22 * 5.6**3 / 12) + 1.2 * 2.7 / (117.9e6 * 0.22 * 5.6))
CI = 1.925 * 5.6 / 2.7
STRENGTH = 0.9 * 0.22 * 5.6 * 0.177e6 / (1.1 * CI) * (1 + math.sqrt(CI**2 + 1))


def infilled(y=0.0, gap=0.0, openings=()):
    model = frame()
    model.wall("Infill", (0.2 + gap, y), (5.8 - gap, y), 0, 2.7, 0.22, openings, material="Perforated clay brick")
    return model


def test_a_strut_by_hand(review):
    (strut,) = review(infilled())["analysis"][0]["struts"]
    assert (strut["stiffness"], strut["strength"]) == approx((STIFFNESS, STRENGTH), rel=1e-3)
    cos = 6 / math.hypot(6, 3.2)
    (_, cracking), (at_yield, yielding), (at_end, _) = strut["backbone"]
    assert (cracking, yielding) == approx((STRENGTH / cos / 3, STRENGTH / cos), rel=1e-3)
    assert (at_yield, at_end) == approx((STRENGTH * cos / STIFFNESS, 2.5 * STRENGTH * cos / STIFFNESS), rel=1e-3)


def test_an_opening_weakens_it(review):
    (strut,) = review(infilled(openings=[(2, 0.9, 1.5, 1.2)]))["analysis"][0]["struts"]
    share = 1.5 * 1.2 / (5.6 * 2.7)
    assert strut["stiffness"] == approx(STIFFNESS * (1 - 2 * share**0.54 + share**1.14), rel=0.01)


def test_a_separated_wall_is_no_strut(review):
    report = review(infilled(gap=0.05))
    assert report["analysis"][0]["struts"] == []
    assert [each for each in report["results"] if each["rule"].startswith("infill.")] == []


def test_example_f_infill_cuts_the_period_and_perforated_more_than_solid(review):
    ratios = {}
    for brick in ("Solid brick", "Perforated clay brick"):
        ratios[brick] = values(review(apartments(open_ground=False, brick=brick), project=GROSS), "infill.period")
        assert len(ratios[brick]) == 2
        assert all(0.55 <= ratio <= 0.85 for ratio in ratios[brick])
    assert all(perforated < solid for solid, perforated in zip(*ratios.values(), strict=True))


def test_example_f_an_open_ground_storey_is_soft(review):
    soft = results(review(apartments(), project=GROSS), "storey.soft", status="fail")
    assert {(each["level"], each["place"]) for each in soft} == {("Level 0", f"load along {a}, as drawn") for a in "XY"}


def test_the_period_rule(review):
    assert len(results(review(infilled()), "infill.period", status="pass")) == 2
    model = apartments(open_ground=False)
    assert len(results(review(model), "infill.period", status="fail")) == 2
    analysed = review(model, project="walls: [{type: Brick 220, separated: false}]")
    assert values(analysed, "infill.period", status="pass") == [1, 1]


@pytest.mark.parametrize(("shear", "status"), [("200 kN", "fail"), ("300 kN", "pass"), (None, "needs-info")])
def test_column_shear(review, shear, status):
    project = shear and f"columns: [{{name: C *, column_shear: {shear}}}]"
    (found,) = results(review(infilled(), project=project), "infill.column-shear", "Infill")
    assert (found["status"], found["value"]) == (status, approx(STRENGTH, rel=1e-3))


@pytest.mark.parametrize(("offset", "status"), [(0.03, "pass"), (0.09, "fail")])
def test_alignment(review, offset, status):
    assert values(review(infilled(offset), project=DECLARED), "infill.alignment", "Infill", status) == [offset]
    assert results(review(infilled(offset)), "infill.alignment") == []


def with_stair(short_by=0.0, material=CONCRETE):
    model = frame(outline=shapely.box(0, 0, 12, 10).difference(shapely.box(1, 1, 5, 2.2)))
    flight = shapely.Polygon([(1, 0), (1.3, 0), (5 - short_by, 3.0), (5 - short_by, 3.2), (4.8 - short_by, 3.2)])
    solid = Solid(flight, 1.0, placed((0, 2.1, 0), (1, 0, 0), (0, -1, 0)))
    model.element("IfcStairFlight", "Flight", solid, material=material)
    return model


@pytest.mark.parametrize(
    ("stair", "project", "statuses"),
    [
        ({}, None, ["fail"]),
        ({"short_by": 0.05}, None, ["pass"]),
        ({}, "stairs: [{name: Flight, analysed: true}]", ["pass"]),
        ({"material": None}, None, ["needs-info"]),
        ({"material": STEEL}, None, []),
    ],
)
def test_a_stair_as_a_strut(review, stair, project, statuses):
    found = results(review(with_stair(**stair), project=project), "stair.strut", "Flight")
    assert [each["status"] for each in found] == statuses
