"""A camera in each version: 2.1 gives its horizontal angle alone, and 3.0 its vertical angle with an aspect ratio."""

import math
from collections.abc import Sequence

import numpy as np
from lxml import etree

from ifc_checker.reports.bcf.versions import NEW, OLD
from ifc_checker.reports.bcf.xml import Node, add, add_vector, remove, text_of
from ifc_checker.reports.topics import Solid
from ifc_checker.reports.views.camera import HEIGHT, HORIZONTAL_ANGLE, VERTICAL_ANGLE, WIDTH, Camera, frame

_VECTORS = ("CameraViewPoint", "CameraDirection", "CameraUpVector")
_NARROWEST_OLD, _WIDEST_OLD = 45.0, 60.0
_WIDEST_NEW = 179.0


def add_camera(view: Node, camera: Camera, version: str) -> None:
    lens = add(view, "PerspectiveCamera")
    for tag, vector in zip(_VECTORS, (camera.position, camera.direction, camera.up), strict=True):
        add_vector(lens, tag, vector)
    add(lens, "FieldOfView", f"{HORIZONTAL_ANGLE if version == OLD else VERTICAL_ANGLE:g}")
    if version != OLD:
        add(lens, "AspectRatio", f"{WIDTH / HEIGHT:g}")


def cameras_to_new(view: Node, solids: Sequence[Solid]) -> None:
    """3.0 has exactly one camera, and prescribes a square view for those of earlier versions."""
    lenses = _lenses(view)
    if not lenses:
        shown = [solids[index] for index in _selected(view, solids)] or solids
        add_camera(view, frame(np.vstack([np.empty((0, 3)), *(each.mesh.vertices for each in shown)])), NEW)
        return
    for spare in lenses[:-1]:
        remove(spare)
    if lenses[-1].find("AspectRatio") is None:
        add(lenses[-1], "AspectRatio", "1")
    for angle in lenses[-1].findall("FieldOfView"):
        angle.text = f"{min(_positive(lenses[-1], 'FieldOfView', _WIDEST_OLD), _WIDEST_NEW):.10g}"


def cameras_to_old(view: Node, solids: Sequence[Solid]) -> None:
    """Each becomes the square view that holds it, as far as 2.1 allows."""
    for lens in _lenses(view):
        ratio = _positive(lens, "AspectRatio", 1)
        etree.strip_elements(lens, "AspectRatio")
        for scale in lens.findall("ViewToWorldScale"):
            scale.text = f"{_positive(lens, 'ViewToWorldScale', 1) * max(ratio, 1):.10g}"
        for angle in lens.findall("FieldOfView"):
            rise = _slope(min(_positive(lens, "FieldOfView", _WIDEST_OLD), _WIDEST_NEW))
            needed = 2 * math.degrees(math.atan(rise * max(ratio, 1)))
            angle.text = f"{min(max(needed, _NARROWEST_OLD), _WIDEST_OLD):.10g}"
            if needed > _WIDEST_OLD:
                _step_back(lens, [solids[index] for index in _selected(view, solids)], (rise * ratio, rise))


def _step_back(lens: Node, selected: Sequence[Solid], slopes: tuple[float, float]) -> None:
    """Just far enough to keep what it showed of its selection: further back, a wall may be in the way."""
    camera = _camera(lens)
    if not (camera and selected):
        return
    seen = camera.view(np.vstack([solid.mesh.vertices for solid in selected]))
    seen = seen[seen[:, 2] > 0]
    across = np.minimum(np.abs(seen[:, :2]), seen[:, 2:] * slopes).max(axis=1)
    distance = (across / _slope(_WIDEST_OLD) - seen[:, 2]).max(initial=0)
    if distance:
        etree.strip_elements(lens, _VECTORS[0])
        add_vector(lens, _VECTORS[0], camera.position - distance * camera.direction)
        lens.insert(0, lens[-1])


def _camera(lens: Node) -> Camera | None:
    try:
        vectors = np.array([[float(text_of(lens, f"{tag}/{axis}")) for axis in "XYZ"] for tag in _VECTORS])
    except ValueError:
        return None
    position, ahead, up = vectors
    if not (np.isfinite(vectors).all() and np.cross(ahead, up).any()):
        return None
    up = np.cross(np.cross(ahead, up), ahead)
    return Camera(position, ahead / np.linalg.norm(ahead), up / np.linalg.norm(up))


def _lenses(view: Node) -> list[Node]:
    return [*view.findall("OrthogonalCamera"), *view.findall("PerspectiveCamera")]


def _selected(view: Node, solids: Sequence[Solid]) -> tuple[int, ...]:
    guids = {each.get("IfcGuid") for each in view.findall("Components/Selection/Component")}
    return tuple(index for index, solid in enumerate(solids) if solid.guid in guids)


def _slope(angle: float) -> float:
    return math.tan(math.radians(angle) / 2)


def _positive(lens: Node, tag: str, otherwise: float) -> float:
    try:
        value = float(text_of(lens, tag))
    except ValueError:
        return otherwise
    return value if 0 < value < math.inf else otherwise
