"""Where an issue's findings are, and which of its levels are alike. Plans are in the building's own coordinates."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ifc_checker.building.building import Block, Building, Level
from ifc_checker.building.members import Member
from ifc_checker.facts.subjects import Subject
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.strips import Point
from ifc_checker.project.terms import Role
from ifc_checker.review.issues import Issue
from ifc_checker.review.results import Result

ASKED = "asked"  # the kind of a member that a question about the model names
_SLABS = (Role.FLOOR, Role.GROUND_SLAB, Role.ROOF_COVERING)
# In metres. Findings this close in plan are at the same place.
_SAME_PLACE = 0.5


@dataclass(frozen=True, eq=False)
class Site:
    result: Result
    subject: Subject
    records: tuple[int, ...]

    @cached_property
    def bodies(self) -> tuple[Member, ...]:
        """The members that can be shown by their colour: a coloured slab or storey would point at no place."""
        if self.subject.is_wide:
            return ()
        return tuple(each for each in self.subject.elements if not is_slab(each))

    @cached_property
    def anchor(self) -> Point | None:
        """None where it is about a whole floor, storey or block."""
        subject = self.subject
        if subject.point:
            return subject.point
        if subject.marks and subject.kind == "corner":
            return subject.marks[0].strip.start
        if subject.marks:
            return max((mark.strip for mark in subject.marks), key=lambda strip: round(strip.length, 2)).middle
        if subject.region is not None and not subject.region.is_empty:
            return subject.region.centroid.x, subject.region.centroid.y
        return self.bodies[0].shape.centre if self.bodies else None


Floor = list[Site]  # those of one level of one block, the leading one first


def is_slab(member: Member) -> bool:
    return member.role in _SLABS


def is_of_a_floor(subject: Subject) -> bool:
    return subject.kind != "stair" and not subject.is_wide and is_slab(subject.elements[-1])


def pictured(issue: Issue) -> Sequence[Result]:
    """A question shows what it asks about, and not all that waits for its answer."""
    asked = [result for result in issue.results if result.elements and not result.subject]
    return asked if asked and not issue.results[0].subject else issue.results


def distinct_levels(results: Sequence[Result], building: Building) -> list[list[Floor]]:
    """In the order of the results. Levels with findings at the same places in plan are typical floors."""
    floors: dict[tuple[str, Level | None], Floor] = {}
    for site in _sites(results, building):
        subject = site.subject
        floors.setdefault((subject.block, None if subject.is_whole_block else subject.level), []).append(site)
    alike: dict[object, list[Floor]] = {}
    for (block, _), floor in floors.items():
        places = frozenset(map(_place, floor))
        alike.setdefault((block, places), []).append(floor)
    return list(alike.values())


def _place(site: Site) -> object:
    """Findings about a whole level are told apart by their rule."""
    return tuple(round(each / _SAME_PLACE) for each in site.anchor) if site.anchor else site.result.rule


def _sites(results: Sequence[Result], building: Building) -> Iterator[Site]:
    blocks: dict[Member, Block] = {}
    for result in results:
        if result.subject:
            yield Site(result, result.subject, result.elements)
            continue
        blocks = blocks or {each: block for block in building.blocks for each in (*block.members, *block.appendages)}
        records: dict[Member, list[int]] = {}
        for index in (each for each in result.elements if each in building.member_of):
            records.setdefault(building.member_of[index], []).append(index)
        # The largest of them is the easiest to recognise.
        for member in sorted(records, key=lambda each: -round(each.shape.bulk, 2)):
            yield Site(
                result, _asked(member, blocks.get(member) or next(iter(building.blocks), None)), tuple(records[member])
            )


def _asked(member: Member, block: Block | None) -> Subject:
    shape = member.shape
    foot = shape.top if is_slab(member) else shape.bottom
    if block is None or not block.levels:
        return Subject(ASKED, "", Level("", 0, 0), "", {}, (member,), (), (shape.bottom, shape.top + tol.FLUSH))
    level = block.level_at(foot)
    ceiling = min((each.lowest - tol.OFF_LINE for each in block.levels if each.lowest > foot + 1), default=shape.top)
    top = min(shape.top, ceiling) - tol.FLUSH if shape.height > tol.HEADROOM else shape.top + tol.FLUSH
    return Subject(ASKED, block.name, level, "", {}, (member,), (), (shape.bottom, top))
