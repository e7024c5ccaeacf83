"""Finding words in the names that people give to elements and materials."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Generic, TypeVar

from ifc_checker.inputs.spelling import fold_word

Meaning = TypeVar("Meaning")

# Kana and Chinese characters, which are written without spaces, so that each counts as a word.
_UNSPACED = "\u3041-\u30fa\u30fc-\u9fff"
_PIECE = re.compile(rf"(\d+|#|[{_UNSPACED}]|(?:[^\W\d_{_UNSPACED}]|\*)+)")
_CAMEL_HUMP = re.compile("(?<=[a-zß-öø-ÿğış\u0430-\u045f])(?=[A-ZÀ-ÖØ-ÞĞİŞ\u0400-\u042f])")
_TOKEN = re.compile(r"(?:[^\W_]|\$)+")
_UUID = re.compile(r"[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_IFC_GUID = re.compile(r"(?<![\w$])[0-3][\w$]{21}(?![\w$])")
_TIMES = "[x\u0445\u00d7]"
_SIZE = re.compile(rf"(?:{_TIMES}?\d+)+(?:mm|cm|\u043c\u043c)?")
_SECOND_DIMENSION = re.compile(rf" ?(?:{_TIMES} ?|/)\d")
# Parts two pieces of one token. It is the sign that an IFC GUID holds among its letters.
_GLUE = "$"
_LONGEST_CODE = 3
_GRADE_DIGITS = 3
_LONGEST_NAME = 300


class Vocabulary(Generic[Meaning]):
    """Whole words, in any spelling. In an entry, `*` stands for any letters and `#` for a number.

    A stretch of text counts for its longest entry only, so "concrete block" is no sign of concrete.
    An entry of up to three letters is a code: it counts only as a token of its own, with or without a size after
    it, and only with the dots or accents that it is given, since "c.a." is concrete and "ca." is not.
    """

    def __init__(self, entries: Iterable[tuple[str, Meaning]]) -> None:
        self._by_start: dict[str, list[tuple[_Entry, Meaning]]] = {}
        for order, (written, meaning) in enumerate(entries):
            if pieces := _PIECE.findall(fold_word(_CAMEL_HUMP.sub(" ", written))):
                start = pieces[0][:2]
                start = "" if "*" in start or start == "#" else start
                self._by_start.setdefault(start, []).append((_Entry(written, pieces, order), meaning))
        self._found: dict[str, dict[Meaning, str]] = {}

    def find(self, text: str) -> dict[Meaning, str]:
        """Each meaning in the text, with the words that carry it."""
        if text not in self._found:
            self._found[text] = dict(reversed(list(self._matches(_Name(text[:_LONGEST_NAME])))))
        return self._found[text]

    def _matches(self, name: "_Name") -> Iterator[tuple[Meaning, str]]:
        anywhere = self._possible("", name.plain)
        start = 0
        while start < len(name.plain):
            keys = {name.plain[start], name.plain[start : start + 2]}
            possible = anywhere + [pair for key in keys for pair in self._possible(key, name.plain)]
            end = start
            for entry, meaning in sorted(possible, key=lambda pair: pair[0].rank):
                if (end := entry.reach(name, start)) > start:
                    yield meaning, re.sub(f"(?<=[{_UNSPACED}]) ", "", name.plain[start:end])
                    break
            start = name.plain.find(" ", end) + 1 or len(name.plain)

    def _possible(self, start: str, plain: str) -> list[tuple["_Entry", Meaning]]:
        # Compiling patterns is what takes time, so an entry's letters are looked for first.
        return [
            (entry, meaning)
            for entry, meaning in self._by_start.get(start, ())
            if entry.stem in plain and all(literal in plain for literal in entry.literals)
        ]


class _Name:
    """A text as its runs of letters and of digits, with what stood between them."""

    def __init__(self, text: str) -> None:
        self.written = unicodedata.normalize("NFKC", text)
        text = _IFC_GUID.sub(_guid_as_one_token, _UUID.sub(" ", self.written))
        text = _TOKEN.sub(_parted_at_humps, text).replace("*", "\u00d7").replace("#", " ")
        self._parts: list[str] = _PIECE.split(fold_word(text))  # gap, piece, gap, ..., gap
        self.plain = " ".join(self._parts[1::2])

    def starts_token(self, start: int) -> bool:
        index = 2 * self.plain.count(" ", 0, start)
        return index == 0 or not self._is_glued(index)

    def after(self, end: int) -> tuple[str, str]:
        """The rest of the token, and the rest of the text."""
        first = last = 2 * self.plain.count(" ", 0, end) + 2
        while last < len(self._parts) - 1 and self._is_glued(last):
            last += 2
        return "".join(self._parts[first:last]).replace(_GLUE, ""), "".join(self._parts[first:]).replace(_GLUE, "")

    def _is_glued(self, index: int) -> bool:
        before, gap, after = self._parts[index - 1 : index + 2]
        return not gap.strip(_GLUE) and not re.search(f"[{_UNSPACED}]", before + after)


class _Entry:
    def __init__(self, written: str, pieces: list[str], order: int) -> None:
        self._written, self._pieces, self._order = written, pieces, order
        self.stem = pieces[0].strip("*#").partition("*")[0]

    @cached_property
    def literals(self) -> list[str]:
        return re.findall(r"[^*# ]+", " ".join(self._pieces))

    @cached_property
    def rank(self) -> tuple[int, int]:
        """The longest first, and of equals the latest, which is the user's own."""
        return -len("".join(self._pieces).replace("*", "")), -self._order

    def reach(self, name: _Name, start: int) -> int:
        """Where its match from `start` ends, which is `start` if there is none."""
        match = self._pattern.match(name.plain, start)
        if not match or (self._is_code and not self._stands_alone(name, start, match.end())):
            return start
        return match.end()

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        # Spaces are optional, since compounds are written joined, apart or with a non-joiner.
        parts = (r"\d+" if piece == "#" else re.sub(r"\*+", r"[^\\W\\d]*", piece) for piece in self._pieces)
        return re.compile(" ?".join(parts) + r"(?!\S)")

    @cached_property
    def _is_code(self) -> bool:
        letters = "".join(filter(str.isalpha, "".join(self._pieces)))
        return len(letters) <= _LONGEST_CODE and not re.search(f"[{_UNSPACED}]", letters)

    @cached_property
    def _spelling(self) -> str:
        """What a text must hold letter for letter, if the code has dots or accents."""
        letters = "".join(self._pieces)
        written = unicodedata.normalize("NFKC", self._written).casefold().rstrip(".")
        marked = "." in written or not written.isascii()
        return written if marked and letters.isascii() and letters.isalpha() else ""

    def _stands_alone(self, name: _Name, start: int, end: int) -> bool:
        if not name.starts_token(start) or self._spelling not in name.written.casefold():
            return False
        in_token, in_text = name.after(end)
        if self._pieces[-1].isdigit():
            # C30x30 is a size, not a class, while the J2 of S355J2 belongs to the grade.
            is_grade = sum(len(piece) for piece in self._pieces if piece.isdigit()) >= _GRADE_DIGITS
            return not _SECOND_DIMENSION.match(in_text) and (is_grade or not in_token)
        return not in_token or bool(_SIZE.fullmatch(in_token))


def _guid_as_one_token(match: re.Match[str]) -> str:
    # A name can have a GUID's length too, but it has more underscores or fewer humps.
    scrambled = match[0].count("_") < len(_CAMEL_HUMP.findall(match[0])) or _GLUE in match[0]
    return match[0].replace("_", _GLUE) if scrambled else match[0]


def _parted_at_humps(token: re.Match[str]) -> str:
    """The humps of OakFloor part words as spaces would. Those of a scrambled name do not."""
    parts = _CAMEL_HUMP.split(token[0])
    words = [*parts[:-1], parts[-1].rstrip("0123456789")]
    tidy = all(word.isalpha() and word.istitle() and len(word) >= _LONGEST_CODE for word in words)
    return (" " if tidy else _GLUE).join(parts)
