"""The shipped files under `languages/`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.yaml_tree import parse_tree


@cache
def translations(language: str) -> Mapping[str, str]:
    paths = sorted((shipped_folder("languages") / language).glob("*.yaml"))
    return {english: said for path in paths for english, said in _read(path)["phrases"].items()}


@cache
def typed_words() -> Any:
    """The other ways in which people write a choice."""
    return _read(shipped_folder("languages") / "typed.yaml")


def _read(path: Path) -> Any:
    return parse_tree(path.read_text(encoding="utf-8"), path).value
