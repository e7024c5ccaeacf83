"""Meshes of single solids: from ifclite where it can be trusted, and from IfcOpenShell otherwise."""

import os
import pickle
import queue
import re
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import ELEMENT_MESHING_TIME, MEGABYTE, MESHING_TIME, Limit
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.reading.meshing.excerpt import Entities, Excerpts
from ifc_checker.reading.meshing.recipes import Blank
from ifc_checker.reading.meshing.trust import is_fit_for_ifclite, is_sound, mended, misread_by_ifcopenshell
from ifc_checker.reading.meshing.worker import IFCLITE, IFCOPENSHELL, Answer
from ifc_checker.reading.records import Mesh
from ifc_checker.wording.phrases import Phrase

KERNEL_VARIABLE = "IFC_CHECKER_GEOMETRY"
# -P keeps the working folder, which may be a stranger's submission, out of the import path.
WORKER = [sys.executable, "-P", str(Path(__file__).with_name("worker.py"))]
# On top of one element's time, for work on a whole file. Both are over ten times what real files take.
_SECONDS_PER_SOLID = 0.05
_SECONDS_PER_MEGABYTE = 1.0

_NO_SHAPE = Phrase("the geometry kernel could not build its shape")

_OUT_OF_MEMORY = re.compile(rb"MemoryError|bad_alloc|[Mm]emory allocation|allocate memory|failed to map segment")
_KILLED = -9  # by Linux, when the machine's memory is spent

Meshed = dict[int, Mesh | str]  # a mesh, or why there is none


def build_blanks(blanks: Iterable[Blank], file: Any, excerpts: Excerpts, deadline: float) -> dict[Blank, Mesh | str]:
    wanted = {blank: excerpts.entities_of(blank) for blank in blanks}
    made_of = {blank: (file.by_id(blank.id), {name for name, _ in own.values()}) for blank, own in wanted.items()}
    built: dict[Blank, Mesh | str] = {}
    if _first_kernel() == IFCLITE:
        fit = {blank: own for blank, own in wanted.items() if is_fit_for_ifclite(*made_of[blank])}
        built |= _all_at_once(fit, excerpts, deadline) if fit else {}
    for blank in wanted:
        if blank not in built and (kind := misread_by_ifcopenshell(*made_of[blank])):
            built[blank] = Phrase("it is defined by an {kind}, which cannot be read", kind=kind)
    while waiting := {blank: own for blank, own in wanted.items() if blank not in built}:
        content, ids = excerpts.file_of(waiting)
        meshed = _one_by_one(content, ids, _opening_time(content), deadline)
        built |= {
            blank: mended(meshed[id], made_of[blank][0]) for blank, id in zip(waiting, ids, strict=True) if id in meshed
        }
    return built


def _all_at_once(blanks: Mapping[Blank, Entities], excerpts: Excerpts, deadline: float) -> dict[Blank, Mesh]:
    content, ids = excerpts.file_of(blanks)
    patience = min(_opening_time(content) + _SECONDS_PER_SOLID * len(ids), (deadline - time.monotonic()) / 2)
    meshed: Meshed = {}
    with _Worker(IFCLITE, content, ids) as worker, suppress(_Stopped):
        meshed = worker.answers(patience)
    return {
        blank: mesh
        for blank, id in zip(blanks, ids, strict=True)
        if isinstance(mesh := meshed.get(id), Mesh) and is_sound(mesh)
    }


def _opening_time(content: bytes) -> float:
    return ELEMENT_MESHING_TIME.value + _SECONDS_PER_MEGABYTE * len(content) / MEGABYTE


def _first_kernel() -> str:
    chosen = os.environ.get(KERNEL_VARIABLE, "").strip().lower() or IFCLITE
    if chosen not in (IFCLITE, IFCOPENSHELL):
        raise InputError(
            Phrase(
                "{kernel_variable} must be {ifclite} or {ifcopenshell}, not {chosen}",
                kernel_variable=KERNEL_VARIABLE,
                ifclite=IFCLITE,
                ifcopenshell=IFCOPENSHELL,
                chosen=quoted(chosen),
            )
        )
    return chosen


def _one_by_one(content: bytes, ids: Sequence[int], opening_time: float, deadline: float) -> Meshed:
    """As many as one worker gets through. The solid that stops it is given up."""
    if time.monotonic() >= deadline:
        return dict.fromkeys(ids, out_of_time())
    meshed: Meshed = {}
    with _Worker(IFCOPENSHELL, content, ids) as worker:
        try:
            meshed |= worker.answers(min(opening_time, deadline - time.monotonic()))
        except _Stopped as stop:
            return dict.fromkeys(ids, out_of_time() if time.monotonic() >= deadline else stop.args[0])
        for id in ids:
            try:
                meshed |= worker.answers(min(ELEMENT_MESHING_TIME.value, deadline - time.monotonic()))
            except _Stopped as stop:
                return meshed | {id: out_of_time() if time.monotonic() >= deadline else stop.args[0]}
    return meshed


def out_of_time() -> str:
    return _over(MESHING_TIME, Phrase("the meshing time"))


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
        self._process = subprocess.Popen(WORKER, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        assert self._process.stderr
        self._last_words: deque[bytes] = deque(maxlen=20)
        self._listener = threading.Thread(target=self._last_words.extend, args=(self._process.stderr,), daemon=True)
        self._listener.start()
        self._batches: queue.SimpleQueue[list[Answer] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._converse, args=((kernel, content, list(ids)),), daemon=True)
        self._thread.start()

    def __enter__(self) -> "_Worker":
        return self

    def __exit__(self, *exception: object) -> None:
        self._process.kill()
        self._process.wait()
        self._thread.join()
        self._listener.join()
        assert self._process.stderr
        self._process.stderr.close()

    def answers(self, seconds: float) -> Meshed:
        try:
            batch = self._batches.get(timeout=min(max(seconds, 0), threading.TIMEOUT_MAX))
        except queue.Empty:
            raise _Stopped(_over(ELEMENT_MESHING_TIME, Phrase("the geometry kernel's time"))) from None
        if batch is None:
            self._listener.join(1)
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(1)
            if self._process.returncode == _KILLED or _OUT_OF_MEMORY.search(b"".join(list(self._last_words))):
                raise MemoryError("in the geometry kernel")
            raise _Stopped(Phrase("the geometry kernel crashed on it"))
        return {answer[0]: _NO_SHAPE if len(answer) == 1 else _mesh(answer[1], answer[2]) for answer in batch}

    def _converse(self, request: object) -> None:
        assert self._process.stdin and self._process.stdout
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError), self._process.stdout as replies:
                with self._process.stdin as requests:
                    pickle.dump(request, requests, pickle.HIGHEST_PROTOCOL)
                while True:
                    self._batches.put(pickle.load(replies))
        except MemoryError:
            self._last_words.append(b"MemoryError")
            self._process.kill()
        finally:
            self._batches.put(None)


def _mesh(vertex_bytes: bytes, face_bytes: bytes) -> Mesh | str:
    vertices = np.frombuffer(vertex_bytes, dtype="<f8").reshape(-1, 3)
    faces = np.frombuffer(face_bytes, dtype="<i4").reshape(-1, 3)
    return Mesh(vertices, faces) if len(faces) else _NO_SHAPE
