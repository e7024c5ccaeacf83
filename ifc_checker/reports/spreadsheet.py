"""CSV that opens properly in Excel, and whose cells stay text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from ifc_checker.inputs.spelling import printable
from ifc_checker.wording.voice import Voice

# A cell that starts like this is run as a formula; where Excel splits at semicolons, so is what follows one.
_FORMULA_START = re.compile(r"(^|;)(?=[\s\"]*[=+\-@])")


def csv_bytes(rows: Iterable[Sequence[str | float]], voice: Voice | None = None) -> bytes:
    """With a byte-order mark, without which Excel misreads Persian."""
    text, say = io.StringIO(), (voice or Voice()).unmarked
    for row in rows:
        csv.writer(text).writerow(
            _FORMULA_START.sub(r"\1'", printable(say(cell))) if isinstance(cell, str) else cell for cell in row
        )
    return text.getvalue().encode("utf-8-sig")
