"""Turns bytes into lines of text, whatever the encoding and the line ends."""

import codecs
import unicodedata
from collections.abc import Iterator
from io import TextIOWrapper
from itertools import islice
from string import ascii_letters, digits

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files import code_pages
from opday_services.intake.files.code_pages import UNDECODED
from opday_services.intake.files.sources import Source, reading

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE_WORDS = 1000
_FULL_WIDTH_SHIFT = 0xFEE0
_PLAIN_FORMS = {
    **dict.fromkeys(map(ord, "\xad\ufeff\u200b\u200e\u200f\u202a\u202c\u202d\u2060"), ""),
    **dict.fromkeys(map(ord, "\xa0\u2009\u202f"), " "),
    **{ord(each) + _FULL_WIDTH_SHIFT: each for each in ascii_letters + digits},
}
"""Characters that cannot be seen, or told by eye from plain ones, and would split a name in two."""


def check_encoding(name: str) -> None:
    """Raise `ValueError` unless this is the name of a text encoding, or empty."""
    try:
        b"day,hour".decode(name or "utf-8", "surrogateescape")
    except (LookupError, ValueError):
        raise ValueError(f"{name[:40]!r} is not an encoding such as cp1252 or gbk") from None


def text_lines(source: Source, code_page: str, notices: list[str]) -> Iterator[str]:
    """Each line with its end. A line that is not Unicode is read in `code_page`, if it is given."""
    decoder = _LegacyDecoder(source, code_page, notices)
    for number, line in enumerate(_lines(source), 1):
        if not line.isascii():
            line = code_pages.without_chance_letters(line)
            line = decoder.decode(line, number) if UNDECODED.search(line) else line
            line = unicodedata.normalize("NFC", line).translate(_PLAIN_FORMS)
        yield line.strip("\x1a")  # DOS ends a file with it


def toml_text(source: Source) -> str:
    """All of a file of settings."""
    if source.size > limits.SETTINGS_BYTES:
        raise UnusableInputError(source.name, f"the file is {limits.over(limits.SETTINGS_BYTES)}")
    return "".join(text_lines(source, "", []))


def _lines(source: Source) -> Iterator[str]:
    encoding, number = _unicode_form(source.start()), 0
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    with reading(source.name), TextIOWrapper(source.open(), encoding, errors) as file:
        while line := file.readline(limits.ROW_CHARACTERS + 1):
            number += 1
            if len(line) > limits.ROW_CHARACTERS:
                cause = f"the row has over {limits.ROW_CHARACTERS:,} characters"
                raise UnusableInputError(source.name, cause, number)
            if number > limits.ROWS:
                raise UnusableInputError(source.name, f"it has over {limits.ROWS:,} rows")
            yield line


def _unicode_form(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 4 and any(start):  # UTF-16 with no mark has a zero in every ASCII letter
        if not any(start[1::2]):
            return "utf-16-le"
        if not any(start[::2]):
            return "utf-16-be"
    return "utf-8"


class _LegacyDecoder:
    """No file says which code page it is in, so only Western text is read without being told."""

    def __init__(self, source: Source, code_page: str, notices: list[str]) -> None:
        self._source, self._named, self._notices = source, code_page, notices
        self._found = ""

    def decode(self, line: str, number: int) -> str:
        if self._named:
            try:
                return line.encode("utf-8", "surrogateescape").decode(self._named)
            except ValueError:
                raise self._refusal(line, number, self._named) from None
        page = self._found or code_pages.likeliest(self._sample())
        for word in code_pages.undecoded_words(line):
            if not code_pages.fits(word, page):
                raise self._refusal(line, number, code_pages.TITLES[page], word)
        text = code_pages.read(line, page)
        if not self._found:
            self._found = page
            self._notices.append(
                f"{self._source.name}, row {number}: the text is not UTF-8, and was read in the"
                f" encoding {code_pages.TITLES[page]} as {text.strip()[:80]!r}"
            )
        return text

    def _sample(self) -> set[str]:
        lines = (line for line in _lines(self._source) if not line.isascii())
        words = (word for line in lines for word in code_pages.undecoded_words(line))
        return {word[:80] for word in islice(words, _SAMPLE_WORDS)}

    def _refusal(self, line: str, number: int, tried: str, word: str = "") -> UnusableInputError:
        if "\0" in line or line.startswith(("%", "\x1f\udc8b")):
            cause = "it is not text, a workbook, Parquet or a zip"
            return UnusableInputError(self._source.name, cause, number)
        pages = (page for page in code_pages.TITLES if word and code_pages.fits(word, page))
        readings = " or ".join(f"{code_pages.read(word, page)[:40]!r} in {page}" for page in pages)
        cause = (
            f"the text is neither UTF-8 nor {tried}{readings and f', and may be {readings}'};"
            ' save it as UTF-8, or name its code page with --encoding, or `encoding = "..."` in'
            " scenario.toml"
        )
        return UnusableInputError(self._source.name, cause, number)
