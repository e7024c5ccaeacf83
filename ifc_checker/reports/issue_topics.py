"""A review's issues as topics, and its building as a scene, in the model's world coordinates."""

import math
from collections.abc import Iterable, Sequence

from ifc_checker.building.building import Building
from ifc_checker.building.members import Member
from ifc_checker.facts.subjects import Subject
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.reports.issue_text import WAY_OUT, description
from ifc_checker.reports.steps import Brief, briefs_of
from ifc_checker.reports.topics import Focus, Solid, Topic
from ifc_checker.review.review import Review
from ifc_checker.wording.voice import Voice

_TONES: dict[Role | None, str] = {
    **dict.fromkeys((Role.FLOOR, Role.GROUND_SLAB, Role.LANDING, Role.STAIR), "floor"),
    **dict.fromkeys((Role.COLUMN, Role.BEAM, Role.BRACE, Role.FLOOR_BRACE, Role.POST, Role.RAIL, Role.TIE), "frame"),
    **dict.fromkeys(STRUCTURAL_WALLS, "structural-wall"),
    **dict.fromkeys(OTHER_WALLS, "wall"),
}
_LONGEST_TITLE = 200
_MOST_MARKS = 200
# The section keeps the floor under a storey, with its beams.
_BELOW_FLOOR = 0.9


def scene_of(building: Building) -> list[Solid]:
    return [
        Solid(
            record.guid,
            record.mesh,
            _TONES.get(each.role, "other"),
            each.role not in (Role.IGNORED, Role.FINISH) or not building.blocks,
        )
        for record, each in zip(building.model.records, building.decisions, strict=True)
        if record.mesh
    ]


def topics_of(review: Review, voice: Voice) -> list[Topic]:
    drawn = (index for index, record in enumerate(review.understanding.building.model.records) if record.mesh)
    position = {index: place for place, index in enumerate(drawn)}
    return [_topic(brief, review, position, voice) for brief in briefs_of(review)]


def _topic(brief: Brief, review: Review, position: dict[int, int], voice: Voice) -> Topic:
    building, issue = review.understanding.building, brief.issue
    title, remark = printable(voice.say(issue.title))[:_LONGEST_TITLE], voice.say(issue.remark)
    if not issue.results:
        return Topic(issue, title, "", f"{remark} {voice.say(WAY_OUT)}" if issue.obstacle else remark)
    # A question shows what it asks about, and not all that waits for its answer.
    pictured = [result for result in issue.results if result.elements and not result.subject] or issue.results
    indices = list(dict.fromkeys(index for result in pictured for index in result.elements))
    at_fault = tuple(position[index] for index in indices if index in position)
    subjects = [result.subject for result in pictured if result.subject]
    # One view cannot open several levels, so it shows the one with the worst finding.
    shown = [subject for subject in subjects if subject.level is subjects[0].level]

    def positions(records: Iterable[int]) -> tuple[int, ...]:
        return tuple(dict.fromkeys(position[index] for index in records))

    if shown:
        marks = [
            (mark, end) for subject in shown for mark in subject.marks for end in (mark.strip.start, mark.strip.end)
        ]
        ends = [
            (*building.axes.to_world(end), mark.z)
            for mark, end in marks[: 2 * _MOST_MARKS]
            if issue.urgency != "needs-info"
        ]
        focus = Focus(
            at_fault=at_fault,
            framed=positions(index for subject in shown for index in subject.records(subject.elements)),
            related=positions(index for subject in shown for index in subject.records(subject.related)),
            marks=tuple(zip(ends[::2], ends[1::2], strict=True)),
            heights=_heights(shown),
            heading=_heading(shown[0].elements[0], shown[0].block, building),
        )
    else:
        focus = _focus_without_subject(
            [building.member_of[index] for index in indices if index in position], at_fault, building, position
        )
    labels = tuple(
        dict.fromkeys(
            [
                issue.rule,
                *(printable(subject.level.name)[:60] for subject in subjects[:1] if len(shown) == len(subjects)),
            ]
        )
    )
    shapeless = tuple(building.model.records[index].guid for index in indices if index not in position)
    return Topic(issue, title, description(brief, review.accepted, voice), remark, labels, focus, shapeless)


def _heights(subjects: Sequence[Subject]) -> tuple[float, float]:
    """Walls are cut under the beams that cover most of them, and floors just above their top."""
    tops = sorted(subject.heights[1] for subject in subjects)
    foot = min(subject.heights[0] for subject in subjects)
    usual = tops[len(tops) // 2]
    cut = (
        min(top for top in tops if top >= usual - _BELOW_FLOOR)
        if subjects[0].kind.startswith(("wall_", "infill", "stair", "storey"))
        else tops[-1]
    )
    return foot - _BELOW_FLOOR, max(cut, foot + _BELOW_FLOOR / 3)


def _focus_without_subject(
    elements: Sequence[Member], at_fault: tuple[int, ...], building: Building, position: dict[int, int]
) -> Focus:
    heading = building.axes.angle + math.pi / 2
    if not elements:
        structure = tuple(
            position[index] for block in building.blocks for each in block.members for index in each.records_at()
        )
        return Focus((), structure, heading=heading)
    first = elements[0].shape
    level = [
        element for element in elements if element.shape.bottom < first.top - 0.1 and element.shape.top > first.bottom
    ]
    cut = first.top - _BELOW_FLOOR if first.height > 2 * _BELOW_FLOOR else first.top + 0.1
    framed = tuple(position[index] for element in level or elements[:1] for index in element.records_at())
    return Focus(at_fault, framed, heights=(first.bottom - _BELOW_FLOOR, cut), heading=heading)


def _heading(element: Member, block_name: str, building: Building) -> float:
    """Square on to the element's length, from outside the building."""
    strip = element.shape.strip
    block = next(block for block in building.blocks if block.name == block_name)
    offsets = [strip.locate(other.shape.centre)[1] for other in block.members[:: max(1, len(block.members) // 200)]]
    is_plate = element.role == Role.FLOOR
    return building.axes.angle + strip.angle + (math.pi / 2 if is_plate or sum(offsets) >= 0 else -math.pi / 2)
