"""What `batch` does."""

import gc
import os
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from rich.console import Console

from ifc_checker.batch import ledger
from ifc_checker.batch.cluster import run_on_dask
from ifc_checker.batch.index import write_index
from ifc_checker.batch.job import Job, Outcome
from ifc_checker.batch.pools import run_locally
from ifc_checker.batch.submissions import find_submissions, fingerprint
from ifc_checker.cli.commands import FOUND
from ifc_checker.cli.failures import NOT_FINISHED
from ifc_checker.cli.progress import shown_progress
from ifc_checker.engine.rulesets import anchored, load_rules
from ifc_checker.errors import OUT_OF_MEMORY
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.reports.output import FileInUse, check_writable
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
    office: Path | None,
) -> int:
    gc.enable()  # unlike one review, a queue can run for hours
    (submissions, left_out), out = find_submissions(folder, out), out.absolute()
    check_writable(out)
    load_rules(rules, catalogue())
    options = ("--lang", voice.language, "--units", voice.units, *(f"--rules={anchored(name)}" for name in rules))
    prints: dict[str, str] = {}
    with shown_progress(voice) as progress:
        for submission in submissions:
            progress(f"Looking for changes in {submission.name}")
            prints[submission.name] = fingerprint(submission, rules, options)
    outcomes = {name: ledger.recall(out / name, own) for name, own in prints.items()}
    jobs = [Job(each, options, out / each.name, seconds) for each in submissions if not outcomes[each.name]]
    console = Console(highlight=False, soft_wrap=True)
    console.print(plain(f"{counted(len(submissions), 'submission')}, {len(submissions) - len(jobs)} unchanged."))
    if left_out:
        console.print(plain(f"Left out, as no model: {', '.join(left_out)}", "yellow"))
    queue, blocked = dict[Job, str](), list[FileInUse]()
    for job in jobs:
        try:
            ledger.forget(job.out)
            queue[job] = prints[job.submission.name]
        except FileInUse as error:
            blocked.append(error)
            console.print(plain(f"{job.submission.name} is left waiting. {error}", "yellow"))

    def update_index(earlier: FileInUse | None) -> FileInUse | None:
        """Someone who follows the run in Excel must not stop it."""
        try:
            write_index(out, outcomes, voice)
        except FileInUse as error:
            if not earlier:
                console.print(plain(f"The index is out of date, but the reviews go on. {error}", "yellow"))
            return error
        return None

    stale_index = update_index(None)
    with closing(
        run_on_dask(queue, scheduler) if scheduler else run_locally(queue, workers or os.cpu_count() or 1)
    ) as done:
        for number, (job, outcome) in enumerate(done, 1):
            name = job.submission.name
            outcomes[name] = outcome
            stale_index = update_index(stale_index)
            console.print(plain(f"[{number}/{len(queue)}] {name}: {_told(outcome)}", "" if outcome.reviewed else "red"))
    statuses = Counter(outcome.status if outcome else "waiting" for outcome in outcomes.values())
    tally = ", ".join(f"{count} {status}" for status, count in statuses.items())
    console.print(plain(f"{tally}." if stale_index else f"{tally}. Wrote index.html and index.csv to {out}", "bold"))
    return _status(outcomes, fail_on, stale_index or next(iter(blocked), None))


def _status(outcomes: Mapping[str, Outcome | None], fail_on: str, in_use: FileInUse | None) -> int:
    """What kept the batch from its work comes before what it found."""
    finished = {name: outcome for name, outcome in outcomes.items() if outcome}
    if starved := [name for name, each in finished.items() if each.status == "crashed" and OUT_OF_MEMORY in each.cause]:
        advice = "The other reviews are kept; run the command again with fewer --jobs or more memory."
        Console(stderr=True, soft_wrap=True).print(
            plain(f"ifc-checker {OUT_OF_MEMORY} on {', '.join(starved)}. {advice}")
        )
        return NOT_FINISHED
    if in_use:
        raise in_use
    failing = failing_at(fail_on)
    found = any(not each.reviewed or each.issues.keys() & failing for each in finished.values())
    return FOUND if failing and found else 0


def _told(outcome: Outcome) -> str:
    counts = ", ".join(f"{outcome.issues[each]} {each}" for each in URGENCIES if each in outcome.issues)
    return (
        f"{outcome.status}: {outcome.cause}" if outcome.cause else outcome.status + (f" ({counts})" if counts else "")
    )
