"""Pydantic's errors in a user's words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.suggestions import quoted, suggest

_EXPECTED = {
    "bool": "true or false",
    "dict": "keys and values",
    "model": "keys and values",
    "list": "a list",
    "tuple": "a list",
    "set": "a list",
    "frozen": "a list",
    "float": "a number",
    "finite": "a number",
    "int": "a whole number",
    "string": "text",
}
_SHAPE_ERRORS = ("_type", "_parsing", "_from_float", "finite_number")


class KeyProblem(ValueError):
    """Raised by a model's validator to point at one of its keys. The message names the key itself."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


@dataclass(frozen=True)
class Problem:
    location: tuple[str | int, ...]
    message: str
    names_its_key: bool = False
    wrong_shape: bool = False


def problems_of(error: ValidationError) -> list[Problem]:
    return [_problem(details) for details in error.errors(include_url=False)]


def describe(value: object) -> str:
    if isinstance(value, dict):
        return "keys and values"
    if isinstance(value, list):
        return "a list"
    return "nothing" if value is None else quoted(as_written(value))


def _problem(details: Mapping[str, Any]) -> Problem:
    kind, location, value = details["type"], tuple(details["loc"]), details["input"]
    cause = details.get("ctx", {}).get("error")
    if isinstance(cause, KeyProblem):
        return Problem((*location, cause.key), str(cause), names_its_key=True)
    if cause is not None:
        return Problem(location, str(cause))
    if kind == "missing" and isinstance(location[-1], str):
        return Problem(location, f"{quoted(location[-1])} is missing")
    if kind in ("literal_error", "enum"):
        choices = [choice.strip("'") for choice in re.split(", | or ", details["ctx"]["expected"])]
        advice = suggest(as_written(value), choices) or f"; choose from {', '.join(choices)}"
        return Problem(
            location, f"{describe(value)} is not a choice{advice}", wrong_shape=isinstance(value, dict | list)
        )
    if kind.endswith(_SHAPE_ERRORS) and (expected := _EXPECTED.get(kind.split("_")[0])):
        return Problem(location, f"expected {expected}, found {describe(value)}", wrong_shape=True)
    message = details["msg"].removeprefix("Input ").replace(" after validation", "")
    return Problem(location, message[:1].lower() + message[1:])
