"""What an issue says to the person who has to act on it."""

from collections.abc import Mapping

from ifc_checker.inputs.spelling import printable
from ifc_checker.review.issues import Issue
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER
from ifc_checker.wording.phrases import Phrase, capitalised, joined
from ifc_checker.wording.voice import Voice

# Some BCF servers refuse a description of 1200 characters or more.
_LONGEST_DESCRIPTION = 1190
_LONGEST_PARAGRAPH = 330
_LONGEST_REASON = 150
WAY_OUT = Phrase("Check a complete model again; or, if the change was meant, close the topic.")


def finding(result: Result, with_level: bool) -> str:
    if not result.subject:
        return result.message
    place = joined(", ", (result.subject.level.name if with_level else "", result.subject.place))
    return joined(": ", (place, result.outcome.demand if result.missing and result.outcome else result.message))


def citation(result: Result) -> str:
    if not (source := result.source):
        return ""
    return Phrase(
        "Source: {document} ({provenance}).", document=Phrase(source.document), provenance=Phrase(source.provenance)
    )


def description(issue: Issue, accepted: Mapping[Result, str], voice: Voice) -> str:
    """The worst finding, what to do, and as many of the other findings as there is room for."""

    def short(text: str, longest: int = _LONGEST_PARAGRAPH) -> str:
        line = capitalised(printable(voice.say(text)))
        return line if len(line) <= longest else line[: longest - 1] + "…"

    worst = issue.results[0]
    with_level = bool(worst.missing) or len({result.level for result in issue.results}) > 1
    first = finding(worst, with_level)
    opening = [
        short(
            Phrase("Needed for {rule} at: {first}", rule=worst.rule, first=first)
            if worst.missing and worst.subject
            else first
        )
    ]
    if worst.fix:
        opening.append(short(Phrase("What to do: {fix}", fix=worst.fix)))
    if reasons := [accepted[result] for result in issue.results if result in accepted]:
        said = Phrase("Accepted findings: {count}. {reason}", count=len(reasons), reason=reasons[0])
        opening.append(short(said, _LONGEST_REASON))
    rule = Phrase("Rule {rule}.", rule=worst.rule) if worst.source else ""
    closing = short(joined(" ", (rule, citation(worst), DISCLAIMER)))

    def more(count: int) -> str:
        return voice.say(Phrase("and {count} more, listed in report.html", count=count))

    listed = [voice.say(Phrase("Also:"))]
    room = _LONGEST_DESCRIPTION - len("\n\n".join([*opening, listed[0], more(len(issue.results)), closing]))
    for number, result in enumerate(issue.results[1:], 1):
        line = f"- {short(finding(result, with_level))}"
        room -= len(line) + 1
        if room < 0:
            listed.append(more(len(issue.results) - number))
            break
        listed.append(line)
    return "\n\n".join([*opening, *(["\n".join(listed)] if listed[1:] else []), closing])[:_LONGEST_DESCRIPTION]
