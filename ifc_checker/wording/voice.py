"""Says a phrase in one language and one system of units."""

import datetime
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Literal

from ifc_checker.errors import InputError, message_of
from ifc_checker.inputs.languages import translations
from ifc_checker.inputs.quantities import format_quantity
from ifc_checker.inputs.units import parse_unit
from ifc_checker.wording.phrases import PLACEHOLDER, Amount, Formula, Phrase, filled

Language = Literal["en", "fa"]
Units = Literal["si", "tf", "us"]

# Marks, not isolates: every viewer's text box honours them.
LEFT_TO_RIGHT, RIGHT_TO_LEFT = "\u200e", "\u200f"
_PERSIAN_LETTER = re.compile("[\u0620-\u06d3]")
_LATIN_RUN = re.compile(r"'[^'\u0600-\u06ff]+'|[A-Za-z0-9Ω](?:[A-Za-z0-9 .:/=%'_-]*[A-Za-z0-9%])?")
_IN_PLACE_OF: dict[Units, dict[str, str]] = {
    "si": {},
    "tf": {
        **{"N": "kgf", "kN": "tf", "N/m": "kgf/m", "kN/m": "tf/m", "kN/mm": "tf/cm", "kN/m³": "kgf/m3"},
        **{"N·m": "kgf.m", "kN·m": "tf.m", "N·m/m": "kgf.m/m", "Pa": "kgf/m2", "kPa": "kgf/m2", "MPa": "kgf/cm2"},
    },
    "us": {
        **{"mm": "in", "m": "ft", "mm²": "in2", "cm²": "in2", "m²": "ft2", "cm³": "in3", "m³": "ft3"},
        **{"cm⁴": "in4", "m⁴": "ft4", "kg": "lb", "t": "lb", "kg/m³": "lb/ft3"},
        **{"N": "lbf", "kN": "kip", "N/m": "lbf/ft", "kN/m": "kip/ft", "kN/mm": "kip/in", "kN/m³": "lbf/ft3"},
        **{"N·m": "lbf.ft", "kN·m": "kip.ft", "N·m/m": "lbf.ft/ft", "Pa": "psf", "kPa": "psf", "MPa": "psi"},
    },
}


@dataclass(frozen=True)
class Voice:
    language: Language = "en"
    units: Units = "si"

    @property
    def right_to_left(self) -> bool:
        return self.language == "fa"

    def say(self, text: str) -> str:
        if self.language == "en" and self.units == "si":
            return str(text)
        said = self._part(text)
        return RIGHT_TO_LEFT + said if self.right_to_left and isinstance(text, Phrase) and said else said

    def unmarked(self, text: str) -> str:
        """For a terminal, a table's cell or an exception, where direction marks would show, or break a file's name."""
        return without_marks(self.say(text))

    @contextmanager
    def saying_errors(self) -> Iterator[None]:
        """An `InputError` from within gets its message in this language."""
        try:
            yield
        except InputError as error:
            error.args = (Voice(self.language).unmarked(message_of(error)),)
            raise

    def date(self, day: datetime.date) -> str:
        """In Persian the Solar Hijri date comes first: `1404/01/01 (2025-03-21)`."""
        if self.language == "en":
            return day.isoformat()
        from persiantools.jdatetime import JalaliDate

        solar = JalaliDate(day)  # type: ignore[no-untyped-call]
        return f"{solar.year}/{solar.month:02}/{solar.day:02} ({day.isoformat()})"

    def unit(self, symbol: str) -> str:
        return _IN_PLACE_OF[self.units].get(symbol, symbol)

    def converted(self, text: str) -> str:
        unit = _IN_PLACE_OF[self.units].get(text.partition(" ")[2])
        if unit and isinstance(text, Amount):
            return format_quantity(text.value, parse_unit(unit).dimension, unit, text.digits)
        return str(text)

    def _part(self, part: object) -> str:
        if isinstance(part, Phrase):
            template = self._template(part)
            return filled(template, lambda name: self._part(part.values[name])) if part.values else template
        text = part.write(self.converted) if isinstance(part, Formula) else self.converted(_text(part))
        return _in_order(text) if self.right_to_left and text and not _PERSIAN_LETTER.search(text) else text

    def _template(self, phrase: Phrase) -> str:
        if self.language == "en":
            return phrase.template
        return _persian(phrase.translations.get("fa") or translations("fa").get(phrase.template, phrase.template))


def without_marks(text: str) -> str:
    return text.replace(LEFT_TO_RIGHT, "").replace(RIGHT_TO_LEFT, "")


def _text(part: object) -> str:
    return part if isinstance(part, str) else str(part)


def _in_order(text: str) -> str:
    """Keeps "12 mm" or "(3.0, -1.5)" whole and left to right, and apart from the next such run."""
    return f"{LEFT_TO_RIGHT}{text}{LEFT_TO_RIGHT}{RIGHT_TO_LEFT}"


@cache
def _persian(template: str) -> str:
    pieces = PLACEHOLDER.split(template)
    if not _PERSIAN_LETTER.search(template) and any(map(str.isalpha, "".join(pieces[::2]))):
        return template
    pieces[::2] = (
        _LATIN_RUN.sub(lambda run: _in_order(run[0]), piece.replace(",", "،").replace(";", "؛"))
        for piece in pieces[::2]
    )
    pieces[1::2] = (f"{{{name}}}" for name in pieces[1::2])
    return "".join(pieces)
