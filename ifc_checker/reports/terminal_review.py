"""A review for the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from rich.console import Console
from rich.table import Table
from rich.text import Text

from ifc_checker.reports.issue_text import WAY_OUT, action, what_follows
from ifc_checker.reports.steps import Brief, briefs_of
from ifc_checker.reports.summary import building_lines, stated_lines
from ifc_checker.reports.terminal import plain, print_building, print_line, tally
from ifc_checker.review.issues import STATES, URGENCIES, Issue
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.wording.phrases import Phrase, capitalised, joined
from ifc_checker.wording.voice import Voice

_STYLES = {"error": "bold red", "warning": "yellow", "needs-info": "magenta", "info": "cyan"}
_VERDICTS = {"fail": "bold red", "incomplete": "bold magenta", "pass": "bold green"}
_MOST_ISSUES = 40
_MOST_UNCHECKED = 12
_MOST_DOUBTS = 3


def print_review(console: Console, review: Review, voice: Voice) -> None:
    say = partial(print_line, console, voice)
    print_building(console, review.understanding, voice, review.warnings)
    for line in building_lines(review):
        say(line)
    for stated in stated_lines(review):
        say(stated.text, "bold yellow" if stated.stands_out else "")
    current = [each for each in briefs_of(review) if each.issue.results and each.issue.state != "accepted"]
    table = Table.grid(padding=(1, 2))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for brief in current[:_MOST_ISSUES]:
        urgency = brief.issue.urgency
        table.add_row(plain(f"{brief.number} {voice.say(Phrase(urgency))}", _STYLES[urgency]), _issue(brief, voice))
    if current:
        console.print("", table, sep="\n")
    if rest := current[_MOST_ISSUES:]:
        say(Phrase("and {count} more, listed in report.html", count=len(rest)))
    unchecked = [issue for issue in review.issues if issue.unchecked]
    for issue in unchecked[:_MOST_UNCHECKED]:
        say(joined(". ", (issue.title, issue.remark)), "magenta")
    if count := len(unchecked[_MOST_UNCHECKED:]):
        say(Phrase("and {count} more that were not checked again, listed in report.html", count=count), "magenta")
    if any(issue.obstacle for issue in unchecked):
        say(WAY_OUT, "dim")
    console.print()
    say(_verdict(review, [brief.issue for brief in current]), _VERDICTS[review.verdict])
    for remark in review.remarks:
        say(remark, "bold yellow")
    for line in _tallies(review):
        say(line)
    say(DISCLAIMER, "dim")


def _issue(brief: Brief, voice: Voice) -> Text:
    def line(text: str, style: str = "") -> Text:
        return plain(capitalised(voice.say(text)), style)

    issue, first = brief.issue, brief.steps[0]
    lines = [line(issue.title, "bold"), line(joined("; ", (brief.addressed, issue.rule)), "dim")]
    if not first.result.missing:
        lines.append(line(first.finding if issue.title.endswith(first.place) else first.placed))
    else:
        doubts = [result.message for result in issue.results if not result.subject]
        lines += map(line, doubts[:_MOST_DOUBTS])
        if count := len(doubts[_MOST_DOUBTS:]):
            lines.append(line(Phrase("and {count} more, listed in report.html", count=count)))
    lines += map(line, brief.remedies)
    lines += (plain(f"- {voice.say(step.title)}. {action(step, voice)}") for step in brief.further)
    lines += [line(brief.caveat), line(what_follows(brief)), line(issue.note)]
    return Text("\n").join({each.plain: each for each in lines if each.plain}.values())


def _verdict(review: Review, current: Sequence[Issue]) -> str:
    counts = Counter(issue.urgency for issue in current)
    kinds = tally({each: counts[each] for each in URGENCIES if counts[each]})
    issues = Phrase("1 issue") if len(current) == 1 else Phrase("{count} issues", count=len(current))
    issues = Phrase("{issues} ({tally})", issues=issues, tally=kinds) if kinds else issues
    return Phrase("Verdict: {verdict}. {issues}.", verdict=Phrase(review.verdict), issues=issues)


def _tallies(review: Review) -> Iterator[str]:
    statuses = Counter(result.judgement.status for result in review.results)
    yield Phrase(
        "{passed} checks passed, {failed} failed and {unknown} lack information, under {rules}.",
        passed=statuses["pass"],
        failed=statuses["fail"],
        unknown=statuses["needs-info"],
        rules=", ".join(review.understanding.rules.names),
    )
    states = {state: sum(issue.state == state for issue in review.issues) for state in STATES}
    yield Phrase("Issues: {new} new, {open} open, {resolved} resolved, {accepted} accepted.", **states)
    if len(review.accepted) == 1:
        yield Phrase("1 finding accepted; report.html gives the reasons.")
    elif review.accepted:
        yield Phrase("{count} findings accepted; report.html gives the reasons.", count=len(review.accepted))
