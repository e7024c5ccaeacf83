"""Which shapes touch or nearly touch, and at what heights."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ifc_checker.geometry import tolerances as tol
from ifc_checker.geometry.intervals import Interval
from ifc_checker.geometry.shapes import Shape
from ifc_checker.geometry.strips import grown

_BAND = 3.0
_MOST_BANDS = 400


def near_pairs(shapes: Sequence[Shape], reach: float, rise: float) -> Iterator[tuple[int, int, float, float]]:
    """Each pair within `reach` in plan and `rise` in height, once, with those two gaps. An overlap is negative."""
    if not shapes:
        return iter(())
    bottoms, tops = np.array([(shape.bottom, shape.top) for shape in shapes]).T
    plans = np.array([shape.plan for shape in shapes])
    boxes = shapely.box(*(shapely.bounds(plans) + np.array([-1, -1, 1, 1]) * reach / 2).T)
    height = max(_BAND, (tops.max() - bottoms.min()) / _MOST_BANDS)
    first, last = np.floor(bottoms / height), np.floor((tops + rise) / height)
    found = []
    for band in np.unique(first):
        inside = np.flatnonzero((first <= band) & (last >= band))
        one, other = inside[shapely.STRtree(boxes[inside]).query(boxes[inside])]
        # A pair belongs to the band in which its higher shape starts.
        found.append(np.array([one, other])[:, (one < other) & (np.maximum(first[one], first[other]) == band)])
    one, other = np.hstack(found)
    clear = np.maximum(bottoms[one], bottoms[other]) - np.minimum(tops[one], tops[other])
    one, other, clear = one[clear <= rise], other[clear <= rise], clear[clear <= rise]
    # Typical floors have the same plans, and so the same gaps.
    numbers: dict[Shape, int] = {}
    kinds = np.array([numbers.setdefault(shape.original, len(numbers)) for shape in shapes])
    _, sample, alike = np.unique(kinds[one] * len(shapes) + kinds[other], return_index=True, return_inverse=True)
    gaps = shapely.distance(plans[one[sample]], plans[other[sample]])[alike]
    kept = np.flatnonzero(gaps <= reach)
    kept = kept[np.lexsort((other[kept], one[kept]))]
    return zip(one[kept].tolist(), other[kept].tolist(), gaps[kept].tolist(), clear[kept].tolist(), strict=True)


def bar_heights(bar: Shape, other: Shape) -> Interval:
    """The underside and top of a sloping bar where it passes something else."""
    slope, strip = bar.slope, bar.strip
    half = slope.depth / 2 / max(math.cos(slope.angle), 0.2)
    stations = [min(max(each / max(strip.length, tol.NOISE), 0), 1) for each in strip.extent(other.hull)[0]]
    low, high = sorted(slope.start_z + share * (slope.end_z - slope.start_z) for share in stations)
    return max(bar.bottom, low - half), min(bar.top, high + half)


def plate_heights(plate: Shape, other: Shape) -> Interval:
    """The lowest underside and highest top of a sloping plate where it meets something else."""
    shared = plate.plan.intersection(grown(other.plan, 1.25 * tol.JOINT))
    if shared.area <= 0:
        return plate.bottom, plate.top
    inner = shapely.get_coordinates(shared.representative_point())
    corners = shapely.get_coordinates(shared.convex_hull)
    lowest, highest = plate.heights_at(np.vstack([inner, inner + 0.95 * (corners - inner)]))
    if np.isnan(lowest).all():
        return plate.bottom, plate.top
    return float(np.nanmin(lowest)), float(np.nanmax(highest))
