"""Writing a set of files whole, or not at all."""

import os
import shutil
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ifc_checker.errors import InputError


def check_writable(folder: Path) -> None:
    """So that a wrong folder is reported before the work, not after it."""
    try:
        existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        if not existing.is_dir():
            raise InputError(f"{folder}: cannot hold the output, since {existing} is a file")
        with tempfile.TemporaryFile(dir=existing):
            pass
    except (OSError, ValueError) as error:
        raise _unwritable(folder, error) from None


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Every file is written in full before any takes its place, and a failure puts the earlier ones back."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".ifc-checker-", dir=folder) as staging:
            for name, content in files.items():
                if (folder / name).is_dir():
                    raise InputError(f"{folder / name}: cannot be written, since it is a folder")
                with Path(staging, name).open("wb") as file:
                    file.write(content)
                    file.flush()
                    os.fsync(file.fileno())
                if (folder / name).exists():
                    shutil.copy2(folder / name, Path(staging, f"{name}.earlier"))
            _swap(Path(staging), folder, list(files))
    except OSError as error:
        raise _unwritable(folder, error) from None


def _swap(staging: Path, folder: Path, names: list[str]) -> None:
    placed = []
    try:
        for name in names:
            (staging / name).replace(folder / name)
            placed.append(name)
    except BaseException:
        for name in placed:
            earlier = staging / f"{name}.earlier"
            with suppress(OSError):
                earlier.replace(folder / name) if earlier.exists() else (folder / name).unlink()
        raise


def _unwritable(folder: Path, error: Exception) -> InputError:
    advice = "; close any program that has its files open" if isinstance(error, PermissionError) else ""
    return InputError(f"{folder}: cannot be written: {getattr(error, 'strerror', None) or error}{advice}")
