"""The index of a batch, as a page and as a table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from urllib.parse import quote

from ifc_checker.batch.job import Outcome
from ifc_checker.reports.html import render
from ifc_checker.reports.output import write_files
from ifc_checker.reports.spreadsheet import csv_bytes
from ifc_checker.reports.summary import STANDING_OUT
from ifc_checker.review.issues import URGENCIES
from ifc_checker.review.review import DISCLAIMER
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice, without_marks

_STATED = {
    "site": Phrase("site"),
    "factors": Phrase("overridden factors"),
    "overruled": Phrase("overruled statements"),
    "rules": Phrase("changed rules"),
    "ignored": Phrase("ignored elements"),
    "roles": Phrase("stated roles"),
    "waivers": Phrase("waivers"),
    "settings": Phrase("other statements"),
    "passes": Phrase("passes on declarations"),
}
_TOPICS = {"building": Phrase("building"), "gravest": Phrase("gravest issues"), **_STATED}
_LEFT_OUT = Phrase("left-out")


@dataclass(frozen=True)
class _Row:
    name: str
    status: str
    cause: str = ""
    outcome: Outcome | None = None  # where it was reviewed

    @property
    def counts(self) -> list[str | int]:
        """One that was not reviewed has no counts, not zeros."""
        return [self.outcome.issues.get(each, 0) if self.outcome else "" for each in URGENCIES]

    @property
    def link(self) -> str:
        return quote(self.name, errors="surrogateescape")

    def lines(self, topic: str) -> list[str]:
        return self.outcome.summary.get(topic, []) if self.outcome else []


def write_index(
    out: Path, outcomes: Mapping[str, Outcome | None], left_out: Sequence[str], office: str, voice: Voice
) -> None:
    """A submission with no outcome yet is listed as waiting."""
    rows = [
        _Row(name, each.status, each.cause, each if each.reviewed else None) if each else _Row(name, "waiting")
        for name, each in outcomes.items()
    ]
    why = Phrase("it is no model, and no submission's project file")
    strays = [_Row(name, str(_LEFT_OUT), why) for name in left_out]
    page = render(
        "index.html",
        voice,
        rows=[*rows, *strays],
        stated=_STATED,
        standing_out=STANDING_OUT,
        urgencies=URGENCIES,
        notice=DISCLAIMER,
        office=office,
        today=voice.date(date.today()),
    )
    headings = [Phrase("submission"), Phrase("status"), *map(Phrase, URGENCIES), Phrase("cause"), *_TOPICS.values()]
    table = [
        [
            row.name,
            row.status,
            *row.counts,
            row.cause,
            *(without_marks(" | ".join(row.lines(each))) for each in _TOPICS),
        ]
        for row in rows
    ]
    write_files(out, {"index.html": page, "index.csv": csv_bytes([headings, *table], voice)})
