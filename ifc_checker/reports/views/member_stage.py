"""Shows a wall, column, beam, brace or stair from close by."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.members import Form, Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point as PlanPoint
from ifc_checker.geometry.strips import Strip
from ifc_checker.geometry.unions import hull_of
from ifc_checker.project.terms import Role
from ifc_checker.reports.topics import Line, Point
from ifc_checker.reports.views.camera import YAW
from ifc_checker.reports.views.sites import Site, is_slab
from ifc_checker.reports.views.stage import (
    BELOW_FLOOR,
    Stage,
    corners,
    dimension_among,
    line_of,
    measured_names,
    strip_round,
)

# Low enough to show the face of a wall, and steep enough to show the rooms behind it.
_PITCH = math.radians(42)
# In metres: how much is shown on each side of the spot, and the longest wall that is shown whole for one of its ends.
_AROUND = 4.5
_LONGEST_SHOWN = 13.0
_AT_A_JUNCTION = 1.5
_BEAM_SHOWN = 0.2
_MOST_SIGHTS = 16
# These name the walls that their first member holds, too.
_HOLDERS = ("wall_post", "wall_rail")
_AT_A_SLAB = ("structural_wall", "frame_beam", "coupling_beam")


def member_stage(site: Site, floor: Sequence[Site], ground: float, middle: PlanPoint, slabs: Sequence[Member]) -> Stage:
    """`ground` is the level under it, and `middle` and `slabs` are those of its block."""
    subject, kind = site.subject, site.subject.kind
    leading = subject.elements[:1] if kind in _HOLDERS else site.bodies or subject.elements
    plan = _plan(site, leading)
    cut = _cut(site, slabs)
    strip, head = strip_round(plan), min(cut, subject.heights[1], max(each.shape.top for each in leading))
    foot = min(max(subject.heights[0], min(each.shape.bottom for each in leading)), head)
    marks = marks_of(site)
    spot = _spot(site, strip, leading, (foot, head))
    if kind == "wall_junction":
        plan = shapely.Point(spot[:2]).buffer(_AT_A_JUNCTION, cap_style="square")
    # A joint has no shape of its own, and a post or the top of a wall may be buried in what surrounds it.
    if subject.point or kind in ("wall_junction", "wall_post"):
        marks.append(((*spot[:2], foot), (*spot[:2], head)))
    elif kind == "structural_wall" or "panel.top_gap" in measured_names(site.result):
        marks.append(line_of(strip, head))
        spot = (*strip.middle, head)
    quarter = strip.at(strip.length / 4)
    lengths = (*marks, line_of(strip, foot + (head - foot) / 4), ((*quarter, foot), (*quarter, head)))
    if marks and strip.length > _LONGEST_SHOWN:
        station = strip.locate(spot[:2])[0]
        strip = strip.part((max(0, station - _LONGEST_SHOWN / 2), min(strip.length, station + _LONGEST_SHOWN / 2)))
    sights = _sights(strip, leading, (foot, head))
    if kind == "upright":
        # The fault is that nothing stands under it, so the place of that is outlined.
        marks += [((*end, foot), (*end, ground)) for end in (strip.start, strip.end)] + [line_of(strip, ground)]
        sights += [(*spot[:2], foot - depth) for depth in np.linspace(0.6, tol.HEADROOM, 6).tolist()]
    # A wall may run past the face of its column, and hide it from one side.
    columns = [each.shape.centre for each in subject.related if subject.point and each.form is Form.UPRIGHT]
    behind = [strip.at(0, -offset) for at in columns if abs(offset := strip.locate(at)[1]) > 0.1]
    around = shapely.Point(spot[:2]).buffer(_AROUND, quad_segs=2)
    return Stage(
        framed=corners(hull_of([strip.polygon, around, *_companions(floor)]), (min(foot, subject.heights[0]), head)),
        heights=(min(subject.heights[0], ground) - BELOW_FLOOR, cut),
        grid_height=cut,
        spot=spot,
        headings=_headings(strip, spot, behind[0] if behind else middle),
        pitch=_PITCH,
        leading=leading,
        kept=[each for each in (*subject.elements, *subject.related) if kind == "structural_wall" or not is_slab(each)],
        sights=sights,
        within=_within(plan) if kind == "infill" or (subject.region is not None and kind not in _HOLDERS) else (),
        marks=marks,
        dimension=None if subject.point or kind == "wall_junction" else dimension_among(site.result, lengths),
    )


def _plan(site: Site, leading: Sequence[Member]) -> BaseGeometry:
    region = site.subject.region
    if site.subject.kind == "infill" and site.subject.related[1:]:
        return hull_of(each.shape.hull for each in site.subject.related)
    if site.subject.kind in _HOLDERS or region is None or region.is_empty:
        return hull_of(each.shape.hull for each in leading)
    # A panel's is its axis, which stops short of its ends.
    return region if region.area else region.buffer(tol.JOINT, cap_style="square", join_style="mitre")


def _spot(site: Site, strip: Strip, leading: Sequence[Member], heights: tuple[float, float]) -> Point:
    subject, middle = site.subject, sum(heights) / 2
    if subject.point:
        return *subject.point, middle
    if subject.marks:
        return *subject.marks[0].strip.middle, subject.marks[0].z
    if subject.kind == "wall_junction" and leading[1:]:
        meeting = shapely.shortest_line(leading[0].shape.hull, leading[1].shape.hull).centroid
        return meeting.x, meeting.y, heights[1]
    if leading[0].form is Form.WALL:
        # Its top is whole where its middle may be a window; and the middle of a bent wall is beside it.
        on_it = shapely.shortest_line(leading[0].shape.plan, shapely.Point(strip.middle)).coords[0]
        top = min(heights[1], leading[0].shape.heights_near(shapely.Point(on_it).buffer(tol.JOINT))[1])
        return on_it[0], on_it[1], max(heights[0], top - tol.JOINT)
    if leading[0].form is Form.UPRIGHT:
        return *leading[0].shape.centre, middle
    points = _surface(leading, heights)
    return min(points, key=lambda point: math.dist(point, (*strip.middle, middle)), default=(*strip.middle, middle))


def _cut(site: Site, slabs: Sequence[Member]) -> float:
    """Through the beam over a wall, where that is deep enough to show without its slab; and under a slab."""
    subject = site.subject
    foot, head = subject.heights
    beams = [each.shape for each in subject.related if each.role == Role.BEAM and subject.kind == "wall_panel"]
    shown = [beam.bottom + _BEAM_SHOWN for beam in beams if beam.height > 2 * _BEAM_SHOWN and beam.bottom < head + 0.5]
    cut = max(head, foot + BELOW_FLOOR / 3, *shown)
    if subject.kind in _AT_A_SLAB:
        return cut
    lids = (each.shape for each in slabs if foot + tol.HEADROOM < each.shape.bottom < cut < each.shape.top)
    return min((lid.bottom - tol.FLUSH for lid in lids if lid.height < BELOW_FLOOR), default=cut)


def _companions(floor: Sequence[Site]) -> list[BaseGeometry]:
    """The level's other findings, if they all fit in a close view."""
    if not all(site.bodies for site in floor):
        return []
    whole = hull_of(_plan(site, site.bodies) for site in floor)
    return [whole] if strip_round(whole).length <= _LONGEST_SHOWN else []


