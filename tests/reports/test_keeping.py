"""A run never destroys the answers in the BCF file that it replaces."""

import shutil

import pytest

import ifc_checker
from samples.builder import Builder
from tests.bcf_files import comments, edit, markups, members, save
from tests.buildings import frame

THEIRS = b'<Markup><Topic Guid="1"><Title>Duct</Title><CreationAuthor>mep</CreationAuthor></Topic></Markup>'


def building(gap=0.0):
    model = frame(model=Builder())
    model.wall("Wall", (0.2 + gap, 0), (3, 0), 0, 2.67)
    return model


@pytest.fixture
def sent(saved, tmp_path):
    """A model, its BCF file, and the GUID of a topic."""
    model = saved(building(), "queue/model.ifc")
    report = ifc_checker.check(model, out=tmp_path / "out")
    return model, tmp_path / "out" / "issues.bcf", report["issues"][0]["guid"]


def kept(path):
    return [each.read_bytes() for each in sorted(path.parent.glob("*kept*"))]


@pytest.mark.parametrize(
    "answer",
    [
        {"comment": "See sheet 4."},
        {"status": "Accepted"},
        {"status": "Resolved"},
        {"AssignedTo": "architect"},
        {"Labels": "facade"},
        {"Title": "West wall"},
        {"Priority": "Low"},
        {"files": {"1/markup.bcf": THEIRS}},
        {"files": {"sketch.pdf": b"%PDF"}},
    ],
    ids=str,
)
def test_each_kind_of_answer_is_kept_once(sent, answer):
    model, path, guid = sent
    save(path, members(path) | answer["files"]) if "files" in answer else edit(path, guid, **answer)
    answered = path.read_bytes()
    report = ifc_checker.check(model, out=path.parent)
    (warning,) = report["warnings"]
    assert "issues-kept-1.bcf" in warning and "--previous" in warning
    assert {issue["state"] for issue in report["issues"]} == {"new"}
    assert ifc_checker.check(model, out=path.parent)["warnings"] == []
    assert kept(path) == [answered]


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_what_only_checks_wrote_is_replaced_without_a_word(sent, saved, version):
    model, path, _ = sent
    ifc_checker.check(saved(building(0.05)), previous=path, out=path.parent, bcf_version=version)
    assert ifc_checker.check(model, out=path.parent)["warnings"] == []
    assert kept(path) == []


def test_another_previous_file_must_hold_the_same_answers(sent, tmp_path):
    model, path, guid = sent
    unanswered = shutil.copy(path, tmp_path / "unanswered.bcf")
    edit(path, guid, comment="First.")
    returned = shutil.copy(path, tmp_path / "returned.bcf")
    edit(returned, guid, comment="Second.")
    ifc_checker.check(model, previous=returned, out=path.parent)
    assert kept(path) == []
    ifc_checker.check(model, previous=unanswered, out=path.parent)
    assert comments(markups(path.with_name("issues-kept-1.bcf"))[guid]) == ["First.", "Second."]


def test_unreadable_files_are_kept_each_under_its_own_name(sent, cli):
    model, path, _ = sent
    damaged = [path.read_bytes()[:2000], b"not a zip"]
    for number, content in enumerate(damaged, 1):
        path.write_bytes(content)
        printed = cli("check", model, "--out", path.parent)[1]
        assert f"could not be read, and may hold answers. It is kept as issues-kept-{number}.bcf" in printed
    assert kept(path) == damaged


def test_nothing_is_replaced_where_the_copy_fails(sent, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    model, path, guid = sent
    edit(path, guid, comment="Keep me.")
    before = {each: each.read_bytes() for each in path.parent.iterdir()}
    monkeypatch.setattr(shutil, "copyfileobj", full_disk)
    with pytest.raises(ifc_checker.InputError, match="No space left"):
        ifc_checker.check(model, out=path.parent)
    assert {each: each.read_bytes() for each in path.parent.iterdir()} == before


def test_a_batch_keeps_them_too(sent, cli, tmp_path):
    _, path, guid = sent
    edit(path, guid, comment="Keep me.")
    own = tmp_path / "reviews" / "model.ifc" / "issues.bcf"
    own.parent.mkdir(parents=True)
    shutil.copy(path, own)
    cli("batch", "queue", "--out", "reviews")
    assert kept(own) == [path.read_bytes()]
