"""What to tell someone who has misspelt a name."""

import difflib
from collections.abc import Iterable
from functools import reduce

from ifc_checker.inputs.spelling import fold, printable
from ifc_checker.phrase import Phrase

_LONGEST_QUOTE = 60
_MOST_CHOICES_LISTED = 12


def name_key(name: str) -> str:
    """The form in which keys and choices are compared: any letter case, and `-`, `_` or a space alike."""
    return fold(name).replace("-", "_").replace(" ", "_")


def quoted(text: str) -> str:
    """A user's words, short and safe enough for a one-line message."""
    shortened = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "..."
    return f"'{printable(shortened)}'"


def either(texts: Iterable[str]) -> str:
    return reduce(lambda one, other: Phrase("{one} or {other}", one=one, other=other), map(quoted, texts))


def suggest(written: str, known: Iterable[str], most: int = 1) -> str:
    """The end of a message about an unknown name: the nearest known one, else the whole list if it is short."""
    by_key = {name_key(name): name for name in known}
    key = name_key(written[:_LONGEST_QUOTE])
    nearest = difflib.get_close_matches(key, by_key, n=most, cutoff=0.7)
    nearest = nearest or [other for other in by_key if other.endswith(f".{key}")]
    if nearest:
        return Phrase("; did you mean {name}?", name=either(by_key[each] for each in nearest[:most]))
    if 0 < len(by_key) <= _MOST_CHOICES_LISTED:
        return Phrase("; choose from {choices}", choices=printable(", ".join(by_key.values())))
    return ""
