"""One of a closed list, however an engineer writes it: `very high`, `خیلی زیاد`, `type 2`, `بله`."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import TypeVar

from ifc_checker.inputs.languages import translations, typed_words
from ifc_checker.inputs.numbers import as_written
from ifc_checker.inputs.spelling import fold
from ifc_checker.inputs.suggestions import name_key, suggest
from ifc_checker.phrase import Phrase

Choice = TypeVar("Choice")
_ROMAN = ("I", "II", "III", "IV", "V", "VI")
_SEPARATORS = re.compile(r"[\s_+:()،,-]")


def chosen(written: object, choices: Iterable[Choice]) -> Choice | None:
    """None unless it names exactly one."""
    text, by_name = as_written(written), {as_written(choice): choice for choice in choices}
    if exact := [name for name in by_name if name_key(name) == name_key(text)]:
        return by_name[exact[0]]
    if set(by_name) <= set(_ROMAN):
        return by_name.get(_ROMAN[number - 1]) if (number := class_number(text)) else None
    if text.isascii():
        return None
    key = _key(text)
    found = [choice for name, choice in by_name.items() if key in map(_key, _persian_names(name))]
    return found[0] if len(found) == 1 else None


def flag_of(written: object) -> bool | None:
    if isinstance(written, bool):
        return written
    key = _key(as_written(written))
    return next((name == "true" for name, words in typed_words()["flags"].items() if key in map(_key, words)), None)


def class_number(text: str) -> int | None:
    """Of a soil or a group: `2`, `II`, `type 2`, `تیپ دو`."""
    labels = "|".join(map(_key, typed_words()["class_labels"]))
    bare = re.sub(f"^(?:{labels})*", "", _key(text))
    for number, (roman, words) in enumerate(zip(_ROMAN, typed_words()["numbers"], strict=True), 1):
        if bare in map(_key, (str(number), roman, *words)):
            return number
    return None


def importance_group(text: str) -> int | None:
    """By its number, or by the name that Standard 2800 gives it."""
    named = (int(number) for number, words in typed_words()["groups"].items() if _key(text) in map(_key, words))
    return class_number(text) or next(named, None)


def choice_advice(written: str, choices: Sequence[str]) -> str:
    """The end of a message about what is no choice, in the language that it was written in."""
    names = choices if written.isascii() else [translations("fa").get(choice, choice) for choice in choices]
    # The names of systems differ by one word, so the nearest alone could mislead.
    return suggest(written, names, most=1 if written.isascii() else 3) or Phrase(
        "; choose from {choices}", choices=", ".join(names)
    )


def _persian_names(choice: str) -> list[str]:
    return [*filter(None, [translations("fa").get(choice)]), *typed_words()["choices"].get(choice, ())]


def _key(text: str) -> str:
    """A Persian compound is written joined, apart or with a half-space, so no space counts."""
    words = f" {' '.join(_SEPARATORS.sub(' ', fold(text)).split())} "
    for variant, usual in _same_words():
        words = variant.sub(usual, words)
    return words.replace(" ", "")


@cache
def _same_words() -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(f"(?<= ){fold(variant).replace(' ', ' ?')}(?= )"), fold(usual))
        for usual, variants in typed_words()["same"].items()
        for variant in variants
    ]
