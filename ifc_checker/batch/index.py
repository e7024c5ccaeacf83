"""The index of a batch, as a page and as a table."""

from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote

from ifc_checker.batch.job import Outcome
from ifc_checker.reports.html import render
from ifc_checker.reports.output import write_files
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.review.issues import URGENCIES
from ifc_checker.review.review import DISCLAIMER
from ifc_checker.wording.voice import Voice


def write_index(out: Path, outcomes: Mapping[str, Outcome | None], voice: Voice) -> None:
    """A submission with no outcome yet is listed as waiting. One that was not reviewed has no counts, not zeros."""
    rows: list[list[str | int]] = []
    for name, outcome in outcomes.items():
        counts: list[str | int] = [
            outcome.issues.get(each, 0) if outcome and outcome.reviewed else "" for each in URGENCIES
        ]
        rows.append([name, outcome.status if outcome else "waiting", *counts, outcome.cause if outcome else ""])
    links = {name: quote(name, errors="surrogateescape") for name, each in outcomes.items() if each and each.reviewed}
    page = render("index.html", voice, rows=rows, links=links, urgencies=URGENCIES, notice=DISCLAIMER)
    write_files(
        out, {"index.html": page, "index.csv": csv_bytes([["submission", "status", *URGENCIES, "cause"], *rows])}
    )
