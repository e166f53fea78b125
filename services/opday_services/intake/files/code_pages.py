"""Tells which Western code page some text is in, by whether it reads as words.

No file says which it is in. Windows-1252 is by far the commonest, so it is taken wherever it
reads as words. Excel's other two are taken only where just one of them does.
"""

import re
from collections.abc import Collection
from functools import cache, lru_cache

WINDOWS = "cp1252"
TITLES = {WINDOWS: "Windows-1252", "mac-roman": "Mac Roman", "cp850": "DOS 850"}
UNDECODED = re.compile("[\udc80-\udcff]")
"""The bytes that were not UTF-8, as Python keeps them in a text."""

_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_CAPITAL, _SMALL = "À-ÖØ-ÞŠŽŒŸ", "ß-öø-ÿšžœ"
_ACCENTED = re.compile(f"[{_CAPITAL}{_SMALL}]")
_LETTER = f"[A-Za-z{_CAPITAL}{_SMALL}]"
_PUNCTUATION = "\xa0\xad\xb4\u2013\u2014\u2018\u2019\u201c\u201d\u2026«»·•"
_SIGNS = "€£¢¥§©®™±²³¹¼½¾ªº÷¶"
_OPENING = "¡¿°µ\xd7"
_NOT_WESTERN = re.compile(
    rf"[^A-Za-z{_CAPITAL}{_SMALL}{_PUNCTUATION}{_SIGNS}{_OPENING}]"
    rf"|[^A-Za-z{_PUNCTUATION}]{{3}}|^[^A-Za-z{_PUNCTUATION}]{{2}}$"  # as other scripts give
    rf"|[a-z{_SMALL}][{_CAPITAL}]"
    rf"|[{_SIGNS}][a-z{_SMALL}]|{_LETTER}[{_SIGNS}¡¿]{_LETTER}"
    r"|^[A-Za-z]?[a-z][\u2013\u2014][a-z]|[a-z][\u2013\u2014][a-z]{1,2}$"  # a Mac's ñ and ó
    r"|[a-z]{2}\u2019[aonz]"  # and its í
)
_BY_CHANCE = re.compile("(?<=[A-Z\udc93])[\u0252\u0254\u0260](?![a-z])")


def without_chance_letters(line: str) -> str:
    """In Windows-1252, É and then a curly quote or a hard space are also UTF-8, for phonetics."""
    return _BY_CHANCE.sub(lambda match: match[0].encode().decode("ascii", "surrogateescape"), line)


def undecoded_words(line: str) -> list[str]:
    """The words that are not UTF-8."""
    return [word for word in _WORD.findall(line) if UNDECODED.search(word)]


def likeliest(words: Collection[str]) -> str:
    """The code page in which to read a file that has these words. It may not fit them all."""
    fitting = [page for page in TITLES if all(fits(word, page) for word in words)]
    readings = {tuple(read(word, page) for word in words) for page in fitting}
    return fitting[0] if len(readings) == 1 else WINDOWS


def read(text: str, page: str) -> str:
    """The text, with the bytes that are not UTF-8 read in a code page."""
    return text.translate(_characters(page))


@lru_cache(maxsize=1024)
def fits(word: str, page: str) -> bool:
    """Whether it reads as a word. A rarer code page must give letters, and few with accents."""
    text = read(word, page)
    if page != WINDOWS:
        plain = _ACCENTED.sub("", text)
        if not plain.isascii() or 3 * len(plain) < 2 * len(text):
            return False
    return not _NOT_WESTERN.search(text)


@cache
def _characters(page: str) -> dict[int, str]:
    return {0xDC00 + byte: bytes([byte]).decode(page, "replace") for byte in range(0x80, 0x100)}
