"""A review for the terminal."""

from collections import Counter
from collections.abc import Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from ifc_checker.reports.issue_text import WAY_OUT, finding
from ifc_checker.reports.terminal import MOST_BLOCKS, counted, plain, print_building
from ifc_checker.review.issues import STATES, URGENCIES, Issue, urgency_of
from ifc_checker.review.review import DISCLAIMER, Review
from ifc_checker.wording.phrases import Amount, capitalised
from ifc_checker.wording.voice import Voice

_STYLES = {"error": "bold red", "warning": "yellow", "needs-info": "magenta", "info": "cyan"}
_VERDICTS = {"fail": "bold red", "incomplete": "bold magenta", "pass": "bold green"}
_MOST_UNCHECKED = 12


def print_review(console: Console, review: Review, voice: Voice) -> None:
    print_building(console, review.understanding, voice, review.warnings)
    _print_analyses(console, review, voice)
    by_cause: dict[str, list[Issue]] = {}
    current = [issue for issue in review.issues if issue.results and issue.state != "accepted"]
    for issue in current:
        missing = issue.results[0].missing
        by_cause.setdefault(f"missing {missing.key}" if missing else issue.rule, []).append(issue)
    table = Table.grid(padding=(1, 2))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for issues in by_cause.values():
        table.add_row(plain(issues[0].urgency, _STYLES[issues[0].urgency]), _cause(issues, review, voice))
    if by_cause:
        console.print("", table, sep="\n")
    _print_unchecked(console, [issue for issue in review.issues if issue.unchecked])
    statuses = Counter(result.judgement.status for result in review.results)
    urgencies = Counter(issue.urgency for issue in current)
    tally = ", ".join(f"{urgencies[urgency]} {urgency}" for urgency in URGENCIES if urgencies[urgency])
    verdict = plain(f"Verdict: {review.verdict}. ", _VERDICTS[review.verdict])
    console.print(
        "", Text.assemble(verdict, counted(len(current), "issue"), f" ({tally})." if tally else "."), sep="\n"
    )
    for remark in review.remarks:
        console.print(plain(remark, "bold yellow"), soft_wrap=True)
    console.print(
        plain(
            f"{statuses['pass']} checks passed, {statuses['fail']} failed and "
            f"{statuses['needs-info']} lack information, under {', '.join(review.understanding.rules.names)}."
        )
    )
    states = Counter(issue.state for issue in review.issues)
    console.print(plain(f"Issues: {', '.join(f'{states[state]} {state}' for state in STATES)}."))
    if review.accepted:
        console.print(plain(f"{counted(len(review.accepted), 'finding')} accepted; report.html gives the reasons."))
    console.print(plain(DISCLAIMER, "dim"))


def _print_unchecked(console: Console, issues: Sequence[Issue]) -> None:
    for issue in issues[:_MOST_UNCHECKED]:
        console.print(plain(f"{issue.title}. {issue.remark}", "magenta"))
    if rest := issues[_MOST_UNCHECKED:]:
        console.print(plain(f"and {len(rest)} more that were not checked again, listed in report.html", "magenta"))
    if any(issue.obstacle for issue in issues):
        console.print(plain(WAY_OUT, "dim"))


def _print_analyses(console: Console, review: Review, voice: Voice) -> None:
    for analysis in review.analyses[:MOST_BLOCKS]:
        for direction, response in analysis.responses.items():
            where = f"Block {analysis.structure.block.name} along {direction}"
            shear = f"{voice.say(Amount(response.forces.sum(), 'force'))} ({response.code.number('base_shear'):.3f} W)"
            facts = (response.code.get("system"), f"period {response.period:.2f} s", f"base shear {shear}")
            console.print(plain(f"{where}: {', '.join(str(fact) for fact in facts if fact)}"))
    if defaults := review.assumed_site:
        console.print(plain(f"Assumed, since no project file says: {defaults}", "magenta"))


def _cause(issues: Sequence[Issue], review: Review, voice: Voice) -> Text:
    results = [result for issue in issues for result in issue.results if result not in review.accepted]
    worst = min(results, key=lambda result: (URGENCIES.index(urgency_of(result)), -result.excess))
    levels = {result.level for result in results if result.level}
    extent = f", {counted(len(results), 'place')} on {counted(len(levels), 'level')}" if levels else ""
    lines = [Text.assemble(plain(worst.title, "bold"), plain(f" ({worst.rule}{extent})"))]
    if worst.subject:
        lines.append(plain(capitalised(voice.say(finding(worst, with_level=True)))))
    else:
        lines += [plain(result.message) for result in results[:3]] + [plain(f"and {len(results) - 3} more")] * (
            len(results) > 3
        )
    return Text("\n").join([*lines, *([plain(voice.say(worst.fix), "dim")] if worst.fix else [])])
