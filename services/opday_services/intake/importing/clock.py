"""Works out when each row is, from ERCOT's time columns or from gridstatus's."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date, timedelta
from functools import partial

import numpy

from opday_events import Period
from opday_events.market_time import HOUR_SECONDS, INTERVAL_SECONDS, first_second, has_period
from opday_services.errors import UnusableInputError
from opday_services.intake import cells, stamps
from opday_services.intake.columns.frame import FILE, Frame, Integers
from opday_services.intake.files.headers import squashed
from opday_services.intake.importing.extract import DAY, SECOND, Extract
from opday_services.intake.importing.headings import (
    END,
    HOUR,
    INTERVAL,
    LAST_SECOND,
    MARKET,
    NUMBER,
    REPEATED,
    RUN,
    START,
    Heading,
)
from opday_services.intake.importing.shape import Step
from opday_services.intake.layout import read_hour, read_interval
from opday_services.intake.tables import Row, Table

_Start = tuple[date, int]
_REPEATED_HOUR = Period(2, repeated=True)
_NO_TIME = date.min, 0
_SECONDS = {Step.HOUR: HOUR_SECONDS, Step.INTERVAL: INTERVAL_SECONDS}
_MARKETS = {"dam": Step.HOUR, "dayaheadhourly": Step.HOUR, "realtime15min": Step.INTERVAL}
_HOUR_25 = re.compile(r"25(:00|\.0+)?")


def step_of(columns: Mapping[Heading, str], head: Callable[[list[str]], Frame]) -> Step | None:
    """What a file's rows are for. gridstatus's columns do not say, but their first rows do."""
    if RUN in columns:
        return Step.RUN
    if LAST_SECOND in columns or NUMBER in columns:
        return Step.METERED
    if HOUR in columns:
        return Step.INTERVAL if INTERVAL in columns else Step.HOUR
    if START not in columns:
        return None
    own = [columns[each] for each in (START, END, MARKET) if each in columns]
    steps, _ = head(own).distinct(own, lambda _, row: _shown_step(columns, row))
    return next(filter(None, steps), Step.HOUR)


def dated(extract: Extract, *, counts_to_25: bool) -> Extract:
    """The rows with their DAY and SECOND. A disclosure's hour 25 is the repeated hour ending 2."""
    columns = {each: name for each in extract.shape.times if (name := extract.column(each))}
    step = extract.shape.step
    assert step is not None, "a report that is read has one"
    if step is Step.RUN:
        key, read = RUN, partial(_by_run, columns[RUN])
    elif step is Step.METERED and START in columns:
        key, read = START, partial(_by_start, columns, Step.INTERVAL)
    elif step is Step.METERED:
        extract.tables[0].require(LAST_SECOND.name)
        key, read = LAST_SECOND, partial(_by_last_second, columns)
    elif HOUR in columns:
        key, read = HOUR, partial(_by_hour_ending, counts_to_25)
    else:
        key, read = START, partial(_by_start, columns, step)
    extract = _without_placeholders(extract, columns[key], set(columns.values()))
    if MARKET in columns and step is not Step.RUN:
        extract.optional(columns[MARKET], partial(_check_market, step), None)
    starts, codes = extract.distinct([*columns.values()], read)
    if counts_to_25 and key is START and END in columns:
        _doubt_long_days(extract, {day for day, _ in starts} - {_NO_TIME[0]})
    days = numpy.array([day.toordinal() for day, _ in starts], numpy.int64)[codes]
    seconds = numpy.array([second for _, second in starts], numpy.int64)[codes]
    is_kept = days != _NO_TIME[0].toordinal()
    extract = extract.without(~is_kept, "its interval ends when it starts")
    extract = extract.with_integers(**{DAY: days[is_kept], SECOND: seconds[is_kept]})
    return extract if extract.shape.repeats_keys else with_repeats(extract)


def with_repeats(extract: Extract, *kinds: Integers) -> Extract:
    """Where nothing in a file marks the repeated hour, it is a key's second hour ending 2.

    `kinds` are whatever tells an hour's rows apart beside the headings that are keys.
    """
    by_clock = extract.column(HOUR) or (extract.column(LAST_SECOND) and not extract.column(START))
    if extract.column(REPEATED) or not by_clock:
        return extract
    days, files, seconds = (extract.integers(each).copy() for each in (DAY, FILE, SECOND))
    hour = seconds // HOUR_SECONDS
    keys = [name for each, own in extract.matches.items() if each.is_key for name in own]
    for day in numpy.unique(days).tolist():
        if has_period(date.fromordinal(day), _REPEATED_HOUR):
            is_marked = numpy.isin(files, files[(days == day) & (hour == 2)])
            is_open, seen = (days == day) & (hour == 1) & ~is_marked, set()
            names = extract.where(is_open).distinct(keys, lambda _, row: (*row.cells.values(),))
            for index, name in zip(numpy.flatnonzero(is_open), names.listed(), strict=True):
                key = files[index], seconds[index], name, *(each[index] for each in kinds)
                seconds[index] += HOUR_SECONDS * (key in seen)
                seen.add(key)
    untimed = replace(extract, cells=extract.cells.drop_columns([SECOND]))
    return untimed.with_integers(**{SECOND: seconds})


