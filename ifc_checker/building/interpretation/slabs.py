"""Which slabs are suspended floors, and which are finishes, landings, footings or on the ground."""

import math
from collections.abc import Sequence

import shapely

from ifc_checker.geometry import tolerances as tol
from ifc_checker.building.duplicates import drop_repeated_slabs
from ifc_checker.building.elements import Element, Roles
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.building.plates import connected_plates
from ifc_checker.geometry.strips import grown
from ifc_checker.geometry.unions import united
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.project.terms import COVERINGS, Hint, Material, Role
from ifc_checker.wording.phrases import Phrase

_MOSTLY = 0.7
_WIDEST_RAMP = 4.0
_LIGHT_ROOFS = (Material.GLASS, Material.STEEL, Material.STUD, *COVERINGS)
_THICKEST_COVERING = 0.11


def assign_slabs(
    slabs: Sequence[Element],
    uprights: Neighbours,
    connectors: Neighbours,
    decks: set[Element],
    step: float,
    roles: Roles,
) -> None:
    """`decks` are the slabs whose names give a floor type."""
    drop_repeated_slabs(slabs, roles)
    _assign_coverings(slabs, decks, roles)
    plates = roles.having(slabs, None, Role.FLOOR, Role.GROUND_SLAB)
    surroundings = _Surroundings(Neighbours(plates), uprights)
    for slab in roles.undecided(plates):
        _assign_by_name(slab, surroundings, step, roles)
    clusters = connected_plates(roles.having(plates, None, Role.FLOOR), connectors, step)
    suspended = []
    for cluster in clusters:
        beneath = {found for slab in cluster for found in surroundings.beneath(slab)}
        if beneath or surroundings.hovers(cluster):
            suspended.append(cluster)
            _assign_paving(cluster, beneath, roles)
        else:
            for slab in cluster:
                _assign_low(slab, surroundings, roles)
    _assign_suspended(suspended, surroundings, step, roles)


class _Surroundings:
    def __init__(self, plates: Neighbours, uprights: Neighbours) -> None:
        self.plates = plates
        self.uprights = uprights
        self.base = min((element.shape.bottom for element in (*uprights.elements, *plates.elements)), default=0.0)

    def beneath(self, slab: Element) -> list[Element]:
        """Walls, columns and slabs at least a storey below it."""
        shape = slab.shape
        limit = shape.slab_top - shape.slab_thickness - tol.HEADROOM
        uprights = self.uprights.near(shape.footprint, limit - 2 * tol.HEADROOM, limit, tol.JOINT)
        plates = self.plates.near(grown(shape.footprint, -tol.JOINT), -math.inf, limit) if not uprights else []
        return uprights or [plate for plate in plates if Hint.FOOTING not in plate.hints and plate.shape.top <= limit]

    def standing_on(self, slab: Element) -> list[Element]:
        shape = slab.shape
        near = self.uprights.near(shape.footprint, shape.top + tol.JOINT, shape.top + tol.HEADROOM, tol.CONTACT)
        return [
            upright for upright in near if shape.bottom - tol.JOINT <= upright.shape.bottom <= shape.top + tol.JOINT
        ]

    def hovers(self, cluster: Sequence[Element]) -> bool:
        """High up with nothing under or on it: a floor whose supports are missing, not a slab on higher ground."""
        top = min(slab.shape.slab_top for slab in cluster)
        if top - self.base < tol.HEADROOM + tol.JOINT or (self.base < 0 and top <= tol.DATUM):
            return False
        return not any(self.standing_on(slab) for slab in cluster)


