"""YAML as values that know their lines.

Values are built from the parser's events, not by PyYAML's loader, which follows YAML 1.1 (`no` is false, `010`
is eight), keeps the last of two equal keys, and has no bounds on nesting or aliases.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import YAML_ALIAS_VALUES, YAML_DEPTH
from ifc_checker.inputs.numbers import as_written, number_or_text
from ifc_checker.inputs.spelling import printable
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.yaml_syntax import syntax_error
from ifc_checker.phrase import Phrase

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_TEXT_TAG = "tag:yaml.org,2002:str"
_MERGE_KEY = "<<"
# A long text counts as several values, or aliases could multiply it without limit.
_CHARACTERS_PER_VALUE = 100


@dataclass(slots=True)
class Node:
    value: Any
    line: int
    children: dict[str | int, tuple[int, "Node"]] = field(default_factory=dict)  # with the line of each key
    size: int = 1
    depth: int = 0


def parse_tree(text: str, path: Path) -> Node:
    try:
        return _Builder(text, path).document()
    except yaml.MarkedYAMLError as error:
        raise syntax_error(error, text, path) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise InputError(Phrase("{path}: not valid YAML: {cause}", path=path, cause=printable(str(error)))) from None
    except RecursionError:
        raise InputError(Phrase("{path}: nested too deeply to read", path=path)) from None


class _Builder:
    def __init__(self, text: str, path: Path) -> None:
        self._events = yaml.parse(text, Loader=_PARSER)
        self._path, self._lines = path, text.split("\n")
        self._anchors: dict[str, Node | None] = {}  # None while the anchored value is still open
        self._deepest = YAML_DEPTH.value
        self._alias_values_left = YAML_ALIAS_VALUES.value

    def document(self) -> Node:
        root = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (node := self._node(event, 0)).value is not None:
                if root is not None:
                    raise self._error(
                        node.line, Phrase("a second YAML document starts here; remove the '---' above it")
                    )
                root = node
        return root or Node({}, 1)

    def _node(self, event: Any, level: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), line, level)
        if event.tag not in (None, _TEXT_TAG):
            raise self._error(
                line, Phrase("the tag {tag} is not supported; quote text that starts with '!'", tag=quoted(event.tag))
            )
        if event.anchor:
            self._anchors[event.anchor] = None
        if isinstance(event, yaml.ScalarEvent):
            node = Node(_scalar(event), line, size=1 + len(event.value) // _CHARACTERS_PER_VALUE)
        else:
            self._check_depth(level + 1, line)
            read = self._mapping if isinstance(event, yaml.MappingStartEvent) else self._sequence
            node = read(line, level + 1)
            node.size += sum(child.size for _, child in node.children.values())
            node.depth = 1 + max((child.depth for _, child in node.children.values()), default=0)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _alias(self, anchor: str, line: int, level: int) -> Node:
        if anchor not in self._anchors:
            raise self._error(
                line, Phrase("no anchor is named {anchor}; quote text that starts with '*'", anchor=quoted(anchor))
            )
        node = self._anchors[anchor]
        if node is None:
            raise self._error(
                line, Phrase("the alias {anchor} stands inside the value that it names", anchor=quoted(anchor))
            )
        self._check_depth(level + node.depth, line)
        self._alias_values_left -= node.size
        if self._alias_values_left < 0:
            raise YAML_ALIAS_VALUES.exceeded(
                Phrase("{path}:{line}: what the aliases expand to", path=self._path, line=line)
            )
        return node

    def _sequence(self, line: int, level: int) -> Node:
        node = Node([], line)
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            item = self._node(event, level)
            node.children[len(node.value)] = (item.line, item)
            node.value.append(item.value)
        return node

    def _mapping(self, line: int, level: int) -> Node:
        own: dict[str | int, tuple[int, Node]] = {}
        merged: dict[str | int, tuple[int, Node]] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key_line = event.start_mark.line + 1 if event.start_mark else line
            key = self._key(event, level)
            value = self._node(next(self._events), level)
            if value.value is None and not self._has_colon(event):
                raise self._error(
                    key_line,
                    Phrase(
                        "{key} has no value; put a space after each key's ':', and write decimals with a point",
                        key=quoted(key),
                    ),
                )
            if key == _MERGE_KEY:
                merged = self._merged(value, key_line) | merged
            elif key in own:
                raise self._error(
                    key_line, Phrase("{key} is given twice, here and on line {line}", key=quoted(key), line=own[key][0])
                )
            else:
                own[key] = (key_line, value)
        children = merged | own
        return Node({key: child.value for key, (_, child) in children.items()}, line, children)

    def _key(self, event: Any, level: int) -> str:
        node = self._node(event, level)
        if isinstance(node.value, dict | list):
            raise self._error(
                node.line, Phrase("a key must be text; quote text that starts with {signs}", signs="'{', '['")
            )
        return event.value if isinstance(event, yaml.ScalarEvent) else as_written(node.value)

    def _has_colon(self, key: Any) -> bool:
        """In `{soil:2}` and `{ru: 7,5}` YAML sees the keys `soil:2` and `5`, which would pass for blank ones."""
        rest = "".join(self._lines[key.end_mark.line : key.end_mark.line + 1])[key.end_mark.column :]
        return rest.lstrip().startswith(":")

    def _merged(self, value: Node, line: int) -> dict[str | int, tuple[int, Node]]:
        sources = [child for _, child in value.children.values()] if isinstance(value.value, list) else [value]
        if not all(isinstance(source.value, dict) for source in sources):
            raise self._error(line, Phrase("'<<' merges keys and values only"))
        return {key: entry for source in reversed(sources) for key, entry in source.children.items()}

    def _check_depth(self, depth: int, line: int) -> None:
        if depth > self._deepest:
            raise YAML_DEPTH.exceeded(Phrase("{path}:{line}: the nesting", path=self._path, line=line))

    def _error(self, line: int, message: str) -> InputError:
        return InputError(Phrase("{path}:{line}: {message}", path=self._path, line=line, message=message))


def _scalar(event: yaml.ScalarEvent) -> object:
    if event.style or event.tag:
        return event.value
    word = event.value.lower()
    return _WORDS[word] if word in _WORDS else number_or_text(event.value)
