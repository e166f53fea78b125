"""Reads an archive's lines, however they were saved or compressed, within stated limits."""

import codecs
import gzip
import io
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import IO, Any

import zstandard

from opday_services.errors import UnusableInputError
from opday_services.log.sqlite_file import is_in_use

LARGEST_ARCHIVE = 64 << 30
LONGEST_LINE = 24 << 20
"""Kafka takes a record of 15 MiB, and one that is unreadable is kept in base64."""
SURELY_UNPACKED = 1 << 30
MOST_SHRINKING = 100
"""Past the size above, how many times its own a compressed archive may unpack to."""
_CODECS = {b"\x1f\x8b": "gzip", b"\x28\xb5\x2f\xfd": "zstd"}


def is_archive(path: Path) -> bool:
    """Whether a file starts as an archive does."""
    # Closing a file ends every lock that the process has on it, SQLite's included.
    if not path.is_file() or is_in_use(path):
        return False
    start = _start(path)
    return start.decode(_encoding(start), "ignore").lstrip().startswith("{")


def numbered_lines(path: Path) -> Iterator[tuple[int, bytes]]:
    """The lines that are not blank, in UTF-8."""
    encoding, size = _encoding(_start(path)), 0
    try:
        if (stored := path.stat().st_size) > LARGEST_ARCHIVE:
            raise UnusableInputError(path, f"an archive has at most {LARGEST_ARCHIVE >> 30} GiB")
        most = min(LARGEST_ARCHIVE, max(SURELY_UNPACKED, MOST_SHRINKING * stored))
        with io.TextIOWrapper(_opened(path), encoding, "surrogateescape", "\n") as file:
            for number, text in enumerate(iter(partial(file.readline, LONGEST_LINE + 1), ""), 1):
                # Archives that have been joined may each have brought a byte order mark.
                line = text.encode(errors="surrogateescape").removeprefix(codecs.BOM_UTF8).strip()
                if max(len(text), len(line)) > LONGEST_LINE:
                    cause = f"a line has at most {LONGEST_LINE >> 20} MiB, and holds one event"
                    raise UnusableInputError(path, cause, number)
                if (size := size + len(text)) > most:
                    cause = f"it unpacks to more than the {most >> 20:,} MiB that its size allows"
                    raise UnusableInputError(path, cause)
                if line:
                    yield number, line
    except UnicodeError:
        raise UnusableInputError(path, "it is not whole UTF-16 text") from None
    except OSError as error:
        raise UnusableInputError(path, error.strerror or str(error)) from None


def compressing(file: IO[bytes], suffix: str) -> AbstractContextManager[Any]:
    """What writes to a file, compressed if the suffix of its name asks for that. It stays open."""
    if suffix.lower() == ".gz":
        return io.BufferedWriter(gzip.GzipFile("", "wb", 6, file, mtime=0))
    if suffix.lower() == ".zst":
        return zstandard.ZstdCompressor(write_checksum=True).stream_writer(file, closefd=False)
    return nullcontext(file)


def _opened(path: Path) -> IO[bytes]:
    """A file's bytes, unpacked if they start as compressed ones do."""
    file = path.open("rb")
    for mark, codec in _CODECS.items():
        if file.peek().startswith(mark):
            import pyarrow  # unlike zstandard's reader, it says so when a file is cut short

            return io.BufferedReader(pyarrow.CompressedInputStream(file, codec))
    return file


def _start(path: Path) -> bytes:
    try:
        with _opened(path) as file:
            return file.read(64)
    except OSError as error:
        raise UnusableInputError(path, error.strerror or str(error)) from None


def _encoding(start: bytes) -> str:
    return "utf-16" if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
