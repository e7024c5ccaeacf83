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


def fold(text: str) -> str:
    """The form in which names are compared: no case, accents, joiners, Arabic variants or repeated spaces."""
    if text.isascii():
        return " ".join(text.lower().split())
    decomposed = unicodedata.normalize("NFKD", text.translate(_ARABIC_LETTERS).replace("\u200c", " "))
    bare = "".join(char for char in decomposed if unicodedata.category(char) not in ("Mn", "Cf") or char in _VOICING)
    letters = unicodedata.normalize("NFC", bare).translate(_ARABIC_LETTERS)
    # The Turkish dotless i has the same capital as the dotted one.
    return " ".join(latin_digits(letters).casefold().replace("\u0131", "i").split())


def printable(text: str) -> str:
    """One line that is safe in a terminal and legal in XML."""
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)