def _assign_coverings(slabs: Sequence[Element], decks: set[Element], roles: Roles) -> None:
    neighbours = Neighbours(roles.having(slabs, None, Role.FLOOR, Role.GROUND_SLAB, Role.LANDING))
    for slab in roles.undecided(slabs):
        shape, material = slab.shape, slab.core.material
        is_roof = slab.record.family == "roof" or slab.record.predefined_type == "ROOF" or shape.slab_rise > tol.JOINT
        stronger = [
            other
            for other in neighbours.touching(slab, tol.JOINT)
            if material != Material.CONCRETE
            and _strength(other, decks) > _strength(slab, decks)
            and abs(other.shape.slab_rise - shape.slab_rise) <= tol.SHORTEST_MEMBER
        ]
        cover = united([other.shape.footprint for other in stronger]).intersection(shape.footprint)
        if stronger and cover.area >= _MOSTLY * shape.footprint.area:
            roles.decide(slab, Role.FINISH, f"it lies against {quoted(stronger[0].type_label)}, which is the structure")
        elif slab in decks:
            continue
        elif material in _LIGHT_ROOFS and is_roof:
            roles.decide(slab, Role.ROOF_COVERING, f"a light roof, of {material}")
        elif material == Material.GLASS or shape.slab_thickness < tol.THINNEST_SLAB:
            roles.decide(slab, Role.FINISH, "a sheet or a membrane")
        elif material in COVERINGS and shape.slab_thickness <= _THICKEST_COVERING:
            roles.decide(slab, Role.FINISH, f"a thin layer of {material}")


def _strength(slab: Element, decks: set[Element]) -> tuple[bool, bool, float]:
    material = slab.core.material
    return (
        material == Material.CONCRETE or slab in decks,
        material not in COVERINGS,
        round(slab.shape.slab_thickness, 3),
    )


def _assign_by_name(slab: Element, surroundings: _Surroundings, step: float, roles: Roles) -> None:
    shape = slab.shape
    named_ground = Hint.GROUND in slab.hints or slab.record.predefined_type in ("BASESLAB", "PAVING", "SIDEWALK")
    if named_ground or Hint.FOOTING in slab.hints:
        # Only rooms beneath outweigh the name: columns may just run down to deep footings.
        inside = grown(shape.footprint, -tol.JOINT)
        rooms = surroundings.plates.near(inside, -math.inf, shape.bottom - tol.HEADROOM)
        if not any(Hint.FOOTING not in room.hints and room.shape.footprint.area > tol.LARGEST_PAD for room in rooms):
            deep = [
                found
                for found in surroundings.beneath(slab)
                if found.shape.bottom < shape.bottom - tol.LONGEST_OVERHANG
            ]
            if Hint.GROUND in slab.hints or not deep:
                _assign_low(slab, surroundings, roles)
    elif shape.slab_rise > step and (Hint.LANDING in slab.hints or _is_ramp(slab, surroundings, step)):
        roles.decide(slab, Role.LANDING, "a flight or a ramp between two levels")
    elif shape.slab_rise > step and _stands_on_attic(slab, surroundings, step):
        roles.decide(slab, Role.ROOF_COVERING, "a pitched roof that stands on an attic floor, which is the diaphragm")
    elif Hint.LANDING in slab.hints and _is_between_floors(slab, surroundings, step):
        roles.decide(slab, Role.LANDING, f"its name says {quoted(slab.hints[Hint.LANDING])}")


def _is_between_floors(slab: Element, surroundings: _Surroundings, step: float) -> bool:
    return slab.shape.footprint.area <= tol.LARGEST_LANDING and not any(
        abs(other.shape.slab_top - slab.shape.slab_top) <= step and Hint.LANDING not in other.hints
        for other in surroundings.plates.touching(slab, tol.WIDEST_JOINT)
    )


def _stands_on_attic(roof: Element, surroundings: _Surroundings, step: float) -> bool:
    shape = roof.shape
    near = surroundings.plates.near(shape.footprint, shape.bottom - step, shape.bottom + 2 * step)
    attic = [slab.shape.footprint for slab in near if slab.shape.slab_rise <= step and surroundings.beneath(slab)]
    return bool(united(attic).intersection(shape.footprint).area >= _MOSTLY * shape.footprint.area)


