"""Holds a table of telemetry on disk, so that it is checked whole without being in memory whole."""

import sqlite3
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

import msgspec

from opday_events.telemetry import MOST_RESOURCES, PORTFOLIO_FIELDS, RESOURCE_FIELDS, Scan
from opday_services.errors import UnusableInputError
from opday_services.intake.names import Spellings
from opday_services.intake.tables import Table
from opday_services.intake.telemetry.rows import COLUMN_OF, Sample, samples

_Spooled = tuple[int, str, str, int, int, bytes]
"""A row's second, QSE and resource, its file and number, and its values."""


class ScanSpool:
    """The rows may come in any order: a temporary database sorts them into scans."""

    def __init__(self, path: Path, tables: Iterable[Table]) -> None:
        self._path = path
        self._files: list[str] = []
        self.days: set[date] = set()
        self.names: set[tuple[str, str]] = set()
        """Each QSE and resource that is named, after the name of its column."""
        self._db = sqlite3.connect("")
        weakref.finalize(self, self._db.close)
        with self._errors():
            self._db.execute("CREATE TABLE rows (day, second, qse, resource, file, row, cells)")
            for table in tables:
                self._files.append(table.name)
                rows = map(self._spooled, samples(table))
                self._db.executemany("INSERT INTO rows VALUES (?, ?, ?, ?, ?, ?, ?)", rows)

    def check(self, spellings: Spellings) -> None:
        """Give each name its one spelling, and refuse two values for one key."""
        with self._errors():
            for column, name in sorted(self.names):
                if (meant := spellings.meant(column, name)) != name:
                    change = f"UPDATE rows SET {column} = ? WHERE {column} = ?"
                    self._db.execute(change, (meant, name))
            self._db.execute("CREATE INDEX keys ON rows (day, second, qse, resource)")
        for day in sorted(self.days):
            for _ in self.scans(day):
                pass

    def scans(self, day: date) -> Iterator[Scan]:
        """A day's scans, in order of time."""
        with self._errors():
            rows = self._db.execute(
                "SELECT second, qse, resource, file, row, cells FROM rows"
                " WHERE day = ? ORDER BY second, qse, resource, rowid",
                (day.toordinal(),),
            )
            for (second, qse), own in groupby(rows, itemgetter(0, 1)):
                yield Scan(day=day, qse=qse, second=second, **self._fields(own))

    def _spooled(self, sample: Sample) -> tuple[object, ...]:
        day, second, qse, resource, row, values = sample
        self.days.add(day)
        self.names.update((("qse", qse), ("resource", resource)))
        cells = msgspec.msgpack.encode(values)
        return day.toordinal(), second, qse, resource, len(self._files) - 1, row, cells

    def _fields(self, rows: Iterable[_Spooled]) -> dict[str, Any]:
        """One scan's fields. A figure for the portfolio may be on any of its rows."""
        found: dict[str, dict[str, tuple[Any, int, int]]] = {}
        names: dict[str, None] = {}
        for _, _, resource, file, row, cells in rows:
            for field, value in msgspec.msgpack.decode(cells).items():
                owner = "" if field in PORTFOLIO_FIELDS else resource
                first = found.setdefault(field, {}).setdefault(owner, (value, file, row))
                if first[0] != value:
                    where = "" if first[1] == file else f"{self._files[first[1]]}, "
                    cause = f"{where}row {first[2]} has the same key and a different value"
                    raise UnusableInputError(self._files[file], cause, row, COLUMN_OF[field])
                if owner:
                    names[owner] = None
            if len(names) > MOST_RESOURCES:
                cause = f"a scan has at most {MOST_RESOURCES:,} resources"
                raise UnusableInputError(self._files[file], cause, row, "resource")
        fields: dict[str, Any] = {"resources": tuple(names)}
        for field, own in found.items():
            if field in RESOURCE_FIELDS:
                fields[field] = tuple(own[name][0] if name in own else None for name in names)
            else:
                fields[field] = own[""][0]
        return fields

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            cause = f"it could not be sorted in a temporary file: {error}"
            raise UnusableInputError(self._path, cause) from None
