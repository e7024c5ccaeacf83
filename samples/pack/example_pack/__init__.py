"""An office's own rule pack. Its folders `rules` and `mappings` are found without being named."""

from collections.abc import Mapping
from typing import Any


def is_tested(facts: Mapping[str, Any], elements: list[dict[str, Any]]) -> bool:
    return all(element["properties"].get("Office.TestCertificate") for element in elements)


FACTS = [
    {
        "subject": "wall_panel",
        "name": "office.tested",
        "kind": "flag",
        "description": "Whether each of its walls names a test certificate.",
        "measure": is_tested,
    }
]
