"""Chords: what runs along each edge of a span to take its tension."""

import math
from dataclasses import dataclass

from ifc_checker.building.members import Form, Member
from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.groups import groups
from ifc_checker.geometry.intervals import Interval, merge, overlap, subtract, total
from ifc_checker.geometry.strips import Strip, turn
from ifc_checker.project.terms import Material, Role
from ifc_checker.structure.diaphragms import Diaphragm
from ifc_checker.structure.spans import Span


@dataclass(frozen=True, eq=False)
class Chord:
    station: float  # across the span: that of its longest member, or of the floor's edge where it has none
    members: tuple[Member, ...]
    drawn: tuple[Strip, ...]
    missing: tuple[Strip, ...]
    coverage: float


@dataclass(frozen=True, eq=False)
class _Piece:
    across: Interval
    along: Interval
    strip: Strip
    element: Member
    is_chord: bool  # else a column or a crossing member, which a chord runs on through


# A floor's edge can be at any angle, so whatever is nearer to the span's direction than to the load's is a chord.
_STEEPEST = math.pi / 4 + tol.PARALLEL
# Unlike masonry, walls of these take tension along their heads: in their bars, or in their top plates.
_TAKE_TENSION = (Material.CONCRETE, Material.TIMBER, Material.STUD)


class ChordFinder:
    """For the spans of one floor in one direction."""

    def __init__(self, floor: Diaphragm, frame: Strip, zone: float) -> None:
        self._zone = zone
        self._pieces = []
        for member in floor.members:
            role = member.role
            # A rafter only passes through a level floor.
            if member.form is Form.SLOPING and not floor.pitched:
                continue
            takes_tension = role in (Role.BEAM, Role.SHEAR_WALL) or member.material in _TAKE_TENSION
            is_upright = role in (Role.COLUMN, Role.TIE)
            for strip in [member.shape.strip] if is_upright else member.shape.wall_strips:
                along_span = not is_upright and turn(strip.angle, frame.angle + math.pi / 2) <= _STEEPEST
                if takes_tension or not along_span:
                    self._pieces.append(_Piece(*frame.extent(strip.polygon), strip, member, along_span))

    def chords(self, span: Span) -> tuple[Chord, Chord]:
        offsets = [offset for edge in span.edges for along, _ in edge for offset in along]
        nearby = [piece for piece in self._pieces if overlap(piece.along, (min(offsets), max(offsets))) > 0]
        return self._chord(nearby, span, 0), self._chord(nearby, span, 1)

    def _chord(self, pieces: list[_Piece], span: Span, side: int) -> Chord:
        inwards = 1 - 2 * side
        members: dict[_Piece, None] = {}
        missing = []
        for along, across in span.edges[side]:
            edge = across[side]
            low, high = sorted(
                (edge - inwards * tol.SHORTEST_MEMBER, edge + inwards * self._zone * (across[1] - across[0]))
            )
            in_zone = [
                each for each in pieces if min(overlap(each.across, (low, high)), overlap(each.along, along)) > 0
            ]
            own = _best_row([piece for piece in in_zone if piece.is_chord], along, edge)
            covered = merge((piece.along for piece in in_zone if piece in own or _joins(piece, own)), tol.JOINT)
            missing += [
                Strip.between(span.frame.at(edge, start), span.frame.at(edge, end))
                for start, end in subtract([along], covered, tol.NOISE)
            ]
            members |= dict.fromkeys(own)
        edge = span.across[side]
        longest = max(
            members,
            key=lambda piece: (round(overlap(piece.along, span.along), 2), -abs(sum(piece.across) / 2 - edge)),
            default=None,
        )
        return Chord(
            station=sum(longest.across) / 2 if longest else edge,
            members=tuple(dict.fromkeys(piece.element for piece in members)),
            drawn=tuple(_within(piece.strip, span) for piece in members),
            missing=tuple(missing),
            coverage=max(
                0.0,
                round(
                    1
                    - sum(strip.length for strip in missing)
                    / max(total([along for along, _ in span.edges[side]]), tol.NOISE),
                    tol.DECIMALS,
                ),
            ),
        )


def _best_row(pieces: list[_Piece], along: Interval, edge: float) -> list[_Piece]:
    """Tension does not jump sideways, so only members in one row make a chord."""

    def in_row(piece: _Piece) -> list[_Piece]:
        return [other for other in pieces if overlap(piece.across, other.across) >= -tol.JOINT]

    def merit(row: list[_Piece]) -> tuple[float, float]:
        bare = total(subtract([along], merge((piece.along for piece in row), tol.WIDEST_JOINT)))
        return round(bare, 2), min(abs(sum(piece.across) / 2 - edge) for piece in row)

    return min(groups(pieces, in_row), key=merit, default=[])


def _joins(piece: _Piece, members: list[_Piece]) -> bool:
    return (
        not piece.is_chord
        and piece.along[1] - piece.along[0] <= 2 * tol.WIDEST_JOINT
        and any(
            min(overlap(piece.along, each.along), overlap(piece.across, each.across)) >= -tol.JOINT for each in members
        )
    )


def _within(strip: Strip, span: Span) -> Strip:
    start, end = (span.frame.locate(point)[1] for point in (strip.start, strip.end))
    first, last = sorted(min(max((offset - start) / (end - start), 0), 1) * strip.length for offset in span.along)
    return strip.part((first, last))