def _doubt_long_days(extract: Extract, days: set[date]) -> None:
    for day in sorted(each for each in days if has_period(each, _REPEATED_HOUR)):
        extract.notify(
            f"{day} has 25 hours, and gridstatus does not take a disclosure's hour 25 for the"
            " repeated one. Its times were read as they are; prefer ERCOT's own files for it."
        )


def _without_placeholders(extract: Extract, key: str, times: set[str]) -> Extract:
    """A row with no time holds a place if it has no figure. Otherwise it is refused."""
    if (is_kept := extract.is_filled(key)).all():
        return extract
    has_any = is_kept.copy()
    for column in (name for name in extract.cells.column_names if not name.isupper()):
        has_any |= extract.is_filled(column)
        if column not in times:
            is_kept |= extract.distinct([column], partial(_is_figure, column)).mask()
    return extract.where(has_any).without(~is_kept[has_any], f"its {key} is empty")


def _is_figure(column: str, _: Table, row: Row) -> bool:
    return bool(re.match(r"\W*\d[\W\de]*$", row.cells[column]))


def _by_hour_ending(counts_to_25: bool, table: Table, row: Row) -> _Start:
    written = table.value(row, "hour", str)
    if "day" not in row.cells:
        if len(written) <= len("24:00"):
            table.require("day")
        day, hour = table.value(row, "hour", stamps.hour_ending)
        hour = Period(hour.hour, hour.repeated or bool(table.optional(row, "repeated", cells.flag)))
    elif counts_to_25 and _HOUR_25.fullmatch(written):
        day, hour = table.value(row, "day", cells.day), _REPEATED_HOUR
    else:
        day, ending = table.value(row, "day", cells.day), read_hour(table, row)
        assert ending is not None, "the cell is filled"
        hour = ending
    if not has_period(day, hour):
        cause = f"{day} has no {'repeated ' if hour.repeated else ''}hour ending {hour.hour}"
        raise UnusableInputError(table.name, cause, row.number, "hour")
    period = read_interval(table, row, hour) if "interval" in row.cells else hour
    return day, first_second(day, period)


def _by_start(columns: Mapping[Heading, str], step: Step, table: Table, row: Row) -> _Start:
    read = partial(stamps.moment, repeated=table.optional(row, "repeated", cells.flag))
    start = table.value(row, columns[START], read)
    end = table.optional(row, columns.get(END, ""), read)
    if end == start:
        return _NO_TIME
    day, second = stamps.day_and_second(start)
    name = f"an {step.name.lower()}"
    if second % _SECONDS[step] or start.microsecond:
        cause = f"{row.cells[columns[START]]} is not the start of {name}"
        raise UnusableInputError(table.name, cause, row.number, columns[START])
    if end and end - start != timedelta(seconds=_SECONDS[step]):
        cause = f"the row lasts {(end - start) / timedelta(minutes=1):g} minutes, and not {name}"
        raise UnusableInputError(table.name, cause, row.number, columns[END])
    return day, second


def _by_run(column: str, table: Table, row: Row) -> _Start:
    read = partial(stamps.moment, repeated=table.optional(row, "repeated", cells.flag))
    return stamps.day_and_second(table.value(row, column, read))


def _by_last_second(columns: Mapping[Heading, str], table: Table, row: Row) -> _Start:
    """On the long day, an interval's number may count the repeated hour, or follow the clock."""
    day, period = table.value(row, columns[LAST_SECOND], stamps.interval_ending)
    count = partial(cells.whole_number, low=1, high=100)
    number = table.optional(row, columns.get(NUMBER, ""), count)
    again = Period(period.hour, True, period.interval)
    is_counted = has_period(day, again) and number == _number(day, again)
    if is_counted or (has_period(day, again) and table.optional(row, "repeated", cells.flag)):
        period = again
    if number not in (None, _number(day, period), 4 * (period.hour - 1) + period.interval):
        cause = f"interval {number} does not end at {row.cells[columns[LAST_SECOND]]}"
        raise UnusableInputError(table.name, cause, row.number, columns[NUMBER])
    return day, first_second(day, period)


def _number(day: date, interval: Period) -> int:
    return first_second(day, interval) // INTERVAL_SECONDS + 1


def _shown_step(columns: Mapping[Heading, str], row: Row) -> Step | None:
    """What one row shows, if anything. What is wrong with it is said when it is read."""
    market, start, end = (row.cells.get(columns.get(e, ""), "") for e in (MARKET, START, END))
    if squashed(market) in _MARKETS:
        return _MARKETS[squashed(market)]
    try:
        if not end:
            return Step.INTERVAL if stamps.moment(start).minute else None
        length = (stamps.moment(end) - stamps.moment(start)).total_seconds()
    except ValueError:
        return None
    return next((step for step, seconds in _SECONDS.items() if seconds == length), None)


def _check_market(step: Step, text: str) -> None:
    if _MARKETS.get(squashed(text)) is not step:
        own = "the day-ahead market" if step is Step.HOUR else "real time, by the quarter-hour"
        raise ValueError(f"the file is read as {own}, and {text[:40]!r} is another market")
