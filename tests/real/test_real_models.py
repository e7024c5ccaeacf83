"""What holds for all the public models, which are not ours to ship."""

import json
import statistics
from pathlib import Path

import jsonschema
import pytest

import ifc_checker
from tests.batches import index
from tests.real.test_facts import FACTS, responses

pytestmark = pytest.mark.xdist_group("real")

SCHEMA = json.loads((Path(ifc_checker.__file__).parent / "report.schema.json").read_text())
ANALYSIS_MODEL = "etabs_analysis20"
WITHOUT_FLOORS = ["cn_shearwall", "tecnometal_steel", "schep_steel", "schep_walls", "sketchup_frame", "us_office_a"]
OF_USUAL_WEIGHT = [
    "bimcollab_str",
    "bonsai_house",
    "cn_frame10",
    "cn_school",
    "cype_rc",
    "dtu_precast",
    "duplex",
    "etabs_walls",
    "kit_institute",
    "navarra_str",
    "steel_small",
]
OTHERS = [
    "bimcollab_arc",
    "fr_petit_ground",
    "ram_braced",
    "schep_floors",
    "tekla_carwash",
    "schep_walls schep_floors schep_steel",
]
BUILDINGS = list(dict.fromkeys([*FACTS, *WITHOUT_FLOORS, *OF_USUAL_WEIGHT, *OTHERS]))


def test_every_file_is_reviewed_but_the_analysis_model(batched):
    statuses = {Path(name).stem: row["status"] for name, row in index(batched).items()}
    assert statuses.pop(ANALYSIS_MODEL) == "broken"
    assert statuses.keys() == {names for names in BUILDINGS if " " not in names}
    assert set(statuses.values()) <= {"pass", "fail", "incomplete"}


@pytest.mark.parametrize("names", BUILDINGS)
def test_the_report_is_valid_and_its_figures_are_sane(report_of, names):
    report = report_of(names)
    jsonschema.validate(report, SCHEMA)
    assert 1 <= len(report["issues"]) <= 30
    assert report["warnings"] == []
    for response in responses(report, "XY"):
        assert 0.02 < response["period"] < 6
        assert all(abs(floor["drift"]) < 0.5 for floor in response["floors"])


def test_a_review_is_short(report_of):
    assert statistics.median(len(report_of(names)["issues"]) for names in BUILDINGS) <= 12


@pytest.mark.parametrize("name", OF_USUAL_WEIGHT)
def test_each_floor_weighs_what_floors_do(report_of, name):
    report = report_of(name)
    areas = {floor["id"]: floor["area"] for floor in report["building"]["diaphragms"]}
    loads = [floor["weight"] / areas[floor["diaphragm"]] for each in responses(report, "X") for floor in each["floors"]]
    assert 4e3 < min(loads) <= max(loads) < 35e3


@pytest.mark.parametrize("name", WITHOUT_FLOORS)
def test_a_model_without_slabs_says_so_once(report_of, name):
    report = report_of(name)
    assert [issue["rule"] for issue in report["issues"]].count("model.structure") == 1
    assert (report["verdict"], report["building"]["diaphragms"], responses(report, "XY")) == ("incomplete", [], [])


def test_the_architects_model_adds_no_second_column_to_the_engineers(report_of):
    elements = report_of("bimcollab_arc bimcollab_str")["building"]["elements"]
    assert sum(row["role"] == "column" for row in elements) == 15


def test_levels_that_are_a_step_apart_are_one_floor(report_of):
    floors = report_of("mad_scientist")["building"]["diaphragms"]
    assert [round(floor["elevation"], 1) for floor in floors][-2:] == [4.2, 8.1]


def test_an_analysis_model_is_refused(shared):
    with pytest.raises(ifc_checker.InputError, match="analysis model"):
        ifc_checker.check(shared / "models" / f"{ANALYSIS_MODEL}.ifczip")
