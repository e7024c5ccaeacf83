"""Every element's role: first what is stated, then what the mappings say, then what the geometry shows."""

from collections.abc import Sequence
from dataclasses import dataclass

from ifc_checker.building.bar_roles import assign_bars, assign_ground_beams
from ifc_checker.building.duplicates import drop_repeated_strips
from ifc_checker.building.elements import Decision, Element, Roles
from ifc_checker.building.forms import Form, form_of
from ifc_checker.building.linings import assign_linings
from ifc_checker.building.neighbours import Neighbours
from ifc_checker.building.slab_roles import assign_slabs
from ifc_checker.building.wall_roles import assign_walls
from ifc_checker.inputs.spelling import fold
from ifc_checker.project.mappings import Mappings
from ifc_checker.project.statements import Statements
from ifc_checker.project.terms import STRUCTURAL_WALLS, Hint, Role
from ifc_checker.reading.records import Record

_NO_PHASE = ("", "none", "false", "no", "aucun", "aucune", "aucun(e)", "keine", "ninguno", "无")
_FORM_HINTS = {Hint.WALL, Hint.SLAB, Hint.COLUMN, Hint.BEAM, Hint.BRACE, Hint.SHEAR_WALL, Hint.BEARING_WALL}


@dataclass(frozen=True)
class Criteria:
    """The rule set's thresholds for reading structure from geometry. `Catalogue.settings` describes each."""

    floor_step: float
    structural_wall_thickness: float
    short_wall_clearance: float
    support_share: float
    shortest_overhang: float
    chord_zone: float


def decide_without_geometry(record: Record, wording: str, stated: Statements, mappings: Mappings) -> Decision | None:
    role = stated.get("role")
    if record.container:
        return Decision(Role.IGNORED, "its parts are read in its place")
    if role and (record.mesh or role.value in (Role.IGNORED, Role.FINISH, Role.FOUNDATION)):
        return Decision(role.value, f"stated in {role.origin}")
    if demolished := _demolished(stated, mappings):
        return Decision(Role.IGNORED, f"it is to be demolished, according to {demolished}")
    mapped = mappings.role(record, wording)
    if mapped and (record.mesh or mapped.entry.role in (Role.IGNORED, Role.FINISH, Role.FOUNDATION, Role.LANDING)):
        return Decision(mapped.entry.role, mapped.reason)
    if record.mesh:
        return None
    if record.family == "stair" and not record.drawn:
        return Decision(Role.IGNORED, "a stair with no shape")
    if record.family == "proxy" and not (record.drawn and mappings.hints.find(wording).keys() & _FORM_HINTS):
        return Decision(Role.IGNORED, "a proxy with no shape")
    return Decision(Role.UNREADABLE, record.problem)


def _demolished(stated: Statements, mappings: Mappings) -> str:
    if "demolished" in stated and fold(str(stated["demolished"].value)) not in _NO_PHASE:
        return stated["demolished"].origin
    if "phase" in stated and Hint.DEMOLISHED in mappings.hints.find(str(stated["phase"].value)):
        return stated["phase"].origin
    return ""


def decide_by_geometry(elements: Sequence[Element], mappings: Mappings, criteria: Criteria, roles: Roles) -> None:
    by_form: dict[Form | None, list[Element]] = {form: [] for form in (*Form, None)}
    for element in elements:
        if roles.of(element) not in (Role.IGNORED, Role.FINISH, Role.FOUNDATION, Role.STAIR):
            by_form[form_of(element) or _stated_form(roles.of(element))].append(element)
    for proxy in by_form[None]:
        roles.decide(proxy, Role.IGNORED, "a proxy that neither name, material nor shape marks as structure")
    walls, slabs = by_form[Form.WALL], by_form[Form.SLAB]
    drop_repeated_strips(walls, roles)
    assign_linings([wall for wall in walls if roles.of(wall) != Role.IGNORED], roles)
    walls = [wall for wall in walls if roles.of(wall) not in (Role.IGNORED, Role.FINISH)]
    assign_bars(by_form[Form.BAR], Neighbours(walls), Neighbours(slabs), roles)
    uprights = list(dict.fromkeys([*walls, *roles.having(elements, Role.COLUMN, *STRUCTURAL_WALLS)]))
    connectors = Neighbours([*uprights, *roles.having(elements, Role.BEAM)])
    decks = {slab for slab in slabs if slab.declared("construction") or mappings.floors.find(full_wording(slab))}
    assign_slabs(slabs, Neighbours(uprights), connectors, decks, criteria.floor_step, roles)
    assign_ground_beams(elements, roles)
    assign_walls(walls, elements, criteria.structural_wall_thickness, criteria.short_wall_clearance, roles)


def full_wording(element: Element) -> str:
    return " | ".join([element.type_label, *(layer.material for layer in element.record.layers), element.wording])


def _stated_form(role: Role | None) -> Form | None:
    if role in (Role.FLOOR, Role.GROUND_SLAB):
        return Form.SLAB
    return Form.BAR if role in (Role.COLUMN, Role.BEAM, Role.POST) else None
