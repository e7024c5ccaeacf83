"""Where jobs run. Each pool gives their outcomes as they finish."""

import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed

from ifc_checker.batch.job import Job, Outcome, run_job
from ifc_checker.errors import InputError
from ifc_checker.inputs.spelling import printable

Outcomes = Generator[tuple[Job, Outcome], None, None]
_CONNECTING_SECONDS = 15
_WAITING_FOR_WORKER_SECONDS = 120


def run_locally(jobs: Sequence[Job], workers: int) -> Outcomes:
    stop, pool = threading.Event(), ThreadPoolExecutor(workers)
    try:
        futures = {pool.submit(run_job, job, stop): job for job in jobs}
        for future in as_completed(futures):
            yield futures[future], _crashed(error) if (error := future.exception()) else future.result()
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


def run_on_dask(jobs: Sequence[Job], address: str) -> Outcomes:
    """Dask gives a dead worker's jobs to another, and gives up on one that has killed several."""
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask: install ifc-checker with its extra 'dask'") from None
    try:
        client = distributed.Client(address, timeout=_CONNECTING_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: no Dask scheduler answers there: {printable(str(error))}") from None
    with client:
        waiting = {client.submit(run_job, job, pure=False): job for job in jobs}
        while waiting:
            try:
                client.wait_for_workers(1, timeout=_WAITING_FOR_WORKER_SECONDS)
            except (TimeoutError, OSError):
                raise InputError(f"{address}: the cluster has no worker; run the same command to resume") from None
            try:
                done = distributed.wait(list(waiting), _CONNECTING_SECONDS, "FIRST_COMPLETED").done
            except TimeoutError:
                continue
            for future in done:
                try:
                    outcome = future.result()
                except Exception as error:  # whatever the worker raised
                    outcome = _crashed(error)
                yield waiting.pop(future), outcome


def _crashed(error: BaseException) -> Outcome:
    return Outcome("crashed", printable(f"{type(error).__name__}: {error}"))
