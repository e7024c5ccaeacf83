"""What `batch` does."""

import gc
import os
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from rich.console import Console

from ifc_checker.batch import ledger
from ifc_checker.batch.cluster import run_on_dask
from ifc_checker.batch.index import write_index
from ifc_checker.batch.job import Job, Outcome
from ifc_checker.batch.office import read_office
from ifc_checker.batch.pools import run_locally
from ifc_checker.batch.submissions import find_submissions, fingerprint
from ifc_checker.cli.commands import FOUND
from ifc_checker.cli.failures import NOT_FINISHED
from ifc_checker.cli.progress import shown_progress
from ifc_checker.engine.rulesets import anchored, load_rules
from ifc_checker.errors import OUT_OF_MEMORY, message_of
from ifc_checker.facts.catalogue import catalogue
from ifc_checker.reports.output import FileInUse, check_writable
from ifc_checker.reports.terminal import counted, print_line, tally
from ifc_checker.review.issues import URGENCIES, failing_at
from ifc_checker.wording.phrases import Phrase, joined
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
    (submissions, left_out), out = find_submissions(folder, out, office), out.absolute()
    check_writable(out)
    office_file, rules = read_office(office, rules) if office else (None, rules)
    load_rules(rules, catalogue())
    options = ("--lang", voice.language, "--units", voice.units, *(f"--rules={anchored(name)}" for name in rules))
    ingredients = (*options, *((office_file.name, office_file.text) if office_file else ()))
    prints: dict[str, str] = {}
    with shown_progress(voice) as progress:
        for submission in submissions:
            progress(Phrase("Looking for changes in {name}", name=submission.name))
            prints[submission.name] = fingerprint(submission, rules, ingredients)
    outcomes = {name: ledger.recall(out / name, own) for name, own in prints.items()}
    jobs = [
        Job(each, options, out / each.name, seconds, office_file) for each in submissions if not outcomes[each.name]
    ]
    say = partial(print_line, Console(highlight=False), voice)
    unchanged = len(submissions) - len(jobs)
    say(
        Phrase(
            "{submissions}, {count} unchanged.", submissions=counted(len(submissions), "submission"), count=unchanged
        )
    )
    if left_out:
        say(Phrase("Left out, as no model: {names}", names=", ".join(left_out)), "yellow")
    queue, blocked = dict[Job, str](), list[FileInUse]()
    for job in jobs:
        try:
            ledger.forget(job.out)
            queue[job] = prints[job.submission.name]
        except FileInUse as error:
            blocked.append(error)
            say(Phrase("{name} is left waiting. {cause}", name=job.submission.name, cause=message_of(error)), "yellow")

    def update_index(earlier: FileInUse | None) -> FileInUse | None:
        """Someone who follows the run in Excel must not stop it."""
        try:
            write_index(out, outcomes, left_out, office.name if office else "", voice)
        except FileInUse as error:
            if not earlier:
                say(
                    Phrase("The index is out of date, but the reviews go on. {cause}", cause=message_of(error)),
                    "yellow",
                )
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
            say(joined(": ", (f"[{number}/{len(queue)}] {name}", _told(outcome))), "" if outcome.reviewed else "red")
    statuses = Counter(outcome.status if outcome else "waiting" for outcome in outcomes.values())
    wrote = "" if stale_index else Phrase("Wrote {files} to {folder}", files="index.html, index.csv", folder=out)
    say(joined(". ", (tally(statuses), wrote)), "bold")
    return _status(outcomes, fail_on, stale_index or next(iter(blocked), None), voice)


def _status(outcomes: Mapping[str, Outcome | None], fail_on: str, in_use: FileInUse | None, voice: Voice) -> int:
    """What kept the batch from its work comes before what it found."""
    finished = {name: outcome for name, outcome in outcomes.items() if outcome}
    if starved := [name for name, each in finished.items() if each.status == "crashed" and OUT_OF_MEMORY in each.cause]:
        advice = Phrase(
            "ifc-checker ran out of memory on {names}. The other reviews are kept; "
            "run the command again with fewer --jobs or more memory.",
            names=", ".join(starved),
        )
        print_line(Console(stderr=True), voice, advice)
        return NOT_FINISHED
    if in_use:
        raise in_use
    failing = failing_at(fail_on)
    found = any(not each.reviewed or each.issues.keys() & failing for each in finished.values())
    return FOUND if failing and found else 0


def _told(outcome: Outcome) -> str:
    counts = tally({each: outcome.issues[each] for each in URGENCIES if each in outcome.issues})
    status = Phrase(outcome.status)
    return (
        Phrase("{status} ({counts})", status=status, counts=counts) if counts else joined(": ", (status, outcome.cause))
    )
