"""What keeps a model from being judged at all. No rule set can switch these off, since unchecked is never passed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ifc_checker.building.building import Building
from ifc_checker.project.statements import type_label
from ifc_checker.project.terms import Role
from ifc_checker.review.results import Judgement, Missing, Result
from ifc_checker.seismic.analysis import Analysis
from ifc_checker.structure.structure import Structure
from ifc_checker.wording.phrases import Phrase, joined

DOUBTS = (
    "model.structure",
    "model.files",
    "model.unreadable",
    "model.roles",
    "model.unjudged",
    "model.coverage",
    "analysis.mechanism",
)
_NO_FLOORS = Phrase("Export the structural slabs as IfcSlab, or check this file together with the one that has them.")
_NO_UPRIGHTS = Phrase(
    "Export the columns, beams, braces and structural walls, check this file together with the structural model, "
    "or give the walls that bear load a 'role' in the project file."
)
_HOLD = Phrase(
    "Add walls, braces or frame bays under that floor, or give those that are drawn a 'role' in the project file."
)
FILES = Missing("model.files", Phrase("The files cannot be relied on as they are"), Phrase("Export them again."))
_UNREADABLE = Missing(
    "model.unreadable",
    Phrase("Some elements could not be read, and were not checked"),
    Phrase(
        "Repair or redraw them and export again. If they do not matter, give them 'role: ignored' in the project file."
    ),
)
_LOOSE = Missing(
    "analysis.mechanism loose",
    Phrase("Some members are joined to nothing that stands"),
    Phrase("Draw them up to what carries them, or give them 'role: ignored' in the project file."),
)
_UNJUDGED = Missing(
    "model.unjudged",
    Phrase("Parts of the structure were not judged"),
    Phrase(
        "Have the engineer check how they carry earthquake load. Draw a missing deck as a slab, "
        "or give sheets that work as a diaphragm 'role: floor' in the project file."
    ),
)


def find_doubts(building: Building, analyses: Sequence[Analysis]) -> Iterator[Result]:
    absent = list(absent_structure([analysis.structure for analysis in analyses]))
    yield from absent or (
        result for analysis in analyses for result in (*_mechanisms(analysis), *_loose(analysis, building))
    )
    for warning in building.model.warnings:
        yield doubt(FILES, warning, ())
    unreadable: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
    for index, decision in enumerate(building.decisions):
        if decision.role == Role.UNREADABLE:
            unreadable[type_label(building.model.records[index]), decision.reason].append(index)
    for (label, reason), indices in unreadable.items():
        yield doubt(
            _UNREADABLE, Phrase("{which}: {reason}.", which=f"'{label}' ({len(indices)})", reason=reason), indices
        )
    for part in building.unjudged:
        records = list(dict.fromkeys(record for member in part.members for record in member.records_at()))
        yield doubt(_UNJUDGED, Phrase("Not judged: {why}.", why=part.why), records)


def absent_structure(structures: Sequence[Structure]) -> Iterator[Result]:
    has_floors = any(structure.floors for structure in structures)
    has_uprights = any(structure.has_uprights for structure in structures)
    if has_floors and has_uprights:
        return
    if has_uprights:
        missing = Missing("model.structure", Phrase("The model has no floor slabs"), _NO_FLOORS)
    elif has_floors:
        missing = Missing("model.structure", Phrase("The model has no structure under its floors"), _NO_UPRIGHTS)
    else:
        title = Phrase("The model has no structure and no floor slabs")
        missing = Missing("model.structure", title, joined(" ", (_NO_UPRIGHTS, _NO_FLOORS)))
    yield doubt(missing, Phrase("{title}, so the load path was not checked.", title=missing.title), ())


def _mechanisms(analysis: Analysis) -> Iterator[Result]:
    block = analysis.structure.block.name
    for mechanism in analysis.mechanisms:
        first, floor = analysis.mechanisms[0], mechanism.floor.diaphragm
        title = Phrase(
            "Block {block} cannot be analysed in full: {level} is not held {movement}",
            block=block,
            level=first.floor.diaphragm.level.name,
            movement=first.movement,
        )
        message = Phrase(
            "Floor {floor} on {level} is not held {movement}, so {forces} were not worked out.",
            floor=floor.id,
            level=floor.level.name,
            movement=mechanism.movement,
            forces=Phrase("its own forces") if analysis.floors else Phrase("the forces in block {block}", block=block),
        )
        missing = Missing(f"analysis.mechanism {block}", title, _HOLD)
        yield doubt(missing, message, [record for slab in floor.slabs for record in slab.records_at()])


def _loose(analysis: Analysis, building: Building) -> Iterator[Result]:
    """Loose beams are lintels and trimmers as a rule, and are only listed in the report."""
    named = {slab for mechanism in analysis.mechanisms for slab in mechanism.floor.diaphragm.slabs}
    by_type: defaultdict[str, list[int]] = defaultdict(list)
    for member in (building.members[index] for index in analysis.model.loose) if analysis.floors else ():
        if member.role not in (Role.BEAM, Role.FLOOR_BRACE) and member not in named:
            by_type[member.type_label] += member.records_at()
    for label, records in by_type.items():
        which = f"'{label}' ({len(records)})"
        yield doubt(
            _LOOSE,
            Phrase("{which}: nothing joins it to the ground, so it was left out of the analysis.", which=which),
            records,
        )


def is_doubt(missing: Missing) -> bool:
    """Whether it is about the model as a whole, and not a fact that a rule lacks."""
    return missing.key.partition(" ")[0] in DOUBTS


def doubt(missing: Missing, message: str, elements: Sequence[int]) -> Result:
    rule = missing.key.partition(" ")[0]
    return Result(Judgement(rule, missing.title, "needs-info", "warning", message, missing=missing), tuple(elements))
