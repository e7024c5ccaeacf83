"""The sample school, whose faults and their sizes are set by its script."""

from pathlib import Path
from unittest.mock import ANY

import ifcopenshell
import ifcopenshell.validate
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import ifc_checker
from samples import SAMPLES
from samples.ifc_file import SCHEMAS, UNITS, Style, guid
from samples.school import school
from samples.solids import GEOMETRY_STYLES

FOLDER = Path(__file__).parents[1] / "samples"
# Rule, element, value and limit, by hand from the dimensions in samples/school.py.
PLANTED = [
    ("chord.present", "Roof slab", 0, 0.9),
    ("collector.present", "Roof slab", 6 - 0.45, 0.15 * 24.45),
    ("diaphragm.aspect-ratio", "Link slab", 12 / 3.35, 3),
    ("diaphragm.support", "Canopy slab", 0, 3),
    ("diaphragm.thickness", "Roof slab", 0.045, 0.05),
    ("post.spacing", "Wall 0 A/1-2", 7 - 0.45 - 2 * 0.06, 4),
    ("wall.drift-gap", "Wall 0 1/A-B", 0.012, None),  # the drift is the analysis's, which is validated elsewhere
    ("wall.free-height", "Store wall", 3.9 - 0.15 - 0.03, 3.5),
    ("wall.side-gap", "Wall 0 1/A-B", 0.012, 0.039),
    ("wall.top-gap", "Wall 0 1/C-D", 0.01, 0.025),  # once on each side of its post
    ("wall.top-gap", "Wall 0 1/C-D", 0.01, 0.025),
]
STYLES = st.builds(
    Style,
    schema=st.sampled_from(SCHEMAS),
    unit=st.sampled_from(sorted(UNITS)),
    rotation=st.floats(-180, 180),
    origin=st.tuples(st.floats(-1e6, 1e6), st.floats(-4e6, 4e6), st.floats(-100, 3000)),
    geometry=st.sampled_from(GEOMETRY_STYLES),
)


def assert_planted(report):
    found = sorted(
        (each["rule"], each["elements"], each["value"], each["limit"])
        for each in report["results"]
        if each["status"] == "fail"
    )
    close = [
        (rule, [guid(name)], pytest.approx(value, abs=1e-3), ANY if limit is None else pytest.approx(limit, abs=1e-3))
        for rule, name, value, limit in PLANTED
    ]
    assert found == close
    assert not [each for each in report["results"] if each["status"] == "needs-info"]
    assert report["verdict"] == "fail"


def summary(report):
    rows = sorted(
        (each["rule"], each["elements"], each["level"], each["status"], each["value"] or 0)
        for each in report["results"]
    )
    return (
        [row[:-1] for row in rows],
        [row[-1] for row in rows],
        [row["role"] for row in report["building"]["elements"]],
    )


@pytest.fixture(scope="module")
def reference():
    return ifc_checker.check(FOLDER / "school.ifc")


def test_the_faulty_school_gives_exactly_its_planted_faults(reference):
    assert_planted(reference)


def test_the_corrected_school_gives_none():
    report = ifc_checker.check(FOLDER / "school-corrected.ifc")
    assert (report["verdict"], report["issues"]) == ("pass", [])
    assert {rule for rule, *_ in PLANTED} <= {result["rule"] for result in report["results"]}


@settings(max_examples=10)
@given(STYLES)
@example(Style("IFC2X3", "ft", 45, (512345.678, 3950000.123, 1200), "brep"))
@example(Style("IFC4X3", "m", 90, (0, 0, 0), "mesh"))
@example(Style("IFC4", "cm", -137, (-900, 4000, -20), "mapped"))
def test_how_it_is_exported_changes_nothing(tmp_path_factory, reference, style):
    report = ifc_checker.check(school(True, style).write(tmp_path_factory.mktemp("style") / "school.ifc"))
    assert_planted(report)
    (rows, numbers, roles), expected = summary(report), summary(reference)
    assert (rows, roles) == (expected[0], expected[2])
    assert numbers == pytest.approx(expected[1], rel=0.02, abs=0.002)
    assert [issue["guid"] for issue in report["issues"]] == [issue["guid"] for issue in reference["issues"]]


@pytest.mark.parametrize("name", SAMPLES)
def test_the_committed_samples_are_valid_and_what_the_script_makes(name, tmp_path):
    made = SAMPLES[name]().write(tmp_path / name)
    fresh, committed = ifc_checker.check(made), ifc_checker.check(FOLDER / name)
    assert (fresh["building"], fresh["results"]) == (committed["building"], committed["results"])
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(made), log)
    assert log.statements == []
