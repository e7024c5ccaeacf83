"""What a seismic code prescribes, as data: inputs with defaults, tables, and formulas over both."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ifc_checker.engine.compiler import compile_expression, kind_of, require_quantity, require_same_kind, variable
from ifc_checker.engine.expressions import FLAG, TEXT, Expression, show
from ifc_checker.engine.facts import Catalogue, Value
from ifc_checker.engine.rule_file import CodeEntry, SheetEntry, TableEntry
from ifc_checker.engine.rules import errors_at, read_parameter, read_value, read_within
from ifc_checker.engine.syntax import parse
from ifc_checker.errors import InputError
from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.quantities import parse_quantity
from ifc_checker.inputs.suggestions import name_key, quoted, suggest
from ifc_checker.inputs.yaml_file import Document, Location
from ifc_checker.wording.phrases import Phrase

# No name can be written so. Kept among the definitions, a later set's sheet replaces an earlier one's whole.
_SHEET = "(sheet)"


@dataclass(frozen=True, eq=False)
class Definition:
    """An input, a table's column or a formula. A later set's definition of a name replaces an earlier one's."""

    document: Document
    at: Location
    default: Any = None
    table: TableEntry | None = None
    formula: str = ""
    hint: str | None = None
    bounds: tuple[Any, Any] | None = None
    sheet: tuple[SheetEntry, ...] = ()


def definitions_in(entry: CodeEntry, document: Document) -> dict[str, Definition]:
    found = dict(_definitions(entry, document))
    for name, bounds in entry.ranges.items():
        if name_key(name) not in found:
            raise document.error(
                ["code", "ranges", name],
                Phrase("this file defines no {name}{advice}", name=quoted(name), advice=suggest(name, found)),
            )
        found[name_key(name)] = replace(found[name_key(name)], bounds=bounds)
    return found


def _definitions(entry: CodeEntry, document: Document) -> Iterator[tuple[str, Definition]]:
    for name, default in entry.inputs.items():
        yield name_key(name), Definition(document, ("code", "inputs", name), default=default, hint=entry.ask.get(name))
    for index, table in enumerate(entry.tables):
        for name in table.columns:
            yield name_key(name), Definition(document, ("code", "tables", index, "rows"), table=table)
    for name, formula in entry.formulas.items():
        yield name_key(name), Definition(document, ("code", "formulas", name), formula=formula)
    if entry.sheet:
        yield _SHEET, Definition(document, ("code", "sheet"), sheet=tuple(entry.sheet))


@dataclass
class Code:
    """Every name is worked out when first asked for, unless the project states it."""

    expressions: dict[str, Expression] = field(default_factory=dict)
    defaults: dict[str, Value] = field(default_factory=dict)
    asked: dict[str, str] = field(default_factory=dict)  # what a new project file asks for, each with a hint
    ranges: dict[str, tuple[float, float]] = field(default_factory=dict)  # of what a project may state
    keys: dict[str, list[float]] = field(default_factory=dict)  # the numbers for which a table has a row
    looked_up_by: dict[str, tuple[str, ...]] = field(default_factory=dict)  # of each table's column
    sheet: list[tuple[SheetEntry, Expression]] = field(default_factory=list)

    def sources(self, name: str) -> set[str]:
        """Every name that it can be worked out from, at any remove."""
        found, waiting = set[str](), [name]
        while waiting:
            if expression := self.expressions.get(own := waiting.pop()):
                new = {*expression.names(), *self.looked_up_by.get(own, ())} - found
                found |= new
                waiting += new
        return found

    def read(self, name: str, written: Any) -> tuple[str, Value]:
        """A value that a project states."""
        expression = self.expressions.get(name_key(name))
        if expression is None:
            raise ValueError(Phrase("the rule set has no such input{advice}", advice=suggest(name, self.expressions)))
        value = read_value(written, expression.kind, expression.choices)
        if isinstance(value, float) and value < 0:
            raise ValueError(Phrase("cannot be negative"))
        if (keys := self.keys.get(name_key(name))) and value not in keys:
            raise ValueError(
                Phrase("must be one of {names}", names=", ".join(show(key, expression.kind) for key in keys))
            )
        bounds = self.ranges.get(name_key(name), (0, math.inf))
        return name_key(name), read_within(written, expression.kind, expression.choices, bounds)

    def given(self, values: Mapping[str, Value]) -> "CodeValues":
        return CodeValues(self, dict(values))


