"""Jobs on this machine. A pool takes each job with its fingerprint, and gives their outcomes as they finish."""

import threading
from collections.abc import Generator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed

from ifc_checker.batch.job import Job, Outcome
from ifc_checker.batch.ledger import run_and_note
from ifc_checker.errors import lack_of_memory
from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.phrases import Phrase

Outcomes = Generator[tuple[Job, Outcome], None, None]


def run_locally(jobs: Mapping[Job, str], workers: int) -> Outcomes:
    stop, pool = threading.Event(), ThreadPoolExecutor(workers)
    try:
        futures = {pool.submit(run_and_note, job, fingerprint, stop): job for job, fingerprint in jobs.items()}
        for future in as_completed(futures):
            yield futures[future], crashed(error) if (error := future.exception()) else future.result()
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


def crashed(error: BaseException) -> Outcome:
    if lack_of_memory(error):
        return Outcome("crashed", Phrase("it ran out of memory"))
    return Outcome("crashed", printable(f"{type(error).__name__}: {error}"))
