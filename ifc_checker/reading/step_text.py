"""A STEP file as it was saved, turned into the plain ASCII that the parsers read without loss."""

import re
from dataclasses import dataclass

from ifc_checker.errors import InputError
from ifc_checker.inputs.suggestions import quoted
from ifc_checker.inputs.text_file import decode
from ifc_checker.reading.step_strings import ESCAPE, plainly_escaped
from ifc_checker.wording.phrases import Phrase

# Candidate releases and addenda are read with the final schema of their family.
_FAMILIES = (("IFC2X3", "IFC2X3"), ("IFC4X3", "IFC4X3_ADD2"), ("IFC4", "IFC4"))
_UNSUPPORTED_4X = re.compile("IFC4X(?!3)")
_COMMENT = r"/\*[^*]*+(?:\*(?!/)[^*]*+)*+(?:\*/|\Z)"
_START = re.compile(rf"(?:\s|{_COMMENT})*+ISO-10303-21\s*;", re.IGNORECASE)
_END = re.compile(r"END-ISO-10303-21\s*;?", re.IGNORECASE)
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_STRING_OR_COMMENT = re.compile(rf"'(?:[^'\\]++|''|{ESCAPE}|\\)*+'|{_COMMENT}")
_NEEDS_REPAIR = re.compile(r"[^ -\[\]-~]")


@dataclass(frozen=True)
class StepText:
    text: str
    schema: str  # IFC2X3, IFC4 or IFC4X3


def clean_step_text(content: bytes, label: str) -> StepText:
    if not content.strip():
        raise InputError(Phrase("{file}: the file is empty", file=label))
    try:
        text = decode(content)
    except UnicodeDecodeError:
        raise InputError(
            Phrase("{file}: the text cannot be decoded: the file is truncated, or is not IFC", file=label)
        ) from None
    start = _START.match(text)
    if not start:
        raise InputError(Phrase("{file}: {text}", file=label, text=_what_else(text)))
    text = "ISO-10303-21;" + _STRING_OR_COMMENT.sub(_repair, text[start.end() :])
    end = _END.search(text, max(0, len(text.rstrip("\0\x1a \t\r\n")) - 2000))
    if not end:
        raise InputError(
            Phrase("{file}: the file is truncated: it has no END-ISO-10303-21. Export or copy it again", file=label)
        )
    text = text[: end.start()] + "END-ISO-10303-21;\n"
    return _with_known_schema(text if text.isascii() else text.encode("ascii", "ignore").decode(), label)


def _what_else(text: str) -> str:
    if text.lstrip().startswith("<") and "ifc" in text[:2000].lower():
        return Phrase("ifcXML is not supported; export the model as .ifc or .ifczip")
    return Phrase("this is not an IFC file: it does not begin with ISO-10303-21")


def _with_known_schema(text: str, label: str) -> StepText:
    declared = _SCHEMA.search(text)
    if not declared:
        raise InputError(Phrase("{file}: the header names no schema (FILE_SCHEMA is missing)", file=label))
    name = declared[1].strip().upper()
    for family, final in _FAMILIES:
        if name.startswith(family) and not _UNSUPPORTED_4X.match(name):
            return StepText(text[: declared.start(1)] + final + text[declared.end(1) :], family)
    raise InputError(
        Phrase(
            "{file}: the schema {name} is not supported; export as IFC2X3, IFC4 or IFC4X3",
            file=label,
            name=quoted(name),
        )
    )


def _repair(token: re.Match[str]) -> str:
    if token[0].startswith("/"):
        return " "
    return f"'{plainly_escaped(token[0][1:-1])}'" if _NEEDS_REPAIR.search(token[0]) else token[0]
