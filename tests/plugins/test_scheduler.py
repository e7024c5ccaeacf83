"""A Dask scheduler that is absent, lost or without our package. Each is started by the test, on loopback."""

import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest

from ifc_checker.batch import cluster
from ifc_checker.cli import batch_command
from tests.batches import index
from tests.buildings import frame

# A scheduler and its worker in one process. The worker finishes one review, and stays in the next.
CLUSTER = """
import sys, time
if sys.argv[1] == "bare":
    sys.modules["ifc_checker"] = None
else:
    from ifc_checker.batch import ledger
    turns = iter([ledger.run_job, lambda *arguments: time.sleep(600)])
    ledger.run_job = lambda *arguments: next(turns)(*arguments)
from distributed import LocalCluster
options = dict(processes=False, protocol="tcp", host="127.0.0.1", dashboard_address=None, scheduler_port=0)
with LocalCluster(n_workers=int(sys.argv[2]), threads_per_worker=1, **options) as cluster:
    print(cluster.scheduler_address, flush=True)
    sys.stdin.read()
"""


@contextmanager
def scheduler(installed="whole", workers=1):
    command = [sys.executable, "-c", CLUSTER, installed, str(workers)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.kill()


@pytest.fixture
def batch(cli, saved):
    saved(frame(), "queue/first.ifc")

    def run(address):
        status, _, errors = cli("batch", "queue", "--out", "out", "--scheduler", address)
        assert status == 2
        return errors.splitlines()[-1].removeprefix(f"Error: {address}: ")

    return run


def test_no_scheduler_at_the_address(batch, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECTING_SECONDS", 0.2)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        assert batch(f"tcp://127.0.0.1:{unanswered.getsockname()[1]}").startswith("no Dask scheduler answers")


def test_a_scheduler_lost_in_mid_run_keeps_what_was_finished(cli, batch, saved, monkeypatch):
    saved(frame(), "queue/second.ifc")
    with scheduler() as (process, address), monkeypatch.context() as patch:
        patch.setattr(batch_command, "_told", lambda outcome: process.kill())
        assert batch(address).startswith("the connection to the Dask scheduler was lost")
    assert sorted(row["status"] for row in index().values()) == ["pass", "waiting"]
    status, out, _ = cli("batch", "queue", "--out", "out")
    assert (status, "1 unchanged" in out, [row["status"] for row in index().values()]) == (0, True, ["pass", "pass"])


def test_a_worker_needs_no_copy_of_the_offices_file(cli, saved, monkeypatch):
    saved(frame(), "queue/first.ifc")
    office = saved("seismic: {hazard: low}")
    monkeypatch.setattr(batch_command, "fingerprint", lambda *arguments: office.unlink() or "")
    with scheduler() as (_, address):
        assert cli("batch", "queue", "--out", "out", "--scheduler", address, "--project", office)[0] == 0
    assert "hazard low (fixed by the office)" in index()["first.ifc"]["site"]


def test_a_scheduler_without_the_package(batch):
    with scheduler("bare") as (_, address):
        assert "install this version of ifc-checker there" in batch(address)
    assert index()["first.ifc"]["status"] == "waiting"


def test_a_scheduler_without_workers(batch, monkeypatch):
    monkeypatch.setattr(cluster, "_WAITING_FOR_WORKER_SECONDS", 0)
    with scheduler(workers=0) as (_, address):
        assert batch(address).startswith("the cluster has no worker")
