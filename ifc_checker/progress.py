"""How long work tells what it is doing."""

from collections.abc import Callable

Progress = Callable[[str], None]


def silent(stage: str) -> None:
    """The progress of a caller who does not want any."""
