"""Making a user's text fit for a cell, a sheet's tab or a file's name."""

import itertools
import re
import unicodedata
from collections.abc import Collection

FORMULA_STARTS = ("=", "+", "-", "@")
# Control characters, and those that XML has no place for.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_SHEET_NAME_BYTES = 62  # Excel allows 31 UTF-16 units
_FILE_STEM_BYTES = 120  # leaves room for the folder within Windows' 260 characters


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(FORMULA_STARTS)


def sheet_name(wanted: str, taken: Collection[str]) -> str:
    """The nearest name that Excel allows. It keeps “History” for itself."""
    allowed = re.sub(r"[\[\]:*?/\\]", "_", printable(wanted))
    return _unique(allowed, [*taken, "History"], "' ", _SHEET_NAME_BYTES, "utf-16-le")


def file_stem(wanted: str, taken: Collection[str]) -> str:
    """The nearest name, without an ending, that Linux, macOS and Windows all take for one ordinary file."""
    allowed = re.sub(r'[<>:"/\\|?*]', "_", printable(wanted)).strip(". ")
    if _WINDOWS_DEVICE.match(allowed) or allowed.startswith(("-", "~")):
        allowed = "_" + allowed
    return _unique(allowed, taken, ". ", _FILE_STEM_BYTES, "utf-8")


def _unique(wanted: str, taken: Collection[str], not_at_ends: str, most_bytes: int, encoding: str) -> str:
    def ending_in(tail: str) -> str:
        cut = wanted.strip(not_at_ends).encode(encoding)[: most_bytes - len(tail.encode(encoding))]
        return (cut.decode(encoding, "ignore").rstrip(not_at_ends) or "_") + tail

    folded = {_folded(name) for name in taken}
    tails = itertools.chain([""], (f" ({number})" for number in itertools.count(2)))
    return next(name for name in map(ending_in, tails) if _folded(name) not in folded)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name.upper().casefold())


def inert(text: str) -> str:
    """For CSV and the clipboard, where only a leading apostrophe stops a spreadsheet from computing it."""
    text = printable(text)
    return "'" + text if looks_like_formula(text) else text
