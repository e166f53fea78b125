"""Finds the tables in the files and folders that are given, and sorts them by report."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from opday_services.errors import UnusableInputError
from opday_services.intake.columns.sheets import Sheet, Sheets
from opday_services.intake.ercot import award_set, public_api
from opday_services.intake.files.documents import is_json, is_xml, mentions
from opday_services.intake.files.sources import Source, is_litter, sources
from opday_services.intake.importing.extract import Notify
from opday_services.intake.importing.recognition import (
    Known,
    NotReadError,
    UnknownTableError,
    recognise,
)
from opday_services.progress import Progress

_NOTICES_OF_A_KIND = 3


class Finder:
    """`found` has the tables of each kind of file, by their header."""

    def __init__(self, sheets: Sheets, notify: Notify, progress: Progress) -> None:
        self._sheets, self._notify, self._progress = sheets, notify, progress
        self.found: dict[tuple[Known, tuple[str, ...]], list[Sheet]] = defaultdict(list)

    def search(self, path: Path) -> None:
        """Take what is read. A path that has nothing of the kind is refused."""
        notices: list[str] = []
        parts = [source for file in self._files(path) for source in sources(file, notices)]
        refusals: list[NotReadError] = []
        is_report = False
        for done, source in enumerate(parts):
            self._progress("Looking at files", done, len(parts))
            try:
                for table in _tables(source, notices, is_alone=len(parts) == 1):
                    sheet = self._sheets.open(table)
                    known = recognise(sheet, partial(self._sheets.head, sheet))
                    self.found[known, sheet.header].append(sheet)
                    is_report = True
            except NotReadError as refusal:
                refusals.append(refusal)
        if not is_report:
            refusals.sort(key=lambda each: isinstance(each, UnknownTableError))
            nothing = UnusableInputError(path, "; ".join(["it holds no table", *notices[:3]]))
            raise refusals[0] if refusals else nothing
        for notice in (*notices, *_left_out(refusals)):
            self._notify(notice)

    def _files(self, path: Path) -> Iterator[Path]:
        """A folder's files; or if it has none, those of its folders, such as one for each day."""
        if not path.is_dir():
            yield path
            return
        entries = sorted(each for each in path.glob("*") if not is_litter(each.name))
        files = [each for each in entries if each.is_file()]
        yield from files
        for folder in filter(Path.is_dir, entries):
            if files or folder.is_symlink():
                self._notify(f"{folder} is a folder within a folder, and was left out")
            else:
                yield from self._files(folder)


def _tables(source: Source, notices: list[str], *, is_alone: bool) -> list[Source]:
    """The table that a file is, or those that its JSON or XML holds."""
    if is_json(source):
        read, form, sign = public_api.tables, "the Public API's JSON", b'"data":['
    elif is_xml(source):
        read, form, sign = award_set.tables, "a QSE's awards in XML", b"qse>"
    elif source.is_document and not is_alone:
        raise UnknownTableError(source.name, "it is not a table")
    else:
        return [source]
    try:
        return read(source, notices)
    except ValueError as error:
        # A page or a manifest beside the reports is no fault of theirs, but a damaged report is.
        kind = UnusableInputError if mentions(source, sign) else UnknownTableError
        raise kind(source.name, f"it cannot be read as {form}: {error}") from None


def _left_out(refusals: Iterable[NotReadError]) -> Iterator[str]:
    files: dict[str, list[str]] = defaultdict(list)
    for refusal in refusals:
        file, cause, *_ = refusal.args
        is_unknown = isinstance(refusal, UnknownTableError)
        files["it is not a report that opday reads" if is_unknown else cause].append(file)
    for cause, names in files.items():
        yield from (f"{name} was left out: {cause}" for name in names[:_NOTICES_OF_A_KIND])
        if more := names[_NOTICES_OF_A_KIND:]:
            yield f"So were {len(more):,} more such files, from {more[0]} on."
