"""What a rule set gives the measuring and analysing code, and what its code formulas are given in return."""

from ifc_checker.analysis.static_method import DRAWN_SYSTEMS
from ifc_checker.analysis.wall_loads import WALL_KINDS
from ifc_checker.engine.facts import FactSpec
from ifc_checker.project.terms import MasonryUnit


def _share(description: str, least: float = 0.0) -> FactSpec:
    return FactSpec("number", description, range=(least, 1))


def _modulus(material: str) -> FactSpec:
    return FactSpec("stress", f"Young's modulus of {material}.", range=(1e7, 1e12))


def _density(material: str) -> FactSpec:
    return FactSpec("density", f"Of {material}.", range=(10, 20000))


def _load(description: str) -> FactSpec:
    return FactSpec("stress", description, range=(0, 1e5))


SETTINGS = {
    "floor_step": FactSpec("length", "Slabs whose tops differ by no more than this are one floor.", range=(0, 1.5)),
    "structural_wall_thickness": FactSpec("length", "A concrete core this thick, from floor to floor, is structure."),
    "short_wall_clearance": FactSpec("length", "A wall with more than this clear above it is short of full height."),
    "support_share": _share("A line supports a floor with this share of the stiffest parallel line's stiffness."),
    "shortest_overhang": FactSpec("length", "A shorter overhang is no span.", range=(0.05, 5)),
    "chord_zone": FactSpec(
        "number", "A chord lies within this share of the depth from the floor's edge.", range=(0, 0.45)
    ),
    "concrete_strength": FactSpec(
        "stress", "f'c. The default sets stiffness only; no strength check rests on it.", range=(1e6, 2e8)
    ),
    **{f"{material}_modulus": _modulus(material) for material in ("masonry", "steel", "timber")},
    "bar_strength": FactSpec("stress", "The yield strength of bars.", range=(1e8, 2e9)),
    **{
        f"{member}_cracking": _share(f"The factor on the second moment of a concrete {member}.", 0.01)
        for member in ("beam", "column", "wall")
    },
    **{
        f"{material.replace(' ', '_').lower()}_density": _density(material)
        for material in ("concrete", "steel", "timber", "finish", "solid brick", "hollow clay", "concrete block", "AAC")
    },
    "section_strength": FactSpec("stress", "The yield strength of steel sections.", range=(1e8, 2e9)),
    "wire_strength": FactSpec("stress", "The yield strength of bed-joint wire.", range=(1e8, 2e9)),
    "masonry_strength": FactSpec("stress", "f'm.", range=(1e5, 1e8)),
    "shell_thickness": FactSpec("length", "Of a hollow unit.", range=(0.003, 0.1)),
    "wire_cover": FactSpec("length", "From a wall's face to the centre of its bed-joint wire.", range=(0, 0.1)),
    "floor_finishes": _load("Where none are drawn."),
    "live_load": _load("On floors."),
    "roof_live_load": _load("On roofs."),
    "partition_load": _load("On floors where no partition is drawn."),
    "plaster_weight": _load("Of both faces of a masonry wall with no finish layers."),
    "light_weight": _load("Of stud walls, sheet roofs and glazing."),
    "rigid_ratio": FactSpec("number", "Under this deflection over drift, a floor's force is shared by stiffness."),
    "flexible_ratio": FactSpec("number", "Over this, by area; between the two, by a plane-stress model."),
    "jointed_stiffness": _share("The share of its gross stiffness that an untopped precast floor has.", 0.001),
    "jack_arch_stiffness": FactSpec("line_load", "G·t of a plain jack arch.", range=(1e4, 1e12)),
    "braced_jack_arch_stiffness": FactSpec("line_load", "G·t of a braced jack arch.", range=(1e4, 1e12)),
    "re_entrant_share": _share(
        "A floor is irregular where both edges of a re-entrant corner exceed this share of its extent."
    ),
    "perforated_share": _share("A floor is irregular where more than this share of it is open."),
    "spread_lever": _share("The lever between chords that are steel spread in the slab, as a share of the depth.", 0.1),
}
CODE_GIVENS = {
    "period": FactSpec("time", "Of the fundamental mode in this direction."),
    "height": FactSpec("length", "From the base, or the roof of a walled basement, to the roof."),
    "storeys": FactSpec("number", "Without penthouses."),
    "stability": FactSpec("number", "The greatest storey's P·δ / (V·h)."),
    "drawn_system": FactSpec("text", "What the geometry shows in this direction.", DRAWN_SYSTEMS),
    "torsion_ratio": FactSpec("number", "A storey's greater edge drift over the mean; for `eccentricity` only."),
    "re_entrant": FactSpec(
        "flag",
        "Whether the floor has such a corner. This and the next three are for factors, ties and anchors only.",
    ),
    "perforated": FactSpec("flag", "Whether it has that much opening."),
    "offset_lines": FactSpec("flag", "Whether a line stops on it."),
    "flexible": FactSpec("flag", "Whether it is flexible."),
    "wall_kind": FactSpec(
        "text", "Of a non-structural wall. This, the next two, the height and the storeys are for walls.", WALL_KINDS
    ),
    "wall_elevation": FactSpec("length", "Of its middle, above the ground."),
    "masonry_unit": FactSpec("text", "What it is laid of.", tuple(MasonryUnit)),
}
CODE_RESULTS = {
    "live_share": FactSpec("number", "Of the live load, in the seismic weight."),
    "empirical_period": FactSpec("time", "For the report."),
    "design_period": FactSpec("time", "For the report."),
    "base_shear": FactSpec("number", "As a share of the weight."),
    "height_exponent": FactSpec("number", "k, in the distribution over the height."),
    "eccentricity": FactSpec("number", "Accidental, as a share of the floor's width."),
    "least_floor_force": FactSpec("number", "As a share of the floor's weight."),
    "most_floor_force": FactSpec("number", "As a share of the floor's weight."),
    "floor_factor": FactSpec("number", "On a floor's shear and chord forces."),
    "collector_factor": FactSpec("number", "On collector and connector forces."),
    "tie_force": FactSpec("number", "As a share of the weight that a cross-tie serves."),
    "anchor_force": FactSpec("number", "As a share of the weight of wall that a floor holds."),
    "least_anchor_force": FactSpec("line_load", "Along a wall."),
    "drift_factor": FactSpec("number", "Inelastic drift over elastic drift."),
    "wall_force": FactSpec("number", "Out of a wall's plane, as a share of its weight."),
    "wind_pressure": FactSpec("stress", "On a wall."),
    "wall_forces_bind": FactSpec("flag", "Whether those are binding."),
    "separation_compulsory": FactSpec("flag", "Whether walls must be separated from the frame."),
    "walls_may_touch": FactSpec("flag", "Whether they may touch it where the drift is small."),
    "rupture_across": FactSpec("stress", "Masonry's modulus of rupture across its bed joints."),
    "rupture_along": FactSpec("stress", "And along them."),
    "stress_block": FactSpec("number", "β, the share of f'm in the compression block."),
    "plain_factor": FactSpec("number", "φ for plain masonry in bending."),
    "reinforced_factor": FactSpec("number", "φ with bed-joint steel."),
    "knowledge": FactSpec("number", "The factor κ on strengths."),
}
