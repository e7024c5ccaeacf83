"""Settings of the whole process, which the program may change and the library may not."""

import atexit
import ctypes
import gc
import os
import sys
from contextlib import suppress

# The options of glibc's mallopt.
_TRIM_THRESHOLD, _TOP_PAD, _MMAP_THRESHOLD = -1, -2, -3
_MEGABYTE = 2**20


def tune_for_arrays() -> None:
    """Must come before numpy is imported."""
    # Our matrices are small, and idle BLAS threads spin on the cores that mesh and draw.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform == "linux":
        # Keeps freed arrays for the next ones, instead of asking the system for their pages again.
        with suppress(OSError, AttributeError):
            set_option = ctypes.CDLL(None).mallopt
            for option, megabytes in ((_MMAP_THRESHOLD, 32), (_TRIM_THRESHOLD, 128), (_TOP_PAD, 16)):
                set_option(option, megabytes * _MEGABYTE)


def leave_garbage_to_exit() -> None:
    gc.disable()
    atexit.register(gc.freeze)
