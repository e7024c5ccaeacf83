"""A review over several rounds, with a viewer between them."""

import signal
import subprocess
import sys
import time

import pytest
from bcf.bcfxml import load

import ifc_checker
from samples.builder import Builder
from tests.bcf_files import assert_valid, comments, drop_our_records, edit, markups, members, save, status
from tests.buildings import frame, results

GAP_RULES = "extends: ir-2800-4\noverrides: {wall.side-gap: {enabled: false}}"


def building(west=0.01, east=0.05, top=0.01, *, storey="Ground", wall=True, model=None):
    """One stud wall, with these gaps. It needs 32 mm at each side and 25 mm above."""
    model = model or Builder()
    model.storey(storey, 0)
    frame(model=model)
    model.wall("Other", (6.25, 5), (9.0, 5), 0, 2.67, type_name="Other")
    if wall:
        model.wall("Wall", (0.2 + west, 0), (5.8 - east, 0), 0, 2.7 - top, type_name="Wall")
    return model


@pytest.mark.parametrize("forgetful_viewer", [False, True])
@pytest.mark.parametrize("new_guids", [False, True])
def test_three_rounds_lose_nothing(rounds, shared, new_guids, forgetful_viewer):
    first, report = rounds(building())
    guid, top_gap = first["guid"], next(each["guid"] for each in report["issues"] if each["rule"] == "wall.top-gap")
    edit(rounds.path, guid, "In Progress", "Will move it.", AssignedTo="architect", Labels="facade")
    edit(rounds.path, top_gap, "Closed")
    save(rounds.path, members(rounds.path) | {f"{guid}/sketch.pdf": b"%PDF"})
    discussed = members(rounds.path)[f"{guid}/snapshot.png"]
    if forgetful_viewer:
        drop_our_records(rounds.path)

    second, report = rounds(building(west=0.05), new_guids=new_guids)
    topics = markups(rounds.path)
    assert (second["guid"], second["state"], status(topics[guid])) == (guid, "resolved", "Resolved")
    assert (status(topics[top_gap]), comments(topics[top_gap])[0][:8]) == ("Open", "Reopened")
    assert "new" not in {each["state"] for each in report["issues"]}

    third, _ = rounds(building(west=0.05, east=0), new_guids=new_guids)
    topic, files = markups(rounds.path)[guid], members(rounds.path)
    assert (third["guid"], third["state"], status(topic)) == (guid, "open", "Open")
    assert [text.split()[0] for text in comments(topic)] == ["Will", "Resolved:", "Reopened,"]
    assert topic.findtext("Topic/AssignedTo") == "architect"
    assert [label.text for label in topic.findall("Topic/Labels")] == [
        "wall.side-gap",
        "falling",
        "architect",
        "Ground",
        "facade",
    ]
    assert files[f"{guid}/sketch.pdf"] == b"%PDF"
    about = topic.find("Comment/Viewpoint").get("Guid")
    assert files[f"{guid}/{topic.findtext(f'Viewpoints[@Guid={about!r}]/Snapshot')}"] == discussed
    assert topic.findtext("Viewpoints/Viewpoint") == "viewpoint.bcfv"
    assert_valid(rounds.path, "2.1", shared)


def test_an_unchanged_round_adds_no_comment_and_keeps_what_people_wrote(rounds):
    guid = rounds(building(), bcf_version="2.1")[0]["guid"]
    edit(rounds.path, guid, "In Progress", Title="West wall", Description="See sheet 4.", Priority="Low")
    for _ in range(2):
        assert rounds(building())[0]["state"] == "open"
    topic = markups(rounds.path)[guid]
    assert [topic.findtext(f"Topic/{tag}") for tag in ("Title", "Description", "Priority")] == [
        "West wall",
        "See sheet 4.",
        "Low",
    ]
    assert (status(topic), comments(topic), len(topic.findall("Viewpoints"))) == ("In Progress", [], 1)


@pytest.mark.parametrize("grouping", ["building", "element"])
@pytest.mark.parametrize("forgetful_viewer", [False, True])
def test_the_grouping_is_kept(rounds, grouping, forgetful_viewer):
    before = {each["guid"] for each in rounds(building(east=0), group_by=grouping)[1]["issues"]}
    if forgetful_viewer:
        drop_our_records(rounds.path)
    after = rounds(building(west=0.05, east=0))[1]["issues"]
    assert {each["guid"] for each in after} == before
    states = sorted(each["state"] for each in after if each["rule"] == "wall.side-gap")
    assert states == (["open", "resolved"] if grouping == "element" else ["open"])


def test_a_renamed_level_keeps_its_topic(rounds):
    guid = rounds(building())[0]["guid"]
    issue, report = rounds(building(storey="همکف"), new_guids=True)
    assert (issue["guid"], issue["state"]) == (guid, "open")
    assert {each["state"] for each in report["issues"]} == {"open"}


