"""What is exported of each block: its model, with the masses and loads that were analysed."""

from dataclasses import dataclass, replace

import numpy as np

from ifc_checker.analysis.dynamics import EXACT_MODES
from ifc_checker.errors import InputError
from ifc_checker.formulas.static_forces import Floats
from ifc_checker.progress import Progress
from ifc_checker.review.understanding import Understanding
from ifc_checker.seismic.analysis import Analysis, analyse
from ifc_checker.structure.model import StructuralModel
from ifc_checker.wording.phrases import Phrase, joined

DEAD, LIVE = "Dead", "Live"


@dataclass(frozen=True, eq=False)
class ExportedBlock:
    model: StructuralModel  # its floors are those that stand
    load_cases: dict[str, Floats]  # forces on the nodes, as (nodes, 3), in the building's axes
    periods: tuple[float, ...]
    remarks: tuple[str, ...]  # why it has no periods, or which floors have no mass


def exported_blocks(understanding: Understanding, progress: Progress) -> list[ExportedBlock]:
    building, blocks = understanding.building, []
    for structure in understanding.structures:
        progress(Phrase("Analysing block {name}", name=structure.block.name))
        blocks.append(_exported(analyse(structure, building, understanding.design)))
    if not any(len(block.model.points) for block in blocks):
        names = ", ".join(file.name for file in building.model.files)
        found = Phrase("reaches the ground") if any(block.model.loose for block in blocks) else Phrase("was found")
        raise InputError(
            Phrase(
                "{names}: there is no structure to export, since no column, beam, brace or structural wall {found}; "
                "`ifc-checker inspect` shows what each type was taken for",
                names=names,
                found=found,
            )
        )
    return blocks


def _exported(analysis: Analysis) -> ExportedBlock:
    standing = analysis.stack.in_model if analysis.stack else []
    model = replace(analysis.model, floors=tuple(analysis.model.floors[index] for index in standing))
    cases = {name: np.outer(weights, (0, 0, -1)) for name, weights in ((DEAD, model.dead), (LIVE, model.live))}
    for direction, response in analysis.responses.items():
        forces = cases[f"Earthquake {direction}"] = np.zeros((len(model.points), 3))
        for floor, force in zip(model.floors, response.forces, strict=True):
            forces[floor.nodes, :2] += np.outer(force * floor.masses / floor.masses.sum(), model.axes[response.axis])
    periods = tuple(mode.period for mode in analysis.modes[:EXACT_MODES])
    return ExportedBlock(model, {name: own for name, own in cases.items() if own.any()}, periods, _remarks(analysis))


def _remarks(analysis: Analysis) -> tuple[str, ...]:
    unheld = [
        Phrase("{level} is not held {movement}", level=each.floor.diaphragm.level.name, movement=each.movement)
        for each in analysis.mechanisms
    ]
    if analysis.stack:
        return tuple(
            Phrase("has no mass on one floor, nor on any that stands on it, since {why}", why=why) for why in unheld
        )
    if not len(analysis.model.points):
        return (Phrase("has no periods, since it has no structure that reaches the ground"),)
    if not analysis.structure.floors:
        return (Phrase("has no periods, since it has no floors, and so no masses"),)
    return (joined(": ", [Phrase("has no periods, since no floor stands, and so it has no masses"), *unheld[:1]]),)
