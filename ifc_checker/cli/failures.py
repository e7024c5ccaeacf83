"""How a command that could not do its work ends: with one message, and never with the status of a finding."""

import os
import sys

from ifc_checker.errors import OUT_OF_MEMORY, InputError, lack_of_memory, message_of

UNUSABLE_INPUT = 2
NOT_FINISHED = 3
MEMORY_ADVICE = "This says nothing about the building. Close other programs, or allow more memory, and run it again."
_DEBUG_VARIABLE = "IFC_CHECKER_DEBUG"
_LAST_WORDS = f"ifc-checker {OUT_OF_MEMORY}. {MEMORY_ADVICE}\n".encode()
_STANDARD_ERROR = 2


def report_failure(error: BaseException, language: str = "en") -> int:
    """Gives the exit status."""
    try:
        return _report(error, language)
    except Exception as second:
        if not isinstance(second, MemoryError) and not lack_of_memory(second):
            raise
        os.write(_STANDARD_ERROR, _LAST_WORDS)  # made beforehand, so that it needs no memory
        return NOT_FINISHED


def _report(error: BaseException, language: str) -> int:
    # Imported here, since it may be the imports that failed.
    import traceback

    from ifc_checker.cli.process import reached_memory_limit
    from ifc_checker.inputs.spelling import printable

    lack = lack_of_memory(error)
    if isinstance(error, InputError) and not lack:
        from ifc_checker.wording.phrases import Phrase
        from ifc_checker.wording.voice import Voice

        voice = Voice("fa" if language == "fa" else "en")
        print(printable(voice.unmarked(Phrase("Error: {cause}", cause=message_of(error)))), file=sys.stderr)
        return UNUSABLE_INPUT
    if os.environ.get(_DEBUG_VARIABLE):
        traceback.print_exception(error)
    # A library that is refused memory may fail in any way, and not say why.
    if lack := lack or (error if reached_memory_limit() else None):
        message = f"ifc-checker {OUT_OF_MEMORY} ({str(lack).strip() or type(lack).__name__}). {MEMORY_ADVICE}"
    else:
        message = (
            f"ifc-checker failed through a fault of its own: {error!r}. Nothing was judged. "
            f"Please report it, with what it prints when {_DEBUG_VARIABLE}=1 is set."
        )
    print(printable(message), file=sys.stderr)
    return NOT_FINISHED
