"""The analysis of one block, from weights to the forces in each floor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ifc_checker.analysis.basis import Design
from ifc_checker.analysis.distribution import Distributor, storey_stiffnesses
from ifc_checker.analysis.floor_deflection import Sheet, sheet_of
from ifc_checker.analysis.floor_forces import FloorForces, floor_forces
from ifc_checker.analysis.lateral_model import LateralModel, Mechanism, Mode
from ifc_checker.analysis.static_method import Response, respond
from ifc_checker.analysis.storeys import Storey, find_storeys
from ifc_checker.analysis.struts import Strut, strut_of
from ifc_checker.analysis.weights import Mass, floor_masses
from ifc_checker.building.building import Building
from ifc_checker.geometry.strips import Point
from ifc_checker.geometry.tolerances import CONTACT
from ifc_checker.structure.infill import find_infill
from ifc_checker.structure.lines import DIRECTIONS
from ifc_checker.structure.structure import Floor, Structure

# A canopy or a side roof that nothing holds should not stop the rest: up to this share of the weight is set aside,
# provided that no floor stands on it.
_MINOR_SHARE = 0.35


@dataclass(frozen=True, eq=False)
class AnalysedFloor:
    floor: Floor
    mass: Mass
    centre_of_rigidity: Point
    sheet: Sheet
    forces: Mapping[str, FloorForces]  # by direction


@dataclass(frozen=True, eq=False)
class Sway:
    """How the block moves, with one set of struts."""

    modes: tuple[Mode, ...]
    responses: Mapping[str, Response]  # by direction, as are the storeys
    storeys: Mapping[str, Sequence[Storey]]


@dataclass(frozen=True, eq=False)
class Analysis:
    structure: Structure
    mechanisms: tuple[Mechanism, ...]
    floors: tuple[AnalysedFloor, ...]  # none where the block as a whole is a mechanism
    struts: tuple[Strut, ...]
    as_designed: Sway  # with the walls that are declared as infill
    as_drawn: Sway | None  # with all that touch; None where that is the same

    @property
    def modes(self) -> tuple[Mode, ...]:
        return self.as_designed.modes

    @property
    def responses(self) -> Mapping[str, Response]:
        return self.as_designed.responses


def analyse(structure: Structure, building: Building, design: Design) -> Analysis:
    weighed = floor_masses(structure, building, design) if structure.floors else {}
    masses = {floor: weighed[floor.diaphragm] for floor in structure.floors}
    struts = _struts(structure, design)
    declared = [strut for strut in struts if strut.infill.declared]
    model, mechanisms = _stable_model(masses, declared, design)
    if model is None:
        return Analysis(structure, tuple(mechanisms), (), struts, Sway((), {}, {}), None)
    as_designed, as_drawn = _sway(model, declared, structure, design), None
    if len(declared) < len(struts):
        as_drawn = _sway(LateralModel(model.floors, model.masses, struts, design), struts, structure, design)
    responses = as_designed.responses
    stiffness, floors = storey_stiffnesses(model), []
    for index, (floor, mass) in enumerate(zip(model.floors, model.masses, strict=True)):
        sheet = sheet_of(floor, design)
        distributor = Distributor(model, index, stiffness, sheet.rigidity)
        forces = {
            direction: floor_forces(floor, index, response, sheet, distributor, design)
            for direction, response in responses.items()
        }
        floors.append(AnalysedFloor(floor, mass, distributor.centre_of_rigidity, sheet, forces))
    return Analysis(structure, tuple(mechanisms), tuple(floors), struts, as_designed, as_drawn)


def _struts(structure: Structure, design: Design) -> tuple[Strut, ...]:
    struts = (strut_of(each, design) for each in find_infill(structure, design["short_wall_clearance"]))
    return tuple(strut for strut in struts if strut.stiffness > 0)


def _sway(model: LateralModel, struts: Sequence[Strut], structure: Structure, design: Design) -> Sway:
    responses = {direction: respond(model, direction, not structure.walls_only, design) for direction in DIRECTIONS}
    storeys = {direction: find_storeys(model, response, struts, design) for direction, response in responses.items()}
    return Sway(tuple(model.modes()), responses, storeys)


def _stable_model(
    masses: dict[Floor, Mass], struts: Sequence[Strut], design: Design
) -> tuple[LateralModel | None, list[Mechanism]]:
    spare = _MINOR_SHARE * sum(mass.weight for mass in masses.values())
    mechanisms: list[Mechanism] = []
    while masses:
        mechanism, model = _unheld(list(masses)), None
        if mechanism is None:
            model = LateralModel(list(masses), list(masses.values()), struts, design)
            mechanism = model.mechanism()
        if mechanism is None:
            return model, mechanisms
        mechanisms.append(mechanism)
        mass = masses.pop(mechanism.floor)
        spare -= mass.weight
        if spare < 0 or any(_stands_on(floor, mechanism.floor) for floor in masses):
            return None, mechanisms[-1:]
        elevation = mechanism.floor.diaphragm.elevation
        carrier = min(
            masses,
            key=lambda floor: (
                floor.diaphragm.outline.distance(mechanism.floor.diaphragm.outline)
                + abs(floor.diaphragm.elevation - elevation)
            ),
        )
        masses[carrier] = Mass.of([masses[carrier].lump, mass.lump])
    return None, mechanisms


def _stands_on(floor: Floor, other: Floor) -> bool:
    upper, lower = floor.diaphragm, other.diaphragm
    return abs(upper.elevation - upper.storey_height - lower.elevation) < CONTACT and upper.outline.intersects(
        lower.outline
    )


def _unheld(floors: Sequence[Floor]) -> Mechanism | None:
    for floor in floors:
        if floor.not_held:
            return Mechanism(floor, floor.not_held)
    return None