def test_what_was_not_checked_again_is_not_resolved(rounds, saved):
    rounds(building())
    issue, _ = rounds(building(west=0.05), rules=saved(GAP_RULES))
    assert (issue["state"], issue["checked"], issue["remark"]) == (
        "open",
        False,
        "Not checked again: its rule did not run.",
    )
    unreadable = building(wall=False)
    unreadable.element("IfcWall", "Wall", None)
    assert rounds(unreadable)[0]["remark"] == "Not checked again: its elements could not be read."
    issue, report = rounds(frame())
    assert (issue["state"], report["verdict"]) == ("open", "incomplete")
    assert rounds(building(wall=False))[0]["state"] == "resolved"


def test_a_file_that_is_left_out_resolves_nothing(rounds):
    walls = Builder("Walls")
    walls.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7)
    rounds(building(wall=False), walls)
    assert rounds(building(wall=False))[0]["remark"] == "Not checked again: one of its files was not given."


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_accepting_a_topic_covers_only_the_findings_that_it_had(rounds, version):
    guid = rounds(building(), bcf_version=version)[0]["guid"]
    with load(rounds.path) as viewer:
        viewer.topics[guid].topic.topic_status = "Accepted"
        viewer.save(rounds.path)
    issue, report = rounds(building(), new_guids=True)
    assert issue["state"] == "accepted"
    assert [bool(each["waiver"]) for each in results(report, "wall.side-gap", status="fail")] == [True]
    issue, report = rounds(building(east=0))
    assert (issue["state"], status(markups(rounds.path)[guid])) == ("open", "Open")
    assert {each["value"]: bool(each["waiver"]) for each in results(report, "wall.side-gap", status="fail")} == {
        0.01: True,
        0: False,
    }
    assert rounds(building())[0]["state"] == "accepted"
    assert rounds(building(west=0))[0]["state"] == "open"


def test_an_acceptance_can_be_withdrawn_and_goes_stale(rounds):
    guid = rounds(building())[0]["guid"]
    for written, state in (("Accepted", "accepted"), ("Open", "open"), ("Accepted", "accepted")):
        edit(rounds.path, guid, written)
        assert rounds(building())[0]["state"] == state
    issue, report = rounds(building(west=0.05))
    assert (issue["state"], ["is stale" in each for each in report["warnings"]]) == ("resolved", [True])


def test_a_waiver_in_the_project_file(rounds):
    waiver = "waivers: [{rule: wall.side-gap, place: '(0.2, 0.0)', reason: Agreed with the permit office}]"
    issue, report = rounds(building(), project=waiver)
    assert (issue["state"], status(markups(rounds.path)[issue["guid"]])) == ("accepted", "Accepted")
    assert results(report, "wall.side-gap", status="fail")[0]["waiver"] == "Agreed with the permit office"
    assert "Agreed with the permit office" in rounds.path.with_name("report.html").read_text(encoding="utf-8")
    assert rounds(building())[0]["state"] == "open"
    assert rounds(building(east=0), project=waiver)[0]["state"] == "open"
    assert ["stale" in each for each in rounds(building(west=0.05), project=waiver)[1]["warnings"]] == [True]


def test_waivers_lift_the_verdict_but_missing_data_never_passes(review):
    waivers = [
        f"{{rule: {rule}, name: Wall, reason: Agreed}}"
        for rule in ("wall.side-gap", "wall.drift-gap", "wall.top-gap", "post.spacing")
    ]
    assert review(building(), project=f"waivers: [{', '.join(waivers[1:])}]")["verdict"] == "fail"
    assert review(building(), project=f"waivers: [{', '.join(waivers)}]")["verdict"] == "pass"
    lacking = review(frame(properties={}), project="waivers: [{rule: chord.capacity, reason: Later}]")
    assert lacking["verdict"] == "incomplete"
    with pytest.raises(ifc_checker.InputError, match="reason"):
        review(frame(), project="waivers: [{rule: wall.side-gap}]")


def test_being_killed_while_writing_leaves_the_earlier_review(rounds, saved):
    edit(rounds.path, rounds(building())[0]["guid"], comment="Keep me.")
    before = {path.name: path.read_bytes() for path in rounds.path.parent.iterdir()}
    marker = rounds.path.parent.parent / "writing"
    script = f"""
import os, pathlib, sys, time, ifc_checker
os.fsync = lambda file: (pathlib.Path({str(marker)!r}).touch(), time.sleep(60))
ifc_checker.check(sys.argv[1], out=sys.argv[2], previous=sys.argv[3])
"""
    with subprocess.Popen(
        [sys.executable, "-c", script, saved(building(0.05)), rounds.path.parent, rounds.path]
    ) as process:
        while not marker.exists() and process.poll() is None:
            time.sleep(0.05)
        process.kill()
    assert process.returncode in (-getattr(signal, "SIGKILL", 0), 1)
    assert {name: rounds.path.with_name(name).read_bytes() for name in before} == before
