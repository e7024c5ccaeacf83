import pytest

import ifc_checker
from ifc_checker import InputError
from ifc_checker.project.vocabulary import Vocabulary
from samples.ifc_file import guid
from tests.buildings import element, frame, role, values


@pytest.fixture
def model(saved):
    building = frame()
    building.wall("W-1", (0.2, 0), (5.8, 0), 0, 2.7, type_name="Basic Wall:دیوار ۲۰", material="Zorblat")
    building.wall("W-2", (6.2, 0), (11.8, 0), 0, 2.7, type_name="Basic Wall:دیوار ۲۰", properties={"Office.Kind": "X"})
    return saved(building)


@pytest.mark.parametrize(
    ("selector", "second_too"),
    [
        ("type: 'basic wall:ديوار 20'", True),
        ("type: دیوار ۲۰", True),
        ("name: w-*", True),
        (f"guid: '{guid('W-1')}'", False),
    ],
)
def test_selectors(review, model, selector, second_too):
    report = review(model, project=f"walls:\n- {selector}\n  role: Shear Wall")
    assert element(report, "W-1")["reason"].startswith("stated in the project file; ")
    assert (role(report, "W-1"), role(report, "W-2") == "shear-wall", report["warnings"]) == (
        "shear-wall",
        second_too,
        [],
    )


def test_the_more_particular_entry_wins_in_any_order(review, model):
    report = review(model, project="walls: [{name: W-1, role: ignored}, {type: '*', role: infill}]")
    assert (role(report, "W-1"), role(report, "W-2")) == ("ignored", "infill")


def test_an_override_that_matches_nothing_is_reported_with_its_line(review, model):
    (warning,) = review(model, project="format: 1\nwalls:\n  - type: 'Basic Wall:دیوار ۲۵'\n    role: ignored")[
        "warnings"
    ]
    assert ".yaml:3: the type 'Basic Wall:دیوار ۲۵' matches nothing; did you mean 'Basic Wall:دیوار ۲۰'?" in warning


def test_a_mapping_file_of_ones_own(review, model, saved):
    saved("materials: {concrete: [zorblat]}\nroles: [{properties: {Office.Kind: x}, role: finish}]", "ours.yaml")
    report = review(model, project="mappings: ours.yaml")
    assert (role(report, "W-1"), role(report, "W-2")) == ("shear-wall", "finish")


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-le", "\r")]
)
def test_project_files_as_editors_save_them(model, saved, encoding, line_end):
    text = line_end.join(["Walls:", "  - Type: دیوار ۲۰", "    Side-Gap: ۴/۵ سانتی‌متر", ""])
    assert (
        values(ifc_checker.check(model, project=saved(text.encode(encoding), "p.YAML")), "wall.side-gap") == [0.045] * 4
    )


def test_a_project_file_in_windows_1256(model, saved):
    project = saved("walls: [{type: ديوار 20, side_gap: 45 mm}]".encode("cp1256"), "p.yaml")
    assert values(ifc_checker.check(model, project=project), "wall.side-gap") == [0.045] * 4


@pytest.mark.parametrize(
    ("project", "message"),
    [
        ("walls:\n- type: A\n  side_gap: 40", r":3: side_gap: '40' needs a unit"),
        ("walls:\n- type: A\n  side_gap: 40 m", r":3: side_gap: '40 m' must be at most 1 m"),
        ("walls:\n- type: A\n  side_gap: -4 mm", r":3: side_gap: '-4 mm' must be at least 0 mm"),
        ("walls:\n- type: A\n  sidegap: 4 mm", r":3: unknown key 'sidegap'; did you mean 'side_gap'"),
        ("walls:\n- type: A\n  role: partitoin", r":3: role: .*did you mean 'partition'"),
        ("walls:\n- role: partition", r":2: walls: an entry needs"),
        ("format: 2\nfuture: 1", r":1: format 2 was written by a newer"),
        ("walls: [", r"not valid YAML"),
        ("- just\n- a list", r"expected keys and values"),
        ("mappings: absent.yaml", r":1: there is no file 'absent.yaml'"),
    ],
)
def test_a_wrong_project_file_names_line_and_cause(review, model, project, message):
    with pytest.raises(InputError, match=message):
        review(model, project=project)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ConcreteBlock_200", {"block"}),
        ("concrete with a concrete block face", {"block", "concrete"}),
        ("Stahlbetonwand", {"concrete"}),
        ("unblocked", set()),
        ("IPE300", {"steel"}),
        ("جانپناه", {"parapet"}),
        ("جان\u200cپناه آجری", {"parapet"}),
        ("教学楼混凝土墙", {"concrete"}),
    ],
)
def test_vocabulary_finds_whole_words_and_the_longest_first(text, expected):
    words = {
        "concrete": "concrete",
        "*beton*": "concrete",
        "混凝土": "concrete",
        "concrete block": "block",
        "block": "block",
        "ipe #": "steel",
        "جان پناه": "parapet",
    }
    assert set(Vocabulary(words.items()).find(text)) == expected
