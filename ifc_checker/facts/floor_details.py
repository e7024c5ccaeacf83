"""Facts about a floor's openings and re-entrant corners."""

from collections.abc import Iterator
from itertools import pairwise

from shapely import Polygon

from ifc_checker.engine.facts import Basis, Fact
from ifc_checker.facts.floors import FLOOR, Part, subject
from ifc_checker.facts.subjects import Measure, Subject, measure
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import overlap
from ifc_checker.geometry.strips import Strip
from ifc_checker.structure.corners import Corner
from ifc_checker.structure.floor_details import edged_share
from ifc_checker.wording.phrases import Phrase


def _size(found: tuple[Part, Polygon]) -> float:
    part, opening = found
    shares = [0.0]
    for span in part.floor.spans:
        stations, offsets = span.frame.extent(opening)
        across, along = overlap(stations, span.across), overlap(offsets, span.along)
        # A courtyard lies beside the spans that it parts, and counts for them too.
        if across > -tol.OFF_LINE and along > tol.JOINT:
            shares += [max(across, 0) / span.depth, along / span.length]
    return round(max(shares), 3)


def _edged(found: tuple[Part, Polygon]) -> Fact:
    part, opening = found
    return (
        Fact(1.0, Basis.DECLARED)
        if part.declares("opening_edges")
        else Fact(edged_share(opening, part.floor.tension_members))
    )


OPENING: dict[str, Measure[tuple[Part, Polygon]]] = {
    "opening.area": Measure("area", "In plan.", lambda found: round(found[1].area, 3)),
    "opening.size": Measure("number", "The greatest share of a span's length or depth that it takes.", _size),
    "opening.edged": Measure("number", "The share of its perimeter with a beam or a concrete wall.", _edged),
}
CORNER: dict[str, Measure[tuple[Part, Corner]]] = {
    "corner.size": Measure(
        "number",
        "How far the floor projects beyond it, in the lesser direction, as a share of the floor's extent.",
        lambda found: round(min(found[1].shares), 3),
    ),
    "corner.run_on": Measure(
        "length", "How far the shorter of its two chords continues into the floor.", lambda found: found[1].run_on
    ),
    "corner.reinforced": Measure(
        "flag", "Whether bars in the slab are declared to do that.", lambda found: found[0].declares("corner_bars")
    ),
}


def detail_subjects(part: Part) -> Iterator[Subject]:
    floor, places = part.floor, part.building.places
    facts, angle = measure(FLOOR, part), floor.diaphragm.block.angle
    for opening in floor.diaphragm.openings:
        sides = [Strip.between((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in pairwise(opening.exterior.coords)]
        place = Phrase("the opening around {at}", at=places.area(opening, angle))
        yield subject("opening", part, place, facts | measure(OPENING, (part, opening)), marks=sides)
    for corner in floor.corners:
        marks = [leg.part((leg.length, leg.length + 2 * tol.WIDEST_JOINT)) for leg in corner.legs]
        yield subject(
            "corner",
            part,
            Phrase("the corner at {at}", at=places.point(corner.point, angle)),
            facts | measure(CORNER, (part, corner)),
            marks=marks,
        )
