"""A YAML file whose mistakes are reported by line."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import YAML_SIZE
from ifc_checker.inputs.problems import Problem, problems_of
from ifc_checker.inputs.spelling import printable
from ifc_checker.inputs.suggestions import name_key
from ifc_checker.inputs.text_file import read_text
from ifc_checker.inputs.yaml_tree import Node, parse_tree
from ifc_checker.phrase import joined

Location = Sequence[str | int]
Model = TypeVar("Model", bound=BaseModel)
FILES_KEPT = 128


@dataclass(frozen=True)
class Document:
    path: Path
    _root: Node = field(repr=False, compare=False)
    sha256: str  # of its text in UTF-8, with line feeds

    @property
    def data(self) -> Any:
        return self._root.value

    def place(self, location: Location) -> str:
        """`file:line` of the keys and list positions given, or of as many of them as the file has."""
        return f"{self.path}:{self._follow(location)[0]}"

    def error(self, location: Location, message: str) -> InputError:
        safe = printable(message)
        return InputError(joined(": ", (self.place(location), message if safe == message else safe)))

    def validate(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            problem = self._most_telling(problems_of(error))
        keys = [step for step in self._follow(problem.location)[1] if isinstance(step, str)]
        key = keys[-1] if keys and not problem.names_its_key else ""
        raise self.error(problem.location, joined(": ", (key, problem.message)))

    def _most_telling(self, problems: list[Problem]) -> Problem:
        """The first; but where a value may take several shapes, the complaint about the shape that it has."""
        first = self._follow(problems[0].location)[1]
        for problem in problems:
            if not problem.wrong_shape and self._follow(problem.location)[1][: len(first)] == first:
                return problem
        return problems[0]

    def _follow(self, location: Location) -> tuple[int, list[str | int]]:
        node, line, followed = self._root, self._root.line, []
        for step in location:
            key = step if step in node.children else _other_spelling(step, node)
            # Steps that the file lacks are skipped: pydantic adds some to name the branches of a union.
            if key is not None:
                line, node = node.children[key]
                followed.append(key)
        return line, followed


def load_document(path: Path) -> Document:
    return _parse(read_text(path, YAML_SIZE), path)


def load_shared_document(path: Path) -> Document:
    """For files that review after review reads: parsed again only if the text has changed. None may alter it."""
    return _parse_once(read_text(path, YAML_SIZE), path)


def _parse(text: str, path: Path) -> Document:
    return Document(path, parse_tree(text, path), hashlib.sha256(text.encode()).hexdigest())


_parse_once = lru_cache(FILES_KEPT)(_parse)


def _other_spelling(step: str | int, node: Node) -> str | int | None:
    wanted = name_key(str(step))
    return next((key for key in node.children if name_key(str(key)) == wanted), None)
