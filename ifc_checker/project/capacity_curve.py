"""A capacity curve from a table, as ETABS or a spreadsheet saves it."""

import csv
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ifc_checker.errors import InputError
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.inputs.limits import YAML_SIZE
from ifc_checker.inputs.numbers import parse_number
from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.text_file import read_text
from ifc_checker.inputs.units import FORCE, LENGTH, Dimension, parse_unit

_HEADINGS = {LENGTH: re.compile("displ|تغییر ?مکان|جابجایی"), FORCE: re.compile("force|shear|برش|نیرو")}
_BRACKETED = re.compile(r"[(\[,]\s*([^()\[\],]+?)\s*[)\]]?$")
_FEWEST_POINTS = 3


@dataclass(frozen=True)
class Curve:
    displacements: Floats  # from zero, rising
    shears: Floats


def read_curve(path: Path) -> Curve:
    lines = read_text(path, YAML_SIZE).split("\n")
    start = next((number for number, line in enumerate(lines) if _is_heading(line)), None)
    if start is None:
        raise InputError(f"{path}: no row names a displacement column and a base shear column")
    delimiter = next(each for each in "\t;," if each in lines[start])
    try:
        heading, *rows = csv.reader(lines[start:], delimiter=delimiter)
    except csv.Error as error:
        raise InputError(f"{path}: this is not a table: {error}") from None
    columns = [
        next(index for index, cell in enumerate(heading) if pattern.search(fold(cell)))
        for pattern in _HEADINGS.values()
    ]
    below = rows[0] if rows else []
    sizes = [
        _unit(heading[index], below[index] if index < len(below) else "", kind, path)
        for index, kind in zip(columns, _HEADINGS, strict=True)
    ]
    points = []
    for number, row in enumerate(rows, start + 2):
        cells = [row[index].strip() if index < len(row) else "" for index in columns]
        if any(cells) and (number > start + 2 or any(char.isdigit() for char in cells[0])):
            try:
                points.append([_number(cell, delimiter) * size for cell, size in zip(cells, sizes, strict=True)])
            except ValueError as error:
                raise InputError(f"{path}:{number}: {error}") from None
    return _rising(np.array(points).reshape(-1, 2), path)


def _is_heading(line: str) -> bool:
    cells = [fold(cell) for cell in re.split("[\t;,]", line)]
    displacement, shear = (
        [index for index, cell in enumerate(cells) if pattern.search(cell)] for pattern in _HEADINGS.values()
    )
    return bool(displacement and shear and displacement[0] != shear[0])


def _number(cell: str, delimiter: str) -> float:
    # A table is saved with semicolons where the comma is the decimal mark.
    return parse_number(cell.replace(",", ".") if delimiter == ";" and "." not in cell else cell)


def _unit(heading: str, below: str, dimension: Dimension, path: Path) -> float:
    bracketed = _BRACKETED.search(heading)
    for written in filter(None, (bracketed and bracketed[1], below.strip(), heading.split()[-1])):
        with suppress(ValueError):
            if (unit := parse_unit(written)).dimension == dimension:
                return unit.size
    raise InputError(f"{path}: the column '{heading.strip()}' has no unit; give it in brackets, or in the row below")


def _rising(points: Floats, path: Path) -> Curve:
    """From where gravity left the building, in whichever direction it was pushed, and without its unloading."""
    if len(points) and points[0, 1] != 0 and abs(points[0, 1]) > 0.01 * np.abs(points[:, 1]).max():
        points = np.vstack([[0, 0], points])
    points = np.abs(points - points[:1])
    points = np.vstack([points[:1], points[1:][points[1:, 0] > np.maximum.accumulate(points[:-1, 0])]])
    if len(points) < _FEWEST_POINTS or not points[1, 1] > 0:
        raise InputError(f"{path}: a capacity curve needs at least {_FEWEST_POINTS} points, rising from zero")
    return Curve(points[:, 0], points[:, 1])
