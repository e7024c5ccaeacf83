"""Published examples, each within 1%. Forces are in tonne-force and kilogram-force, as the sources give them.

A, E: Borzouie and Mahdizadeh, Seismic Assessment and Rehabilitation of Diaphragms, 2011.
D: Mohammadi, a study of non-structural wall practice and details, 2023.
B, C: untitled course notes on diaphragm design under Standard 2800.
"""

from functools import partial
from pathlib import Path

import numpy as np
import pytest

import ifc_checker
from ifc_checker.engine.evaluation import evaluate
from ifc_checker.engine.facts import Fact
from ifc_checker.engine.rulesets import load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.formulas import floor_beam, members, rigid_floor, static_forces, wall_bending

close = partial(pytest.approx, rel=0.01)
TONNE_FORCE = 9806.65
SAMPLES = Path(__file__).parents[2] / "samples"
RETROFIT = load_rules(["ir-retrofit"], catalogue()).code
STANDARD = load_rules(["ir-2800-4"], catalogue()).code


def test_a_masonry_school():
    weights = [249.6, 249.6, 237.9]
    code = RETROFIT.given({"height": 10.5, "storeys": 3, "stability": 0, "drawn_system": "masonry-walls"})
    assert (code["design_period"], code["c1"], code["cm"]) == close((0.292, 1.34, 1))
    shear = code["base_shear"] * sum(weights)
    forces = static_forces.storey_forces(shear, weights, [3.5, 7, 10.5], code["height_exponent"])
    floor_forces = static_forces.floor_forces(forces, weights, code["least_floor_force"], code["most_floor_force"])
    assert [shear, *forces, *floor_forces] == close([950, 162, 324, 464, 322, 404, 464])
    assert floor_forces[-1] * code["floor_factor"] == close(173)
    assert [floor_beam.chord_force(506, lever) for lever in (13.2, 0.75 * 13.2)] == close([38.3, 51.1])
    pull = floor_beam.collector_diagram(np.array([0, 3.2, 13]), [(0, 13)], [(3.2, 13)], np.array([13.5 * 13]))
    assert (pull.max(), floor_beam.steel_area(pull.max(), 4)) == close((43.2, 10.8))


def test_a_from_its_ifc_model():
    report = ifc_checker.check(SAMPLES / "masonry-school.ifc", project=SAMPLES / "masonry-school.yaml")
    for direction in "XY":
        floors = report["analysis"][0][direction]["floors"]
        found = [floor[key] / TONNE_FORCE for key in ("weight", "force", "floor_force") for floor in floors]
        assert found == close([249.6, 249.6, 237.9, 162, 324, 464, 322, 404, 464])
    # A flexible roof gives each cross wall its two half bays, and the wall stops 3.375 m short of the roof's edge.
    roof = [each for each in report["results"] if each["rule"] == "collector.capacity" and each["level"] == "Roof"]
    assert max(each["value"] for each in roof) / TONNE_FORCE == close(173 * 7.5 / 29.65 * 3.375 / 13)
    assert {each["status"] for each in report["results"] if each["rule"] == "diaphragm.rigidity"} == {"pass"}


@pytest.mark.parametrize(("span", "bending", "shear"), [(1000, 0.0313, 0.00586), (1800, 0.328, 0.019)])
def test_b_strip(span, bending, shear):
    weight = 18 * 2.5 * (0.06 * 2500 + 0.6 * 600)
    (force,) = static_forces.floor_forces([0.7 * 0.35 * 1.2 * weight], [weight])
    assert (weight, force) == close((22950, 6747))
    modulus, pieces = 2e5, np.ones(100)
    stiffness = modulus * 6 * 250**3 / 12 * pieces, 0.4 * modulus * 6 * 250 * pieces
    parts = floor_beam.span_deflection(span / 100 * pieces, force / 1800 * pieces, *stiffness, cantilever=False)
    assert parts == close((bending, shear))


def test_c_tenth_floor_of_fifteen():
    forces = static_forces.storey_forces(825 - 84.3, [486] * 15, 3.2 * np.arange(1, 16), 1)
    forces[-1] += 84.3
    force = static_forces.floor_forces(forces, [486] * 15, 61.2 / 486, 122.5 / 486)[9]
    xs, stiffness = [0, 12, 24, 36], [2, 1.5, 1.8, 3, 1, 1, 1, 1]
    rows = np.array(
        [
            *(rigid_floor.line_row(np.pi / 2, (x, 0)) for x in xs),
            *(rigid_floor.line_row(0, (0, y)) for y in (-9, -3, 3, 9)),
        ]
    )
    centre = rigid_floor.centre_of_rigidity(rows, stiffness)[0]
    assert (force, centre, rigid_floor.torsional_stiffness(rows, stiffness)) == close((91.2, 20.39, 1871.6))

    # The source adds the torsion's share to every line, whatever its sign.
    torsion = force * (centre - 18 + 0.05 * 36)
    direct, turning = (
        rigid_floor.line_shares(rows, stiffness, load)[:4] for load in ((0, force, force * centre), (0, 0, torsion))
    )
    reactions = direct + abs(turning)
    assert [torsion, *reactions] == close([383, 30.4, 19.1, 21.1, 42.6])

    diagram = floor_beam.balanced_diagram(np.linspace(0, 36, 361), np.ones(360), xs, reactions)
    shear, moment = diagram.extremes(0, 36)
    assert (diagram.load[0, 0], diagram.load[-1, 1], 1000 * shear / 18) == close((2.07, 4.22, 2367))
    assert moment == close(269)  # the source prints 307, which its own reactions do not give
    pull = abs(floor_beam.collector_diagram(reactions[-1], [(0, 18)], [((6, 12), 1)])[1]).max()
    assert (pull, 2.4 * pull, np.ceil(2.4 * reactions[-1] / 5)) == close((14.2, 34.1, 21))


