"""Every call into Bonsai."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import bpy

from .errors import Unavailable


def _ifc() -> Any:
    try:
        import bonsai.tool
    except ImportError:
        raise Unavailable("Bonsai is not installed or not enabled. Get it under Preferences, Get Extensions.") from None
    return bonsai.tool.Ifc


def model() -> Any:
    """As it is in memory, with unsaved edits."""
    if (live := _ifc().get()) is None:
        raise Unavailable("No IFC project is open in Bonsai.")
    return live


def saved_path() -> Path | None:
    path = _ifc().get_path()
    return Path(bpy.path.abspath(str(path))) if path else None


def objects_of(guids: Iterable[str]) -> list[Any]:
    """Without those that have been deleted, or are not loaded."""
    live, found = model(), []
    for guid in guids:
        with suppress(RuntimeError):
            found.append(_ifc().get_object(live.by_guid(guid)))
    return [each for each in found if each is not None]


def load_bcf(path: Path) -> None:
    _ifc()
    bpy.ops.bim.load_bcf_project(filepath=str(path))


def link_model(path: Path) -> None:
    """Beside the open model, which is not changed."""
    _ifc()
    with suppress(RuntimeError):  # the posts of an earlier round, if it has any
        bpy.ops.bim.unlink_ifc(filepath=str(path))
    bpy.ops.bim.link_ifc(filepath=str(path), use_cache=False)
