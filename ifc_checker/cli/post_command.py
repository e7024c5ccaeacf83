"""What `posts` does."""

from collections.abc import Sequence
from pathlib import Path

from rich.console import Console

from ifc_checker.cli.progress import shown_progress
from ifc_checker.errors import InputError
from ifc_checker.posts.proposal import OVERLAY_NAME, propose
from ifc_checker.posts.stock import load_stock
from ifc_checker.reports import terminal
from ifc_checker.reports.output import check_writable, write_files
from ifc_checker.reports.post_schedule import schedule, schedule_csv
from ifc_checker.reports.posts_page import posts_page, summary
from ifc_checker.review.understanding import read_building
from ifc_checker.wording.voice import Voice

_MOST_LISTED = 8
_OUTPUTS = (OVERLAY_NAME, "posts.csv", "posts.html")


def posts(
    models: Sequence[Path], project: Path | None, rules: Sequence[str], sections: Path | None, out: Path, voice: Voice
) -> None:
    check_writable(out, _OUTPUTS)
    overlay = out / OVERLAY_NAME
    if overlay.exists() and any(model.exists() and model.samefile(overlay) for model in models):
        raise InputError(f"{overlay}: this is one of the models, and would be replaced; choose another --out")
    stock = load_stock(sections)
    with shown_progress() as progress:
        understanding = read_building(models, project, rules, progress)
        proposal = propose(understanding, stock, progress)
        rows = schedule(proposal.members, understanding.design["steel_density"])
        progress("Drawing plans and elevations")
        contents = (proposal.overlay, schedule_csv(rows), posts_page(proposal, rows, voice))
        write_files(out, dict(zip(_OUTPUTS, contents, strict=True)))
    console = Console(highlight=False, soft_wrap=True)
    terminal.print_building(console, understanding)
    console.print(terminal.plain(summary(proposal, rows), "bold"))
    for each in proposal.unsolved[:_MOST_LISTED]:
        console.print(
            terminal.plain(f"{each.level.name}, {each.wall.label}, {each.place}: {each.reasons[0]}", "yellow")
        )
    if len(proposal.unsolved) > _MOST_LISTED:
        console.print(
            terminal.plain(f"and {len(proposal.unsolved) - _MOST_LISTED} more, listed in posts.html", "yellow")
        )
    if any(layout.steel for layout in proposal.layouts):
        console.print(
            terminal.plain("Where no bed-joint steel is stated, some is proposed, and the spacing relies on it.")
        )
    console.print(terminal.plain(f"Wrote {OVERLAY_NAME}, posts.csv and posts.html to {out}"))
