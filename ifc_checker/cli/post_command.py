"""What `posts` does."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rich.console import Console

from ifc_checker.cli.progress import shown_progress
from ifc_checker.posts.proposal import OVERLAY_NAME, propose
from ifc_checker.posts.stock import load_stock
from ifc_checker.reports import terminal
from ifc_checker.reports.output import check_no_model_is_replaced, check_writable, write_files
from ifc_checker.reports.post_schedule import schedule, schedule_csv
from ifc_checker.reports.posts_page import posts_page, summary
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.phrases import Phrase, joined
from ifc_checker.wording.voice import Voice

_MOST_LISTED = 8
_OUTPUTS = (OVERLAY_NAME, "posts.csv", "posts.html")


def posts(
    models: Sequence[Path], project: Path | None, rules: Sequence[str], sections: Path | None, out: Path, voice: Voice
) -> None:
    check_writable(out, _OUTPUTS)
    check_no_model_is_replaced(out, [OVERLAY_NAME], models)
    stock = load_stock(sections)
    with shown_progress(voice) as progress:
        understanding = read_building(models, project, rules, progress)
        proposal = propose(understanding, stock, progress)
        rows = schedule(proposal.members, understanding.design["steel_density"])
        progress(Phrase("Drawing plans and elevations"))
        contents = (proposal.overlay, schedule_csv(rows, voice), posts_page(proposal, rows, voice))
        write_files(out, dict(zip(_OUTPUTS, contents, strict=True)))
    console = Console(highlight=False, soft_wrap=True)
    terminal.print_building(console, understanding, voice)
    print_line = partial(terminal.print_line, console, voice)
    print_line(summary(proposal, rows), "bold")
    for each in proposal.unsolved[:_MOST_LISTED]:
        where = joined(", ", (each.level.name, each.wall.label, each.place))
        print_line(joined(": ", (where, each.reasons[0])), "yellow")
    if (unlisted := len(proposal.unsolved) - _MOST_LISTED) > 0:
        print_line(Phrase("and {count} more, listed in posts.html", count=unlisted), "yellow")
    if any(layout.steel for layout in proposal.layouts):
        print_line(Phrase("Where no bed-joint steel is stated, some is proposed, and the spacing relies on it."))
    terminal.print_written(console, voice, _OUTPUTS, out)
