"""Keeping a BCF file that is about to be replaced, where answers would be lost with it."""

import filecmp
import os
import shutil
from contextlib import suppress
from itertools import count
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.reports.bcf.answers import answers
from ifc_checker.reports.bcf.previous import Previous, read_previous
from ifc_checker.wording.phrases import Phrase


def keep_answers(path: Path, carried_on: Previous) -> list[str]:
    """Copies the file if need be, and then gives a warning. Its answers are not applied: nobody asked for that."""
    if not path.is_file():
        return []
    try:
        present = read_previous(path)
    except InputError:
        kept = _copy(path).name
        return [
            Phrase("{name} could not be read, and may hold answers. It is kept as {kept}", name=path.name, kept=kept)
        ]
    if present.files == carried_on.files or answers(present) <= answers(carried_on):
        return []
    warning = Phrase(
        "{name} held answers that this review does not carry on. It is kept as {kept}; "
        "give that as --previous to go on from it",
        name=path.name,
        kept=_copy(path).name,
    )
    return [warning]


def _copy(path: Path) -> Path:
    """Under the first name that is free, or that an interrupted run already gave to the same content."""
    names = (path.with_stem(f"{path.stem}-kept-{number}") for number in count(1))
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        kept = next(name for name in names if not name.exists() or filecmp.cmp(path, name, shallow=False))
        if not kept.exists():
            with path.open("rb") as source, partial.open("wb") as copy:
                shutil.copyfileobj(source, copy)
                copy.flush()
                os.fsync(copy.fileno())
            partial.replace(kept)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        cause = error.strerror or error
        raise InputError(
            Phrase(
                "{path}: it may hold answers and cannot be copied, so nothing was written: {cause}",
                path=path,
                cause=cause,
            )
        ) from None
    return kept
