"""A snapshot's colours. It has a palette, which makes it small and quick to encode."""

from functools import cache

import numpy as np
from PIL import ImageColor

FAULT_COLOURS = {"error": "E5352B", "warning": "F28C00", "needs-info": "9B51E0", "info": "1FA2A6"}
PALE_COLOURS = {"error": "F7B9B3", "warning": "FBD29B", "needs-info": "DCC4F4", "info": "AFE0E1"}
RELATED_COLOUR, ALSO_RELATED_COLOUR = "4A86C8", "C3D5E8"
TONES = {"floor": "EEEDE9", "frame": "B4B9C0", "structural-wall": "C2BEB6", "wall": "F1EBDD", "other": "DADDE0"}
ALSO_RELATED, RELATED, OTHERS, LEADING = range(len(TONES), len(TONES) + 4)
# Each colour has this many shades, the darkest being for outlines. After them come greys, from white to black.
SHADES, GREYS = 24, 32
WHITE = (LEADING + 1) * SHADES
BLACK = WHITE + GREYS - 1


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
    return [*ramps.astype(int).ravel().tolist(), *np.linspace(255, 0, GREYS).astype(int).repeat(3).tolist()]
