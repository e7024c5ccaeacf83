"""Progress on the error stream, so that it never mixes with results."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console

from ifc_checker.progress import Progress
from ifc_checker.reports.terminal import plain
from ifc_checker.wording.phrases import Phrase
from ifc_checker.wording.voice import Voice

# A log gets a line only now and then, and none for work that is soon done.
_SECONDS_BETWEEN_LINES = 3.0


@contextmanager
def shown_progress(voice: Voice) -> Iterator[Progress]:
    console = Console(stderr=True, highlight=False)
    if console.is_terminal:
        with console.status(plain(voice.say(Phrase("Starting")))) as status:
            yield lambda stage: status.update(plain(voice.say(stage)))
        return
    last = time.monotonic()

    def log(stage: str) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            console.print(plain(voice.say(stage)), soft_wrap=True)
            last = time.monotonic()

    yield log
