"""Tells which of ERCOT's reports a table is, by its columns."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from opday_services.errors import UnusableInputError
from opday_services.intake.columns.frame import Frame
from opday_services.intake.columns.sheets import Sheet
from opday_services.intake.ercot.unread import UNREAD
from opday_services.intake.importing.clock import step_of
from opday_services.intake.importing.headings import Heading
from opday_services.intake.importing.report import Report, reports
from opday_services.intake.importing.shape import Shape, Step

_Refusal = Callable[..., UnusableInputError]
"""Makes the error for a file and its header's row."""


class Known(NamedTuple):
    """A kind of file that ERCOT publishes. `report` is what reads it, if anything does."""

    code: str
    shape: Shape
    report: Report | None = None

    def __str__(self) -> str:
        return f"{self.code}, {self.shape.title}"


class NotReadError(UnusableInputError):
    """A table is no report that is read. Beside one that is, it is left out."""


class UnknownTableError(NotReadError):
    """Nor is it like any other of ERCOT's."""


@cache
def known_files() -> list[Known]:
    """Those that are not read come first, and so take a table that could be either."""
    unread = [Known(code, shape) for code, shape in UNREAD]
    return unread + [Known(each.code, shape, each) for each in reports() for shape in each.shapes]


def recognise(sheet: Sheet, head: Callable[[list[str]], Frame]) -> Known:
    """The file that has all of a table's columns, but for those that no known one has."""
    verdict = _verdict(sheet.header, step_of(_times(sheet.header, sheet.columns), head))
    if isinstance(verdict, Known):
        return verdict
    raise verdict(sheet.source.name, row=sheet.header_row)


def matches(
    sheet: Sheet, shape: Shape, *, clear: bool = False
) -> Mapping[Heading, Mapping[str, re.Match[str]]]:
    """The columns that are read, by their headings."""
    spelled = list(zip(sheet.header, sheet.columns, strict=False))
    found = {}
    for heading in (*shape.times, *shape.needs, *shape.uses, *(shape.clears_with * clear)):
        own = {column: match for each, column in spelled if (match := heading.match(each))}
        if len(own) > 1 and not heading.is_family:
            cause = f"{' and '.join(own)} are both the {heading.name}; keep one"
            raise UnusableInputError(sheet.source.name, cause, sheet.header_row)
        found[heading] = own
    return found


@lru_cache(maxsize=1024)
def is_known(spelling: str) -> bool:
    """Whether any of ERCOT's reports has a column."""
    return any(heading.match(spelling) for heading in _all_headings())


@cache
def _all_headings() -> set[Heading]:
    return {heading for each in known_files() for heading in each.shape.headings}


@lru_cache(maxsize=256)
def _times(header: tuple[str, ...], columns: tuple[str, ...]) -> Mapping[Heading, str]:
    spelled = list(zip(header, columns, strict=False))
    times = [heading for step in Step for heading in step.value]
    return {each: column for each in times for name, column in spelled if each.match(name)}


@lru_cache(maxsize=256)
def _verdict(header: tuple[str, ...], step: Step | None) -> Known | _Refusal:
    """The file that is read, or else the error for a table with this header."""
    own = [each for each in header if is_known(each)]
    timely = [each for each in known_files() if each.shape.step in (step, None)]
    whole = {each: _foreign(each.shape, own) for each in timely if not each.shape.lacks(own)}
    nearest = min(whole, key=lambda each: len(whole[each]), default=None)
    if nearest and not whole[nearest] and nearest.report:
        return nearest
    if (not nearest or whole[nearest]) and (refusal := _missing_column(own, step)):
        return refusal
    if nearest and nearest.report:
        foreign = " or ".join(whole[nearest]).lower()[:120]
        cause = f"it is like {nearest}, but that has no {foreign}, which may change its meaning"
        return partial(NotReadError, cause=cause)
    if nearest and 2 * len(whole[nearest]) < len(own):
        return partial(NotReadError, cause=f"it is {nearest}, which opday does not read")
    cause = (
        f"its columns, {', '.join(header).lower()[:120]!r}, are not those of a report that opday"
        f" reads: {'; '.join(f'{each.code}, {each.title}' for each in reports())}"
    )
    return partial(UnknownTableError, cause=cause)


def _missing_column(own: list[str], step: Step | None) -> _Refusal | None:
    """A table that lacks just one column of a report is refused, and never passed over."""
    for each in known_files():
        lacking = [heading.name for heading in each.shape.lacks(own)] + ["hour"] * (not step)
        figures = [name for name in own if not any(t.match(name) for t in each.shape.times)]
        is_like = len(lacking) == 1 and len(figures) > 1 and not _foreign(each.shape, own)
        if each.report and is_like and step in (each.shape.step, None):
            cause = f"the column is missing, if this is {each}"
            return partial(UnusableInputError, cause=cause, column=lacking[0].lower())
    return None


def _foreign(shape: Shape, header: Sequence[str]) -> list[str]:
    return [each for each in header if not any(own.match(each) for own in shape.headings)]
