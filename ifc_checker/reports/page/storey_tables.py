"""Each storey's weight, centres, forces and drifts, from the top down as analysis programs list them."""

from collections import Counter

from ifc_checker.analysis.dynamics import EXACT_MODES
from ifc_checker.geometry.axes import Axes
from ifc_checker.reports.columns import Cell, Column, Table
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.tiers import Tier
from ifc_checker.wording.phrases import Phrase, joined

_MODES_LISTED = min(6, EXACT_MODES)
_TIERS = {Tier.BASEMENT: Phrase("basement"), Tier.PENTHOUSE: Phrase("penthouse")}


def masses(analysis: Analysis, axes: Axes) -> Table:
    assert analysis.stack
    columns = (
        Column(Phrase("Level")),
        Column(Phrase("Storey height"), "m", 2),
        Column(Phrase("Height above the base"), "m", 2),
        Column(Phrase("Weight"), "kN"),
        *(Column(Phrase("Centre of mass, {axis}", axis=axis), "m", 2) for axis in "xy"),
        *(Column(Phrase("Centre of rigidity, {axis}", axis=axis), "m", 2) for axis in "xy"),
    )
    rows: list[list[Cell]] = [
        [
            name,
            each.floor.diaphragm.storey_height,
            each.floor.diaphragm.elevation - analysis.stack.tiers.base,
            each.weight,
            *axes.to_world(each.centre_of_mass),
            *axes.to_world(each.centre_of_rigidity),
        ]
        for name, each in zip(_names(analysis), analysis.floors, strict=True)
    ]
    return Table(columns, rows[::-1])


def forces(analysis: Analysis) -> Table:
    columns, sway = [Column(Phrase("Level"))], analysis.as_designed
    rows: list[list[Cell]] = [[name] for name in _names(analysis)]
    for direction in DIRECTIONS:
        columns += (
            Column(Phrase("Force, {direction}", direction=direction), "kN"),
            Column(Phrase("Shear, {direction}", direction=direction), "kN"),
            Column(Phrase("Elastic drift, {direction}", direction=direction), "mm", 2),
            Column(Phrase("Inelastic drift, {direction}", direction=direction), "%", 3),
        )
        response, inelastic = sway.responses[direction], sway.demands[direction].drifts
        for index, (row, storey) in enumerate(zip(rows, sway.storeys[direction], strict=True)):
            height = storey.floor.diaphragm.storey_height
            row += (response.forces[index], storey.shear, response.drifts[index], inelastic[index] / height)
    return Table(columns, rows[::-1])


def modes(analysis: Analysis) -> Table:
    columns = (
        Column(Phrase("Mode")),
        Column(Phrase("Period"), "s", 3),
        *(Column(Phrase("Mass along {direction}", direction=direction), "%") for direction in DIRECTIONS),
        Column(Phrase("Mass in turning"), "%"),
    )
    listed = enumerate(analysis.modes[:_MODES_LISTED], 1)
    return Table(columns, [[str(number), mode.period, *mode.shares] for number, mode in listed])


def _names(analysis: Analysis) -> list[str]:
    assert analysis.stack
    floors = [each.floor.diaphragm for each in analysis.floors]
    on_level = Counter(floor.level for floor in floors)
    return [
        joined(", ", (floor.level.name, floor.id if on_level[floor.level] > 1 else "", _TIERS.get(kind, "")))
        for floor, kind in zip(floors, analysis.stack.tiers.kinds, strict=True)
    ]
