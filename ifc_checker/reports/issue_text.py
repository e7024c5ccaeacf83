"""What an issue says to the person who has to act on it."""

from ifc_checker.inputs.spelling import printable
from ifc_checker.review.issues import Issue
from ifc_checker.review.results import Result
from ifc_checker.review.review import DISCLAIMER

# Some BCF servers refuse a description of 1200 characters or more.
_LONGEST_DESCRIPTION = 1190
_LONGEST_PARAGRAPH = 330


def fix_of(result: Result) -> str:
    if result.missing:
        return result.missing.supply
    return result.outcome.fill(result.outcome.rule.entry.fix) if result.outcome else ""


def finding(result: Result, with_level: bool) -> str:
    if not result.subject:
        return result.message
    place = f"{result.subject.level.name}, {result.subject.place}" if with_level else result.subject.place
    said = (
        result.outcome.fill(result.outcome.rule.entry.demand) if result.missing and result.outcome else result.message
    )
    return f"{place[:1].upper()}{place[1:]}{': ' if said else ''}{said}"


def description(issue: Issue) -> str:
    """The worst finding, what to do, and as many of the other findings as there is room for."""
    worst = issue.results[0]
    with_level = len({result.level for result in issue.results}) > 1
    first, *others = dict.fromkeys(
        _short(finding(result, with_level or bool(result.missing))) for result in issue.results
    )
    opening = [f"Needed for {worst.rule} at: {first}" if worst.missing and worst.subject else first]
    if fix := fix_of(worst):
        opening.append(f"What to do: {_short(fix)}")
    source = f"Rule {worst.rule}. Source: {worst.source.document} ({worst.source.provenance}). " if worst.source else ""
    closing = _short(source + DISCLAIMER)
    listed: list[str] = []
    room = (
        _LONGEST_DESCRIPTION
        - len("\n\n".join([*opening, closing]))
        - len("\n\nAlso:\nand 99999 more, listed in report.json")
    )
    for other in others:
        room -= len(other) + len("\n- ")
        if room < 0:
            break
        listed.append(f"- {other}")
    if len(listed) < len(others):
        listed.append(f"and {len(others) - len(listed)} more, listed in report.json")
    return "\n\n".join([*opening, *(["\n".join(["Also:", *listed])] if listed else []), closing])


def _short(text: str) -> str:
    line = printable(text)
    return line if len(line) <= _LONGEST_PARAGRAPH else line[: _LONGEST_PARAGRAPH - 1] + "…"
