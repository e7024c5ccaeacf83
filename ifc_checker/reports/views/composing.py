"""The views of an issue: what each selects, where it looks, and what is written on it."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ifc_checker.building.members import Form, Member
from ifc_checker.geometry.strips import Strip
from ifc_checker.geometry.tolerances import NEAR_GRID
from ifc_checker.geometry.unions import hull_of
from ifc_checker.reports.topics import Cast, Focus, Line, Notes, Point, View
from ifc_checker.reports.views.camera import PITCH
from ifc_checker.reports.views.captions import callout, caption
from ifc_checker.reports.views.level_outlines import LevelOutlines
from ifc_checker.reports.views.member_stage import marks_of, member_stage
from ifc_checker.reports.views.sites import ASKED, Floor, Site, distinct_levels, is_of_a_floor, pictured
from ifc_checker.reports.views.stage import UP_THE_PLAN, Stage, corners, line_of
from ifc_checker.reports.views.wide_stages import floor_stage, storey_stage
from ifc_checker.review.issues import Issue
from ifc_checker.review.review import Review
from ifc_checker.wording.voice import Voice

MOST_VIEWS = 6
_MOST_MARKS = 200


class Composer:
    def __init__(self, review: Review, voice: Voice) -> None:
        self._building, self._analyses, self._voice = review.understanding.building, review.analyses, voice
        drawn = (index for index, record in enumerate(self._building.model.records) if record.mesh)
        self._position = {index: place for place, index in enumerate(drawn)}
        self._blocks = {block.name: block for block in self._building.blocks}
        self._outlines = LevelOutlines(self._building)

    def views(self, issue: Issue) -> tuple[View, ...]:
        results, records = pictured(issue), self._building.model.records
        distinct = distinct_levels(results, self._building)
        # The first view also selects what has no view of its own, so that a topic's viewpoints name all of it.
        unseen = [site for floors in distinct[MOST_VIEWS:] for floor in floors for site in floor]
        views = [self._view(floors, () if number else unseen) for number, floors in enumerate(distinct[:MOST_VIEWS])]
        first, *rest = views or [self._overview(issue)]
        indices = dict.fromkeys(index for result in results for index in result.elements)
        placed = {index for view in views for index in view.cast.selected}
        cast = replace(
            first.cast,
            selected=(*first.cast.selected, *(each for each in self._solids(indices) if each not in placed)),
            shapeless=tuple(records[index].guid for index in indices if index not in self._position),
        )
        return replace(first, cast=cast), *rest

    def _view(self, floors: Sequence[Floor], unseen: Sequence[Site]) -> View:
        lead, *others = floors[0]
        stage = self._stage(floors[0])
        focus = Focus(
            framed=self._points(stage.framed),
            headings=tuple(self._building.axes.angle + each for each in stage.headings),
            pitch=stage.pitch,
            heights=stage.heights,
            sights=self._points(stage.sights),
            within=self._points(stage.within),
            band=stage.band,
        )
        plan = self._outlines.plan(lead.subject)
        value = lead.result.outcome.shown("value") if stage.dimension and lead.result.outcome else ""
        on_floors = (line for site in others if not site.bodies for line in marks_of(site))
        notes = Notes(
            caption=caption(floors, self._building, self._voice),
            callout=callout(lead.result, self._voice),
            right_to_left=self._voice.right_to_left,
            spot=stage.spot and self._point(stage.spot),
            marks=self._lines(stage.marks),
            other_marks=self._lines(on_floors if stage.marks and not (stage.leading or stage.tinted) else ()),
            supports=self._lines(stage.supports),
            dimension=stage.dimension and (self._voice.say(value), self._lines([stage.dimension])[0]),
            load=stage.load and self._lines([stage.load])[0],
            tags=tuple((self._voice.say(text), self._point(at)) for text, at in stage.tags),
            grid=tuple((tag, self._lines([line_of(strip, stage.grid_height)])[0]) for tag, strip in plan.grid),
            own_axes=frozenset(tag for tag, strip in plan.grid if _is_on(lead, stage, tag, strip)),
            plan=plan,
            extent=self._lines(stage.extent),
            other_spots=self._points((*site.anchor, 0) for site in others if site.anchor),
        )
        return View(self._cast([*(site for floor in floors for site in floor), *unseen], stage), focus, notes)

    def _stage(self, floor: Floor) -> Stage:
        site = floor[0]
        subject, block = site.subject, self._blocks.get(site.subject.block)
        if block and subject.is_wide:
            return storey_stage(site, block, self._building.blocks, self._analyses)
        ground = block.level_at(subject.heights[0]).elevation if block and block.levels else subject.heights[0]
        if is_of_a_floor(subject):
            return floor_stage(site, ground)
        slabs = [slab for plate in block.plates for slab in plate.slabs] if block else []
        return member_stage(site, floor, ground, self._outlines.middle(subject), slabs)

    def _cast(self, sites: Sequence[Site], stage: Stage) -> Cast:
        lead = sites[0].subject
        selected = self._solids(index for site in sites for index in site.records)
        leading = self._solids(lead.records(stage.leading))
        pale = (index for site in sites for index in site.subject.records(site.bodies))
        others = self._solids((*pale, *_records(stage.tinted)))
        taken = {*selected, *leading, *others}
        related = self._solids(lead.records(each for each in lead.related if each.form is not Form.SLAB))
        also = self._solids(index for site in sites for index in site.subject.records(site.subject.related))
        return Cast(
            selected=selected,
            leading=leading,
            others=_without(others, set(leading)),
            related=_without(related, taken),
            also_related=_without(also, {*taken, *related}),
            kept=(*leading, *self._solids(_records(stage.kept))),
        )

    def _overview(self, issue: Issue) -> View:
        """For a question that names no element with a shape."""
        members = [each for block in self._building.blocks for each in block.members]
        heights = [z for each in members for z in (each.shape.bottom, each.shape.top)]
        framed = corners(hull_of(each.shape.hull for each in members), (min(heights), max(heights))) if members else []
        focus = Focus(self._points(framed), (self._building.axes.angle + UP_THE_PLAN,), PITCH / 2)
        words = caption((), self._building, self._voice), callout(issue.results[0], self._voice)
        return View(Cast(), focus, Notes(*words, self._voice.right_to_left))

    def _solids(self, records: Iterable[int]) -> tuple[int, ...]:
        return tuple(dict.fromkeys(self._position[index] for index in records if index in self._position))

    def _point(self, point: Point) -> Point:
        return *self._building.axes.to_world(point[:2]), point[2]

    def _points(self, points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple(map(self._point, points))

    def _lines(self, lines: Iterable[Line]) -> tuple[Line, ...]:
        longest = sorted(dict.fromkeys(lines), key=lambda line: -round(math.dist(*line), 3))[:_MOST_MARKS]
        return tuple((self._point(start), self._point(end)) for start, end in longest)


def _is_on(site: Site, stage: Stage, tag: str, axis: Strip) -> bool:
    """The middle of a floor or of a span may lie on an axis by chance, which its place then does not name."""
    if not stage.spot or abs(axis.locate(stage.spot[:2])[1]) > NEAR_GRID:
        return False
    return site.subject.kind == ASKED or tag in re.split(r"[\s,/–]+", site.subject.place)


def _records(members: Iterable[Member]) -> list[int]:
    return [index for member in members for index in member.records_at()]


def _without(solids: Iterable[int], taken: set[int]) -> tuple[int, ...]:
    return tuple(each for each in solids if each not in taken)
