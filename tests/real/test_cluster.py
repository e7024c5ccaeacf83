import json
import shutil
import threading
import time
from pathlib import Path

import psutil
import pytest
from distributed import LocalCluster

from tests.batches import index

pytestmark = pytest.mark.xdist_group("real")


def kill_a_busy_worker(cluster, killed, after):
    while not after():
        time.sleep(0.1)
    while not killed:
        for worker in (psutil.Process(nanny.pid) for nanny in cluster.workers.values()):
            if not killed and (children := worker.children(recursive=True)):
                killed.append(worker.pid)
                for process in (worker, *children):
                    process.kill()


def without_folder(rows, folder):
    """A refusal names its file by the whole path."""
    return {name: [cell.replace(str(folder.resolve()), "") for cell in row.values()] for name, row in rows.items()}


def test_a_dask_cluster_that_loses_a_worker_gives_what_local_processes_do(cli, shared, batched):
    # Every third model, since a cluster reviews each just as a local process does.
    queue, killed = Path("queue"), []
    queue.mkdir()
    for model in sorted((shared / "models").glob("*.ifc*"))[::3]:
        shutil.copy2(model, queue)
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        midway = (cluster, killed, lambda: len(list(Path("cluster").glob("*/submission.json"))) >= 5)
        threading.Thread(target=kill_a_busy_worker, args=midway, daemon=True).start()
        cli("batch", queue, "--out", "cluster", "--scheduler", cluster.scheduler_address)
    expected = {model.name: index(batched)[model.name] for model in queue.iterdir()}
    assert killed and without_folder(index("cluster"), queue) == without_folder(expected, shared / "models")
    reviewed = [name for name, row in index("cluster").items() if row["status"] in ("pass", "fail", "incomplete")]
    assert len(reviewed) >= len(list(queue.iterdir())) - 1
    for name in reviewed:
        local, remote = (json.loads(Path(out, name, "report.json").read_bytes()) for out in (batched, "cluster"))
        assert [key for key in local if local[key] != remote[key]] == [], name
