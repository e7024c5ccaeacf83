"""Text and bubbles as small pictures in a snapshot's greys, with smooth edges."""

import math
from functools import cache, lru_cache
from itertools import groupby

from PIL import Image, ImageDraw, ImageOps, features

from ifc_checker.reports.drawing.fonts import NO_CHARACTER, Font, runs
from ifc_checker.reports.views.palette import grey
from ifc_checker.reports.views.shaping import as_drawn
from ifc_checker.wording.voice import RIGHT_TO_LEFT

_GREY_OF_INK = [grey(ink / 255) for ink in range(256)]
_OVERSAMPLING = 3
_LONGEST_TEXT = 200
_LONGEST_TAG = 6


def greyed(ink: Image.Image) -> Image.Image:
    """From an image in which 255 is black."""
    return ink.point(_GREY_OF_INK)


@lru_cache(512)
def lettered(text: str, size: int, widest: int) -> Image.Image:
    """One line on white. It is set smaller, and then cut short, until it fits."""
    text = "".join("".join(chars) if found else "…" for found, chars in groupby(text[:_LONGEST_TEXT], _has_font))
    if (length := _length(text, size)) > widest:
        size = max(size * 3 // 4, int(size * widest / length))
        while (length := _length(text, size)) > widest:
            text = text[: min(len(text) - 2, int(len(text) * widest / length))] + "…"
    ink = Image.new("L", (math.ceil(length) + 2, round(1.45 * size)))
    _write(ink, text, size, 1, 1.05 * size)
    return greyed(ink)


def in_lines(text: str, size: int, widest: int) -> list[Image.Image]:
    """In two, if it is too long for one. A number stays with its unit."""
    spaces = [place for place, char in enumerate(text[:_LONGEST_TEXT]) if char == " " and not text[place - 1].isdigit()]
    if not spaces or _length(text[:_LONGEST_TEXT], size) <= widest:
        return [lettered(text, size, widest)] if text else []
    place = min(spaces, key=lambda each: abs(2 * each - min(len(text), _LONGEST_TEXT)))
    direction = RIGHT_TO_LEFT * text.startswith(RIGHT_TO_LEFT)
    return [lettered(part, size, widest) for part in (text[:place], direction + text[place + 1 :])]


@lru_cache(256)
def bubble(tag: str, size: int, dark: bool = False) -> tuple[Image.Image, Image.Image]:
    """An axis's name in its ring, with the mask to paste it through."""
    tag = tag[:_LONGEST_TAG]
    length, height = _length(tag, size), round(1.8 * size)
    width = max(height, round(length + 0.7 * size))
    large = (width * _OVERSAMPLING, height * _OVERSAMPLING)
    ink, mask = Image.new("L", large), Image.new("L", large)
    box, radius = (0, 0, large[0] - 1, large[1] - 1), large[1] // 2 - 1
    ImageDraw.Draw(ink).rounded_rectangle(box, radius, outline=230, width=_OVERSAMPLING * size // 11)
    ImageDraw.Draw(mask).rounded_rectangle(box, radius, fill=255)
    ink = ink.reduce(_OVERSAMPLING)
    _write(ink, tag, size, (width - length) / 2, height / 2 + 0.36 * size)
    return greyed(ImageOps.invert(ink) if dark else ink), mask.reduce(_OVERSAMPLING).point(
        lambda cover: 255 * (cover > 60)
    )


@cache
def _has_font(char: str) -> bool:
    ((_, font),) = runs(char, 16)
    return bytes(font.getmask(char)) != bytes(font.getmask(NO_CHARACTER))


def _runs(text: str, size: int) -> list[tuple[str, Font]]:
    """From left to right. Pillow orders the letters only within one font."""
    if not features.check("raqm"):
        return runs(as_drawn(text), size)
    pieces = runs(text, size)
    return pieces[::-1] if text.startswith(RIGHT_TO_LEFT) else pieces


def _length(text: str, size: int) -> float:
    return sum(font.getlength(piece) for piece, font in _runs(text, size))


def _write(ink: Image.Image, text: str, size: int, x: float, baseline: float) -> None:
    for piece, font in _runs(text, size):
        ImageDraw.Draw(ink).text((x, baseline), piece, 255, font, anchor="ls")
        x += font.getlength(piece)
