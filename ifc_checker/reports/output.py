"""Writing a set of files whole, or not at all.

`tempfile` is not used. On Windows what it makes is private to its owner, and stays so when it is moved; and in a
folder that denies writing it tries other names almost for ever.
"""

import os
import secrets
import shutil
import stat
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.wording.phrases import Phrase

# A virus scanner or an indexer holds a file for a moment, and then lets go.
_PAUSES = (0.05, 0.15, 0.3)
_ADVICE = Phrase("close any program that has it open, see that it is not read-only, and run the command again")


class FileInUse(InputError):
    """An earlier output cannot be replaced. The folder is as it was."""


def check_writable(folder: Path, names: Iterable[str] = ()) -> None:
    """So that a wrong folder, or one of these files held open, is reported before the work, not after it."""
    try:
        existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        if not existing.is_dir():
            raise InputError(
                Phrase("{folder}: cannot hold the output, since {existing} is a file", folder=folder, existing=existing)
            )
        _discard(_new_staging(existing))
        check_replaceable(folder, names)
    except (OSError, ValueError) as error:
        raise _unwritable(folder, error) from None


def check_no_model_is_replaced(folder: Path, names: Iterable[str], models: Sequence[Path]) -> None:
    for target in (folder / name for name in names):
        if target.exists() and any(model.exists() and model.samefile(target) for model in models):
            raise InputError(
                Phrase("{path}: this is one of the models, and would be replaced; choose another --out", path=target)
            )


def check_replaceable(folder: Path, names: Iterable[str]) -> None:
    held = []
    for path in (folder / name for name in names):
        try:
            # This changes nothing, but Windows refuses it for a file that is open.
            _patiently(partial(path.rename, path))
        except PermissionError:
            held.append(path)
        except OSError:
            continue  # it is absent, or writing it will give the cause
    if held:
        raise _in_use(held)


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Every file is written in full before any takes its place, and a failure puts the earlier ones back."""
    try:
        for name in files:
            if (folder / name).is_dir():
                raise InputError(Phrase("{folder}: cannot be written, since it is a folder", folder=folder / name))
        folder.mkdir(parents=True, exist_ok=True)
        staging, placed = _new_staging(folder), list[str]()
        try:
            check_replaceable(folder, files)
            for name, content in files.items():
                _stage(content, staging / name, folder / name)
            for name in files:
                placed.append(name)
                _for_output(folder / name, partial((staging / name).replace, folder / name))
        except BaseException:
            # Where that fails too, it leaves the staging folder, which then has the only copies.
            _put_back(staging, folder, placed)
            _discard(staging)
            raise
        _discard(staging)
    except OSError as error:
        raise _unwritable(folder, error) from None


def _new_staging(folder: Path) -> Path:
    staging = folder / f".ifc-checker-{secrets.token_hex(4)}"
    staging.mkdir()
    return staging


def _stage(content: bytes, staged: Path, target: Path) -> None:
    with staged.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        _for_output(target, partial(shutil.copy2, target, _earlier(staged)))


def _earlier(staged: Path) -> Path:
    return staged.with_name(f"{staged.name}.earlier")


def _put_back(staging: Path, folder: Path, names: Iterable[str]) -> None:
    stuck = []
    for name in (name for name in names if not (staging / name).exists()):
        earlier, target = _earlier(staging / name), folder / name
        try:
            _patiently(partial(earlier.replace, target) if earlier.exists() else target.unlink)
        except OSError:
            stuck.append(name)
    if stuck:
        raise InputError(
            Phrase(
                "{folder}: writing failed half way and could not be undone, so it mixes two runs. Only these are new: "
                "{names}. What they replaced is kept in {staging}. Close any program that has them open, and run the "
                "command again",
                folder=folder,
                names=", ".join(stuck),
                staging=staging,
            )
        )


def _discard(staging: Path) -> None:
    with suppress(OSError):
        for path in staging.iterdir():
            path.chmod(stat.S_IREAD | stat.S_IWRITE)  # Windows deletes no read-only file
    shutil.rmtree(staging, ignore_errors=True)


def _for_output(target: Path, action: Callable[[], object]) -> None:
    try:
        _patiently(action)
    except PermissionError:
        raise _in_use([target]) from None


def _patiently(action: Callable[[], object]) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            action()
            return
        time.sleep(pause)
    action()


def _in_use(paths: Iterable[Path]) -> FileInUse:
    return FileInUse(
        Phrase(
            "{names}: cannot be replaced, so the earlier files are kept; {advice}",
            names=", ".join(map(str, paths)),
            advice=_ADVICE,
        )
    )


def _unwritable(folder: Path, error: Exception) -> InputError:
    advice = Phrase("; choose an --out where you may write") if isinstance(error, PermissionError) else ""
    return InputError(
        Phrase(
            "{folder}: cannot be written: {cause}{advice}",
            folder=folder,
            cause=getattr(error, "strerror", None) or error,
            advice=advice,
        )
    )
