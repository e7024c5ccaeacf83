import pytest
from pytest import approx

from ifc_checker import InputError
from ifc_checker.formulas.behaviour_factor import Shears
from samples.tunnel_form import tunnel_form
from tests.buildings import frame, results, values

CORRIDOR = 2 * 0.2 * (21 - 3)
CROSS = 12 * 0.2 * 5.0
# Elastic to 4000 kN at 20 mm, and level from there.
POINTS = [(0, 0), (10, 2000), (20, 4000), (60, 4000), (100, 4000)]
CURVES = {
    "plain": "Displacement (mm),Base shear (kN)\n" + "".join(f"{x},{v}\n" for x, v in POINTS),
    "ETABS": "TABLE:  Base Shear vs Monitored Displacement,,\r\nStep,Monitored Displ,Base Force\r\n,mm,kN\r\n"
    + "".join(f"{step},{-x},{v}\r\n" for step, (x, v) in enumerate(POINTS)),
    "decimal commas": "\ufeffDisplacement [m];Shear [kN]\n"
    + "".join(f"{x / 1000};{v}\n" for x, v in POINTS).replace(".", ","),
    "Persian": "تغییرمکان (cm)\tبرش پایه (kN)\n۰\t۰\n۱\t۲۰۰۰\n۲\t۴۰۰۰\n۱۰\t۴۰۰۰\n",
}
PUSHOVER = """
pushover:
  - direction: X
    curve: curve.csv
    design_shear: 2000 kN
    states: {demand: {displacement: 50 mm}, life safety: {displacement: 80 mm}, cracking: {displacement: 30 mm}}
"""


def tunnel_results(report):
    return {each["rule"]: each for each in report["results"] if each["rule"].startswith("tunnel.")}


@pytest.mark.parametrize(
    ("shears", "factor"),
    [
        ((2210, 625, 520, 565.21), 4.25),
        ((1173.86, 582, 320, 276), 4.25),
        ((379.26, 330, 240, 74.3), 5.10),
        ((2905.86, 620, 520, 565.21), 5.59),
        ((1778, 455, 320, 276), 6.44),
        ((1102.86, 440, 240, 74.3), 14.84),
    ],
)
def test_example_g(shears, factor):
    assert Shears(*shears).factor == approx(factor, rel=0.01)


def test_example_g_from_a_project_file(review):
    project = """
    seismic: {ru: 3.5}
    pushover:
      - direction: Y
        design_shear: 276 tf
        first_yield_shear: 320 tf
        states:
          demand: {elastic_shear: 1173.86 tf, yield_shear: 582 tf}
          immediate occupancy: {elastic_shear: 1778 tf, yield_shear: 455 tf}
    """
    found = tunnel_results(review(tunnel_form(2), project=project))
    for rule, value in (("tunnel.demand-factor", 4.25), ("tunnel.supply-factor", 4.9)):
        assert (found[rule]["value"], found[rule]["limit"]) == approx((value, 6.44), rel=0.01)
    assert {found[f"tunnel.{name}-factor"]["status"] for name in ("demand", "supply", "behaviour")} == {"pass"}


@pytest.mark.parametrize("curve", CURVES)
def test_factors_from_a_curve(review, saved, curve):
    saved(CURVES[curve], "curve.csv")
    report = review(tunnel_form(2), project=PUSHOVER)
    # An elastic building would take 200 kN for each mm, and R is that over the design shear.
    found = {each["state"]: (each["supply"], each["demand"]) for each in report["analysis"][0]["behaviour_factors"]}
    assert found == {"life safety": approx((8, 5)), "cracking": approx((3, 5))}
    for rule in ("tunnel.demand-factor", "tunnel.supply-factor"):
        assert [each["place"] for each in results(report, rule, status="fail")] == ["load along X, cracking"]


@pytest.mark.parametrize(
    ("curve", "cause"),
    [
        ("a,b\n1,2\n", "no row names a displacement"),
        ("Displacement,Shear\n0,0\n1,1\n2,2\n", "has no unit"),
        ("Displacement (mm),Shear (kN)\n0,0\n1,x\n", "curve.csv:3"),
        ("Displacement (mm),Shear (kN)\n", "at least 3 points"),
        ("Displacement (mm),Shear (kN)\n0,0\n1,5\n2,6\n", "beyond the end"),
    ],
)
def test_a_curve_that_cannot_be_used(review, saved, curve, cause):
    saved(curve, "curve.csv")
    with pytest.raises(InputError, match=cause):
        review(tunnel_form(2), project=PUSHOVER)


def test_the_sample_block(review):
    report = review(tunnel_form())
    found = tunnel_results(report)
    assert {rule: each["status"] for rule, each in found.items()} == {
        "tunnel.behaviour-factor": "fail",
        "tunnel.torsional-mode": "fail",
        "tunnel.coupling-beam": "needs-info",
        "tunnel.wall-area": "pass",
        "tunnel.wall-balance": "fail",
        "tunnel.limits": "pass",
    }
    assert found["tunnel.behaviour-factor"]["value"] == approx(1.4 * 4)
    assert found["tunnel.wall-area"]["value"] == approx((CORRIDOR + CROSS) / (21 * 12), rel=0.01)
    assert found["tunnel.wall-balance"]["value"] == approx(CORRIDOR / CROSS, rel=0.01)
    assert values(report, "tunnel.coupling-beam", "Corridor wall 0 5.1") == [1 / 0.8] * 3
    # 14.5 m high: the corridor walls are 21 m long, and the cross walls 5 m.
    walls = [wall for line in report["analysis"][0]["X"]["floors"][0]["lines"] for wall in line["walls"]]
    assert {wall["behaviour"] for wall in walls} == {"shear", "mixed"}


def test_walls_at_the_ends_balance_it_and_stop_the_twist(review):
    found = tunnel_results(review(tunnel_form(cross_walls=(0.1, 4.26, 16.74, 20.9), door=1.7)))
    assert {found[f"tunnel.{name}"]["status"] for name in ("torsional-mode", "coupling-beam")} == {"pass"}
    balanced = tunnel_results(review(tunnel_form(2, cross_walls=(0.1, 4.26, 16.74, 20.9))))["tunnel.wall-balance"]
    assert (balanced["status"], balanced["value"]) == ("pass", approx(CORRIDOR / 8, rel=0.01))


@pytest.mark.parametrize(("bars", "status"), [("true", "pass"), ("false", "fail")])
def test_diagonal_bars(review, bars, status):
    report = review(tunnel_form(2), project=f"walls: [{{name: Corridor*, diagonal_bars: {bars}}}]")
    assert values(report, "tunnel.coupling-beam", status=status) == [1.25] * 12


def test_too_little_and_too_thin_a_wall(review):
    found = tunnel_results(review(tunnel_form(2, cross_walls=(0.1, 20.9), thickness=0.12)))
    assert found["tunnel.wall-area"]["value"] == approx(0.12 * (36 + 4 * 5.04) / 252, rel=0.01)
    assert (found["tunnel.wall-area"]["status"], found["tunnel.limits"]["status"]) == ("fail", "fail")


def test_a_frame_is_no_tunnel_form(review):
    assert tunnel_results(review(frame(tops=(3.2, 6.4)))) == {}
