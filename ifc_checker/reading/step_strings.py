"""The strings of ISO 10303-21, with all their escapes and code pages."""

import re
from functools import lru_cache

# The character after \S\ may be an apostrophe, which some programs double and some do not.
ESCAPE = (
    r"\\\\|\\X2\\(?:[0-9A-Fa-f]{4})*+\\X0\\|\\X4\\(?:[0-9A-Fa-f]{8})*+\\X0\\|\\X\\[0-9A-Fa-f]{2}|\\P[A-I]\\|\\[NF]\\"
    r"|\\S\\(?:''?(?![,)])|[ -&(-~])"
)
_TOKEN = re.compile(f"{ESCAPE}|''")
_NOT_PLAIN = re.compile(r"[^ -~]+")


@lru_cache(maxsize=4096)
def plainly_escaped(written: str) -> str:
    """A string's content, written again with only the escapes that every parser reads."""
    content = _decoded(written.replace("\r", "").replace("\n", ""))
    return _NOT_PLAIN.sub(_escaped, content.replace("\\", "\\\\").replace("'", "''"))


def _decoded(written: str) -> str:
    page = "iso8859_1"

    def meaning(token: re.Match[str]) -> str:
        nonlocal page
        escape = token[0]
        if escape in ("''", "\\\\"):
            return escape[0]
        if escape.startswith("\\S"):
            return bytes([ord(escape[3]) + 128]).decode(page, "replace")
        if escape.startswith("\\X\\"):
            return chr(int(escape[3:], 16))
        if escape.startswith("\\X"):
            return bytes.fromhex(escape[4:-4]).decode("utf-16-be" if escape[2] == "2" else "utf-32-be", "replace")
        if escape.startswith("\\P"):
            page = f"iso8859_{ord(escape[2]) - ord('A') + 1}"
        return ""  # \N\ and \F\ only break lines and pages when the file is printed

    return _TOKEN.sub(meaning, written).replace("\0", "")


def _escaped(run: re.Match[str]) -> str:
    if max(map(ord, run[0])) > 0xFFFF:
        return f"\\X4\\{run[0].encode('utf-32-be').hex().upper()}\\X0\\"
    return f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\"
