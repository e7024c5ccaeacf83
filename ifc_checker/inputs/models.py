"""The base of every file format: strict about meaning, lenient about spelling."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, model_validator

from ifc_checker.inputs.choices import chosen, flag_of
from ifc_checker.inputs.numbers import as_written, parse_number
from ifc_checker.inputs.problems import KeyProblem, describe
from ifc_checker.inputs.suggestions import name_key, quoted, suggest
from ifc_checker.phrase import Phrase

FORMAT = 1


class StrictModel(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _respell(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        types = {field.alias or name: field.annotation for name, field in cls.model_fields.items()}
        first_spelling: dict[str, str] = {}
        respelt = {}
        for written, value in data.items():
            key = written if written in types else _known_key(written, types)
            if key not in types:
                raise KeyProblem(
                    written,
                    Phrase("unknown key {written}{advice}", written=quoted(written), advice=suggest(written, types)),
                )
            if first_spelling.setdefault(key, written) != written:
                raise KeyProblem(
                    written,
                    Phrase(
                        "{written} is given twice, also as {first_spelling}",
                        written=quoted(written),
                        first_spelling=quoted(first_spelling[key]),
                    ),
                )
            if value is not None:
                respelt[key] = _conform(value, types[key])
        return respelt


class VersionedModel(StrictModel):
    """The top of a file, with its `format` number."""

    format: int = FORMAT

    # This runs before the keys are checked, since a newer file may well have keys that we do not know.
    @model_validator(mode="before")
    @classmethod
    def _check_format(cls, data: Any) -> Any:
        for key, value in data.items() if isinstance(data, dict) else ():
            if name_key(key) != "format" or value is None:
                continue
            number = _conform(value, int)
            if isinstance(number, int | float) and number > FORMAT:
                raise KeyProblem(
                    key,
                    Phrase(
                        "format {number} was written by a newer ifc-checker; upgrade to read it", number=f"{number:g}"
                    ),
                )
            if number != FORMAT:
                raise KeyProblem(
                    key, Phrase("format must be {format}, not {value}", format=FORMAT, value=describe(value))
                )
        return data


def _conform(value: Any, annotation: Any) -> Any:
    """The value spelt as its type expects. What fits no spelling is left for pydantic to refuse."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _conform(value, arguments[0])
    if origin in (Union, UnionType):
        return _conform_to_union(value, [member for member in arguments if member is not NoneType])
    if isinstance(value, dict):
        return _conform_mapping(value, *arguments) if origin in (dict, Mapping) else value
    if isinstance(value, list):
        uniform = origin is not Literal and (len(arguments) == 1 or Ellipsis in arguments)
        return [_conform(item, arguments[0]) for item in value] if uniform else value
    if not isinstance(value, str | int | float) or isinstance(value, Enum):
        return value
    if origin is Literal:
        return _choice(value, arguments)
    if annotation is bool and (flag := flag_of(value)) is not None:
        return flag
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        return _choice(value, [member.value for member in annotation])
    if annotation is str or (annotation in (int, float) and isinstance(value, bool)):
        return as_written(value)
    if annotation in (int, float) and isinstance(value, str):
        with suppress(ValueError):
            return parse_number(value)
    return value


def _conform_to_union(value: Any, members: list[Any]) -> Any:
    if len(members) > 1 and isinstance(value, int | float):
        bare = [get_args(member)[0] if get_origin(member) is Annotated else member for member in members]
        if bool in bare if isinstance(value, bool) else int in bare or float in bare:
            return value
    for member in members:
        if (conformed := _conform(value, member)) is not value:
            return conformed
    return value


def _conform_mapping(mapping: dict[Any, Any], key_type: Any, value_type: Any) -> dict[Any, Any]:
    conformed: dict[Any, Any] = {}
    for written, value in mapping.items():
        key = _conform(written, key_type)
        if value is not None:
            if key in conformed:
                raise ValueError(Phrase("{written} is given twice, in different spellings", written=describe(written)))
            conformed[key] = _conform(value, value_type)
    return conformed


def _choice(value: Any, choices: Iterable[Any]) -> Any:
    choice = chosen(value, choices)
    return value if choice is None else choice


def _known_key(written: Any, keys: Iterable[str]) -> Any:
    return next((key for key in keys if name_key(key) == name_key(as_written(written))), written)
