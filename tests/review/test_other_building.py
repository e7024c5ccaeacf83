"""Whether --previous is about this building."""

import pytest

from samples.builder import Builder
from samples.ifc_file import Style
from tests.bcf_files import drop_our_records, edit, make_records_old, members
from tests.buildings import frame


def building(name, bay=6, ys=(0, 5, 10), style=None, head=2.7):
    """Its wall touches a column, and the beam unless its head is lower."""
    model = Builder(name, style)
    model.storey("Ground", 0)
    frame((0, bay, 2 * bay), ys, model=model)
    model.wall("Wall", (0.2, ys[1]), (bay - 0.25, ys[1]), 0, head, type_name="Wall")
    return model


def questioned(report):
    return any("another building" in warning for warning in report["warnings"])


@pytest.mark.parametrize(
    ("name", "viewer"), [("Clinic", None), ("School", None), ("Clinic", make_records_old), ("Clinic", drop_our_records)]
)
def test_its_topics_are_neither_resolved_nor_applied(rounds, name, viewer):
    accepted, first = rounds(building("School"))
    edit(rounds.path, accepted["guid"], "Accepted")
    if viewer:
        viewer(rounds.path)
    theirs = {each["guid"] for each in first["issues"]}
    before = members(rounds.path)
    for states in ({"new"}, {"open"}):
        _, report = rounds(building(name, 4.5, (0, 7.5), head=2.67), new_guids=True)
        assert questioned(report)
        assert {(each["state"], each["checked"]) for each in report["issues"] if each["guid"] in theirs} == {
            ("open", False)
        }
        assert {each["state"] for each in report["issues"] if each["guid"] not in theirs} == states
        assert not any(result["waiver"] for result in report["results"])
    assert before.items() <= members(rounds.path).items()


def test_a_larger_building_on_the_same_grid_is_another(rounds):
    rounds(building("Kiosk", ys=(0, 5)))
    assert questioned(rounds(building("School", ys=(0, 5, 10, 15, 20)), new_guids=True)[1])


@pytest.mark.parametrize(
    ("name", "new_guids", "moved", "viewer"),
    [
        ("Renamed", True, False, None),
        ("Renamed", False, True, None),
        ("School", True, True, None),
        ("Renamed", True, False, make_records_old),
        ("Renamed", False, False, drop_our_records),
    ],
)
def test_the_same_building_is_known_again(rounds, name, new_guids, moved, viewer):
    guid = rounds(building("School"))[0]["guid"]
    if viewer:
        viewer(rounds.path)
    style = Style(rotation=20, origin=(512000, 3950000, 1200)) if moved else None
    issue, report = rounds(building(name, style=style), new_guids=new_guids)
    assert (issue["guid"], issue["state"], questioned(report)) == (guid, "open", False)