def _is_ramp(slab: Element, surroundings: _Surroundings, step: float) -> bool:
    shape = slab.shape
    flat = [other.shape for other in surroundings.plates.touching(slab, tol.JOINT) if other.shape.slab_rise <= step]
    meets = [any(abs(other.slab_top - z) <= step for other in flat) for z in (shape.bottom, shape.top)]
    is_roof = slab.record.family == "roof" or slab.record.predefined_type == "ROOF"
    return not is_roof and (all(meets) or (meets[1] and shape.strip.width <= _WIDEST_RAMP))


def _assign_low(slab: Element, surroundings: _Surroundings, roles: Roles) -> None:
    shape = slab.shape
    small = shape.footprint.area <= tol.LARGEST_PAD or shape.wall_thickness <= 2 * tol.WIDEST_JOINT
    if Hint.FOOTING in slab.hints and small:
        roles.decide(slab, Role.FOUNDATION, f"its name says {quoted(slab.hints[Hint.FOOTING])}")
    elif small and shape.slab_thickness >= tol.THINNEST_PAD and surroundings.standing_on(slab):
        roles.decide(slab, Role.FOUNDATION, "a thick pad or strip under a column or a wall")
    elif Hint.GROUND in slab.hints:
        roles.decide(slab, Role.GROUND_SLAB, f"its name says {quoted(slab.hints[Hint.GROUND])}")
    else:
        roles.decide(slab, Role.GROUND_SLAB, "there is no storey beneath it")


def _assign_paving(cluster: Sequence[Element], beneath: set[Element], roles: Roles) -> None:
    """Beside a basement, paving and slabs on the ground adjoin the suspended floor."""
    at_ground = [slab for slab in cluster if abs(slab.shape.slab_top) <= tol.DATUM]
    if not beneath or not at_ground:
        return
    basement = shapely.GeometryCollection([found.shape.hull for found in beneath]).convex_hull
    within_reach = grown(basement, tol.LONGEST_OVERHANG)
    for slab in at_ground:
        footprint = slab.shape.footprint
        if footprint.intersection(basement).area < 0.1 * footprint.area and not within_reach.contains(footprint):
            roles.decide(slab, Role.GROUND_SLAB, Phrase("it lies at ground level, beside the basement"), sure=False)


def _assign_suspended(clusters: list[list[Element]], surroundings: _Surroundings, step: float, roles: Roles) -> None:
    areas = [united([slab.shape.footprint for slab in cluster]).area for cluster in clusters]
    large = [cluster for cluster, area in zip(clusters, areas, strict=True) if area > tol.LARGEST_LANDING]
    floors = Neighbours(slab for cluster in large for slab in cluster)
    for cluster, area in zip(clusters, areas, strict=True):
        shape = max(cluster, key=lambda slab: slab.shape.footprint.area).shape
        nearby = floors.near(shape.hull, shape.top + step, shape.top + 2 * tol.HEADROOM, 2 * tol.LONGEST_OVERHANG)
        for slab in cluster:
            if area <= tol.LARGEST_LANDING and nearby:
                roles.decide(slab, Role.LANDING, "a small slab on its own, below a larger floor")
            else:
                roles.decide(slab, Role.FLOOR, "a slab with a storey beneath it")


def without_ledges(plates: Sequence[list[Element]], roles: Roles) -> list[list[Element]]:
    """Once the walls are known, and so which slabs they join, the smallest plates turn out to be no floors."""
    floors = []
    for plate in plates:
        if sum(slab.shape.footprint.area for slab in plate) >= tol.SMALLEST_FLOOR or any(
            slab.declared("role") for slab in plate
        ):
            floors.append(plate)
        else:
            for slab in plate:
                roles.revise(slab, Role.IGNORED, "a lid or a ledge, too small to be a floor")
    return floors
