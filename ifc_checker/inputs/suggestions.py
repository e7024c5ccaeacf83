"""What to tell someone who has misspelt a name."""

import difflib
from collections.abc import Iterable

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


def suggest(written: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest known one, else the whole list if it is short."""
    by_key = {name_key(name): name for name in known}
    key = name_key(written[:_LONGEST_QUOTE])
    nearest = difflib.get_close_matches(key, by_key, n=1, cutoff=0.7)
    nearest = nearest or [other for other in by_key if other.endswith(f".{key}")]
    if nearest:
        return Phrase("; did you mean {name}?", name=quoted(by_key[nearest[0]]))
    if 0 < len(by_key) <= _MOST_CHOICES_LISTED:
        return Phrase("; choose from {choices}", choices=printable(", ".join(by_key.values())))
    return ""
