"""Finds installed fonts for a line of text. Pillow looks each file name up in the system's font folders."""

from functools import cache
from itertools import groupby

from PIL import ImageFont

Font = ImageFont.FreeTypeFont | ImageFont.ImageFont

CANDIDATES = (
    # Latin, most of them with Persian
    "segoeui.ttf",
    "tahoma.ttf",
    "Arial.ttf",
    "DejaVuSans.ttf",
    "NotoSans-Regular.ttf",
    "LiberationSans-Regular.ttf",
    # Persian
    "GeezaPro.ttc",
    "NotoSansArabic-Regular.ttf",
    "NotoNaskhArabic-Regular.ttf",
    # Chinese, Japanese and Korean
    "msyh.ttc",
    "simsun.ttc",
    "malgun.ttf",
    "Hiragino Sans GB.ttc",
    "Arial Unicode.ttf",
    "NotoSansCJK-Regular.ttc",
    "wqy-microhei.ttc",
    "wqy-zenhei.ttc",
    "DroidSansFallbackFull.ttf",
)
NO_CHARACTER = "\U0010ffff"


def runs(text: str, size: float) -> list[tuple[str, Font]]:
    """The text in pieces, each with its font. One font is preferred, since shaping works within a piece only."""
    drawable = {char for char in text if _first_with(frozenset(char))}
    if whole := _first_with(frozenset(drawable)):
        return [(text, _font(whole, size))]
    pieces = groupby(text, lambda char: _first_with(frozenset(char)))
    return [("".join(chars), _font(path, size)) for path, chars in pieces]


def _first_with(chars: frozenset[str]) -> str | None:
    paths = filter(None, map(_installed, CANDIDATES))
    return next((path for path in paths if all(_has_glyph(path, char) for char in chars)), None)


@cache
def _installed(name: str) -> str | None:
    try:
        return str(ImageFont.truetype(name).path)
    except OSError:
        return None


@cache
def _has_glyph(path: str, char: str) -> bool:
    """Pillow does not list a font's characters, but it draws all the missing ones alike."""
    font = _font(path, 16)
    return bytes(font.getmask(char)) != bytes(font.getmask(NO_CHARACTER))


@cache
def _font(path: str | None, size: float) -> Font:
    return ImageFont.truetype(path, size) if path else ImageFont.load_default(size)
