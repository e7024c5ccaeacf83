"""Chords: what runs along each edge of a span to take its tension."""

import math
from dataclasses import dataclass

from ifc_checker.building import tolerances as tol
from ifc_checker.building.elements import Element, Roles
from ifc_checker.building.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.building.strips import Strip, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.spans import Span


@dataclass(frozen=True, eq=False)
class Chord:
    station: float  # across the span: that of its members, or of the floor's edge where it has none
    members: tuple[Element, ...]
    drawn: tuple[Interval, ...]  # offsets along the span
    missing: tuple[Interval, ...]

    @property
    def coverage(self) -> float:
        return round(total(self.drawn) / (total(self.drawn) + total(self.missing)), tol.DECIMALS)


@dataclass(frozen=True)
class _Piece:
    across: Interval
    along: Interval
    element: Element
    is_chord: bool  # else a column or a crossing member, which a chord runs on through


class ChordFinder:
    """For the spans of one floor in one direction."""

    def __init__(self, floor: Diaphragm, frame: Strip, zone: float, roles: Roles) -> None:
        self._zone = zone
        self._pieces = []
        for member in floor.members:
            role = roles.of(member)
            takes_tension = role in (Role.BEAM, Role.SHEAR_WALL) or member.core.material == Material.CONCRETE
            is_upright = role in (Role.COLUMN, Role.TIE)
            for strip in [member.shape.strip] if is_upright else member.shape.wall_strips:
                along_span = turn(strip.angle, frame.angle + math.pi / 2) <= 2 * tol.ALONG + tol.PARALLEL * 1.2
                if is_upright or takes_tension or not along_span:
                    self._pieces.append(_Piece(*frame.extent(strip.polygon), member, along_span and not is_upright))

    def chords(self, span: Span) -> tuple[Chord, Chord]:
        first, last = span.across
        width = self._zone * span.depth
        nearby = [piece for piece in self._pieces if overlap(piece.along, span.along) > 0]
        return (
            _chord(nearby, span, first, (first - tol.SHORTEST_MEMBER, first + width)),
            _chord(nearby, span, last, (last - width, last + tol.SHORTEST_MEMBER)),
        )


def _chord(pieces: list[_Piece], span: Span, edge: float, zone: Interval) -> Chord:
    in_zone = [piece for piece in pieces if overlap(piece.across, zone) > 0]
    members = [piece for piece in in_zone if piece.is_chord]
    joints = [
        piece
        for piece in in_zone
        if not piece.is_chord
        and piece.along[1] - piece.along[0] <= 2 * tol.WIDEST_JOINT
        and any(
            min(overlap(piece.along, each.along), overlap(piece.across, each.across)) >= -tol.JOINT for each in members
        )
    ]
    missing = subtract([span.along], merge((piece.along for piece in (*members, *joints)), tol.JOINT), tol.NOISE)
    longest = max(
        members,
        key=lambda piece: (round(overlap(piece.along, span.along), 2), -abs(sum(piece.across) / 2 - edge)),
        default=None,
    )
    return Chord(
        station=sum(longest.across) / 2 if longest else edge,
        members=tuple(dict.fromkeys(piece.element for piece in members)),
        drawn=tuple(subtract([span.along], missing, tol.NOISE)),
        missing=tuple(missing),
    )
