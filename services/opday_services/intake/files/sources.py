"""Finds the tables in a file: the file itself, a zip's members, or a workbook's sheets."""

import stat
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import IO, NamedTuple
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from opday_services.errors import UnusableInputError
from opday_services.intake import limits
from opday_services.intake.files.workbooks import HIDDEN, XLS_MAGIC, sheets_as_csv

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_WORKBOOK_PARTS = {"xl/workbook.xml", "content.xml"}
_BINARY_WORKBOOK_PART = "xl/workbook.bin"
_LITTER = ("thumbs.db", "desktop.ini", "icon\r", "__macosx")
_DOCUMENTS = (".pdf", ".docx", ".md", ".json", ".html", ".xml", ".xsd", ".png", ".jpg")
_SMALL_ZIP = 4 * limits.MEGABYTE


class Source(NamedTuple):
    """Bytes that can be read from the start any number of times."""

    name: str
    size: int
    open: Callable[[], IO[bytes]]
    inside: tuple[str, ...] = ()
    """Its path in each zip that it is in, and last its name as a sheet."""
    is_sheet: bool = False

    @property
    def is_document(self) -> bool:
        """Whether it is named as what may come beside tables, and is none."""
        return self.name.lower().endswith(_DOCUMENTS)

    def start(self) -> bytes:
        """The first few bytes, which tell the form."""
        with reading(self.name), self.open() as file:
            return file.read(8)


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Blame a file for what goes wrong beneath its text."""
    try:
        yield
    except OSError as error:
        raise UnusableInputError(name, f"it cannot be read: {error.strerror or error}") from None
    except (BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        raise UnusableInputError(name, f"the file is damaged or cut short: {error}") from None


def is_litter(name: str) -> bool:
    """Whether a system left the file there, as Excel does ~$plan.xlsx beside an open workbook."""
    return name.startswith((".", "~$")) or name.lower() in _LITTER


def file_source(path: Path) -> Source:
    """A file as it is."""
    with reading(str(path)):
        status = path.stat()
    if not stat.S_ISREG(status.st_mode):
        raise UnusableInputError(path, "it is not a file")
    if status.st_size > limits.FILE_BYTES:
        raise UnusableInputError(path, f"the file is {limits.over(limits.FILE_BYTES)}")
    return Source(str(path), status.st_size, lambda: path.open("rb"))


def sources(path: Path, notices: list[str]) -> list[Source]:
    """What a file holds, told by its content and never by its name."""
    file = file_source(path)
    allowed = max(limits.ZIP_ALLOWANCE, limits.ZIP_RATIO * file.size)
    unpacking = _Unpacking(min(allowed, limits.FILE_BYTES), notices)
    return list(unpacking.within(file, depth=0))


@dataclass
class _Unpacking:
    """Counts all that one file expands to, at any depth, before any of it is expanded."""

    allowed: int
    notices: list[str]
    expanded: int = 0
    held: int = 0
    members: int = 0

    def within(self, source: Source, depth: int) -> Iterator[Source]:
        start = source.start()
        if start.startswith(XLS_MAGIC):
            yield from _sheets(source, self.notices)
        elif start.startswith(_ZIP):
            archive = self._archive(source, depth)
            if _WORKBOOK_PARTS.intersection(archive.namelist()):
                yield from _sheets(source, self.notices)
                return
            if _BINARY_WORKBOOK_PART in archive.namelist():
                cause = "the errors in an .xlsb workbook's cells cannot be seen; save it as .xlsx"
                raise UnusableInputError(source.name, cause)
            for member in filter(_is_content, archive.infolist()):
                yield from self.within(_member(source, archive, member), depth + 1)
        else:
            yield source

    def _archive(self, source: Source, depth: int) -> ZipFile:
        if depth >= limits.ZIP_DEPTH:
            raise UnusableInputError(source.name, f"zips nest at most {limits.ZIP_DEPTH} deep")
        with reading(source.name):
            # Small zips are held, so that a year of them does not use up the open files.
            is_held = depth or source.size <= _SMALL_ZIP
            archive = ZipFile(BytesIO(self._hold(source)) if is_held else source.name)
        self.members += len(archive.infolist())
        self.expanded += sum(member.file_size for member in archive.infolist())
        if self.members > limits.ZIP_MEMBERS:
            raise UnusableInputError(source.name, f"it holds over {limits.ZIP_MEMBERS:,} files")
        if self.expanded > self.allowed:
            cause = f"it expands to {self.expanded:,} bytes, {limits.over(self.allowed)}"
            raise UnusableInputError(source.name, f"{cause} for a zip of its size; unzip it first")
        return archive

    def _hold(self, source: Source) -> bytes:
        self.held += source.size
        if self.held > limits.HELD_BYTES:
            cause = f"the zips within the zip are {limits.over(limits.HELD_BYTES)}; unzip it first"
            raise UnusableInputError(source.name, cause)
        with source.open() as file:
            return file.read(source.size)


def _is_content(member: ZipInfo) -> bool:
    name = member.filename.replace("\\", "/").rpartition("/")[2]
    return bool(name) and not is_litter(name)


def _member(parent: Source, archive: ZipFile, member: ZipInfo) -> Source:
    name = f"{parent.name}/{member.filename}"
    if member.flag_bits & 1:
        raise UnusableInputError(name, "it needs a password; unzip it first")
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # the others expand without bound
        raise UnusableInputError(name, "it is not compressed with Deflate; unzip it first")
    inside = *parent.inside, member.filename.replace("\\", "/")
    return Source(name, member.file_size, partial(archive.open, member), inside)


def _sheets(workbook: Source, notices: list[str]) -> Iterator[Source]:
    if workbook.size > limits.HELD_BYTES:
        raise UnusableInputError(workbook.name, f"the workbook is {limits.over(limits.HELD_BYTES)}")
    with reading(workbook.name), workbook.open() as file:
        archive = sheets_as_csv(workbook.name, file.read(workbook.size))
    for sheet in archive.infolist():
        name = f"{workbook.name}[{sheet.filename}]"
        if sheet.comment == HIDDEN:
            notices.append(f"{name} is hidden, and was not read")
        else:
            inside = *workbook.inside, sheet.filename
            yield Source(name, sheet.file_size, partial(archive.open, sheet), inside, is_sheet=True)
