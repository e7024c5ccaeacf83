"""Structural walls in one storey of one line, with the piers between their openings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import crossings, edge_array
from ifc_checker.project.terms import Material
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.lines import ResistingLine
from ifc_checker.structure.segments import Kind, Segment
from ifc_checker.structure.stiffness import wall_stiffness


@dataclass(frozen=True, eq=False)
class Wall:
    """One unbroken wall, of however many elements."""

    elements: tuple[Member, ...]  # the longest first
    stations: Interval
    thickness: float  # of its core
    material: Material
    piers: tuple[Interval, ...]  # where it is most pierced
    opening_height: float  # of openings that would take as much away
    has_sills: bool  # its openings are mostly windows
    borrowed: float  # the length of its corners that were drawn with the walls round them

    @property
    def length(self) -> float:
        return self.stations[1] - self.stations[0]

    def stiffness(self, height: float) -> float:
        piers = [end - start for start, end in self.piers]
        return wall_stiffness(self.length, self.thickness, height, self.material, piers, self.opening_height)


def find_walls(reaching: Sequence[Segment], line: ResistingLine, floor: Diaphragm) -> list[Wall]:
    storey = (floor.elevation - floor.storey_height, floor.elevation)
    pieces = [
        segment
        for segment in (line.segments if reaching else ())
        if segment.kind == Kind.WALL
        and overlap((segment.members[0].shape.bottom, segment.members[0].shape.top), storey) > tol.JOINT
    ]
    walls = []
    strips = (strip for segment in reaching for strip in (segment.strip, *segment.corners))
    for stations in merge(map(line.axis.stations, strips), tol.CONTACT):
        own = [segment for segment in pieces if overlap(line.stations(segment), stations) > tol.CONTACT]
        own.sort(key=lambda segment: -round(overlap(line.stations(segment), stations), 3))
        if own:
            main = own[0].members[0]
            material = main.structural_material
            elements = tuple(dict.fromkeys(segment.members[0] for segment in own))
            walls.append(
                Wall(
                    elements,
                    stations,
                    main.core_within(own[0].strip.width),
                    material,
                    *_openings(own, line, stations, storey),
                    total(subtract([stations], merge(map(line.stations, own), tol.CONTACT))),
                )
            )
    return walls


def _openings(
    pieces: Sequence[Segment], line: ResistingLine, stations: Interval, storey: Interval
) -> tuple[tuple[Interval, ...], float, bool]:
    shapes = [segment.members[0].shape for segment in pieces]
    low = max(storey[0], min(shape.bottom for shape in shapes))
    high = min(storey[1], max(shape.top for shape in shapes))
    if high - low < tol.HEADROOM / 2:
        return (), storey[1] - storey[0], False
    faces = [edge_array(shape.elevation(each.strip)) for shape, each in zip(shapes, pieces, strict=True)]
    # Between two of these heights nothing changes, but for sloping edges.
    corners = merge(((z, z) for face in faces for z in face[:, 0, 1].tolist() if low < z < high), tol.CONTACT)
    heights = [low, *(z for z, _ in corners), high]
    bonded = [line.axis.stations(corner) for each in pieces for corner in each.corners]
    cuts = []
    for bottom, top in pairwise(heights):
        solid = [
            line.axis.stations(each.strip.part(stretch))
            for face, each in zip(faces, pieces, strict=True)
            for stretch in crossings(face[:, :, ::-1], (bottom + top) / 2)
        ]
        cuts.append((subtract([stations], merge([*solid, *bonded], tol.CONTACT), tol.CONTACT), top - bottom))
    # A joint, a recess for a slab or the tip of a gable is too low to make piers of what is beside it.
    ranked = sorted(cuts, key=lambda cut: -round(total(cut[0]), 3))
    reached = accumulate(height for _, height in ranked)
    widest = next(holes for (holes, _), height in zip(ranked, reached, strict=True) if height >= tol.SHORTEST_MEMBER)
    if not widest:
        return (stations,), 0.0, False
    opening_height = sum(min(total(holes) / total(widest), 1) * height for holes, height in cuts)
    has_sills = total(next((holes for holes, height in cuts if height > tol.JOINT), widest)) < total(widest) / 2
    return tuple(subtract([stations], widest, tol.CONTACT)), opening_height, has_sills
