"""Jobs on a Dask cluster. Dask gives a dead worker's jobs to another, and gives up on one that has killed several."""

import logging
import time
from collections.abc import Mapping
from concurrent.futures import CancelledError
from contextlib import suppress
from typing import Any

from ifc_checker.batch.job import Job, Outcome
from ifc_checker.batch.ledger import run_and_note
from ifc_checker.batch.pools import Outcomes, crashed
from ifc_checker.errors import InputError
from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.phrases import Phrase

_CONNECTING_SECONDS = 15.0
_SILENCE_SECONDS = 60.0
_WAITING_FOR_WORKER_SECONDS = 120.0
_POLL_SECONDS = 2.0
# A scheduler unpickles what it is sent, and has no class of error for failing to.
_NOT_UNPICKLED = "deserialization of the task graph"


def run_on_dask(jobs: Mapping[Job, str], address: str) -> Outcomes:
    try:
        import distributed
    except ImportError:
        raise InputError(Phrase("--scheduler needs Dask: install ifc-checker with its extra 'dask'")) from None
    # Its tracebacks of a lost connection would bury the message.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    try:
        client = distributed.Client(address, timeout=_CONNECTING_SECONDS)
    except (OSError, ValueError) as error:
        raise _stopped(
            address, Phrase("no Dask scheduler answers there: {cause}", cause=printable(str(error)))
        ) from None
    try:
        yield from _outcomes(client, jobs, address)
    except Exception as error:
        # Once it has lost its scheduler, a client raises errors of many kinds.
        if isinstance(error, OSError | CancelledError) or client.status != "running":
            raise _stopped(address, Phrase("the connection to the Dask scheduler was lost")) from None
        raise
    finally:
        with suppress(OSError, CancelledError):
            client.close(timeout=_POLL_SECONDS)


def _outcomes(client: Any, jobs: Mapping[Job, str], address: str) -> Outcomes:
    import distributed

    waiting = {client.submit(run_and_note, job, fingerprint, pure=False): job for job, fingerprint in jobs.items()}
    last_with_worker = time.monotonic()
    while waiting:
        try:
            done = distributed.wait(list(waiting), _POLL_SECONDS, "FIRST_COMPLETED").done
        except TimeoutError:
            done = ()
        for future in done:
            yield waiting.pop(future), _outcome(future, address)
        # The question has a time limit, since a scheduler that hangs closes no connection.
        if done or client.sync(client.scheduler.ncores, callback_timeout=_SILENCE_SECONDS):
            last_with_worker = time.monotonic()
        elif time.monotonic() - last_with_worker > _WAITING_FOR_WORKER_SECONDS:
            raise _stopped(address, Phrase("the cluster has no worker"))


def _outcome(future: Any, address: str) -> Outcome:
    """What the job raised is its outcome. What is raised in fetching that is the cluster's failure."""
    if future.status != "error":
        outcome: Outcome = future.result(_SILENCE_SECONDS)
        return outcome
    error = future.exception(_SILENCE_SECONDS)
    if _NOT_UNPICKLED in str(error):
        cause = Phrase(
            "the Dask scheduler cannot read the jobs; install this version of ifc-checker there and on each worker"
        )
        raise _stopped(address, cause)
    return crashed(error)


def _stopped(address: str, cause: str) -> InputError:
    return InputError(
        Phrase(
            "{address}: {cause}. Finished reviews are kept; run the same command to resume",
            address=address,
            cause=cause,
        )
    )
