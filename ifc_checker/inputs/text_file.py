"""The text of a file, whichever editor saved it."""

import codecs
import re
from pathlib import Path

from ifc_checker.errors import InputError
from ifc_checker.inputs.limits import MEGABYTE, Limit
from ifc_checker.phrase import Phrase

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UNMARKED_STARTS = (
    (re.compile(rb"[^\0]\0\0\0"), "utf-32-le"),
    (re.compile(rb"\0\0\0[^\0]"), "utf-32-be"),
    (re.compile(rb"[^\0]\0"), "utf-16-le"),
    (re.compile(rb"\0[^\0]"), "utf-16-be"),
)
# In Windows-1256 whole words lie outside ASCII; in Windows-1252 only single letters within words do.
_PERSIAN_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[\x81\x8d\x8e\x90\x98\xc1-\xed]{2,}(?![A-Za-z\x80-\xff])")
_ODD_SPACES = re.compile("[\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u3000]")
_INVISIBLE = re.compile("[\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_DOS_END_OF_FILE = "\x1a"


def read_text(path: Path, size_limit: Limit) -> str:
    """Decoded, with `\\n` line ends, ordinary spaces and no direction marks."""
    content = read_bytes(path, size_limit)
    try:
        text = decode(content)
    except UnicodeDecodeError:
        raise InputError(Phrase("{path}: this is not readable text; save the file as UTF-8", path=path)) from None
    text = plain_spaces(text.replace("\r\n", "\n").replace("\r", "\n").rstrip(_DOS_END_OF_FILE))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(
            Phrase(
                "{path}:{line}: this is not a text file: it holds the control code {control}",
                path=path,
                line=line,
                control=f"{ord(control[0]):#04x}",
            )
        )
    return text


def plain_spaces(text: str) -> str:
    return _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text))


def read_bytes(path: Path, size_limit: Limit) -> bytes:
    allowed = size_limit.value * MEGABYTE
    content = bytearray()
    try:
        if path.is_dir():
            raise InputError(Phrase("{path}: this is a folder, not a file", path=path))
        if path.stat().st_size > allowed:
            raise size_limit.exceeded(Phrase("{path}: the file's size", path=path))
        # A pipe has no size to ask for, so the limit is also applied while reading.
        with path.open("rb") as file:
            while len(content) <= allowed and (chunk := file.read(MEGABYTE)):
                content += chunk
    except FileNotFoundError:
        raise InputError(Phrase("{path}: no such file", path=path)) from None
    except (OSError, ValueError) as error:
        raise InputError(
            Phrase("{path}: cannot be read: {cause}", path=path, cause=getattr(error, "strerror", None) or error)
        ) from None
    if len(content) > allowed:
        raise size_limit.exceeded(Phrase("{path}: the file's size", path=path))
    return bytes(content)


def decode(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content[len(mark) :].decode(encoding)
    for start, encoding in _UNMARKED_STARTS:
        if start.match(content):
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("cp1256") if _PERSIAN_WORD.search(content) else content.decode("cp1252", "replace")
