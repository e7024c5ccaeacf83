import errno

# In every message that reports it, and so how a batch knows it of a submission.
OUT_OF_MEMORY = "ran out of memory"
# Windows: not enough memory, of storage, of system resources, and a paging file that is too small.
_WINDOWS_CODES = (8, 14, 1450, 1455)
# Libraries and the loader have no class for it, only these words.
_SIGNS = (
    "bad_alloc",
    "bad allocation",
    "out of memory",
    "cannot allocate memory",
    "memory allocation failed",
    "malloc fails",
    "not enough memory",
    "paging file is too small",
    "failed to map segment",
    "cannot map zero-fill pages",
    "can't start new thread",
    "can't allocate lock",
)


class InputError(Exception):
    """A model, project, mapping or rule file that cannot be used. The message names the file and the cause."""


def message_of(error: BaseException) -> str:
    """As `str`, but a phrase stays one, and so can still be said in another language."""
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], str) else str(error)


def lack_of_memory(error: BaseException) -> BaseException | None:
    """The error, or the one that led to it, which shows that memory ran out."""
    chain: list[BaseException] = []
    link: BaseException | None = error
    while link is not None and link not in chain:
        chain.append(link)
        link = link.__cause__ or link.__context__
    if isinstance(error, InputError):
        # Python's parser raises MemoryError for an expression that is nested too deeply, which is the input's fault.
        chain = [each for each in chain if not isinstance(each, MemoryError)]
    return next(filter(_shows_lack_of_memory, reversed(chain)), None)


def _shows_lack_of_memory(error: BaseException) -> bool:
    if isinstance(error, OSError) and error.errno:
        return error.errno == errno.ENOMEM or getattr(error, "winerror", None) in _WINDOWS_CODES
    if isinstance(error, InputError | ValueError | LookupError):  # these quote the user's text
        return False
    return isinstance(error, MemoryError) or any(sign in str(error).lower() for sign in _SIGNS)
