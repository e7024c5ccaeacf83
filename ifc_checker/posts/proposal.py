"""A whole proposal: members are placed, sized by the loads that the checker finds on them, and checked again."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.building.building import Level
from ifc_checker.building.members import Member
from ifc_checker.facts.panels import walls_of
from ifc_checker.geometry.strips import turn
from ifc_checker.geometry.tolerances import ALONG
from ifc_checker.posts.demands import Demands
from ifc_checker.posts.layout import lay_out
from ifc_checker.posts.overlay import overlay_bytes, stable_guid
from ifc_checker.posts.restraints import Layout, Restraint
from ifc_checker.posts.stock import Stock
from ifc_checker.progress import Progress, silent
from ifc_checker.reading.model import with_overlay
from ifc_checker.review.results import Result
from ifc_checker.review.review import Review, review_building
from ifc_checker.review.understanding import Understanding, interpret
from ifc_checker.wording.phrases import Phrase

OVERLAY_NAME = "posts.ifc"
_SOLVED_BY_POSTS = ("post.", "rail.", "parapet.", "wall.free-height", "wall.free-end", "wall.junction")
# Wider sections shorten the panels beside them, which seldom changes a load enough to need a third round.
_SIZING_ROUNDS = 2


@dataclass(frozen=True)
class Unsolved:
    wall: Member
    level: Level
    place: str
    reasons: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Proposal:
    before: Review
    layouts: tuple[Layout, ...]
    members: tuple[Restraint, ...]
    unsolved: tuple[Unsolved, ...]
    overlay: bytes


def propose(understanding: Understanding, stock: Stock, progress: Progress) -> Proposal:
    building, demands = understanding.building, Demands(understanding.rules, understanding.design, stock)
    before = review_building(understanding, "auto", progress)
    progress(Phrase("Placing posts and rails"))
    layouts = [
        layout
        for analysis in before.analyses
        for layout in lay_out(list(walls_of(analysis, building, understanding.design).values()), demands)
    ]
    members = list(dict.fromkeys(member for layout in layouts for member in (*layout.posts.values(), *layout.rails)))
    _identify(members)
    after = before
    for attempt in range(_SIZING_ROUNDS + 1):
        progress(Phrase("Sizing and checking {count} posts and rails", count=len(members)))
        if attempt and not _take_loads(members, after) and attempt > 1:
            break
        _size(members, demands)
        overlay = overlay_bytes(members, building)
        if members:
            model = with_overlay(building.model, OVERLAY_NAME, overlay)
            after = review_building(
                interpret(model, understanding.project, understanding.rules, understanding.mappings, silent),
                "auto",
                silent,
            )
    return Proposal(before, tuple(layouts), tuple(members), tuple(_unsolved(after, layouts, understanding)), overlay)


def _identify(members: Sequence[Restraint]) -> None:
    seen: Counter[tuple[object, ...]] = Counter()
    for member in members:
        place = (
            member.wall.element.record.guid,
            member.is_rail,
            *(round(value, 2) for value in (*member.point, member.heights[0])),
        )
        seen[place] += 1
        member.guid = stable_guid(*place, seen[place])


def _take_loads(members: Sequence[Restraint], review: Review) -> bool:
    """Whether any post is overloaded."""
    posts = {member.guid: member for member in members if not member.is_rail}
    overloaded = False
    for result in review.results:
        subject = result.subject
        if subject and subject.kind == "wall_post" and (post := posts.get(subject.elements[0].record.guid)):
            load, height, cantilever = (
                subject.facts[f"post.{name}"].value or 0 for name in ("load", "height", "cantilever")
            )
            sideways = (
                turn(subject.elements[1].shape.strip.angle, post.strip.angle) > 2 * ALONG
                and len(post.wall.panel.strips) == 1
            )
            if (found := (float(load), float(height), bool(cantilever), sideways)) not in post.loads:
                post.loads.append(found)
            overloaded |= result.status == "fail" and result.rule in (
                "post.strength",
                "post.deflection",
                "post.connection",
            )
    return overloaded


def _size(members: Sequence[Restraint], demands: Demands) -> None:
    for member in members:
        # A section that stands proud of its wall is better than none.
        fitting = demands.profile_for(member.loads, member.wall.panel.thickness) or demands.profile_for(member.loads)
        member.profile = fitting or max(demands.stock.sections, key=lambda each: each.section.yy)
        stands_free = member.is_rail or (member.wall.panel.head.above is None and all(load[2] for load in member.loads))
        member.clip = None if stands_free else demands.clip_for(member.loads)
    for prefix, is_rail in (("P", False), ("R", True)):
        own = [member for member in members if member.is_rail == is_rail]
        kinds = sorted(set(map(_kind, own)))
        for member in own:
            member.mark = f"{prefix}{kinds.index(_kind(member)) + 1}"


def _kind(member: Restraint) -> tuple[str, float, float, float]:
    assert member.profile
    width, thickness = (member.clip.width, member.clip.thickness) if member.clip else (0.0, 0.0)
    return member.profile.name, round(member.length, 2), width, thickness


def _unsolved(after: Review, layouts: Sequence[Layout], understanding: Understanding) -> list[Unsolved]:
    """Whatever the checker still fails, with the layout's own reason where it has one."""
    own = understanding.building.member_of
    failures: dict[tuple[int, float], list[Result]] = {}
    for result in after.results:
        if result.status == "fail" and result.level and result.rule.startswith(_SOLVED_BY_POSTS):
            for index in dict.fromkeys(own[record].index for record in result.elements if record in own):
                failures.setdefault((index, result.level.elevation), []).append(result)
    obstacles: dict[tuple[int, float], list[str]] = {}
    for layout in layouts:
        for wall in layout.wall.panel.walls:
            obstacles.setdefault((wall.index, layout.wall.panel.level.elevation), []).extend(layout.obstacles)
    unsolved = []
    for key, results in failures.items():
        subject = results[0].subject
        assert subject
        reasons = obstacles.get(key) or [each.message for each in results]
        unsolved.append(
            Unsolved(
                understanding.building.members[key[0]], subject.level, subject.place, tuple(dict.fromkeys(reasons))
            )
        )
    return sorted(unsolved, key=lambda each: (each.level.elevation, each.wall.index))
