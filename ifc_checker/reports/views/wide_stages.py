"""Shows a line or edge of a floor, a whole floor, a storey, a joint or a block."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Block
from ifc_checker.building.members import Form, Member
from ifc_checker.engine.facts import UNKNOWN
from ifc_checker.facts.subjects import Subject
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Strip, closed
from ifc_checker.geometry.unions import hull_of, united
from ifc_checker.project.terms import Role
from ifc_checker.reports.topics import Line
from ifc_checker.reports.views.member_stage import marks_of
from ifc_checker.reports.views.sites import Site, is_slab
from ifc_checker.reports.views.stage import (
    BELOW_FLOOR,
    UP_THE_PLAN,
    Stage,
    corners,
    dimension_among,
    line_of,
    measured_names,
    outline,
    segments,
    strip_round,
)
from ifc_checker.seismic.analysis import AnalysedFloor, Analysis
from ifc_checker.wording.phrases import Phrase

_STEEP, _LOW = math.radians(58), math.radians(18)
# In metres: how much is shown round a line, how far before a block others would hide it, and where an arrow ends.
_AROUND, _FOREGROUND, _PAST_BUBBLES = 4.5, 30.0, 2.5
_UPRIGHTS = (Form.WALL, Form.UPRIGHT)
_RESISTING = (Role.COLUMN, Role.BEAM, Role.BRACE, Role.SHEAR_WALL, Role.BEARING_WALL)
# These compare a storey with those above and below it, which therefore have to be seen.
_AGAINST_OTHERS = {f"storey.{name}_ratio" for name in ("stiffness", "strength", "mass", "width")}


def floor_stage(site: Site, ground: float) -> Stage:
    subject, missing = site.subject, site.result.missing
    top = max(each.shape.top for each in subject.elements)
    heights = (min(subject.heights[0], ground) - BELOW_FLOOR / 3, subject.heights[1])
    about_the_slab = missing and missing.key.startswith(("floor.", "slab."))
    if about_the_slab or not (subject.marks and site.anchor):
        plan = _slabs(subject.elements)
        inside, edges = plan.representative_point(), outline(plan, top)
        is_level = top - min(each.shape.bottom for each in subject.elements) < BELOW_FLOOR
        return Stage(
            corners(hull_of([plan, inside.buffer(1.5 * _AROUND, quad_segs=2)]), (top,)),
            heights,
            top,
            (inside.x, inside.y, top),
            pitch=_STEEP,
            tinted=subject.elements,
            marks=edges if is_level else (),
            extent=edges,
        )
    marks, z = marks_of(site), subject.marks[0].z
    uprights = [each for each in subject.related if each.form in _UPRIGHTS and each.shape.bottom < z - 1]
    shown = hull_of(mark.strip.line for mark in subject.marks).buffer(_AROUND, quad_segs=2)
    lengths = list(marks)
    if subject.region is not None:
        whole = strip_round(subject.region)
        across = Strip(whole.at(whole.length / 2, -whole.width / 2), whole.angle + math.pi / 2, whole.width, 0)
        lengths += [line_of(across, z), line_of(whole, z)]
        marks += outline(subject.region.intersection(_slabs(subject.elements)), z)
    return Stage(
        corners(shown, (z,)),
        heights,
        z,
        (*site.anchor, z),
        pitch=_STEEP,
        leading=site.bodies,
        marks=marks,
        supports=[line for each in uprights for line in outline(each.shape.plan, z)],
        dimension=dimension_among(site.result, lengths),
    )


def storey_stage(site: Site, block: Block, blocks: Sequence[Block], analyses: Sequence[Analysis]) -> Stage:
    subject, names = site.subject, measured_names(site.result)
    if subject.kind == "joint" and subject.related:
        return _joint_stage(site, block)
    if subject.kind not in ("storey", "joint"):
        return _block_stage(site, block, blocks)
    foot, head = subject.heights
    plan = hull_of(each.shape.hull for each in subject.elements)
    uprights = [each for each in subject.elements if each.role != Role.BEAM and not is_slab(each)]
    carried = next((each for analysis in analyses for each in analysis.floors if _is_carried(each, subject)), None)
    extent = outline(carried.floor.diaphragm.gross_outline if carried else plan, head)
    if names & _AGAINST_OTHERS:
        whole, middle = _block_stage(site, block, blocks), (foot + head) / 2
        standing = [
            each for each in block.members if each.form in _UPRIGHTS and each.shape.bottom < middle < each.shape.top
        ]
        alone = [each for each in standing if each.shape.height < 1.5 * (head - foot)]
        spot = (*_nearest_corner(plan, whole.headings[0]), middle)
        return replace(whole, leading=uprights, tinted=alone, spot=spot, extent=extent, band=(foot, head))
    heights = (foot - BELOW_FLOOR, max(head - tol.WIDEST_JOINT, (foot + head) / 2))
    load, tags = _load(site, plan, block, heights[1], UP_THE_PLAN), []
    if carried and "storey.torsion_ratio" in names:
        tags.append((Phrase("centre of mass"), (*carried.centre_of_mass, heights[1])))
        tags.append((Phrase("centre of rigidity"), (*carried.centre_of_rigidity, heights[1])))
    framed = [*corners(plan, (foot, head)), *(load or ()), *(at for _, at in tags)]
    return Stage(framed, heights, heights[1], pitch=_STEEP, leading=uprights, load=load, tags=tags, extent=extent)


def _is_carried(analysed: AnalysedFloor, storey: Subject) -> bool:
    floor = analysed.floor
    foot = floor.diaphragm.elevation - floor.diaphragm.storey_height
    if abs(foot - storey.heights[0]) > tol.FLUSH:
        return False
    return {element for support in floor.supports for element in support.elements} == set(storey.elements)


def _block_stage(site: Site, block: Block, blocks: Sequence[Block]) -> Stage:
    plan = hull_of(each.shape.hull for each in block.members)
    base, top = block.levels[0].elevation, max(each.shape.top for each in block.members)
    others = united([hull_of(each.shape.hull for each in other.members) for other in blocks if other is not block])

    def in_front(heading: float) -> float:
        sight = Strip((0, 0), heading, 1, 0)
        (first, last), across = sight.extent(plan)
        return float(round(sight.patch((first - _FOREGROUND, (first + last) / 2), across).intersection(others).area))

    heading = min((block.angle + UP_THE_PLAN + turn * math.pi / 2 for turn in (0, -1, 1, 2)), key=in_front)
    # A height is counted from the level that the ground holds, which need not be the lowest.
    corner = _nearest_corner(plan, heading + math.pi / 2)
    rises = [((*corner, low.elevation), (*corner, high.elevation)) for low, high in combinations(block.levels, 2)]
    load = _load(site, plan, block, base, heading)
    return Stage(
        [*corners(plan, (base, top)), *(load or ())],
        None,
        base,
        headings=(heading,),
        pitch=_LOW,
        tinted=[each for each in block.members if each.role in _RESISTING],
        dimension=dimension_among(site.result, rises) if "block.height" in measured_names(site.result) else None,
        load=load,
        extent=outline(united([slab.shape.hull for plate in block.plates for slab in plate.slabs]), base),
    )


def _joint_stage(site: Site, block: Block) -> Stage:
    subject = site.subject
    plate = min(block.plates, key=lambda each: abs(each.elevation - subject.heights[1]))
    own, facing, z = _slabs((*plate.slabs, *subject.elements)), _slabs(subject.related), plate.elevation
    edge = facing.boundary.intersection(own.buffer(own.distance(facing) + tol.OFF_LINE)).simplify(tol.JOINT)
    pieces = shapely.get_parts(shapely.line_merge(edge)).tolist() or [shapely.shortest_line(own, facing)]
    middle = max(pieces, key=lambda piece: piece.length).interpolate(0.5, normalized=True)
    marks = segments(pieces, z)
    top = max(z, *(each.shape.top for each in subject.related)) + tol.FLUSH
    framed = corners(hull_of(pieces).buffer(_AROUND, quad_segs=2), (z,))
    return Stage(
        framed, (subject.heights[0] - BELOW_FLOOR, top), top, (middle.x, middle.y, z), pitch=_STEEP, marks=marks
    )


def _slabs(members: Sequence[Member]) -> BaseGeometry:
    return closed([each.shape.plan for each in members], tol.OFF_LINE)


def _nearest_corner(plan: BaseGeometry, heading: float) -> tuple[float, float]:
    sight = Strip((0, 0), heading, 1, 0)
    return min(((x, y) for x, y in shapely.get_coordinates(plan).tolist()), key=lambda at: sight.locate(at)[0])


def _load(site: Site, plan: BaseGeometry, block: Block, z: float, heading: float) -> Line | None:
    """An arrow that ends just short of the building, on the side that is seen."""
    direction = site.subject.facts.get("load.direction", UNKNOWN).value
    if direction not in ("X", "Y"):
        return None
    angle = block.angle + (direction == "Y") * math.pi / 2
    axis = Strip((plan.centroid.x, plan.centroid.y), angle + math.pi * (math.cos(angle - heading) < 0), 1, 0)
    (first, last), (right, left) = axis.extent(plan)
    length = max(last - first, left - right) / 6
    return line_of(axis.part((first - length - _PAST_BUBBLES, first - _PAST_BUBBLES)), z)
