"""Settings of the whole process, which the program may change and the library may not."""

import atexit
import ctypes
import gc
import mmap
import os
import signal
import sys
import threading
from contextlib import suppress
from pathlib import Path

# The options of glibc's mallopt.
_TRIM_THRESHOLD, _TOP_PAD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -2, -3, -8
_MEGABYTE = 2**20
_PADDING_MEGABYTES = 16
# Well above what SciPy's libraries and the buffers of its BLAS take, and below what any command goes on to need.
_MEGABYTES_FOR_SCIPY = 192


def tune_for_arrays() -> None:
    """Must come before numpy is imported."""
    # Our matrices are small, and idle BLAS threads spin on the cores that mesh and draw.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform == "linux":
        # Keeps freed arrays for the next ones, instead of asking the system for their pages again.
        with suppress(OSError, AttributeError):
            set_option = ctypes.CDLL(None).mallopt
            for option, megabytes in ((_MMAP_THRESHOLD, 32), (_TRIM_THRESHOLD, 128), (_TOP_PAD, _PADDING_MEGABYTES)):
                set_option(option, megabytes * _MEGABYTE)
            if memory_is_limited():
                set_option(_ARENA_MAX, 1)  # or each thread would set 64 MB of the limit aside


def memory_is_limited() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    limits = (resource.RLIMIT_AS, resource.RLIMIT_DATA)
    return any(resource.getrlimit(limit)[0] != resource.RLIM_INFINITY for limit in limits)


def reached_memory_limit() -> bool:
    """Whether it came so near the limit on its address space that a request may have failed. Only Linux tells."""
    if sys.platform != "linux" or not memory_is_limited():
        return False
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    peak_kilobytes = Path("/proc/self/status").read_bytes().partition(b"VmPeak:")[2].split()[0]
    return limit != resource.RLIM_INFINITY and limit - int(peak_kilobytes) * 1024 < _PADDING_MEGABYTES * _MEGABYTE


def load_linear_algebra() -> None:
    """SciPy's OpenBLAS asks for its buffer for ever if it is refused. So it takes that now, while there is room."""
    import numpy as np

    mmap.mmap(-1, _MEGABYTES_FOR_SCIPY * _MEGABYTE, access=mmap.ACCESS_COPY).close()
    import scipy.linalg

    scipy.linalg.lu_factor(np.eye(2))


def leave_garbage_to_exit() -> None:
    gc.disable()
    atexit.register(gc.freeze)


def follow(supervisor: int) -> None:
    """To the user the two processes are one: this one ends when the other is killed, and one Ctrl+C counts once."""
    import psutil

    def end_with_it() -> None:
        with suppress(psutil.NoSuchProcess):
            psutil.Process(supervisor).wait()
        os._exit(1)

    def interrupt_once(*_: object) -> None:
        signal.signal(signal.SIGINT, lambda *_: None)
        raise KeyboardInterrupt

    threading.Thread(target=end_with_it, daemon=True).start()
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt_once)
