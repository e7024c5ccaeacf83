"""Cameras in both versions: the angle is horizontal in 2.1, and vertical in 3.0."""

import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from ifc_checker.reading.records import Mesh
from ifc_checker.reports.bcf.cameras import add_camera
from ifc_checker.reports.bcf.view_versions import viewpoint_as
from ifc_checker.reports.topics import Solid
from ifc_checker.reports.views.camera import frame

GUID = "1" * 22
SELECTION = f'<Components><Selection><Component IfcGuid="{GUID}"/></Selection><Visibility/></Components>'
ALONG_Y = "".join(
    f"<Camera{tag}><X>0</X><Y>{y}</Y><Z>{z}</Z></Camera{tag}>"
    for tag, y, z in (("ViewPoint", 0, 0), ("Direction", 2, 0), ("UpVector", 0, 1))
)


def box(low, high):
    corners = np.array(list(product(*zip(low, high, strict=True))), dtype=float)
    return Solid(GUID, Mesh(corners, np.zeros((0, 3), dtype=np.int32)), "wall", True)


def view(kind=None, **fields):
    lens = ALONG_Y + "".join(f"<{tag}>{value}</{tag}>" for tag, value in fields.items())
    camera = f"<{kind}Camera>{lens}</{kind}Camera>" if kind else ""
    return etree.fromstring(f"<VisualizationInfo>{SELECTION}{camera}</VisualizationInfo>")


def number(root, path):
    return float(root.findtext(f".//{path}"))


def shows(root, solid, window=16 / 9):
    eye, ahead, up = (
        np.array([number(root, f"Camera{tag}/{axis}") for axis in "XYZ"])
        for tag in ("ViewPoint", "Direction", "UpVector")
    )
    slope, ratio = math.tan(math.radians(number(root, "FieldOfView")) / 2), root.findtext(".//AspectRatio")
    wide, high = (slope * float(ratio), slope) if ratio else (slope, slope / window)
    rays = solid.mesh.vertices - eye
    depth = rays @ ahead
    return (abs(rays @ np.cross(ahead, up)) <= wide * depth).all() and (abs(rays @ up) <= high * depth).all()


@given(st.tuples(*[st.floats(0.05, 150)] * 3), st.floats(0, 6.3), st.sampled_from(["2.1", "3.0"]))
def test_ours_shows_all_of_any_box(size, heading, version):
    solid, root = box((5e5, 4e6, 1200), np.add((5e5, 4e6, 1200), size)), etree.Element("VisualizationInfo")
    add_camera(root, frame(solid.mesh.vertices, heading), version)
    assert shows(root, solid)
    assert version == "3.0" or 45 <= number(root, "FieldOfView") <= 60


# 2 atan(2 tan 15°) = 56.37°. 10° by 2 is 19.85°, and 60° by 2 is 98.2°. An upright view keeps its height.
@pytest.mark.parametrize(("vertical", "ratio", "angle"), [(30, 2, 56.37), (10, 2, 45), (60, 2, 60), (50, 0.5, 50)])
def test_an_angle_of_3_0_becomes_horizontal(vertical, ratio, angle):
    old = viewpoint_as(view("Perspective", FieldOfView=vertical, AspectRatio=ratio), "2.1", [])
    assert number(old, "FieldOfView") == pytest.approx(angle, abs=0.01)
    assert (old.find(".//AspectRatio"), number(old, "CameraViewPoint/Y")) == (None, 0)


@pytest.mark.parametrize(("half_width", "step"), [(8, 8 * math.sqrt(3) - 10), (30, 10), (2, 0)])
def test_a_view_too_wide_for_2_1_steps_back_to_keep_its_selection(half_width, step):
    """At 10 m it showed 2 x 10 tan 30° = 11.55 m to each side. At 60°, x to a side needs a distance of x √3."""
    wall = box((-half_width, 10, 0), (half_width, 10, 3))
    old = viewpoint_as(view("Perspective", FieldOfView=60, AspectRatio=2), "2.1", [wall])
    assert number(old, "CameraViewPoint/Y") == pytest.approx(-step)
    assert old.find("PerspectiveCamera")[0].tag == "CameraViewPoint"


def test_an_orthogonal_view_keeps_its_width():
    old = viewpoint_as(view("Orthogonal", ViewToWorldScale=10, AspectRatio=1.6), "2.1", [])
    assert number(old, "ViewToWorldScale") == 16


@given(st.floats(45, 60))
def test_a_view_of_2_1_is_square_in_3_0_and_comes_back(angle):
    new = viewpoint_as(view("Perspective", FieldOfView=angle), "3.0", [])
    assert (number(new, "FieldOfView"), number(new, "AspectRatio")) == pytest.approx((angle, 1))
    assert number(viewpoint_as(new, "2.1", []), "FieldOfView") == pytest.approx(angle)


def test_a_view_without_a_camera_gets_one_on_its_selection():
    wall = box((100, 50, 0), (106, 50.2, 3))
    assert shows(viewpoint_as(view(), "3.0", [wall]), wall)
