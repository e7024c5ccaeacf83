"""Text that is English, and remembers enough to be said otherwise. It lies below `inputs`, whose errors are phrases."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Self

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Phrase(str):
    """Its template is looked up under `languages/`, unless it brings its own translations."""

    __slots__ = ("template", "translations", "values")
    template: str
    values: Mapping[str, object]
    translations: Mapping[str, str]

    def __new__(cls, template: str, translations: Mapping[str, str] | None = None, /, **values: object) -> Self:
        phrase = super().__new__(cls, filled(template, lambda name: str(values[name])) if values else template)
        phrase.template, phrase.values, phrase.translations = template, values, translations or {}
        return phrase


def filled(template: str, value_of: Callable[[str], str]) -> str:
    pieces = list(_pieces(template))
    pieces[1::2] = map(value_of, pieces[1::2])
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _pieces(template: str) -> tuple[str, ...]:
    return tuple(PLACEHOLDER.split(template))


def joined(separator: str, parts: Iterable[str]) -> str:
    kept = {str(number): part for number, part in enumerate(parts) if part}
    if len(kept) < 2:
        return next(iter(kept.values()), "")
    return Phrase(separator.join(f"{{{name}}}" for name in kept), **kept)
