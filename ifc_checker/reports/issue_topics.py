"""A review's issues as topics, and its building as a scene, in the model's world coordinates."""

from collections.abc import Iterator
from functools import cache

from ifc_checker.building.building import Building
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Role
from ifc_checker.reports.issue_text import WAY_OUT, description
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.reports.steps import Brief, briefs_of
from ifc_checker.reports.topics import Notes, Solid, Topic
from ifc_checker.reports.views.composing import Composer
from ifc_checker.review.issues import Issue
from ifc_checker.review.review import Review
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice

_TONES: dict[Role | None, str] = {
    **dict.fromkeys((Role.FLOOR, Role.GROUND_SLAB, Role.LANDING, Role.STAIR), "floor"),
    **dict.fromkeys((Role.COLUMN, Role.BEAM, Role.BRACE, Role.FLOOR_BRACE, Role.POST, Role.RAIL, Role.TIE), "frame"),
    **dict.fromkeys(STRUCTURAL_WALLS, "structural-wall"),
    **dict.fromkeys(OTHER_WALLS, "wall"),
}
_LONGEST_TITLE = 200
_LONGEST_LABEL = 60
_HEADINGS = (Phrase("Block"), Phrase("Level"), Phrase("Place"), Phrase("Rule"), Phrase("Finding"), Phrase("Type"))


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
    composer = Composer(review, voice)
    return [_topic(brief, review, composer, voice) for brief in briefs_of(review)]


def _topic(brief: Brief, review: Review, composer: Composer, voice: Voice) -> Topic:
    issue = brief.issue
    title, remark = printable(voice.say(issue.title))[:_LONGEST_TITLE], voice.say(issue.remark)
    if not issue.results:
        return Topic(issue, title, "", f"{remark} {voice.say(WAY_OUT)}" if issue.obstacle else remark)
    places = csv_bytes(_places(issue, review.understanding.building, voice)) if issue.results[1:] else b""
    views = composer.views(issue)
    text = description(brief, _bearings(views[0].notes, review.understanding.building), review.accepted, voice)
    return Topic(issue, title, text, remark, _labels(issue), views, places)


def _bearings(notes: Notes, building: Building) -> str:
    """An architect's viewer does not have the axes that we found."""
    if not notes.spot or not building.places.found_tags.intersection(tag for tag, _ in notes.grid):
        return ""
    return Phrase(
        "The axes are ours, as on the snapshot; in the model it is near {point}.",
        point="x = {:z.1f}, y = {:z.1f} m".format(*notes.spot),
    )


def _labels(issue: Issue) -> tuple[str, ...]:
    """Untranslated, since a later round reads them where a viewer has dropped our record."""
    subjects = [result.subject for result in issue.results if result.subject]
    levels = {printable(each.level.name)[:_LONGEST_LABEL] for each in subjects if not each.is_whole_block}
    rules = (*issue.rules, *(finding.spot.rule for finding in issue.findings))
    labels = (*rules, issue.consequence, issue.owner, *(levels if len(levels) == 1 else ()))
    return tuple(dict.fromkeys(filter(None, map(str.strip, labels))))


def _places(issue: Issue, building: Building, voice: Voice) -> Iterator[list[str]]:
    say = cache(voice.say)
    yield [*map(say, _HEADINGS), "GlobalIds"]
    for result in issue.results:
        subject = result.subject
        level = subject.level.name if subject and not subject.is_whole_block else ""
        where = (subject.block, level, say(subject.place)) if subject else ("", "", "")
        members = (building.member_of[index] for index in result.elements if index in building.member_of)
        types = dict.fromkeys(member.type_label for member in members)
        guids = dict.fromkeys(building.model.records[index].guid for index in result.elements)
        yield [*where, result.rule, say(result.message), "; ".join(types), " ".join(guids)]
