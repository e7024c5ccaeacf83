"""What keeps a model from being judged at all. No rule set can switch these off, since unchecked is never passed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ifc_checker.analysis.analysis import Analysis
from ifc_checker.building.building import Building
from ifc_checker.project.statements import type_label
from ifc_checker.project.terms import Role
from ifc_checker.review.results import Missing, Result
from ifc_checker.structure.structure import Structure

_NO_FLOORS = "Export the structural slabs as IfcSlab, or check this file together with the one that has them."
_NO_UPRIGHTS = (
    "Export the columns, beams, braces and structural walls, check this file together with the structural model, "
    "or give the walls that bear load a 'role' in the project file."
)
_HOLD = "Add walls, braces or frame bays under that floor, or give those that are drawn a 'role' in the project file."
_FILES = Missing("model.files", "The files cannot be relied on as they are", "Export them again.")
_UNREADABLE = Missing(
    "model.unreadable",
    "Some elements could not be read, and were not checked",
    "Repair or redraw them and export again. If they do not matter, give them 'role: ignored' in the project file.",
)
_ROLES = Missing(
    "model.roles",
    "Confirm which of these elements are structure",
    "Give each type a material in the model, or a 'role' in the project file; 'ifc-checker init' lists the types.",
)


def find_doubts(building: Building, analyses: Sequence[Analysis]) -> Iterator[Result]:
    absent = list(absent_structure([analysis.structure for analysis in analyses]))
    yield from absent or (result for analysis in analyses for result in _mechanisms(analysis))
    for warning in building.model.warnings:
        yield _result(_FILES, warning, ())
    unsure: defaultdict[tuple[str, Role, str], list[int]] = defaultdict(list)
    for index, record in enumerate(building.model.records):
        decision = building.roles.decisions[index]
        if decision.role == Role.UNREADABLE or not decision.sure:
            unsure[type_label(record), decision.role, decision.reason].append(index)
    for (label, role, reason), indices in unsure.items():
        if role == Role.UNREADABLE:
            yield _result(_UNREADABLE, f"'{label}' ({len(indices)}): {reason}.", indices)
        else:
            yield _result(_ROLES, f"'{label}' ({len(indices)}) is taken as {role}: {reason}.", indices)


def absent_structure(structures: Sequence[Structure]) -> Iterator[Result]:
    has_floors = any(structure.floors for structure in structures)
    has_uprights = any(structure.has_uprights for structure in structures)
    if has_floors and has_uprights:
        return
    if has_uprights:
        missing = Missing("model.structure", "The model has no floor slabs", _NO_FLOORS)
    elif has_floors:
        missing = Missing("model.structure", "The model has no structure under its floors", _NO_UPRIGHTS)
    else:
        missing = Missing(
            "model.structure", "The model has no structure and no floor slabs", f"{_NO_UPRIGHTS} {_NO_FLOORS}"
        )
    yield _result(missing, f"{missing.title}, so the load path was not checked.", ())


def _mechanisms(analysis: Analysis) -> Iterator[Result]:
    block = analysis.structure.block.name
    for mechanism in analysis.mechanisms:
        first, floor = analysis.mechanisms[0], mechanism.floor.diaphragm
        lost = "its own forces were" if analysis.floors else f"the forces in block {block} were"
        title = (
            f"Block {block} cannot be analysed in full: {first.floor.diaphragm.level.name} is not held {first.movement}"
        )
        missing = Missing(f"analysis.mechanism {block}", title, _HOLD)
        message = f"Floor {floor.id} on {floor.level.name} is not held {mechanism.movement}, so {lost} not worked out."
        yield replace(_result(missing, message, [slab.index for slab in floor.slabs]), rule="analysis.mechanism")


def _result(missing: Missing, message: str, elements: Sequence[int]) -> Result:
    return Result(missing.key, missing.title, "needs-info", "warning", message, tuple(elements), missing=missing)
