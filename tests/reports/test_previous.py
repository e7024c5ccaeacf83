"""BCF files that other programs wrote."""

import pytest
from bcf.bcfxml import load

import ifc_checker
from tests.bcf_contents import contents
from tests.bcf_files import assert_valid, faults, markups, members, save
from tests.buildings import frame

EXAMPLES = ("2.1-assigned", "2.1-maximum", "2.1-minimum", "2.1-one-part", "3.0-assigned", "3.0-labels", "3.0-selection")
VERSION = {"bcf.version": b'<Version VersionId="2.1"/>'}
ENTITY = '<!DOCTYPE Markup [<!ENTITY a "aaaa">]><Markup><Topic Guid="1"><Title>&a;</Title></Topic></Markup>'


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return frame(omit=["BX 1 0,0"]).write(tmp_path_factory.mktemp("model") / "model.ifc")


@pytest.mark.parametrize("name", ["2.1-maximum", "2.1-minimum", "3.0-assigned", "3.0-labels", "3.0-selection"])
def test_other_peoples_topics_pass_through_untouched(shared, model, tmp_path, name):
    example = shared / "bcf-examples" / f"{name}.bcf"
    report = ifc_checker.check(model, previous=example, out=tmp_path)
    theirs, ours = members(example), members(tmp_path / "issues.bcf")
    changed = {each for each in theirs if ours.get(each) != theirs[each]}
    assert changed <= {"bcf.version", "project.bcfp", "extensions.xml", "extensions.xsd", "documents.xml"}
    assert len(markups(tmp_path / "issues.bcf")) == len(markups(example)) + len(report["issues"])
    assert {issue["state"] for issue in report["issues"]} == {"new"}


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize("versions", [("2.1", "3.0"), ("3.0", "2.1")])
def test_the_standards_own_files_lose_nothing_and_stay_valid(shared, model, tmp_path, name, versions):
    example, written = shared / "bcf-examples" / f"{name}.bcf", tmp_path / "issues.bcf"
    for previous, version in zip((example, written), versions, strict=True):
        ifc_checker.check(model, previous=previous, out=tmp_path, bcf_version=version)
        assert contents(example) - contents(written) == set()
        # Faults in other people's topics pass through untouched, until they are converted.
        if previous == written or not name.startswith(version) or not faults(example, version, shared / "bcf-schemas"):
            assert_valid(written, version, shared)
        with load(written) as read:
            assert (read.version.version_id, len(read.topics)) == (version, len(markups(written)))


def test_our_own_file_is_valid_after_going_to_the_other_version_and_back(shared, model, tmp_path):
    path = tmp_path / "issues.bcf"
    ifc_checker.check(model, out=tmp_path)
    for version, building in (("3.0", frame().write(tmp_path / "fixed.ifc")), ("2.1", model)):
        ifc_checker.check(building, previous=path, out=tmp_path, bcf_version=version)
        assert_valid(path, version, shared)


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a/markup.bcf": ENTITY.encode()}, "DOCTYPE or XML entities"),
        ({"a/viewpoint.bcfv": ENTITY.encode("utf-16")}, "DOCTYPE or XML entities"),
        ({"../outside.txt": b""}, "outside the file"),
        ({"a\\..\\..\\outside.txt": b""}, "outside the file"),
        ({"/etc/outside": b""}, "outside the file"),
        ({"C:/outside": b""}, "outside the file"),
        ({"a/zeros": bytes(3_000_000)}, "unzipped size is over the limit"),
        ({"a/markup.bcf": b"<Markup>"}, "not well-formed"),
        ({"a/markup.bcf": b"<Markup/>"}, "no Topic"),
        ({"bcf.version": b'<Version VersionId="4.0"/>'}, "not supported"),
        ({"a/markup.bcf": b"<Markup><Topic/></Markup>", "a/ifc-checker.json": b'{"format": 2}'}, "newer ifc-checker"),
    ],
)
def test_a_file_that_is_refused(model, tmp_path, monkeypatch, files, cause):
    monkeypatch.setenv("IFC_CHECKER_MAX_BCF_MB", "2")
    with pytest.raises(ifc_checker.InputError, match=cause):
        ifc_checker.check(model, previous=save(tmp_path / "bad.bcf", VERSION | files), out=tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_what_is_no_bcf_is_refused(model, tmp_path):
    for path in (model, save(tmp_path / "other.zip", {"a.txt": b""})):
        with pytest.raises(ifc_checker.InputError, match="not a BCF file"):
            ifc_checker.check(model, previous=path)


def test_a_file_that_was_zipped_again_with_its_folder(model, tmp_path):
    ifc_checker.check(model, out=tmp_path)
    moved = {
        f"issues\\{name.replace('/', chr(92))}": content for name, content in members(tmp_path / "issues.bcf").items()
    }
    report = ifc_checker.check(model, previous=save(tmp_path / "again.bcfzip", moved))
    assert {issue["state"] for issue in report["issues"]} == {"open"}
