import io
import math
import zipfile
from datetime import datetime

import numpy as np
import pytest
from bcf.bcfxml import load
from lxml import etree
from PIL import Image

import ifc_checker
from samples.ifc_file import Style, guid
from samples.school import school
from tests.bcf_files import assert_valid
from tests.buildings import frame

ORIGIN = (512000.0, 3950000.0, 1200.0)
NASTY = "<b>&]]>=1+1 \x1b[31m \x07 [red]" + "x" * 2000


@pytest.fixture(scope="module", params=["2.1", "3.0"])
def written(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("bcf")
    model = school(True, Style(rotation=90, origin=ORIGIN)).write(folder / "school.ifc")
    return (
        request.param,
        ifc_checker.check(model, out=folder, bcf_version=request.param, group_by="level"),
        folder / "issues.bcf",
    )


def vector(root, path):
    return np.array([float(root.findtext(f".//{path}/{axis}")) for axis in "XYZ"])


def test_it_validates(written, shared):
    assert_valid(written[2], written[0], shared)


def test_another_program_reads_it_back(written):
    version, report, path = written
    with load(path) as bcf:
        assert bcf.version.version_id == version
        assert {key: topic.topic.title for key, topic in bcf.topics.items()} == {
            each["guid"]: each["title"] for each in report["issues"]
        }
        for key, topic in bcf.topics.items():
            (view,) = topic.viewpoints.values()
            expected = {guid for result in report["results"] if result["issue"] == key for guid in result["elements"]}
            assert set(view.get_selected_guids()) == expected
            assert max(Image.open(io.BytesIO(view.snapshot)).size) <= 1500
            assert "What to do" in topic.topic.description


def test_the_archive_is_laid_out_as_viewers_need(written):
    version, report, path = written
    with zipfile.ZipFile(path) as archive:
        names = ("", "markup.bcf", "viewpoint.bcfv", "snapshot.png")
        listed = archive.namelist()
        assert listed[0] == "bcf.version"
        assert ("extensions.xml" in listed) == (version == "3.0")
        for topic in (issue["guid"] for issue in report["issues"]):
            start = listed.index(f"{topic}/")
            assert listed[start : start + 4] == [f"{topic}/{name}" for name in names]
            assert f"{topic}/ifc-checker.json" in listed
        markup = etree.fromstring(archive.read(f"{topic}/markup.bcf"))
    assert markup.findtext(".//File/Filename") == "school.ifc"
    assert datetime.fromisoformat(markup.findtext(".//CreationDate")).tzinfo


def test_camera_section_and_snapshot_show_the_wall_where_it_is_in_the_world(written):
    version, report, path = written
    topic = next(issue["guid"] for issue in report["issues"] if issue["rule"] == "post.spacing")
    with zipfile.ZipFile(path) as archive:
        view = etree.fromstring(archive.read(f"{topic}/viewpoint.bcfv"))
        picture = Image.open(io.BytesIO(archive.read(f"{topic}/snapshot.png"))).convert("RGB")
    position, ahead, up = (vector(view, name) for name in ("CameraViewPoint", "CameraDirection", "CameraUpVector"))
    # The angle is horizontal in 2.1, and vertical in 3.0.
    assert float(view.findtext(".//AspectRatio", picture.width / picture.height)) == picture.width / picture.height
    side = picture.width if version == "2.1" else picture.height
    focal = side / 2 / math.tan(math.radians(float(view.findtext(".//FieldOfView"))) / 2)
    # The wall runs from y = 0.285 to 6.715 on x = 0, and is 3.37 m high; the quarter turn lays it along -x.
    for along, height in ((0.6, 0.3), (6.4, 0.3), (0.6, 3.1), (6.4, 3.1)):
        ray = np.add(ORIGIN, (-along, 0, height)) - position
        x, y = (
            picture.width / 2 + focal * (ray @ np.cross(ahead, up)) / (ray @ ahead),
            picture.height / 2 - focal * (ray @ up) / (ray @ ahead),
        )
        red, green, blue = picture.getpixel((x, y))
        assert red > 2 * max(green, blue)
    # Through the beam over it, which is from 3.4 to 3.9 m.
    assert ORIGIN[2] + 3.4 < vector(view, "ClippingPlane/Location")[2] < ORIGIN[2] + 3.9
    assert list(vector(view, "ClippingPlane/Direction")) == [0, 0, 1]
    assert [node.get("IfcGuid") for node in view.findall(".//Color")[0].iter("Component")] == [guid("Wall 0 A/1-2")]


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_hostile_names_and_broken_ids_stay_valid_text(review, tmp_path, shared, version):
    model = frame()
    model.storey(NASTY, 0)
    model.wall("Wall", (0.2, 0), (5.8, 0), 0, 2.7, material=None, type_name=NASTY).GlobalId = "not <an> id"
    model.element("IfcWall", "No shape", None)
    review(model, out=tmp_path, bcf_version=version)
    assert_valid(tmp_path / "issues.bcf", version, shared)
    with load(tmp_path / "issues.bcf") as bcf:
        descriptions = [topic.topic.description for topic in bcf.topics.values()]
    assert max(map(len, descriptions)) < 1200
    assert any("<b>&]]>" in description for description in descriptions)


def test_a_viewpoint_keeps_its_guid_until_the_view_changes(review, tmp_path):
    def viewpoint(end):
        model = frame()
        model.wall("Wall", (0.2, 0), (end, 0), 0, 2.6)
        issue = next(each for each in review(model, out=tmp_path)["issues"] if "wall.side-gap" in each["rules"])
        with zipfile.ZipFile(tmp_path / "issues.bcf") as archive:
            return issue["guid"], etree.fromstring(archive.read(f"{issue['guid']}/viewpoint.bcfv")).get("Guid")

    first, again, longer = viewpoint(3), viewpoint(3), viewpoint(4)
    assert first == again
    assert (longer[0], longer[1] != first[1]) == (first[0], True)
