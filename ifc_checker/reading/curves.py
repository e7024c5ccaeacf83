"""The curves of outlines, grids and alignments, as points in metres."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ifc_checker.reading.attributes import Entity, Unreadable, attribute
from ifc_checker.reading.frames import normalised, placement_matrix, transformed, vector
from ifc_checker.reading.units import Units
from ifc_checker.wording.phrases import Phrase

Points = NDArray[np.float64]  # (n, 3)

# Chords of this angle keep a small circle's area to 0.5%.
_WIDEST_STEP = math.radians(10)
_MOST_POINTS = 4000
# How far an endless line is followed each way.
_ENDLESS = 1000.0
# Pieces of a curve that end further apart than this do not join.
_WIDEST_BREAK = 0.005
_SAME_POINT = 1e-7


class Curves:
    def __init__(self, units: Units, sag: float) -> None:
        """No chord strays from its curve by more than `sag`."""
        self._scale: float = units.length
        self._radians, self._sag = units.angle, sag

    def points(self, curve: Entity) -> Points:
        for name, read in (
            ("IfcPolyline", self._polyline),
            ("IfcIndexedPolyCurve", self._indexed),
            ("IfcTrimmedCurve", self._trimmed),
            ("IfcCompositeCurve", self._composite),
            ("IfcLine", self._line),
            ("IfcConic", self._conic),
            ("IfcOffsetCurve2D", self._offset_curve),
            ("IfcBSplineCurve", self._spline),
        ):
            if curve.is_a(name):
                points = read(curve)
                return points[np.concatenate([[True], (np.abs(points[1:] - points[:-1]) > _SAME_POINT).any(axis=1)])]
        raise _unknown(curve)

    def ellipse(self, radii: tuple[float, float], start: float = 0.0, sweep: float = math.tau) -> Points:
        """About the origin, with its radii in metres."""
        angles = self._angles(max(radii), start, sweep)
        return np.column_stack([radii[0] * np.cos(angles), radii[1] * np.sin(angles), 0 * angles])

    def _in_metres(self, coordinates: ArrayLike) -> Points:
        return np.array(coordinates, dtype=np.float64) * self._scale

    def _angles(self, radius: float, start: float, sweep: float) -> NDArray[np.float64]:
        step = min(_WIDEST_STEP, math.sqrt(8 * self._sag / radius))
        # In fours, so that a circle reaches its full width both ways.
        chords = 4 * math.ceil(abs(sweep) / step / 4 - 1e-6) if abs(sweep) > step else 1
        return np.linspace(start, start + sweep, min(chords, _MOST_POINTS) + 1)

    def _polyline(self, curve: Entity) -> Points:
        return self._in_metres([vector(point) for point in curve[0]])

    def _indexed(self, curve: Entity) -> Points:
        points = self._in_metres([(*point, 0.0)[:3] for point in curve.Points.CoordList])
        segments = [(each.is_a(), points[np.array(each[0]) - 1]) for each in curve.Segments or ()]
        return np.vstack([self._arc(own) if kind == "IfcArcIndex" else own for kind, own in segments] or [points])

    def _arc(self, points: Points) -> Points:
        """Through three points."""
        start, middle, end = (points[:, 0] + 1j * points[:, 1]).tolist()
        ratio = (end - start) / (middle - start)
        if abs(ratio.imag) < 1e-9:
            return points
        centre = start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
        sweep = np.angle((end - centre) / (start - centre)) % math.tau - (math.tau if ratio.imag < 0 else 0)
        arc = centre + (start - centre) * np.exp(1j * self._angles(abs(start - centre), 0, sweep))
        return np.column_stack([arc.real, arc.imag, np.linspace(points[0, 2], points[2, 2], len(arc))])

    def _line(self, line: Entity) -> Points:
        along = np.array(normalised(vector(line.Dir.Orientation))) * _ENDLESS
        return np.array([-along, along], dtype=np.float64) + self._in_metres(vector(line.Pnt))

    def _conic(self, conic: Entity, start: float = 0.0, sweep: float = math.tau) -> Points:
        return transformed(
            self.ellipse(self._radii(conic), start, sweep), placement_matrix(conic.Position, self._scale)
        )

    def _radii(self, conic: Entity) -> tuple[float, float]:
        return conic[1] * self._scale, conic[1 if conic.is_a("IfcCircle") else 2] * self._scale

    def _trimmed(self, curve: Entity) -> Points:
        basis, by_point = curve.BasisCurve, curve.MasterRepresentation != "PARAMETER"
        trims = [max(each, key=lambda trim: _is_point(trim) == by_point) for each in (curve.Trim1, curve.Trim2)]
        if basis.is_a("IfcLine"):
            step = np.array(normalised(vector(basis.Dir.Orientation))) * basis.Dir.Magnitude
            ends = [vector(each) if _is_point(each) else vector(basis.Pnt) + each[0] * step for each in trims]
            return self._in_metres(ends)
        if not basis.is_a("IfcConic"):
            raise _unknown(curve)
        start, end = (self._angle_on(basis, trim) for trim in trims)
        sense = 1 if curve.SenseAgreement else -1
        sweep = (sense * (end - start)) % math.tau
        return self._conic(basis, start, sense * (sweep if sweep > _SAME_POINT else math.tau))

    def _angle_on(self, conic: Entity, trim: Entity) -> float:
        if not _is_point(trim):
            return float(trim[0] * self._radians)
        to_local = np.linalg.inv(placement_matrix(conic.Position, self._scale)).astype(np.float64)
        x, y = transformed(self._in_metres(vector(trim)), to_local)[:2] / self._radii(conic)
        return math.atan2(y, x)

    def _composite(self, curve: Entity) -> Points:
        if any(segment.is_a("IfcCurveSegment") for segment in curve.Segments):
            raise _unknown(curve)
        first, *others = (self.points(each.ParentCurve)[:: 1 if each.SameSense else -1] for each in curve.Segments)
        # Exporters get SameSense wrong, so each piece is turned the way in which it joins.
        if others and _apart(first[-1], others[0]) > _WIDEST_BREAK:
            first = first[::-1]
        pieces = [first]
        for piece in others:
            end = pieces[-1][-1]
            if _apart(end, piece) > _WIDEST_BREAK:
                raise Unreadable(Phrase("a curve that defines it is broken"))
            pieces.append((piece if math.dist(end, piece[0]) <= math.dist(end, piece[-1]) else piece[::-1])[1:])
        return np.vstack(pieces)

    def _offset_curve(self, curve: Entity) -> Points:
        return offset(self.points(curve.BasisCurve), curve.Distance * self._scale)

    def _spline(self, curve: Entity) -> Points:
        from scipy.interpolate import BSpline

        controls = np.array([(*vector(point), 1.0) for point in curve.ControlPointsList]) * [*[self._scale] * 3, 1]
        size, degree = np.linalg.norm(np.diff(controls, axis=0), axis=1).sum(), curve.Degree
        controls *= np.array(attribute(curve, "WeightsData") or [1.0])[:, None]
        if curve.is_a("IfcBSplineCurveWithKnots"):
            knots = np.repeat(curve.Knots, np.minimum(curve.KnotMultiplicities, len(controls)))
        else:  # IFC2X3's Bézier curves, of one piece or several
            pieces = (len(controls) - 1) // degree
            knots = np.array([0, *np.repeat(np.arange(pieces + 1), degree), pieces])
        count = min(math.ceil(math.sqrt(size * len(controls) / self._sag)) + 2, _MOST_POINTS)
        weighted = BSpline(knots, controls, degree)(np.linspace(knots[degree], knots[-degree - 1], count))
        return np.array(weighted[:, :3] / weighted[:, 3:])


def offset(points: Points, distance: float) -> Points:
    """To the left, in plan."""
    steps = np.diff(points[:, :2], axis=0)
    lefts = steps[:, ::-1] * (-1, 1) / np.linalg.norm(steps, axis=1, keepdims=True)
    ends = (lefts[-1:], lefts[:1]) if math.dist(points[0], points[-1]) < _WIDEST_BREAK else (lefts[:1], lefts[-1:])
    before, after = np.vstack([ends[0], lefts]), np.vstack([lefts, ends[1]])
    mitres = (before + after) / (1 + (before * after).sum(axis=1, keepdims=True))
    return np.array(points + distance * np.pad(mitres, ((0, 0), (0, 1))))


def _apart(point: Points, piece: Points) -> float:
    return min(math.dist(point, piece[0]), math.dist(point, piece[-1]))


def _is_point(trim: Entity) -> bool:
    return bool(trim.is_a("IfcCartesianPoint"))


def _unknown(curve: Entity) -> Unreadable:
    return Unreadable(Phrase("it is defined by an {kind}, which cannot be read", kind=curve.is_a()))
