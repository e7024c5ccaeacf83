"""An export that lost elements resolves nothing, and mending that removes one still does."""

import pytest

from samples.builder import Builder
from samples.ifc_file import Style
from tests.bcf_files import assert_valid, comments, drop_our_records, edit, make_records_old, markups, status
from tests.buildings import frame

WALLS = {"Wall": ((0.2, 0), (5.75, 0)), "Other": ((6.25, 5), (9.0, 5))}
each_export = pytest.mark.parametrize("new_guids", [False, True])


def building(*omit, walls=WALLS, tops=(3.2,), head=2.67, **details):
    """Wall touches the column at the origin. It needs 32 mm there, and 25 mm under the beam at 2.7 m."""
    model = Builder()
    model.storey("Ground", 0)
    model.storey("First", 3.2)
    frame(tops=tops, model=model, omit=omit, **details)
    for name, ends in walls.items():
        model.wall(name, *ends, 0, head, type_name=name)
    return model


def mended(**details):
    return building(walls=WALLS | {"Wall": ((0.25, 0), (5.75, 0))}, **details)


def unchecked(issue):
    return (issue["state"], issue["checked"]) == ("open", False)


@each_export
@pytest.mark.parametrize("lost", [("C",), ("C 1 0,0",), ("C", "B")])
def test_a_gap_is_not_resolved_by_losing_its_column(rounds, lost, new_guids):
    guid = rounds(building())[0]["guid"]
    _, report = rounds(building(*lost), new_guids=new_guids)
    (issue,) = (each for each in report["issues"] if each["guid"] == guid)
    assert unchecked(issue) and "columns that it was measured against are missing" in issue["remark"]
    assert report["verdict"] != "pass"
    assert rounds(mended(), new_guids=new_guids)[0]["state"] == "resolved"
    assert [label.text for label in markups(rounds.path)[guid].iter("Labels")] == [
        "wall.side-gap",
        "falling",
        "architect",
        "Ground",
    ]


@each_export
def test_a_top_gap_is_not_resolved_by_losing_the_beams(rounds, new_guids):
    (guid,) = (each["guid"] for each in rounds(building(head=2.7))[1]["issues"] if each["rule"] == "wall.top-gap")
    _, report = rounds(building("B", head=2.7), new_guids=new_guids)
    (issue,) = (each for each in report["issues"] if each["guid"] == guid)
    assert unchecked(issue) and "beams" in issue["remark"]


@each_export
@pytest.mark.parametrize(
    ("export", "words"),
    [({"tops": (3.2,)}, "columns of First"), ({"tops": (3.2, 6.4), "slab": None}, "floor slabs of First")],
)
def test_nothing_is_resolved_without_a_storey_or_the_slabs(rounds, export, words, new_guids):
    rounds(building(tops=(3.2, 6.4)))
    issue, report = rounds(mended(**export), new_guids=new_guids)
    assert unchecked(issue)
    assert "resolved" not in {each["state"] for each in report["issues"]}
    assert any(words in warning for warning in report["warnings"])


@each_export
def test_a_structural_file_that_is_given_but_nearly_empty(rounds, new_guids):
    def walls():
        return building("C", "B", slab=None)

    rounds(walls(), frame(model=Builder("Structure")))
    issue, report = rounds(walls(), frame(model=Builder("Structure"), omit=("C", "BY")), new_guids=new_guids)
    assert unchecked(issue)
    assert "resolved" not in {each["state"] for each in report["issues"]}


@each_export
@pytest.mark.parametrize("mending", ["delete the wall", "replace the wall", "replace the column", "delete a far beam"])
def test_mending_that_removes_an_element_resolves(rounds, mending, new_guids):
    rounds(building())
    if mending == "delete the wall":
        model = building(walls={"Other": WALLS["Other"]})
    elif mending == "replace the wall":
        model = building(walls={"Other": WALLS["Other"], "New": ((0.25, 0), (5.75, 0))})
    elif mending == "replace the column":
        model = building("C 1 0,0")
        model.column("Slimmer", (0, 0), 0, 3.2, 0.3)
    else:
        model = building("BX 1 6,10", walls=WALLS | {"Wall": ((0.25, 0), (5.75, 0))})
    assert rounds(model, new_guids=new_guids)[0]["state"] == "resolved"


@pytest.mark.parametrize("forgetful_viewer", [False, True])
def test_closing_counts_only_once_the_loss_has_been_pointed_out(rounds, shared, forgetful_viewer):
    def next_round():
        if forgetful_viewer:
            drop_our_records(rounds.path)
        issue = rounds(building("C 1 0,0"))[0]
        return issue and issue["state"], status(markups(rounds.path)[guid])

    guid = rounds(building())[0]["guid"]
    edit(rounds.path, guid, "Closed")
    assert [next_round(), next_round()] == [("open", "Open")] * 2
    assert_valid(rounds.path, "2.1", shared)
    edit(rounds.path, guid, "Closed")
    assert next_round() == ("resolved", "Closed")
    assert next_round()[1] == "Closed"
    asked, closed = comments(markups(rounds.path)[guid])
    assert asked.endswith("close the topic.") and closed.startswith("Closed by a person, and not checked again")
    assert rounds(building())[0]["state"] == "open"


def test_a_finding_that_went_unchecked_outlasts_the_others_of_its_topic(rounds):
    both = WALLS | {"Other": ((6.2, 5), (9.0, 5))}
    rounds(building(walls=both))
    issue, _ = rounds(building("C 1 0,0", walls=both))
    assert (issue["state"], issue["checked"]) == ("open", True)
    assert issue["remark"].startswith("Findings that were not checked again: 1")
    assert unchecked(rounds(building("C 1 0,0"))[0])


def test_waiving_the_others_does_not_accept_it(rounds):
    both = WALLS | {"Other": ((6.2, 5), (9.0, 5))}
    waiver = "waivers: [{rule: wall.side-gap, name: Other, reason: Agreed}]"
    rounds(building(walls=both), project=waiver)
    assert rounds(building("C 1 0,0", walls=both), project=waiver)[0]["state"] == "open"


def test_many_walls_at_fault_do_not_vanish_unasked(rounds):
    faulty = {f"Wall {y}": ((0.2, y), (5.75, y)) for y in (0, 5, 10)}
    sound = {f"Other {y}": ((6.25, y), (9.0, y)) for y in (0, 5, 10)}
    rounds(building(walls=faulty | sound))
    assert unchecked(rounds(building(walls=sound))[0])


@each_export
def test_records_of_the_first_release_notice_a_lost_column_too(rounds, new_guids):
    rounds(building(walls=WALLS | {"Wall": ((0.2, 0), (4, 0))}))
    make_records_old(rounds.path)
    assert unchecked(rounds(building("C 1 0,0", walls=WALLS | {"Wall": ((0.2, 0), (4, 0))}), new_guids=new_guids)[0])
    assert rounds(mended(), new_guids=new_guids)[0]["state"] == "resolved"


def test_nothing_is_resolved_while_a_file_does_not_line_up(rounds):
    def walls(x):
        model = Builder(style=Style(origin=(x, 0, 0)))
        model.wall("Wall", *WALLS["Wall"], 0, 2.67)
        return model

    rounds(building(walls={}), walls(0))
    issue, _ = rounds(building(walls={}), walls(5000))
    assert unchecked(issue) and "do not line up" in issue["remark"]
