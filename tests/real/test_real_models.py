"""Public models, which are not ours to ship."""

import json
from pathlib import Path

import jsonschema
import pytest

import ifc_checker
from tests.real import agreement
from tests.real.agreement import EXPECTED

pytestmark = pytest.mark.xdist_group("real")

SCHEMA = json.loads((Path(ifc_checker.__file__).parent / "report.schema.json").read_text())
WITHOUT_FLOORS = ["cn_shearwall", "tecnometal_steel", "schep_steel", "schep_walls", "sketchup_frame"]
OTHERS = [
    "bimcollab_arc",
    "de_office",
    "fr_petit_ground",
    "janesville",
    "masonry_aggregate",
    "nl_georef",
    "schep_floors",
    "tekla_carwash",
    "schep_walls schep_floors schep_steel",
]


@pytest.fixture
def checked(shared, batched):
    def check(names):
        written = batched / f"{names}.ifczip" / "report.json"
        models = [shared / "models" / f"{name}.ifczip" for name in names.split()]
        report = ifc_checker.check(models) if len(models) > 1 else json.loads(written.read_bytes())
        jsonschema.validate(report, SCHEMA)
        assert len(report["issues"]) <= 100
        assert report["warnings"] == []
        for response in (analysis[direction] for analysis in report["analysis"] for direction in "XY"):
            assert 0.02 < response["period"] < 6
            assert all(abs(floor["drift"]) < 0.5 for floor in response["floors"])
        return report

    return check


@pytest.mark.parametrize("name", EXPECTED)
def test_floors_lines_and_roles_are_as_labelled(checked, name):
    report, expected = checked(name), EXPECTED[name]
    known = expected.get("misread", {})
    assert max(map(abs, agreement.area_errors(report, expected["floors"]))) <= 0.15
    assert agreement.unlabelled_floors(report, expected["floors"]) == []
    assert (agreement.line_counts(report) != expected["lines"]) == known.get("lines", False)
    misread = agreement.misread_elements(report, expected["roles"])
    areas = {floor["id"]: floor["area"] for floor in report["building"]["diaphragms"]}
    loads = [
        floor["weight"] / areas[floor["diaphragm"]] for block in report["analysis"] for floor in block["X"]["floors"]
    ]
    assert 4e3 < min(loads) <= max(loads) < 35e3
    assert len(misread) <= known.get("elements", 0), misread


def test_the_architects_model_adds_no_second_floor_or_wall_to_the_engineers(checked):
    report = checked("bimcollab_arc bimcollab_str")
    assert max(map(abs, agreement.area_errors(report, EXPECTED["bimcollab_str"]["floors"]))) <= 0.15
    assert sum(row["role"] == "column" for row in report["building"]["elements"]) == 15


def test_levels_that_are_a_step_apart_are_one_floor(checked):
    assert [round(floor["elevation"], 1) for floor in checked("mad_scientist")["building"]["diaphragms"]][-2:] == [
        4.2,
        8.1,
    ]


@pytest.mark.parametrize("name", WITHOUT_FLOORS)
def test_a_model_without_slabs_says_so_once(checked, name):
    report = checked(name)
    assert [issue["rule"] for issue in report["issues"]].count("model.structure") == 1
    assert (report["verdict"], report["building"]["diaphragms"]) == ("incomplete", [])


@pytest.mark.parametrize("names", OTHERS)
def test_the_other_models_are_reviewed(checked, names):
    assert checked(names)["issues"]


def test_an_analysis_model_is_refused(shared):
    with pytest.raises(ifc_checker.InputError, match="analysis model"):
        ifc_checker.check(shared / "models" / "etabs_analysis20.ifczip")
