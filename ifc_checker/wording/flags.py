"""Facts that are true or false, as plain statements for formulas."""

from ifc_checker.wording.phrases import Phrase

# Where it is true, and where it is false.
STATEMENTS = {
    "system.dual": (Phrase("the system is dual"), Phrase("the system is not dual")),
    "block.dynamic_analysis": (Phrase("a dynamic analysis is declared"), Phrase("no dynamic analysis is declared")),
    "block.may_touch": (
        Phrase("walls may touch the frame where the drift is small"),
        Phrase("walls may not touch the frame"),
    ),
    "block.must_separate": (
        Phrase("the code makes separation compulsory"),
        Phrase("the code does not make separation compulsory"),
    ),
    "block.walls_only": (Phrase("walls alone hold the storey"), Phrase("a frame sways in the storey")),
    "site.low_hazard": (Phrase("the hazard is low"), Phrase("the hazard is more than low")),
    "site.high_hazard": (Phrase("the hazard is high or very high"), Phrase("the hazard is less than high")),
    "ban.masonry": (Phrase("the code bans masonry buildings here"), Phrase("the code allows masonry buildings here")),
    "masonry.plain": (Phrase("most walls have no ties"), Phrase("most walls have ties")),
    "masonry.of_blocks": (Phrase("the walls are of blocks"), Phrase("the walls are not of blocks")),
    "column.round": (Phrase("the column is round"), Phrase("the column is not round")),
    "beam.diagonal_bars": (Phrase("the beam has diagonal bars"), Phrase("the beam has no diagonal bars")),
    "brace.crossed": (Phrase("the braces cross"), Phrase("the brace crosses no other")),
    "line.meets_column": (
        Phrase("a brace ends on a column between floors"),
        Phrase("no brace ends on a column between floors"),
    ),
    "line.linked": (Phrase("each brace ends on a link beam"), Phrase("a brace ends on no link beam")),
    "element.in_wall": (Phrase("it touches a structural wall"), Phrase("it touches no structural wall")),
    "element.reaches_floor": (
        Phrase("it alone stands under a floor or a beam"),
        Phrase("no floor or beam stands on it alone"),
    ),
    "element.suspended": (Phrase("it is a slab on a storey of columns or walls"), Phrase("it is no suspended slab")),
    "floor.analysed": (
        Phrase("the floor is declared as analysed with its real stiffness"),
        Phrase("no analysis of the floor is declared"),
    ),
    "floor.concrete": (Phrase("the floor has a concrete slab"), Phrase("the floor has no concrete slab")),
    "floor.monolithic": (
        Phrase("the floor is cast with its supports"),
        Phrase("the floor is not cast with its supports"),
    ),
    "floor.regular": (Phrase("the floor is regular in plan"), Phrase("the floor is irregular in plan")),
    "floor.on_masonry": (Phrase("only masonry walls carry the floor"), Phrase("more than masonry carries the floor")),
    "slab.mesh": (Phrase("the slab has welded mesh"), Phrase("the slab has no welded mesh")),
    "slab.shares_shear": (
        Phrase("the old floor under the topping shares the shear"),
        Phrase("no old floor under a topping shares the shear"),
    ),
    "span.cantilever": (Phrase("the span is a cantilever"), Phrase("the span is held at both ends")),
    "bay.crossed": (Phrase("the bay has crossed braces"), Phrase("the bay has no crossed braces")),
    "corner.reinforced": (Phrase("bars are declared at the corner"), Phrase("no bars are declared at the corner")),
    "collector.confined": (Phrase("the collector has stirrups"), Phrase("the collector has no stirrups")),
    "collector.capacity_designed": (
        Phrase("the collector is designed for capacity"),
        Phrase("the collector is not designed for capacity"),
    ),
    "collector.coupling_designed": (
        Phrase("the collector is designed to bend"),
        Phrase("the collector is not designed to bend"),
    ),
    "stair.joins_floors": (Phrase("the stair touches both floors"), Phrase("the stair does not join the floors")),
    "stair.settled": (
        Phrase("the stair is declared as separated or analysed"),
        Phrase("the stair is declared as neither separated nor analysed"),
    ),
    "panel.framed": (Phrase("the wall is infill in a frame"), Phrase("the wall is no infill in a frame")),
    "panel.short": (Phrase("the wall stops short of full height"), Phrase("the wall is of full height")),
    "panel.runs_through": (
        Phrase("the wall runs on through the floor above"),
        Phrase("the wall stops at the floor above"),
    ),
    "wall.storey_break": (Phrase("a break is declared at each floor"), Phrase("no break is declared at the floors")),
    "wall.end_posts": (Phrase("end posts are declared"), Phrase("no end posts are declared")),
    "wall.reinforced_top": (
        Phrase("the top course is declared as reinforced"),
        Phrase("the top course is not declared as reinforced"),
    ),
    "bed_joint.at_openings": (
        Phrase("the joints at openings are reinforced"),
        Phrase("the joints at openings are not reinforced"),
    ),
    "end.returned": (Phrase("a cross wall holds this end"), Phrase("no cross wall holds this end")),
    "junction.post": (Phrase("a post stands at the junction"), Phrase("no post stands at the junction")),
    "opening.tied": (Phrase("the opening has ties or a frame"), Phrase("the opening has neither ties nor a frame")),
    "opening.framed": (Phrase("the opening is declared as framed"), Phrase("the opening is not declared as framed")),
    "opening.lintel": (Phrase("a lintel is drawn"), Phrase("no lintel is drawn")),
    "post.sliding_head": (Phrase("the post's head slides"), Phrase("the post's head is fixed")),
    "post.cantilever": (Phrase("the post is a cantilever"), Phrase("the post is held at both ends")),
}


def flag_in_words(name: str, holds: bool) -> str:
    """One that only a user's rule reads keeps its name."""
    if name in STATEMENTS:
        return STATEMENTS[name][not holds]
    return Phrase("{name}: {answer}", name=name, answer=Phrase("yes") if holds else Phrase("no"))
