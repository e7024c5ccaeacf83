"""One spelling for text that people write in several."""

import re
import unicodedata

_DIGITS = str.maketrans("۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫٪−", "01234567890123456789.%-")
_ARABIC_LETTERS = str.maketrans("يىكةۀ", "ییکهه", "ـ")
# A voiced kana is another letter, not an accented one.
_VOICING = "\u3099\u309a"
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def latin_digits(text: str) -> str:
    return text.translate(_DIGITS)


def fold(text: str, kept: str = "") -> str:
    """The form in which names are compared: no case, accents, joiners, Arabic variants or repeated spaces.

    Topics take their GUIDs from it, so it must not change. `kept` are marks that stay.
    """
    if text.isascii():
        return " ".join(text.lower().split())
    decomposed = unicodedata.normalize("NFKD", text.translate(_ARABIC_LETTERS).replace("\u200c", " "))
    bare = "".join(char for char in decomposed if unicodedata.category(char) not in ("Mn", "Cf") or char in kept)
    return " ".join(latin_digits(bare.translate(_ARABIC_LETTERS)).casefold().split())


def fold_word(text: str) -> str:
    """For the vocabulary. The Turkish dotless i has the same capital as the dotted one."""
    return unicodedata.normalize("NFC", fold(text, _VOICING)).replace("\u0131", "i")


def printable(text: str) -> str:
    """One line that is safe in a terminal and legal in XML."""
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def ifc_label(text: str) -> str:
    """Printable, and within the 255 characters that IFC allows."""
    return printable(text)[:250]
