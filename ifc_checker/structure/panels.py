"""Panels: the parts of non-structural walls between lateral supports, in one storey."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from ifc_checker.building.building import Block, Level
from ifc_checker.building.members import Member, having
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract
from ifc_checker.geometry.neighbours import Neighbours
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.geometry.unions import united
from ifc_checker.project.terms import STRUCTURAL_WALLS, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.wall_ends import WallEnd, find_end, find_obstacles
from ifc_checker.structure.wall_heads import Head, find_head
from ifc_checker.structure.wall_runs import WIDEST_BREAK, Leaf, Run, find_runs


@dataclass(frozen=True, eq=False)
class Panel:
    level: Level
    strips: tuple[Strip, ...]  # several where it is curved
    faces: tuple[BaseGeometry, ...]  # of each strip, in its stations and z
    walls: tuple[Member, ...]  # the one with most of it first
    floor: float
    storey_height: float | None  # None where no floor or beam above gives it
    ends: tuple[WallEnd, ...]
    head: Head

    @cached_property
    def length(self) -> float:
        return round(sum(strip.length for strip in self.strips), tol.DECIMALS)

    @property
    def thickness(self) -> float:
        return round(self.strips[0].width, tol.DECIMALS)

    @cached_property
    def plan(self) -> BaseGeometry:
        """Short of its ends, where the next panel's walls begin."""
        return shapely.MultiLineString(
            [
                strip.part(
                    (min(tol.JOINT, strip.length / 2), max(strip.length - tol.JOINT, strip.length / 2 + tol.NOISE))
                ).line
                for strip in self.strips
            ]
        )

    @property
    def role(self) -> Role:
        """The part of a taller wall that rises above the roof is a parapet too."""
        wall, head = self.walls[0], self.head
        rises_out = head.above is None and head.height < tol.HEADROOM and wall.shape.bottom < self.floor - tol.CONTACT
        return Role.PARAPET if rises_out else wall.role

    @cached_property
    def top(self) -> float:
        return float(max(face.bounds[3] for face in self.faces))


def find_panels(block: Block, floors: Sequence[Diaphragm]) -> list[Panel]:
    uprights = Neighbours(having(block.members, Role.COLUMN, Role.POST, Role.TIE, *STRUCTURAL_WALLS))
    overhead = Neighbours(
        having((*block.members, *having(block.appendages, Role.FLOOR)), Role.FLOOR, Role.BEAM, Role.RAIL)
    )
    straight = [panel for run in find_runs(block, floors) for panel in _panels(run, block, uprights, overhead)]
    return _joined_round_bends(straight)


def _panels(run: Run, block: Block, uprights: Neighbours[Member], overhead: Neighbours[Member]) -> Iterator[Panel]:
    stretches = {leaf: run.stretches_of(leaf) for leaf in run.leaves}
    solid = merge(stretch for own in stretches.values() for stretch in own)
    heights = min(leaf.heights[0] for leaf in run.leaves), max(leaf.heights[1] for leaf in run.leaves)
    obstacles = find_obstacles(run, (solid[0][0], solid[-1][1]), heights, uprights)
    for between in subtract(merge(solid, WIDEST_BREAK), [each.stations for each in obstacles if each.holds]):
        parts = [
            (max(start, between[0]), min(end, between[1]))
            for start, end in solid
            if overlap((start, end), between) > tol.NOISE
        ]
        if not parts or parts[-1][1] - parts[0][0] < tol.JOINT / 2:
            continue
        stations = parts[0][0], parts[-1][1]
        shares = {
            leaf: sum(max(0.0, overlap(each, stations)) for each in own)
            for leaf, own in stretches.items()
            if own and own[0][0] < stations[1] and own[-1][1] > stations[0]
        }
        leaves = [leaf for leaf, share in shares.items() if share > tol.NOISE]
        leaves.sort(key=lambda leaf: -round(shares[leaf] * (leaf.heights[1] - leaf.heights[0]), 3))
        main = leaves[0]
        strip = Strip(
            run.axis.at(stations[0], run.axis.locate(main.strip.middle)[1]),
            run.axis.angle,
            stations[1] - stations[0],
            main.strip.width,
        )
        face = _face(run, leaves, stations, heights)
        ends = tuple(find_end(run, stations, side, leaves, obstacles) for side in (0, 1))
        head = find_head(strip, face, main.ceiling, overhead)
        walls = tuple(dict.fromkeys(leaf.wall for leaf in leaves))
        yield Panel(
            block.level_at(main.floor),
            (strip,),
            (face,),
            walls,
            main.floor,
            _storey_height(main, head, ends),
            ends,
            head,
        )


def _face(run: Run, leaves: Sequence[Leaf], stations: Interval, heights: Interval) -> BaseGeometry:
    if len(leaves) == 1 and run.holds_whole(leaves[0], stations):
        return leaves[0].face
    window = shapely.box(stations[0], heights[0], stations[1], heights[1])
    face = united([run.face_of(leaf) for leaf in leaves]).intersection(window)
    return shapely.transform(face, lambda points: points - (stations[0], 0))


def _storey_height(leaf: Leaf, head: Head, ends: Sequence[WallEnd]) -> float | None:
    """Floor to floor; where no floor is drawn above, to the top of the frame."""
    frame = [each.shape.top for each in (head.above, *(end.neighbour for end in ends)) if each]
    top = leaf.ceiling if leaf.ceiling is not None else max(frame, default=None)
    return None if top is None else round(top - leaf.floor, tol.DECIMALS)


def _joined_round_bends(panels: Sequence[Panel]) -> list[Panel]:
    """A slight bend is no support, so the facets of a curved wall are one panel."""
    free = [(panel, end) for panel in panels for end in panel.ends if end.neighbour is None]
    tree = shapely.STRtree([shapely.Point(end.point) for _, end in free])
    links: dict[Panel, list[Panel]] = {panel: [] for panel in panels}
    inner: set[WallEnd] = set()
    for one, other in tree.query(tree.geometries, "dwithin", tol.JOINT).T.tolist() if free else ():
        (panel, end), (following, _) = free[one], free[other]
        bend = turn(panel.strips[0].angle, following.strips[0].angle)
        if (
            panel is not following
            and abs(panel.floor - following.floor) <= tol.SHORTEST_MEMBER
            and tol.NOISE < bend <= 1.5 * tol.ALONG
        ):
            links[panel].append(following)
            inner.add(end)
    return [_joined(chain, inner) if len(chain) > 1 else chain[0] for chain in groups(panels, links.__getitem__)]


def _joined(chain: Sequence[Panel], inner: set[WallEnd]) -> Panel:
    heads = [panel.head for panel in chain]
    tightest = min(heads, key=lambda head: (head.gap is None, head.gap))
    return replace(
        max(chain, key=lambda panel: panel.length),
        strips=tuple(panel.strips[0] for panel in chain),
        faces=tuple(panel.faces[0] for panel in chain),
        walls=tuple(dict.fromkeys(wall for panel in chain for wall in panel.walls)),
        ends=tuple(end for panel in chain for end in panel.ends if end not in inner),
        head=replace(
            tightest, height=max(head.height for head in heads), free_height=max(head.free_height for head in heads)
        ),
    )
