"""A capacity curve from a table, as ETABS or a spreadsheet saves it."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np

from ifc_checker.errors import InputError, message_of
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.inputs.limits import YAML_SIZE
from ifc_checker.inputs.numbers import parse_number
from ifc_checker.inputs.quantities import parse_quantity
from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.text_file import read_text
from ifc_checker.inputs.units import FORCE, LENGTH, Dimension, parse_unit
from ifc_checker.wording.phrases import Phrase, joined

_HEADINGS = {LENGTH: re.compile("displ|تغییر ?مکان|جا ?(به|ب) ?جایی"), FORCE: re.compile("force|shear|برش|نیرو")}
_BRACKETED = re.compile(r"[(\[,]\s*([^()\[\],]+?)\s*[)\]]?$")
_DECIMAL_POINT = re.compile(r"\.(?!\d{3}(?!\d))|(?<!\d)0\.|\d{4}\.|,\d+\.")
_FEWEST_POINTS = 3


@dataclass(frozen=True)
class Curve:
    displacements: Floats  # from zero, rising
    shears: Floats


def read_curve(path: Path) -> Curve:
    lines = read_text(path, YAML_SIZE).split("\n")
    start, delimiter, columns = _heading_of(lines, path)
    try:
        heading, *rows = ([cell.strip() for cell in row] for row in _rows(lines[start:], delimiter))
    except csv.Error as error:
        raise InputError(Phrase("{path}: this is not a table: {cause}", path=path, cause=message_of(error))) from None
    below = rows[0] if rows else []
    sizes = [
        _unit(heading[index], below[index] if index < len(below) else "", kind, f"{path}:{start + 1}")
        for index, kind in zip(columns, _HEADINGS, strict=True)
    ]
    table = [[row[index] if index < len(row) else "" for index in columns] for row in rows]
    has_decimal_commas = delimiter == ";" and _has_decimal_commas([cell for cells in table for cell in cells])
    points = []
    for number, cells in enumerate(table, start + 2):
        if any(cells) and (number > start + 2 or any(char.isdigit() for char in cells[0])):
            plain = [cell.replace(".", "").replace(",", ".") for cell in cells] if has_decimal_commas else cells
            try:
                points.append([_value(*each) for each in zip(plain, _HEADINGS, sizes, strict=True)])
            except ValueError as error:
                raise InputError(joined(": ", (f"{path}:{number}", message_of(error)))) from None
    return _rising(np.array(points).reshape(-1, 2), path)


def _rows(lines: list[str], delimiter: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _heading_of(lines: list[str], path: Path) -> tuple[int, str, list[int]]:
    """Its line, the delimiter that parts it, and the columns of displacement and shear."""
    for (number, line), delimiter in product(enumerate(lines), "\t;,"):
        with suppress(csv.Error):
            cells = [fold(cell) for cell in next(_rows([line], delimiter), [])]
            found = [[at for at, cell in enumerate(cells) if each.search(cell)] for each in _HEADINGS.values()]
            if all(found) and found[0][0] != found[1][0]:
                return number, delimiter, [each[0] for each in found]
    raise InputError(Phrase("{path}: no row names a displacement column and a base shear column", path=path))


def _has_decimal_commas(cells: list[str]) -> bool:
    """As in a table that is saved with semicolons, where a point can then only part thousands."""
    return any("," in cell for cell in cells) and not any(_DECIMAL_POINT.search(cell) for cell in cells)


def _value(cell: str, dimension: Dimension, size: float) -> float:
    """A cell may have a unit of its own."""
    if not cell:
        raise ValueError(Phrase("a value is missing"))
    return parse_quantity(cell, dimension) if cell[0].isdigit() and cell[-1].isalpha() else parse_number(cell) * size


def _unit(heading: str, below: str, dimension: Dimension, place: str) -> float:
    bracketed = _BRACKETED.search(fold(heading))
    for written in filter(None, (bracketed and bracketed[1], below.strip("()[] "), re.split(r"[\s_]", heading)[-1])):
        with suppress(ValueError):
            if size := parse_unit(written).size_as(dimension):
                return size
    example = "(mm)" if dimension == LENGTH else "(kN)"
    raise InputError(
        Phrase(
            "{place}: the column {heading} has no unit; give it in brackets, as in {example}, or in the row below",
            place=place,
            heading=quoted(heading),
            example=example,
        )
    )


def _rising(points: Floats, path: Path) -> Curve:
    """From where gravity left the building, in whichever direction it was pushed, and without its unloading."""
    if len(points) and points[0, 1] != 0 and abs(points[0, 1]) > 0.01 * np.abs(points[:, 1]).max():
        points = np.vstack([[0, 0], points])
    points = np.abs(points - points[:1])
    points = np.vstack([points[:1], points[1:][points[1:, 0] > np.maximum.accumulate(points[:-1, 0])]])
    if len(points) < _FEWEST_POINTS or not points[1, 1] > 0:
        raise InputError(
            Phrase(
                "{path}: a capacity curve needs at least {fewest_points} points, rising from zero",
                path=path,
                fewest_points=_FEWEST_POINTS,
            )
        )
    return Curve(points[:, 0], points[:, 1])
