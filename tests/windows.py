"""How Windows treats files, simulated. None of it was run there."""

import builtins
import io
import os
from pathlib import Path


def _refuse(monkeypatch, module, name, refused):
    real = getattr(module, name)

    def guarded(*arguments, **options):
        paths = [Path(each).absolute() for each in arguments[:2] if isinstance(each, str | os.PathLike)]
        if refused(paths):
            raise PermissionError(13, "Access is denied")
        return real(*arguments, **options)

    monkeypatch.setattr(module, name, guarded)


def hold_open(monkeypatch, *paths):
    """A file that is open can be read, but not renamed, replaced or deleted. Gives the set, for closing them."""
    held = {Path(each).absolute() for each in paths}
    for name in ("rename", "replace", "unlink"):
        _refuse(monkeypatch, os, name, lambda touched: any(each in held and each.exists() for each in touched))
    return held


def deny_writing(monkeypatch, folder):
    """Nothing can be made in it, though os.access says otherwise. Gives the attempts."""
    attempts = []

    def refused(paths):
        if denied := bool(paths) and paths[0].parent == folder.absolute() and not paths[0].exists():
            attempts.append(paths[0])
            assert len(attempts) < 100, "it goes on trying"
        return denied

    for module, name in ((os, "mkdir"), (os, "open"), (io, "open"), (builtins, "open")):
        _refuse(monkeypatch, module, name, refused)
    # With this, tempfile takes the refusal for a name that is in use.
    monkeypatch.setattr(
        "tempfile._os", type("Windows", (), {"name": "nt", "__getattr__": lambda _, n: getattr(os, n)})()
    )
    monkeypatch.setattr("tempfile._O_TMPFILE_WORKS", False, raising=False)
    return attempts


def private_files(monkeypatch):
    """What is made in a folder of mode 700 keeps its access list when it is moved. Gives the files so moved."""
    moved = []
    for name in ("rename", "replace"):

        def note(paths):
            source, target = paths
            if source.parent != target.parent and not source.parent.stat().st_mode & 0o077:
                moved.append(target)

        _refuse(monkeypatch, os, name, note)
    return moved