def test_d_wall_and_post():
    site = {"hazard": "high", "soil": "II", "height": 7.2, "wall_kind": "exterior"}
    code, at_base = (STANDARD.given({**site, "wall_elevation": z}) for z in (5.65, 0))
    wind = code["wind_pressure"]
    assert (2100 * code["wall_force"], 2100 * at_base["wall_force"], wind) == close((647.5, 472.5, 1007))
    reinforced, moment = (
        wall_bending.reinforced_strength(0.006, 0.42, 450e6, 0.125, 0.8 * 4e6),
        wall_bending.SIMPLE_SPAN * wind * 4**2,
    )
    assert (reinforced, moment, moment / (code["reinforced_factor"] * reinforced)) == close((3643, 2013, 0.614))
    plain, moment = wall_bending.hollow_strength(0.165e6, 0.15, 0.015), wall_bending.SIMPLE_SPAN * wind * 1.4**2
    assert (plain, moment, moment / (code["plain_factor"] * plain)) == close((300.7, 246.7, 1.37))

    rules = {rule.id: rule for rule in load_rules([], catalogue()).rules}
    post = {
        "post.steel": True,
        "post.cantilever": False,
        "post.load": 402.8 * 9.80665,
        "post.height": 3.1,
        "post.inertia": 507.9e-8,
        "post.modulus": 22.4e-6,
    }
    steel = {"steel.strength": 2400 * 98066.5, "steel.modulus": 2e6 * 98066.5}
    clip = {
        "clip.width": 0.2,
        "clip.thickness": 0.006,
        "clip.lever": 0.05,
        "steel.strength": 230e6,
        "post.load": 4 * wind,
    }
    strength, deflection, connection = (
        evaluate(rules[rule], {name: Fact(value) for name, value in (post | own).items()})
        for rule, own in (("post.strength", steel), ("post.deflection", steel), ("post.connection", clip))
    )
    assert (strength.value / 9.80665, strength.limit / 9.80665, deflection.value) == close((483.9, 483.9, 0.00477))
    assert (connection.value, connection.limit) == close((312.1, 372.6))


def test_two_way_bending_by_yield_lines():
    # A simply supported square takes wL²/24, and a tall panel tends to the one-way wL²/8.
    assert [wall_bending.two_way_coefficient(4, height, 1) for height in (4, 4000)] == close([1 / 24, 1 / 8])
    assert wall_bending.two_way_coefficient(4, 2, 0.25) == close(1 / 24)


@pytest.mark.parametrize(("length", "thickness", "stiffness"), [(270, 16, 189900), (190, 11, 70300), (125, 16, 41800)])
def test_e_masonry_pier(length, thickness, stiffness):
    assert members.pier_stiffness(140, 22000 * thickness * length**3 / 12, 8800 * thickness * length) == close(
        stiffness
    )


@pytest.mark.parametrize(
    ("stated", "period", "coefficient", "exponent"),
    [
        # By hand, for a concrete frame 30 m high, whose empirical period is 0.05 x 30^0.9 = 1.0675 s.
        ({}, 0.5, 0.35 * 2.75 / 5, 1),
        ({}, 3, 0.35 * 2.75 * 0.7 / 1.3344 * (1 + 0.7 * 0.6344 / 3.3) / 5, 1.4172),
        ({"hazard": "low", "soil": "IV", "group": 1}, 0.1, 0.2 * (1.3 + 1.95 * 0.1 / 0.15) * 1.4 / 5, 1),
        ({"soil": "I", "ru": 20}, 1.3, 0.12 * 0.35, 1.4),
        ({"system": "plain-masonry"}, 0.1, 0.33 * 0.35 * 2.75, 1.0705),
    ],
)
def test_the_base_shear_of_standard_2800(stated, period, coefficient, exponent):
    code = STANDARD.given({"height": 30, "period": period, "drawn_system": "concrete-frame", **stated})
    assert (code["base_shear"], code["height_exponent"]) == pytest.approx((coefficient, exponent), rel=1e-3)
