"""Typical floors ask the same questions, so the answers of pure functions are kept while a review lasts."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., object])

_MOST_ANSWERS = 20_000
_forgetters: list[Callable[[], None]] = []


def remembered(function: Function) -> Function:
    """Callers share an answer, so none may change it."""
    cached = lru_cache(_MOST_ANSWERS)(function)
    _forgetters.append(cached.cache_clear)
    return cast(Function, cached)


@contextmanager
def one_review() -> Iterator[None]:
    """Nearly all that a review makes lives to its end, so searching it for garbage meanwhile only costs time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        for forget in _forgetters:
            forget()
        if collecting:
            gc.enable()
