import math

import pytest
import shapely
from pytest import approx

from ifc_checker.formulas.floor_beam import brace_force
from samples.ifc_file import guid
from samples.jack_arch_school import DEPTH, TOP, jack_arch_school
from tests.buildings import box_of_walls, frame, results, values

RULES = ("beam-spacing", "bracing", "brace-area", "end-bay", "brace-nodes", "ring-beam")


def statuses(report):
    return {rule: sorted({each["status"] for each in results(report, f"jack-arch.{rule}")}) for rule in RULES}


def test_the_braced_bay_of_example_a():
    force = 0.44 * 4.46 * 5.82
    assert force == approx(11.42, rel=0.01)
    assert brace_force(force, 4.46, 5.82) == approx(18.77, rel=0.01)
    assert brace_force(force, 4.46, 5.82) / 2.4 == approx(7.8, rel=0.01)


def test_the_faults_of_the_sample(review):
    report = review(jack_arch_school())
    assert values(report, "jack-arch.beam-spacing", "Roof slab", "fail") == [DEPTH / 4]
    assert [each["message"] for each in results(report, "jack-arch.bracing", status="fail")] == [
        "This part of the floor has no crossed braces."
    ]
    assert values(report, "jack-arch.end-bay", "Joist 3 1.45", "fail") == [4.2]
    assert [
        guid("Wall cross 12.6") in each["related"] for each in results(report, "jack-arch.ring-beam", status="fail")
    ] == [True]
    (light,) = results(report, "jack-arch.brace-area", "Brace 2 0.0", "fail")
    load = report["analysis"][0]["X"]["floors"][0]["floor_force"] / report["building"]["diaphragms"][0]["area"]
    assert light["value"] == approx(math.pi * 0.006**2, rel=0.05)
    assert light["limit"] == approx(load * 4.2 * DEPTH * math.hypot(4.2, DEPTH) / 4.2 / 235e6, rel=0.02)


def test_the_corrected_school_passes_each(review):
    assert statuses(review(jack_arch_school(faulty=False))) == {rule: ["pass"] for rule in RULES}


def test_a_concrete_floor_has_none(review):
    assert statuses(review(frame())) == {rule: [] for rule in RULES}


def test_braces_that_end_in_mid_span(review):
    model = jack_arch_school()
    for first, last in ((0, 3.5), (3.5, 0)):
        bar = shapely.Point(0, 0).buffer(0.018)
        model.bar(f"Short {first}", (8.4, first, TOP - 0.02), (11.0, last, TOP - 0.02), bar, type_name="Roof brace")
    assert values(review(model), "jack-arch.brace-nodes", "Short 0", "fail") == approx([12.6 - 11.0], abs=0.02)


@pytest.mark.parametrize(("spacing", "status"), [("", "needs-info"), (", beam_spacing: 1 m", "pass")])
def test_beams_that_are_not_drawn(review, spacing, status):
    report = review(box_of_walls(), project=f"floors: [{{name: Slab, construction: jack-arch{spacing}}}]")
    assert statuses(report)["beam-spacing"] == [status]


def test_a_topping_stiffens_it_more_than_braces_and_ends_the_need_for_them(review):
    model = jack_arch_school()
    after = review(model)["analysis"][0]["Y"]["floors"][0]["ratio_after"]
    assert min(after, key=after.get) == "topping"
    topped = review(model, project="floors: [{name: Roof slab, construction: jack-arch-topped, topping: 50 mm}]")
    assert statuses(topped)["bracing"] == statuses(topped)["end-bay"] == []
