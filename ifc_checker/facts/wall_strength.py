"""Facts about the load on a wall panel, its strength and its reinforcement."""

from ifc_checker.engine.facts import Basis, Fact, under
from ifc_checker.facts.panels import Wall
from ifc_checker.facts.subjects import Measure, assumed, declared_or
from ifc_checker.formulas.wall_bending import CANTILEVER, SIMPLE_SPAN
from ifc_checker.geometry import tolerances as tol
from ifc_checker.project.terms import MasonryUnit, WallType

_WIRE = "bed_joint.wire"
_STEEL = under("walls", "bed_joint_wire", "bed_joint_spacing")


def _stated(
    kind: str, description: str, key: str, asked_with: str = "", supply: str = "", otherwise: bool | None = None
) -> Measure[Wall]:
    def read(wall: Wall) -> Fact:
        return declared_or(wall.element, key, Fact(otherwise))

    return Measure(kind, description, read, supply=supply, keys=under("walls", key), asked_with=asked_with)


def _for_want_of_steel(wall: Wall) -> Fact:
    return Fact(None, lacks=tuple(key for key in _STEEL if wall.declared(key[1]) is None))


def _is_block(wall: Wall) -> bool:
    return wall.construction.value == WallType.BLOCK


def _moment(wall: Wall) -> Fact:
    if not _is_block(wall):
        return assumed(SIMPLE_SPAN * wall.pressure * wall.panel.head.free_height**2)
    return assumed(wall.moment(float(wall.length.value or 0), wall.supports, wall.steel))


def _strength(wall: Wall) -> Fact:
    """Where no steel is stated, the plain wall's strength stands only if it is enough."""
    if not _is_block(wall):
        return declared_or(wall.element, "bending_capacity", Fact(None))
    unsettled = wall.steel is None and wall.utilisation(float(wall.length.value or 0), wall.supports, None) > 1
    return _for_want_of_steel(wall) if unsettled else assumed(wall.masonry.horizontal_strength(wall.steel))


def cantilever_utilisation(wall: Wall) -> float:
    return CANTILEVER * wall.pressure * wall.panel.head.height**2 / wall.masonry.vertical_strength


def _parapet_utilisation(wall: Wall) -> Fact:
    alone = cantilever_utilisation(wall)
    if alone <= 1 or (wall.supports < 2 and wall.length.basis != Basis.DECLARED):
        return assumed(alone)
    between = wall.utilisation(max(float(wall.length.value or 0), tol.CONTACT), 2, wall.steel)
    return _for_want_of_steel(wall) if wall.steel is None and between > 1 else assumed(min(alone, between))


STRENGTH: dict[str, Measure[Wall]] = {
    "wall.exterior": Measure(
        "flag", "As declared or flagged, or where the sky is over one of its sides.", lambda wall: wall.exterior
    ),
    "wall.aac": Measure(
        "flag", "Whether it is of autoclaved aerated concrete.", lambda wall: wall.unit == MasonryUnit.AAC
    ),
    "wall.forces_bind": Measure(
        "flag",
        "Whether the code's wall forces are binding for this building.",
        lambda wall: bool(wall.code["wall_forces_bind"]),
    ),
    "wall.force_confirmed": Measure(
        "flag", "Whether a source confirms the force on it.", lambda wall: bool(wall.code["wall_force_confirmed"])
    ),
    "wall.pressure": Measure("stress", "The greater of earthquake and wind.", lambda wall: assumed(wall.pressure)),
    "wall.moment": Measure("force", "For each unit of width: along a block wall, and upwards in others.", _moment),
    "bed_joint.wire": _stated(
        "length",
        "The diameter of its bed-joint wire; zero where there is none.",
        "bed_joint_wire",
        supply="A wire of 0 says that there is none.",
    ),
    "bed_joint.spacing": _stated("length", "Between reinforced joints.", "bed_joint_spacing", _WIRE),
    "bed_joint.width": _stated("length", "Over its two wires.", "bed_joint_width", _WIRE),
    "bed_joint.at_openings": _stated(
        "flag", "Whether the first joints above and below openings have it.", "bed_joint_at_openings", _WIRE
    ),
    "wall.joint": _stated("length", "The thickness of a bed joint.", "joint", _WIRE),
    "wall.course": _stated("length", "The height of a course with its joint.", "course", _WIRE),
    "wall.vertical_bars": _stated(
        "flag", "Whether vertical bars are declared in its place.", "vertical_bars", otherwise=False
    ),
    "wall.strength": Measure(
        "force",
        "Of a block wall: its design moment for each unit of width.",
        lambda wall: _strength(wall) if _is_block(wall) else None,
        keys=_STEEL,
        asked_with=_WIRE,
    ),
    "wall.capacity": Measure(
        "force",
        "Of any other wall: its stated design moment for each unit of width.",
        lambda wall: None if _is_block(wall) else _strength(wall),
        supply="Take it from the maker's data.",
        keys=under("walls", "bending_capacity"),
    ),
    "parapet.utilisation": Measure(
        "number",
        "Moment over strength, as a cantilever or between its posts, whichever is less.",
        _parapet_utilisation,
        keys=_STEEL,
        asked_with=_WIRE,
    ),
    "clip.spacing": _stated(
        "length", "Of the sliding clips along its head.", "clip_spacing", supply="Or state 'reinforced_top: true'."
    ),
    "clip.leg": _stated("length", "The length of their legs.", "clip_leg", "clip.spacing"),
    "wall.reinforced_top": _stated(
        "flag", "Whether its top course is declared as reinforced.", "reinforced_top", otherwise=False
    ),
}
