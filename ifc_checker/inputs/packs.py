"""Rule packs: other packages that add rule sets, mappings and facts through the entry points `ifc_checker.packs`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path
from typing import Any

from ifc_checker.inputs.spelling import printable

GROUP = "ifc_checker.packs"
_FACT_NAME = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)+")


@dataclass(frozen=True)
class PackFact:
    subject: str
    name: str
    kind: str
    description: str
    measure: Callable[[Mapping[str, Any], list[dict[str, Any]]], Any]
    supply: str = ""

    def __post_init__(self) -> None:
        if not _FACT_NAME.fullmatch(self.name) or not callable(self.measure):
            raise ValueError(f"the fact {self.name!r} needs a dotted name in lower case, and a function to measure it")


@dataclass(frozen=True, eq=False)
class Pack:
    name: str
    version: str
    sets: tuple[Path, ...] = ()
    mappings: tuple[Path, ...] = ()
    facts: tuple[PackFact, ...] = ()
    fault: str = ""  # why it could not be loaded


@cache
def installed_packs() -> tuple[Pack, ...]:
    return tuple(_load(entry) for entry in sorted(entry_points(group=GROUP), key=lambda entry: entry.name))


def _load(entry: EntryPoint) -> Pack:
    version = entry.dist.version if entry.dist else ""
    try:
        module = entry.load()
        folder = Path(module.__file__).parent
        sets, mappings = (tuple(sorted((folder / name).glob("*.yaml"))) for name in ("rules", "mappings"))
        return Pack(
            entry.name, version, sets, mappings, tuple(PackFact(**each) for each in getattr(module, "FACTS", ()))
        )
    except (Exception, SystemExit) as error:  # it is somebody else's code
        return Pack(entry.name, version, fault=printable(f"{type(error).__name__}: {error}"))
