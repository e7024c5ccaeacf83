"""Finding words in the names that people give to elements and materials."""

import re
from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

from ifc_checker.inputs.spelling import fold

Meaning = TypeVar("Meaning")

_CAMEL_HUMP = re.compile(r"(?<=[a-zà-ÿ])(?=[A-Z])")
_PIECE = re.compile(r"\d+|#|[\u3040-\u9fff]|(?:[^\W\d_\u3040-\u9fff]|\*)+")
_LONGEST_NAME = 300


class Vocabulary(Generic[Meaning]):
    """Whole words, in any spelling. In an entry, `*` stands for any letters and `#` for a number.

    A stretch of text counts for its longest entry only, so "concrete block" is no sign of concrete.
    """

    def __init__(self, entries: Iterable[tuple[str, Meaning]]) -> None:
        meanings = {tuple(pieces): meaning for entry, meaning in entries if (pieces := _pieces(entry))}
        ordered = sorted(meanings, key=lambda pieces: -len("".join(pieces).replace("*", "")))
        self._entries = [(pieces, meanings[pieces]) for pieces in ordered]
        self._by_initial: dict[str, tuple[re.Pattern[str], list[Meaning]]] = {}
        self._found: dict[str, dict[Meaning, str]] = {}

    def find(self, text: str) -> dict[Meaning, str]:
        """Each meaning in the text, with the words that carry it."""
        if text not in self._found:
            plain = " ".join(_pieces(text[:_LONGEST_NAME].replace("*", " ").replace("#", " ")))
            self._found[text] = dict(reversed(list(self._matches(plain))))
        return self._found[text]

    def _matches(self, plain: str) -> Iterator[tuple[Meaning, str]]:
        start = 0
        while start < len(plain):
            regex, meanings = self._starting_with(plain[start])
            if match := regex.match(plain, start):
                yield meanings[(match.lastindex or 1) - 1], re.sub(r"(?<=[\u3040-\u9fff]) ", "", match[0])
            start = plain.find(" ", match.end() if match else start) + 1 or len(plain)

    def _starting_with(self, initial: str) -> tuple[re.Pattern[str], list[Meaning]]:
        if initial not in self._by_initial:
            fitting = [(pieces, meaning) for pieces, meaning in self._entries if pieces[0][0] in (initial, "*", "#")]
            # An empty group marks the entry: one around it would be opened at every try.
            alternatives = "|".join(f"{_pattern(pieces)}()" for pieces, _ in fitting) or "(?!)"
            self._by_initial[initial] = re.compile(rf"(?:{alternatives})(?!\S)"), [meaning for _, meaning in fitting]
        return self._by_initial[initial]


def _pieces(text: str) -> list[str]:
    return _PIECE.findall(fold(_CAMEL_HUMP.sub(" ", text)))


def _pattern(pieces: Iterable[str]) -> str:
    # Spaces are optional, since compounds are written joined, apart or with a non-joiner.
    return " ?".join(r"\d+" if piece == "#" else re.sub(r"\*+", r"[^\\W\\d]*", piece) for piece in pieces)
