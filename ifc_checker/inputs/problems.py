"""Pydantic's errors in a user's words."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from ifc_checker.errors import message_of
from ifc_checker.inputs.choices import choice_advice
from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.phrase import Phrase

_EXPECTED = {
    "bool": Phrase("true or false"),
    **dict.fromkeys(("dict", "model"), Phrase("keys and values")),
    **dict.fromkeys(("list", "tuple", "set", "frozen"), Phrase("a list")),
    **dict.fromkeys(("float", "finite"), Phrase("a number")),
    "int": Phrase("a whole number"),
    "string": Phrase("text"),
}
_KEY_WITHOUT_SPACE = re.compile(r"\w:\S")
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
    if isinstance(value, dict | list):
        return _EXPECTED["dict" if isinstance(value, dict) else "list"]
    return Phrase("nothing") if value is None else quoted(as_written(value))


def no_choice(value: object, choices: Sequence[str]) -> str:
    advice = choice_advice(as_written(value), choices)
    return Phrase("{value} is not a choice{advice}", value=describe(value), advice=advice)


def wrong_shape(shape: str, value: object) -> str:
    advice: str = ""
    if shape in ("dict", "model") and isinstance(value, str) and _KEY_WITHOUT_SPACE.search(value):
        advice = Phrase("; put a space after each key's ':'")
    elif shape == "list" and isinstance(value, dict):
        advice = Phrase("; start each entry with '- '")
    return Phrase(
        "expected {shape}, found {found}{advice}", shape=_EXPECTED[shape], found=describe(value), advice=advice
    )


def _problem(details: Mapping[str, Any]) -> Problem:
    kind, location, value = details["type"], tuple(details["loc"]), details["input"]
    context = details.get("ctx", {})
    cause = context.get("error")
    if isinstance(cause, KeyProblem):
        return Problem((*location, cause.key), message_of(cause), names_its_key=True)
    if cause is not None:
        return Problem(location, message_of(cause))
    if kind == "missing":
        key = location[-1]
        return Problem(
            location, Phrase("{key} is missing", key=quoted(key) if isinstance(key, str) else Phrase("a value"))
        )
    if kind in ("literal_error", "enum"):
        choices = [choice.strip("'") for choice in re.split(", | or ", context["expected"])]
        return Problem(location, no_choice(value, choices), wrong_shape=isinstance(value, dict | list))
    if kind.endswith(_SHAPE_ERRORS) and (shape := kind.split("_")[0]) in _EXPECTED:
        return Problem(location, wrong_shape(shape, value), wrong_shape=True)
    if kind.endswith("too_short") and context["min_length"] == 1:
        return Problem(location, Phrase("cannot be empty"))
    if kind == "too_long":
        return Problem(location, Phrase("takes at most {count} values", count=context["max_length"]))
    message = details["msg"].removeprefix("Input ").replace(" after validation", "")
    return Problem(location, message[:1].lower() + message[1:])
