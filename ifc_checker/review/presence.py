"""Finding the elements of an earlier round in this one's model."""

import math
from collections import defaultdict
from functools import cache

import numpy as np
import shapely

from ifc_checker.building.building import Building
from ifc_checker.building.members import Member, Piece
from ifc_checker.inputs.spelling import printable
from ifc_checker.project.terms import Role
from ifc_checker.review.findings import Finding
from ifc_checker.review.survey import FLOOR, KINDS, Witness, size_of

# An element with a new GlobalId is the same one if its centre has moved no more than this.
_SAME_ELEMENT = 0.5
# Another element stands in for one if it comes this near to its middle. A floor's finish is further up than that.
_NEAR_IN_PLAN, _NEAR_IN_HEIGHT = 0.25, 0.03
# Mending changes sizes by less than this: a gap, or a larger section.
_SAME_SIZE = 0.25
_ROUNDING = 0.015


class Presence:
    def __init__(self, building: Building) -> None:
        self._building, self._records = building, building.model.records
        self._by_guid = {printable(record.guid): index for index, record in enumerate(self._records)}
        self._by_cell: defaultdict[tuple[int, int], list[tuple[int, tuple[float, ...]]]] = defaultdict(list)
        for index, centre in building.centres.items():
            self._by_cell[math.floor(centre[0]), math.floor(centre[1])].append((index, centre))
        self._pieces = [(piece, member) for member in building.members for piece in member.pieces]
        self._plans = shapely.STRtree([piece.shape.hull for piece, _ in self._pieces])
        self._sizes = np.array([size_of(piece) for piece, _ in self._pieces]).reshape(-1, 2)
        self._drawn = {(printable(record.guid), record.family) for record in self._records if record.mesh}
        self.has = cache(self._has)

    def has_guid(self, guid: str) -> bool:
        return guid in self._by_guid

    def elements_of(self, finding: Finding) -> set[int]:
        found = {self._by_guid[guid] for guid in finding.elements if guid in self._by_guid}
        if found or not (centre := finding.centre):
            return found
        cells = ((math.floor(centre[0]) + x, math.floor(centre[1]) + y) for x in (-1, 0, 1) for y in (-1, 0, 1))
        near = [(math.dist(centre, other), index) for cell in cells for index, other in self._by_cell.get(cell, ())]
        return {min(near)[1]} if near and min(near)[0] <= _SAME_ELEMENT else set()

    def _has(self, witness: Witness) -> bool:
        """Itself, wherever it now is, or something that took its place."""
        return (witness.guid, witness.family) in self._drawn or any(
            piece.shape.bottom - _NEAR_IN_HEIGHT <= witness.point[2] <= piece.shape.top + _NEAR_IN_HEIGHT
            and self._stands_in(piece, member, witness)
            for piece, member in self._at(witness)
        )

    def _stands_in(self, piece: Piece, member: Member, witness: Witness) -> bool:
        # Not any wall for a column: without its frame, a partition is taken to bear.
        return (
            self._records[piece.record].family == witness.family
            or KINDS.get(member.role) == witness.kind
            or (member.role == Role.SHEAR_WALL and witness.kind != FLOOR)
        )

    def recognises(self, witness: Witness) -> bool:
        """By two of GlobalId, place and size, since buildings from one template or on one grid share one of them."""
        named, there = self._by_guid.get(witness.guid), [piece for piece, _ in self._at(witness)]
        if any(piece.record == named for piece in there):
            return True
        member = None if named is None else self._building.member_of.get(named)
        candidates = (*there, *(member.pieces if member else ()))
        return any(math.dist(size_of(piece), witness.size) <= _SAME_SIZE for piece in candidates)

    def has_size(self, size: tuple[float, float]) -> bool:
        return bool((np.abs(self._sizes - size) <= _ROUNDING).all(axis=1).any())

    def _at(self, witness: Witness) -> list[tuple[Piece, Member]]:
        """In plan."""
        point = shapely.Point(self._building.axes.from_world(np.array([witness.point]))[0, :2])
        return [self._pieces[index] for index in self._plans.query(point, "dwithin", _NEAR_IN_PLAN)]
