"""How a building is drawn does not matter: pieces, classes, flags and clutter change, and the review does not."""

from functools import cache

import pytest

import ifc_checker
from tests.buildings import role
from tests.redrawing.buildings import BUILDINGS
from tests.redrawing.cases import CASES
from tests.redrawing.export import write
from tests.redrawing.parts import Kind

ROLES = {
    Kind.COLUMN: "column",
    Kind.BEAM: "beam",
    Kind.SLAB: "floor",
    Kind.SHEAR_WALL: "shear-wall",
    Kind.BEARING_WALL: "bearing-wall",
    Kind.PARTITION: "partition",
    Kind.PARAPET: "parapet",
}


def outcome(report):
    blocks, analyses = report["building"]["blocks"], report["analysis"]
    return {
        "failed rules": {result["rule"] for result in report["results"] if result["status"] == "fail"},
        "blocks": len(blocks),
        "levels": [level["elevation"] for block in blocks for level in block["levels"]],
        "weight": sum(floor["weight"] for analysis in analyses for floor in analysis["X"]["floors"]),
        "periods": [analysis[direction]["period"] for analysis in analyses for direction in "XY"],
    }


@pytest.fixture(scope="module")
def plain_report(tmp_path_factory):
    @cache
    def reviewed(name):
        building = BUILDINGS[name]
        return ifc_checker.check(write(building, building.parts, tmp_path_factory.mktemp(name) / "plain.ifc"))

    return reviewed


@pytest.mark.parametrize("name", BUILDINGS)
def test_the_plain_drawing_is_read_as_an_engineer_would(plain_report, name):
    building, report = BUILDINGS[name], plain_report(name)
    found = outcome(report)
    assert found["blocks"] == 1
    assert found["levels"] == pytest.approx(building.levels, abs=0.01)
    floors = [floor["elevation"] for floor in report["building"]["diaphragms"]]
    assert floors == pytest.approx(building.levels[1:], abs=0.01)
    roles = {part.name: role(report, part.name) for part in building.parts}
    assert roles == {part.name: ROLES[part.kind] for part in building.parts}
    assert found["weight"] == pytest.approx(building.weight, rel=0.05)
    assert [0.02 < period < 1 for period in found["periods"]] == [True, True]
    assert found["failed rules"] >= building.must_fail


@pytest.mark.parametrize("case", CASES, ids=str)
def test_a_redrawing_gives_the_same_review(plain_report, tmp_path, case):
    plain = outcome(plain_report(case.building.name))
    redrawn = outcome(ifc_checker.check(write(case.building, case.parts, tmp_path / "redrawn.ifc")))
    assert redrawn == {
        **plain,
        "levels": pytest.approx(plain["levels"], abs=0.01),
        "weight": pytest.approx(plain["weight"], rel=0.01),
        "periods": pytest.approx(plain["periods"], rel=0.03),
    }
