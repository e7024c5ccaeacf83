"""Reviews the seismic load path of a building from its IFC model. The API is `__all__`, and nothing else."""

from typing import TYPE_CHECKING, Any

from ifc_checker.errors import InputError
from ifc_checker.version import __version__

if TYPE_CHECKING:
    from ifc_checker.api import check

__all__ = ["InputError", "__version__", "check"]


def __getattr__(name: str) -> Any:
    # The libraries behind `check` take a second to import, which `--help` should not pay.
    if name == "check":
        from ifc_checker.api import check

        return check
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
