"""Meshes for elements: ifclite first, and ifcopenshell's kernel for whatever that misses."""

import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import ELEMENT_MESHING_TIME, MEGABYTE, MESHING_TIME, Limit
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.reading.mesh_worker import IFCLITE, IFCOPENSHELL, Answer
from ifc_checker.reading.records import Mesh
from ifc_checker.wording.phrases import Phrase

KERNEL_VARIABLE = "IFC_CHECKER_GEOMETRY"
# -P keeps the working folder, which may be a stranger's submission, out of the import path.
WORKER = [sys.executable, "-P", str(Path(__file__).with_name("mesh_worker.py"))]
# On top of one element's time, for work on a whole file. Both are over ten times what real files take.
_SECONDS_PER_ELEMENT = 0.05
_SECONDS_PER_MEGABYTE = 1.0
# No place on Earth is this far from any map's origin, even with millimetres mistaken for metres.
_FARTHEST = 1e11

_NO_SHAPE = Phrase("the geometry kernel could not build its shape")

Meshed = dict[int, Mesh | str]  # a mesh, or why there is none


def mesh_elements(content: bytes, ids: Sequence[int]) -> Meshed:
    deadline = time.monotonic() + MESHING_TIME.value
    opening_time = ELEMENT_MESHING_TIME.value + _SECONDS_PER_MEGABYTE * len(content) / MEGABYTE
    meshed: Meshed = {}
    if ids and _first_kernel() == IFCLITE:
        patience = min(opening_time + _SECONDS_PER_ELEMENT * len(ids), MESHING_TIME.value / 2)
        with _Worker(IFCLITE, content, ids) as worker, suppress(_Stopped):
            meshed = {id: mesh for id, mesh in worker.answers(patience).items() if isinstance(mesh, Mesh)}
    while waiting := [id for id in ids if id not in meshed]:
        meshed |= _one_by_one(content, waiting, opening_time, deadline)
    return meshed


def _first_kernel() -> str:
    chosen = os.environ.get(KERNEL_VARIABLE, "").strip().lower() or IFCLITE
    if chosen not in (IFCLITE, IFCOPENSHELL):
        raise InputError(f"{KERNEL_VARIABLE} must be {IFCLITE} or {IFCOPENSHELL}, not {quoted(chosen)}")
    return chosen


def _one_by_one(content: bytes, ids: list[int], opening_time: float, deadline: float) -> Meshed:
    """As many as one worker gets through. The element that stops it is given up."""
    out_of_time = _over(MESHING_TIME, Phrase("the meshing time"))
    if time.monotonic() >= deadline:
        return dict.fromkeys(ids, out_of_time)
    meshed: Meshed = {}
    with _Worker(IFCOPENSHELL, content, ids) as worker:
        try:
            meshed |= worker.answers(min(opening_time, deadline - time.monotonic()))
        except _Stopped as stop:
            return dict.fromkeys(ids, out_of_time if time.monotonic() >= deadline else stop.args[0])
        for id in ids:
            try:
                meshed |= worker.answers(min(ELEMENT_MESHING_TIME.value, deadline - time.monotonic()))
            except _Stopped as stop:
                return meshed | {id: out_of_time if time.monotonic() >= deadline else stop.args[0]}
    return meshed


def _over(limit: Limit, what: str) -> str:
    return Phrase(
        "{what} is over the limit of {limit} seconds; set {variable} to raise it",
        what=what,
        limit=f"{limit.value:g}",
        variable=limit.variable,
    )


class _Stopped(Exception):
    """The worker crashed or fell silent."""


class _Worker:
    def __init__(self, kernel: str, content: bytes, ids: Sequence[int]) -> None:
        self._process = subprocess.Popen(
            WORKER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        self._batches: queue.SimpleQueue[list[Answer] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._converse, args=((kernel, content, list(ids)),), daemon=True)
        self._thread.start()

    def __enter__(self) -> "_Worker":
        return self

    def __exit__(self, *exception: object) -> None:
        self._process.kill()
        self._process.wait()
        self._thread.join()

    def answers(self, seconds: float) -> Meshed:
        try:
            batch = self._batches.get(timeout=min(max(seconds, 0), threading.TIMEOUT_MAX))
        except queue.Empty:
            raise _Stopped(_over(ELEMENT_MESHING_TIME, Phrase("the geometry kernel's time"))) from None
        if batch is None:
            raise _Stopped(Phrase("the geometry kernel crashed on it"))
        return {answer[0]: _NO_SHAPE if len(answer) == 1 else _mesh(answer[1], answer[2]) for answer in batch}

    def _converse(self, request: object) -> None:
        assert self._process.stdin and self._process.stdout
        with suppress(OSError, EOFError, pickle.UnpicklingError), self._process.stdout as replies:
            with self._process.stdin as requests:
                pickle.dump(request, requests, pickle.HIGHEST_PROTOCOL)
            while True:
                self._batches.put(pickle.load(replies))
        self._batches.put(None)


def _mesh(vertex_bytes: bytes, face_bytes: bytes) -> Mesh | str:
    vertices = np.frombuffer(vertex_bytes, dtype="<f8").reshape(-1, 3)
    faces = np.frombuffer(face_bytes, dtype="<i4").reshape(-1, 3)
    if not len(faces):
        return Phrase("its shape is empty")
    if not (np.abs(vertices) < _FARTHEST).all():
        return Phrase("its coordinates are out of range")
    return Mesh(vertices, faces)
