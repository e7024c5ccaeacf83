"""What `batch` does."""

import gc
import os
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from rich.console import Console

from ifc_checker.batch import ledger
from ifc_checker.batch.index import write_index
from ifc_checker.batch.job import Job, Outcome
from ifc_checker.batch.pools import run_locally, run_on_dask
from ifc_checker.batch.submissions import find_submissions, fingerprint
from ifc_checker.cli.commands import FOUND
from ifc_checker.cli.progress import shown_progress
from ifc_checker.engine.rulesets import anchored, load_rules
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.reports.output import check_writable
from ifc_checker.reports.terminal import counted, plain
from ifc_checker.review.issues import URGENCIES, failing_at
from ifc_checker.wording.voice import Voice


def batch(
    folder: Path,
    out: Path,
    rules: Sequence[str],
    fail_on: str,
    voice: Voice,
    workers: int | None,
    scheduler: str | None,
    seconds: float,
) -> int:
    gc.enable()  # unlike one review, a queue can run for hours
    submissions, out = find_submissions(folder, out), out.absolute()
    check_writable(out)
    load_rules(rules, catalogue())
    options = ("--lang", voice.language, "--units", voice.units, *(f"--rules={anchored(name)}" for name in rules))
    prints: dict[str, str] = {}
    with shown_progress() as progress:
        for submission in submissions:
            progress(f"Looking for changes in {submission.name}")
            prints[submission.name] = fingerprint(submission, rules, options)
    outcomes = {name: ledger.recall(out / name, own) for name, own in prints.items()}
    jobs = [Job(each, options, out / each.name, seconds) for each in submissions if not outcomes[each.name]]
    console = Console(highlight=False, soft_wrap=True)
    console.print(plain(f"{counted(len(submissions), 'submission')}, {len(submissions) - len(jobs)} unchanged."))
    for job in jobs:
        ledger.forget(job.out)
    write_index(out, outcomes, voice)
    with closing(
        run_on_dask(jobs, scheduler) if scheduler else run_locally(jobs, workers or os.cpu_count() or 1)
    ) as done:
        for number, (job, outcome) in enumerate(done, 1):
            name = job.submission.name
            outcomes[name] = outcome
            if outcome.reviewed:
                ledger.note(job.out, prints[name], outcome)
            write_index(out, outcomes, voice)
            console.print(plain(f"[{number}/{len(jobs)}] {name}: {_told(outcome)}", "" if outcome.reviewed else "red"))
    finished = [outcome for outcome in outcomes.values() if outcome]
    tally = ", ".join(f"{count} {status}" for status, count in Counter(each.status for each in finished).items())
    console.print(plain(f"{tally}. Wrote index.html and index.csv to {out}", "bold"))
    failing = failing_at(fail_on)
    return FOUND if failing and any(not each.reviewed or each.issues.keys() & failing for each in finished) else 0


def _told(outcome: Outcome) -> str:
    counts = ", ".join(f"{outcome.issues[each]} {each}" for each in URGENCIES if each in outcome.issues)
    return (
        f"{outcome.status}: {outcome.cause}" if outcome.cause else outcome.status + (f" ({counts})" if counts else "")
    )
