"""Where a floor reaches out beyond its outermost columns and walls, and what stands on it there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely

from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Strip, edge_array, grown, polygons_of
from ifc_checker.geometry.unions import hull_of, united
from ifc_checker.project.terms import OTHER_WALLS, STRUCTURAL_WALLS, Material, Role
from ifc_checker.structure.structure import Floor, Structure

_HEAVY = (Material.MASONRY, Material.CONCRETE)


@dataclass(frozen=True, eq=False)
class Cantilever:
    floor: Floor
    root: Strip  # along the faces of its supports, with the cantilever on its left
    stations: tuple[float, float]
    reach: float
    depth: float  # of the beams that carry it out, or else of its slab
    slabs: tuple[Member, ...]
    loads: tuple[Member, ...]  # the heavy walls and the columns on it

    def reach_of(self, load: Member) -> float:
        """To its middle, where that is furthest out."""
        within = self.root.patch(self.stations, (0, self.reach)).intersection(load.shape.plan)
        return max(self.root.extent(within)[1]) - load.shape.wall_thickness / 2


def find_cantilevers(structure: Structure, floors: Sequence[Floor], shortest: float) -> Iterator[Cantilever]:
    own = (*structure.block.members, *structure.block.appendages)
    balconies = Neighbours(having(structure.block.appendages, Role.FLOOR))
    props = Neighbours(having(own, Role.COLUMN, Role.TIE, *STRUCTURAL_WALLS))
    beams = Neighbours(having(own, Role.BEAM))
    walls = [each for each in having(own, *OTHER_WALLS, *STRUCTURAL_WALLS) if each.material in _HEAVY]
    loads = Neighbours((*walls, *having(own, Role.COLUMN)))
    for floor in (each for each in floors if not each.diaphragm.at_grade and all(each.held)):
        z, outline = floor.diaphragm.elevation, floor.diaphragm.gross_outline
        near = balconies.near(outline, z - tol.SHORTEST_MEMBER, z, tol.SHORTEST_MEMBER)
        # What leads further away than any balcony is a bridge, with a support of its own at its far end.
        hung = [each for each in near if grown(outline, 2 * tol.LONGEST_OVERHANG).contains(each.shape.plan)]
        deck = united([outline, *(grown(each.shape.plan, tol.NOISE) for each in hung)])
        under = props.near(deck, z - tol.DEEPEST_BEAM, z - tol.SHORTEST_MEMBER, tol.JOINT)
        supports = {*under, *having(floor.diaphragm.members, Role.COLUMN, Role.TIE, *STRUCTURAL_WALLS)}
        for root in _edges(supports):
            beyond = deck.intersection(root.patch((0, root.length), (shortest, 2 * tol.LONGEST_BAY)))
            for part in polygons_of(beyond):
                stations, (_, reach) = root.extent(part)
                if stations[1] - stations[0] < tol.SHORTEST_LEVER:
                    continue
                slabs = tuple(each for each in (*floor.diaphragm.slabs, *hung) if each.shape.plan.intersects(part))
                standing = loads.near(grown(part, -tol.CONTACT), z + tol.JOINT, z + tol.OFF_LINE)
                yield Cantilever(
                    floor,
                    root,
                    stations,
                    round(reach, tol.DECIMALS),
                    _depth(slabs or floor.diaphragm.slabs, beams.near(part, z - tol.OFF_LINE, z, tol.JOINT), root, z),
                    slabs or floor.diaphragm.slabs,
                    tuple(each for each in standing if each.shape.bottom >= z - tol.SHORTEST_MEMBER),
                )


def _edges(supports: set[Member]) -> list[Strip]:
    """Clockwise round them, so that what lies beyond each is on its left."""
    hull = hull_of(each.shape.hull for each in supports).simplify(tol.BEARING_GAP)
    edges = edge_array(shapely.orient_polygons(hull, exterior_cw=True)).tolist() if hull.area else []
    strips = (Strip.between((x0, y0), (x1, y1)) for (x0, y0), (x1, y1) in edges)
    return [strip for strip in strips if strip.length >= tol.SHORTEST_LEVER]


def _depth(slabs: Sequence[Member], beams: Sequence[Member], root: Strip, z: float) -> float:
    rooted = (beam.shape for beam in beams if min(root.extent(beam.shape.hull)[1]) <= tol.OFF_LINE)
    depths = (min(z - shape.bottom, shape.slope.depth + slabs[0].shape.slab_thickness) for shape in rooted)
    return round(max([*depths, *(slab.shape.slab_thickness for slab in slabs)]), tol.DECIMALS)
