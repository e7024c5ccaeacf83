"""A snapshot's colours. It has a palette, which makes it small and quick to encode."""

from functools import cache

import numpy as np
from PIL import ImageColor

FAULT_COLOURS = {"error": "E5352B", "warning": "F28C00", "needs-info": "9B51E0", "info": "1FA2A6"}
PALE_COLOURS = {"error": "FFD3CD", "warning": "FFDFB0", "needs-info": "E8D6FA", "info": "AFE0E1"}
RELATED_COLOUR, ALSO_RELATED_COLOUR = "4A86C8", "C3D5E8"
TONES = {"floor": "EEEDE9", "frame": "B4B9C0", "structural-wall": "C2BEB6", "wall": "F1EBDD", "other": "DADDE0"}
ALSO_RELATED, RELATED, OTHERS, LEADING = range(len(TONES), len(TONES) + 4)
# Shades of each colour, the darkest being for outlines. Then come greys, from white to black, and yellow.
SHADES, GREYS = 24, 32
WHITE = (LEADING + 1) * SHADES
BLACK = WHITE + GREYS - 1
YELLOW = BLACK + 1


def pure(colour: int) -> int:
    return (colour + 1) * SHADES - 1


def grey(darkness: float) -> int:
    return WHITE + round(darkness * (GREYS - 1))


@cache
def palette(urgency: str) -> list[int]:
    colours = (*TONES.values(), ALSO_RELATED_COLOUR, RELATED_COLOUR, PALE_COLOURS[urgency], FAULT_COLOURS[urgency])
    ramps = (
        np.array([ImageColor.getrgb(f"#{each}") for each in colours])[:, None] * np.linspace(0.3, 1, SHADES)[:, None]
    )
    greys = np.linspace(255, 0, GREYS).repeat(3)
    return [*ramps.astype(int).ravel().tolist(), *greys.astype(int).tolist(), 255, 230, 0]
