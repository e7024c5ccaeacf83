from itertools import pairwise


def interpolate(x: float, *points: float) -> float:
    """Linear through x0, y0, x1, y1 and so on, and constant beyond the ends."""
    pairs = sorted(zip(points[::2], points[1::2], strict=True))
    for (x0, y0), (x1, y1) in pairwise(pairs):
        if x0 < x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return pairs[0][1] if x <= pairs[0][0] else pairs[-1][1]