class CodeValues(Mapping[str, Value | None]):
    def __init__(self, code: Code, given: dict[str, Value]) -> None:
        self._code, self.given = code, given
        self._known: dict[str, Value | None] = dict(given)

    def __getitem__(self, name: str) -> Value | None:
        if name not in self._known:
            self._known[name] = self._code.expressions[name].evaluate(self)
        return self._known[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._known)

    def __len__(self) -> int:
        return len(self._known)

    def number(self, name: str) -> float:
        if (value := self[name]) is None:
            given = ", ".join(
                f"{key} = {show(self.given[key], self._code.expressions[key].kind)}"
                for key in self.given
                if key in self._code.expressions
            )
            raise InputError(
                Phrase(
                    "the rule set's code gives no {name} for this building, with {given}",
                    name=quoted(name),
                    given=given or Phrase("its defaults"),
                )
            )
        return float(value)

    def also(self, **values: Value) -> "CodeValues":
        return CodeValues(self._code, self.given | values)


def build_code(definitions: Mapping[str, Definition], catalogue: Catalogue) -> Code:
    builder = _Builder(definitions, catalogue)
    for name in (each for each in definitions if each != _SHEET):
        builder.define(name, ())
    for name, spec in catalogue.code_results.items():
        with errors_at(definitions[name].document, *definitions[name].at):
            require_same_kind([variable("what the analysis needs", kind_of(spec)), builder.scope[name]])
        builder.code.ranges.setdefault(name, spec.range)
        if spec.choices:
            builder.code.expressions[name] = replace(builder.code.expressions[name], choices=spec.choices)
    builder.code.asked = {name: each.hint for name, each in definitions.items() if each.hint is not None}
    sheet = definitions[_SHEET]
    for index, entry in enumerate(sheet.sheet):
        with errors_at(sheet.document, *sheet.at, index, "value"):
            builder.code.sheet.append((entry, compile_expression(entry.value, builder.scope)))
    return builder.code


class _Builder:
    def __init__(self, definitions: Mapping[str, Definition], catalogue: Catalogue) -> None:
        self._definitions = definitions
        self.scope = {name: variable(name, kind_of(spec), spec.choices) for name, spec in catalogue.code_givens.items()}
        self.code = Code()

    def define(self, name: str, chain: tuple[str, ...]) -> None:
        if name in self.scope or name not in self._definitions:
            return
        definition = self._definitions[name]
        with errors_at(definition.document, *definition.at):
            if name in chain:
                raise ValueError(Phrase("{name} is defined by itself", name=quoted(name)))
            if definition.formula:
                for used in (leaf for leaf in parse(definition.formula).leaves.values() if isinstance(leaf, str)):
                    self.define(used, (*chain, name))
                expression = compile_expression(definition.formula, self.scope)
            elif definition.table:
                for key in definition.table.by:
                    self.define(name_key(key), (*chain, name))
                expression = self._column(name, definition.table)
                self.code.looked_up_by[name] = tuple(map(name_key, definition.table.by))
            else:
                value, kind = read_parameter(definition.default)
                self.code.defaults[name] = value
                expression = Expression(kind, lambda _: value, name)
        if definition.bounds:
            with errors_at(definition.document, "code", "ranges", name):
                least, most = (parse_quantity(each, require_quantity(expression)) for each in definition.bounds)
                self.code.ranges[name] = least, most
        keys = self._keys(name)
        if expression.kind == TEXT:
            expression = replace(expression, choices=tuple(dict.fromkeys(map(as_written, keys))))
        elif expression.kind != FLAG and all(isinstance(key, int | float) for key in keys):
            self.code.keys[name] = sorted(set(map(float, keys)))
        self.code.expressions[name] = expression
        self.scope[name] = variable(name, expression.kind, expression.choices)

    def _keys(self, name: str) -> list[Any]:
        """The values for which some table has a row."""
        tables = [
            each.table for each in self._definitions.values() if each.table and name in map(name_key, each.table.by)
        ]
        return [row[[name_key(key) for key in table.by].index(name)] for table in tables for row in table.rows]

    def _column(self, name: str, table: TableEntry) -> Expression:
        keys = [compile_expression(key, self.scope) for key in table.by]
        position = len(keys) + [name_key(column) for column in table.columns].index(name)
        if not table.rows or any(len(row) != len(keys) + len(table.columns) for row in table.rows):
            raise ValueError(
                Phrase(
                    "each row needs {count} values: its keys, then its columns", count=len(keys) + len(table.columns)
                )
            )
        kind = read_parameter(table.rows[0][position])[1]
        rows = {
            tuple(read_value(cell, key.kind) for cell, key in zip(row, keys, strict=False)): read_value(
                row[position], kind
            )
            for row in table.rows
        }
        return Expression(kind, lambda values: rows.get(tuple(key.evaluate(values) for key in keys)), name)