def _headings(strip: Strip, spot: Point, background: PlanPoint) -> list[float]:
    """Towards its face, with the background behind it if that is as clear; and so that a column hides no wall's end."""
    inward = 1 if strip.locate(background)[1] >= 0 else -1
    onward = 1 if strip.locate(spot[:2])[0] > strip.length / 2 + tol.JOINT else -1
    return [strip.angle + side * (math.pi / 2 - way * YAW) for side in (inward, -inward) for way in (onward, -onward)]


def _sights(strip: Strip, leading: Sequence[Member], heights: tuple[float, float]) -> list[Point]:
    if leading[0].form not in (Form.WALL, Form.UPRIGHT):
        return _surface(leading, heights)
    foot, head = heights
    shares = (0.08, 0.3, 0.5, 0.7, 0.92) if leading[0].form is Form.WALL else (0.5,)
    return [(*strip.at(strip.length * u), foot + (head - foot) * v) for u in shares for v in (0.25, 0.55, 0.85)]


def _surface(members: Sequence[Member], heights: tuple[float, float]) -> list[Point]:
    """The centres of their largest faces."""
    triangles = np.concatenate([each.shape.triangles for each in members])
    centres = triangles.mean(axis=1)
    sizes = np.linalg.norm(np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]), axis=1)
    shown = np.flatnonzero((centres[:, 2] > heights[0] + tol.FLUSH) & (centres[:, 2] <= heights[1] + tol.FLUSH))
    largest = shown[np.argsort(-sizes[shown].round(4), kind="stable")[:_MOST_SIGHTS]]
    return [(x, y, z) for x, y, z in centres[largest].tolist()]


def _within(plan: BaseGeometry) -> list[Point]:
    strip = strip_round(plan)
    half = strip.width / 2 + (tol.OFF_LINE if strip.width < 1 else tol.FLUSH)
    return corners(strip.patch((-tol.CONTACT, strip.length + tol.CONTACT), (-half, half)), (0,))[:4]


def marks_of(site: Site) -> list[Line]:
    return [line_of(mark.strip, mark.z) for mark in site.subject.marks]
