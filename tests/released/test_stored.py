"""Files of format 1 still open, and still mean the same.

Commit aeeef07 wrote or read everything in stored/. Never rewrite those files: mend the program, or migrate them in it.
kiosk.ifc is one bay of 6 x 5 m. Its wall Facade is drawn 10 mm from a column and from the beam, and Store is 5.48 m
long. In the BCF files, whose snapshots were shrunk, each topic has a comment and that of wall.side-gap is accepted.
"""

import csv
import gzip
import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import ifc_checker
from ifc_checker.engine.rulesets import named_sets
from samples.builder import Builder
from tests.batches import index
from tests.bcf_files import comments, markups, members, status
from tests.buildings import element, frame, results, role, values

STORED = Path(__file__).with_name("stored")
KIOSK = STORED / "kiosk.ifc"
each_bcf_version = pytest.mark.parametrize("version", ["2.1", "3.0"])


def test_a_project_file(with_project):
    assert with_project["warnings"] == []
    assert role(with_project, "Sign") == "ignored"
    gaps = results(with_project, "wall.side-gap", "Facade")
    assert {(gap["value"], gap["basis"], gap["status"]) for gap in gaps} == {(0.06, "declared", "pass")}
    assert values(with_project, "post.spacing", "Facade") == [2.5]
    assert set(values(with_project, "building.joint")) == {0.4}
    assert [each["waiver"] for each in results(with_project, "wall.top-gap", "Facade")] == ["Soft joint on sheet A-7"]
    response = with_project["analysis"][0]["X"]
    assert response["system"] == "concrete-frame-special"
    assert response["floors"][0]["weight"] == pytest.approx(900 * 9.81 * 6.3 * 5.3, rel=0.01)


def test_a_project_file_from_init():
    report = ifc_checker.check(KIOSK, project=STORED / "from-init.yaml")
    assert (report["warnings"], report["verdict"]) == ([], "fail")


def test_a_mapping_file(with_project):
    assert role(with_project, "Screen") == "ignored"
    assert element(with_project, "Store")["sure"]  # only the mapping says what its material is
    assert values(with_project, "wall.free-height", "Store") == [1.5]


def test_a_rule_file():
    report = ifc_checker.check(KIOSK, rules=STORED / "rules.yaml")
    (slender,) = results(report, "practice.stocky-walls", "Facade")
    assert (slender["status"], slender["severity"], slender["limit"]) == ("fail", "warning", 12)
    assert slender["value"] == pytest.approx(2.69 / 0.2)
    assert [each["limit"] for each in results(report, "post.spacing", "Facade")] == [3]
    assert [each["severity"] for each in results(report, "wall.top-gap", "Facade")] == ["info"]
    assert results(report, "wall.side-gap") == []


def test_the_examples_in_a_rule_file(cli):
    code, printed, errors = cli("rules", STORED / "rules.yaml")
    assert code == 0, printed + errors


def test_a_section_file(cli):
    code, _, errors = cli("posts", KIOSK, "--sections", STORED / "sections.yaml", "--out", "out")
    assert code == 0, errors
    with Path("out", "posts.csv").open(encoding="utf-8-sig") as file:
        posts = [row for row in csv.DictReader(file) if row["kind"] == "post"]
    assert {(row["section"].split()[0], row["head_clip_mm"]) for row in posts} == {("Yard", "210 x 11")}


def test_a_stored_report_meets_the_schema():
    schema = json.loads(Path(ifc_checker.__file__).with_name("report.schema.json").read_bytes())
    report = json.loads(gzip.decompress((STORED / "report.json.gz").read_bytes()))
    assert [error.message for error in jsonschema.Draft202012Validator(schema).iter_errors(report)] == []


def test_a_stored_submission_is_reviewed_again_only_if_it_changed(cli, saved):
    stored = json.loads((STORED / "submission.json").read_bytes())
    note = saved(json.dumps(stored), "out/kiosk.ifc/submission.json")
    for name in ("report.html", "report.json", "issues.bcf"):
        saved("earlier", f"out/kiosk.ifc/{name}")
    saved(frame(), "queue/kiosk.ifc")
    assert "1 submission, 0 unchanged" in cli("batch", "queue", "--out", "out")[1]
    assert index()["kiosk.ifc"]["status"] == "pass"

    # A fingerprint covers the release and its rules, so only one of today's can match.
    note.write_text(json.dumps(stored | {"fingerprint": json.loads(note.read_bytes())["fingerprint"]}))
    assert "1 submission, 1 unchanged" in cli("batch", "queue", "--out", "out")[1]
    row = index()["kiosk.ifc"]
    assert (row["status"], {severity: int(row[severity]) for severity in stored["issues"]}) == (
        stored["verdict"],
        stored["issues"],
    )


@each_bcf_version
def test_answered_topics_keep_their_identity_comments_and_acceptance(tmp_path, version):
    answered, written = STORED / f"answered-{version}.bcf", tmp_path / "issues.bcf"
    report = ifc_checker.check(KIOSK, previous=answered, out=tmp_path)
    before, after = markups(answered), markups(written)
    issues = {issue["guid"]: issue for issue in report["issues"]}
    assert f'VersionId="{version}"'.encode() in members(written)["bcf.version"]
    for guid, topic in before.items():
        assert comments(after[guid])[:1] == comments(topic) == [f"Seen: {issues[guid]['rule']}"]
    for rule, state in (("wall.side-gap", "accepted"), ("wall.top-gap", "open"), ("post.spacing", "open")):
        (guid,) = {result["issue"] for result in results(report, rule, status="fail")}
        assert (guid in before, issues[guid]["state"], status(after[guid]).lower()) == (True, state, state)


@each_bcf_version
@pytest.mark.parametrize(("gap", "state"), [(0.01, "accepted"), (0, "open")])
def test_a_topics_record_still_says_how_much_was_accepted(review, version, gap, state):
    model = Builder("Kiosk")
    model.storey("Ground", 0)
    frame((0, 6), (0, 5), model=model).wall("Facade", (0.2 + gap, 0), (5.75, 0), 0, 2.69, type_name="Facade")
    report = review(model, previous=STORED / f"answered-{version}.bcf")
    assert [issue["state"] for issue in report["issues"] if issue["rule"] == "wall.side-gap"] == [state]


def test_a_code_that_was_complete_is_not_mixed_with_the_default_one(saved):
    """It lacks the settings and formulas that came later, and its own `n` is not the default set's."""
    shipped = named_sets()["asce7-16"].parent / "parts"
    code = yaml.safe_load((shipped / "asce-7-16.yaml").read_text(encoding="utf-8"))
    for later in ("modal_acceleration", "needs_spectrum"):
        del code["code"]["formulas"][later]
    code["code"]["inputs"]["n"] = "a word"
    code["include"] = [(shipped / name).as_posix() for name in ("defaults.yaml", "masonry.yaml", "irregularity.yaml")]
    own, standard = (
        ifc_checker.check(saved(frame()), rules=[rules])["analysis"][0]["X"]
        for rules in (saved(yaml.safe_dump(code)), "asce7-16")
    )
    assert (own["base_shear"], own["spectrum"]["used"]) == (standard["base_shear"], False)
