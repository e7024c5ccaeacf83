"""A guess never accuses. A finding that would vanish if a guess were otherwise becomes a question."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from ifc_checker.building.building import Block, Building
from ifc_checker.building.lasting_names import lasting_name
from ifc_checker.building.members import Member
from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.subjects import Subject
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Material, Role, WallType
from ifc_checker.review.doubts import FILES, doubt
from ifc_checker.review.results import Judgement, Missing, Result
from ifc_checker.wording.phrases import Phrase, joined

_SUPPLY = Phrase(
    "Give the type a material in the model, or a 'role' and a 'construction' in the project file; "
    "'ifc-checker init' lists the types."
)
_OTHER_ANSWERS = {
    Role.SHEAR_WALL: Phrase("If it is structural concrete, it needs no gaps or posts, and holds the floors."),
    Role.BEARING_WALL: Phrase("If it bears load, it needs no gaps or posts, and must run down to the ground."),
    Role.PARTITION: Phrase(
        "If it bears no load, it needs gaps and restraint, and something else must hold the floors."
    ),
}
_IF_LIGHT = Phrase("If it is of studs, panels or concrete, the rules for masonry do not apply.")
_TIES = Phrase("If it is tied to that wall, state 'role: finish'. If not, it needs ties, or posts of its own.")
# What says that a wall is masonry, and what only the rest of the building could tell.
_MASONRY_FACTS = frozenset(("wall.construction", "junction.masonry"))
_FRAME_FACTS = frozenset(
    (
        "panel.length",
        "wall.moment",
        "neighbour.role",
        "opening.jamb_posts",
        "junction.post",
        "panel.top_gap",
        "parapet.utilisation",
    )
)
_FLOOR_FACTS = frozenset(
    ("panel.seating", "panel.free_height", "panel.short", "panel.runs_through", "parapet.utilisation")
)
_GAP_FACTS = frozenset(("gap", "panel.top_gap"))
_RULES_NAMED = 6

Rejudge = Callable[[Block], Sequence[Result]]


def ask_about_guesses(
    results: Sequence[Result], building: Building, absent: Missing | None, lacks_frame: bool, rejudge: Rejudge
) -> list[Result]:
    """`absent` is what the file lacks of a whole building, and `rejudge` gives the results of another reading."""
    resting = {result: member for result in results if result.status != "pass" and (member := _guess_under(result))}
    unfounded = {result for result in results if absent and _needs_the_rest(result, lacks_frame)}
    if any(file.is_astray for file in building.model.files):
        absent, unfounded = FILES, set(filter(_needs_the_other_files, results))
    for block in building.blocks:
        failed = [
            each
            for each in results
            if each.status == "fail" and each.subject and each.subject.block == block.name
            if each not in resting and each not in unfounded
        ]
        resting |= _vanishing(failed, block, rejudge)
    by_type: defaultdict[str, list[Result]] = defaultdict(list)
    for result, member in resting.items():
        by_type[member.type_label].append(result)
    asked = {member: None for member in (*building.members, *resting.values()) if member.doubt or _is_veneer(member)}
    asked |= dict.fromkeys(resting.values())
    said: dict[tuple[Judgement, Missing], Judgement] = {}

    def waiting(result: Result) -> Result:
        missing = _missing(resting[result].type_label) if result in resting else absent if result in unfounded else None
        if missing is None:
            return result
        if (result.judgement, missing) not in said:
            said[result.judgement, missing] = _as_question(result.judgement, missing)
        return replace(result, judgement=said[result.judgement, missing])

    return [*_questions(list(asked), by_type), *map(waiting, results)]


def _guess_under(result: Result) -> Member | None:
    """The wall that a finding is about, if its role is unsure, or the finding takes it for masonry on no evidence."""
    subject = result.subject
    if not subject or not result.outcome or not subject.kind.startswith(("wall_", "infill")):
        return None
    takes_for_masonry = subject.kind == "infill" or not _MASONRY_FACTS.isdisjoint(result.outcome.rule.reads)
    walls = [each for each in subject.elements if each.role in OTHER_WALLS]
    return next(
        (
            wall
            for wall in walls[: 2 if subject.kind == "wall_junction" else 1]
            if wall.doubt or (takes_for_masonry and _may_be_light(wall))
        ),
        None,
    )


def _may_be_light(wall: Member) -> bool:
    return wall.construction == Fact(WallType.BLOCK, Basis.ASSUMED)


def _is_veneer(member: Member) -> bool:
    return member.facing is not None and member.material == Material.MASONRY and member.own_share == 1


def _needs_the_rest(result: Result, lacks_frame: bool) -> bool:
    """Of a file with no floors or no frame: whether the missing part could set a finding right."""
    if result.status != "fail" or not result.outcome or not result.subject:
        return False
    reads, facts = set(result.outcome.rule.reads), result.subject.facts
    is_covered = "panel.covered" in facts and facts["panel.covered"].value
    return bool(
        (lacks_frame and reads & _FRAME_FACTS) or "panel.seating" in reads or (not is_covered and reads & _FLOOR_FACTS)
    )


def _needs_the_other_files(result: Result) -> bool:
    """A file that was left out may hold any part of the structure. It cannot widen a gap that is drawn too narrow."""
    return result.status == "fail" and not (result.outcome and _GAP_FACTS.intersection(result.outcome.rule.reads))


def _vanishing(failed: Sequence[Result], block: Block, rejudge: Rejudge) -> dict[Result, Member]:
    """Judges the block again with all that may be structure taken as such, and again with none of it."""
    found: dict[Result, Member] = {}
    for roles in (STRUCTURAL_WALLS, OTHER_WALLS):
        unsure = [member for member in block.members if member.doubt and member.doubt.role in roles]
        if unsure and (left := [result for result in failed if result not in found]):
            others: defaultdict[str, list[Subject]] = defaultdict(list)
            for result in rejudge(block.supposing({member: _otherwise(member) for member in unsure})):
                if result.status == "fail" and result.subject:
                    others[result.rule].append(result.subject)
            places = {(rule, each.level, lasting_name(each.place)) for rule, own in others.items() for each in own}
            for result in left:
                subject = result.subject
                assert subject
                if (result.rule, subject.level, lasting_name(subject.place)) not in places and not any(
                    _is_same(subject, other) for other in others[result.rule]
                ):
                    found[result] = _likeliest_cause(subject, unsure)
    return found


def _otherwise(member: Member) -> Member:
    assert member.doubt
    makeup = replace(member.makeup, material=member.doubt.material or member.material)
    return replace(member, role=member.doubt.role, makeup=makeup, doubt=None)


def _is_same(one: Subject, other: Subject) -> bool:
    """Lines are numbered afresh, and spans end elsewhere, so a finding on a floor is known by its marks."""
    if one.level != other.level or not one.marks or not other.marks:
        return False
    if {each.index for each in one.elements}.isdisjoint(each.index for each in other.elements):
        return False
    return any(
        mark.strip.is_in_line_with(theirs.strip, tol.WIDEST_JOINT)
        and mark.strip.line.dwithin(theirs.strip.line, tol.WIDEST_JOINT)
        for mark in one.marks
        for theirs in other.marks
    )


def _likeliest_cause(subject: Subject, unsure: Sequence[Member]) -> Member:
    """One of its own members, or else the type with most wall in its storey."""
    named = {each.index for each in (*subject.elements, *subject.related)}
    low, high = subject.heights
    near = (
        [each for each in unsure if each.index in named]
        or [each for each in unsure if each.shape.top > low and each.shape.bottom < high]
        or unsure
    )
    sizes: Counter[str] = Counter()
    for member in near:
        sizes[member.type_label] += round(1000 * member.shape.bulk)
    return max(near, key=lambda member: sizes[member.type_label])


def _missing(label: str) -> Missing:
    return Missing("model.roles", Phrase("Confirm what {type} is", type=f"'{label}'"), _SUPPLY, label)


def _as_question(judgement: Judgement, missing: Missing) -> Judgement:
    message = Phrase(
        "{title}. If the model was read rightly: {finding}", title=missing.title, finding=judgement.message
    )
    return replace(judgement, status="needs-info", message=message, missing=missing)


def _questions(members: Sequence[Member], waiting: Mapping[str, Sequence[Result]]) -> Iterator[Result]:
    by_type: defaultdict[str, list[Member]] = defaultdict(list)
    for member in members:
        by_type[member.type_label].append(member)
    for label, own in by_type.items():
        main = max(own, key=lambda member: (member.doubt is not None, member.shape.bulk))
        records = list(dict.fromkeys(record for member in own for record in member.records_at()))
        taken = Phrase(
            "{which} is taken as {role}: {reason}.",
            which=f"'{label}' ({len(records)})",
            role=Phrase(main.role.value),
            reason=main.reason
            if main.doubt or main.facing
            else Phrase("its material is not known, so it may be masonry"),
        )
        answers = [
            _consequence(waiting.get(label, ())),
            _OTHER_ANSWERS[main.doubt.role] if main.doubt else _TIES if main.facing else "",
            _IF_LIGHT if main.role in OTHER_WALLS and _may_be_light(main) else "",
        ]
        yield doubt(_missing(label), joined(" ", (taken, *answers)), records)


def _consequence(results: Sequence[Result]) -> str:
    counts = Counter(result.rule for result in results if result.status == "fail")
    rules = ", ".join(f"{rule} ({count})" for rule, count in counts.most_common(_RULES_NAMED))
    more = " …" if len(counts) > _RULES_NAMED else ""
    return (
        Phrase("If so, these fail: {rules}.", rules=rules + more) if counts else Phrase("If so, nothing fails by it.")
    )
