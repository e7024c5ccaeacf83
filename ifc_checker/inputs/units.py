"""Dimensions, and the units that engineers write."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import quoted, suggest
from ifc_checker.phrase import Phrase


@dataclass(frozen=True)
class Dimension:
    length: float = 0
    mass: float = 0
    time: float = 0
    angle: float = 0

    @property
    def exponents(self) -> tuple[float, ...]:
        return (self.length, self.mass, self.time, self.angle)

    # Rounded, so that three cube roots make a whole again.
    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(round(a + b, 6) for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(*(round(exponent * power, 6) for exponent in self.exponents))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
FORCE = MASS * LENGTH / TIME**2
_ACCELERATION = FORCE / MASS
STRESS = FORCE / LENGTH**2


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float  # in SI
    dimension: Dimension

    def size_as(self, wanted: Dimension) -> float | None:
        """Engineers write kg for kgf, and give a density as a unit weight. What is wanted tells which is meant."""
        if self.dimension == wanted:
            return self.size
        if self.dimension.mass == 1 and self.dimension.time == 0 and self.dimension * _ACCELERATION == wanted:
            return self.size * _GRAVITY
        if wanted == MASS / LENGTH**3 and self.dimension == FORCE / LENGTH**3:
            return self.size / _GRAVITY
        return None


_GRAVITY = 9.80665
_INCH = 0.0254
_FOOT = 0.3048
_POUND_FORCE = 0.45359237 * _GRAVITY
_SIZES: dict[Dimension, dict[str, float]] = {
    NUMBER: {"%": 0.01},
    LENGTH: {"mm": 0.001, "cm": 0.01, "m": 1, "in": _INCH, "ft": _FOOT},
    MASS: {"kg": 1, "t": 1000, "lb": 0.45359237},
    TIME: {"s": 1},
    ANGLE: {"deg": math.pi / 180, "rad": 1},
    FORCE: {
        "N": 1,
        "kN": 1e3,
        "MN": 1e6,
        "kgf": _GRAVITY,
        "tf": 1000 * _GRAVITY,
        "lbf": _POUND_FORCE,
        "kip": 1000 * _POUND_FORCE,
    },
    STRESS: {
        "Pa": 1,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "psf": _POUND_FORCE / _FOOT**2,
        "psi": _POUND_FORCE / _INCH**2,
        "ksi": 1000 * _POUND_FORCE / _INCH**2,
    },
}
_UNITS = {
    symbol.lower(): Unit(symbol, size, dimension)
    for dimension, sizes in _SIZES.items()
    for symbol, size in sizes.items()
}
# Replaced in this order, with spaces ignored; so a word comes before any word that it contains.
_PERSIAN_WORDS = {
    "میلیمتر": "mm",
    "سانتیمتر": "cm",
    "مترطول": "m",
    "متر": "m",
    "سانتی": "cm",
    "سانت": "cm",
    "میلی": "mm",
    "میل": "mm",
    "اینچ": "in",
    "کیلوگرمنیرو": "kgf",
    "کیلوگرم": "kg",
    "مگانیوتن": "mn",
    "کیلونیوتن": "kn",
    "نیوتن": "n",
    "تننیرو": "tf",
    "تن": "t",
    "گیگاپاسکال": "gpa",
    "مگاپاسکال": "mpa",
    "کیلوپاسکال": "kpa",
    "پاسکال": "pa",
    "کیلو": "kg",
    "ثانیه": "s",
    "درجه": "deg",
    "درصد": "%",
    "مربع": "2",
    "مکعب": "3",
    "بر": "/",
}
_PERSIAN_LETTER = re.compile("[\u0620-\u06d3]")
_OTHER_SPELLINGS = {
    **{"°": "deg", "sec": "s", "kips": "kip", "knm": "kn.m", "nm": "n.m", "kgs": "kg", "ksc": "kgf/cm2"},
    **{"ton": "t", "tons": "t", "tonne": "t", "tonnes": "t", "tonf": "tf"},
    **{"meter": "m", "meters": "m", "metre": "m", "metres": "m", "inch": "in", "percent": "%"},
}
_FACTOR = re.compile(r"([a-z%]+)\^?([2-4])?")
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴"}


class UnknownUnit(ValueError):
    def __init__(self, written: str, advice: str) -> None:
        self.unit = quoted(written)
        advice = advice or Phrase("; units are written like mm, m2, kN, kgf/cm2 or MPa")
        super().__init__(Phrase("unknown unit {unit}{advice}", unit=self.unit, advice=advice))


@lru_cache(maxsize=256)
def parse_unit(text: str) -> Unit:
    """Factors joined by `.`, `·`, `*`, `-` or a space; each one after a `/` divides."""
    above, *below = _latin_spelling(text).split("/")
    symbols, size, dimension = [], 1.0, NUMBER
    for part, sign in [(above, 1), *((part, -1) for part in below)]:
        factors = [_factor(word, text) for word in re.split(r"[.·⋅*\- ]+", part.strip())]
        symbols.append("·".join(unit.symbol + _RAISED[power] for unit, power in factors))
        for unit, power in factors:
            size *= unit.size ** (sign * power)
            dimension *= unit.dimension ** (sign * power)
    if not 0 < size < math.inf:
        raise UnknownUnit(text, "")
    return Unit("/".join(symbols), size, dimension)


def _latin_spelling(text: str) -> str:
    folded = fold(text)
    if _PERSIAN_LETTER.search(folded):
        folded = folded.replace(" ", "").replace("نیوتون", "نیوتن")
        for word, symbol in _PERSIAN_WORDS.items():
            folded = folded.replace(word, f" {symbol}" if symbol.isalpha() else symbol)
    return re.sub("[a-z°]+", lambda word: _OTHER_SPELLINGS.get(word[0], word[0]), folded)


def _factor(word: str, whole: str) -> tuple[Unit, int]:
    match = _FACTOR.fullmatch(word)
    if match and match[1] in _UNITS:
        return _UNITS[match[1]], int(match[2] or 1)
    advice = suggest(match[1] if match else word, [unit.symbol for unit in _UNITS.values()])
    raise UnknownUnit(whole, advice)
