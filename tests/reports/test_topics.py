"""What a topic holds: its viewpoints, priority, labels and list of places, and what later rounds make of them."""

import csv
import io
import json
import re
import shutil
from pathlib import Path

import pytest
from bcf.bcfxml import load
from lxml import etree

import ifc_checker
from ifc_checker.reports.bcf.answers import answers
from ifc_checker.reports.bcf.previous import read_previous
from ifc_checker.reports.views import composing
from samples.ifc_file import guid
from tests.bcf_files import assert_valid, drop_our_records, edit, markups, members, save
from tests.buildings import frame

# Its only rule, so that nothing here depends on how the shipped ones are grouped.
RULES = """
format: 1
name: Long walls
extends: []
rules:
  - id: wall.long
    title: Too long
    subject: wall_panel
    measure: panel.length
    at_most: 4 m
    unit: m
    severity: error
    consequence: {consequence}
    owner: architect
    source: {{document: Our own, provenance: primary}}
    message: "=It runs {{value}}."
    fix: Shorten it.
"""


def building(top_wall_at=10):
    """Walls of 5.6 m on y = 0 in the two lower storeys, and one of 5 m elsewhere in the third."""
    model = frame(tops=(3.2, 6.4, 9.6))
    for storey, (foot, y, end) in enumerate(((0, 0, 5.8), (3.2, 0, 5.8), (6.4, top_wall_at, 5.2)), 1):
        model.wall(f"W{storey}", (0.2, y), (end, y), foot, foot + 2.7, type_name="Block 200")
    return model


def check(folder, top_wall_at=10, consequence="falling", **options):
    """One more round. Gives the GUID of the walls' topic."""
    (rules := folder / "rules.yaml").write_text(RULES.format(consequence=consequence))
    path, model = folder / "issues.bcf", building(top_wall_at).write(folder / "model.ifc")
    previous = path if path.exists() else None
    report = ifc_checker.check(model, rules=[rules], out=folder, previous=previous, group_by="building", **options)
    return next(each["guid"] for each in report["issues"] if each["rule"] == "wall.long")


@pytest.fixture(scope="module")
def first_round(tmp_path_factory):
    folder = tmp_path_factory.mktemp("topics")
    return folder / "issues.bcf", check(folder)


@pytest.fixture
def path(first_round, tmp_path):
    return Path(shutil.copy(first_round[0], tmp_path))


@pytest.fixture
def topic(first_round):
    return first_round[1]


def earlier(path, topic):
    return next(each for each in read_previous(path).topics if each.guid == topic)


def test_typical_floors_share_a_viewpoint_and_another_level_has_its_own(path, topic):
    with load(path) as bcf:
        views = bcf.topics[topic].viewpoints
        selected = {name: set(view.get_selected_guids()) for name, view in views.items()}
        assert len({view.snapshot for view in views.values()}) == 2
    assert selected == {"viewpoint.bcfv": {guid("W1"), guid("W2")}, "viewpoint-2.bcfv": {guid("W3")}}
    drop_our_records(path)
    assert set(earlier(path, topic).selected) == {guid("W1"), guid("W2"), guid("W3")}
    assert {guid(f"C {storey} 0,{y}") for storey, y in ((1, 0), (2, 0), (3, 10))} <= set(earlier(path, topic).related)


def test_levels_beyond_the_most_viewpoints_are_selected_in_the_first(tmp_path, monkeypatch):
    monkeypatch.setattr(composing, "MOST_VIEWS", 1)
    topic = check(tmp_path)
    with load(tmp_path / "issues.bcf") as bcf:
        (view,) = bcf.topics[topic].viewpoints.values()
        assert set(view.get_selected_guids()) == {guid("W1"), guid("W2"), guid("W3")}


def test_every_place_is_in_the_attached_list_as_text(path, topic):
    assert markups(path)[topic].findtext("Topic/DocumentReference/ReferencedDocument") == "places.csv"
    rows = list(csv.DictReader(io.StringIO(members(path)[f"{topic}/places.csv"].decode("utf-8-sig"))))
    assert [(row["Rule"], row["Finding"], row["Type"], row["GlobalIds"]) for row in rows] == [
        ("wall.long", f"'=It runs {length} m.", "Block 200", guid(name))
        for name, length in (("W1", 5.6), ("W2", 5.6), ("W3", 5))
    ]
    assert len({row["Level"] for row in rows}) == 3


@pytest.mark.parametrize("forgetful_viewer", [False, True])
def test_a_later_round_replaces_what_is_ours(path, topic, forgetful_viewer):
    assert answers(read_previous(path)) == set()
    before = markups(path)[topic]
    assert (before.find("Topic").get("TopicType"), before.findtext("Topic/Priority")) == ("Error", "Major")
    edit(path, topic, comment="See this.", Labels="facade")
    if forgetful_viewer:
        drop_our_records(path)
    assert check(path.parent, top_wall_at=5, consequence="collapse") == topic
    after = markups(path)[topic]
    assert after.findtext("Topic/Priority") == "Critical"
    assert after.xpath("Topic/Labels/text()") == ["wall.long", "collapse", "architect", "facade"]
    old, new = (each.xpath("Viewpoints/@Guid") for each in (before, after))
    # The first is as it was, and the second, of the wall that was moved, is replaced.
    assert (new[0], len(new), old[1] in new) == (old[0], 2, False)
    assert len(after.findall("Topic/DocumentReference")) == 1
    assert sum(name.startswith(topic) for name in members(path)) == 7


def test_a_priority_and_a_type_that_a_person_chose_are_answers_and_stay(path, topic):
    files, name = members(path), f"{topic}/markup.bcf"
    save(path, files | {name: files[name].replace(b'TopicType="Error"', b'TopicType="Warning"')})
    edit(path, topic, Priority="Critical")
    assert answers(read_previous(path)) == {(topic, "type", "Warning"), (topic, "Priority", "Critical")}
    for consequence in ("collapse", "damage"):
        check(path.parent, consequence=consequence)
    node = markups(path)[topic].find("Topic")
    assert (node.get("TopicType"), node.findtext("Priority")) == ("Warning", "Critical")


def test_the_priority_that_an_earlier_release_gave_by_type_is_ours(path, topic):
    files, record, markup = members(path), f"{topic}/ifc-checker.json", f"{topic}/markup.bcf"
    stored = {key: value for key, value in json.loads(files[record]).items() if key not in ("kind", "priority")}
    released = re.sub(rb"<Labels>(falling|architect)</Labels>", b"", files[markup]).replace(b">Major<", b">Critical<")
    save(path, files | {record: json.dumps(stored | {"labels": ["wall.long"]}), markup: released})
    assert answers(read_previous(path)) == set()
    check(path.parent)
    assert markups(path)[topic].findtext("Topic/Priority") == "Major"


def test_the_list_goes_to_3_0_and_back(path, topic, shared):
    listed = members(path)[f"{topic}/places.csv"]
    check(path.parent, bcf_version="3.0")
    assert_valid(path, "3.0", shared)
    files, document = members(path), markups(path)[topic].findtext(".//DocumentGuid")
    assert files[f"documents/{document}"] == listed
    assert (
        etree.fromstring(files["documents.xml"]).findtext(f".//Document[@Guid='{document}']/Filename") == "places.csv"
    )
    assert answers(read_previous(path)) == set()
    check(path.parent, bcf_version="2.1")
    assert_valid(path, "2.1", shared)
    assert [name for name, content in members(path).items() if content == listed] == [f"{topic}/places.csv"]
    assert not any(name.startswith("documents") for name in members(path))
