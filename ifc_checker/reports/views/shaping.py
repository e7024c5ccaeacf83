"""Persian for a Pillow that cannot shape it. On Windows and macOS it lacks the library for that, as a rule."""

import re
import unicodedata
from functools import cache
from itertools import pairwise

_FORMS = ("<isolated>", "<final>", "<initial>", "<medial>")
_PRESENTATION_FORMS = (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD))
_MIRRORED = str.maketrans("()[]{}«»<>", ")(][}{»«><")
_UNSEEN = dict.fromkeys(map(ord, "\u200c\u200e\u200f"))
_LAM_ALEF = {"\ufedf\ufe8e": "\ufefb", "\ufee0\ufe8e": "\ufefc"}
# Over a letter for each character's direction: left to right, right to left, a digit, or neither.
_LEFT_TO_RIGHT_RUN = re.compile(r"L(?:[LD ]*[LD])?|D(?: ?D)*")
_RIGHT_TO_LEFT_RUN = re.compile(r"R(?:[RD ]*[RD])?")
_DIRECTIONS = {"L": "L", "R": "R", "AL": "R", "EN": "D", "AN": "D"}


def as_drawn(text: str) -> str:
    """Its letters in their joined forms, and in the order in which they stand from left to right."""
    text = _joined(text)
    directions = "".join(_DIRECTIONS.get(unicodedata.bidirectional(char), " ") for char in text)
    if directions.lstrip("D ").startswith("R"):
        return _reversed(text, directions).translate(_UNSEEN)
    for run in _RIGHT_TO_LEFT_RUN.finditer(directions):
        text = text[: run.start()] + _reversed(text[run.start() : run.end()], run[0]) + text[run.end() :]
    return text.translate(_UNSEEN)


def _reversed(text: str, directions: str) -> str:
    chars = list(text.translate(_MIRRORED))
    for run in _LEFT_TO_RIGHT_RUN.finditer(directions):
        chars[run.start() : run.end()] = text[run.start() : run.end()][::-1]
    return "".join(reversed(chars))


def _joined(text: str) -> str:
    forms, letters = _forms(), [char for char in text if not unicodedata.combining(char)]
    # Whether each letter is joined to the one before it.
    joins = [False, *((a, "<initial>") in forms and (b, "<final>") in forms for a, b in pairwise(letters)), False]
    shaped = "".join(
        forms.get((char, _FORMS[joins[place] + 2 * joins[place + 1]]), char) for place, char in enumerate(letters)
    )
    for pair, ligature in _LAM_ALEF.items():
        shaped = shaped.replace(pair, ligature)
    return shaped


@cache
def _forms() -> dict[tuple[str, str], str]:
    parts = {chr(code): unicodedata.decomposition(chr(code)).split() for code in _PRESENTATION_FORMS}
    return {(chr(int(each[1], 16)), each[0]): form for form, each in parts.items() if len(each) == 2}
