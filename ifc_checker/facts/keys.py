"""The keys of a project file that a question or a fix can ask for, in the order in which they are asked."""

from dataclasses import dataclass

from ifc_checker.engine.facts import Key
from ifc_checker.wording.phrases import Phrase


@dataclass(frozen=True)
class KeySpec:
    noun: str
    example: str  # it shows how a value is written, and is no limit of any code
    stands_in: bool = False  # for what is not drawn, so that stating it can answer a failure


KEYS: dict[Key, KeySpec] = {
    ("settings", "concrete_strength"): KeySpec(Phrase("concrete strength"), "25 MPa"),
    ("floors", "construction"): KeySpec(Phrase("floor construction"), "solid-concrete"),
    ("floors", "topping"): KeySpec(Phrase("thickness of the topping"), "50 mm"),
    ("floors", "self_weight"): KeySpec(Phrase("weight of the floors"), "3.5 kN/m2"),
    ("floors", "shear_stiffness"): KeySpec(Phrase("shear stiffness of the floor"), "5 kN/mm"),
    ("floors", "shear_capacity"): KeySpec(Phrase("shear capacity of the floor"), "20 kN/m"),
    ("floors", "steel_ratio"): KeySpec(Phrase("slab steel ratio"), "0.2%"),
    ("floors", "bar_spacing"): KeySpec(Phrase("spacing of slab bars"), "250 mm"),
    ("floors", "mesh"): KeySpec(Phrase("use of welded mesh"), "true"),
    ("floors", "chord_steel"): KeySpec(Phrase("chord steel"), "4 cm2"),
    ("floors", "collector_steel"): KeySpec(Phrase("collector steel"), "4 cm2"),
    ("floors", "collector_width"): KeySpec(Phrase("collector width"), "1 m"),
    ("floors", "collector_bar"): KeySpec(Phrase("diameter of chord and collector bars"), "16 mm"),
    ("floors", "collector_bar_spacing"): KeySpec(Phrase("spacing of chord and collector bars"), "100 mm"),
    ("floors", "collector_cover"): KeySpec(Phrase("cover of chord and collector bars"), "40 mm"),
    ("floors", "collectors_confined"): KeySpec(Phrase("confinement of collectors"), "true"),
    ("floors", "collectors_capacity_designed"): KeySpec(Phrase("design of collectors for the wall's capacity"), "true"),
    ("floors", "connector_capacity"): KeySpec(Phrase("connector capacity"), "100 kN/m"),
    ("floors", "beam_spacing"): KeySpec(Phrase("spacing of jack-arch beams"), "1 m"),
    ("floors", "tie_spacing"): KeySpec(Phrase("spacing of cross-ties"), "4 m", stands_in=True),
    ("floors", "chords"): KeySpec(Phrase("slab steel designed as chords"), "true", stands_in=True),
    ("floors", "collectors"): KeySpec(Phrase("slab steel designed as collectors"), "true", stands_in=True),
    ("floors", "opening_edges"): KeySpec(Phrase("trimming bars at large openings"), "true", stands_in=True),
    ("floors", "corner_bars"): KeySpec(Phrase("bars past re-entrant corners"), "true", stands_in=True),
    ("floors", "coupling_designed"): KeySpec(Phrase("design of collectors as coupling beams"), "true", stands_in=True),
    ("floors", "analysed"): KeySpec(Phrase("analysis with the floor's real stiffness"), "true", stands_in=True),
    ("walls", "side_gap"): KeySpec(Phrase("gap to columns and structural walls"), "40 mm", stands_in=True),
    ("walls", "top_gap"): KeySpec(Phrase("gap to the beam or slab above"), "25 mm", stands_in=True),
    ("walls", "post_spacing"): KeySpec(Phrase("spacing of posts"), "4 m", stands_in=True),
    ("walls", "rail_spacing"): KeySpec(Phrase("spacing of rails"), "3 m", stands_in=True),
    ("walls", "end_posts"): KeySpec(Phrase("posts at free ends and junctions"), "true", stands_in=True),
    ("walls", "storey_break"): KeySpec(Phrase("break at each floor"), "true", stands_in=True),
    ("walls", "opening_frames"): KeySpec(Phrase("framing of openings"), "true", stands_in=True),
    ("walls", "designed_height"): KeySpec(Phrase("designed height of panels"), "3 m"),
    ("walls", "bending_capacity"): KeySpec(Phrase("bending capacity of the wall"), "1 kN.m/m"),
    ("walls", "bed_joint_wire"): KeySpec(Phrase("bed joint wire"), "4 mm"),
    ("walls", "bed_joint_spacing"): KeySpec(Phrase("spacing of bed joint wire"), "400 mm"),
    ("walls", "bed_joint_width"): KeySpec(Phrase("width of bed joint reinforcement"), "110 mm"),
    ("walls", "bed_joint_at_openings"): KeySpec(Phrase("bed joint reinforcement at openings"), "true"),
    ("walls", "joint"): KeySpec(Phrase("thickness of bed joints"), "10 mm"),
    ("walls", "course"): KeySpec(Phrase("height of a course"), "200 mm"),
    ("walls", "clip_spacing"): KeySpec(Phrase("spacing of head clips"), "1 m"),
    ("walls", "clip_leg"): KeySpec(Phrase("leg length of head clips"), "60 mm"),
    ("walls", "reinforced_top"): KeySpec(Phrase("reinforced top course, in place of clips"), "true"),
    ("walls", "separated"): KeySpec(Phrase("infill that the engineer has analysed"), "false"),
    ("walls", "anchor_spacing"): KeySpec(Phrase("anchor spacing"), "1.2 m"),
    ("walls", "anchor_capacity"): KeySpec(Phrase("anchor capacity"), "20 kN"),
    ("walls", "tie_column_spacing"): KeySpec(Phrase("spacing of tie columns"), "5 m", stands_in=True),
    ("walls", "ring_beams"): KeySpec(Phrase("ring beams"), "true", stands_in=True),
    ("walls", "vertical_bars"): KeySpec(Phrase("vertical bars"), "true"),
    ("walls", "diagonal_bars"): KeySpec(Phrase("reinforcement of coupling beams"), "true"),
    ("posts", "sliding_head"): KeySpec(Phrase("fixing of post heads"), "true"),
    ("posts", "clip_width"): KeySpec(Phrase("width of post clips"), "100 mm"),
    ("posts", "clip_thickness"): KeySpec(Phrase("thickness of post clips"), "6 mm"),
    ("posts", "clip_lever"): KeySpec(Phrase("lever arm of post clips"), "40 mm"),
    ("columns", "column_shear"): KeySpec(Phrase("shear strength of columns"), "100 kN"),
    ("stairs", "material"): KeySpec(Phrase("stair material"), "concrete"),
    ("stairs", "separated"): KeySpec(Phrase("sliding joint at one end of each flight"), "true"),
    ("stairs", "analysed"): KeySpec(Phrase("analysis of the stair with the frame"), "true"),
}
