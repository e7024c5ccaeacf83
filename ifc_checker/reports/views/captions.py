"""The words on a snapshot."""

from collections.abc import Sequence

from ifc_checker.building.building import Building
from ifc_checker.building.members import Form
from ifc_checker.inputs.spelling import printable
from ifc_checker.reports.views.sites import ASKED, Floor, Site
from ifc_checker.review.results import Result
from ifc_checker.wording.phrases import Amount, Phrase, joined
from ifc_checker.wording.voice import Voice

_MOST_LEVELS_NAMED = 4


def caption(floors: Sequence[Floor], building: Building, voice: Voice) -> tuple[str, str]:
    """Where the leading finding is; and below that its type, and where else the fault is."""
    if not floors:
        return voice.say(Phrase("The whole model")), ""
    site = floors[0][0]
    subject = site.subject
    block = Phrase("Block {block}", block=subject.block) if len(building.blocks) > 1 else ""
    # The height tells a level whose name no installed font can write.
    elevation = round(subject.level.elevation, 2)
    height = Amount(elevation, "length", "m", digits=len(f"{abs(elevation):.0f}") + 2)
    level = Phrase("{level} (at {height})", level=subject.level.name, height=height) if subject.level.name else ""
    if subject.is_whole_block and subject.kind != "joint":
        level = "" if block else Phrase("The whole building")
    label = "" if subject.is_wide else subject.elements[0].type_label
    more = len({each.anchor for each in floors[0] if each.anchor} - {site.anchor})
    count = Phrase("other places on this level: {count}", count=more) if more else ""
    lines = (block, level, _place(site, building)), (count, _typical(floors[1:]), label)
    first, second = (printable(voice.say(joined("  ·  ", parts))) for parts in lines)
    return first, second


def callout(result: Result, voice: Voice) -> tuple[str, str, str]:
    value = voice.say(_against_its_limit(result))
    # A ratio or a count says little without its sentence.
    is_bare = not value or (result.outcome is not None and result.outcome.shown("value")[-1:].isdigit())
    found = voice.say(result.message).partition(". ")[0] if result.status == "fail" and is_bare else ""
    return printable(voice.say(result.title)), value, printable(found)


def _place(site: Site, building: Building) -> str:
    if site.subject.kind != ASKED:
        return site.subject.place
    member = site.subject.elements[0]
    is_long = member.form in (Form.WALL, Form.LEVEL)
    places = building.places
    return places.marked([member], places.stretch(member.shape.strip) if is_long else places.point(member.shape.centre))


def _typical(floors: Sequence[Floor]) -> str:
    levels = sorted((floor[0].subject.level for floor in floors), key=lambda level: level.elevation)
    names = [level.name for level in levels]
    if len(names) > _MOST_LEVELS_NAMED:
        return Phrase("also on {count} levels from {low} to {high}", count=len(names), low=names[0], high=names[-1])
    return Phrase("also on {levels}", levels=joined(", ", names)) if names else ""


def _against_its_limit(result: Result) -> str:
    outcome = result.outcome
    if result.status != "fail" or not outcome or outcome.value is None or outcome.limit is None:
        return ""
    value, limit = outcome.shown("value"), outcome.shown("limit")
    return {
        "≥": Phrase("{value}; must be at least {limit}", value=value, limit=limit),
        "≤": Phrase("{value}; may be at most {limit}", value=value, limit=limit),
        ">": Phrase("{value}; must be over {limit}", value=value, limit=limit),
        "<": Phrase("{value}; must be under {limit}", value=value, limit=limit),
    }[outcome.rule.relation]
