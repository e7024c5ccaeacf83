"""What an issue says to the person who has to act on it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ifc_checker.building.building import Level
from ifc_checker.inputs.spelling import printable
from ifc_checker.reports.steps import Brief, Step, place_of
from ifc_checker.review.issues import urgency_of
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER
from ifc_checker.wording.phrases import Phrase, capitalised, joined
from ifc_checker.wording.voice import Voice

# Some BCF servers refuse a description of 1200 characters or more.
_LONGEST_DESCRIPTION = 1190
_LONGEST_PARAGRAPH = 330
_LONGEST_LINE = 220
_LONGEST_REASON = 150
_LEVELS_NAMED = 3
_TYPES_NAMED = 4
_TITLES_NAMED = 4
_MOST_LINES = 10
WAY_OUT = Phrase("Check a complete model again; or, if the change was meant, close the topic.")


def citation(result: Result) -> str:
    if not (source := result.source):
        return ""
    return Phrase(
        "Source: {document} ({provenance}).", document=Phrase(source.document), provenance=Phrase(source.provenance)
    )


def action(step: Step, voice: Voice) -> str:
    """The first sentence of its remedy, as said. The rest tells of the project file."""
    sentence, stop, _ = voice.say(step.result.fix).partition(". ")
    return sentence + stop.strip()


def what_follows(brief: Brief) -> str:
    titles = list(dict.fromkeys(step.title for step in brief.follow))
    named = joined("; ", (*titles[:_TITLES_NAMED], "…" if titles[_TITLES_NAMED:] else ""))
    return Phrase("{heading} {titles}.", heading=brief.follow_heading, titles=named) if titles else ""


def description(brief: Brief, bearings: str, accepted: Mapping[Result, str], voice: Voice) -> str:
    """The governing finding, what to do, and as much of the rest as there is room for."""

    def say(text: str, longest: int = _LONGEST_PARAGRAPH) -> str:
        line = capitalised(printable(voice.say(text)))
        return line if len(line) <= longest else line[: longest - 1] + "…"

    issue, first, others = brief.issue, brief.steps[0], brief.further
    lead, remedies = first.result, brief.remedies
    opening = [
        say(_asked(brief) if lead.missing and lead.subject else first.placed),
        say(brief.caveat),
        say(Phrase("What to do, {owner}: {fix}", owner=brief.owner, fix=remedies[0])) if remedies else "",
    ]
    closing = [say(bearings), say(issue.note)]
    if reasons := [accepted[result] for result in issue.results if result in accepted]:
        said = Phrase("Accepted findings: {count}. {reason}", count=len(reasons), reason=reasons[0])
        closing.append(say(said, _LONGEST_REASON))
    if len(issue.results) > 1:
        closing.append(say(Phrase("Every finding is in the attached places.csv.")))
    rule = Phrase("Rule {rule}.", rule=lead.rule) if lead.source and not lead.missing else ""
    closing = [" ".join(filter(None, closing)), say(joined(" ", (rule, citation(lead) if rule else "", DISCLAIMER)))]
    room = _LONGEST_DESCRIPTION - len(_paragraphs([*opening, *closing]))
    in_full = [say(joined(" ", (step.placed, action(step, voice))), room) for step in others]
    placed = [say(joined(": ", (step.place, action(step, voice) or step.title)), room) for step in others]
    in_short = [*map(say, remedies[1:]), *(say(action(step, voice) or step.title, _LONGEST_LINE) for step in others)]
    follow = [say(joined(". ", (step.title, step.finding)), room) for step in brief.follow]
    lists = (
        (Phrase("And:"), next((each for each in (in_full, placed) if each and _fits(each, room - 100)), in_short)),
        (brief.follow_heading, follow) if _fits([*in_short, *follow], room - 60) else ("", [say(what_follows(brief))]),
        (Phrase("Also at:"), [say(place) for place in _other_places(brief)]),
    )
    middle = []
    for heading, lines in lists:
        middle.append(_listed(say(heading), lines, room - 2))
        room -= len(middle[-1]) + 2 * bool(middle[-1])
    return _paragraphs([*opening, *middle, *closing])[:_LONGEST_DESCRIPTION]


def _asked(brief: Brief) -> str:
    """Statements are made by type, so a question names the types, and one place to know them by."""
    types = [f"'{label}'" for label in dict.fromkeys(each.type_label for each in brief.issue.results) if label]
    named = joined(", ", (*types[:_TYPES_NAMED], "…" if types[_TYPES_NAMED:] else ""))
    example = Phrase("For example at {place}", place=brief.steps[0].placed)
    return joined(" ", (Phrase("This is asked of {types}.", types=named) if named else "", example))


def _other_places(brief: Brief) -> Iterator[str]:
    """Of the finding that it opens with. Those that recur on typical floors are given once."""
    lead = brief.steps[0].result
    if not lead.subject or lead.missing:
        return
    levels: dict[str, dict[Level, None]] = {}
    for each in (each for each in brief.issue.results if each.rule == lead.rule and urgency_of(each) != "info"):
        if (subject := each.subject) and not subject.is_whole_block and place_of(each, True) != place_of(lead, True):
            block = Phrase("block {block}", block=subject.block) if subject.block != lead.subject.block else ""
            levels.setdefault(joined(", ", (block, subject.place)), {})[subject.level] = None
    for place, own in levels.items():
        names = [level.name for level in sorted(own, key=lambda level: level.elevation)]
        count = Phrase("{count} levels from {start} to {end}", count=len(names), start=names[0], end=names[-1])
        yield joined(": ", (count if len(names) > _LEVELS_NAMED else joined(", ", names), place))


def _listed(heading: str, lines: Sequence[str], room: int) -> str:
    kept = list(dict.fromkeys(filter(None, lines)))
    if not heading:
        return "\n".join(kept) if _fits(kept, room) else ""
    whole = len(kept)
    del kept[_MOST_LINES:]
    while kept and not _fits([heading, *kept, "…"], room):
        kept.pop()
    return "\n".join([heading, *(f"- {line}" for line in (*kept, *["…"] * (len(kept) < whole)))]) if kept else ""


def _fits(lines: Iterable[str], room: int) -> bool:
    return sum(len(line) + 3 for line in lines) <= room


def _paragraphs(texts: Iterable[str]) -> str:
    return "\n\n".join(filter(None, texts))
