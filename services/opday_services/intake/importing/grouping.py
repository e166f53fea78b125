"""Makes a series for each subject and day of a report's rows."""

from collections.abc import Callable, Iterator, Mapping
from datetime import date

import numpy

from opday_events.series import LARGEST_ENTRY, Series
from opday_events.validation import InvalidFactError
from opday_services.errors import UnusableInputError
from opday_services.intake.columns.frame import FILE, Coded
from opday_services.intake.columns.grouping import Entries, Groups, by_value
from opday_services.intake.importing.extract import DAY, SECOND, Extract, Found, Subject, conflict


def series(
    extract: Extract,
    kind: type[Series],
    blamed: str,
    subject: Subject,
    arrays: Mapping[str, Entries],
    *,
    adds: bool = False,
) -> Iterator[Found]:
    """`arrays` are in whole `units`. A subject's rows for one time must agree.

    If it `adds`, those that are in one file are parts of a whole instead.
    """
    if not len(extract):
        return
    days, issued = extract.integers(DAY), extract.issued()
    keys = [days, *map(by_value, (issued, *subject.values())), extract.integers(FILE) * adds]
    groups = Groups(keys, extract.integers(SECOND))
    if adds and len(groups.repeats):
        file, number = extract.place(groups.repeats.min())
        extract.notify(f"{file}, row {number}: rows that have one key were added up")

    def refusal(_: str, first: int, other: int) -> Exception:
        return conflict(*extract.place(first), *extract.place(other), blamed)

    for values in (each for each in arrays.values() if not isinstance(each, Coded)):
        for index in numpy.flatnonzero(abs(values) > LARGEST_ENTRY)[:1]:
            file, number = extract.place(index)
            raise UnusableInputError(file, "the figure is too large", number, blamed)
    make: Callable[..., Series] = kind
    for first, entries in groups.arrays(arrays, None if adds else refusal):
        fields = {name: own.values[own.codes[first]] for name, own in subject.items()}
        file, number = extract.place(first)
        if adds and any(max(map(abs, each)) > LARGEST_ENTRY for each in entries.values()):
            raise UnusableInputError(file, "the sum is too large", number, blamed)
        try:
            fact = make(day=date.fromordinal(days[first]), **fields, **entries)
        except InvalidFactError as error:
            raise UnusableInputError(file, error.cause, number, blamed) from None
        yield Found(fact, file, number, blamed, issued.values[issued.codes[first]])
