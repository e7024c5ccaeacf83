"""Facts about a floor that no shape shows. They are stated by floor type, in the project file or in properties."""

from collections.abc import Callable

from ifc_checker.engine.facts import Basis, Fact, under
from ifc_checker.facts.floors import Part
from ifc_checker.facts.subjects import Measure, assumed


def _stated(
    kind: str,
    description: str,
    key: str,
    default: bool | None = None,
    weakest: Callable[..., float] = min,
    asked_with: str = "",
) -> Measure[Part]:
    """Where a subject has slabs of several types, the weakest statement counts, and all must make one."""

    def read(part: Part) -> Fact:
        values = [slab.declared(key) for slab in part.slabs]
        if None in values:
            return Fact(None) if default is None else assumed(default)
        return Fact(weakest(values), Basis.DECLARED)

    return Measure(kind, description, read, keys=under("floors", key), asked_with=asked_with)


def _strength(part: Part) -> Fact:
    values = [slab.makeup.strength or part.project_strength for slab in part.slabs]
    return Fact(None if None in values else min(filter(None, values)), Basis.DECLARED)


STATED: dict[str, Measure[Part]] = {
    "concrete.strength": Measure(
        "stress",
        "f'c, as stated or as a grade such as C25 in the material's name.",
        _strength,
        supply="Or name the material with its grade.",
        keys=under("settings", "concrete_strength"),
    ),
    "floor.analysed": _stated(
        "flag", "Whether the engineer analysed it with its real stiffness. Assumed false.", "analysed", False
    ),
    "slab.steel_ratio": _stated("number", "Of its bars, in the lighter direction.", "steel_ratio"),
    "slab.bar_spacing": _stated("length", "Of its bars.", "bar_spacing", weakest=max, asked_with="slab.steel_ratio"),
    "slab.mesh": _stated("flag", "Whether its bars are welded mesh. Assumed false.", "mesh", False),
    "slab.shear_capacity": _stated(
        "line_load", "A deck's design shear strength, for each unit of depth.", "shear_capacity"
    ),
    "chord.steel": _stated("area", "In each chord; in a frame beam, what gravity bending leaves over.", "chord_steel"),
    "collector.steel": _stated(
        "area", "In each collector; in a frame beam, what gravity bending leaves over.", "collector_steel"
    ),
    "collector.width": _stated("length", "Of a band of slab that is a collector.", "collector_width"),
    "collector.bar": _stated("length", "The diameter of chord and collector bars.", "collector_bar", weakest=max),
    "collector.bar_spacing": _stated(
        "length", "Their spacing, centre to centre.", "collector_bar_spacing", asked_with="collector.bar"
    ),
    "collector.cover": _stated("length", "Their cover.", "collector_cover", asked_with="collector.bar"),
    "collector.confined": _stated("flag", "Whether highly stressed collectors have stirrups.", "collectors_confined"),
    "collector.capacity_designed": _stated(
        "flag",
        "Whether they are designed for the wall's capacity. Assumed false.",
        "collectors_capacity_designed",
        False,
    ),
    "collector.coupling_designed": _stated(
        "flag", "Whether those between close walls are designed to bend. Assumed false.", "coupling_designed", False
    ),
    "connector.capacity": _stated(
        "line_load", "Of studs or shear friction, for each unit of a line's length.", "connector_capacity"
    ),
}
