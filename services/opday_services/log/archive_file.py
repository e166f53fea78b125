"""Reads an archive's lines, however an editor has saved them, within stated limits."""

import codecs
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from opday_services.errors import UnusableInputError
from opday_services.log.sqlite_file import is_in_use

LARGEST_ARCHIVE = 64 << 30
LONGEST_LINE = 24 << 20
"""Kafka takes a record of 15 MiB, and one that is unreadable is kept in base64."""


def is_archive(path: Path) -> bool:
    """Whether a file starts as an archive does."""
    # Closing a file ends every lock that the process has on it, SQLite's included.
    if not path.is_file() or is_in_use(path):
        return False
    start = _start(path)
    return start.decode(_encoding(start), "ignore").lstrip().startswith("{")


def numbered_lines(path: Path) -> Iterator[tuple[int, bytes]]:
    """The lines that are not blank, in UTF-8."""
    encoding, number = _encoding(_start(path)), 0
    try:
        if path.stat().st_size > LARGEST_ARCHIVE:
            raise UnusableInputError(path, f"an archive has at most {LARGEST_ARCHIVE >> 30} GiB")
        with path.open(encoding=encoding, errors="surrogateescape", newline="\n") as file:
            for number, text in enumerate(iter(partial(file.readline, LONGEST_LINE + 1), ""), 1):
                # Archives that have been joined may each have brought a byte order mark.
                line = text.encode(errors="surrogateescape").removeprefix(codecs.BOM_UTF8).strip()
                if max(len(text), len(line)) > LONGEST_LINE:
                    cause = f"a line has at most {LONGEST_LINE >> 20} MiB, and holds one event"
                    raise UnusableInputError(path, cause, number)
                if line:
                    yield number, line
    except UnicodeError:
        raise UnusableInputError(path, "it is not whole UTF-16 text") from None
    except OSError as error:
        raise UnusableInputError(path, error.strerror or str(error)) from None


def _start(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(64)
    except OSError as error:
        raise UnusableInputError(path, error.strerror or str(error)) from None


def _encoding(start: bytes) -> str:
    return "utf-16" if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
