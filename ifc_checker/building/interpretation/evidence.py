"""All that is said about an element, and the roles that follow from that alone."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ifc_checker.building.building import Decision
from ifc_checker.building.interpretation.materials import read_makeup
from ifc_checker.building.members import Makeup
from ifc_checker.inputs.spelling import fold
from ifc_checker.project.mappings import Mappings, wording_of
from ifc_checker.project.statements import Statements, type_label
from ifc_checker.project.terms import FloorType, Hint, Role, WallType
from ifc_checker.reading.records import Record
from ifc_checker.wording.phrases import Phrase

FORM_HINTS = {Hint.WALL, Hint.SLAB, Hint.COLUMN, Hint.BEAM, Hint.BRACE, Hint.SHEAR_WALL, Hint.BEARING_WALL}
_NO_PHASE = ("", "none", "false", "no", "aucun", "aucune", "aucun(e)", "keine", "ninguno", "无")
_NEED_NO_SHAPE = (Role.IGNORED, Role.FINISH, Role.FOUNDATION)


@dataclass(frozen=True, eq=False)
class Evidence:
    index: int  # into Model.records
    record: Record
    type_label: str
    stated: Statements
    hints: Mapping[Hint, str]
    makeup: Makeup
    floor_type: FloorType | None  # as named, as is the next
    wall_type: WallType | None
    existing: bool
    decision: Decision | None  # where it needs no geometry

    @property
    def is_named_brace(self) -> bool:
        return Hint.BRACE in self.hints or self.record.predefined_type == "BRACE"

    def declared(self, fact: str) -> Any:
        return self.stated[fact].value if fact in self.stated else None


def read_evidence(index: int, record: Record, stated: Statements, mappings: Mappings) -> Evidence:
    wording = wording_of(record)
    hints, label = mappings.hints.find(wording), type_label(record)
    if record.family == "footing":
        hints = {Hint.FOOTING: record.ifc_class, **hints}
    described = " | ".join([label, *(layer.material for layer in record.layers), wording])
    floors, walls = mappings.floors.find(described), mappings.walls.find(described)
    phase = mappings.hints.find(str(stated["phase"].value)) if "phase" in stated else {}
    return Evidence(
        index=index,
        record=record,
        type_label=label,
        stated=stated,
        hints=hints,
        makeup=read_makeup(record, wording, stated, mappings),
        floor_type=next((each for each in FloorType if each in floors), None),
        wall_type=next((each for each in WallType if each in walls), None),
        existing=Hint.EXISTING in phase,
        decision=_given(record, stated, phase) or _mapped(record, wording, mappings) or _shapeless(record, hints),
    )


def _given(record: Record, stated: Statements, phase: Mapping[Hint, str]) -> Decision | None:
    if record.left_out:
        return Decision(Role.IGNORED, record.left_out)
    if (role := stated.get("role")) and (record.mesh or role.value in _NEED_NO_SHAPE):
        return Decision(role.value, Phrase("stated in {origin}", origin=role.origin))
    if "demolished" in stated and fold(str(stated["demolished"].value)) not in _NO_PHASE:
        return Decision(
            Role.IGNORED, Phrase("it is to be demolished, according to {origin}", origin=stated["demolished"].origin)
        )
    if Hint.DEMOLISHED in phase:
        return Decision(
            Role.IGNORED, Phrase("it is to be demolished, according to {origin}", origin=stated["phase"].origin)
        )
    return None


def _mapped(record: Record, wording: str, mappings: Mappings) -> Decision | None:
    mapped = mappings.role(record, wording)
    if mapped and (record.mesh or mapped.entry.role in (*_NEED_NO_SHAPE, Role.LANDING)):
        return Decision(mapped.entry.role, mapped.reason)
    return None


def _shapeless(record: Record, hints: Mapping[Hint, str]) -> Decision | None:
    if record.mesh:
        return None
    if record.family == "footing":
        return Decision(Role.FOUNDATION, Phrase("it is an {ifc_class}", ifc_class=record.ifc_class))
    if record.family == "stair" and not record.drawn:
        return Decision(Role.IGNORED, Phrase("a stair with no shape"))
    if record.family == "proxy" and not (record.drawn and hints.keys() & FORM_HINTS):
        return Decision(Role.IGNORED, Phrase("a proxy with no shape"))
    return Decision(Role.UNREADABLE, record.problem)
