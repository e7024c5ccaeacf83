"""Which members stand on the two sides of a joint, as those of two towers on one podium do."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from ifc_checker.building.members import Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.structure.diaphragms import Diaphragm

Side = Diaphragm | None


class Sides:
    """A member's side is the highest floor that it holds. Two floors are apart if only lower floors join them."""

    def __init__(self, floors: Sequence[Diaphragm], floors_of: Mapping[Member, Sequence[Diaphragm]]) -> None:
        self._floors_of = floors_of
        by_index = {member.index: own for member, own in floors_of.items()}
        links: dict[Diaphragm, set[Diaphragm]] = {
            floor: {
                other
                for member in floor.members
                for index in (member.index, *member.rests_on)
                for other in by_index.get(index, ())
            }
            for floor in floors
        }
        for lower, upper in combinations(floors, 2):
            is_next = 0 < upper.elevation - lower.elevation <= upper.storey_height + tol.CONTACT
            if is_next and lower.gross_outline.intersection(upper.gross_outline).area >= upper.gross_outline.area / 3:
                links[upper].add(lower)
        self._apart: set[tuple[Side, Side]] = set()
        for lowest in floors:
            above = [floor for floor in floors if floor.elevation >= lowest.elevation - tol.SHORTEST_MEMBER]
            for one, other in combinations(groups(above, links.__getitem__), 2):
                for own, beside in ((one, other), (other, one)):
                    if lowest in own:
                        self._apart.update(pair for each in beside for pair in ((lowest, each), (each, lowest)))

    def of(self, member: Member) -> Side:
        floors = self._floors_of.get(member)
        return floors[-1] if floors else None

    def apart(self, one: Side, other: Side) -> bool:
        return (one, other) in self._apart
