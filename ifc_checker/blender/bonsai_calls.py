"""Every call into Bonsai. Whichever way one fails, it raises Unavailable."""

import gc
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import bpy

from .errors import Unavailable

# What Bonsai keeps of a linked file, beside it.
_LINK_CACHES = (".cache.blend", ".cache.h5")
_BCF_BACKUP = "issues-before-bonsai.bcf"


@contextmanager
def _bonsai(task: str) -> Iterator[Any]:
    try:
        import bonsai.tool
    except ImportError:
        raise Unavailable("Bonsai is not installed or not enabled. Get it under Preferences, Get Extensions.") from None
    try:
        yield bonsai.tool
    except Unavailable:
        raise
    except Exception as error:
        # Blender puts an operator's whole traceback into the error, and then a line with its location.
        lines = [line for line in str(error).strip().splitlines() if not line.startswith("Location:")]
        raise Unavailable(f"Bonsai could not {task}: {lines[-1] if lines else type(error).__name__}") from error


def _operator(name: str) -> Any:
    if name not in dir(bpy.ops.bim):
        raise RuntimeError(f"this version has no bim.{name}")
    return getattr(bpy.ops.bim, name)


def _call(name: str, **arguments: object) -> None:
    if "FINISHED" not in _operator(name)(**arguments):
        raise RuntimeError(f"bim.{name} was cancelled")


def _live_model(tool: Any) -> Any:
    if (live := tool.Ifc.get()) is None:
        raise Unavailable("No IFC project is open in Bonsai.")
    return live


def write_model(path: Path) -> None:
    """As it is in memory, with unsaved edits."""
    with _bonsai("write a copy of the model") as tool:
        _live_model(tool).write(str(path))


def saved_path() -> Path | None:
    with _bonsai("say where the model is saved") as tool:
        path = tool.Ifc.get_path()
    return Path(bpy.path.abspath(str(path))).absolute() if path else None


def objects_of(guids: Iterable[str]) -> list[Any]:
    """Without those that have been deleted, or are not loaded."""
    with _bonsai("find the elements") as tool:
        live, elements = _live_model(tool), []
        for guid in guids:
            with suppress(RuntimeError):
                elements.append(live.by_guid(guid))
        return [found for each in elements if (found := tool.Ifc.get_object(each)) is not None]


def load_bcf(path: Path) -> None:
    with _bonsai(f"load {path.name}"):
        _call("load_bcf_project", filepath=str(path))


def release_bcf(path: Path) -> bool:
    """Bonsai keeps a loaded BCF open, so that Windows will not replace it. Gives whether this one was loaded."""
    with _bonsai(f"save and unload {path.name}") as tool:
        loaded = tool.Bcf.get_path()
        if not (loaded and path.exists() and Path(bpy.path.abspath(loaded)).resolve() == path.resolve()):
            return False
        # Unloading would drop unsaved comments. Saving writes over the file in place, whatever it holds by now.
        backup = shutil.copyfile(path, path.with_name(_BCF_BACKUP))
        try:
            _call("save_bcf_project", filepath=str(path))
        except Exception:
            shutil.copyfile(backup, path)
            raise
        _call("unload_bcf_project")
    gc.collect()  # the file is closed only when the last object that read from it is freed
    return True


def link_model(path: Path) -> bool:
    """In place of any earlier link to this file. Gives whether Bonsai has noted the link in the open model."""
    with _bonsai(f"link {path.name}") as tool:
        _unlink(path, tool)
        # Not use_cache=False, on which Bonsai of 2026 fails where there is no cache yet.
        for suffix in _LINK_CACHES:
            path.with_name(path.name + suffix).unlink(missing_ok=True)
        try:
            # All are given, since Blender fills in what is left out from the user's last link.
            chosen = {"filepath": str(path), "directory": str(path.parent), "files": [{"name": path.name}]}
            _call("link_ifc", **chosen, use_cache=True, use_relative_path=False)
            # It can report success where loading has failed.
            if not (links := [link for _, link in _links_to(path, tool) if link.is_loaded]):
                raise RuntimeError("it was not loaded; Blender's system console says why")
        except Exception:
            with suppress(Exception):  # the first failure is the one to show
                _unlink(path, tool)
            raise
        return bool(getattr(links[0], "ifc_definition_id", 0))


def _unlink(path: Path, tool: Any) -> None:
    for index, link in reversed(_links_to(path, tool)):
        by_index = "link_index" in _operator("unlink_ifc").get_rna_type().properties
        _call("unlink_ifc", **({"link_index": index} if by_index else {"filepath": link.name}))


def _links_to(path: Path, tool: Any) -> list[tuple[int, Any]]:
    def target(link: Any) -> Path:
        # A relative link starts from the model in 2026, when links have a filepath, and before that from the .blend.
        if stored := getattr(link, "filepath", ""):
            return Path(tool.Ifc.resolve_uri(stored))
        return Path(bpy.path.abspath("//"), link.name)

    links = bpy.context.scene.BIMProjectProperties.links
    return [(index, link) for index, link in enumerate(links) if target(link).resolve() == path.resolve()]
