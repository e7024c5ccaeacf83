"""The blocks as an OpenSeesPy script: a fixed program, and their tables. Users' text enters only through `repr`."""

import math
from collections.abc import Iterable, Iterator, Sequence
from importlib.resources import files
from string import Template

import numpy as np

from ifc_checker.analysis.dynamics import EXACT_MODES
from ifc_checker.building.building import Building
from ifc_checker.building.members import guids_of
from ifc_checker.export.blocks import ExportedBlock
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.inputs.spelling import printable
from ifc_checker.structure.model import HINGE_REMAINDER, Elements, Indices, StructuralModel
from ifc_checker.version import __version__

SCRIPT_NAME = "opensees_model.py"

_INDENT = "    "
_TAGS_IN_A_LINE = 15


def script_bytes(blocks: Sequence[ExportedBlock], building: Building) -> bytes:
    program = files("ifc_checker.export").joinpath("templates/opensees_model.txt").read_text(encoding="utf-8")
    text = Template(program).substitute(
        version=__version__,
        models=repr([file.name for file in building.model.files]),
        origin=repr(tuple(float(each) + 0.0 for each in building.axes.origin)),
        angle=_figure(math.degrees(building.axes.angle), 12),
        most_periods=EXACT_MODES,
        hinge_remainder=HINGE_REMAINDER,
        blocks="\n".join(_nested("BLOCKS = [", (line for each in blocks for line in _block(each, building)), "]")),
    )
    return text.encode()


def _block(block: ExportedBlock, building: Building) -> Iterator[str]:
    model = block.model
    lines = [
        f'"name": {printable(model.name)!r},',
        f'"remarks": {[printable(remark) for remark in block.remarks]!r},',
        *_nested('"nodes": [  # tag, x, y, z', _rows(range(len(model.points)), model.points.round(7), 14)),
        *_nested('"supports": [  # nodes that are fixed to the ground', _tags(model.supports)),
        *_nested('"flat": [  # nodes that only a membrane holds', _tags(np.setdiff1d(model.flat, model.supports))),
        *_sections(model),
        *_elements(model, building),
        *_nested('"masses": [  # for each floor: its name, and then node, mass', _masses(model)),
        *_nested('"loads": {  # for each case: node, force along x, y and z', _loads(block), "},"),
    ]
    return _nested("{", lines, "},")


def _sections(model: StructuralModel) -> Iterator[str]:
    bars = (
        (
            *(each.material.name, each.material.modulus, each.material.shear_modulus, each.area, each.torsion),
            *(each.inertia_y, each.inertia_z, each.shear_area_y, each.shear_area_z, each.cracking),
        )
        for each in model.bar_sections
    )
    shells = (
        (each.material.name, each.material.modulus, each.material.poisson, each.thickness, each.cracking, each.bending)
        for each in model.shell_sections
    )
    for head, rows in (
        ('"bar_sections": {  # material, E, G, A, J, Iy, Iz, Avy, Avz, factor on J, Iy and Iz', bars),
        ('"shell_sections": {  # material, E, Poisson, thickness, factor on vertical E, factor on bending', shells),
    ):
        yield from _nested(head, (f"{tag}: {_row(row)}" for tag, row in enumerate(rows, 1)), "},")


def _elements(model: StructuralModel, building: Building) -> Iterator[str]:
    bars, shells = model.bars, model.shells
    for head, elements, first, details in (
        (
            '"bars": [  # name, GlobalIds, and then tag, two nodes, section, a vector in its x-z plane, two hinges',
            bars,
            1,
            np.column_stack([bars.upwards.round(8), bars.hinges]),
        ),
        (
            '"shells": [  # name, GlobalIds, and then tag, three nodes, section',
            shells,
            1 + len(bars),
            np.empty((len(shells), 0)),
        ),
    ):
        table = np.column_stack([first + np.arange(len(elements)), elements.nodes + 1, elements.section + 1, details])
        yield from _nested(head, _by_member(elements, table.tolist(), building))


def _by_member(elements: Elements, rows: Sequence[Sequence[float]], building: Building) -> Iterator[str]:
    for index in np.unique(elements.member).tolist():
        member = building.members[index]
        own = (_row(rows[row]) for row in np.flatnonzero(elements.member == index).tolist())
        yield from _nested(f"({str(member.label)!r}, {guids_of([member])!r}, [", own, "]),")


def _masses(model: StructuralModel) -> Iterator[str]:
    for floor in model.floors:
        yield from _nested(f"({str(floor.name)!r}, [", _rows(floor.nodes.tolist(), floor.masses[:, None]), "]),")


def _loads(block: ExportedBlock) -> Iterator[str]:
    for name, forces in block.load_cases.items():
        nodes = np.flatnonzero(forces.any(axis=1))
        yield from _nested(f"{name!r}: [", _rows(nodes.tolist(), forces[nodes].round(4)))


def _nested(head: str, lines: Iterable[str], tail: str = "],") -> Iterator[str]:
    yield head
    yield from (_INDENT + line for line in lines)
    yield tail


def _tags(nodes: Indices) -> Iterator[str]:
    for start in range(0, len(nodes), _TAGS_IN_A_LINE):
        yield " ".join(f"{node + 1}," for node in nodes[start : start + _TAGS_IN_A_LINE].tolist())


def _rows(nodes: Iterable[int], values: Floats, digits: int = 8) -> Iterator[str]:
    return (_row((node + 1, *own), digits) for node, own in zip(nodes, values.tolist(), strict=True))


def _row(values: Iterable[str | float], digits: int = 8) -> str:
    return f"({', '.join(repr(each) if isinstance(each, str) else _figure(each, digits) for each in values)}),"


def _figure(value: float, digits: int) -> str:
    return f"{value + 0.0:.{digits}g}"
